"""The files of an inventory for routers that have none."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from .._files import host_vars
from .._files.inventory import inventory_text, lists_hosts
from .._files.saving import FileChange
from .._files.variables_file import NewValue, VariablesFile
from .._files.yaml_text import VARIABLE_PREFIX
from .._model.schema import SECTIONS
from .._transaction.router import Router
from . import adopt


def inventory_change(path: Path, group: str, names: Sequence[str]) -> FileChange:
    old = host_vars.read(path)
    if old is not None and lists_hosts(old, group, names):
        return FileChange(path, old, old)
    return FileChange(path, old, inventory_text(path, group, names))


def host_vars_change(folder: Path, router: Router, suffixes: Sequence[str]) -> FileChange:
    """A file that exists keeps its other variables."""
    path = host_vars.new_file(folder, router.name, suffixes)
    old = host_vars.read(path)
    file = VariablesFile(str(path), old or "---\n")
    values = {
        VARIABLE_PREFIX + section: adopt.new_value(router, section, (), 0)
        for section in SECTIONS
        if adopt.is_worth_adopting(router, section) or file.text_of([VARIABLE_PREFIX + section])
    }
    values[f"{VARIABLE_PREFIX}dialect"] = NewValue(router.dialect.name)
    return FileChange(path, old, file.updated(values))
