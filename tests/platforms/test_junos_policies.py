"""Junos's routing policies, evaluated against the addresses of lo0.0."""

import re

import pytest

from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._platforms.junos.requests import requests_after_outline
from tests.lab.xmltools import leaves, nested
from tests.support.cisco_samples import connected, one
from tests.support.junos_offline import LO0, edit, loopback, snapshot
from tests.support.junos_sros import OUR_POLICY, SPR, junos, named, route_filter, term

OWN, SECOND, OWN6, ABSENT = "10.0.0.1/32", "10.0.0.2/32", "2001:db8::1/128", "10.9.9.9/32"
ACCEPT, REJECT, DIRECT = "<accept/>", "<reject/>", "<protocol>direct</protocol>"
ISIS = ("isis", "default")
OUR_TERM = f"policy-options policy-statement {OUR_POLICY} term sid-10.0.0.2-32 then"


def giving(index, ending=ACCEPT):
    return nested("prefix-segment", f"<index>{index}</index><node-segment/>") + ending


def policy(name, *terms):
    return named("policy-statement", name, "".join(terms))


def router(*terms, chain=("theirs",), addresses=(OWN,), node_segment=None, policies="", protocols=""):
    sr = nested(SPR, nested("node-segment/ipv4-index", node_segment) if node_segment else "")
    exports = "".join(nested("export", name) for name in chain)
    return snapshot(
        interfaces=loopback(*addresses),
        policy_options=policy("theirs", *terms) + policies,
        protocols=nested("isis", LO0 + sr + exports) + protocols,
    )


def statuses(found):
    return {(str(own.sid.prefix), own.sid.start_sid, own.status.name) for own in found.configured_sids}


def taken(found):
    return {sid.start_sid for sid in (*found.config.prefix_sids, *found.native_sids)}


def test_a_policys_index_outranks_node_segment():
    found = router(term("lo", route_filter(OWN), giving(901)), node_segment=1)
    assert statuses(found) == {(OWN, 901, "IN_EFFECT"), (OWN, 1, "OVERRIDDEN")}
    assert {own.instance for own in found.configured_sids} == {ISIS}
    assert (found.config.connected_prefix_sids, taken(found)) == ((), {1, 901})
    (warning,) = found.warnings
    assert (warning.code, warning.sid.start_sid) == ("two-sids", 1)
    assert "index 901 from policy theirs is in effect, and index 1 from node-segment" in warning.message
    assert edit(found, {"connected_prefix_sids": []}, "replaced") == set()


def test_the_same_index_in_both_is_no_fault():
    found = router(term("lo", route_filter(OWN), giving(1)), node_segment=1)
    assert (statuses(found), found.warnings) == ({(OWN, 1, "IN_EFFECT")}, ())
    assert [sid.start_sid for sid in found.config.prefix_sids] == [1]


def test_node_segment_stays_in_effect_in_an_igp_without_the_policy():
    ospf = nested("ospf", nested(f"{SPR}/node-segment/ipv4-index", 1) + named("area", "0.0.0.0", LO0))
    found = router(term("lo", route_filter(OWN), giving(901)), node_segment=1, protocols=ospf)
    assert {(own.instance[0], own.sid.start_sid, own.status.name) for own in found.configured_sids} == {
        ("isis", 901, "IN_EFFECT"),
        ("isis", 1, "OVERRIDDEN"),
        ("ospf", 1, "IN_EFFECT"),
    }


def wider(prefix, match, argument=""):
    return nested("route-filter", leaves({"address": prefix, match: argument}))


def keyed(prefix, match, argument):
    return nested(
        "route-filter", leaves({"address": prefix, "choice-ident": match, "choice-value": argument})
    )


@pytest.mark.parametrize(
    "condition",
    [
        "",
        DIRECT,
        "<interface>lo0.0</interface>",
        DIRECT + "<family>inet</family>",
        route_filter("10.0.0.0/8", "orlonger"),
        wider("10.0.0.0/8", "longer"),
        wider("10.0.0.0/8", "upto", "/32"),
        keyed("0.0.0.0/0", "prefix-length-range", "/32-/32"),
    ],
)
@pytest.mark.parametrize("has_term", [True, False])
def test_a_term_gives_its_index_to_the_address_that_it_matches(condition, has_term):
    body = nested("from", condition) + nested("then", giving(5))
    found = router(named("term", "lo", body) if has_term else body)
    assert (statuses(found), found.warnings) == ({(OWN, 5, "IN_EFFECT")}, ())
    with pytest.raises(IntentError, match="policy theirs gives it index 5 in IS-IS default"):
        edit(found, one(OWN, 6))


@pytest.mark.parametrize(
    "condition",
    [
        route_filter(ABSENT),
        "<family>inet6</family>",
        wider("10.0.0.0/8", "upto", "/24"),
        # Only the longest prefix that covers the route is tried.
        wider("10.0.0.0/8", "orlonger") + wider("10.0.0.0/16", "upto", "/24"),
    ],
)
def test_a_term_for_no_address_of_the_router_only_takes_its_index(condition):
    found = router(term("other", condition, giving(5)))
    assert {own.status.name for own in found.configured_sids} == {"NO_ADDRESS"}
    assert (taken(found), len(found.native_sids), found.warnings) == ({5}, 1, ())


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ([("", giving(5)), ("", giving(6))], {5: "IN_EFFECT", 6: "OVERRIDDEN"}),
        ([("", giving(5, "")), ("", giving(6))], {5: "OVERRIDDEN", 6: "IN_EFFECT"}),
        ([("", giving(5, "")), (DIRECT, ACCEPT)], {5: "IN_EFFECT"}),
        ([("", ACCEPT), ("", giving(5))], {5: "OVERRIDDEN"}),
        ([("", REJECT), ("", giving(5))], {5: "IDLE"}),
        ([("", "<next>policy</next>"), ("", giving(5))], {5: "OVERRIDDEN"}),
        ([("<interface>fxp0.0</interface>", REJECT), ("", giving(5))], {5: "IN_EFFECT"}),
        ([("<protocol>static</protocol>", REJECT), ("", giving(5))], {5: "IN_EFFECT"}),
        ([("<community>blue</community>", REJECT), ("", giving(5))], {5: "IN_EFFECT"}),
    ],
)
def test_terms_are_taken_in_order(terms, expected):
    found = router(*(term(number, *own) for number, own in enumerate(terms)))
    assert statuses(found) == {(OWN, *own) for own in expected.items()}
    assert taken(found) == set(expected)


@pytest.mark.parametrize(
    ("found", "reason"),
    [
        (router(term("a", named("prefix-list", "own"), giving(5))), "from prefix-list"),
        (router(term("a", "<protocol>static</protocol>", giving(5))), "routes other than those of lo0.0"),
        (router(term("a", DIRECT, giving(5)), addresses=(OWN, OWN6)), "one index for several addresses"),
        (router(term("a", "", giving(5)), chain=["(theirs &amp;&amp; more)"]), "(theirs && more)"),
        (router(term("a", "", giving(5, ""))), "no term accepts"),
    ],
)
def test_what_cannot_be_evaluated_is_said(found, reason):
    (warning,) = found.warnings
    assert (warning.code, "policy theirs" in warning.message, reason in warning.message) == (
        "not-read",
        True,
        True,
    )
    assert {own.status.name for own in found.configured_sids} == {"UNKNOWN"}
    assert (taken(found), len(found.native_sids)) == ({5}, 1)


def test_a_policy_that_no_igp_names_is_idle_and_contradicts_nothing():
    found = router(term("lo", route_filter(OWN), giving(901)), chain=(), node_segment=1)
    assert statuses(found) == {(OWN, 1, "IN_EFFECT"), (OWN, 901, "IDLE")}
    assert (taken(found), found.warnings) == ({1, 901}, ())
    assert not {sid.key for sid in found.native_sids} & {sid.key for sid in found.config.prefix_sids}


@pytest.mark.parametrize(
    ("condition", "ending"),
    [
        ("<protocol>static</protocol>", "accept"),
        (route_filter(OWN), "accept"),
        (DIRECT, "default-action accept"),
        (named("prefix-list", "own"), "default-action accept"),
    ],
)
def test_our_term_accepts_unless_a_term_of_the_users_may_match(condition, ending):
    found = router(term("theirs", condition, "<tag>7</tag>" + ACCEPT), addresses=(OWN, SECOND))
    lines = {line for line in edit(found, one(SECOND, 2)) if "accept" in line}
    assert lines == {f"{OUR_TERM} {ending}"}


@pytest.mark.parametrize("ending", [ACCEPT, "<default-action>accept</default-action>"])
def test_our_term_is_read_with_either_ending(ending):
    ours = policy(OUR_POLICY, term("sid-10.0.0.2-32", DIRECT + route_filter(SECOND), giving(2, ending)))
    found = router(chain=[OUR_POLICY], addresses=(OWN, SECOND), policies=ours)
    assert statuses(found) == {(SECOND, 2, "IN_EFFECT")}
    assert edit(found, connected((SECOND, 2, {})), "replaced") == set()


def test_an_outline_names_the_policies_to_fetch():
    in_filter = nested("route-filter", nested("address", OWN) + giving(4))
    policies = (
        policy("bgp", named("term", "in")),
        policy("labelled", term("a", "", giving(3))),
        policy("in-filter", named("term", "a", nested("from", in_filter))),
    )
    protocols = (
        nested("bgp/export", "bgp")
        + named("isis-instance", "core", nested("export", "(a || b)") + nested("export", "c"))
        + nested(f"ospf/{SPR}/prefix-segment", "d")
    )
    reply = f"<rpc-reply>{junos(policy_options=''.join(policies), protocols=protocols)}</rpc-reply>"
    for request in requests_after_outline("running", reply.encode()):
        asked = re.findall("<policy-statement><name>(.*?)<", request.content)
        assert asked == ["a", "b", "c", "d", "in-filter", "labelled", OUR_POLICY]
    assert all("<policy-statement/>" in own.content for own in requests_after_outline("running", b""))
