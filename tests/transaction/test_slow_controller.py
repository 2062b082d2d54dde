"""Time that the controller takes is not the routers'."""

import itertools
import subprocess
import time

import psutil
import pytest

from plugins.plugin_utils._domain.verify.verifier import Verifier
from tests.lab import Fault
from tests.support import direct, plain
from tests.support.domains import SRGB, sid
from tests.support.sites import deploy_usual, intent, loopback

pytestmark = pytest.mark.rollout

ROUTERS = 3


@pytest.fixture
def deploy(lab, monkeypatch):
    """r2 has the new SID just after the first check, which then takes us `seconds`."""
    deploy_usual(lab)
    intents = {name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name)]} for name in lab.routers}
    intents["r1"]["connected_prefix_sids"].append(sid("10.0.0.1/32", 50))
    lab.inject("r2", Fault("rename", old="10.0.0.1", new="10.0.0.9"))
    check = Verifier.check

    def run(seconds, *, quick_checks=0, then=None, **settings):
        checks = itertools.count()

        def slowly(verifier, views):
            if next(checks) != quick_checks:
                return check(verifier, views)
            lab.clear_faults()
            if then:
                lab.inject(*then)
            time.sleep(seconds)
            return check(verifier, views)

        monkeypatch.setattr(Verifier, "check", slowly)
        return direct.deploy(lab, intents, policy={"verify_timeout": 1}, **settings)

    return run


def test_a_check_that_outlasts_the_timeout_is_followed_by_another(deploy):
    done = deploy(1.5)
    assert (direct.messages(done.findings), direct.outcomes(done)["r1"]) == ("", "committed")


def test_a_check_that_outlasts_the_confirm_timeout_says_so_and_finds_no_sid_missing(lab, deploy):
    before = plain.all_settled(lab)
    done = deploy(3.5, confirm_timeout=3)
    assert direct.codes(done.findings) == {("confirm-timeout", "error")}
    assert (direct.outcomes(done)["r1"], plain.all_settled(lab)) == ("rolled_back", before)


def test_a_confirm_timeout_names_the_routers_that_had_not_converged_in_time(deploy):
    done = deploy(3.5, quick_checks=1, confirm_timeout=3)
    (found,) = done.findings
    assert (found.code, found.routers) == ("confirm-timeout", ("r1", "r2"))
    assert "Last seen on r2: SID missing: 10.0.0.1/32" in found.message


def test_the_last_check_of_all_routers_is_not_dropped_for_being_late(deploy):
    done = deploy(1.5, then=("r3", Fault("rename", old="10.0.0.1", new="10.0.0.9")))
    assert direct.outcomes(done)["r1"] == "rolled_back"
    assert "r3: SID missing: 10.0.0.1/32" in direct.messages(done.findings)


def test_a_reply_that_came_while_the_controller_was_stopped_is_in_time(lab, ansible):
    deploy_usual(lab).inject("r2", Fault("stall", "get", seconds=1))
    inventory = ansible.inventory(intent(lab.routers))
    options = ("-e", f"@{lab.directory}/redirect.yml", "-e", "ansible_command_timeout=3")
    lab.clear_rpcs()
    with psutil.Popen(
        ansible.command(inventory, "verify", *options),
        env=ansible.env,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as controller:
        while not any(rpc.name == "get" for rpc in lab.rpcs("r2")) and controller.poll() is None:
            time.sleep(0.05)
        workers = controller.children()
        for worker in workers:
            worker.suspend()
        time.sleep(5)
        for worker in workers:
            worker.resume()
        assert "3 of 3 routers verified" in controller.communicate()[0]
