"""Every router is read again before the next wave, and before and after the confirm."""

import threading

import pytest

from tests.lab import Fault
from tests.support import direct, plain
from tests.support.domains import SRGB
from tests.support.sites import deploy_usual, loopback

pytestmark = pytest.mark.rollout

BASE = "urn:ietf:params:xml:ns:netconf:base:1.0"
ROUTERS = {"r1": "standard", "r2": "standard", "r3": "startup"}
EARLY_TIMER = Fault("rewrite", "commit", old="<confirm-timeout>120<", new="<confirm-timeout>1<")


def deploy_no_php(lab, changing=tuple(ROUTERS), wave_pause=0, **policy):
    """No label shows this change, so only the configuration can tell that it is gone."""
    intents = {name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name)]} for name in ROUTERS}
    for name in changing:
        intents[name]["connected_prefix_sids"] = [loopback(name, last_hop_behavior="no-php")]
    return direct.deploy(lab, intents, policy=policy, wave_pause=wave_pause, lock_timeout=1)


def has_no_php(lab, name):
    return "no-php" in str(plain.settled(lab, name))


def test_a_timer_that_ends_in_a_pause_rolls_the_change_back(lab):
    deploy_usual(lab).inject("r1", EARLY_TIMER)
    done = deploy_no_php(lab, waves=[1], wave_pause=4)
    assert direct.outcomes(done) == {"r1": "rolled_back", "r2": "aborted", "r3": "aborted"}
    assert direct.codes(done.findings) == {("config-changed", "error")}
    assert not any(has_no_php(lab, name) for name in ROUTERS)


def test_a_timer_that_ends_while_another_router_commits_rolls_the_change_back(lab):
    deploy_usual(lab).inject("r1", EARLY_TIMER)
    lab.inject("r2", Fault("stall", "commit", seconds=4))
    done = deploy_no_php(lab)
    assert set(direct.outcomes(done).values()) == {"rolled_back"}
    assert not any(has_no_php(lab, name) for name in ROUTERS)


def test_a_confirm_that_comes_after_the_router_has_reverted_is_no_success(lab):
    deploy_usual(lab)
    empty_commit = f'<commit xmlns="{BASE}"></commit>'
    lab.inject("r1", Fault("rewrite", "commit", nth=2, old=empty_commit, new="<cancel-commit/>"))
    done = deploy_no_php(lab, verify=False)
    assert set(direct.outcomes(done).values()) == {"committed"}
    assert ("reapplied", "warning") in direct.codes(done.findings)
    assert all(has_no_php(lab, name) for name in ROUTERS)


@pytest.mark.parametrize("dead", ["r1", "r3"])
def test_a_router_that_dies_in_a_pause_stops_later_waves_without_verification(lab, dead):
    """r1 has had the change, and r3 is to get none."""
    deploy_usual(lab)
    killer = threading.Timer(1.5, lab.kill, [dead])
    killer.start()
    done = deploy_no_php(lab, ["r1", "r2"], waves=[1], wave_pause=3, verify=False)
    killer.join()
    assert direct.outcomes(done)["r2"] == "aborted"
    assert ("session-lost", "error") in direct.codes(done.findings)
    assert "commit" not in plain.writes(lab, "r2")
