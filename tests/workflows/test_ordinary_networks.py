"""What is ordinary on a network is no reason to refuse a deploy."""

import pytest

from tests.lab import Fault
from tests.support import cisco, direct, plain
from tests.support.domains import SRGB, sid

pytestmark = pytest.mark.vendors

ROUTERS = {"j1": "junos", "j2": "junos", "ietf": "standard", "peer": "standard"}


def junos_intents(lab):
    return {
        name: {"srgb": SRGB, "connected_prefix_sids": [sid(cisco.prefixes(lab, name)[0], number)]}
        for number, name in enumerate(("j1", "j2"), 1)
    }


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('commit-user="lab"', 'commit-user="läb"'),
        ('commit-user="lab"', 'commit-user="l\x1bb"'),
        ("<user>lab</user>", "<user>läb</user>"),
        (">r2.00-00<", ">ß2.00-00<"),
    ],
)
def test_bytes_that_xml_cannot_hold_are_passed_over_in_text_that_is_not_ours(lab, tmp_path, old, new):
    lab.inject("j1", Fault("latin1", old=old, new=new))
    done = direct.deploy(lab, junos_intents(lab), policy={"backup_dir": tmp_path})
    assert (direct.messages(done.findings), set(direct.outcomes(done).values())) == ("", {"committed"})


def test_bytes_that_xml_cannot_hold_in_a_name_that_the_edit_needs_are_refused_beforehand(lab):
    lab.inject("ietf", Fault("latin1", old=">core<", new=">cöre<"))
    assert "does not send as UTF-8" in direct.refusal(lab, "ietf", {"isis": []}, "replaced")


def test_a_router_that_is_cut_off_is_at_fault_although_junos_keeps_its_sid(lab):
    intents = junos_intents(lab)
    intents |= {
        name: {"srgb": SRGB, "connected_prefix_sids": [sid(f"192.0.2.{n}", n)]}
        for n, name in enumerate(("ietf", "peer"), 3)
    }
    assert direct.messages(direct.deploy(lab, intents).findings) == ""
    lab.inject("peer", Fault("isolate"))
    faults = [finding for finding in direct.verify(lab, intents) if finding.severity == "error"]
    assert {name for finding in faults for name in finding.at_fault} == {"peer"}


def deploy_without_j2(lab, intents):
    lab.inject("j2", Fault("refuse"))
    return direct.deploy(lab, intents, ["j1"], {"allow_unreachable": True})


def test_the_intent_of_an_unread_router_is_no_label_in_use(lab):
    done = deploy_without_j2(lab, junos_intents(lab))
    assert (direct.messages(done.findings), direct.outcomes(done)) == ("", {"j1": "committed"})
    assert [change.action for change in done.impact] == ["added"]


def test_an_unread_routers_sid_is_in_use_once_another_router_has_learnt_it(lab):
    intents = junos_intents(lab)
    direct.configure(lab, "j2", "merged", intents["j2"])
    lab.clear_rpcs()
    done = deploy_without_j2(lab, intents)
    assert "on j2 moves from label 800002" in direct.messages(done.findings)
    assert not plain.writes(lab, "j1")
