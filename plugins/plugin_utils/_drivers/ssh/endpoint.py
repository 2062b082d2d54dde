"""Where a router is and how to log in to it."""

from __future__ import annotations

from dataclasses import dataclass, field

NETCONF_PORT = 830
SSH_PORT = 22


@dataclass(frozen=True)
class Endpoint:
    """A router's connection variables. None leaves a setting to OpenSSH."""

    host: str
    port: int | None = None
    # Where it is false, a port of None is the one that ssh would use.
    is_netconf: bool = True
    user: str | None = None
    password: str | None = field(default=None, repr=False)
    key_files: tuple[str, ...] = ()
    key_passphrase: str | None = field(default=None, repr=False)
    look_for_keys: bool = True
    check_host_key: bool | None = None
    known_hosts: tuple[str, ...] = ()
    # A file, or False for none at all.
    ssh_config: str | bool | None = None
    # These and a proxy command may carry a password of their own.
    ssh_arguments: tuple[str, ...] = field(default=(), repr=False)
    proxy_command: str | None = field(default=None, repr=False)
    ssh_program: str = "ssh"
    connect_timeout: float = 30
    command_timeout: float = 30
