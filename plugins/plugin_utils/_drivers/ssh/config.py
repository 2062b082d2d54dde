"""A router's SSH settings: Ansible's variables first, and then what OpenSSH resolves."""

from __future__ import annotations

import codecs
import contextlib
import functools
import getpass
import hashlib
import os
import re
import socket
import tempfile
from collections.abc import Mapping
from pathlib import Path

from ..._model.text import decode
from ..errors import UnreachableError
from . import openssh
from .endpoint import NETCONF_PORT, SSH_PORT, Endpoint
from .openssh import SYSTEM_CONFIG

TOKEN = re.compile(r"%[%A-Za-z]")
_BYTE_ORDER_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
# To ignore these would change the route, or which host keys are trusted. Each has its harmless values.
_UNSUPPORTED_FOR_ROUTE = {"BindInterface": ("",), "ProxyUseFdpass": ("", "no")}
_UNSUPPORTED_FOR_HOST_KEYS = {"KnownHostsCommand": ("", "none"), "VerifyHostKeyDNS": ("", "false", "ask")}
# Lists that nobody would set.
_PROBE_ALGORITHMS = {
    "kexalgorithms": "diffie-hellman-group16-sha512,curve25519-sha256,ecdh-sha2-nistp521",
    "ciphers": "aes192-ctr,aes256-gcm@openssh.com,aes128-ctr",
    "hostkeyalgorithms": "ecdsa-sha2-nistp384,rsa-sha2-256,ecdsa-sha2-nistp256",
}


class SshConfig:
    """One router's settings. Close it only after the login, as a jump host's ssh may read its files."""

    def __init__(self, endpoint: Endpoint) -> None:
        self.endpoint = endpoint
        self._given_port = endpoint.port or (NETCONF_PORT if endpoint.is_netconf else None)
        self._temporary_files = contextlib.ExitStack()
        file_argument = _file_argument(endpoint)
        # None leaves ssh to find its files.
        self._file = file_argument or self._choose_file()
        # ansible_netconf_ssh_config=false applies to the router only.
        self.file_for_jump_hosts = file_argument if self._file == os.devnull else self._file
        self._settings = self._resolve()
        self.port = self._given_port or int(self.get("port") or SSH_PORT)
        self.host = self.get("hostname") or endpoint.host
        self._local_user = _local_user()
        self.user = endpoint.user or self.get("user") or self._local_user
        self._refuse_unsupported(_UNSUPPORTED_FOR_ROUTE)
        if endpoint.check_host_key is not False:
            self._refuse_unsupported(_UNSUPPORTED_FOR_HOST_KEYS)

    def get(self, name: str) -> str:
        """The first value of a setting, or an empty string."""
        return self._settings.get(name, [""])[0]

    def paths(self, name: str) -> list[str]:
        """The files that a setting such as IdentityFile names. `ssh -G` does not expand their tokens."""
        return [self._expand_path(path) for path in self._settings.get(name, ()) if path != "none"]

    def is_set_by_user(self, name: str) -> bool:
        """Whether a setting differs both from ssh's default and from the system's for all hosts."""
        return name in self._settings and all(
            self._settings[name] != openssh.defaults(self.endpoint.ssh_program, file).get(name)
            for file in (SYSTEM_CONFIG, os.devnull)
        )

    @functools.cached_property
    def restricted_algorithm_lists(self) -> set[str]:
        """The algorithm lists that the user has set, even to no effect, as with `Ciphers -*-cbc`.

        ssh takes the first value that it reads. So a probe, read last, shows only where the user set none.
        """
        user_file = self._user_file()
        if not user_file and not self.endpoint.ssh_arguments:
            return set()
        lines = [f'Include "{Path(user_file).absolute()}"'] if user_file else []
        lines.append("Match final all")
        lines += [f"{name} {probe}" for name, probe in _PROBE_ALGORITHMS.items()]
        settings = self._ask_ssh(self._temporary_file("\n".join(lines) + "\n"))
        return {name for name, probe in _PROBE_ALGORITHMS.items() if settings.get(name) != [probe]}

    @property
    def tokens(self) -> dict[str, str]:
        """The tokens of ssh_config(5) that both paths and proxy commands take."""
        return {
            "%%": "%",
            "%h": self.host,
            "%k": self.get("hostkeyalias") or self.endpoint.host,
            "%n": self.endpoint.host,
            "%p": str(self.port),
            "%r": self.user,
        }

    def close(self) -> None:
        self._temporary_files.close()

    def _choose_file(self) -> str | None:
        if self.endpoint.ssh_config is False:
            return os.devnull
        if isinstance(self.endpoint.ssh_config, str):
            return self._without_byte_order_mark(Path(self.endpoint.ssh_config).expanduser())
        in_home = Path("~/.ssh/config").expanduser()
        if not in_home.exists():
            return SYSTEM_CONFIG if Path(SYSTEM_CONFIG).exists() else os.devnull
        file = self._without_byte_order_mark(in_home)
        # With -F, ssh would skip the system's file.
        return None if file == _account_config() else file

    def _without_byte_order_mark(self, path: Path) -> str:
        """The file, or a UTF-8 copy of it: ssh cannot read what Windows editors save."""
        try:
            content = path.read_bytes()
        except OSError as error:
            raise UnreachableError(f"cannot read the ssh_config {path}: {error.strerror}") from None
        if content.startswith(_BYTE_ORDER_MARKS):
            return self._temporary_file(decode(content, str(path), errors="replace"))
        return str(path)

    def _temporary_file(self, text: str) -> str:
        file = self._temporary_files.enter_context(tempfile.NamedTemporaryFile("w", encoding="utf-8"))  # noqa: SIM115
        file.write(text)
        file.flush()
        return file.name

    def _user_file(self) -> str | None:
        file = self._file or _account_config()
        return None if file in (SYSTEM_CONFIG, os.devnull, "none") else file

    def _resolve(self) -> openssh.Settings:
        """Run ssh for this router only if its settings can differ from those of the others."""
        endpoint = self.endpoint
        can_start = openssh.account_home() is not None
        if not endpoint.ssh_arguments:
            if self._file == os.devnull:
                return {}
            if self._file == SYSTEM_CONFIG and openssh.system_config_is_same_for_all_hosts():
                return {**openssh.defaults(endpoint.ssh_program, SYSTEM_CONFIG), "hostname": [endpoint.host]}
            if self._file == SYSTEM_CONFIG and not can_start:
                return {}
            if not endpoint.ssh_config and not openssh.is_installed(endpoint.ssh_program):
                return {}
        if not can_start:
            source = "Ansible's ssh arguments" if endpoint.ssh_arguments else self._user_file()
            raise UnreachableError(
                f"ssh must read {source}, and does not start while uid {os.getuid()} has no passwd entry; "
                "give the uid one, or do without those settings"
            )
        return self._ask_ssh(self._file)

    def _ask_ssh(self, file: str | None) -> openssh.Settings:
        endpoint = self.endpoint
        # The first value of a setting wins, but the last -F. A Port in ssh's settings is the CLI's.
        arguments = ["-p", str(self._given_port)] if self._given_port else []
        if endpoint.user:
            arguments += ["-l", endpoint.user]
        arguments += endpoint.ssh_arguments
        if file:
            arguments += ["-F", file]
        return openssh.resolve(endpoint.ssh_program, arguments, endpoint.host, endpoint.connect_timeout)

    def _refuse_unsupported(self, harmless_values: Mapping[str, tuple[str, ...]]) -> None:
        for name, harmless in harmless_values.items():
            value = self.get(name.lower())
            if value not in harmless:
                raise UnreachableError(f"ssh is set to use {name} {value}, which is not supported")

    def _expand_path(self, path: str) -> str:
        local_host = socket.gethostname()
        connection = f"{local_host}{self.host}{self.port}{self.user}"
        tokens = self.tokens | {
            "%C": hashlib.sha1(connection.encode(), usedforsecurity=False).hexdigest(),
            "%d": str(Path.home()),
            "%i": str(os.getuid()),
            "%L": local_host.split(".")[0],
            "%l": local_host,
            "%u": self._local_user,
        }
        return os.path.expandvars(TOKEN.sub(lambda token: tokens.get(token.group(), token.group()), path))


def _file_argument(endpoint: Endpoint) -> str | None:
    """The file of the last -F in Ansible's ssh arguments. ansible_netconf_ssh_config outranks it."""
    file = None
    if endpoint.ssh_config is None:
        words = iter(endpoint.ssh_arguments)
        for word in words:
            if word.startswith("-F"):
                file = word.removeprefix("-F") or next(words, None)
    return file


def _account_config() -> str | None:
    """The user's file that ssh reads when it is given none."""
    home = openssh.account_home()
    return str(home / ".ssh" / "config") if home else None


def _local_user() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        # A container may run under a uid that has no name, and asyncssh needs one.
        os.environ["LOGNAME"] = str(os.getuid())
        return os.environ["LOGNAME"]
