"""Writes a file whole or not at all."""

from __future__ import annotations

import contextlib
import os
import secrets
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from .._model.errors import SrMplsError


class FileChange(NamedTuple):
    path: Path
    # None if there is no such file yet.
    old: str | None
    new: str

    @property
    def is_needed(self) -> bool:
        return self.new != self.old


def save_all(changes: Sequence[FileChange]) -> None:
    """If one file cannot be written, the earlier ones are put back."""
    for position, change in enumerate(changes):
        try:
            save(change.path, change.new, check=False)
        except SrMplsError:
            for path, old, _new in changes[:position]:
                with contextlib.suppress(OSError, SrMplsError):
                    if old is None:
                        path.unlink()
                    else:
                        save(path, old, check=False)
            raise


def save(path: Path, text: str, *, check: bool) -> bool:
    """Returns whether the file changes. A file keeps its mode, and a symbolic link keeps pointing at it."""
    data = text.encode()
    try:
        path = path.resolve()
        exists = path.exists()
        if exists and path.read_bytes() == data:
            return False
        if not check:
            path.parent.mkdir(parents=True, exist_ok=True)
            _replace(path, data, path.stat().st_mode & 0o777 if exists else None)
    except OSError as error:
        raise SrMplsError(f"cannot write {path}: {error.strerror}") from None
    return True


def _replace(path: Path, data: bytes, mode: int | None) -> None:
    # Ansible skips hidden files, so one that a crash leaves behind is never read as variables.
    temporary = path.with_name(f".sr-mpls-{secrets.token_hex(8)}")
    try:
        # The old file's mode may be strict, so the new one is private until it has that.
        descriptor = os.open(
            temporary, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o666 if mode is None else 0o600
        )
        with os.fdopen(descriptor, "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if mode is not None:
            temporary.chmod(mode)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)
