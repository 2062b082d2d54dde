"""A router of the profile `frr`: a Linux host with FRR and OpenSSH, and nothing of the lab's in between."""

from __future__ import annotations

import asyncio
import os
import shlex
import shutil
import socket
import subprocess
from pathlib import Path

import asyncssh
import bcrypt

from ..faults import Fault
from ..manifest import USER, LabError, write_private
from ..netconfd import program
from ..proxy.port import Port
from . import configuration, release_10
from .namespace import PATH, Namespace, daemon_command
from .node import Node

_IS_ROOT = os.geteuid() == 0
# An sshd that takes itself for root changes accounts, which a namespace with one user cannot do.
_ACCOUNT = 0 if _IS_ROOT else 1000
_AS_ACCOUNT = () if _IS_ROOT else ("unshare", "--user", f"--map-user={_ACCOUNT}", f"--map-group={_ACCOUNT}")
_SSHD_CONFIG = """\
HostKey /run/host_key
AuthorizedKeysFile /run/authorized_keys
PermitRootLogin yes
StrictModes no
UsePAM no
DisableForwarding yes
Subsystem sftp internal-sftp
"""
# In this order, as the lab's folder may itself lie in one of the last three.
_MOUNTS = (
    ("etc", "/etc/frr"),
    ("run/passwd", "/etc/passwd"),
    ("run/group", "/etc/group"),
    ("run", "/run"),
    ("var_tmp", "/var/tmp"),
    ("tmp", "/tmp"),
)


class FrrHost(Port):
    def __init__(self, node: Node, password: str, client_key: str, round_trip: float) -> None:
        if node.site.runs_frr_10 and (reason := release_10.why_missing()):
            raise LabError(reason)
        super().__init__(round_trip)
        self.host_key = asyncssh.generate_private_key("ssh-ed25519")
        self._node = node
        self._sshd = program("sshd", "openssh-server")
        self._password_hash = bcrypt.hashpw(password.encode(), bcrypt.gensalt(4)).decode()
        self._client_key = client_key
        # What a power cut ends: the processes and the mounts. The links belong to the node.
        self._system: Namespace | None = None

    @property
    def entrance(self) -> list[str]:
        """The words that run a command as a login would."""
        if self._system is None:
            raise LabError(f"{self._node.name} is down")
        return [*self._system.entrance, *_AS_ACCOUNT]

    def install_factory_configuration(self) -> None:
        folder = self._node.home / "etc"
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        (folder / "vtysh.conf").write_text("service integrated-vtysh-config\n")
        (folder / "frr.conf").write_text(self._node.startup())

    async def restart(self) -> None:
        self.kill()
        self._write_files()
        home = self._node.home
        self._system = Namespace.system(self._node.namespace, home / "boot.log")
        await self._system.run(
            f"cd {shlex.quote(str(home.resolve()))}",
            f"hostname {self._node.hostname}",
            # Some containers forbid a second /proc. Only the list of processes is then the machine's.
            "mount -n -t proc proc /proc || true",
            *(release_10.mount_commands() if self._node.site.runs_frr_10 else ()),
            *(f"mount -n --no-canonicalize --bind {own} {path}" for own, path in _MOUNTS),
            # Newer releases keep state in /var/lib/frr, and configure zebra through mgmtd.
            "[ ! -x /usr/lib/frr/mgmtd ] || mount -n --bind /run/lib /var/lib",
            f"[ ! -x /usr/lib/frr/mgmtd ] || {daemon_command('/usr/lib/frr/mgmtd')}",
            *(daemon_command(program(name, "frr")) for name in configuration.daemons(self._node.site)),
            # As on a real host, a line that is refused does not stop the boot.
            "vtysh --boot >&2 </dev/null || true",
        )
        self.set_open(True)

    def kill(self) -> None:
        self.set_open(False)
        if self._system:
            self._system.end()
            self._system = None

    async def inject(self, fault: Fault) -> None:
        if fault.action == "isolate":
            await self._node.set_links(up=False)
        elif fault.action == "refuse":
            self.set_open(False)
        else:
            raise LabError(f"{self._node.name} runs FRR, whose only faults are isolate and refuse")

    async def clear_faults(self) -> None:
        await self._node.set_links(up=True)
        self.set_open(self._system is not None)

    async def _serve(self, peer: socket.socket) -> None:
        with peer:
            if self._system is None:
                return
            peer.setblocking(True)
            sshd = await asyncio.create_subprocess_exec(
                *(*self.entrance, self._sshd, "-i", "-f", "/run/sshd_config", "-E", "/run/sshd.log"),
                env={"PATH": PATH},
                stdin=peer.fileno(),
                stdout=peer.fileno(),
                stderr=subprocess.DEVNULL,
            )
        await sshd.wait()

    def _write_files(self) -> None:
        home = self._node.home
        for name in ("run", "tmp", "var_tmp"):
            shutil.rmtree(home / name, ignore_errors=True)
            Path(home, name).mkdir(mode=0o755)
        for name in ("frr", "home", "lib", "lib/frr", "lock", "sshd"):
            Path(home, "run", name).mkdir(mode=0o755)
        ids = f"{_ACCOUNT}:{_ACCOUNT}"
        files = {
            # vtysh gives what it saves to frr, so that is the login under another name.
            "passwd": "root:x:0:0::/run/home:/bin/sh\n"
            f"{USER}:{self._password_hash}:{ids}::/run/home:/bin/sh\n"
            f"frr:x:{ids}::/:/bin/false\nsshd:x:65534:65534::/:/bin/false\n",
            "group": f"root:x:0:\nfrr:x:{_ACCOUNT}:\nfrrvty:x:{_ACCOUNT}:\n",
            "host_key": self.host_key.export_private_key().decode(),
            "authorized_keys": self._client_key,
            "sshd_config": _SSHD_CONFIG,
        }
        for name, text in files.items():
            write_private(home / "run" / name, text)
