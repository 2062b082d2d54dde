"""Gives asyncssh the credentials for a router, one at a time.

A router allows only a few attempts, so what the user named comes first. Left to itself, asyncssh would
read every key file before it connects, and try the agent's keys first.
"""

from __future__ import annotations

import copy
from collections.abc import Sequence

from .config import SshConfig
from .host_keys import HostKeyCheck
from .identities import Identities, Identity

try:
    import asyncssh
    from asyncssh import SSHClient
except ImportError:  # The action reports a missing library.
    SSHClient = object  # type: ignore[assignment, misc]

_PASSWORD_METHODS = ("password", "keyboard-interactive")
_SETTING_OF_METHOD = {
    "publickey": "pubkeyauthentication",
    "password": "passwordauthentication",
    "keyboard-interactive": "kbdinteractiveauthentication",
}


class Login(SSHClient):
    """asyncssh's callbacks for one attempt to log in."""

    def __init__(self, config: SshConfig, host_keys: HostKeyCheck) -> None:
        self._config = config
        self._host_keys = host_keys
        self._identities = Identities(config)
        self._before_password: list[Identity] | None = None
        self._after_password: list[Identity] | None = None
        self._has_paused_for_password = False
        self._remaining_password_methods = set(_PASSWORD_METHODS if config.endpoint.password else ())
        self._tried: list[str] = []
        self._has_answered_prompt = False
        self.has_begun = False

    @property
    def methods(self) -> list[str]:
        """The authentication methods, in the order to try them."""
        config = self._config
        methods = []
        for name in (config.get("preferredauthentications") or ",".join(_SETTING_OF_METHOD)).split(","):
            if name in _SETTING_OF_METHOD and config.get(_SETTING_OF_METHOD[name]) not in ("no", "false"):
                methods.append(name)
        # A credential that is given for the router outranks ssh's settings.
        if config.endpoint.key_files:
            methods.append("publickey")
        if config.endpoint.password:
            methods += _PASSWORD_METHODS
        methods = list(dict.fromkeys(methods))
        if "publickey" in methods:
            # A second time, for the keys that come after the password.
            methods.append("publickey")
        return methods or ["none"]

    @property
    def failure(self) -> str:
        """The message for a login that the router has refused."""
        tried = ", ".join(dict.fromkeys(self._tried))
        reason = f"tried {tried}" if tried else "it takes no password or key that we have"
        if self._host_keys.has_changed:
            reason += "; the host key has changed, so no password is sent"
        return f"authentication failed for user {self._config.user}: {reason}"

    def connection_made(self, connection: asyncssh.SSHClientConnection) -> None:
        self._connection = connection

    def validate_host_public_key(self, _host: str, _address: str, _port: int, key: asyncssh.SSHKey) -> bool:
        return self._host_keys.accepts(key)

    def begin_auth(self, _username: str) -> None:
        # asyncssh 2.22 accepts a revoked key inside a valid certificate.
        if self._connection.get_server_host_key() in self._host_keys.known.revoked:
            raise asyncssh.HostKeyNotVerifiable("Host key is revoked")
        self.has_begun = True

    async def public_key_auth_requested(self) -> list[asyncssh.SSHKeyPair] | None:
        """The next key to try. None sends asyncssh on to its next method."""
        if self._before_password is None:
            self._before_password = await self._identities.from_variables()
        if keys := self._take_next(self._before_password):
            return keys
        if self._remaining_password_methods and not self._has_paused_for_password:
            self._has_paused_for_password = True
            return None
        if self._after_password is None:
            self._after_password = await self._identities.from_ssh()
        return self._take_next(self._after_password)

    def password_auth_requested(self) -> str | None:
        return self._config.endpoint.password if self._use_password("password") else None

    def kbdint_auth_requested(self) -> str | None:
        return "" if self._use_password("keyboard-interactive") else None

    def kbdint_challenge_received(
        self, _name: str, _instructions: str, _language: str, prompts: Sequence[tuple[str, bool]]
    ) -> list[str] | None:
        """Answer one prompt with the password. Anything more needs a person."""
        if not prompts:
            return []
        (text, is_echoed), *more = prompts
        if more or self._has_answered_prompt or (is_echoed and "password" not in text.lower()):
            return None
        self._has_answered_prompt = True
        return [str(self._config.endpoint.password)]

    def close(self) -> None:
        self._identities.close()

    def _take_next(self, identities: list[Identity]) -> list[asyncssh.SSHKeyPair] | None:
        while identities:
            identity = identities.pop(0)
            self._tried.append(identity.description)
            if identity.key:
                return _under_each_name(identity.key)
        return None

    def _use_password(self, method: str) -> bool:
        """Allow the password once for each method, and never after the host key has changed."""
        if method not in self._remaining_password_methods or self._host_keys.has_changed:
            return False
        self._remaining_password_methods.remove(method)
        self._tried.append("the password")
        return True


def _under_each_name(key: asyncssh.SSHKeyPair) -> list[asyncssh.SSHKeyPair]:
    """An RSA certificate has two names. OpenSSH takes only the new since 8.8, and only the old before 7.8."""
    if key.algorithm != b"ssh-rsa-cert-v01@openssh.com":
        return [key]
    renamed = copy.copy(key)
    renamed.algorithm = b"rsa-sha2-256-cert-v01@openssh.com"
    return [renamed, key]
