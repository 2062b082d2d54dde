"""Where a router is and how to log in to it."""

from __future__ import annotations

from dataclasses import dataclass, field

NETCONF_PORT = 830


@dataclass(frozen=True)
class Endpoint:
    """None leaves a setting to the ssh_config, or to its default."""

    host: str
    port: int | None = None
    user: str | None = None
    password: str | None = field(default=None, repr=False)
    key_files: tuple[str, ...] = ()
    key_passphrase: str | None = field(default=None, repr=False)
    look_for_keys: bool = True
    check_host_key: bool = True
    known_hosts: tuple[str, ...] = ()
    host_key_alias: str | None = None
    ssh_config: str | None = None
    # A proxy command may carry a password of its own.
    proxy_command: str | None = field(default=None, repr=False)
    proxy_jump: str | None = None
    connect_timeout: float = 30
    command_timeout: float = 30
