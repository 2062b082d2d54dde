"""FRR's replies, edits and refusals, without a router."""

import json
import re

import pytest

from plugins.plugin_utils._model.errors import DocumentError, IntentError
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._platforms.dialect import Dialect
from plugins.plugin_utils._platforms.frr.platform import FRR
from plugins.plugin_utils._platforms.frr.running_config import REQUESTS
from plugins.plugin_utils._platforms.saved.parsing import parse
from plugins.plugin_utils._workflows.configure import render
from tests.platforms.frr_config_support import (
    ADDRESSES,
    ISIS,
    OSPF,
    area,
    dialect_of,
    isis,
    links,
    ospf,
    planned,
    replies,
    sid,
    sids,
)

ON = " segment-routing on\n"
SID = " segment-routing prefix 192.0.2.1/32 index 1\n"
SECOND_SID = " segment-routing prefix 192.0.2.2/32 index 7000\n"
OWN_BLOCKS = " segment-routing global-block 40000 47999 local-block 50000 50999\n"
BOTH = ISIS + ON + OSPF + ON + OWN_BLOCKS
FLEX_ALGO = {"flex_algo_sids": [sid(1, 128, algorithm=128)]}


def read(text, addresses=None):
    return Dialect(FRR).read_replies(replies(text, addresses))


def edit(text, intent, state="replaced", release="8.4.4"):
    dialect = dialect_of(release)
    current = dialect.read_replies(replies(text))
    return dialect.edit(current, planned(dialect, current, state, intent))


@pytest.mark.parametrize(("release", "names"), [("10.3", ["to1", "to3"]), ("10.7.1", ["to1", "to2"])])
def test_the_captures_of_newer_releases(schemas, release, names):
    folder = schemas.parent / "captures" / "frr" / release
    kept = re.compile(REQUESTS[0].content.partition(" | include ")[2])
    lines = filter(kept.search, (folder / "show_running-config.txt").read_text().splitlines())
    loopback = json.loads((folder / "show_interface_lo_json.txt").read_text())["lo"]
    addresses = {"lo": [own["address"] for own in loopback["ipAddresses"]], **dict.fromkeys(names, ())}
    snapshot = dialect_of(release).read_replies(["\n".join(lines).encode(), replies("", addresses)[1]])
    assert snapshot.unknown_nodes == ()
    assert snapshot.flex_algos == {("isis", "core"): {128}}
    assert len(snapshot.config.connected_prefix_sids) == 3
    assert [own.algorithm for own in snapshot.config.flex_algo_sids] == ["flex-algo-128"]
    assert {
        str(own.prefix).partition("/")[0] for own in snapshot.config.prefix_sids
    } <= snapshot.own_addresses
    assert [own.name for own in snapshot.all_igps.isis[0].interfaces] == ["lo", *names]


def test_a_reply_that_is_cut_short_never_reads_as_no_sr():
    whole = replies(ISIS + ON + SID)
    for number, reply in enumerate(whole):
        for length in range(len(reply.rstrip())):
            with pytest.raises(DocumentError):
                Dialect(FRR).read_replies([*whole[:number], reply[:length], *whole[number + 1 :]])


@pytest.mark.parametrize("reply", [b"% Unknown command\n", b"end\n", b"{}", b"[]", b'{"lo": {}}', b"\xff"])
def test_a_reply_that_is_something_else_is_refused(reply):
    config, addresses = replies(ISIS)
    for both in ([reply, addresses], [config, reply], [config]):
        with pytest.raises(DocumentError):
            Dialect(FRR).read_replies(both)


def test_nothing_in_a_vrf_counts():
    text = (
        f"router isis red vrf red\n{ON}{SID}router ospf vrf red\n{ON}interface eth9\n ip router isis core\n"
    )
    assert read(ISIS + text) == read(ISIS)


@pytest.mark.parametrize(
    ("lines", "unknown"),
    [
        (
            " segment-routing prefix 192.0.2.1/32 index 1 new\n",
            "segment-routing prefix 192.0.2.1/32 index 1 new",
        ),
        (f"router ospf 2\n{ON}", "segment-routing on"),
        ("router bgp 64500\n  network 192.0.2.1/32 label-index 5\n", "network 192.0.2.1/32 label-index 5"),
    ],
)
def test_sr_that_is_not_understood_is_named(lines, unknown):
    snapshot = read(f"{ISIS} segment-routing node-msd 8\n segment-routing srv6\n{lines}")
    assert (snapshot.unknown_nodes, snapshot.all_igps.ospf) == ((unknown,), ())


def test_own_addresses():
    assert read(ISIS).own_addresses == {"192.0.2.1", "192.0.2.2", "2001:db8::1"}


@pytest.mark.parametrize(
    ("text", "intent", "message"),
    [
        (ISIS + ON, {"srgb": ["15500-19999"]}, "overlaps the default SRLB 15000-15999 of isis"),
        (OSPF + ON, {"srlb": ["17000-17999"]}, "default SRGB 16000-23999 of ospf.* overlaps the SRLB"),
        (ISIS + ON + OSPF, ospf(enabled=True), "give the instances an srgb each"),
        (ISIS + ON + OSPF, ospf(enabled=True, srgb=["40000-47999"]), "an SRLB of its own"),
        (BOTH, ospf(enabled=True, srgb=["20000-27999"]), "overlaps the SRGB 20000-27999 of ospf"),
        (ISIS + ON + OSPF, {**isis(enabled=False), **ospf(enabled=True)}, "use them in a second"),
        (ISIS + ON, {"srgb": ["10000-15999"], "srlb": ["9000-9999"]}, "what is now the default SRLB"),
        (ISIS + ON, {"srgb": ["20000-27999"], "srlb": ["30000-30999"]}, "cannot move the end"),
        (ISIS, {"srgb": ["100000-165535"]}, "at most 65535"),
        (OSPF, {"srlb": ["100-115"]}, "at least 17"),
        (ISIS + SECOND_SID, {"srgb": ["16000-16999"]}, "index 7000 does not fit"),
        (OSPF + ON + SECOND_SID, {"srgb": ["16000-16999"]}, "index 7000 does not fit"),
        (ISIS, sids(sid(1, 8000)), "index 8000 does not fit"),
        (OSPF + ON + SID, sids(sid(1, 1), sid(2, 2)), "one SID for each interface"),
        (OSPF + ON, sids({"prefix": "198.51.100.0/30", "start_sid": 1}), "only on lo"),
        (OSPF, sids(sid(1, 1)), "keeps no SID while its SR is off"),
        (OSPF + ON + SID, ospf(enabled=False), "keeps no SID while its SR is off"),
        (OSPF + " router-info as\n", ospf(enabled=True), "router-info as"),
        (OSPF + ON, sids(sid(1, 1, anycast=True)), "node flag in OSPF"),
        (OSPF + ON, sids(sid(1, 16001, value_type="absolute")), "absolute in OSPF"),
        (OSPF + ON, sids({"prefix": "2001:db8::1/128", "start_sid": 1}), "no IPv6"),
        (OSPF + ON, ospf(enabled=True, areas=area(eth1=True)), "true for eth1 but not for eth2"),
        (OSPF + ON + " fast-reroute ti-lfa\n", ospf(enabled=True, areas=area(eth1=False)), "not for eth1"),
        (
            ISIS + "interface eth1\n isis fast-reroute lfa level-2\n",
            isis(interfaces=links(eth1=True)),
            "classic LFA",
        ),
        (ISIS, isis(interfaces=links(eth2=True)), "no such interface"),
        (ISIS, {"isis": [{"name": "cor", "enabled": True}]}, "no such instance"),
        (OSPF, ospf(version=3, enabled=True), "no such instance"),
        (ISIS + ON, FLEX_ALGO, "from release 9.0"),
        (ISIS, sids(sid(1, 1, range=2)), "no range"),
        (ISIS, sids(sid(1, 1, algorithm="strict-spf")), "SIDs for the algorithm"),
        (ISIS, {"local_prefix_sids": [sid(1, 1)]}, "no local prefix SIDs"),
        (ISIS, {"mapping_policies": [{"name": "a", "entries": [sid(9, 9)]}]}, "no mapping server"),
        (ISIS, isis(sr_prefer=True), "no sr_prefer"),
        (ISIS, isis(interfaces=[{"name": "eth1", "adj_sids": [{"value": 1}]}]), "no fixed Adj-SIDs"),
    ],
)
def test_refusals(text, intent, message):
    with pytest.raises(IntentError, match=message):
        edit(text, intent)


def test_what_release_9_adds():
    assert "algorithm 128 index 128" in edit(ISIS + ON, FLEX_ALGO, release="9.0")
    assert edit(ISIS + ON, {"srgb": ["20000-27999"], "srlb": ["30000-30999"]}, release="10.3")
    with pytest.raises(IntentError, match=r"from release 9\.0"):
        Dialect(FRR, release="8.5").validate(parse_config({**FLEX_ALGO, **isis(enabled=True)}), None)


@pytest.mark.parametrize(
    "fault",
    [OSPF + ON + SID, OSPF + ON + OWN_BLOCKS + SID + SECOND_SID, OSPF + SID, "router isis a?\n"],
    ids=["same blocks", "two SIDs", "a SID while off", "a name"],
)
def test_an_old_fault_does_not_block_another_change(fault):
    lines = edit(ISIS + ON + fault, isis(interfaces=links(eth1=True)), "merged")
    assert lines == "! isisd\ninterface eth1\n isis fast-reroute ti-lfa\nexit"


@pytest.mark.parametrize("name", ["a?", "a|b", "!a", "#a", '"core"', "a'b", "é"])
def test_a_name_that_vtysh_might_interpret_is_refused(name):
    with pytest.raises(IntentError, match="cannot be written"):
        edit(f"router isis {name}\n", {"isis": [{"name": name, "enabled": True}]})
    with pytest.raises(IntentError, match="cannot be written"):
        Dialect(FRR).edit(read(f"router isis {name}\n"), read(f"router isis {name}\n{ON}"))


@pytest.mark.parametrize("wanted", [ISIS + ON, OSPF + ON, "interface eth1\n isis fast-reroute ti-lfa\n"])
def test_no_edit_creates_an_instance_or_an_interface(wanted):
    with pytest.raises(IntentError, match="would create it"):
        Dialect(FRR).edit(read("", {"lo": ADDRESSES["lo"]}), read(wanted))


def test_a_restore_is_checked_as_any_change():
    with pytest.raises(IntentError, match="use them in a second"):
        Dialect(FRR).restored(read(ISIS + ON + OSPF), read(ISIS + OSPF + ON))


@pytest.mark.parametrize("text", [ISIS + ON, OSPF + ON])
def test_the_default_blocks_need_no_line(text):
    assert not edit(text, {"srgb": ["16000-23999"], "srlb": ["15000-15999"]})


@pytest.mark.parametrize("state", ["merged", "replaced", "overridden"])
def test_ti_lfa_stays_as_it_is_unless_the_intent_differs(state):
    text = f"{ISIS}{ON}interface eth1\n isis fast-reroute ti-lfa level-2 node-protection\n"
    assert not edit(text, isis(enabled=True), state)
    assert not edit(text, isis(enabled=True, interfaces=links(eth1=True)), state)
    assert not edit(f"{OSPF}{ON} fast-reroute ti-lfa node-protection\n", ospf(enabled=True), state)


def test_ti_lfa_for_a_level_that_does_not_run_is_none():
    text = f"{ISIS} is-type level-2-only\ninterface eth1\n isis fast-reroute ti-lfa level-1\n"
    assert edit(text, isis(interfaces=links(eth1=True))).splitlines()[2:4] == [
        " no isis fast-reroute ti-lfa level-1",
        " isis fast-reroute ti-lfa",
    ]


@pytest.mark.parametrize(
    "intent", [isis(enabled=True, interfaces=links(eth1=True)), ospf(enabled=True, areas=area(eth1=True))]
)
def test_ti_lfa_is_rendered_and_parsed(intent):
    (igp,) = parse(render("r1", parse_config(intent), "frr")[0], "frr").igps
    assert [(own.name, own.ti_lfa) for own in igp.all_interfaces] == [("eth1", True)]
