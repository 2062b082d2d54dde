"""FRR's state: from captures of 10.x, and from text that is written here for what the lab cannot show."""

import json

import pytest

from plugins.plugin_utils._drivers.vtysh.requests import SEPARATOR
from plugins.plugin_utils._model.config import Config, Igp
from plugins.plugin_utils._model.errors import DocumentError
from plugins.plugin_utils._platforms.frr.state import FrrState
from plugins.plugin_utils._platforms.snapshot import Snapshot

ISIS = Snapshot(all_igps=Config(isis=(Igp("core", enabled=True),)))
BOTH = Snapshot(all_igps=Config(isis=ISIS.all_igps.isis, ospf=(Igp("default", 2, enabled=True),)))
DATABASE = """Area core:
IS-IS Level-2 link-state database:
LSP ID                  PduLen  SeqNumber   Chksum  Holdtime  ATT/P/OL
a-very-long-na.00-00 *    120   0x00000004  0x1111    1100    0/0/0
  Router Capability: 192.0.2.1 , D:0, S:0
    Segment Routing: I:1 V:1, Global Block Base: 20000 Range: 100
  Extended IP Reachability: 192.0.2.1/32 (Metric: 10)
    Subtlvs:
      SR Prefix-SID Index: 1, Algorithm: 0, Flags: NODE PHP

a-very-long-na.00-00      120   0x00000004  0x2222    1100    0/0/0
  Router Capability: 192.0.2.2 , D:0, S:0
  Extended IP Reachability: 192.0.2.2/32 (Metric: 10)
    Subtlvs:
      SR Prefix-SID Index: 2, Algorithm: 0, Flags: NODE PHP
      SR Prefix-SID Index: 82, Algorithm: 128, Flags: NODE PHP

a-very-long-na.00-01       90   0x00000004  0x3333    1100    0/0/0
  MT IPv6 Reachability: 2001:db8::2/128 (Metric: 10) ipv6-unicast
    Subtlvs:
      SR Prefix-SID Index: 62, Algorithm: 0, Flags: NODE PHP

gone.00-00                 90   0x00000009  0x4444    (45)    0/0/0
  Extended IP Reachability: 192.0.2.9/32 (Metric: 10)
    Subtlvs:
      SR Prefix-SID Index: 9, Algorithm: 0, Flags: NODE PHP

    4 LSPs
"""
ROUTES = """Area core:
 192.0.2.2/32     20  eth0  10.0.0.2  2   no-op.
                      eth1  10.0.1.2  2   Swap(20002, 16002)
 2001:db8::2/128  20  eth0  fe80::2   62  Pop(20062)
"""
OUTPUTS = {
    "show mpls status": "MPLS support enabled: no (mpls kernel extensions not detected)",
    "show mpls table json": "{}",
    "show isis database detail": DATABASE,
    "show isis route prefix-sid": ROUTES,
}


def state_from(output_of, running=ISIS):
    reader = FrrState(None)
    ((name, request),) = reader.requests(("label_blocks", "sid_db"), running).items()
    reply = SEPARATOR.join(output_of(command).encode() for command in request.content.splitlines())
    return reader.read({name: reply}, running)


def rows(state):
    return {(row.target, row.sid, row.algorithm, row.source, row.used) for row in state.sid_db}


@pytest.mark.parametrize("release", ["10.3", "10.7.1"])
def test_the_captures_of_later_releases(schemas, release):
    folder = schemas.parent / "captures" / "frr" / release
    state = state_from(lambda command: (folder / f"{command.replace(' ', '_')}.txt").read_text(), BOTH)
    by_igp = {
        igp: {(row.target, row.sid) for row in state.sid_db if row.source_protocol == igp and row.used}
        for igp in ("core", "default")
    }
    assert by_igp["core"] == {
        *((f"192.0.2.{n}/32", n) for n in (1, 2, 3)),
        *((f"2001:db8::{n}/128", 100 + n) for n in (1, 2, 3)),
        # Of the two absolute SIDs, one lies in its owner's SRGB.
        ("198.51.100.2/32", 500),
        ("198.51.100.3/32", 33),
    }
    assert by_igp["default"] == {(f"192.0.2.{n}/32", 200 + n) for n in (1, 2, 3)}
    assert {(row.lower_bound, row.upper_bound, row.scope) for row in state.label_blocks} == {
        (16000, 23999, "global"),
        (15000, 15999, "local"),
        (30000, 37999, "global"),
        (14000, 14999, "local"),
    }


def test_fragments_purges_further_next_hops_and_names_that_are_cut_short():
    assert rows(state_from(OUTPUTS.get)) == {
        ("192.0.2.1/32", 1, 0, "192.0.2.1", True),
        ("192.0.2.2/32", 2, 0, "192.0.2.2", True),
        ("192.0.2.2/32", 82, 128, "192.0.2.2", False),
        ("2001:db8::2/128", 62, 0, "192.0.2.2", True),
    }


def test_a_flex_algos_labels_come_from_its_own_table():
    running = Snapshot(all_igps=ISIS.all_igps, flex_algos={("isis", "core"): frozenset({128})})
    table = "Area core: Algorithm 128\n 192.0.2.2/32  20  eth0  10.0.0.2  82  Pop(20082)  128\n"
    outputs = {**OUTPUTS, "show isis route prefix-sid algorithm 128": table}
    assert ("192.0.2.2/32", 82, 128, "192.0.2.2", True) in rows(state_from(outputs.get, running))


def test_where_the_kernel_has_mpls_only_an_installed_label_is_in_use():
    table = {"20002": {"inLabel": 20002, "installed": True}, "20062": {"inLabel": 20062}}
    outputs = {"show mpls status": "MPLS support enabled: yes", "show mpls table json": json.dumps(table)}
    state = state_from({**OUTPUTS, **outputs}.get)
    assert {row.sid for row in state.sid_db if row.used} == {1, 2}


def test_a_sid_in_an_unknown_form_is_not_passed_over():
    outputs = {**OUTPUTS, "show isis database detail": DATABASE.replace("Index: 2,", "Value: 2,")}
    with pytest.raises(DocumentError, match="a Prefix-SID in a form or a place that we do not know"):
        state_from(outputs.get)
