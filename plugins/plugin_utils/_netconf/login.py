"""SSH authentication."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from .endpoint import Endpoint
from .errors import UnreachableError

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import paramiko

_DEFAULT_KEYS = ("~/.ssh/id_ed25519", "~/.ssh/id_ecdsa", "~/.ssh/id_rsa")


def log_in(connect: Callable[[], paramiko.Transport], endpoint: Endpoint) -> paramiko.Transport:
    """What the user named comes first, since a router allows only a few attempts."""
    tried: list[str] = []
    transport, is_fresh = connect(), True
    for description, credential in _credentials(endpoint, tried):
        refusal = _attempt(transport, str(endpoint.user), credential)
        if not is_fresh and not transport.is_active():
            # paramiko asks for the login service anew at each attempt, and strict servers hang up on that.
            transport = connect()
            refusal = _attempt(transport, str(endpoint.user), credential)
        if transport.is_authenticated():
            return transport
        tried.append(description + refusal)
        is_fresh = False
    attempts = (
        f"tried {', '.join(tried)}" if tried else "no password or key was given, and ssh-agent has none"
    )
    raise UnreachableError(f"authentication failed for user {endpoint.user}: {attempts}")


def _attempt(transport: paramiko.Transport, user: str, credential: paramiko.PKey | str) -> str:
    """Returns the reason for a refusal, where there is more to it than a wrong credential."""
    try:
        if isinstance(credential, str):
            transport.auth_password(user, credential)
        else:
            transport.auth_publickey(user, credential)
    except (paramiko.SSHException, EOFError, OSError) as error:
        if str(error) != "Authentication failed.":
            return f" ({str(error) or 'the connection was closed'})"
    return ""


def _credentials(endpoint: Endpoint, tried: list[str]) -> Iterator[tuple[str, paramiko.PKey | str]]:
    yield from _key_files(endpoint.key_files, endpoint, tried)
    if endpoint.password:
        yield "the password", endpoint.password
    with contextlib.suppress(paramiko.SSHException), contextlib.closing(paramiko.Agent()) as agent:
        for key in agent.get_keys():
            yield f"the agent's key {key.fingerprint}", key
    if endpoint.look_for_keys and not endpoint.key_files:
        present = tuple(path for path in _DEFAULT_KEYS if Path(path).expanduser().exists())
        yield from _key_files(present, endpoint, tried)


def _key_files(
    paths: tuple[str, ...], endpoint: Endpoint, tried: list[str]
) -> Iterator[tuple[str, paramiko.PKey]]:
    for path in paths:
        try:
            key = _load_key(path, endpoint.key_passphrase or endpoint.password)
        except OSError as error:
            tried.append(f"the key {path} ({error.strerror})")
        except (ValueError, TypeError, paramiko.SSHException, paramiko.pkey.UnknownKeyType):
            tried.append(f"the key {path} (not a private key, or its passphrase is wrong)")
        else:
            yield f"the key {path}", key


@functools.cache
def _load_key(path: str, passphrase: str | None) -> paramiko.PKey:
    """Cached because unlocking a key is slow by design, and a domain shares one."""
    try:
        return paramiko.PKey.from_path(Path(path).expanduser())
    except (TypeError, ValueError, paramiko.PasswordRequiredException):
        if passphrase is None:
            raise
        # The stubs say str, but paramiko hands it to cryptography, which wants bytes.
        secret: Any = passphrase.encode()
        return paramiko.PKey.from_path(Path(path).expanduser(), secret)
