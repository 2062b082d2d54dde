"""What the daemon and its callers tell each other, and the files that describe a lab."""

from __future__ import annotations

import json
import os
from dataclasses import asdict, dataclass
from pathlib import Path

import yaml

from .sites import FRR

HOST = "127.0.0.1"
USER = "lab"

CLIENT_KEY = "client_key"
CONTROL_SOCKET = "control.sock"
DAEMON_LOG = "daemon.log"
INVENTORY = "inventory.yml"
KNOWN_HOSTS = "known_hosts"
MANIFEST = "lab.json"
REDIRECT = "redirect.yml"


class LabError(Exception):
    """The lab could not do what it was asked."""


@dataclass(frozen=True)
class RouterInfo:
    name: str
    port: int
    profile: str
    router_id: str


@dataclass(frozen=True)
class Rpc:
    """One request, as a client sent it."""

    name: str
    xml: str
    session: int
    time: float
    # All that the router had sent to its clients by then.
    bytes_sent: int


@dataclass(frozen=True)
class Manifest:
    password: str
    routers: list[RouterInfo]

    @classmethod
    def read(cls, directory: Path) -> Manifest:
        try:
            fields = json.loads((directory / MANIFEST).read_text())
        except FileNotFoundError:
            raise LabError(f"no lab runs in {directory}") from None
        return cls(fields["password"], [RouterInfo(**router) for router in fields["routers"]])

    def write(self, directory: Path) -> None:
        hosts = {
            router.name: {
                "ansible_host": HOST,
                "ansible_port": router.port,
                "ansible_connection": "segment_routing.mpls.netconf",
                "ansible_user": USER,
                "ansible_password": self.password,
                "ansible_netconf_known_hosts": str(directory / KNOWN_HOSTS),
                **({"sr_mpls_dialect": FRR} if router.profile == FRR else {}),
            }
            for router in self.routers
        }
        write_private(directory / INVENTORY, yaml.safe_dump({"sr_mpls": {"hosts": hosts}}, sort_keys=False))
        write_private(directory / REDIRECT, yaml.safe_dump(self._redirect(directory), sort_keys=False))
        write_private(directory / MANIFEST, json.dumps(asdict(self)))

    def _redirect(self, directory: Path) -> dict[str, object]:
        """Extra variables outrank all others, so with these no inventory can reach its real routers."""
        return {
            "lab_ports": {router.name: router.port for router in self.routers},
            "ansible_connection": "segment_routing.mpls.netconf",
            "ansible_host": HOST,
            # Port 0 is refused, so a host that has no lab router connects to nothing.
            **dict.fromkeys(
                ("ansible_netconf_port", "ansible_port", "ansible_ssh_port"),
                "{{ lab_ports[inventory_hostname] | default(0) }}",
            ),
            **dict.fromkeys(("ansible_user", "ansible_ssh_user"), USER),
            "ansible_netconf_password": self.password,
            "ansible_netconf_known_hosts": str(directory / KNOWN_HOSTS),
            "ansible_netconf_proxy_command": "none",
            "ansible_netconf_ssh_config": False,
            # A blank value would leave these to ansible.cfg, where they could name another address.
            **{f"ansible_ssh_{kind}args": "-T" for kind in ("", "common_", "extra_")},
        }


def write_private(path: Path, text: str) -> None:
    path.unlink(missing_ok=True)
    with os.fdopen(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w") as file:
        file.write(text)
