"""Time that the controller takes is not the routers'."""

import time

import pytest

from plugins.plugin_utils._domain.verification import Verifier
from tests.lab import Fault
from tests.support import direct, plain
from tests.support.domains import SRGB, sid
from tests.support.sites import deploy_usual, loopback

ROUTERS = 3


@pytest.fixture
def deploy(lab, monkeypatch):
    """r2 has the new SID just after the first look, which then takes us `seconds`."""
    deploy_usual(lab)
    intents = {name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name)]} for name in lab.routers}
    intents["r1"]["connected_prefix_sids"].append(sid("10.0.0.1/32", 50))
    lab.inject("r2", Fault("rename", old="10.0.0.1", new="10.0.0.9"))
    check = Verifier.check

    def run(seconds, **settings):
        def slowly(verifier, views):
            monkeypatch.setattr(Verifier, "check", check)
            lab.clear_faults()
            time.sleep(seconds)
            return check(verifier, views)

        monkeypatch.setattr(Verifier, "check", slowly)
        return direct.deploy(lab, intents, policy={"verify_timeout": 1}, **settings)

    return run


def test_a_look_that_outlasts_the_timeout_is_followed_by_another(deploy):
    done = deploy(1.5)
    assert (direct.messages(done.findings), direct.outcomes(done)["r1"]) == ("", "committed")


def test_one_that_outlasts_the_confirm_window_says_so_and_finds_no_sid_missing(lab, deploy):
    before = plain.all_settled(lab)
    done = deploy(3.5, confirm_timeout=3)
    assert direct.codes(done.findings) == {("confirm-timeout", "error")}
    assert (direct.outcomes(done)["r1"], plain.all_settled(lab)) == ("rolled_back", before)
