"""Debian 13's FRR 10, alone and beside the machine's release."""

import signal
from dataclasses import replace

import pytest

from tests.lab import Lab
from tests.lab.frr.release_10 import why_missing
from tests.support import direct, dying_controller, frr
from tests.support.frr import NAMES, SWAPPED, USUAL
from tests.support.sites import loopback

pytestmark = [pytest.mark.igp, pytest.mark.skipif(bool(why_missing()), reason=why_missing() or "")]

# A swap is then between two releases, and FRR 10 looks on.
MIXED = {"r1": "frr_10", "r3": "frr_10"}


def deployed(lab, intents, **policy):
    done = direct.deploy(lab, intents, policy=policy)
    assert not direct.messages(done.findings)
    return direct.outcomes(done)


def with_flex_algo_sids(intents):
    return {
        name: {**own, "flex_algo_sids": [loopback(name, 100 + USUAL[name], algorithm=128)]}
        for name, own in intents.items()
    }


@pytest.mark.parametrize("igp", frr.PROCESSES)
def test_a_first_deploy_an_unchanged_second_and_a_swap_across_releases(tmp_path, igp):
    with Lab.start(tmp_path / "lab", frr.sites(igp, **MIXED)) as lab:
        assert direct.facts(lab, "r1", "device")["revision"].startswith("10.")
        assert deployed(lab, frr.intents(igp)) == dict.fromkeys(NAMES, "committed")
        assert frr.labels(lab, igp, "r1") == {"r2": 16002, "r3": 16003}
        assert deployed(lab, frr.intents(igp)) == dict.fromkeys(NAMES, "unchanged")

        swap = deployed(lab, frr.intents(igp, SWAPPED), allow_relabel=True)
        assert swap == {"r1": "committed", "r2": "committed", "r3": "unchanged"}
        assert frr.labels(lab, igp, "r3") == {"r1": 16002, "r2": 16001}
        assert " segment-routing prefix 192.0.2.1/32 index 2\n" in frr.saved(lab, "r1")


def test_a_controller_killed_in_a_swap_leaves_the_old_configuration(tmp_path):
    with Lab.start(tmp_path / "lab", frr.sites("isis", **dict.fromkeys(NAMES, "frr_10"))) as lab:
        deployed(lab, frr.intents("isis"))
        before = frr.running(lab)
        swap = frr.intents("isis", SWAPPED)
        with dying_controller.start(lab, swap, signal.SIGKILL, "commit", nth=2, routers=2) as controller:
            assert controller.wait(120) == -signal.SIGKILL
        frr.await_value(lambda: frr.running(lab), before)
        frr.await_labels(lab, "isis", USUAL)


def test_flex_algo_sids_get_their_labels(tmp_path):
    # FRR elects the definition from the level-1 database only.
    level_1 = [replace(frr.PROCESSES["isis"], level="level-1")]
    sites = {name: replace(site, profile="frr_10", igps=level_1) for name, site in frr.sites("isis").items()}
    with Lab.start(tmp_path / "lab", sites) as lab:
        joining = ("configure", frr.HEADINGS["isis"], "flex-algo 128", "dataplane sr-mpls")
        for name in NAMES:
            frr.vtysh(lab, name, *joining, "advertise-definition")
        intents = with_flex_algo_sids(frr.intents("isis"))
        assert deployed(lab, intents) == dict.fromkeys(NAMES, "committed")
        routes = frr.vtysh(lab, "r1", "show isis route prefix-sid algorithm 128")
        assert "(16102" in routes and "(16103" in routes
        assert not direct.verify(lab, intents)
        assert deployed(lab, intents) == dict.fromkeys(NAMES, "unchanged")

        frr.vtysh(lab, "r3", "configure", frr.HEADINGS["isis"], "no flex-algo 128")
        findings = direct.verify(lab, intents, timeout=10)
        assert [(own.code, own.routers) for own in findings] == [("flex-algo-not-joined", ("r3",))]


def test_flex_algo_sids_are_refused_by_name_only_before_release_9(tmp_path):
    with Lab.start(tmp_path / "lab", frr.sites("isis", **MIXED)) as lab:
        before = frr.running(lab)
        done = direct.deploy(lab, with_flex_algo_sids(frr.intents("isis")))
        errors = direct.messages(done.findings).splitlines()
        # r2 has the machine's release, which is an 8 on Debian 12.
        if direct.facts(lab, "r2", "device")["revision"].startswith("8."):
            (error,) = errors
            assert error.startswith("r2: flex_algo_sids: FRR has Flex-Algo from release 9.0")
            assert frr.running(lab) == before
        else:
            assert not errors
