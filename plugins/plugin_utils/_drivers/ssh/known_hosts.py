"""Finds, reads and adds to the known_hosts files.

asyncssh gets one line at a time: it gives up on a file with a broken line, and does not say which matched.
"""

from __future__ import annotations

import base64
import contextlib
import functools
import hmac
import os
import re
import secrets
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..._model.text import decode
from ..errors import UnreachableError
from . import openssh
from .config import SshConfig

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import asyncssh

_USER_FILE = "~/.ssh/known_hosts"
_GLOBAL_FILE = "/etc/ssh/ssh_known_hosts"
_ENTRY = re.compile(r"\s*(@\S+\s+|)([^\s#]\S*)(\s+\S+\s+\S+)")
# Stands for the host name of hashed entries and of those with wildcards.
_PATTERNS = "*"


class _Line(NamedTuple):
    number: int
    text: str


@dataclass
class KnownKeys:
    """The keys listed for one host name, each with the file and line that first lists it."""

    trusted: dict[asyncssh.SSHKey, str] = field(default_factory=dict)
    authorities: dict[asyncssh.SSHKey, str] = field(default_factory=dict)
    revoked: dict[asyncssh.SSHKey, str] = field(default_factory=dict)


class KnownHosts:
    """The known_hosts files that apply to one router."""

    def __init__(self, config: SshConfig) -> None:
        self._config = config
        self.files = config.endpoint.known_hosts or _files_of_ssh(config)

    def look_up(self, name: str) -> KnownKeys:
        known = KnownKeys()
        for path in self.files:
            lines = self._read(path)
            for line in sorted([*lines.get(name, ()), *lines.get(_PATTERNS, ())]):
                trusted, authorities, revoked, *_x509 = _parse(line.text).match(name, "", None)
                source = f"{path} line {line.number}"
                for key in trusted:
                    known.trusted.setdefault(key, source)
                for key in authorities:
                    known.authorities.setdefault(key, source)
                for key in revoked:
                    known.revoked.setdefault(key, source)
        return known

    def add(self, name: str, key: asyncssh.SSHKey) -> None:
        """Append a key to the first file. As in ssh, a failure to do so does not stop the login."""
        if not self.files:
            return
        if self._config.get("hashknownhosts") == "yes":
            salt = secrets.token_bytes(20)
            digest = hmac.digest(salt, name.encode(), "sha1")
            name = f"|1|{base64.b64encode(salt).decode()}|{base64.b64encode(digest).decode()}"
        entry = name.encode() + b" " + key.export_public_key()
        path = Path(self.files[0]).expanduser()
        with contextlib.suppress(OSError):
            path.parent.mkdir(mode=0o700, exist_ok=True)
            content = path.read_bytes() if path.is_file() else b""
            if content and not content.endswith(b"\n"):
                entry = b"\n" + entry
            with path.open("ab") as file:
                file.write(entry)

    def _read(self, path: str) -> dict[str, list[_Line]]:
        try:
            return _lines_by_host(path, Path(path).expanduser().read_bytes())
        except OSError as error:
            # ssh skips a file of its own that it cannot read.
            if isinstance(error, FileNotFoundError) or not self._config.endpoint.known_hosts:
                return {}
            raise UnreachableError(f"cannot read the known_hosts file {path}: {error.strerror}") from None


def _files_of_ssh(config: SshConfig) -> tuple[str, ...]:
    user_files = config.get("userknownhostsfile") or _USER_FILE
    home = openssh.account_home()
    if home and not config.is_set_by_user("userknownhostsfile"):
        # ssh takes the home from the passwd entry, and Ansible from HOME.
        user_files = user_files.replace(f"{home}/", "~/")
    if config.endpoint.check_host_key and user_files in (os.devnull, "none"):
        user_files = _USER_FILE
    global_files = config.get("globalknownhostsfile") or _GLOBAL_FILE
    return (*_split_paths(user_files), *_split_paths(global_files))


def _split_paths(text: str) -> list[str]:
    """Split a list that ssh prints without quotes, where a space may also be part of a path."""
    paths: list[str] = []
    for part in re.split(r" (?=[/~]|none)", text):
        if not Path(part).exists() and any(Path(word).is_file() for word in part.split()):
            paths += part.split()
        else:
            paths.append(part)
    return [path for path in paths if path != "none"]


@functools.lru_cache(maxsize=8)
def _lines_by_host(path: str, content: bytes) -> dict[str, list[_Line]]:
    """Index a file, so that each router's look-up does not go through all of it."""
    lines: dict[str, list[_Line]] = {}
    for number, text in enumerate(decode(content, path, errors="replace").splitlines(), 1):
        if entry := _ENTRY.match(text):
            marker, hosts, key = entry.groups()
            if not hosts.startswith("|"):
                hosts = hosts.lower()
            names = [_PATTERNS] if re.search(r"[|*?!]", hosts) else hosts.split(",")
            for name in names:
                lines.setdefault(name, []).append(_Line(number, marker.lower() + hosts + key))
    return lines


@functools.cache
def _parse(line: str) -> asyncssh.SSHKnownHosts:
    try:
        return asyncssh.import_known_hosts(line)
    except ValueError:
        return asyncssh.import_known_hosts("")
