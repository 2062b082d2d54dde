"""Which saved configuration belongs to which inventory name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from .._files.saved_configs import SavedRouter
from .._files.saved_folder import name_by_file

# Ansible reads other characters as a port, a range, a pattern or a template.
_NOT_IN_A_NAME = re.compile(r"[^\w.-]+")
_ANSIBLES_NAMES = ("all", "ungrouped", "localhost", "127.0.0.1")
_LONGEST_NAME = 60


def inventory_names(routers: Iterable[SavedRouter]) -> dict[str, SavedRouter]:
    """A name for each router that is plain text to Ansible, and a file name on any file system."""
    names: dict[str, SavedRouter] = {}
    taken = set(_ANSIBLES_NAMES)
    for router in routers:
        text = router.name if router.name == _host_name(router) else _path_name(router)
        name = stem = _NOT_IN_A_NAME.sub("_", text)[:_LONGEST_NAME].strip("_.-") or "router"
        number = 1
        while name.casefold() in taken:
            number += 1
            name = f"{stem}_{number}"
        taken.add(name.casefold())
        names[name] = router
    return names


class FileFinder:
    def __init__(self, routers: Sequence[SavedRouter]) -> None:
        self._by_inventory_name = inventory_names(routers)
        self._by_host_name: dict[str, list[SavedRouter]] = {}
        self._by_file_name: dict[str, list[SavedRouter]] = {}
        # By the names that have a domain, without it.
        self._by_short_name: dict[str, list[SavedRouter]] = {}
        for router in routers:
            host, file = _host_name(router).casefold(), name_by_file(Path(router.file)).casefold()
            self._by_host_name.setdefault(host, []).append(router)
            self._by_file_name.setdefault(file, []).append(router)
            for short in {name.partition(".")[0] for name in (host, file) if "." in name}:
                self._by_short_name.setdefault(short, []).append(router)

    def find(self, member: str) -> list[SavedRouter]:
        """The routers that fit the name best. The host name counts before the file's."""
        if member in self._by_inventory_name:
            return [self._by_inventory_name[member]]
        name = member.casefold()
        if found := self._named(name):
            return found
        return self._named(name.partition(".")[0]) if "." in name else self._by_short_name.get(name, [])

    def _named(self, name: str) -> list[SavedRouter]:
        by_host, by_file = self._by_host_name.get(name, []), self._by_file_name.get(name, [])
        files = {router.file for router in by_file}
        return [router for router in by_host if router.file in files] or by_host or by_file


def _host_name(router: SavedRouter) -> str:
    """Routers that share a host name have their file's beside it."""
    return router.name.removesuffix(f" ({router.file})")


def _path_name(router: SavedRouter) -> str:
    name = name_by_file(Path(router.file))
    return "_".join(router.subfolder if router.subfolder[-1:] == (name,) else (*router.subfolder, name))
