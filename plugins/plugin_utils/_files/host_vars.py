"""Where Ansible looks for a host's variables."""

from __future__ import annotations

import codecs
import re
from collections.abc import Sequence
from pathlib import Path

from .._model.errors import SrMplsError, quote
from .._model.text import decode

_LONGEST_NAME_BYTES = 250


def folders_of(sources: Sequence[str]) -> list[Path]:
    """The host_vars folder of each inventory source, the lowest rank first. Its subfolders have none."""
    folders = []
    for source in map(Path, sources):
        if source.exists():
            parent = source if source.is_dir() else source.parent
            folders.append(parent.resolve() / "host_vars")
    return folders


def new_file(folder: Path, host: str, suffixes: Sequence[str]) -> Path:
    """The file for a host's new variables. Ansible reads only the first of its possible names that exists."""
    require_file_name(host)
    candidates = (folder / f"{host}{suffix}" for suffix in ("", *suffixes))
    suffix = ".yml" if ".yml" in suffixes else next(iter(suffixes), "")
    path = next((path for path in candidates if path.exists()), folder / f"{host}{suffix}")
    return path / f"sr_mpls{suffix}" if path.is_dir() else path


def require_file_name(host: str) -> None:
    if re.search(r"[/\x00-\x1f]", host) or host.startswith(".") or len(host.encode()) > _LONGEST_NAME_BYTES:
        raise SrMplsError(f"the host name {quote(host)} cannot be a file name in host_vars")


def read(path: Path) -> str | None:
    """The file's text, with its byte order mark if it has one. None if there is no such file."""
    try:
        data = path.read_bytes()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise SrMplsError(f"cannot read {path}: {error.strerror}") from None
    text = decode(data, str(path))
    return f"\ufeff{text}" if data.startswith(codecs.BOM_UTF8) else text
