"""Where a new inventory goes, and its text."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path

import yaml

from . import host_vars
from .yaml_text import as_block

_FILE_NAME = "hosts.yml"
_SUFFIXES = ("", ".yml", ".yaml", ".ini")
# Ansible names this one when the user has named none.
_SYSTEM_INVENTORY = "/etc/ansible/hosts"
_PLUGIN = re.compile(r"^plugin\s*:", re.MULTILINE)


def new_inventory_path(dest: str | None, sources: Sequence[str]) -> Path:
    """Its host_vars go beside it. `sources` are the run's inventories, none of which has a host."""
    if dest:
        folder = Path(dest)
        return (folder.parent if folder.name == "host_vars" else folder) / _FILE_NAME
    for path in (Path(source) for source in sources if source != _SYSTEM_INVENTORY and "," not in source):
        if path.is_dir() or not (path.exists() or path.suffix or path.name == "hosts"):
            return path / _FILE_NAME
        if path.suffix in _SUFFIXES and (not path.exists() or _is_static(path)):
            return path
    return Path("inventory", _FILE_NAME)


def inventory_text(path: Path, group: str, names: Sequence[str]) -> str:
    if path.suffix == ".ini":
        return "\n".join([f"[{group}]", *names, ""])
    return "---\n" + as_block({group: {"hosts": {name: {} for name in names}}})


def lists_hosts(text: str, group: str, names: Sequence[str]) -> bool:
    """Whether an inventory's group has just these hosts, whatever the user has added to them."""
    try:
        return set(yaml.load(text, yaml.BaseLoader)[group]["hosts"]) == set(names)
    except (yaml.YAMLError, KeyError, TypeError):
        return False


def _is_static(path: Path) -> bool:
    """A script or a plugin's settings must not be replaced, even if they give no host today."""
    if not path.is_file():
        return False
    text = host_vars.read(path) or ""
    return not (_PLUGIN.search(text) or (text.startswith("#!") and os.access(path, os.X_OK)))
