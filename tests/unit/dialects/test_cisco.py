"""IOS XE and IOS XR with no router: refusals, conversion, and the choice of dialect."""

import random
import re

import pytest

from plugins.plugin_utils._dialects import registry
from plugins.plugin_utils._model.errors import DocumentError, IntentError
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._model.operational import Device, Module
from plugins.plugin_utils._model.saved import parse_saved
from plugins.plugin_utils._workflows.configure import render
from plugins.plugin_utils._workflows.planning import Intent, Scope, plan_offline
from plugins.plugin_utils._workflows.targets import wanted_config
from tests.support import cisco, direct, plain
from tests.support.cisco import area, family, interface, loopback, nested, process
from tests.support.runs import ROOT

SID = {"prefix": "192.0.2.1/32", "start_sid": 1}
SEATED = {**SID, "interface": "Loopback0"}
CORE = {"name": "core", "enabled": True}
IN_ISIS = process("isis", interface(family(nested("prefix-sid/index/index-id", 1))))


def rendered(intent, dialect):
    document, findings = render("r1", parse_config(intent), dialect)
    assert document, direct.messages(findings)
    return document


def parsed(document):
    return to_data(registry.parse(document, "auto"))


def connected(**changes):
    return {"connected_prefix_sids": [{**SEATED, **changes}]}


def mapping(**changes):
    return {"mapping_policies": [{"name": "edge", "entries": [{**SID, **changes}]}]}


BOTH_REFUSE = [
    (
        {"mapping_policies": [{"name": "a"}, {"name": "b"}]},
        r"mapping_policies\[b\]: .* no second mapping policy",
    ),
    ({"local_prefix_sids": [SID]}, r"local_prefix_sids\[192.0.2.1/32\]: .* no local prefix SIDs"),
    ({"srlb": ["15000-15099", "15100-15199"]}, r"srlb\[15100-15199\]: .* holds one block"),
    ({"srgb": ["16000-1048576"]}, r"srgb\[16000-1048576\]: upper_bound 1048576 is outside"),
    (connected(algorithm="{urn:x}flex"), "only shortest-path and strict-spf"),
    (connected(start_sid=1048576), "start_sid 1048576 is outside 0-1048575"),
]
XE_REFUSES = [
    (connected(prefix="2001:db8::1/128"), r"\[2001:db8::1/128\]: IOS XE has no IPv6"),
    (mapping(prefix="2001:db8::/64"), r"entries\[2001:db8::/64\]: IOS XE has no IPv6"),
    (connected(last_hop_behavior="no-php"), "no last_hop_behavior no-php"),
    ({"srgb": ["16000-16999", "20000-20999"]}, r"srgb\[20000-20999\]: IOS XE holds one block"),
    ({"isis": [CORE]}, r"isis\[core\]: the IGPs of IOS XE are not managed"),
]
XR_REFUSES = [
    ({"srgb": ["100-999"]}, "lower_bound 100 is outside 16000-1048575"),
    ({"srlb": ["14000-15999"]}, "lower_bound 14000 is outside 15000-1048575"),
    ({"srgb": [f"{n}000-{n}999" for n in range(16, 25)]}, r"srgb\[24000-24999\]: IOS XR holds 8 blocks"),
    (connected(range=2), "no range for a connected SID"),
    (connected(prefix="10.0.0.0/24"), "/32 or /128"),
    (connected(interface="GigabitEthernet0/0/0/0"), "is not a loopback"),
    (connected(value_type="absolute", start_sid=100), "start_sid 100 is outside 16000-"),
    (mapping(value_type="absolute", start_sid=16001), "no mappings with value_type absolute"),
    (mapping(algorithm="strict-spf"), "no mappings for the algorithm strict-spf"),
    (mapping(range=65536), "range 65536 is outside 0-65535"),
    (mapping(prefix="0.0.0.0/0"), "default route"),
    ({"ospf": [{**CORE, "version": 3}]}, r"ospf\[core version 3\]: OSPFv3"),
    ({"isis": [{"name": "a<b"}]}, "a name on IOS XR is up to 36"),
    ({"isis": [{**CORE, "interfaces": [{"name": "Gi0", "ti_lfa": True}]}]}, r"interfaces\[Gi0\].ti_lfa"),
    ({**mapping(), "isis": [{**CORE, "advertise_policies": ["other"]}]}, "other is not the router's one"),
    (connected(), "name the instance under isis or ospf"),
    ({"connected_prefix_sids": [SID], "isis": [CORE]}, "name its loopback with the key interface"),
    ({**connected(), "ospf": [CORE]}, "list Loopback0 in the one area"),
    (
        {**connected(prefix="2001:db8::1/128"), "ospf": [{**CORE, "areas": [{"area_id": 0}]}]},
        "no IGP that carries ipv6",
    ),
    (
        {
            "connected_prefix_sids": [SEATED, {**SEATED, "prefix": "192.0.2.2/32", "start_sid": 2}],
            "isis": [CORE],
        },
        "Loopback0 already has the SID of 192.0.2.1/32",
    ),
]


@pytest.mark.parametrize(
    ("dialect", "intent", "message"),
    [
        *(("iosxe", *case) for case in BOTH_REFUSE + XE_REFUSES),
        *(("iosxr", *case) for case in BOTH_REFUSE + XR_REFUSES),
    ],
)
def test_what_a_platform_cannot_express_is_refused_by_name(dialect, intent, message):
    with pytest.raises(IntentError, match=message):
        render("r1", parse_config(intent), dialect)


@pytest.mark.parametrize(("dialect", "count"), [("iosxe", 4), ("iosxr", 3)])
def test_all_refusals_come_at_once(dialect, count):
    intent = {
        **BOTH_REFUSE[0][0],
        **BOTH_REFUSE[1][0],
        **BOTH_REFUSE[2][0],
        **connected(prefix="2001:db8::1"),
    }
    with pytest.raises(IntentError) as raised:
        render("r1", parse_config(intent), dialect)
    assert len(raised.value.problems) == count


def test_an_offline_plan_needs_no_loopback_and_still_refuses():
    def errors(sid):
        intents = {
            "r1": Intent(parse_config({"srgb": "16000-23999", "connected_prefix_sids": [sid]}), (), "iosxr")
        }
        return direct.messages(plan_offline(Scope(intents, frozenset(intents))).findings)

    assert errors({"prefix": "192.0.2.1/32"}) == ""
    assert "no range for a connected SID" in errors({**SID, "range": 2})


@pytest.mark.parametrize("dialect", ["iosxe", "iosxr"])
def test_random_intents_survive_a_trip_through_rfc9020(dialect):
    for seed in range(40):
        rng = random.Random(seed)
        intent = cisco.random_xe_intent(rng) if dialect == "iosxe" else cisco.random_xr_intent(rng, 1)
        first = parsed(rendered(intent, dialect))
        sids = intent.get("connected_prefix_sids", [])
        assert sorted(
            (s["prefix"], s["start_sid"]) for s in first.get("connected_prefix_sids", [])
        ) == sorted((s["prefix"], s["start_sid"]) for s in sids)
        standard = parsed(rendered(first, "rfc9020"))
        loopbacks = {sid["prefix"]: sid.get("interface") for sid in sids}
        for sid in standard.get("connected_prefix_sids", []):
            sid["interface"] = loopbacks[sid["prefix"]]
        assert direct.in_order(parsed(rendered(standard, dialect))) == direct.in_order(first), seed


def test_one_cisco_converts_to_the_other():
    shared = {
        "srgb": ["17000-17999"],
        **connected(last_hop_behavior="explicit-null"),
        **mapping(start_sid=9, prefix="10.0.0.0/8"),
    }
    from_xr = parsed(rendered({**shared, "isis": [{"name": "core"}]}, "iosxr"))
    assert rendered(from_xr, "iosxe") == rendered(shared, "iosxe")


@pytest.mark.parametrize("name", ["2024", "007", "a b;c", "true"])
def test_a_name_stays_text(name):
    assert parsed(rendered({"isis": [{**CORE, "name": name}]}, "iosxr")) == {"isis": [{**CORE, "name": name}]}


def test_an_ietf_routing_beside_the_native_model_does_not_hide_it():
    document = f'<data><routing xmlns="{plain.YANG}ietf-routing"/>{rendered(connected(), "iosxe")}</data>'
    assert parsed(document)["connected_prefix_sids"][0]["start_sid"] == 1


@pytest.mark.parametrize(
    ("document", "message"),
    [
        (IN_ISIS, "Loopback0 has a prefix SID, and the document lacks its address"),
        (process("isis", interface(family(nested("prefix-sid/sid/index/sid-index", 1)))), "holds <sid>"),
        (
            process("ospf", area(interface(nested("prefix-sid/index")))),
            "OSPF core: a prefix SID lacks sid-index",
        ),
        (cisco.xr("") + f'<isis xmlns="{cisco.CISCO}XR-clns-isis-cfg"/>', "clns-isis-cfg would be lost"),
        (cisco.xr(nested("global-block/lower-bound", 16000)), "upper-bound is missing"),
        (cisco.xr("") + loopback("Loopback0", "192.0.2.1", "255.0.255.0"), "is not a netmask"),
        (cisco.xe("") * 2, "mpls is given 2 times"),
    ],
)
def test_a_document_that_would_lose_something_is_refused(document, message):
    with pytest.raises(DocumentError, match=message):
        registry.parse(document, "auto")


def device(*dialects):
    return Device((), {module: Module() for name in dialects for module in registry.DIALECTS[name].modules})


def xr_router(document, announced=None):
    dialect = registry.DIALECTS["iosxr"](announced or device("iosxr"))
    return dialect, dialect.read(parse_saved(document, {}))


def test_sids_outside_the_model_are_native():
    index = nested("index/index-id", "{}")
    keys = "<af-name>ipv4</af-name><saf-name>unicast</saf-name><topology-name>t</topology-name>"
    by_prefix = "<ip-address>192.0.2.5</ip-address><address-prefix>32</address-prefix>" + index.format(5)
    isis = (
        family(nested("segment-routing/mpls/connected-prefix-sid-map/addresses/address", by_prefix))
        + interface(
            nested("address-families/address-family-topology", keys + nested("prefix-sid", index.format(6)))
        )
        + interface(family(nested("prefix-sid", index.format(7))), "Loopback7")
    )
    in_vrf = nested("vrfs/vrf", area(interface(nested("prefix-sid/index/sid-index", 8))))
    _dialect, snapshot = xr_router(
        loopback("Loopback0", "192.0.2.1") + process("isis", isis) + process("ospf", in_vrf)
    )
    assert snapshot.config.connected_prefix_sids == ()
    assert [sid.start_sid for sid in snapshot.native_sids] == [5, 6, 7, 8]


def test_what_a_router_has_is_not_refused():
    dialect, snapshot = xr_router(loopback("Loopback0", "192.0.2.1", "255.255.255.0") + IN_ISIS)
    intent = parse_config({"connected_prefix_sids": [{"prefix": "192.0.2.0/24", "start_sid": 2}]})
    edit = dialect.edit(snapshot, dialect.fit(wanted_config("replaced", intent, dialect, snapshot), snapshot))
    assert re.findall(r">([^<\s]+)<", edit) == ["core", "Loopback0", "ipv4", "unicast", "2"]


def test_a_missing_igp_module_is_named_and_not_asked_for():
    modules = {name: module for name, module in device("iosxr").modules.items() if "ospf" not in name}
    dialect, snapshot = xr_router(cisco.xr(""), Device((), modules))
    assert "ospf" not in dialect.config_filter()
    with pytest.raises(
        IntentError, match="ospf: the router lacks the module Cisco-IOS-XR-um-router-ospf-cfg"
    ):
        wanted_config("merged", parse_config({"ospf": [CORE]}), dialect, snapshot)


@pytest.mark.parametrize(
    ("announced", "chosen"), [(("iosxe",), "iosxe"), (("iosxr",), "iosxr"), (("iosxr", "rfc9020"), "rfc9020")]
)
def test_auto_prefers_rfc9020(announced, chosen):
    assert registry.for_device("auto", device(*announced)).name == chosen


def test_no_code_outside_its_folder_knows_a_dialects_name():
    """The documentation lists them, and the registry imports them."""
    prose = re.compile(r'""".*?"""|\'\'\'.*?\'\'\'', re.DOTALL)
    files = [path for folder in ("plugins", "roles", "playbooks") for path in (ROOT / folder).rglob("*")]
    code = {path: prose.sub("", path.read_text()) for path in files if path.suffix in (".py", ".j2")}
    code |= {
        path: path.read_text()
        for path in files
        if path.parent.name in ("tasks", "playbooks") and path.is_file()
    }
    for name, dialect in registry.DIALECTS.items():
        naming = re.compile(rf"""["']{name}["']|\b{dialect.__name__}\b""")
        found = {path for path, text in code.items() if naming.search(text)}
        # A dialect may build on another, as draft29 does.
        folders = {name, *(other for other, kind in registry.DIALECTS.items() if issubclass(kind, dialect))}
        assert {path.name for path in found if folders.isdisjoint(path.parts)} == {"registry.py"}, name
