"""Inventories that were written for ansible.netcommon."""

import shutil

from tests.support import plain
from tests.support.domains import SRGB, sid
from tests.support.runs import PEER, Ansible, task

ROUTERS = 2


def test_its_hosts_work_unchanged_in_one_play_with_its_tasks(lab, tmp_path):
    ansible = Ansible(tmp_path, PEER)
    (tmp_path / "home" / ".ssh").mkdir()
    shutil.copy(lab.known_hosts, tmp_path / "home" / ".ssh")
    login = {"ansible_host": "127.0.0.1", "ansible_user": lab.user, "ansible_password": lab.password}
    hosts = {
        "r1": {"ansible_connection": "ansible.netcommon.netconf", "ansible_port": lab.routers["r1"].port},
        "r2": {
            "ansible_connection": "ansible.netcommon.network_cli",
            "ansible_network_os": "cisco.ios.ios",
            "ansible_become": True,
            "ansible_become_method": "ansible.netcommon.enable",
            "ansible_port": 22,
            "ansible_netconf_port": lab.routers["r2"].port,
        },
    }
    inventory = ansible.inventory(hosts, {**login, "sr_mpls_srgb": SRGB})
    on_netconf = {"when": "inventory_hostname == 'r1'"}
    tasks = [
        {
            "ansible.netcommon.netconf_config": {
                "content": plain.config(plain.sr_mpls(plain.connected("10.0.0.1/32", 9)))
            },
            **on_netconf,
        },
        task(
            "sr_config",
            config={
                "connected_prefix_sids": [
                    sid("192.0.2.{{ inventory_hostname[1] }}", "{{ inventory_hostname[1] }}")
                ]
            },
        ),
        {"name": "theirs", "ansible.netcommon.netconf_get": {"source": "running"}, **on_netconf},
        task("sr_facts", gather_subset="device"),
    ]
    run = ansible.play(
        inventory, tasks, env={"ANSIBLE_PERSISTENT_CONTROL_PATH_DIR": str(tmp_path.parent / "pc")}
    ).succeeded()
    assert "192.0.2.1/32" in run.result("theirs")["stdout"]
    assert plain.indexes(lab, "r1") == {"10.0.0.1/32": 9, "192.0.2.1/32": 1}
    assert ansible.playbook(inventory, "deploy").succeeded().outcomes == {
        "r1": "committed",
        "r2": "committed",
    }


def test_module_defaults_reach_every_module_that_takes_them(lab, ansible):
    defaults = {"group/segment_routing.mpls.sr": {"dialect": "draft29", "members": ["r2"], "lock_timeout": 5}}
    tasks = [
        task("sr_plan"),
        task("sr_config", keywords={"ignore_errors": True}, state="gathered"),
        task("sr_facts", dialect="auto"),
    ]
    run = ansible.play(
        lab.inventory, tasks, hosts="r1", module_defaults=defaults, vars={"sr_mpls_srgb": SRGB}
    ).succeeded()
    assert list(run.result("sr_plan")["routers"]) == ["r2"]
    assert "is not dialect draft29" in run.result("sr_config")["msg"]
