"""Asks OpenSSH's client for its settings, with `ssh -G`."""

from __future__ import annotations

import functools
import os
import pwd
import re
import shutil
import subprocess
import threading
from collections.abc import Mapping
from pathlib import Path

from ..errors import UnreachableError

SYSTEM_CONFIG = "/etc/ssh/ssh_config"
_DEFAULTS_LOCK = threading.Lock()
_COMMENT = re.compile(r"(?m)^\s*#.*")
_DEPENDS_ON_HOST = re.compile(r"(?im)^\s*(?:match|hostname|canonicalize\w+|host(?![\s=]+\*\s*$))[\s=]|%")
_INCLUDE = re.compile(r"(?im)^\s*include[\s=]+(.+)$")

# By lower-case name. A setting such as IdentityFile has several values.
Settings = Mapping[str, list[str]]


def resolve(program: str, arguments: list[str], host: str, timeout: float) -> Settings:
    """The settings with which ssh would connect to `host`."""
    command = [program, "-G", "-T", *arguments, "--", host]
    try:
        result = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, timeout=timeout, check=False
        )
    except subprocess.TimeoutExpired:
        raise UnreachableError(f"{program} did not read its settings within {timeout:g} s") from None
    except OSError as error:
        raise UnreachableError(
            f"OpenSSH's {program} is needed to read its settings: {error.strerror}"
        ) from None
    if result.returncode:
        reason = " ".join(result.stderr.decode(errors="replace").split())[:500]
        raise UnreachableError(f"ssh does not accept its settings: {reason}")
    settings: dict[str, list[str]] = {}
    for line in os.fsdecode(result.stdout).splitlines():
        name, _space, value = line.partition(" ")
        settings.setdefault(name, []).append(value)
    return settings


def defaults(program: str, config_file: str) -> Settings:
    """The settings for a host that `config_file` does not name. ssh runs once for all routers."""
    with _DEFAULTS_LOCK:
        return _defaults(program, config_file)


@functools.cache
def _defaults(program: str, config_file: str) -> Settings:
    if not is_installed(program) or account_home() is None:
        return {}
    arguments = ["-F", config_file if Path(config_file).exists() else os.devnull]
    return resolve(program, arguments, "router.invalid", timeout=30)


@functools.cache
def system_config_is_same_for_all_hosts() -> bool:
    path = Path(SYSTEM_CONFIG)
    if not os.access(path, os.R_OK):
        return True
    text = _COMMENT.sub("", path.read_text(errors="replace"))
    for word in " ".join(_INCLUDE.findall(text)).split():
        pattern = path.parent / word
        if any(pattern.parent.glob(pattern.name)):
            return False
    return not _DEPENDS_ON_HOST.search(text)


@functools.cache
def is_installed(program: str) -> bool:
    return shutil.which(program) is not None


def account_home() -> Path | None:
    """The home that ssh uses, whatever HOME says. None for a uid with no passwd entry: ssh will not start."""
    try:
        return Path(pwd.getpwuid(os.getuid()).pw_dir)
    except KeyError:
        return None
