"""What a person reads of a run on fifty routers."""

import re

import pytest

from tests.lab import Fault
from tests.support.sites import intent, loopback, sids

pytestmark = pytest.mark.verdict

ROUTERS = 50
SCREEN = 30


def before_the_recap(run):
    assert not re.search(r"Origin:|\.yml|^ok: |gets label|FAILED!", run.output, re.MULTILINE), run.output
    return run.output.partition("PLAY RECAP")[0].splitlines()


def test_a_rollback_fits_one_screen(lab, ansible):
    lab.inject("r7", Fault("hide_sids"))
    inventories = [ansible.inventory(intent(lab.routers)), lab.inventory]
    run = ansible.playbook(inventories, "deploy", "-e", "sr_mpls_verify_timeout=1").failed()
    lines = before_the_recap(run)
    assert len(lines) <= SCREEN, run.output
    assert "Rolled back: every router is as it was." in lines
    assert run.output.count("SID missing") == 1
    assert "  at fault, rolled back    1  r7" in lines
    assert run.hosts_with("failures") == set(lab.routers)
    assert run.stats["sr_mpls"]["deploy"]["outcomes"] == {"rolled_back": 50}


def test_a_refusal_reads_as_one_and_is_shown_once(lab, ansible):
    inventories = [ansible.inventory(intent(lab.routers, r7=sids(loopback("r7", 9000)))), lab.inventory]
    run = ansible.playbook(inventories, "deploy").failed()
    # Ansible's own line for each router that is left alone.
    lines = [line for line in before_the_recap(run) if not line.startswith("skipping: ")]
    assert len(lines) <= SCREEN, run.output
    assert "Refused: no router was changed." in lines
    assert run.output.count("does not fit") == 1
    assert (run.hosts_with("failures"), len(run.hosts_with("skipped"))) == ({"r7"}, 49)


def test_a_mistake_in_group_vars_is_shown_once(lab, ansible):
    inventory = ansible.inventory(dict.fromkeys(lab.routers), {"sr_mpls_srgb": "wide", "sr_mpls_srbl": "1-2"})
    run = ansible.playbook(inventory, "plan").failed()
    assert len(before_the_recap(run)) <= SCREEN, run.output
    assert [run.output.count(text) for text in ("'wide' is not a block", "sr_mpls_srbl")] == [1, 1]
