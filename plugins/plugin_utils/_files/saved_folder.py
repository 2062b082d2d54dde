"""Finds the files of each router in a folder of saved configurations."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from .._model import limits
from .._model.errors import SrMplsError
from .._platforms.saved.detection import SYNTAXES

_DAEMONS = [daemon for syntax in SYNTAXES.values() for daemon in syntax.daemons]
# Those in one folder are one router's.
_DAEMON_FILES = frozenset(f"{daemon}.conf" for daemon in _DAEMONS)
# A file with such a name leaves it to its folder to name the router.
_COMMON_NAMES = (*_DAEMONS, "config", "configuration", "running-config", "startup-config", "juniper")
_SUFFIXES = (".cfg", ".conf", ".config", ".txt", ".set", ".log", ".partial", ".bak", ".xml", ".json", ".cli")


def files_by_router(folder: Path) -> list[list[Path]]:
    """The shallowest first. A single file stands for a folder that has only it."""
    if folder.is_file():
        return [[folder]]
    if not folder.is_dir():
        raise SrMplsError(f"{folder} is no folder" if folder.exists() else f"{folder} does not exist")
    routers: dict[Path, list[Path]] = {}
    try:
        for count, path in enumerate(_files_below(folder, set(), 0), 1):
            if count > limits.MAX_FILES:
                raise SrMplsError(f"{folder} holds {limits.TOO_MANY_FILES}")
            routers.setdefault(path.parent if path.name in _DAEMON_FILES else path, []).append(path)
    except OSError as error:
        raise SrMplsError(f"{error.filename} cannot be read: {error.strerror}") from None
    return sorted(routers.values(), key=lambda paths: (len(paths[0].parts), paths[0]))


def name_by_file(path: Path) -> str:
    """For a router whose configuration has no host name. Other dots belong to the name, as in pe1.example."""
    while path.suffix.lower() in _SUFFIXES:
        path = path.with_suffix("")
    return path.absolute().parent.name if path.name in _COMMON_NAMES else path.name


def _files_below(folder: Path, visited: set[Path], depth: int) -> Iterator[Path]:
    if depth > limits.MAX_DEPTH:
        raise SrMplsError(f"{folder} is {limits.TOO_DEEP}")
    visited.add(folder.resolve())
    for path in sorted(folder.iterdir(), key=lambda path: (path.is_symlink(), path)):
        if not path.is_dir():
            # RCS and CVS keep a file's history under such a name.
            if not path.name.endswith(",v"):
                yield path
        elif not _is_version_control(path) and path.resolve() not in visited:
            yield from _files_below(path, visited, depth + 1)


def _is_version_control(folder: Path) -> bool:
    is_bare_git = (folder / "HEAD").is_file() and (folder / "objects").is_dir()
    return is_bare_git or folder.name.startswith(".") or folder.name == "CVS"
