"""After a change of a few SIDs, most routers are asked for those alone."""

import pytest

from plugins.plugin_utils._workflows import convergence
from tests.lab import Fault
from tests.support import cisco, direct, plain
from tests.support.domains import SRGB, sid

pytestmark = pytest.mark.rollout

KINDS = ("standard", "nmda", "draft29", "iosxe", "iosxr", "iosxr_old_sparse", "sros", "sros_old")
# The first of each kind is read whole.
ASKED = [f"{kind}-2" for kind in KINDS]
ROUTERS = {
    "writer": "standard",
    "many": "standard",
    **{f"{kind}-{n}": kind for n in (1, 2) for kind in KINDS},
}
OWN = [sid("10.1.0.1/32", 101), sid("10.1.0.2/32", 102)]
NEW = sid("10.1.0.3/32", 103)
QUICK = {"verify_timeout": 1, "allow_relabel": True}


@pytest.fixture
def deploy(lab, monkeypatch):
    monkeypatch.setattr("plugins.plugin_utils._domain.verify.filtered_reads._MIN_ROWS_IN_DOMAIN", 0)
    intents = {name: {"srgb": SRGB} for name in ROUTERS}
    for number, name in enumerate(ROUTERS, 1):
        if ROUTERS[name].startswith(("ios", "sros")):
            intents[name]["connected_prefix_sids"] = [sid(cisco.prefixes(lab, name)[0], number)]
    intents["many"]["connected_prefix_sids"] = [sid(f"10.2.0.{n}/32", 200 + n) for n in range(150)]

    def run(*sids, many=(), **policy):
        theirs = [*intents["many"]["connected_prefix_sids"], *many]
        wanted = {
            **intents,
            "many": {"srgb": SRGB, "connected_prefix_sids": theirs},
            "writer": {"srgb": SRGB, "connected_prefix_sids": list(sids)},
        }
        return direct.deploy(lab, wanted, policy={**QUICK, **policy})

    assert direct.messages(run(*OWN).findings) == ""
    lab.clear_rpcs()
    return run


def bytes_around_the_commit(lab, name):
    moment = next(rpc.time for rpc in lab.rpcs("writer") if rpc.name == "commit")
    rpcs = lab.rpcs(name)
    at_commit = next(rpc.bytes_sent for rpc in rpcs if rpc.time > moment)
    return at_commit - rpcs[0].bytes_sent, rpcs[-1].bytes_sent - at_commit


def at_the_commit(monkeypatch, action):
    original = convergence.await_state

    def waiting(*arguments):
        action()
        return original(*arguments)

    monkeypatch.setattr("plugins.plugin_utils._workflows.deploy.await_state", waiting)


@pytest.mark.parametrize(
    "sids", [(*OWN, NEW), OWN[:1], (OWN[0], sid("10.1.0.2/32", 104))], ids=["added", "withdrawn", "moved"]
)
def test_little_is_read_after_the_commit(lab, deploy, sids):
    done = deploy(*sids)
    assert (direct.messages(done.findings), direct.outcomes(done)["writer"]) == ("", "committed")
    for name in ASKED:
        before, after = bytes_around_the_commit(lab, name)
        assert after < before / 4, name
    before, after = bytes_around_the_commit(lab, "sros-1")
    assert after > 150 * len("<prefix-sid><destination>10.2.0.1/32</destination></prefix-sid>")


def test_a_sid_that_does_not_arrive_still_rolls_back(lab, deploy):
    for name in ASKED:
        lab.inject(name, Fault("rename", old="10.1.0.3", new="10.1.0.9"))
    done = deploy(*OWN, NEW)
    assert direct.outcomes(done)["writer"] == "rolled_back"
    lacking = {name for f in done.findings if f.code == "sid-missing" for name in f.routers}
    assert lacking == set(ASKED)


def test_a_stale_sid_still_rolls_back(lab, deploy):
    for name in ASKED:
        lab.inject(name, Fault("stale"))
    done = deploy(OWN[0])
    assert direct.outcomes(done)["writer"] == "rolled_back"
    assert {name for f in done.findings if f.code == "sid-unexpected" for name in f.routers} == set(ASKED)


def test_a_stale_sid_rolls_back_when_the_filter_hides_its_owners_name(lab, deploy):
    assert direct.messages(deploy(*OWN, many=[sid("10.3.0.0/24", 400)]).findings) == ""
    lab.inject("sros-2", Fault("stale"))
    done = deploy(*OWN)
    assert direct.outcomes(done)["many"] == "rolled_back"
    assert [f.routers for f in done.findings if f.code == "sid-unexpected"] == [("sros-2",)]


def test_a_small_domain_is_read_whole(lab, deploy, monkeypatch):
    monkeypatch.undo()
    at_the_commit(
        monkeypatch, lambda: lab.inject("standard-2", Fault("rename", old="10.2.0.17/", new="10.9.0.17/"))
    )
    done = deploy(*OWN, NEW)
    assert direct.outcomes(done)["writer"] == "rolled_back"
    assert "standard-2: SID missing: 10.2.0.17/32" in direct.messages(done.findings)


@pytest.mark.parametrize(
    "fault", [Fault("reply", "get", nth=2, body="<data/>"), Fault("error", "get", nth=2)]
)
@pytest.mark.parametrize("stays_stale", [False, True])
def test_a_router_that_cannot_filter_is_read_whole(lab, deploy, monkeypatch, fault, stays_stale):
    if stays_stale:
        lab.inject("standard-2", Fault("stale"))
    at_the_commit(monkeypatch, lambda: lab.inject("standard-2", fault))
    assert direct.outcomes(deploy(OWN[0]))["writer"] == ("rolled_back" if stays_stale else "committed")


def test_the_loss_of_an_unchanged_sid_is_seen(lab, deploy, monkeypatch):
    at_the_commit(monkeypatch, lambda: lab.inject("many", Fault("mute", new="10.2.0.77/32")))
    done = deploy(*OWN, NEW)
    assert direct.outcomes(done)["writer"] == "rolled_back"
    assert "10.2.0.77/32" in direct.messages(done.findings)
    assert NEW["prefix"] not in plain.indexes(lab, "writer")
