"""What is particular to IOS XE and to IOS XR."""

import pytest

from tests.support import cisco, direct, plain
from tests.support.cisco import area, family, interface, nested, process
from tests.support.cisco_samples import OSPF_ON, SRGB, XE_NATIVE, XR_NATIVE, connected, one
from tests.support.direct import refusal

pytestmark = pytest.mark.vendors

ROUTERS = {
    "xr": "iosxr_running",
    "xe": "iosxe_running",
    "xe2": "iosxe",
    "trim": "iosxe_trim",
    "report_all": "iosxe_report_all",
}
V4, V6, SECOND, OUTSIDE = cisco.prefixes_of(1)


def sids_in_igps(lab, name="xr"):
    """Each prefix SID's leaves, as IGP, instance, interface and the rest."""
    return sorted(
        " ".join([line.split("/")[2], *(part.partition("]")[0] for part in line.split("[")[1:]), rest])
        for line in cisco.stored(lab, name, "/prefix-sid/")
        for rest in [line.partition("/prefix-sid/")[2]]
    )


def test_xe_keeps_native_settings_through_edits_around_them(lab):
    plain.push(lab, "xe", XE_NATIVE)
    native = {
        line for line in cisco.stored(lab, "xe") if any(map(line.count, ("algorithm", "set-attr", "traffic")))
    }
    assert len(native) == 6
    mapping = {"prefix": "10.0.0.0/24", "start_sid": 16100, "value_type": "absolute", "range": 2}
    intent = {**SRGB, **one("192.0.2.2/32", 2), "mapping_policies": [{"name": "x", "entries": [mapping]}]}
    direct.configure(lab, "xe", "overridden", intent)
    assert {line.partition("[10.0.0.1/24]/")[2] for line in cisco.stored(lab, "xe", "mapping-server")} == {
        "absolute/range-start=16100",
        "absolute/range=2",
        "absolute/attach",
    }
    assert direct.configure(lab, "xe", "overridden", intent).outcome == "unchanged"
    direct.configure(lab, "xe", "deleted", None)
    assert cisco.stored(lab, "xe") == {*native, "/native/segment-routing/mpls"}


def test_xe_has_one_last_hop_for_all_sids(lab):
    direct.configure(lab, "xe", "merged", connected(("192.0.2.1/32", 1, {}), ("192.0.2.2/32", 2, {})))
    message = refusal(lab, "xe", one("192.0.2.1/32", 1, last_hop_behavior="explicit-null"))
    assert "connected_prefix_sids[192.0.2.2/32]: IOS XE sets explicit-null for the whole router" in message
    direct.configure(lab, "xe", "replaced", one("192.0.2.1/32", 1, last_hop_behavior="explicit-null"))
    after = direct.configure(lab, "xe", "merged", one("192.0.2.3/32", 3)).after
    assert [sid.last_hop_behavior for sid in after.connected_prefix_sids] == ["explicit-null"] * 2
    direct.configure(lab, "xe", "replaced", one("192.0.2.1/32", 1, last_hop_behavior="php"))
    assert cisco.stored(lab, "xe", "explicit-null") == set()


@pytest.mark.parametrize("name", ["xe2", "trim", "report_all"])
def test_xe_takes_its_default_blocks_in_every_defaults_mode(lab, name):
    for block, count in (
        ("16000-16999", None),
        ("16000-23999", 5),
        ("17000-23999", 1),
        ("16000-23999", None),
    ):
        intent = {"srgb": [block], "srlb": ["15000-15999"], **one("192.0.2.1/32", 1, range=count)}
        outcomes = [direct.configure(lab, name, "replaced", intent).outcome for _run in range(2)]
        assert outcomes == ["committed", "unchanged"]
    outcomes = [direct.configure(lab, name, "deleted", None).outcome for _run in range(2)]
    assert outcomes == ["committed", "unchanged"]


def test_xr_keeps_native_settings_through_edits_around_them(lab):
    cisco.push_all(lab, "xr", *XR_NATIVE)
    before = cisco.stored(lab, "xr")
    assert (
        direct.sr_mpls_part(direct.gathered(lab, "xr"))["srgb"]
        == direct.sr_mpls_part({"srgb": ["16000-23999", "30000-30999"]})["srgb"]
    )
    assert direct.configure(lab, "xr", "overridden", direct.gathered(lab, "xr")).outcome == "unchanged"
    mappings = [{"name": "x", "entries": [{"prefix": "2001:db8:a::/64", "start_sid": 120}]}]
    intent = {"srgb": ["40000-40999"], "mapping_policies": mappings, **one(V4, 16005, value_type="absolute")}
    direct.configure(lab, "xr", "merged", intent)
    assert sids_in_igps(lab) == [
        "isis core Loopback0 ipv4 129 algorithms/algorithm[129]/index/index-id=2",
        "isis core Loopback0 ipv4 absolute/absolute-id=16005",
        "isis core Loopback0 ipv4 absolute/n-flag-clear",
    ]
    gone = {line.rpartition("/")[2] for line in before - cisco.stored(lab, "xr")}
    assert gone == {"sid-start=110", "index-id=4", "n-flag-clear"}
    assert {line.rpartition("/")[2] for line in cisco.stored(lab, "xr", "block/index=")} == {
        "index=5",
        "index=6",
    }
    direct.configure(lab, "xr", "deleted", None)
    assert sids_in_igps(lab) == ["isis core Loopback0 ipv4 129 algorithms/algorithm[129]/index/index-id=2"]


def test_xr_sids_go_to_every_instance_that_runs_sr(lab):
    plain.push(
        lab,
        "xr",
        process("isis", family(nested("segment-routing/mpls/enable")) + interface(family("")), "edge"),
    )
    direct.configure(lab, "xr", "merged", connected((V4, 1, {}), (V6, 6, {"last_hop_behavior": "no-php"})))
    in_isis = [
        "isis core Loopback0 ipv4 index/index-id=1",
        "isis core Loopback0 ipv6 index/index-id=6",
        "isis core Loopback0 ipv6 index/php-disable",
        "isis edge Loopback0 ipv4 index/index-id=1",
    ]
    assert sids_in_igps(lab) == in_isis
    direct.configure(lab, "xr", "merged", OSPF_ON)
    assert sids_in_igps(lab) == [*in_isis, "ospf core 0 Loopback0 index/sid-index=1"]
    assert "no last_hop_behavior no-php in OSPF core" in refusal(
        lab, "xr", one(V4, 1, last_hop_behavior="no-php")
    )
    direct.configure(
        lab, "xr", "replaced", one(V4, 16001, value_type="absolute", last_hop_behavior="explicit-null")
    )
    assert [line for line in sids_in_igps(lab) if "ospf" in line] == [
        "ospf core 0 Loopback0 absolute/explicit-null",
        "ospf core 0 Loopback0 absolute/sid-label=16001",
    ]
    direct.configure(lab, "xr", "deleted", None)
    assert sids_in_igps(lab) == []


def test_xr_audits_a_second_value_for_one_loopback_and_mends_it(lab):
    cisco.push_all(
        lab,
        "xr",
        process("isis", interface(family(nested("prefix-sid/index/index-id", 1)))),
        process("ospf", area(interface(nested("prefix-sid/index/sid-index", 2)))),
    )
    assert direct.configure(lab, "xr", "overridden", direct.gathered(lab, "xr")).outcome == "unchanged"
    assert "index 2" in refusal(lab, "xr", one(SECOND, 2))
    direct.configure(lab, "xr", "merged", one(V4, 2))
    assert sids_in_igps(lab) == [
        "isis core Loopback0 ipv4 index/index-id=2",
        "ospf core 0 Loopback0 index/sid-index=2",
    ]


def test_xr_says_why_a_prefix_has_no_place(lab):
    message = refusal(
        lab, "xr", connected((OUTSIDE, 1, {}), ("192.0.2.1/32", 2, {}), (V4, 3, {"interface": "Loopback1"}))
    )
    assert f"[{OUTSIDE}]: Loopback9 is not an ipv4 interface of IS-IS core" in message
    assert "[192.0.2.1/32]: no loopback of the router has this address" in message
    assert f"[{V4}]: Loopback1 does not have this address; it is on Loopback0" in message
    only_ospf = {"isis": [], **OSPF_ON, **one(SECOND, 1)}
    assert "Loopback1 is not an ipv4 interface of OSPF core" in refusal(lab, "xr", only_ospf, "replaced")


def test_xr_takes_the_interface_key_where_addresses_are_ambiguous(lab):
    plain.push(lab, "xr", cisco.loopback("Loopback1", V4.partition("/")[0]))
    assert "Loopback0 and Loopback1 have this address" in refusal(lab, "xr", one(V4, 1))
    direct.configure(lab, "xr", "merged", one(V4, 1, interface="lo1"))
    assert sids_in_igps(lab) == ["isis core Loopback1 ipv4 index/index-id=1"]
    assert direct.configure(lab, "xr", "replaced", one(V4, 1)).outcome == "unchanged"
    direct.configure(lab, "xr", "merged", one(V4, 1, interface="Loopback0"))
    assert sids_in_igps(lab) == ["isis core Loopback0 ipv4 index/index-id=1"]


def test_xr_ospf_areas_follow_the_process_unless_listed(lab):
    plain.push(lab, "xr", process("ospf", nested("segment-routing/disable") + area("", "0.0.0.1")))
    both = [{"area_id": "0.0.0.0"}, {"area_id": "0.0.0.1"}]
    direct.configure(lab, "xr", "merged", OSPF_ON)
    assert direct.in_order(direct.gathered(lab, "xr")["ospf"][0]["areas"]) == both
    direct.configure(lab, "xr", "replaced", {"ospf": [{**OSPF_ON["ospf"][0], "areas": both[:1]}]})
    assert cisco.stored(lab, "xr", "disable") == {
        "/router/ospf/processes/process[core]/areas/area[0.0.0.1]/segment-routing/disable"
    }
    assert direct.configure(lab, "xr", "replaced", OSPF_ON).outcome == "unchanged"
    direct.configure(lab, "xr", "deleted", {"ospf": [{"name": "core"}]})
    assert "ospf" not in direct.gathered(lab, "xr")


def test_xr_turns_sr_on_in_the_address_family_of_a_new_sid(lab):
    direct.configure(lab, "xr", "replaced", {"isis": []})
    plain.push(lab, "xr", process("isis", family(nested("segment-routing/mpls/enable"))))
    direct.configure(lab, "xr", "merged", one(V6, 6))
    assert len(cisco.stored(lab, "xr", "/mpls/enable")) == 2
