import psutil
import pytest

from tests.support.domains import SRGB, sid
from tests.support.runs import ROOT, write_yaml


def molecule(ansible, scenario, **environment):
    state = ansible.folder / "molecule"
    ansible.folder = ROOT
    run = ansible.run(
        [ansible.bin / "molecule", "test", "-s", scenario],
        {"MOLECULE_EPHEMERAL_DIRECTORY": str(state), **environment},
    )
    assert [
        process for process in psutil.process_iter(["cwd"]) if str(state) in (process.info["cwd"] or "")
    ] == []
    return run


@pytest.mark.parametrize(("scenario", "routers"), [("default", 6), ("existing", 2)])
def test_a_scenario(ansible, scenario, routers):
    run = molecule(ansible, scenario).succeeded()
    assert len(run.results("Show each router's outcome")) == routers


@pytest.fixture
def own_inventory(ansible):
    """Its host_vars name another port and a proxy, and outrank any inventory that is laid over them."""
    inventory = ansible.inventory({"pe1": {"lab_profile": "draft29"}, "pe2": None}, {"sr_mpls_srgb": SRGB})
    for name in ("pe1", "pe2"):
        elsewhere = {
            "ansible_host": "127.0.0.2",
            "ansible_netconf_port": 0,
            "ansible_netconf_proxy_command": "false",
            "ansible_password": "real",
        }
        write_yaml(
            inventory.parent / "host_vars" / f"{name}.yml",
            {**elsewhere, "sr_mpls_connected_prefix_sids": [sid(f"192.0.2.{name[2]}")]},
        )
    return inventory


def test_a_users_inventory_through_molecule(ansible, own_inventory):
    run = molecule(ansible, "default", SR_MPLS_INVENTORY=str(own_inventory)).succeeded()
    assert run.outcomes == {"pe1": "committed", "pe2": "committed"}


def test_a_users_inventory_by_hand(ansible, own_inventory):
    lab, folder = [ROOT / "scripts" / "lab"], ansible.folder / "lab"
    try:
        ansible.run([*lab, "start", "--dir", folder, "--like", own_inventory]).succeeded()
        run = ansible.playbook(own_inventory, "deploy", "-e", f"@{folder}/redirect.yml").succeeded()
    finally:
        ansible.run([*lab, "stop", "--dir", folder]).succeeded()
    assert run.outcomes == {"pe1": "committed", "pe2": "committed"}


def test_the_lab_takes_the_shape_of_any_inventory(ansible):
    links = [{"name": "{{ uplink }}", "ti_lfa": True}]
    hosts = {
        "border": {
            "uplink": "Gi0/0/0/1 & <2>",
            "sr_mpls_isis": [
                {"name": 1, "enabled": "yes", "interfaces": links},
                {"name": "agg", "enabled": True},
            ],
            "sr_mpls_ospf": [{"name": 10, "enabled": True, "areas": [{"area-id": 51, "interfaces": links}]}],
            "sr_mpls_connected_prefix_sids": [{"prefix": "192.0.2.1"}],
            "sr_mpls_flooding_scopes": ["north"],
        },
        "xr": {
            "sr_mpls_dialect": "iosxr",
            "sr_mpls_isis": [{"name": 1, "enabled": True}],
            "sr_mpls_connected_prefix_sids": [
                {"prefix": "192.0.2.2", "interface": "Loopback0"},
                {"prefix": "2001:db8::2", "interface": "Loopback0"},
                {"prefix": "192.0.2.200"},
            ],
            "sr_mpls_flooding_scopes": ["north"],
        },
        "far": {
            "sr_mpls_connected_prefix_sids": [{"prefix": "192.0.2.3"}],
            "sr_mpls_flooding_scopes": ["south"],
        },
    }
    inventory, folder = ansible.inventory(hosts, {"sr_mpls_srgb": "16000-23999"}), ansible.folder / "lab"
    try:
        ansible.run([ROOT / "scripts" / "lab", "start", "--dir", folder, "--like", inventory]).succeeded()
        run = ansible.playbook(inventory, "deploy", "-e", f"@{folder}/redirect.yml").succeeded()
    finally:
        ansible.run([ROOT / "scripts" / "lab", "stop", "--dir", folder]).succeeded()
    assert (set(run.outcomes.values()), run.codes) == (
        {"committed"},
        {("scope-alone", "warning")},
    )
