"""Host key checks by OpenSSH's rules. paramiko's reader knows neither patterns nor @revoked."""

from __future__ import annotations

import base64
import functools
import hashlib
import hmac
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .._model.errors import DocumentError
from .._model.text import decode
from .endpoint import Endpoint
from .errors import UnreachableError


class _Line(NamedTuple):
    marker: str
    hosts: str
    key_type: str
    key: str
    place: str


# Lines by plain name, and the lines with patterns or hashes.
_Index = tuple[dict[str, list[_Line]], list[_Line]]


class KnownHost:
    """What the known_hosts files say about one endpoint."""

    def __init__(self, endpoint: Endpoint) -> None:
        self._files = endpoint.known_hosts
        plain = (endpoint.host_key_alias or endpoint.host).lower()
        self._name = plain if endpoint.port == 22 or endpoint.host_key_alias else f"[{plain}]:{endpoint.port}"
        with_port, without_port = (list(self._lines_for(name)) for name in (self._name, plain))
        self._revoked = [line for line in (*with_port, *without_port) if line.marker == "@revoked"]
        self._has_authority = any(line.marker == "@cert-authority" for line in (*with_port, *without_port))
        # Like OpenSSH, fall back to the bare name only when nothing is known about the port.
        self._trusted = [line for line in with_port if not line.marker] or [
            line for line in without_port if not line.marker
        ]

    @property
    def key_types(self) -> set[str]:
        types = {line.key_type for line in self._trusted}
        return types | {"rsa-sha2-512", "rsa-sha2-256"} if "ssh-rsa" in types else types

    def check(self, key_type: str, key: bytes) -> None:
        encoded = base64.b64encode(key).decode()
        digest = base64.b64encode(hashlib.sha256(key).digest()).decode().rstrip("=")
        offered = f"the host key of {self._name} ({key_type} SHA256:{digest})"
        for line in self._revoked:
            if line.key == encoded:
                raise UnreachableError(f"{offered} is revoked in {line.place}")
        if not self._trusted and self._has_authority:
            raise UnreachableError(
                f"{offered} needs a line of its own in known_hosts: host certificates are not supported"
            )
        if not self._trusted:
            raise UnreachableError(
                f"{offered} is not in {' or '.join(self._files)}; check the fingerprint, "
                "then add it with ssh-keyscan"
            )
        if all(line.key != encoded for line in self._trusted):
            raise UnreachableError(f"{offered} has changed: it is not the one in {self._trusted[0].place}")

    def _lines_for(self, name: str) -> Iterator[_Line]:
        for path in self._files:
            by_name, with_patterns = _read(path)
            yield from by_name.get(name, ())
            yield from (line for line in with_patterns if _matches(line.hosts, name))


def _read(path: str) -> _Index:
    try:
        return _index(path, Path(path).expanduser().read_bytes())
    except FileNotFoundError:
        return {}, []
    except (OSError, DocumentError) as error:
        raise UnreachableError(f"cannot read the known_hosts file {path}: {error}") from None


@functools.lru_cache(maxsize=8)
def _index(path: str, content: bytes) -> _Index:
    """Lines with plain names go by name, so that a domain's look-ups stay linear."""
    text = decode(content, path, errors="replace")
    by_name: dict[str, list[_Line]] = {}
    with_patterns = []
    for number, row in enumerate(text.splitlines(), 1):
        fields = row.split()
        marker = fields.pop(0).lower() if fields and fields[0].startswith("@") else ""
        if len(fields) < 3 or fields[0].startswith("#"):
            continue
        line = _Line(marker, fields[0], fields[1].lower(), fields[2], f"{path} line {number}")
        if re.search(r"[|*?!]", line.hosts):
            with_patterns.append(line)
        else:
            for name in line.hosts.lower().split(","):
                by_name.setdefault(name, []).append(line)
    return by_name, with_patterns


def _matches(hosts: str, name: str) -> bool:
    if hosts.startswith("|1|"):
        try:
            salt, digest = map(base64.b64decode, hosts[3:].split("|"))
        except ValueError:
            return False
        return hmac.digest(salt, name.encode(), "sha1") == digest
    matching = [
        pattern
        for pattern in hosts.lower().split(",")
        if re.fullmatch(re.escape(pattern.removeprefix("!")).replace(r"\*", ".*").replace(r"\?", "."), name)
    ]
    return bool(matching) and not any(pattern.startswith("!") for pattern in matching)
