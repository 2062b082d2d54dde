"""Where a SID must arrive, on the simulated control plane."""

from dataclasses import replace

import pytest

from tests.lab import Fault, Lab, Process, Site
from tests.support import direct, plain, topologies
from tests.support.domains import SRGB, sid
from tests.support.sites import intent, loopback, sids

pytestmark = pytest.mark.verdict

QUICK = ("-e", "sr_mpls_verify_timeout=0")
CORE = {"name": "core", "enabled": True}


def isis(name="core", area="49.0001", level="level-2", *interfaces):
    return Process("isis", name, {area: interfaces}, level)


@pytest.fixture
def start(tmp_path):
    labs = []

    def started(sites):
        labs.append(Lab.start(tmp_path / f"lab{len(labs)}", sites))
        return labs[-1]

    yield started
    for lab in labs:
        lab.stop()


def run(ansible, lab, name, everywhere=None, **own):
    inventory = ansible.inventory(intent(lab.routers, **own), everywhere)
    return ansible.playbook([inventory, lab.inventory], name, *QUICK)


def grown(name):
    return sids(loopback(name), sid(f"10.0.0.{name[1]}", 50 + int(name[1])))


@pytest.mark.parametrize(
    "sites",
    [topologies.two_levels(), topologies.two_levels(leaks=True), topologies.three_areas()],
    ids=["levels", "leaking levels", "areas"],
)
def test_good_changes_are_confirmed_and_a_partition_is_found(ansible, start, sites):
    lab = start(sites)
    assert not run(ansible, lab, "deploy").succeeded().codes
    more = {name: grown(name) for name in lab.routers}
    assert not run(ansible, lab, "deploy", **more).succeeded().codes
    assert not run(ansible, lab, "verify", **more).succeeded().codes
    lab.inject("r4", Fault("isolate"))
    assert run(ansible, lab, "verify", **more).failed().hosts_with("failures") & {"r3", "r4"}


def test_an_unmanaged_router_is_seen_through_a_border_router_that_leaks(start):
    lab = start(topologies.two_levels(leaks=True))
    plain.push(lab, "r4", plain.sr_mpls(plain.block() + plain.connected("192.0.2.4/32", 1)))
    intents = {name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name)]} for name in ("r1", "r2", "r3")}
    assert "on 198.18.0.4, outside the inventory" in direct.messages(direct.deploy(lab, intents).findings)


def test_scopes_and_the_baseline_tell_what_the_dialect_cannot(ansible, start):
    areas = {"r1": "49.0001", "r2": "49.0001", "r3": "49.0002"}
    lab = start({name: Site("draft29", [isis("core", area, "level-1")]) for name, area in areas.items()})
    assert "sr_mpls_flooding_scopes" in run(ansible, lab, "deploy").failed().output
    scopes = {name: {"sr_mpls_flooding_scopes": [area]} for name, area in areas.items()}
    assert run(ansible, lab, "deploy", **scopes).succeeded().codes == {("scope-alone", "warning")}
    run(ansible, lab, "verify", **scopes).succeeded()
    # From now on, it is known who learns from whom.
    assert run(ansible, lab, "deploy", r1=grown("r1")).succeeded().outcomes["r1"] == "committed"
    # The scopes outrank that.
    joined = {"sr_mpls_flooding_scopes": "all"}
    assert (
        run(ansible, lab, "deploy", joined, r1=grown("r1"), r3=grown("r3")).failed().outcomes["r3"]
        == "rolled_back"
    )


def test_ios_xr_tells_its_levels(start):
    xr = Site("iosxr", [isis("core", "49.0002", "level-1", "Loopback0")], {"Loopback0": ["192.0.2.2/32"]})
    lab = start({"r1": Site(igps=[isis(level="level-all")]), "r2": xr})
    intents = {name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name)]} for name in lab.routers}
    assert not direct.messages(direct.deploy(lab, intents, policy={"verify_timeout": 0}).findings)
    assert {row[0] for row in topologies.tables(lab)["r1"]} == {"192.0.2.1/32"}


def test_an_instance_that_the_group_does_not_list(ansible, start):
    lab = start(
        {"r1": Site(igps=[isis()]), "r2": Site(igps=[isis(), isis("agg")]), "r3": Site(igps=[isis("agg")])}
    )
    assert not run(ansible, lab, "deploy").succeeded().codes
    done = run(ansible, lab, "deploy", {"sr_mpls_isis": [CORE]}, r3={"sr_mpls_isis": None}).succeeded()
    assert done.domain["preview"] == ["192.0.2.2/32 on r2 loses label 16002 (index 2) in isis agg"]
    assert (done.domain["summary"]["labels"]["withdrawn"], done.codes) == (1, {("sr-off", "warning")})
    assert "r2: SR goes off in isis agg, which the intent does not list" in done.output
    both = {"sr_mpls_isis": [CORE, {**CORE, "name": "agg"}]}
    assert not run(ansible, lab, "deploy", r2=both).succeeded().codes


def test_an_anycast_owner_that_does_not_advertise_is_named(ansible, start):
    lab = start({**dict.fromkeys(("r1", "r2"), Site(igps=[isis()])), "r3": Site(igps=[isis()])})
    anycast = {name: sids(loopback(name), sid(topologies.ANYCAST, 100)) for name in ("r2", "r3")}
    lab.inject("r3", Fault("mute", new=topologies.ANYCAST))
    failed = run(ansible, lab, "deploy", **anycast).failed()
    assert [share["errors"] for share in failed.domain["routers"].values()] == [[], [], [0]]
    assert "r3 does not advertise it" in failed.output


def test_each_router_has_a_table_of_its_own(start):
    lab = start({name: replace(site, links={}) for name, site in topologies.flat_isis().items()})
    intents = {
        name: {"srgb": SRGB, "connected_prefix_sids": [sid(f"10.0.{name[1]}.0", 10 * int(name[1]), range=5)]}
        for name in lab.routers
    }
    assert not direct.deploy(lab, intents).findings
    tables = [direct.facts(lab, name, "sid_db") for name in lab.routers]
    orders = {tuple(row["sid"] for row in rows if row["scope"] == "global") for rows in tables}
    adjacencies = [
        {(row["sid"], row["source"]) for row in rows if row["scope"] == "local"} for rows in tables
    ]
    assert (len(orders), len(set(map(frozenset, orders)))) == (4, 1)
    assert ([len(own) for own in adjacencies], len(set().union(*adjacencies))) == ([1, 2, 2, 1], 6)
