"""Decides whether to trust a router's host key. asyncssh itself checks host certificates."""

from __future__ import annotations

import contextlib
from pathlib import Path

from ..errors import UnreachableError
from .config import SshConfig
from .known_hosts import KnownHosts, KnownKeys

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import asyncssh

_LOCALHOST = ("localhost", "127.0.0.1", "::1")


class HostKeyCheck:
    """What is known of one router's host keys, and the result of checking the key that it showed."""

    def __init__(self, config: SshConfig) -> None:
        self._config = config
        self._known_hosts = KnownHosts(config)
        alias = config.get("hostkeyalias")
        self.host = (alias or config.host).lower()
        self._name = self.host if alias or config.port == 22 else f"[{self.host}]:{config.port}"
        self._strict_checking = _strict_checking(config)
        self.is_enabled = self._strict_checking is not None
        self.known = KnownKeys()
        self._is_known_on_port = False
        if self.is_enabled:
            self._load_known_keys()

        self._shown_key: asyncssh.SSHKey | None = None
        self.has_changed = False
        self.error: str | None = None
        self.certificate_error: str | None = None
        # What StrictHostKeyChecking=no has allowed.
        self.warning: str | None = None

    @property
    def may_need_ssh_rsa(self) -> bool:
        """Whether an RSA key is known for the router, and it showed a key of an unknown type."""
        types = {key.get_algorithm() for key in self.known.trusted}
        if self._shown_key is None or "ssh-rsa" not in types:
            return False
        return self._shown_key.get_algorithm() not in types

    def for_asyncssh(self, host_key_algorithms: list[str]) -> tuple[list[asyncssh.SSHKey], ...] | None:
        """asyncssh's `known_hosts` option. It trusts no plain key, so that each comes to `accepts`."""
        if not self.is_enabled:
            return None
        # asyncssh would refuse a revoked plain key without saying where it is revoked.
        has_certificates = any("-cert-" in name for name in host_key_algorithms)
        revoked = list(self.known.revoked) if has_certificates else []
        return [], list(self.known.authorities), revoked

    def accepts(self, key: asyncssh.SSHKey) -> bool:
        """Whether to trust `key`. If not, `error` says why."""
        self._shown_key = key
        self.error = None
        if problem := self._check(key):
            self.error = f"{self._describe(key)} {problem}"
            if self.certificate_error:
                self.error += f". Its certificate was not accepted: {self.certificate_error}"
        return self.error is None

    def _check(self, key: asyncssh.SSHKey) -> str | None:
        """Return what is wrong with `key`, or accept it as StrictHostKeyChecking says."""
        if key in self.known.revoked:
            return f"is revoked in {self.known.revoked[key]}"
        min_bits = int(self._config.get("requiredrsasize") or 0)
        if key.get_algorithm() == "ssh-rsa" and getattr(key.pyca_key, "key_size", min_bits) < min_bits:
            return f"is shorter than RequiredRSASize, {min_bits} bits"
        if key in self.known.trusted:
            return None
        if self._is_known_on_port:
            if self._strict_checking != "false":
                return f"has changed: it is not the one in {next(iter(self.known.trusted.values()))}"
            self.has_changed = True
            self.warning = f"{self._describe(key)} has changed"
            return None
        if self._strict_checking not in ("false", "accept-new"):
            files = " or ".join(path for path in self._known_hosts.files if not path.endswith("known_hosts2"))
            return f"is not in {files}; check the fingerprint, then add it with ssh-keyscan"
        if self._strict_checking == "false":
            self.warning = f"{self._describe(key)} is unknown"
        self._known_hosts.add(self._name, key)
        return None

    def _describe(self, key: asyncssh.SSHKey) -> str:
        return f"the host key of {self._name} ({key.get_algorithm()} {key.get_fingerprint()})"

    def _load_known_keys(self) -> None:
        with_port = self._known_hosts.look_up(self._name)
        without_port = self._known_hosts.look_up(self.host)
        # As in ssh, the name alone counts only when nothing is known about the port.
        self.known = with_port if with_port.trusted or with_port.authorities else without_port
        # The key of the name alone may be the CLI's, so a different one has not "changed".
        self._is_known_on_port = bool(with_port.trusted)
        if self.known.authorities and self._config.is_set_by_user("casignaturealgorithms"):
            raise UnreachableError("ssh is set to use its own CASignatureAlgorithms, which is not supported")
        self.known.revoked = without_port.revoked | with_port.revoked | _revoked_host_keys(self._config)


def _strict_checking(config: SshConfig) -> str | None:
    """The value of StrictHostKeyChecking that applies, or None if host keys are not checked at all."""
    endpoint = config.endpoint
    if endpoint.check_host_key is False:
        return None
    # A known_hosts file that is named for the router outranks ssh's settings.
    if endpoint.check_host_key or endpoint.known_hosts:
        return "true"
    if config.get("nohostauthenticationforlocalhost") == "yes" and config.host in _LOCALHOST:
        return None
    return config.get("stricthostkeychecking")


def _revoked_host_keys(config: SshConfig) -> dict[asyncssh.SSHKey, str]:
    """The keys in RevokedHostKeys, each with its file."""
    revoked: dict[asyncssh.SSHKey, str] = {}
    for path in config.paths("revokedhostkeys"):
        try:
            content = Path(path).expanduser().read_bytes()
            if content.startswith(b"SSHKRL"):
                raise ValueError("it is a KRL, and we read only a list of keys")
            if content.strip():
                revoked |= dict.fromkeys(asyncssh.load_public_keys(path), path)
        except (OSError, ValueError) as error:
            raise UnreachableError(f"cannot use RevokedHostKeys {path}: {error}") from None
    return revoked
