"""Which host keys are trusted for a router. asyncssh matches each line of known_hosts."""

from __future__ import annotations

import base64
import contextlib
import functools
import hmac
import re
import secrets
from pathlib import Path

from ..._model.text import decode
from ..errors import UnreachableError
from .config import SshConfig

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import asyncssh

_LINE = re.compile(r"\s*(@\S+\s+)?([^\s#]\S*)(\s+\S+\s+\S+)")
_LOCALHOST = ("localhost", "127.0.0.1", "::1")


class HostKeys:
    def __init__(self, config: SshConfig) -> None:
        self._config = config
        self._files = config.known_hosts
        self.principal = (config.get("hostkeyalias") or config.host).lower()
        is_plain = config.port == 22 or bool(config.get("hostkeyalias"))
        self._name = self.principal if is_plain else f"[{self.principal}]:{config.port}"
        is_exempt = config.get("nohostauthenticationforlocalhost") == "yes" and config.host in _LOCALHOST
        wanted = config.endpoint.insists_on_host_key
        self.is_checked = bool(wanted) or (wanted is None and not is_exempt)
        self._strictness = "true" if wanted else config.get("stricthostkeychecking")
        with_port, without_port = (self._known(name) for name in (self._name, self.principal))
        # Like OpenSSH, fall back to the bare name only when nothing is known about the port.
        self.trusted, self.authorities, _revoked = with_port if any(with_port[:2]) else without_port
        # That may be the CLI's key, so another one here is no change.
        self._is_known = bool(with_port[0])
        if self.authorities and config.is_users_own("casignaturealgorithms"):
            raise UnreachableError("ssh is set to use its own CASignatureAlgorithms, which we cannot honour")
        self.revoked = {**without_port[2], **with_port[2], **self._revoked_elsewhere()}
        self.refusal: str | None = None
        self.has_changed = False
        # What StrictHostKeyChecking=no has let pass.
        self.leniency: str | None = None
        # Why its certificate did not count.
        self.doubt: str | None = None
        self._offered: asyncssh.SSHKey | None = None

    @property
    def may_be_an_older_key(self) -> bool:
        """The router showed another kind of key than the RSA one that is known."""
        kinds = {key.get_algorithm() for key in self.trusted}
        return "ssh-rsa" in kinds and self._offered is not None and self._offered.get_algorithm() not in kinds

    def accepts(self, key: asyncssh.SSHKey) -> bool:
        """Otherwise `refusal` says why not."""
        offered = f"the host key of {self._name} ({key.get_algorithm()} {key.get_fingerprint()})"
        least_bits = int(self._config.get("requiredrsasize") or 0)
        self.refusal, self._offered = None, key
        if key in self.revoked:
            self.refusal = f"{offered} is revoked in {self.revoked[key]}"
        elif key.get_algorithm() == "ssh-rsa" and getattr(key.pyca_key, "key_size", least_bits) < least_bits:
            self.refusal = f"{offered} is shorter than RequiredRSASize, {least_bits} bits"
        elif key in self.trusted:
            pass
        elif self._is_known and self._strictness == "false":
            self.has_changed = True
            self.leniency = f"{offered} has changed"
        elif self._is_known:
            self.refusal = f"{offered} has changed: it is not the one in {next(iter(self.trusted.values()))}"
        elif self._strictness in ("false", "accept-new"):
            self.leniency = f"{offered} is unknown" if self._strictness == "false" else None
            self._remember(key)
        else:
            files = " or ".join(path for path in self._files if not path.endswith("known_hosts2"))
            self.refusal = f"{offered} is not in {files}; check the fingerprint, then add it with ssh-keyscan"
        if self.refusal and self.doubt:
            self.refusal += f". Its certificate does not count: {self.doubt}"
        return self.refusal is None

    def _known(self, name: str) -> list[dict[asyncssh.SSHKey, str]]:
        """The trusted, the signing and the revoked keys, each with its place."""
        found: list[dict[asyncssh.SSHKey, str]] = [{}, {}, {}]
        for path in self._files if self.is_checked else ():
            by_name = _index_known_hosts(path, is_needed=path in self._config.endpoint.known_hosts)
            for number, line in sorted([*by_name.get(name, ()), *by_name.get("", ())]):
                for keys, matching in zip(found, _parsed(line).match(name, "", None), strict=False):
                    keys.update((key, f"{path} line {number}") for key in matching if key not in keys)  # type: ignore[misc]
        return found

    def _revoked_elsewhere(self) -> dict[asyncssh.SSHKey, str]:
        found: dict[asyncssh.SSHKey, str] = {}
        for path in self._config.paths("revokedhostkeys") if self.is_checked else ():
            try:
                listed = Path(path).expanduser().read_bytes()
                if listed.startswith(b"SSHKRL"):
                    raise ValueError("it is a KRL, and we read only a list of keys")
                found |= dict.fromkeys(asyncssh.load_public_keys(path) if listed.strip() else (), path)
            except (OSError, ValueError) as error:
                raise UnreachableError(f"cannot honour RevokedHostKeys {path}: {error}") from None
        return found

    def _remember(self, key: asyncssh.SSHKey) -> None:
        name = self._name
        if self._config.get("hashknownhosts") == "yes":
            salt = secrets.token_bytes(20)
            parts = (salt, hmac.digest(salt, name.encode(), "sha1"))
            name = "|1|" + "|".join(base64.b64encode(part).decode() for part in parts)
        # ssh too goes on where it cannot note the key.
        with contextlib.suppress(OSError, IndexError):
            path = Path(self._files[0]).expanduser()
            path.parent.mkdir(mode=0o700, exist_ok=True)
            is_cut = path.is_file() and path.read_bytes()[-1:] not in (b"", b"\n")
            with path.open("ab") as file:
                file.write(b"\n" * is_cut + name.encode() + b" " + key.export_public_key())


def _index_known_hosts(path: str, *, is_needed: bool = False) -> dict[str, list[tuple[int, str]]]:
    try:
        return _index(path, Path(path).expanduser().read_bytes())
    except OSError as error:
        if isinstance(error, FileNotFoundError) or not is_needed:
            return {}
        raise UnreachableError(f"cannot read the known_hosts file {path}: {error.strerror}") from None


@functools.lru_cache(maxsize=8)
def _index(path: str, content: bytes) -> dict[str, list[tuple[int, str]]]:
    """Numbered lines by plain name, so that a domain's look-ups stay linear. Patterns are under ""."""
    by_name: dict[str, list[tuple[int, str]]] = {}
    for number, row in enumerate(decode(content, path, errors="replace").splitlines(), 1):
        if fields := _LINE.match(row):
            hosts = fields[2] if fields[2].startswith("|") else fields[2].lower()
            for name in [""] if re.search(r"[|*?!]", hosts) else hosts.split(","):
                by_name.setdefault(name, []).append(
                    (number, f"{(fields[1] or '').lower()}{hosts}{fields[3]}")
                )
    return by_name


@functools.cache
def _parsed(line: str) -> asyncssh.SSHKnownHosts:
    """Line by line, as one that is broken must not spoil the file."""
    try:
        return asyncssh.import_known_hosts(line)
    except ValueError:
        return asyncssh.import_known_hosts("")
