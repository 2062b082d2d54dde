"""Waves, validate_only and max_withdrawn."""

import re

import pytest

from tests.lab import Fault
from tests.support import direct, plain
from tests.support.domains import SRGB
from tests.support.runs import task
from tests.support.sites import deploy_usual, intent, loopback, sids

pytestmark = pytest.mark.rollout

ROUTERS = {"r1": "standard", "r2": "standard", "r3": "no_confirm", "r4": "running"}
MOVED = {name: sids(loopback(name, 10 + int(name[1]))) for name in ROUTERS}
OLD = {name: {f"192.0.2.{name[1]}/32": int(name[1])} for name in ROUTERS}


@pytest.fixture
def run(lab, ansible):
    deploy_usual(lab)

    def deploy(own, *arguments, **everywhere):
        variables = {
            f"sr_mpls_{name}": value for name, value in {"allow_relabel": True, **everywhere}.items()
        }
        inventory = ansible.inventory(intent(ROUTERS, **own), variables)
        return ansible.playbook([inventory, lab.inventory], "deploy", *arguments)

    return deploy


def times(lab, name, is_wanted):
    return [rpc.time for rpc in lab.rpcs(name) if is_wanted(rpc)]


def test_each_wave_is_verified_everywhere_before_the_next_and_all_are_confirmed_at_the_end(lab, run):
    done = run(MOVED, waves=[1, "25%", "100%"], wave_pause=1).succeeded()
    assert [wave["routers"] for wave in done.domain["waves"]] == [["r1"], ["r2"], ["r3", "r4"]]
    assert "wave 2 of 3: committing on 1 router" in done.output
    first, second, third = (times(lab, name, lambda rpc: rpc.name == "commit") for name in ("r1", "r2", "r3"))
    assert first[0] + 1 < second[0] < third[0] - 1 < third[0] < min(first[1], second[1])
    for name in ROUTERS:
        assert any(
            first[0] < moment < second[0] for moment in times(lab, name, lambda rpc: "sid-db" in rpc.xml)
        )
    assert set(done.outcomes.values()) == {"committed"}


def test_a_failure_rolls_earlier_waves_back_and_leaves_later_ones_untouched(lab, run):
    lab.inject("r2", Fault("mute", "commit", new="192.0.2.2/32"))
    done = run(MOVED, waves=1, verify_timeout=1).failed()
    assert done.outcomes == {"r1": "rolled_back", "r2": "rolled_back", "r3": "aborted", "r4": "aborted"}
    assert done.hosts_with("failures") == {"r1", "r2"}
    assert "commit" not in plain.writes(lab, "r3")
    plain.all_settled(lab)
    assert plain.all_indexes(lab) == OLD


def test_a_swap_shares_a_wave_and_the_preview_says_why(lab, run):
    swapped = {**MOVED, "r1": sids(loopback("r1", 2)), "r2": sids(loopback("r2", 1))}
    preview = run(swapped, "--check", waves=1).succeeded().output
    assert "Wave 1, 2 routers: r1, r2\n    r1, r2 share a wave. Apart, r1: " in preview
    assert not any(plain.writes(lab, name) for name in ROUTERS)
    assert set(run(swapped, waves=1).succeeded().outcomes.values()) == {"committed"}


def test_a_plan_that_cannot_fit_the_confirm_timeout_is_refused_with_a_value_that_does(lab, run):
    options = {"waves": 1, "wave_pause": 1, "verify_timeout": 2}
    refused = run(MOVED, **options, confirm_timeout=10).failed()
    assert not any(plain.writes(lab, name) for name in ROUTERS)
    (enough,) = re.findall(r"\(sr_mpls_confirm_timeout\) to (\d+)", refused.output)
    run(MOVED, **options, confirm_timeout=int(enough)).succeeded()


def test_a_confirm_timer_that_runs_out_between_waves_rolls_back(lab):
    deploy_usual(lab)
    lab.inject("r1", Fault("stall", "commit", seconds=8.1))
    intents = {
        name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name, 20 + int(name[1]))]} for name in ROUTERS
    }
    done = direct.deploy(lab, intents, policy={"waves": [1, 0], "allow_relabel": True}, confirm_timeout=10)
    assert ("confirm-timeout", "error") in direct.codes(done.findings)
    assert plain.all_indexes(lab) == OLD


def test_a_first_deploy_goes_in_waves_too(lab):
    intents = {name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name)]} for name in ROUTERS}
    done = direct.deploy(lab, intents, policy={"waves": 1})
    assert (direct.codes(done.findings), plain.all_indexes(lab)) == (
        {("no-confirmed-commit", "warning")},
        OLD,
    )


def test_a_size_that_cannot_be_read_is_named(run):
    assert "waves[1]: 'ten' is not a number of routers" in run(MOVED, waves="1,ten").failed().output


def test_validate_only_has_the_routers_validate_and_commits_nothing(lab, run, tmp_path):
    done = run(MOVED, validate_only=True, backup_dir=str(tmp_path / "backups")).succeeded()
    assert (set(done.outcomes.values()), done.hosts_with("changed")) == ({"validated"}, set())
    assert "Validated: 4 routers accepted the change. Nothing was committed." in done.output
    assert {"lock", "edit-config", "validate"} <= set(plain.writes(lab, "r1"))
    assert not any("commit" in plain.writes(lab, name) for name in ROUTERS)
    plain.all_settled(lab)
    assert (plain.all_indexes(lab), (tmp_path / "backups").exists()) == (OLD, False)

    lab.inject("r2", Fault("error", "validate", message="no such loopback"))
    refused = run(MOVED, validate_only=True).failed()
    assert (refused.hosts_with("failures"), "no such loopback" in refused.output) == ({"r2"}, True)
    plain.all_settled(lab)
    assert plain.all_indexes(lab) == OLD


def test_sr_config_validates_only_too(lab, ansible):
    only = task("sr_config", config={"srgb": SRGB}, validate_only=True)
    result = ansible.play(lab.inventory, [only], hosts="r1").succeeded().results("sr_config")["r1"]
    assert (result["outcome"], result["changed"], "srgb" in direct.gathered(lab, "r1")) == (
        "validated",
        False,
        False,
    )


def test_an_empty_source_of_truth_cannot_empty_the_domain(lab, run):
    empty = dict.fromkeys(ROUTERS, sids())
    for arguments in ((), ("--check",)):
        refused = run(empty, *arguments, max_withdrawn=3).failed()
        assert "Labels withdrawn would be 4, and at most 3 may be" in refused.output
    assert not any(plain.writes(lab, name) for name in ROUTERS)
    run(MOVED, max_withdrawn=0).succeeded()
    assert set(run(empty, max_withdrawn=4).succeeded().outcomes.values()) == {"committed"}
