"""IOS XE and IOS XR with no router: refusals, conversion, and the choice of dialect."""

import random
import re

import pytest

from plugins.plugin_utils._model.errors import DocumentError, IntentError
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._model.operational import Device, Module
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.dialect import Dialect
from plugins.plugin_utils._platforms.iosxr.nodes import has_older_isis
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._tree.saved import parse_saved
from plugins.plugin_utils._workflows.configure import render
from plugins.plugin_utils._workflows.planning import Intent, Scope, plan_offline
from plugins.plugin_utils._workflows.targets import wanted_config
from tests.lab import snippets
from tests.support import cisco, direct, plain
from tests.support.cisco import area, family, interface, loopback, nested, process
from tests.support.runs import ROOT

SID = {"prefix": "192.0.2.1/32", "start_sid": 1}
ON_LOOPBACK = {**SID, "interface": "Loopback0"}
CORE = {"name": "core", "enabled": True}
IN_ISIS = process("isis", interface(family(nested("prefix-sid/index/index-id", 1))))


def rendered(intent, dialect):
    document, findings = render("r1", parse_config(intent), dialect)
    assert document, direct.messages(findings)
    return document


def parsed(document):
    return to_data(parsing.parse(document, "auto"))


def connected(**changes):
    return {"connected_prefix_sids": [{**ON_LOOPBACK, **changes}]}


def mapping(**changes):
    return {"mapping_policies": [{"name": "edge", "entries": [{**SID, **changes}]}]}


def link(**settings):
    return {"isis": [{**CORE, "interfaces": [{"name": "Gi0", **settings}]}]}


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
    (link(adj_group_ids=[1]), r"interfaces\[Gi0\]: IOS XR has no adj_group_ids"),
    (link(advertise_protection="dual"), "no advertise_protection"),
    (link(adj_sids=[{"value": 1, "weight": 2}]), r"adj_sids\[1\]: IOS XR has no weight"),
    (link(adj_sids=[{"value": 1, "neighbor": "0000.0000.0002"}]), "neighbor 0000.0000.0002 in IS-IS"),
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
            "connected_prefix_sids": [ON_LOOPBACK, {**ON_LOOPBACK, "prefix": "192.0.2.2/32", "start_sid": 2}],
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
        given = {(sid["prefix"], sid["algorithm"]): sid for sid in sids}
        for sid in standard.get("connected_prefix_sids", []):
            sid |= {key: given[sid["prefix"], sid["algorithm"]].get(key) for key in ("interface", "anycast")}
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
        (process("isis", interface(family(nested("prefix-sid/sids/index/sid-index", 1)))), "holds <sids>"),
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
        parsing.parse(document, "auto")


UNKNOWN = [
    (cisco.xe(nested("connected-prefix-sid-map/address-family/ipv6/prefixes")), "address-family/ipv6"),
    (cisco.xr(nested("tertiary-block/lower-bound", 1)), "sr/tertiary-block"),
    (process("isis", family(nested("segment-routing/mpls", "<enable/><pool/>"))), "IS-IS core: .*mpls/pool"),
    (process("ospf", nested("segment-routing", "<mpls/><pool/>")), "OSPF core: segment-routing/pool"),
    (plain.sr_mpls(nested("bindings/anycast-map/sid", 1)), "sr-mpls/bindings/anycast-map"),
]


@pytest.mark.parametrize(("document", "path"), UNKNOWN)
def test_a_node_that_we_do_not_know_is_reported(document, path):
    _config, (finding,) = parsing.parse_with_warnings(document, "auto")
    assert (finding.code, bool(re.search(path, finding.message))) == ("not-read", True)


@pytest.mark.parametrize(
    "document",
    [
        process("isis", family(nested("segment-routing/mpls/on"))),
        process("isis", family(nested("segment-routing/sr-mpls/enable"))),
        process(
            "isis",
            family(nested("segment-routing/mpls/enable")) + nested("segment-routing/global-block/first", 1),
        ),
        process("ospf", area(nested("segment-routing/enable"))),
        process("isis", interface(family(nested("adjacency-sid/labels/label", 15001)))),
        snippets.routing(snippets.igp("isis", snippets.switches("<active>true</active>"))),
    ],
)
def test_a_node_that_could_make_sr_read_as_off_or_hide_a_label_is_refused(document):
    with pytest.raises(DocumentError, match="which we do not understand"):
        parsing.parse(document, "auto")


OLD_ON = process("isis", family(nested("segment-routing/mpls/sr-prefer", "false")))


@pytest.mark.parametrize(
    ("revision", "shown", "is_old"),
    [
        ("2021-05-18", "", True),
        ("2024-02-05", "", True),
        ("2024-02-28", "", False),
        ("2025-06-01", OLD_ON, True),
        ("2024-06-01", process("isis", family(nested("segment-routing/mpls"))), True),
        ("2024-01-05", process("isis", family(nested("segment-routing/mpls/enable"))), False),
    ],
)
def test_what_a_router_shows_outranks_its_revision(revision, shown, is_old):
    modules = {**device("iosxr").modules, "Cisco-IOS-XR-um-router-isis-cfg": Module(revision)}
    dialect, snapshot = xr_router(cisco.xr("") + shown, Device((), modules))
    assert (has_older_isis(snapshot.tree), [igp.enabled for igp in snapshot.config.isis]) == (
        is_old,
        [True] * bool(shown),
    )
    assert has_older_isis(dialect.read_saved(parse_saved(cisco.xr(""), {})).tree) == is_old


@pytest.mark.parametrize("switch", ["", "<sr-prefer>false</sr-prefer>", "<sr-prefer>true</sr-prefer>"])
def test_the_old_switch_reads_as_on_in_each_form(switch):
    igp = {**CORE, "sr_prefer": True} if "true" in switch else CORE
    assert parsed(process("isis", family(nested("segment-routing/mpls", switch)))) == {"isis": [igp]}


def test_both_schemas_render_and_parse_the_same_intent():
    for seed in range(40):
        intent = parse_config(cisco.random_xr_intent(random.Random(seed), 1))
        old, new = (render("r1", intent, "iosxr", release)[0] for release in ("24.2.2", "24.4"))
        assert parsed(old) == parsed(new), seed
        assert old != new or not intent.isis[0].enabled
    with pytest.raises(IntentError, match="release: 'newest' is not an IOS XR release"):
        render("r1", intent, "iosxr", "newest")


def test_the_old_connected_map_is_audited():
    def entry(path, prefix, sid, more=""):
        return nested(f"{path}/prefix", nested("address-prefix", prefix) + more + sid)

    table = (
        entry("prefixes", "192.0.2.5/32", nested("index/index-id", 5))
        + entry("strict-spf", "192.0.2.5/32", nested("absolute/absolute-value", 16006))
        + entry("flex-algo", "192.0.2.5/32", nested("index/index-id", 7), nested("flex-algo", 128))
    )
    _dialect, snapshot = xr_router(
        process("isis", family(nested("segment-routing/mpls/connected-prefix-sid-map", table)))
    )
    assert [sid.start_sid for sid in snapshot.native_sids] == [5, 16006, 7]
    assert snapshot.config.isis[0].enabled


def test_a_router_with_only_the_other_igp_model_is_not_taken_to_have_none():
    modules = {
        name.replace("um-router-isis", "clns-isis"): own for name, own in device("iosxr").modules.items()
    }
    _dialect, snapshot = xr_router(cisco.xr(""), Device((), modules))
    assert snapshot.unknown_nodes == ("all of Cisco-IOS-XR-clns-isis-cfg",)


def device(*dialects):
    return Device((), {module: Module() for name in dialects for module in registry.PLATFORMS[name].modules})


def xr_router(document, announced=None):
    dialect = Dialect(registry.PLATFORMS["iosxr"], announced or device("iosxr"))
    return dialect, dialect.read_saved(parse_saved(document, {}))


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
    target = dialect.validate(wanted_config("replaced", intent, dialect, snapshot), snapshot)
    edit = dialect.edit(snapshot, dialect.predict(snapshot, target))
    assert re.findall(r">([^<\s]+)<", edit) == ["core", "Loopback0", "ipv4", "unicast", "2"]


def test_a_missing_igp_module_is_named_and_not_asked_for():
    modules = {name: module for name, module in device("iosxr").modules.items() if "ospf" not in name}
    dialect, snapshot = xr_router(cisco.xr(""), Device((), modules))
    assert "ospf" not in dialect.support.config_filter()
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
    for name in registry.PLATFORMS:
        naming = re.compile(rf"""["']{name}["']|\b{name.upper()}\b""")
        found = {path for path, text in code.items() if naming.search(text)}
        folder = "rfc9020" if name == "draft29" else name
        assert {path.name for path in found if folder not in path.parts} == {"registry.py"}, name
