"""Adj-SIDs, TI-LFA and the node flag, on both IS-IS schemas and in OSPF."""

import pytest

from tests.lab import Fault
from tests.lab.factory import IOSXR_LINKS
from tests.support import cisco, direct, plain
from tests.support.cisco import area, family, interface, loopback, nested, process
from tests.support.cisco_samples import SRGB, connected, one
from tests.support.direct import refusal

pytestmark = pytest.mark.vendors

ROUTERS = {"new": "iosxr", "old": "iosxr_old", "ietf": "standard"}
FIRST, SECOND = IOSXR_LINKS
CORE = {"name": "core", "enabled": True}
LABEL = {"value": 15001, "value_type": "absolute"}
ANYCAST = "192.0.2.200/32"
everywhere = pytest.mark.parametrize(("name", "section"), [("new", "isis"), ("old", "isis"), ("new", "ospf")])
both_schemas = pytest.mark.parametrize("name", ["new", "old"])


def links(section, *interfaces, **instance):
    inner = {"interfaces": list(interfaces)}
    return {
        section: [
            {**CORE, **instance, **({"areas": [{"area_id": 0, **inner}]} if section == "ospf" else inner)}
        ]
    }


def on_links(lab, name):
    return cisco.stored(lab, name, "GigabitEthernet")


def held(lab, name, section):
    (igp,) = direct.gathered(lab, name)[section]
    return {own.pop("name"): own for own in igp.get("areas", [igp])[0].get("interfaces", [])}


def equip(lab, name, section):
    direct.configure(
        lab,
        name,
        "merged",
        links(
            section,
            {"name": FIRST, "ti_lfa": True, "adj_sids": [{**LABEL, "protected": True}]},
            {"name": SECOND, "ti_lfa": True, "adj_sids": [{"value": 2}]},
        ),
    )


@everywhere
def test_intent_that_lists_no_interface_leaves_them_alone(lab, name, section):
    equip(lab, name, section)
    before = on_links(lab, name)
    for state, intent in (
        ("replaced", {section: [CORE]}),
        ("overridden", links(section, {"name": FIRST})),
        ("replaced", {section: []}),
        ("merged", {section: [CORE]}),
        ("deleted", {section: [{"name": "core"}]}),
        ("deleted", links(section, {"name": FIRST}, enabled=None)),
        ("deleted", None),
    ):
        direct.configure(lab, name, state, intent)
        assert on_links(lab, name) == before, (state, intent)
        gathered = direct.gathered(lab, name)
        assert direct.configure(lab, name, "overridden", gathered).outcome == "unchanged"


@everywhere
def test_the_states_on_a_listed_interface(lab, name, section):
    equip(lab, name, section)
    other = held(lab, name, section)[SECOND]
    for state, given, expected in (
        (
            "merged",
            {"adj_sids": [{"value": 3}]},
            {"ti_lfa": True, "adj_sids": [{**LABEL, "protected": True}, {"value": 3}]},
        ),
        (
            "replaced",
            {"adj_sids": [LABEL, {"value": 4}]},
            {"ti_lfa": True, "adj_sids": [LABEL, {"value": 4}]},
        ),
        ("deleted", {"adj_sids": [{"value": 4}]}, {"ti_lfa": True, "adj_sids": [LABEL]}),
        ("replaced", {"ti_lfa": False}, {"adj_sids": [LABEL]}),
        ("overridden", {"adj_sids": [], "ti_lfa": True}, {"ti_lfa": True}),
        ("deleted", {"ti_lfa": True}, None),
    ):
        intent = links(section, {"name": FIRST, **given}, **({"enabled": None} if state == "deleted" else {}))
        assert [direct.configure(lab, name, state, intent).outcome for _run in range(2)] == [
            "committed",
            "unchanged",
        ]
        found = held(lab, name, section)
        assert (direct.in_order(found.get(FIRST)), found[SECOND]) == (direct.in_order(expected), other), (
            state,
            given,
        )
    switch = "/ti-lfa/enable" if section == "ospf" else "/ti-lfa"
    assert [SECOND in line for line in on_links(lab, name) if line.endswith(switch)] == [True]


@everywhere
def test_a_rollback_puts_the_links_back(lab, name, section):
    equip(lab, name, section)
    before = cisco.stored(lab, name)
    lab.inject("ietf", Fault("unused_sids"))
    intents = {
        name: links(section, {"name": FIRST, "ti_lfa": False, "adj_sids": [{"value": 9}]}),
        "ietf": {**SRGB, **one("192.0.2.9/32", 9)},
    }
    done = direct.deploy(lab, intents, policy={"verify_timeout": 0.1, "allow_relabel": True})
    assert (direct.outcomes(done)[name], cisco.stored(lab, name)) == ("rolled_back", before)


@everywhere
def test_the_audit_knows_that_an_index_counts_into_the_srlb(lab, name, section):
    equip(lab, name, section)
    direct.configure(lab, name, "merged", one(cisco.prefixes(lab, name)[0], 2))
    assert "both take label 15001" in refusal(
        lab, name, links(section, {"name": SECOND, "adj_sids": [{"value": 1}]})
    )
    assert "outside the SRLB (30000-30999)" in refusal(lab, name, {"srlb": "30000-30999"}, "replaced")
    in_srgb = links(section, {"name": FIRST, "adj_sids": [{**LABEL, "value": 16002}]})
    assert "takes index 2 (label 16002)" in refusal(lab, name, in_srgb)


def test_adj_sids_outside_the_model_count_and_a_set_is_no_clash(lab):
    label = nested("adjacency-sid/absolutes/absolute/absolute-number", "{}")
    cisco.push_all(
        lab,
        "new",
        process("isis", interface(family(label.format(15001)), FIRST)),
        process("isis", interface(family(label.format(15001), "ipv6"), FIRST)),
        process("isis", interface(family(label.format(15001)), SECOND)),
        process("isis", interface(family(label.format(16007)), "Bundle-Ether1")),
    )
    findings = direct.deploy(lab, {"new": {}, "ietf": {**SRGB, **one("192.0.2.7/32", 7)}}).findings
    (clash,) = (found for found in findings if found.code == "label-clash")
    assert ("Bundle-Ether1" in clash.message, clash.severity, clash.at_fault) == (True, "error", ("ietf",))


def test_an_ospf_interface_inherits_ti_lfa(lab):
    plain.push(
        lab, "new", process("ospf", nested("fast-reroute/per-prefix", "<enable/>" + nested("ti-lfa/enable")))
    )
    plain.push(lab, "new", process("ospf", area(interface(nested("fast-reroute/disable"), SECOND))))
    assert held(lab, "new", "ospf") == {FIRST: {"ti_lfa": True}}
    direct.configure(
        lab,
        "new",
        "merged",
        links("ospf", {"name": FIRST, "ti_lfa": False}, {"name": SECOND, "ti_lfa": True}),
    )
    assert {line.partition("/interfaces/")[2] for line in on_links(lab, "new") if "reroute" in line} == {
        f"interface[{FIRST}]/fast-reroute/per-prefix/ti-lfa/disable"
    }
    assert held(lab, "new", "ospf") == {SECOND: {"ti_lfa": True}}


def test_ti_lfa_does_not_displace_per_link_protection(lab):
    plain.push(lab, "new", process("isis", interface(family(nested("fast-reroute/enable/per-link")), FIRST)))
    assert "has per-link fast reroute" in refusal(lab, "new", links("isis", {"name": FIRST, "ti_lfa": True}))


def is_cleared(lab, name):
    return bool(cisco.stored(lab, name, "n-flag-clear"))


def sharing(lab, name, **more):
    plain.push(lab, name, loopback("Loopback1", ANYCAST.partition("/")[0]))
    return {name: {**SRGB, **one(ANYCAST, 200, **more)}, "ietf": {**SRGB, **one(ANYCAST, 200, **more)}}


@both_schemas
def test_a_new_anycast_sid_is_no_node_sid(lab, name):
    intents = sharing(lab, name)
    intents[name] |= connected((ANYCAST, None, {}), (cisco.prefixes(lab, name)[0], 1, {}))
    first, second = (direct.deploy(lab, intents) for _run in range(2))
    assert (direct.outcomes(first)[name], direct.outcomes(second)[name]) == ("committed", "unchanged")
    assert [*first.findings, *second.findings] == []
    assert ["Loopback1" in line for line in cisco.stored(lab, name, "n-flag-clear")] == [True]
    flags = {sid["prefix"]: sid.get("anycast") for sid in direct.gathered(lab, name)["connected_prefix_sids"]}
    assert flags == {ANYCAST: True, cisco.prefixes(lab, name)[0]: None}


@both_schemas
def test_a_sid_that_is_there_keeps_its_flag_until_the_intent_says(lab, name):
    intents = sharing(lab, name)
    direct.configure(lab, name, "merged", intents[name])
    assert (direct.codes(direct.deploy(lab, intents).findings), is_cleared(lab, name)) == (
        {("anycast-node-flag", "warning")},
        False,
    )
    assert (direct.deploy(lab, sharing(lab, name, anycast=True)).findings, is_cleared(lab, name)) == (
        [],
        True,
    )
    direct.configure(lab, name, "overridden", {**SRGB, **one(ANYCAST, 16201, value_type="absolute")})
    assert is_cleared(lab, name)
    direct.configure(lab, name, "merged", one(ANYCAST, None, anycast=False))
    assert not is_cleared(lab, name)


def test_adopt_records_the_flag_and_the_links(lab, ansible):
    equip(lab, "old", "isis")
    direct.configure(lab, "old", "merged", sharing(lab, "old", anycast=True)["old"])
    direct.configure(lab, "old", "merged", one(cisco.prefixes(lab, "old")[0], 2))
    plain.push(
        lab,
        "old",
        process("isis", interface(family(nested("adjacency-sid/indexes/index/sid-index", 2)), FIRST)),
    )
    inventory = ansible.folder / "hosts.yml"
    inventory.write_text(lab.inventory.read_text())
    ansible.playbook(inventory, "adopt").succeeded()
    (written,) = (
        path.read_text()
        for path in (ansible.folder / "host_vars").rglob("*.yml")
        if "old" in str(path.relative_to(ansible.folder))
    )
    assert all(words in written for words in ("anycast: true", "ti_lfa: true", "value: 15001"))
    ansible.playbook(inventory, "drift").succeeded()
    ansible.playbook(inventory, "plan").succeeded()


def test_an_adj_sid_in_both_families_changes_in_both(lab):
    label = nested("adjacency-sid/absolutes/absolute/absolute-number", 15001)
    for name in ("ipv4", "ipv6"):
        plain.push(lab, "new", process("isis", interface(family(label, name), FIRST)))
    direct.configure(
        lab, "new", "merged", links("isis", {"name": FIRST, "adj_sids": [{**LABEL, "protected": True}]})
    )
    assert len(cisco.stored(lab, "new", "/protected")) == 2
    direct.configure(lab, "new", "replaced", links("isis", {"name": FIRST, "adj_sids": []}))
    assert cisco.stored(lab, "new", "absolute[") == set()


def test_the_old_layout_does_not_lose_its_connected_map_with_the_switch(lab):
    entry = nested("address-prefix", "192.0.2.5/32") + nested("index/index-id", 5)
    plain.push(
        lab,
        "old",
        process(
            "isis", family(nested("segment-routing/mpls/connected-prefix-sid-map/prefixes/prefix", entry))
        ),
    )
    assert "index 5" in refusal(lab, "old", one(cisco.prefixes(lab, "old")[0], 5))
    assert "would delete its connected-prefix-sid-map" in refusal(lab, "old", {"isis": []}, "replaced")
