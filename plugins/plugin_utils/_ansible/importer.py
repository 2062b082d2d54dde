"""Ansible's loader compiles a collection's helpers anew in every run. Python's own keeps their bytecode."""

from __future__ import annotations

import importlib.util
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec
from pathlib import Path

from ansible.utils.collection_loader import AnsibleCollectionConfig


def install(package: str) -> None:
    """Just ahead of Ansible's finder, so that any hook that outranks that one still comes first."""
    ansibles = AnsibleCollectionConfig.collection_finder
    if ansibles in sys.meta_path:
        sys.meta_path.insert(sys.meta_path.index(ansibles), _Finder(f"{package}."))


class _Finder:
    def __init__(self, prefix: str) -> None:
        self._prefix = prefix

    def find_spec(
        self, name: str, folders: Sequence[str] | None, _target: object = None
    ) -> ModuleSpec | None:
        """Packages, and all that is not ours, are left to the next finder."""
        for folder in folders if folders and name.startswith(self._prefix) else ():
            path = Path(folder, f"{name.rpartition('.')[2]}.py")
            if path.is_file():
                return importlib.util.spec_from_file_location(name, path)
        return None
