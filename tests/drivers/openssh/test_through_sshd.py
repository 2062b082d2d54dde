"""All the connection tests, with sshd in place of the lab's SSH server."""

import contextlib
import dataclasses
import subprocess

import pytest
import yaml

from tests.drivers.ssh import test_connection
from tests.support.runs import write_yaml

from . import sshd

pytestmark = pytest.mark.openssh

ROUTERS = test_connection.ROUTERS
globals().update({name: test for name, test in vars(test_connection).items() if name.startswith("test_")})


class LabBehindSshd:
    """The lab, as seen through an sshd for each router."""

    def __init__(self, lab, folder, ports, host_key):
        self._lab = lab
        self.routers = {name: dataclasses.replace(lab.routers[name], port=ports[name]) for name in ports}
        self.known_hosts = folder / "known_hosts"
        self.known_hosts.write_text("".join(f"[127.0.0.1]:{port} {host_key}\n" for port in ports.values()))
        inventory = yaml.safe_load(lab.inventory.read_text())
        for name, variables in inventory["sr_mpls"]["hosts"].items():
            variables.update({key: ports[name] for key in variables if key.endswith("_port")})
            variables["ansible_netconf_known_hosts"] = str(self.known_hosts)
        self.inventory = write_yaml(folder / "inventory.yml", inventory)

    def __getattr__(self, name):
        return getattr(self._lab, name)


@pytest.fixture(scope="module")
def lab_behind_sshd(running_lab, tmp_path_factory):
    lab, folder = running_lab, tmp_path_factory.mktemp("sshd")
    host_key = sshd.new_key(folder / "host")
    with (folder / "authorized").open("w") as authorized:
        subprocess.run(["ssh-keygen", "-y", "-f", lab.client_key], stdout=authorized, check=True)
    settings = f"HostKey {host_key}\nAuthorizedKeysFile {folder}/authorized"
    with contextlib.ExitStack() as daemons:
        ports = {
            name: daemons.enter_context(sshd.serve(folder / name, lab, sshd.relay(lab, name), settings))
            for name in lab.routers
        }
        yield LabBehindSshd(lab, folder, ports, sshd.public(host_key))


@pytest.fixture
def lab(lab_behind_sshd):
    lab_behind_sshd.reset()
    return lab_behind_sshd
