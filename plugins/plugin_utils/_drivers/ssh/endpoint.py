"""Where a router is and how to log in to it."""

from __future__ import annotations

from dataclasses import dataclass, field

NETCONF_PORT = 830


@dataclass(frozen=True)
class Endpoint:
    """None leaves a setting to OpenSSH's configuration, or to its default."""

    host: str
    port: int | None = None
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

    @property
    def insists_on_host_key(self) -> bool | None:
        """Whoever names a known_hosts file for the router means it, whatever ssh does elsewhere."""
        return True if self.check_host_key is None and self.known_hosts else self.check_host_key
