"""The user's keys and certificates, from files and from ssh-agent."""

from __future__ import annotations

import contextlib
import copy
import functools
import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from .config import SshConfig

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import asyncssh

_DEFAULT_KEYS = ("~/.ssh/id_ed25519", "~/.ssh/id_ecdsa", "~/.ssh/id_rsa")


class Identity(NamedTuple):
    """A key or certificate to log in with. Without `key`, the description says why it is unusable."""

    description: str
    key: asyncssh.SSHKeyPair | None = None


class Identities:
    """Loads identities only when they are asked for, as reading a key can take longer than a login."""

    def __init__(self, config: SshConfig) -> None:
        self._config = config
        self._endpoint = config.endpoint
        self._identity_files = config.paths("identityfile") if config.is_set_by_user("identityfile") else []
        self._agent: asyncssh.SSHAgentClient | None = None
        self._agent_keys: list[asyncssh.SSHKeyPair] | None = None
        self._loaded_keys: list[asyncssh.SSHKeyPair] = []

    async def from_variables(self) -> list[Identity]:
        """The keys that Ansible's variables name."""
        return await self._load_files(self._endpoint.key_files)

    async def from_ssh(self) -> list[Identity]:
        """The keys of IdentityFile and then the agent's; or else the agent's and then the default files."""
        if identity_files := _existing(self._identity_files):
            return await self._load_files(identity_files) + await self._rest_of_agent()
        use_defaults = self._endpoint.look_for_keys and not self._endpoint.key_files
        defaults = await self._load_files(_existing(_DEFAULT_KEYS)) if use_defaults else []
        return await self._rest_of_agent() + defaults

    def close(self) -> None:
        if self._agent is not None:
            self._agent.close()

    async def _load_files(self, paths: Sequence[str]) -> list[Identity]:
        identities = []
        for path in paths:
            identities += await self._load_file(path)
        return identities

    async def _load_file(self, path: str) -> list[Identity]:
        """A key's certificates and then the key. The agent signs for a file that is encrypted or public."""
        file = Path(path).expanduser()
        public_data = _public_data(file) or _public_data(Path(f"{file}.pub"))
        keys = [key for key in await self._ask_agent() if key.key_public_data == public_data]
        if not keys:
            passphrase = self._endpoint.key_passphrase or self._endpoint.password
            try:
                keys = list(asyncssh.load_keypairs(_private_key(file, passphrase)))
            except OSError as error:
                return [Identity(f"the key {path} ({error.strerror})")]
            except ValueError:
                return [Identity(f"the key {path} (not a private key, or its passphrase is wrong)")]
        self._loaded_keys += keys
        return self._certificates(file, keys[0]) + [Identity(f"the key {path}", key) for key in keys]

    def _certificates(self, file: Path, key: asyncssh.SSHKeyPair) -> list[Identity]:
        identities = []
        for path in self._config.paths("certificatefile") or [f"{str(file).removesuffix('.pub')}-cert.pub"]:
            # The certificate may be missing, or be another key's.
            with contextlib.suppress(OSError, ValueError):
                certified = copy.copy(key)
                certified.set_certificate(asyncssh.read_certificate(Path(path).expanduser()))
                identities.append(Identity(f"the certificate {path}", certified))
        return identities

    async def _rest_of_agent(self) -> list[Identity]:
        """The agent's keys that no file has named."""
        if self._config.get("identitiesonly") == "yes":
            return []
        keys = [key for key in await self._ask_agent() if key not in self._loaded_keys]
        return [Identity(f"the agent's key {key.get_comment()}", key) for key in keys]

    async def _ask_agent(self) -> list[asyncssh.SSHKeyPair]:
        if self._agent_keys is None:
            self._agent_keys = []
            path = self._config.get("identityagent") or "SSH_AUTH_SOCK"
            if path == "SSH_AUTH_SOCK" or path.startswith("$"):
                path = os.environ.get(path.removeprefix("$"), "")
            if path not in ("", "none"):
                with contextlib.suppress(OSError, ValueError):
                    self._agent = await asyncssh.connect_agent(path)
                    self._agent_keys = list(await self._agent.get_keys())
        return self._agent_keys


def _existing(paths: Sequence[str]) -> list[str]:
    return [path for path in paths if Path(path).expanduser().exists()]


def _public_data(file: Path) -> bytes | None:
    try:
        return asyncssh.read_public_key(file).public_data
    except (OSError, ValueError):
        return None


@functools.cache
def _private_key(file: Path, passphrase: str | None) -> asyncssh.SSHKey:
    """Read a key once for all routers, because decrypting it is slow by design."""
    return asyncssh.read_private_key(file, passphrase)
