"""Saved configurations in place of a domain's routers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from .._domain.member import SidRange
from .._drivers.saved_file import SavedFileDriver
from .._files.saved_configs import SavedConfigs, SavedRouter
from .._model.findings import ERROR, WARNING, Finding, some
from .._platforms.snapshot import Snapshot
from .._transaction.router import Router
from .._transaction.state_fetcher import StateFetcher
from .file_names import FileFinder
from .saved_members import saved_member

NO_FILE = "no-saved-config"


class FileRouter(Router):
    """A router that always runs what its saved configuration holds."""

    def __init__(self, name: str, saved: SavedRouter) -> None:
        super().__init__(name, SavedFileDriver(saved.file))
        self.saved = replace(saved, name=name)
        self.dialect = saved.config.dialect
        self.snapshot = saved.config.snapshot
        self.state = StateFetcher(self.driver, self.dialect, self.read)

    @property
    def warnings(self) -> list[Finding]:
        return self.saved.findings

    def connect(self) -> None:
        pass

    def read(self, datastore: str = "running") -> Snapshot:
        return self.snapshot

    def refresh(self) -> None:
        pass


@dataclass
class FileRouters:
    routers: list[FileRouter] = field(default_factory=list)
    # The SIDs in the files of routers that are no members, each with its owner.
    unmanaged: dict[SidRange, str] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def file_routers(saved: SavedConfigs, members: Sequence[str], dialects: Mapping[str, str]) -> FileRouters:
    """Each member's router, or else an error for it. `dialects` has those that the inventory names."""
    finder = FileFinder(list(saved.routers.values()))
    candidates = {name: finder.find(name) for name in members}
    claimed_by: dict[str, list[str]] = {}
    for name, found in candidates.items():
        for router in found:
            claimed_by.setdefault(router.file, []).append(name)
    result = FileRouters(findings=list(saved.findings))
    for name, found in candidates.items():
        if error := _no_own_file(name, found, claimed_by) or _other_dialect(name, found[0], dialects):
            result.findings.append(error)
        else:
            result.routers.append(FileRouter(name, found[0]))
    _add_unmanaged(result, [router for router in saved.routers.values() if router.file not in claimed_by])
    return result


def _no_own_file(
    name: str, found: Sequence[SavedRouter], claimed_by: Mapping[str, list[str]]
) -> Finding | None:
    if not found:
        message = "no saved configuration has this host name or file name."
        hint = "add the router's file to configs (sr_mpls_configs), or name the file after the host."
    elif len(found) > 1:
        message = f"its name fits several saved configurations: {some([own.file for own in found])}."
        hint = "keep only this router's in the folder, or give the host and its file a name of their own."
    elif len(claimed_by[found[0].file]) > 1:
        message = f"{found[0].file} fits several members: {some(claimed_by[found[0].file])}."
        hint = "give each a file of its own, with the whole inventory name."
    else:
        return None
    return Finding(NO_FILE, ERROR, f"{name}: {message}", hint, (name,))


def _other_dialect(name: str, router: SavedRouter, dialects: Mapping[str, str]) -> Finding | None:
    actual = router.config.dialect.name
    if dialects.get(name, actual) == actual:
        return None
    message = f"{name}: sr_mpls_dialect is {dialects[name]}, but {router.file} is of dialect {actual}."
    return Finding("invalid-option", ERROR, message, "correct the variable, or the file.", (name,))


def _add_unmanaged(result: FileRouters, others: Sequence[SavedRouter]) -> None:
    if not others:
        return
    for router in others:
        result.findings += (replace(finding, routers=()) for finding in router.findings)
        for sid_range, _owner in saved_member(router).member.sid_ranges:
            result.unmanaged[sid_range] = f"{router.name}, outside the inventory"
    message = f"No member belongs to {some([router.file for router in others])}. SIDs there count as taken."
    hint = "if that router is yours, make it a member."
    result.findings.append(Finding("not-a-member", WARNING, message, hint))
