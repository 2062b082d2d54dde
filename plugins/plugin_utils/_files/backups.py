"""A folder with every member's SR configuration: as variables to read, and as the replies to restore from."""

from __future__ import annotations

import hashlib
import os
import shutil
import tempfile
from collections.abc import Mapping, Sequence
from datetime import datetime, timezone
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import yaml

from .._model.config import Config
from .._model.errors import SrMplsError
from .._model.intent import to_data
from .._model.optional_keys import OPTIONAL_KEYS
from .._model.schema import SECTIONS
from .yaml_text import VARIABLE_PREFIX, as_block

FORMAT = 1
_MANIFEST = "backup.yml"
_VARIABLES = "variables.yml"
_LONGEST_NAME = 200


class BackupError(SrMplsError):
    """A backup cannot be written, or cannot be used."""


class RouterBackup(NamedTuple):
    dialect: str
    # The host and port at which the router was reached.
    address: str
    replies: Sequence[bytes]
    # The optional keys of today's model that the release which wrote the backup did not know.
    unrecorded_keys: frozenset[str] = frozenset()


def write_backup(parent: Path, routers: Mapping[str, tuple[RouterBackup, Config]]) -> Path:
    """Writes a new subfolder, whole or not at all, and returns it. Only its owner can read it."""
    now = datetime.now(timezone.utc)
    folder = parent / now.strftime("%Y-%m-%dT%H-%M-%S.%fZ")
    temporary = None
    try:
        parent.mkdir(parents=True, exist_ok=True)
        temporary = Path(tempfile.mkdtemp(prefix=".unfinished-", dir=parent))
        entries = {
            name: _write_router(_router_folder(temporary, name), backup, config)
            for name, (backup, config) in routers.items()
        }
        manifest = {
            "format": FORMAT,
            "created": now.isoformat(),
            "optional_keys": sorted(OPTIONAL_KEYS),
            "count": len(entries),
            "routers": entries,
        }
        _write(temporary / _MANIFEST, yaml.safe_dump(manifest, sort_keys=False, explicit_start=True).encode())
        temporary.rename(folder)
    except OSError as error:
        if temporary:
            shutil.rmtree(temporary, ignore_errors=True)
        raise BackupError(f"cannot write a backup in {parent}: {error.strerror}") from None
    return folder


def read_backup(folder: Path) -> dict[str, RouterBackup]:
    manifest = _manifest(folder)
    try:
        unrecorded_keys = OPTIONAL_KEYS.difference(_recorded_keys(folder, manifest))
        routers = {
            name: _read_router(_router_folder(folder, name), entry, unrecorded_keys)
            for name, entry in manifest["routers"].items()
        }
        if not routers or len(routers) != manifest["count"]:
            raise BackupError(f"{folder / _MANIFEST} lists {len(routers)} of {manifest['count']} routers")
    except OSError as error:
        raise BackupError(f"the backup is damaged: {error.filename}: {error.strerror}") from None
    except BackupError as error:
        raise BackupError(f"the backup is damaged: {error}") from None
    except (KeyError, TypeError, AttributeError):
        raise BackupError(f"the backup is damaged: {folder / _MANIFEST} is incomplete") from None
    return routers


def _manifest(folder: Path) -> Any:
    path = folder / _MANIFEST
    try:
        manifest = yaml.safe_load(path.read_bytes())
    except FileNotFoundError:
        newest = max(folder.glob(f"[!.]*/{_MANIFEST}"), default=None)
        advice = f"; the newest backup in it is {newest.parent}" if newest else ""
        raise BackupError(f"{folder} is no backup, as it has no {_MANIFEST}{advice}") from None
    except OSError as error:
        raise BackupError(f"{path} cannot be read: {error.strerror}") from None
    except RecursionError:
        raise BackupError(f"the backup is damaged: {path} is nested too deeply to be a manifest") from None
    except (yaml.YAMLError, ValueError):
        raise BackupError(f"the backup is damaged: {path} is not YAML") from None
    version = manifest.get("format") if isinstance(manifest, dict) else None
    if not isinstance(version, int) or isinstance(version, bool) or version < 1:
        raise BackupError(f"the backup is damaged: {path} names no format")
    if version > FORMAT:
        raise BackupError(
            f"{folder} has format {version}, from a later release; this one reads up to {FORMAT}"
        )
    return manifest


def _recorded_keys(folder: Path, manifest: Any) -> list[str]:
    """The releases that wrote no such list had no optional keys."""
    keys = manifest.get("optional_keys", [])
    if not isinstance(keys, list) or not all(isinstance(key, str) for key in keys):
        raise BackupError(f"optional_keys in {folder / _MANIFEST} is not a list of names")
    return keys


def _router_folder(folder: Path, router: str) -> Path:
    name = quote(router, safe="")
    if len(name) > _LONGEST_NAME or name.startswith("."):
        name = f"%{_digest(name.encode())}"
    return folder / "routers" / name


def _write_router(folder: Path, backup: RouterBackup, config: Config) -> dict[str, object]:
    data = to_data(config)
    variables = {
        VARIABLE_PREFIX + name: data.get(name, []) for name in SECTIONS if getattr(config, name) is not None
    }
    files = {_VARIABLES: f"---\n{as_block(variables)}".encode()}
    for number, reply in enumerate(backup.replies, 1):
        files[f"reply-{number}.xml"] = reply
    folder.mkdir(parents=True)
    for name, content in files.items():
        _write(folder / name, content)
    return {
        "dialect": backup.dialect,
        "address": backup.address,
        "sha256": {name: _digest(content) for name, content in files.items()},
    }


def _read_router(folder: Path, entry: Any, unrecorded_keys: frozenset[str]) -> RouterBackup:
    # Every backup has the variables and at least one reply.
    reply_count = max(1, len(entry["sha256"]) - 1)
    replies = [f"reply-{number}.xml" for number in range(1, reply_count + 1)]
    files = {name: (folder / name).read_bytes() for name in (_VARIABLES, *replies)}
    # A reply that the manifest does not list raises KeyError.
    for name in {*files, *(path.name for path in folder.glob("reply-*.xml"))}:
        if entry["sha256"][name] != _digest(files[name]):
            # A checkout on Windows may have changed the line ends.
            files[name] = files[name].replace(b"\r\n", b"\n")
        if entry["sha256"][name] != _digest(files[name]):
            raise BackupError(f"{folder / name} is not as it was written")
    return RouterBackup(
        str(entry["dialect"]), str(entry["address"]), [files[name] for name in replies], unrecorded_keys
    )


def _write(path: Path, content: bytes) -> None:
    with path.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
