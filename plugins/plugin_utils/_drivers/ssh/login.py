"""The credentials for a router, in the order in which asyncssh is to try them."""

from __future__ import annotations

import contextlib
import copy
import functools
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from .config import SshConfig
from .host_keys import HostKeys

try:
    import asyncssh
    from asyncssh import SSHClient
except ImportError:  # The action reports a missing library.
    SSHClient = object  # type: ignore[assignment, misc]

_DEFAULT_KEYS = ("~/.ssh/id_ed25519", "~/.ssh/id_ecdsa", "~/.ssh/id_rsa")
_SWITCHES = {
    "publickey": "pubkeyauthentication",
    "password": "passwordauthentication",
    "keyboard-interactive": "kbdinteractiveauthentication",
}

_Keys = list[tuple[str, "asyncssh.SSHKeyPair"]]


class Login(SSHClient):
    """What the user named comes first, since a router allows only a few attempts."""

    def __init__(self, config: SshConfig, host_keys: HostKeys) -> None:
        self._config = config
        self._host_keys = host_keys
        endpoint = config.endpoint
        named = config.paths("identityfile") if config.is_users_own("identityfile") else []
        self._configured = [path for path in named if Path(path).expanduser().exists()]
        self._keys: _Keys = []
        # Each is gathered only when its turn comes, as reading a key can take longer than a login.
        self._rounds = [self._given_keys, self._way_for_the_password, self._other_keys]
        self._given: _Keys = []
        self._agent: asyncssh.SSHAgentClient | None = None
        self._in_agent: list[asyncssh.SSHKeyPair] | None = None
        self._passwords_left = {"password", "keyboard-interactive"} if endpoint.password else set()
        self._tried: dict[str, None] = {}
        self._has_answered = False
        self.has_begun = False

    @property
    def methods(self) -> list[str]:
        config, endpoint = self._config, self._config.endpoint
        preferred = config.get("preferredauthentications") or ",".join(_SWITCHES)
        allowed = [
            name for name in preferred.split(",") if name in _SWITCHES and config.allows(_SWITCHES[name])
        ]
        # A credential that is given for the router outranks what ssh does elsewhere.
        given = ["publickey"] * bool(endpoint.key_files) + list(_SWITCHES)[1:] * bool(endpoint.password)
        order = list(dict.fromkeys([*allowed, *given]))
        # Keys come twice, as the password goes between the given ones and the rest.
        return [*order, *["publickey"] * ("publickey" in order)] or ["none"]

    @property
    def failure(self) -> str:
        attempts = (
            f"tried {', '.join(self._tried)}" if self._tried else "it takes no password or key that we have"
        )
        if self._host_keys.has_changed:
            attempts += "; the host key has changed, so no password is sent"
        return f"authentication failed for user {self._config.user}: {attempts}"

    def validate_host_public_key(self, _host: str, _address: str, _port: int, key: asyncssh.SSHKey) -> bool:
        return self._host_keys.accepts(key)

    def begin_auth(self, _username: str) -> None:
        self.has_begun = True

    async def public_key_auth_requested(self) -> list[asyncssh.SSHKeyPair] | None:
        while not self._keys:
            keys = await self._rounds.pop(0)() if self._rounds else None
            if keys is None:
                return None
            self._keys = keys
        description, pair = self._keys.pop(0)
        self._tried[description] = None
        if pair.algorithm == b"ssh-rsa-cert-v01@openssh.com":
            # OpenSSH takes only the newer name since 8.8, and only the older before 7.8.
            newer = copy.copy(pair)
            newer.algorithm = b"rsa-sha2-256-cert-v01@openssh.com"
            return [newer, pair]
        return [pair]

    def password_auth_requested(self) -> str | None:
        return self._config.endpoint.password if self._may_send("password") else None

    def kbdint_auth_requested(self) -> str | None:
        return "" if self._may_send("keyboard-interactive") else None

    def kbdint_challenge_received(
        self, _name: str, _instructions: str, _language: str, prompts: Sequence[tuple[str, bool]]
    ) -> list[str] | None:
        """One hidden answer is the password. Anything more takes a person."""
        if not prompts:
            return []
        (text, is_echoed), *more = prompts
        if more or self._has_answered or (is_echoed and "password" not in text.lower()):
            return None
        self._has_answered = True
        return [str(self._config.endpoint.password)]

    def close(self) -> None:
        if self._agent is not None:
            self._agent.close()

    def _may_send(self, method: str) -> bool:
        if method not in self._passwords_left or self._host_keys.has_changed:
            return False
        self._passwords_left.remove(method)
        self._tried["the password"] = None
        return True

    async def _given_keys(self) -> _Keys:
        for path in self._config.endpoint.key_files:
            self._given += self._identity(path, await self._agent_keys())
        return list(self._given)

    async def _way_for_the_password(self) -> _Keys | None:
        """None sends asyncssh on to its next method."""
        return None if self._passwords_left else []

    async def _other_keys(self) -> _Keys:
        agent, endpoint = await self._agent_keys(), self._config.endpoint
        present = [path for path in _DEFAULT_KEYS if Path(path).expanduser().exists()]
        usual = self._configured or (present if endpoint.look_for_keys and not endpoint.key_files else [])
        found = [pair for path in usual for pair in self._identity(path, agent)]
        others = [] if self._config.get("identitiesonly") == "yes" else agent
        taken = [pair for _description, pair in (*self._given, *found)]
        rest = [(f"the agent's key {key.get_comment()}", key) for key in others if key not in taken]
        return [*found, *rest] if self._configured else [*rest, *found]

    def _identity(
        self, path: str, agent: Sequence[asyncssh.SSHKeyPair]
    ) -> Iterator[tuple[str, asyncssh.SSHKeyPair]]:
        """With its certificates. The agent stands in for a file that is locked, or only the public half."""
        file, endpoint = Path(path).expanduser(), self._config.endpoint
        public = _public_data(file) or _public_data(Path(f"{file}.pub"))
        pairs = [key for key in agent if key.key_public_data == public]
        if not pairs:
            try:
                private = _private_key(file, endpoint.key_passphrase or endpoint.password)
            except OSError as error:
                self._tried[f"the key {path} ({error.strerror})"] = None
                return
            except ValueError:
                self._tried[f"the key {path} (not a private key, or its passphrase is wrong)"] = None
                return
            pairs = list(asyncssh.load_keypairs(private))
        for name in self._config.paths("certificatefile") or [f"{str(file).removesuffix('.pub')}-cert.pub"]:
            with contextlib.suppress(OSError, ValueError):
                certified = copy.copy(pairs[0])
                certified.set_certificate(asyncssh.read_certificate(Path(name).expanduser()))
                yield f"the certificate {name}", certified
        yield from ((f"the key {path}", pair) for pair in pairs)

    async def _agent_keys(self) -> list[asyncssh.SSHKeyPair]:
        if self._in_agent is None:
            self._in_agent = await self._ask_agent()
        return self._in_agent

    async def _ask_agent(self) -> list[asyncssh.SSHKeyPair]:
        path = self._config.get("identityagent") or "SSH_AUTH_SOCK"
        if path == "SSH_AUTH_SOCK" or path.startswith("$"):
            path = os.environ.get(path.removeprefix("$"), "none")
        with contextlib.suppress(OSError, ValueError):
            if path not in ("", "none"):
                self._agent = await asyncssh.connect_agent(path)
                return list(await self._agent.get_keys())
        return []


def _public_data(file: Path) -> bytes | None:
    try:
        return asyncssh.read_public_key(file).public_data
    except (OSError, ValueError):
        return None


@functools.cache
def _private_key(file: Path, passphrase: str | None) -> asyncssh.SSHKey:
    """Cached because unlocking a key is slow by design, and a domain shares one."""
    return asyncssh.read_private_key(file, passphrase)
