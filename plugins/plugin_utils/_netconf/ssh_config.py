"""Fills an endpoint's gaps from an OpenSSH client configuration."""

from __future__ import annotations

import contextlib
import functools
import getpass
import re
import shlex
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from .._model.errors import DocumentError
from .._model.text import decode
from .endpoint import NETCONF_PORT, Endpoint
from .errors import UnreachableError

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import paramiko

_DEFAULT_KNOWN_HOSTS = ("~/.ssh/known_hosts", "/etc/ssh/ssh_known_hosts")
_INCLUDE = re.compile(r"^[ \t]*include[ \t=]+(.+)$", re.IGNORECASE | re.MULTILINE)
# OpenSSH's own limit.
_MAX_INCLUDE_DEPTH = 16
_PLAIN_WORD = re.compile(r"[\w.:@%+][\w.:@%+-]*")


def complete(endpoint: Endpoint) -> Endpoint:
    """The endpoint with host, port, user and proxy command settled."""
    alias, port = endpoint.host, endpoint.port or NETCONF_PORT
    entry = _lookup(endpoint, port) if endpoint.ssh_config else {}
    identity_files: Iterable[str] = entry.get("identityfile") or ()
    endpoint = replace(
        endpoint,
        host=str(entry.get("hostname") or endpoint.host),
        # A Port in the ssh_config is the CLI's, so it never stands in for NETCONF's.
        port=port,
        user=endpoint.user or str(entry.get("user") or getpass.getuser()),
        key_files=endpoint.key_files
        or tuple(path for path in identity_files if Path(path).expanduser().exists()),
        known_hosts=endpoint.known_hosts
        or tuple(str(entry.get("userknownhostsfile") or "").split())
        or _DEFAULT_KNOWN_HOSTS,
        host_key_alias=entry.get("hostkeyalias"),
    )
    command, jump = endpoint.proxy_command, endpoint.proxy_jump
    if not command and not jump:
        # In OpenSSH whichever of the two comes first wins, even when it says none.
        first = next((key for key in entry if key in ("proxycommand", "proxyjump")), None)
        command, jump = (entry[key] if key == first else None for key in ("proxycommand", "proxyjump"))
    if not command and jump and jump.lower() != "none":
        command = _jump_command(jump, endpoint.ssh_config)
    proxied = command and command.lower() != "none"
    return replace(endpoint, proxy_command=_expand(str(command), endpoint, alias) if proxied else None)


def _lookup(endpoint: Endpoint, port: int) -> paramiko.SSHConfigDict:
    # The first value wins, so these lines make paramiko expand %p and %r to what we use.
    ours = f"Port {port}\n" + (f"User {endpoint.user}\n" if endpoint.user else "")
    try:
        return paramiko.SSHConfig.from_text(ours + _read(str(endpoint.ssh_config))).lookup(endpoint.host)
    except (OSError, ValueError, DocumentError, paramiko.SSHException) as error:
        raise UnreachableError(f"cannot read the ssh_config {endpoint.ssh_config}: {error}") from None


@functools.cache
def _read(path: str, depth: int = 0) -> str:
    """The file's text with its Include lines, which paramiko ignores, resolved."""
    if depth > _MAX_INCLUDE_DEPTH:
        raise ValueError("its Include lines form a loop")

    def included(line: re.Match[str]) -> str:
        patterns = (Path("~/.ssh").expanduser() / Path(word).expanduser() for word in shlex.split(line[1]))
        files = (
            file for pattern in patterns for file in sorted(Path("/").glob(str(pattern.relative_to("/"))))
        )
        # After an included file, OpenSSH is back in the block that included it.
        blocks = re.findall(r"^[ \t]*(?:host|match)[ \t=].*$", line.string[: line.start()], re.I | re.M)
        return "\n".join(
            f"{_read(str(file), depth + 1)}\n{blocks[-1] if blocks else 'Host *'}" for file in files
        )

    # OpenSSH takes the bytes as they are, so a comment in another code page does no harm.
    text = decode(Path(path).expanduser().read_bytes(), path, errors="surrogateescape")
    return _INCLUDE.sub(included, "\n".join(text.splitlines()))


def _jump_command(jump: str, ssh_config: str | None) -> str:
    """What OpenSSH itself runs for ProxyJump."""
    *earlier, last = (hop.strip() for hop in jump.split(","))
    words = ["ssh", "-o", "BatchMode=yes"]
    if ssh_config:
        words += ["-F", str(Path(ssh_config).expanduser())]
    if earlier:
        words += ["-J", ",".join(earlier)]
    destination = last if last.startswith("ssh://") or ":" not in last else f"ssh://{last}"
    return f"{shlex.join(words).replace('%', '%%')} -W '[%h]:%p' -- {shlex.quote(destination)}"


def _expand(command: str, endpoint: Endpoint, alias: str) -> str:
    tokens = {"n": alias, "h": endpoint.host, "p": str(endpoint.port), "r": str(endpoint.user), "%": "%"}

    def value(token: re.Match[str]) -> str:
        text = tokens[token[1]]
        # The token may stand inside any kind of quotes, so no quoting would be safe.
        if not _PLAIN_WORD.fullmatch(text):
            raise UnreachableError(f"{text!r} cannot be passed to a proxy command as %{token[1]}")
        return text

    return re.sub(r"%([hnpr%])", value, command)
