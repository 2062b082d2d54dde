import pytest

from tests.support import direct, plain
from tests.support.domains import SRGB, sid
from tests.support.runs import task

ROUTERS = {"r1": "standard", "r2": "report_all", "r3": "trim", "r4": "strict", "r5": "bare"}
BASE = {
    "srgb": SRGB,
    "srlb": "15000-15999",
    "mapping_policies": [{"name": "edge", "entries": [sid("10.0.0.1/32", 200)]}],
}


def interface(label, neighbor):
    adj_sid = {"value": label, "value_type": "absolute", "protected": True, "weight": 3, "neighbor": neighbor}
    return {
        "name": "eth0",
        "advertise_protection": "dual",
        "ti_lfa": True,
        "adj_group_ids": [label],
        "adj_sids": [adj_sid],
    }


COMMON = {
    "enabled": True,
    "receive_bindings": False,
    "advertise_policies": ["edge"],
    "srgb": [{"lower_bound": 40000, "upper_bound": 40999}],
}
ISIS = {"name": "core", **COMMON, "interfaces": [interface(15001, "0000.0000.0002")]}
OSPF = [
    {
        "name": name,
        "version": version,
        **COMMON,
        "areas": [{"area_id": "0.0.0.0", "interfaces": [interface(15000 + version, neighbor)]}],
    }
    for name, version, neighbor in (("core", 2, "198.18.0.2"), ("core6", 3, "2001:db8::2"))
]
EVERYTHING = {**BASE, "isis": [ISIS], "ospf": OSPF}


def rest_of_the_igp(lab):
    running = plain.read(lab, "r1")
    return [
        plain.values(running, leaf)
        for leaf in ("system-id", "area-address", "area-id", "cost", "interface-type")
    ]


def test_every_state_owns_the_sr_nodes_and_nothing_else(lab, ansible):
    untouched = rest_of_the_igp(lab)
    steps = {
        "merged": EVERYTHING,
        "deleted": {
            "isis": [{"name": "core", "interfaces": [{"name": "eth0", "adj_sids": [{"value": 15001}]}]}],
            "ospf": [{"name": "core6", "version": 3}],
        },
        "replaced": {"isis": [{"name": "core", "enabled": True}]},
        "overridden": {"srgb": SRGB, "ospf": []},
    }
    tasks = [
        task("sr_config", f"{state} {run}", state=state, config=config)
        for state, config in steps.items()
        for run in (1, 2)
    ]
    run = ansible.play(lab.inventory, tasks).succeeded()
    for state in steps:
        assert [result["changed"] for n in (1, 2) for result in run.results(f"{state} {n}").values()] == [
            True
        ] * len(ROUTERS) + [False] * len(ROUTERS)
    merged, deleted, replaced, overridden = (run.results(f"{state} 1")["r1"]["after"] for state in steps)
    assert direct.in_order([merged["isis"], merged["ospf"]]) == direct.in_order([[ISIS], OSPF])
    assert (deleted["ospf"], "adj_sids" in deleted["isis"][0]["interfaces"][0]) == (OSPF[:1], False)
    assert (replaced["isis"], replaced["ospf"]) == ([{"name": "core", "enabled": True}], OSPF[:1])
    assert overridden.keys() == {"srgb", "isis"}
    assert rest_of_the_igp(lab) == untouched


@pytest.mark.parametrize("name", ROUTERS)
def test_gathered_igps_fed_back_change_nothing(lab, name):
    direct.configure(lab, name, "merged", EVERYTHING)
    for change in ({}, {"ospf": [{"name": "core", "enabled": False}]}):
        direct.configure(lab, name, "merged", change)
        gathered = direct.gathered(lab, name)
        assert not any(
            direct.configure(lab, name, state, gathered).changed
            for state in ("merged", "replaced", "overridden")
        )
    assert plain.values(plain.read(lab, name), "neighbor-id") == ["2001:db8::2"]


def test_what_the_igp_lacks_is_named(lab):
    areas = [{"area_id": 1}, {"area_id": 0, "interfaces": [{"name": "eth7", "ti_lfa": True}]}]
    intent = {
        "isis": [{"name": "edge", "enabled": True}],
        "ospf": [{"name": "core", "enabled": True, "areas": areas}, {"name": "core6"}],
    }
    _write, findings = direct.attempt(lab, "r1", "merged", intent)
    assert [line.partition(";")[0] for line in direct.messages(findings).splitlines()] == [
        "r1: isis[edge]: the router has no such instance (it has core)",
        "r1: ospf[core].areas[0.0.0.1]: the router has no such area (it has 0.0.0.0)",
        "r1: ospf[core].areas[0.0.0.0].interfaces[eth7]: the router has no such interface (it has eth0, "
        "eth1)",
        "r1: ospf[core6]: the router has no such instance (it has core, core6 version 3)",
    ]
    assert plain.writes(lab, "r1") == []


def test_an_advertised_policy_goes_only_with_its_advertisement(lab):
    direct.configure(
        lab, "r1", "merged", {**BASE, "isis": [{"name": "core", "advertise_policies": ["edge"]}]}
    )
    assert 'no mapping policy "edge"' in direct.messages(direct.attempt(lab, "r1", "deleted", None)[1])
    assert direct.configure(lab, "r1", "replaced", {"mapping_policies": [], "isis": []}).changed


def test_a_deploy_expects_only_what_the_igps_flood(lab):
    def loopbacks(number):
        return {"srgb": SRGB, "connected_prefix_sids": [sid(f"192.0.2.{number}"), sid(f"2001:db8::{number}")]}

    ospfv2 = {"name": "core", "enabled": True, "areas": [{"area_id": 0}]}
    intents = {
        "r1": {
            **loopbacks(1),
            **BASE,
            "isis": [{"name": "core", "enabled": True, "advertise_policies": ["edge"]}],
            "ospf": [ospfv2],
        },
        "r2": {**loopbacks(2), "isis": [], "ospf": [ospfv2]},
        "r3": loopbacks(3),
    }
    done = direct.deploy(lab, intents, policy={"verify_timeout": 1})
    assert [(finding.code, finding.routers) for finding in done.findings] == [
        ("not-advertised", ("r2",)),
        ("sr-off", ("r2",)),
    ]
    assert set(direct.outcomes(done).values()) == {"committed"}
    learnt = {name: {row["target"] for row in direct.facts(lab, name, "sid_db")} for name in ROUTERS}
    assert "10.0.0.1/32" in learnt["r3"] - learnt["r2"]
    assert "192.0.2.1/32" in learnt["r2"]
    assert learnt["r2"].isdisjoint({"2001:db8::1/128", "192.0.2.3/32"})
