"""The playbooks against a real IS-IS and OSPF."""

import pytest

from tests.lab import Fault, Lab
from tests.support import plain, topologies
from tests.support.domains import sid
from tests.support.sites import intent, loopback, sids
from tests.support.topologies import ANYCAST, eventually

pytestmark = pytest.mark.igp

NAMES = ("r1", "r2", "r3", "r4")
TOPOLOGIES = {
    "flat": topologies.flat_isis(),
    "levels": topologies.two_levels(),
    "areas": topologies.three_areas(),
}
SHORT_TIMEOUT = ("-e", "sr_mpls_verify_timeout=6")


@pytest.fixture
def network(tmp_path, ansible):
    """Starts FRR, and gives the lab with a way to run a playbook on its members."""
    labs = []

    def start(sites, members=NAMES, plane="frr"):
        labs.append(lab := Lab.start(tmp_path / f"lab{len(labs)}", sites, plane=plane))

        def run(name, *arguments, everywhere=None, **own):
            inventory = ansible.inventory(intent(members, **own), everywhere)
            return ansible.playbook(inventory, name, "-e", f"@{lab.directory}/redirect.yml", *arguments)

        return lab, run

    yield start
    for lab in labs:
        lab.stop()


def grown(name, index=50):
    return sids(loopback(name), sid(f"10.0.0.{name[1]}", index))


def used(table):
    return {(prefix, index) for prefix, index, _source, is_used in table if is_used}


@pytest.mark.parametrize("topology", TOPOLOGIES)
def test_good_changes_are_confirmed_and_the_simulation_agrees(network, topology):
    tables = []
    for plane in ("simulated", "frr"):
        lab, run = network(TOPOLOGIES[topology], plane=plane)
        assert not run("deploy").succeeded().codes
        moved = {name: sids(loopback(name, 10 + int(name[1]))) for name in ("r1", "r3")}
        done = run("deploy", "-e", "sr_mpls_allow_relabel=true", **moved).succeeded()
        assert (done.hosts_with("changed"), done.codes) == ({"r1", "r3"}, {("relabel", "warning")})
        assert not run("verify", **moved).succeeded().codes
        whole = topologies.tables(lab)
        lab.inject("r4", Fault("isolate"))
        cut = eventually(
            lab,
            lambda now: (
                len(used(now["r4"])) == 1
                and ("192.0.2.4/32", 4) not in used(now["r3"]) | used(now["r2"]) | used(now["r1"])
            ),
        )
        assert {"r3", "r4"} & run("verify", "-e", "sr_mpls_verify_timeout=0", **moved).failed().hosts_with(
            "failures"
        )
        tables.append((whole, {name: used(table) for name, table in cut.items()}))
    assert tables[0] == tables[1]


def test_an_unmanaged_routers_index_is_avoided(network):
    lab, run = network(TOPOLOGIES["flat"], NAMES[:3])
    plain.push(lab, "r4", plain.sr_mpls(plain.block() + plain.connected("192.0.2.4/32", 1)))
    eventually(lab, lambda now: ("192.0.2.4/32", 1) in used(now["r1"]))
    assert "on 198.18.0.4, outside the inventory" in run("deploy", "--check").failed().output
    run("deploy", everywhere={"sr_mpls_pools": "1-9"}, r1=sids(sid("192.0.2.1"))).succeeded()
    assert {("192.0.2.4/32", 1), ("192.0.2.1/32", 4)} <= used(topologies.tables(lab)["r2"])


@pytest.mark.parametrize("topology", ["flat", "areas"])
def test_a_change_while_a_link_is_cut_at_the_commit_is_rolled_back(network, topology):
    lab, run = network(TOPOLOGIES[topology])
    run("deploy").succeeded()
    before = plain.all_settled(lab)
    lab.inject("r1", Fault("isolate", "commit"))
    failed = run(
        "deploy", *SHORT_TIMEOUT, "-e", "sr_mpls_allow_relabel=true", r1=sids(loopback("r1", 11))
    ).failed()
    assert (failed.outcomes["r1"], plain.all_settled(lab)) == ("rolled_back", before)


def test_an_old_fault_does_not_stop_an_unrelated_change(network):
    lab, run = network(TOPOLOGIES["flat"])
    run("deploy").succeeded()
    # r1's second SID is beyond the SRGB of r2, through which all others reach it.
    faulty = {"r1": grown("r1", 500), "r2": {"sr_mpls_srgb": "16000-16099"}}
    plain.push(lab, "r1", plain.sr_mpls(plain.connected("10.0.0.1/32", 500)))
    small = plain.block(16000, 16099).replace(
        "<srgb>", f'<srgb xmlns:nc="{plain.BASE}" nc:operation="replace">', 1
    )
    plain.push(lab, "r2", plain.sr_mpls(small))
    eventually(lab, lambda now: ("10.0.0.1/32", 500, "198.18.0.1", False) in now["r2"] & now["r3"])
    done = run("deploy", **faulty, r4=grown("r4")).succeeded()
    assert ("sid-unused", "warning") in done.codes
    assert ("10.0.0.4/32", 50) in used(topologies.tables(lab)["r1"])
    assert ("sid-unused", "error") in run(
        "verify", "-e", "sr_mpls_verify_timeout=0", **faulty, r4=grown("r4")
    ).failed().codes


def test_turning_sr_off_on_a_transit_router_is_rolled_back(network):
    _lab, run = network(TOPOLOGIES["flat"])
    run("deploy").succeeded()
    failed = run("deploy", *SHORT_TIMEOUT, r2={"sr_mpls_isis": []}).failed()
    assert (failed.outcomes["r2"], ("sid-unused", "error") in failed.codes) == ("rolled_back", True)


def test_an_anycast_owner_that_lacks_the_address_is_named(network):
    _lab, run = network(TOPOLOGIES["flat"])
    run("deploy").succeeded()
    anycast = {name: sids(loopback(name), sid(ANYCAST, 100)) for name in NAMES}
    run("deploy", r1=anycast["r1"], r2=anycast["r2"]).succeeded()
    failed = run("deploy", *SHORT_TIMEOUT, **anycast).failed()
    assert [name for name, share in failed.domain["routers"].items() if share["errors"]] == ["r3"]


@pytest.mark.parametrize("topology", ["flat", "areas"])
def test_two_changes_in_a_row_on_default_timers(network, topology):
    lab, run = network(TOPOLOGIES[topology], plane="frr-default-timers")
    for name in NAMES:
        plain.push(
            lab, name, plain.sr_mpls(plain.block() + plain.connected(f"192.0.2.{name[1]}/32", name[1]))
        )
    eventually(lab, lambda now: all(now.values()))
    run("verify", "-e", "sr_mpls_verify_timeout=150").succeeded()
    for index in (11, 21):
        done = run("deploy", "-e", "sr_mpls_allow_relabel=true", r1=sids(loopback("r1", index))).succeeded()
        assert done.outcomes["r1"] == "committed"
        assert ("192.0.2.1/32", index) in used(topologies.tables(lab)["r2"])


def test_a_lost_sid_is_seen_with_no_new_entry_to_wait_for(network):
    _lab, run = network(TOPOLOGIES["flat"])
    run("deploy", r2=sids()).succeeded()
    failed = run("deploy", *SHORT_TIMEOUT, r2={**sids(), "sr_mpls_isis": []}).failed()
    assert failed.outcomes["r2"] == "rolled_back"


def test_a_leaf_may_turn_sr_off_and_keep_its_srgb(network):
    _lab, run = network(TOPOLOGIES["areas"])
    run("deploy").succeeded()
    assert run("deploy", r4={"sr_mpls_ospf": []}).succeeded().outcomes["r4"] == "committed"


def test_an_anycast_sid_that_an_unmanaged_router_has_in_another_area_can_be_withdrawn(network):
    lab, run = network(TOPOLOGIES["levels"], NAMES[:3])
    plain.push(lab, "r4", plain.sr_mpls(plain.block() + plain.connected(ANYCAST, 100)))
    run("deploy", r1=sids(loopback("r1"), sid(ANYCAST, 100))).succeeded()
    eventually(lab, lambda now: (ANYCAST, 100) in used(now["r3"]))
    assert run("deploy", *SHORT_TIMEOUT).succeeded().outcomes["r1"] == "committed"


@pytest.mark.parametrize("topology", ["flat", "areas"])
def test_an_srgb_is_shifted_in_waves_and_a_canary_that_fails_leaves_the_rest_unchanged(network, topology):
    lab, run = network(TOPOLOGIES[topology])
    waves = {"sr_mpls_waves": [1, "25%", "100%"], "sr_mpls_allow_relabel": True}
    run("deploy", everywhere=waves).succeeded()
    shifted = run(
        "deploy", everywhere=waves, **{name: {"sr_mpls_srgb": "30000-37999"} for name in NAMES}
    ).succeeded()
    assert (len(shifted.domain["waves"]), set(shifted.outcomes.values())) == (3, {"committed"})
    before = plain.all_settled(lab)
    assert all(plain.values(config, "lower-bound") == ["30000"] for config in before.values())

    lab.clear_rpcs()
    lab.inject("r1", Fault("isolate", "commit"))
    failed = run("deploy", *SHORT_TIMEOUT, everywhere=waves).failed()
    assert failed.outcomes == {**dict.fromkeys(NAMES, "aborted"), "r1": "rolled_back"}
    assert not any("commit" in plain.writes(lab, name) for name in NAMES[1:])
    assert plain.all_settled(lab) == before
