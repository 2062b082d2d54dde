"""Edits keep the rules of a Junos commit, and leave a disabled IGP alone."""

import pytest

from plugins.plugin_utils._model.errors import IntentError
from tests.lab.xmltools import nested
from tests.support.cisco_samples import SRGB, one
from tests.support.junos_offline import LO0, edit, loopback, snapshot
from tests.support.junos_sros import SPR, named

OWN, LINK = "10.0.0.1/32", "ge-0/0/0.0"
SR, DISABLE, NO_ADJ_SIDS = f"<{SPR}/>", "<disable/>", "<no-advertise-adjacency-segment/>"
MPLS = nested("mpls", named("interface", "all"))
OUR_SRGB = nested("mpls/label-range", named("srgb-label-range", 16000, nested("range-end", 23999)))
NODE_SEGMENT = nested(f"{SPR}/node-segment/ipv4-index", 1)
MAPPINGS = {"mapping_policies": [{"name": "ldp", "entries": [{"prefix": "10.7.0.0/24", "start_sid": 70}]}]}
each_igp = pytest.mark.parametrize("section", ["isis", "ospf"])


def router(section, content=SR, link="", mpls=MPLS, lo0=LO0, unit=""):
    links = lo0 + named("interface", LINK, link)
    inner = links if section == "isis" else named("area", "0.0.0.0", links)
    return snapshot(interfaces=loopback(OWN, more=unit), protocols=mpls + nested(section, content + inner))


def igp(section, **keys):
    return {section: [{"name": "default", **keys}]}


def on_link(section, **keys):
    links = {"interfaces": [{"name": LINK, **keys}]}
    return igp(section, **(links if section == "isis" else {"areas": [{"area_id": 0, **links}]}))


def adj_sids(section, *have_neighbors):
    neighbor = {"neighbor": "0000.0000.0002" if section == "isis" else "10.0.0.2"}
    sids = [
        {"value": 50 + n, "protected": bool(n), **(neighbor if has_one else {})}
        for n, has_one in enumerate(have_neighbors)
    ]
    return on_link(section, adj_sids=sids)


@each_igp
@pytest.mark.parametrize("option", ["use-post-convergence-lfa", f"use-{SPR}"])
def test_sr_goes_off_by_level_or_area_while_backup_paths_need_it(section, option):
    found = router(section, SR + nested("backup-spf-options", f"<{option}/>"))
    expected = {
        "isis": {f"protocols isis level {level} {SPR} disable" for level in (1, 2)},
        "ospf": {f"protocols ospf area 0.0.0.0 no-{SPR}"},
    }
    assert edit(found, igp(section, enabled=False)) == expected[section]


@each_igp
def test_ti_lfa_in_an_igp_without_sr_brings_the_container_and_leaves_sr_off(section):
    intent = on_link(section, ti_lfa=True)
    for area in intent[section][0].get("areas", ()):
        area["enabled"] = False
    lines = edit(router(section, ""), intent)
    assert f"protocols {section} {SPR}" in lines
    assert any(line.endswith((f"{SPR} disable", f"no-{SPR}")) for line in lines)


def test_an_ospf_mapping_server_comes_with_node_segment():
    lines = edit(router("ospf"), {**MAPPINGS, **igp("ospf", advertise_policies=["ldp"])})
    assert f"protocols ospf {SPR} node-segment" in lines


@pytest.mark.parametrize(("mpls", "more"), [("", SRGB), (MPLS, {}), ("<mpls/>", {}), (OUR_SRGB, {})])
def test_ospf_takes_sr_beside_any_protocols_mpls(mpls, more):
    intent = {**more, **igp("ospf", enabled=True)}
    assert f"protocols ospf {SPR}" in edit(router("ospf", "", mpls=mpls), intent)


def test_the_srgb_does_not_go_where_it_is_all_of_protocols_mpls():
    with pytest.raises(IntentError, match="without protocols mpls"):
        edit(router("ospf", mpls=OUR_SRGB), {"srgb": []}, "replaced")


def refused_in(section):
    point_to_point = "<point-to-point/>" if section == "isis" else nested("interface-type", "p2p")
    remote_lfa = nested("backup-spf-options", "<remote-backup-calculation/>")
    return [
        (router(section, link=point_to_point), adj_sids(section, True), "point-to-point"),
        (router(section), adj_sids(section, True, False), "beside ones without"),
        (router(section, link=NO_ADJ_SIDS), adj_sids(section, True), "no-advertise-adjacency-segment"),
        (router(section, link=NO_ADJ_SIDS), adj_sids(section, False), "no-advertise-adjacency-segment"),
        (router(section, SR + remote_lfa), on_link(section, ti_lfa=True), "remote-backup-calculation"),
        (router(section), igp(section, advertise_policies=["ldp"]), "mapping_policies lacks"),
        (
            router(section, "", mpls=nested("mpls", DISABLE)),
            {**one(OWN, 1), **igp(section, enabled=True)},
            "mpls disable",
        ),
        (router(section, SR + DISABLE), igp(section, enabled=True), "is disabled on the router"),
    ]


@pytest.mark.parametrize(
    ("found", "intent", "reason"),
    [
        *refused_in("isis"),
        *refused_in("ospf"),
        (router("isis", link=named("level", 2, NO_ADJ_SIDS)), adj_sids("isis", False), "no-advertise"),
        (router("isis", "<srm6/>"), igp("isis", enabled=True), "srm6"),
        (router("ospf", "", mpls=""), igp("ospf", enabled=True), "without protocols mpls"),
    ],
)
def test_an_edit_that_would_not_commit_is_refused(found, intent, reason):
    with pytest.raises(IntentError, match=reason):
        edit(found, intent)


def test_a_rule_that_the_router_does_not_keep_stops_no_other_change():
    assert edit(router("ospf", mpls=""), one(OWN, 1)) == {f"protocols ospf {SPR} node-segment ipv4-index 1"}


@pytest.mark.parametrize(
    ("section", "off"),
    [("isis", DISABLE), ("ospf", DISABLE), ("isis", named("level", 1, DISABLE) + named("level", 2, DISABLE))],
)
def test_a_disabled_igp_is_off_and_keeps_its_sr(section, off):
    found = router(section, NODE_SEGMENT + off)
    assert not any(own.enabled for own in found.config.igps)
    assert [own.status.name for own in found.configured_sids] == ["IDLE"]
    assert edit(found, {**one(OWN, 1), **igp(section, enabled=False)}) == set()


@each_igp
@pytest.mark.parametrize(
    "where",
    [
        {"unit": DISABLE},
        {"lo0": named("interface", "lo0.0", DISABLE)},
        {"lo0": named("interface", "all") + named("interface", "lo0.0", DISABLE)},
    ],
)
def test_node_segment_is_idle_on_a_disabled_loopback(section, where):
    found = router(section, NODE_SEGMENT, **where)
    assert [(own.sid.start_sid, own.status.name) for own in found.configured_sids] == [(1, "IDLE")]
    assert (found.config.prefix_sids, len(found.native_sids)) == ((), 1)
