"""Debian's sshd on loopback, in front of lab routers. nss_wrapper gives it an account of its own."""

import contextlib
import os
import shlex
import socket
import subprocess
import time
from pathlib import Path

import bcrypt

from tests.lab.netconfd import program


def keygen(*arguments):
    subprocess.run(["ssh-keygen", "-q", *map(str, arguments)], check=True, stdin=subprocess.DEVNULL)


def new_key(path, kind="ed25519", *options, passphrase=""):
    keygen("-t", kind, "-N", passphrase, "-a", "1", "-C", "", *options, "-f", path)
    return path


def public(key):
    return Path(f"{key}.pub").read_text().strip()


def relay(lab, name):
    """A command for sshd's netconf subsystem, which relays to one of the lab's routers."""
    options = ("-F", "none", "-i", lab.client_key, "-o", f"UserKnownHostsFile={lab.known_hosts}")
    target = ("-p", lab.routers[name].port, "-s", f"{lab.user}@127.0.0.1", "netconf")
    return shlex.join(map(str, ("ssh", *options, *target)))


@contextlib.contextmanager
def serve(folder, lab, subsystem, settings):
    """Run an sshd and yield its port. `settings` outrank the defaults here."""
    folder.mkdir()
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    (folder / "subsystem").write_text(f"{subsystem}\n")
    (folder / "sshd_config").write_text(
        f"{settings}\nListenAddress 127.0.0.1:{port}\nPidFile none\nUsePAM no\nStrictModes no\n"
        f"PermitRootLogin yes\nMaxStartups 100\nPermitOpen 127.0.0.1:*\nPermitListen none\n"
        f"Subsystem netconf /bin/sh {folder}/subsystem\n"
    )
    command = [program("sshd", "openssh-server"), "-D", "-e", "-f", folder / "sshd_config"]
    with (
        (folder / "log").open("w") as log,
        subprocess.Popen(command, env=_account_environment(folder, lab), stderr=log) as daemon,
    ):
        try:
            while "Server listening" not in (folder / "log").read_text():
                assert daemon.poll() is None, (folder / "log").read_text()
                time.sleep(0.01)
            yield port
        finally:
            daemon.terminate()


def _account_environment(folder, lab):
    hashed = bcrypt.hashpw(lab.password.encode(), bcrypt.gensalt(4)).decode()
    (folder / "passwd").write_text(
        f"{lab.user}:{hashed}:{os.getuid()}:{os.getgid()}::{folder}:/bin/sh\nsshd:x:65534:65534::/:/bin/false\n"
    )
    (folder / "group").write_text(f"lab:x:{os.getgid()}:\n")
    if os.getuid() == 0:
        # As root sshd needs this folder, which its own service would make.
        Path("/run/sshd").mkdir(mode=0o755, exist_ok=True)
    files = {f"NSS_WRAPPER_{name.upper()}": str(folder / name) for name in ("passwd", "group")}
    return {"LD_PRELOAD": "libnss_wrapper.so", **files}
