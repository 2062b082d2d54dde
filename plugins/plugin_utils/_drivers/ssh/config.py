"""A router's SSH settings, as OpenSSH itself resolves them with `ssh -G`."""

from __future__ import annotations

import codecs
import contextlib
import functools
import getpass
import hashlib
import os
import pwd
import re
import shlex
import shutil
import socket
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Mapping
from pathlib import Path

from ..._model.text import decode
from ..errors import UnreachableError
from .endpoint import NETCONF_PORT, Endpoint

_MACHINE_CONFIG = "/etc/ssh/ssh_config"
_OWN_KNOWN_HOSTS = "~/.ssh/known_hosts"
_ANY_HOST = "router.invalid"
_ASKING = threading.Lock()
_PLAIN_WORD = re.compile(r"[\w.:@%+][\w.:@%+-]*")
_FOR_SOME_HOSTS = re.compile(r"(?im)^\s*(?:match|hostname|canonicalize\w+|host(?![\s=]+\*\s*$))[\s=]|%")
_INCLUDE = re.compile(r"(?im)^\s*include[\s=]+(.+)$")
_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
# They would change the route or the trust. Each is with the values that do neither.
_NOT_HONOURED = {
    "BindInterface": ("",),
    "KnownHostsCommand": ("", "none"),
    "ProxyUseFdpass": ("", "no"),
    "VerifyHostKeyDNS": ("", "false", "ask"),
}
_OF_TRUST_ONLY = ("KnownHostsCommand", "VerifyHostKeyDNS")
# Lists that nobody would set, to see whether an earlier setting outranks them.
_PROBES = {
    "kexalgorithms": "diffie-hellman-group16-sha512,curve25519-sha256,ecdh-sha2-nistp521",
    "ciphers": "aes192-ctr,aes256-gcm@openssh.com,aes128-ctr",
    "hostkeyalgorithms": "ecdsa-sha2-nistp384,rsa-sha2-256,ecdsa-sha2-nistp256",
}

Values = Mapping[str, list[str]]


class SshConfig:
    """Close it only once a jump host's ssh has read the file too."""

    def __init__(self, endpoint: Endpoint) -> None:
        self.endpoint = endpoint
        self.port = endpoint.port or NETCONF_PORT
        self._files = contextlib.ExitStack()
        self._file = self._chosen_file()
        self._values = self._resolved()
        self.host = self.get("hostname") or endpoint.host
        local_user = _local_user()
        self.user = endpoint.user or self.get("user") or local_user
        for name, harmless in _NOT_HONOURED.items():
            is_moot = name in _OF_TRUST_ONLY and endpoint.check_host_key is False
            if (value := self.get(name.lower())) not in harmless and not is_moot:
                raise UnreachableError(f"ssh is set to use {name} {value}, which we cannot honour")

    def get(self, name: str) -> str:
        return self._values.get(name, [""])[0]

    def allows(self, name: str) -> bool:
        return self.get(name) not in ("no", "false")

    def is_users_own(self, name: str) -> bool:
        """Whether it differs from what this machine's ssh does for any host, with or without its own file."""
        return name in self._values and all(
            self._values[name] != machine_settings(self.endpoint.ssh_program, path).get(name)
            for path in (_MACHINE_CONFIG, os.devnull)
        )

    @functools.cached_property
    def restricted(self) -> set[str]:
        """The lists of algorithms that the user has set, if only by taking away one that is off anyway."""
        own = self._own_file()
        if not own and not self.endpoint.ssh_arguments:
            return set()
        with tempfile.NamedTemporaryFile("w", encoding="utf-8") as probe:
            probe.write(f'Include "{Path(own).absolute()}"\n' if own else "")
            probe.write("Match final all\n" + "".join(f"{name} {names}\n" for name, names in _PROBES.items()))
            probe.flush()
            found = self._ask(["-F", probe.name])
        return {name for name, names in _PROBES.items() if found.get(name) != [names]}

    def paths(self, name: str) -> list[str]:
        """Of a setting that is given once for each file."""
        return [
            os.path.expandvars(self._expand(path)) for path in self._values.get(name, ()) if path != "none"
        ]

    @property
    def known_hosts(self) -> tuple[str, ...]:
        if self.endpoint.known_hosts:
            return self.endpoint.known_hosts
        # ssh takes the home from the account, and Ansible from HOME.
        own = (
            self.get("userknownhostsfile")
            if self.is_users_own("userknownhostsfile")
            else _default_known_hosts(self)
        )
        if self.endpoint.check_host_key and own in (os.devnull, "none"):
            own = _OWN_KNOWN_HOSTS
        shared = self.get("globalknownhostsfile") or "/etc/ssh/ssh_known_hosts"
        return tuple(path for path in (*_split_paths(own), *_split_paths(shared)) if path != "none")

    @property
    def proxy_command(self) -> str | None:
        command = self.endpoint.proxy_command or self.get("proxycommand")
        if not command and (jump := self.get("proxyjump")):
            command = self._jump_command(jump)
        return None if command.lower() in ("", "none") else self._expand(command, for_shell=True)

    def close(self) -> None:
        self._files.close()

    def _chosen_file(self) -> str | None:
        """None where ssh finds it by itself."""
        given, own = self.endpoint.ssh_config, Path("~/.ssh/config").expanduser()
        if given is False:
            return os.devnull
        if isinstance(given, str):
            return self._readable(Path(given).expanduser())
        if own.exists():
            return (
                None
                if own == _account_home() / ".ssh" / "config" and not _has_mark(own)
                else self._readable(own)
            )
        return _MACHINE_CONFIG if Path(_MACHINE_CONFIG).exists() else os.devnull

    def _readable(self, path: Path) -> str:
        """ssh cannot read what Windows' editors save."""
        try:
            if not _has_mark(path):
                return str(path)
        except OSError as error:
            raise UnreachableError(f"cannot read the ssh_config {path}: {error.strerror}") from None
        copy = self._files.enter_context(tempfile.NamedTemporaryFile("w", encoding="utf-8"))  # noqa: SIM115
        copy.write(decode(path.read_bytes(), str(path), errors="replace"))
        copy.flush()
        return copy.name

    def _resolved(self) -> Values:
        endpoint = self.endpoint
        if not endpoint.ssh_arguments:
            if self._file == os.devnull:
                return {}
            if self._file == _MACHINE_CONFIG and _is_same_for_all_hosts():
                return {**machine_settings(endpoint.ssh_program), "hostname": [endpoint.host]}
            if not endpoint.ssh_config and not _is_installed(endpoint.ssh_program):
                return {}
            if self._file == _MACHINE_CONFIG and not _has_account():
                return {}
        if not _has_account():
            own = self._own_file() if not endpoint.ssh_arguments else "Ansible's ssh arguments"
            raise UnreachableError(
                f"ssh must read {own}, and does not start while uid {os.getuid()} has no passwd entry; "
                "give the uid one, or do without those settings"
            )
        return self._ask(["-F", self._file] if self._file and not self._file_in_arguments() else [])

    def _ask(self, file_option: list[str]) -> Values:
        endpoint = self.endpoint
        # The first value wins, but the last -F. A Port in the settings is the CLI's, and never NETCONF's.
        ours = ["-p", str(self.port), *(["-l", endpoint.user] if endpoint.user else [])]
        words = [*ours, *endpoint.ssh_arguments, *file_option]
        return _ask_ssh(endpoint.ssh_program, words, endpoint.host, endpoint.connect_timeout)

    def _file_in_arguments(self) -> str | None:
        """It counts unless the router's own variable names one."""
        words = self.endpoint.ssh_arguments
        pairs = zip(words, (*words[1:], ""), strict=False)
        named = [word[2:] or after for word, after in pairs if word.startswith("-F")]
        return named[-1] if named and self.endpoint.ssh_config is None else None

    def _own_file(self) -> str | None:
        path = self._file_in_arguments() or self._file or str(_account_home() / ".ssh" / "config")
        return None if path in (_MACHINE_CONFIG, os.devnull, "none") else path

    def _jump_command(self, jump: str) -> str:
        """What OpenSSH itself runs for ProxyJump."""
        *earlier, last = jump.split(",")
        file = self._file_in_arguments() or (self._file if self._file != os.devnull else None)
        words = [self.endpoint.ssh_program, "-o", "BatchMode=yes", *(["-F", file] if file else [])]
        words += ["-J", ",".join(earlier)] if earlier else []
        destination = f"ssh://{last}" if re.search(r"\]$|:\d+$", last) else last
        return f"{shlex.join(words).replace('%', '%%')} -W '[%h]:%p' -- {shlex.quote(destination)}"

    def _expand(self, text: str, *, for_shell: bool = False) -> str:
        local = socket.gethostname()
        tokens = {"%": "%", "n": self.endpoint.host, "h": self.host, "p": str(self.port), "r": self.user}
        if not for_shell:
            tokens |= {"d": str(Path.home()), "u": _local_user(), "i": str(os.getuid()), "l": local}
            tokens["L"], identity = local.partition(".")[0], "".join(tokens[name] for name in "lhpr")
            tokens["C"] = hashlib.sha1(identity.encode(), usedforsecurity=False).hexdigest()
        tokens["k"] = self.get("hostkeyalias") or self.endpoint.host

        def value(token: re.Match[str]) -> str:
            found = tokens.get(token[1], token[0])
            # The token may stand inside any kind of quotes, so no quoting would be safe.
            if for_shell and not _PLAIN_WORD.fullmatch(found):
                raise UnreachableError(f"{found!r} cannot be passed to a proxy command as %{token[1]}")
            return found

        return re.sub(r"%([%A-Za-z])", value, text)


def machine_settings(program: str = "ssh", path: str = _MACHINE_CONFIG) -> Values:
    # Or each thread of a fleet would ask.
    with _ASKING:
        return _machine_settings(program, path)


@functools.cache
def _machine_settings(program: str, path: str) -> Values:
    path = path if Path(path).exists() else os.devnull
    return _ask_ssh(program, ["-F", path], _ANY_HOST, 30) if _is_installed(program) and _has_account() else {}


def _ask_ssh(program: str, words: list[str], host: str, timeout: float) -> Values:
    command = [program, "-G", "-T", *words, "--", host]
    try:
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, timeout=timeout, check=False
        )
    except subprocess.TimeoutExpired:
        raise UnreachableError(f"{program} did not read its settings within {timeout:g} s") from None
    except OSError as error:
        raise UnreachableError(
            f"OpenSSH's {program} is needed to read its settings: {error.strerror}"
        ) from None
    if done.returncode:
        reason = " ".join(done.stderr.decode(errors="replace").split())[:500]
        raise UnreachableError(f"ssh does not accept its settings: {reason}")
    values: dict[str, list[str]] = {}
    for line in os.fsdecode(done.stdout).splitlines():
        name, _space, value = line.partition(" ")
        values.setdefault(name, []).append(value)
    return values


@functools.cache
def _is_same_for_all_hosts(path: Path = Path(_MACHINE_CONFIG)) -> bool:
    """Then one answer serves all routers, which saves a process for each."""
    text = re.sub(r"(?m)^\s*#.*", "", path.read_text(errors="replace")) if os.access(path, os.R_OK) else ""
    patterns = (
        Path(_MACHINE_CONFIG).parent / word for line in _INCLUDE.findall(text) for word in line.split()
    )
    included = (file for pattern in patterns for file in pattern.parent.glob(pattern.name))
    return not _FOR_SOME_HOSTS.search(text) and not any(included)


@functools.cache
def _is_installed(program: str) -> bool:
    return shutil.which(program) is not None


def _split_paths(text: str) -> Iterator[str]:
    """ssh prints them without quotes, so a space may part two or be part of one."""
    for path in re.split(r" (?=[/~]|none)", text):
        is_several = not Path(path).exists() and any(Path(word).is_file() for word in path.split())
        yield from path.split() if is_several else [path]


def _default_known_hosts(config: SshConfig) -> str:
    return config.get("userknownhostsfile").replace(f"{_account_home()}/", "~/") or _OWN_KNOWN_HOSTS


def _has_mark(path: Path) -> bool:
    return path.read_bytes().startswith(_MARKS)


def _has_account() -> bool:
    """A container may run under a uid that has no passwd entry. OpenSSH then refuses to start."""
    try:
        pwd.getpwuid(os.getuid())
    except KeyError:
        return False
    return True


def _account_home() -> Path:
    return Path(pwd.getpwuid(os.getuid()).pw_dir if _has_account() else "/nonexistent")


def _local_user() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        # A container may run under an id that has no name, and asyncssh insists on one.
        os.environ["LOGNAME"] = str(os.getuid())
        return os.environ["LOGNAME"]
