import pytest

from plugins.plugin_utils._domain.verify.baseline import Baseline
from plugins.plugin_utils._domain.verify.change_rules import Change
from plugins.plugin_utils._domain.verify.sid_database import router_state
from plugins.plugin_utils._domain.verify.verifier import Verifier
from plugins.plugin_utils._model.operational import LabelBlock, SidBinding, State
from tests.support.domains import SRGB, domain, sid

A, V6, MAPPED = "192.0.2.1/32", "2001:db8::1/128", "10.0.0.1/32"
ISIS = [{"name": "core", "enabled": True}]
OSPF = [{"name": "core", "enabled": True}]
BLOCKS = (LabelBlock(16000, 23999, 8000, 7999, 1, "global"),)
OWNER = {
    "srgb": SRGB,
    "connected_prefix_sids": [sid(A, 1), sid(V6, 2)],
    "mapping_policies": [{"name": "p", "entries": [sid(MAPPED, 3)]}],
}
ADVERTISING = [{**ISIS[0], "advertise_policies": ["p"]}]


def row(target, index, used=True, source="192.0.2.1"):
    return SidBinding(target, index, 0, source, used, "core", "prefix-sid", "global")


def check(rows, owner=None, listener=None, blocks=BLOCKS, before=None, earlier=None):
    members = domain(
        {"owner": {**OWNER, **(owner or {"isis": ISIS})}, "r": {"srgb": SRGB, **(listener or {"isis": ISIS})}}
    )
    states, old = (
        {"r": router_state(State(blocks, table and tuple(table)))} for table in (rows, earlier or rows)
    )
    if before is None:
        verifier = Verifier(members, Baseline(members, old))
    else:
        verifier = Verifier(
            members, Baseline(domain({"r": {"srgb": SRGB, "isis": ISIS}, **before}), old), Change()
        )
    found = verifier.check(states)["r"].findings
    return [(finding.code, finding.severity, finding.message) for finding in found]


@pytest.mark.parametrize(
    ("owner", "listener", "rows"),
    [
        ({"isis": ISIS}, {"isis": ISIS}, [row(A, 1), row("2001:DB8:0::1/128", 2), row("an adjacency", 9)]),
        ({"isis": ADVERTISING}, {"isis": ISIS}, [row(A, 1), row(V6, 2), row(MAPPED, 3)]),
        ({"isis": ADVERTISING}, {"isis": [{**ISIS[0], "receive_bindings": False}]}, [row(A, 1), row(V6, 2)]),
        ({"ospf": OSPF}, {"ospf": OSPF}, [row(A, 1)]),
        ({"ospf": OSPF}, {"isis": ISIS}, []),
        ({"isis": []}, {"isis": ISIS}, []),
    ],
)
def test_only_what_is_advertised_is_expected(owner, listener, rows):
    assert check(rows, owner, listener) == []
    if rows:
        assert [code for code, *_rest in check(rows[1:], owner, listener)] == ["sid-missing"]


def test_each_kind_of_mismatch():
    assert check([row(A, 7), row(V6, 2, used=False), row(MAPPED, 3)]) == [
        ("sid-different", "error", "SID different: 192.0.2.1/32 has index 7, not 1."),
        ("sid-unused", "error", "SID unused: 2001:db8::1/128 index 2."),
        ("sid-unexpected", "error", "SID unexpected: 10.0.0.1/32 index 3."),
    ]


def test_an_unmanaged_routers_sid_is_no_fault_but_a_withdrawn_one_that_stays_is():
    rows = [row(A, 1), row(V6, 2)]
    assert check([*rows, row("10.9.9.9/32", 9, source="10.9.9.9")]) == []
    before = {"owner": {"connected_prefix_sids": [sid("10.9.9.9", 9)]}}
    found = check([*rows, row("10.9.9.9/32", 9)], before=before)
    assert [finding[:2] for finding in found] == [("sid-unexpected", "error")]


@pytest.mark.parametrize(
    ("earlier", "severity"), [([row(A, 1), row(V6, 2)], "error"), ([row(A, 1), row(V6, 2, False)], "warning")]
)
def test_a_missing_sid_is_an_error_only_if_it_worked_before_the_change(earlier, severity):
    found = check([row(A, 1)], before={"owner": {**OWNER, "isis": ISIS}}, earlier=earlier)
    assert [finding[:2] for finding in found] == [("sid-missing", severity)]


def test_blocks():
    rows = [row(A, 1), row(V6, 2)]
    assert [found[0] for found in check(rows, blocks=(LabelBlock(100, 199, 100, 100, 0, "global"),))] == [
        "block-missing",
        "block-unexpected",
    ]
    for full in (
        LabelBlock(16000, 23999, 8000, 800, 7200, "global"),
        LabelBlock(16000, 23999, 8000, 0, None, "global"),
    ):
        assert [found[:2] for found in check(rows, blocks=(full,))] == [("block-nearly-full", "warning")]
    assert [found[:2] for found in check(None, blocks=None)] == [("not-verifiable", "warning")]
