"""Which routers get a line in the recap."""

import pytest

from tests.lab import Fault
from tests.support import plain
from tests.support.sites import QUICK, deploy_usual, intent, loopback, module, role, sids

pytestmark = pytest.mark.rollout

ROUTERS = 12
CHANGES = ("-e", "sr_mpls_recap=changes")
MORE = {name: sids(loopback(name), {"prefix": f"10.0.0.{name[1:]}/32"}) for name in ("r5", "r12")}
AFTERWARDS = {"name": "afterwards", "ansible.builtin.debug": {}}


@pytest.fixture
def run(lab, ansible):
    deploy_usual(lab)

    def playbook(work, *arguments, **own):
        inventory = ansible.inventory(intent(lab.routers, **own))
        start = ansible.playbook if isinstance(work, str) else ansible.play
        return start(inventory, work, "-e", f"@{lab.directory}/redirect.yml", *QUICK, *arguments)

    return playbook


def listed(run):
    return set(run.records[-1]["recap"])


def test_only_changes_and_the_first_host(lab, run):
    assert listed(run("deploy").succeeded()) == set(lab.routers)
    done = run("deploy", *CHANGES, **MORE).succeeded()
    assert (listed(done), done.hosts_with("changed")) == ({"r1", "r5", "r12"}, {"r5", "r12"})
    assert listed(run("verify", *CHANGES, **MORE).succeeded()) == {"r1"}
    assert run("drift", *CHANGES).failed().hosts_with("failures") == {"r5", "r12"}


def test_the_others_go_on_with_the_play_unless_it_failed(lab, run):
    assert run([role(), AFTERWARDS], *CHANGES).succeeded().results("afterwards").keys() == lab.routers.keys()
    lab.inject("r12", Fault("error", "edit-config"))
    failed = run([role(), AFTERWARDS], *CHANGES, **MORE).failed()
    assert failed.hosts_with("failures") == {"r5", "r12"}
    assert "afterwards" not in failed.output


def test_an_unreachable_router_keeps_its_line(lab, run):
    lab.kill("r7")
    assert run("verify", *CHANGES).failed().hosts_with("unreachable") == {"r7"}


def test_a_router_that_could_not_be_verified_keeps_its_line(lab, run):
    lab.kill("r7")
    done = run("verify", *CHANGES, "-e", "sr_mpls_allow_unreachable=true").succeeded()
    assert done.hosts_with("skipped") == {"r7"}


def test_the_module_without_the_role(run):
    done = run([module(recap="changes")], "-f", "2", **MORE).succeeded()
    assert done.hosts_with("changed") == {"r5", "r12"}
    assert listed(done) <= {"r1", "r2", "r3", "r4", "r5", "r12"}


def test_another_value_is_refused_before_any_write(lab, run):
    output = run("deploy", "-e", "sr_mpls_recap=few", **MORE).failed().output
    assert output.count("must be one of: all, changes, got: few") == 1
    assert not plain.writes(lab, "r5")


@pytest.mark.parametrize("work", ["plan", [module("plan")]])
def test_a_long_plan_lists_those_at_fault(run, work):
    assert len(listed(run(work, "-f", "2").succeeded())) <= 4
    assert run(work, "-f", "2", r9=sids(loopback("r9", 11))).failed().hosts_with("failures") == {"r9", "r11"}


@pytest.mark.parametrize("work", ["plan", [module("plan", recap="all")]])
def test_a_long_plan_lists_all_if_asked(lab, run, work):
    assert run(work, "-f", "2", "-e", "sr_mpls_recap=all").succeeded().hosts_with("ok") == set(lab.routers)
