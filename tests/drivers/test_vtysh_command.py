import pytest

from plugins.plugin_utils._drivers.ssh.config import SshConfig
from plugins.plugin_utils._drivers.ssh.endpoint import Endpoint
from plugins.plugin_utils._drivers.vtysh.command import VtyshCommand


@pytest.mark.parametrize(
    ("command", "hostname", "folder"),
    [
        ("vtysh", "r1", "/tmp/sr-mpls-r1"),
        ("sudo -n vtysh", "r1", "/tmp/sr-mpls-r1"),
        ("vtysh -N red", "r1", "/tmp/sr-mpls-r1-red"),
        ("vtysh -Nred", "r1", "/tmp/sr-mpls-r1-red"),
        ("vtysh --pathspace=red", "r1", "/tmp/sr-mpls-r1-red"),
        ("vtysh", "../etc", "/tmp/sr-mpls-..%2Fetc"),
    ],
)
def test_the_lock_belongs_to_the_router_and_not_to_the_command(command, hostname, folder):
    assert VtyshCommand(tuple(command.split())).state_dir_of(hostname) == folder


@pytest.mark.parametrize(
    ("port", "setting", "is_netconf", "expected"),
    [
        (None, "", False, 22),
        (None, "Port 2222", False, 2222),
        (2200, "Port 2222", False, 2200),
        (None, "Port 2222", True, 830),
    ],
)
def test_a_shell_is_reached_on_the_port_that_ssh_would_use(tmp_path, port, setting, is_netconf, expected):
    (tmp_path / "config").write_text(f"{setting}\n")
    endpoint = Endpoint("router.invalid", port, is_netconf=is_netconf, ssh_config=str(tmp_path / "config"))
    assert SshConfig(endpoint).port == expected
