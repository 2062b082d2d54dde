"""One real FRR in a namespace, with its own vtysh."""

import asyncio
import shlex
import subprocess
from contextlib import ExitStack, contextmanager

from tests.lab.frr.namespace import Namespace, daemon_command
from tests.lab.netconfd import program

INTERFACES = (
    "ip link set lo up",
    *(f"ip address add {own} dev lo" for own in ("192.0.2.1/32", "192.0.2.2/32")),
    *(f"ip address add {own} dev lo" for own in ("2001:db8::1/128", "2001:db8::2/128")),
    "ip link add eth1 type veth peer name eth2",
    "ip address add 198.51.100.1/30 dev eth1",
    "ip address add 198.51.100.5/30 dev eth2",
    "ip link set eth1 up",
    "ip link set eth2 up",
)


class Vtysh:
    def __init__(self, home):
        self._home = home

    def run(self, *arguments, lines=""):
        command = [program("vtysh", "frr"), "--vty_socket", "frr", "--config_dir", ".", *arguments]
        return subprocess.run(
            command, cwd=self._home, input=lines, capture_output=True, text=True, timeout=30, check=False
        )

    def show(self, command):
        result = self.run("-c", command)
        assert result.returncode == 0, result
        return result.stdout

    def configure(self, daemon, lines):
        return self.run("-d", daemon, "-f", "/dev/stdin", lines=lines)


@contextmanager
def running_frr(home, startup):
    """`startup` has the configuration of each daemon beside zebra."""
    files = {"vtysh": "", "zebra": "ip router-id 192.0.2.1\n", **startup}
    for name, text in files.items():
        (home / f"{name}.conf").write_text(text)
    # The sockets' paths must be short, and FRR keeps more of its own in there.
    mounts = (
        f"cd {shlex.quote(str(home))}",
        "mkdir tmp frr",
        "mount -n --bind tmp /var/tmp",
        "mount -n --bind . /run",
    )
    daemons = (
        daemon_command(program(name, "frr"), f"--config_file /run/{name}.conf")
        for name in ("zebra", *startup)
    )
    with ExitStack() as stack:
        world = Namespace.world(home / "world.log")
        stack.callback(world.end)
        asyncio.run(world.run())
        network = Namespace.network(world, home / "network.log")
        stack.callback(network.end)
        asyncio.run(network.run(*INTERFACES))
        system = Namespace.system(network, home / "system.log")
        stack.callback(system.end)
        asyncio.run(system.run(*mounts, *daemons))
        yield Vtysh(home)
