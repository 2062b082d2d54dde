"""What is particular to Junos: policies, groups, inactive statements, and its NETCONF."""

import re
from ipaddress import ip_network

import pytest
from lxml import etree

from plugins.plugin_utils._platforms.saved import parsing
from tests.lab import Fault
from tests.lab.control_plane.junos import evaluate
from tests.lab.xmltools import nested
from tests.support import cisco, direct, junos_sros, plain
from tests.support.cisco_samples import SRGB, connected, one
from tests.support.junos_sros import OUR_POLICY, SPR, junos, named, route_filter, term

pytestmark = pytest.mark.vendors

ROUTERS = {"junos": "junos", "junos_compliant": "junos_compliant", "peer": "standard"}
V4, V6, SECOND, _OUTSIDE = cisco.prefixes_of(1)
QUICK = {"verify_timeout": 0.3, "allow_relabel": True}
both_modes = pytest.mark.parametrize("name", ["junos", "junos_compliant"])


def exporting(*terms):
    policy = named("policy-statement", "theirs", "".join(terms))
    return junos(policy_options=policy, protocols=nested("isis/export", "theirs"))


def node_segment(index):
    return junos(protocols=nested(f"isis/{SPR}/node-segment/ipv4-index", index))


def chain(lab, name):
    return [node.text for node in junos_sros.whole(lab, name).iter("{*}export")]


def learnt(lab):
    return {row["target"]: row["sid"] for row in direct.global_sids(lab, "peer")}


@both_modes
def test_the_primary_address_uses_node_segment_and_others_our_policy(lab, name):
    v4, v6, second, _outside = cisco.prefixes(lab, name)
    sids = connected((v4, 1, {}), (v6, 2, {}), (second, 3, {"anycast": True}))
    direct.configure(lab, name, "merged", {**SRGB, **sids})
    ours = f"/policy-options/policy-statement[{OUR_POLICY}]/term[sid-{second.replace('/', '-')}]"
    assert junos_sros.stored(lab, name, "segment") == {
        f"/protocols/isis/{SPR}/node-segment/ipv4-index=1",
        f"/protocols/isis/{SPR}/node-segment/ipv6-index=2",
        f"{ours}/then/prefix-segment/index=3",
    }
    assert (chain(lab, name), learnt(lab)) == ([OUR_POLICY], {v4: 1, v6: 2, second: 3})


@both_modes
@pytest.mark.parametrize("last", ["<accept/>", "<reject/>", "<next>policy</next>"])
def test_our_policy_changes_nothing_that_the_users_policies_decide(lab, name, last):
    second = cisco.prefixes(lab, name)[2]
    routes = [(ip_network(text), kind) for text in (second, "10.1.0.0/24") for kind in ("direct", "static")]

    def verdicts():
        root = junos_sros.whole(lab, name)
        for node in root.iter("{*}exact"):
            node.tag, node.text = "choice-ident", "exact"
        return [evaluate(root, chain(lab, name), *route)[0] for route in routes]

    plain.push(
        lab, name, exporting(term("a", "<protocol>static</protocol>", "<reject/>"), term("b", "", last))
    )
    before = verdicts()
    direct.configure(lab, name, "merged", {**SRGB, **one(second, 3)})
    assert chain(lab, name) == [OUR_POLICY, "theirs"]
    assert verdicts() == [before[0] is not False, *before[1:]]
    assert learnt(lab) == ({} if "reject" in last else {second: 3})


def test_a_sid_that_the_users_policy_rejects_is_rolled_back(lab):
    plain.push(lab, "junos", exporting(term("none", "", "<reject/>")))
    done = direct.deploy(lab, {"junos": {**SRGB, **one(SECOND, 3)}, "peer": SRGB}, policy=QUICK)
    assert "junos does not advertise it" in "".join(finding.hint for finding in done.findings)
    assert (direct.outcomes(done)["junos"], chain(lab, "junos")) == ("rolled_back", ["theirs"])


@both_modes
@pytest.mark.parametrize("where", ["policy", "term-less policy", "idle policy", "group", "group's policy"])
def test_the_users_sids_are_audited_and_never_edited(lab, name, where):
    second, actions = cisco.prefixes(lab, name)[2], nested("prefix-segment/index", 5) + "<accept/>"
    in_policy = exporting(term("sid", route_filter(second), actions))
    document = {
        "term-less policy": exporting(nested("from", route_filter(second)), nested("then", actions)),
        "idle policy": in_policy.replace("<export>theirs</export>", ""),
        "group": node_segment(5),
    }.get(where, in_policy)
    if "group" in where:
        lab.inject(name, Fault("inherit", body=document))
    else:
        plain.push(lab, name, document)
    direct.configure(lab, name, "merged", SRGB)
    before = junos_sros.stored(lab, name)
    done = direct.deploy(lab, {name: SRGB, "peer": {**SRGB, **one("192.0.2.9/32", 5)}})
    assert ("sid-collision", "error") in direct.codes(done.findings)
    assert "connected_prefix_sids" not in direct.gathered(lab, name)
    emptied = direct.deploy(lab, {name: {**SRGB, "connected_prefix_sids": []}, "peer": SRGB}, policy=QUICK)
    assert (direct.messages(emptied.findings), junos_sros.stored(lab, name)) == ("", before)


@both_modes
def test_what_is_inherited_is_read_and_not_removed(lab, name):
    srgb = nested("mpls/label-range", named("srgb-label-range", 16000, "<range-end>23999</range-end>"))
    lab.inject(name, Fault("inherit", body=junos(protocols=srgb)))
    assert direct.configure(lab, name, "merged", SRGB).outcome == "unchanged"
    refusal = direct.refusal(lab, name, {"srgb": "20000-20999"}, "replaced")
    assert "srgb-label-range 16000: it is inherited from a group" in refusal


def test_groups_that_cannot_be_read_are_said(lab):
    lab.inject("junos", Fault("inherit", body=node_segment(5)))
    lab.inject("junos", Fault("error", "get-configuration", times=0, message="permission denied"))
    write = direct.configure(lab, "junos", "merged", SRGB, check=True)
    assert "what apply-groups brings in" in direct.messages(write.router.warnings, "warning")


@both_modes
@pytest.mark.parametrize("path", [f"{SPR}/node-segment/ipv4-index", SPR])
def test_an_inactive_statement_has_no_effect_and_is_not_written_into(lab, name, path):
    prefix = cisco.prefixes(lab, name)[0]
    direct.configure(lab, name, "merged", {**SRGB, **one(prefix, 5)})
    lab.inject(name, Fault("deactivate", path=f"protocols/isis/{path}"))
    assert ("connected_prefix_sids" not in direct.gathered(lab, name), learnt(lab)) == (True, {})
    wanted = {**one(prefix, 5), "isis": [{"name": "default", "enabled": True}]}
    assert f"protocols isis {path.replace('/', ' ')}: it is inactive" in direct.refusal(lab, name, wanted)


def test_turning_sr_off_keeps_the_sids_and_the_users_settings(lab):
    direct.configure(lab, "junos", "merged", {**SRGB, **one(V4, 1)})
    before = junos_sros.stored(lab, "junos")
    direct.configure(lab, "junos", "merged", {"isis": [{"name": "default", "enabled": False}]})
    assert (before < junos_sros.stored(lab, "junos"), learnt(lab)) == (True, {})
    direct.configure(lab, "junos", "merged", {"isis": [{"name": "default", "enabled": True}]})
    assert (junos_sros.stored(lab, "junos"), learnt(lab)) == (before, {V4: 1})


def test_a_named_instance_is_written_and_asked_for_by_its_name(lab):
    plain.push(lab, "junos", junos(protocols=named("isis-instance", "agg", named("interface", "lo0.0"))))
    intent = {**SRGB, **one(V4, 1), "isis": [{"name": "agg", "enabled": True}]}
    assert direct.messages(direct.deploy(lab, {"junos": intent}, policy=QUICK).findings) == ""
    assert junos_sros.stored(lab, "junos", "index") == {
        f"/protocols/isis-instance[agg]/{SPR}/node-segment/ipv4-index=1"
    }
    assert any("<igp-instance>agg<" in rpc.xml for rpc in lab.rpcs("junos"))


def test_an_srgb_that_is_committed_and_not_allocated_is_reported(lab):
    direct.configure(lab, "junos", "merged", {**SRGB, **one(V4, 1)})
    busy = {"srgb": "499000-500999", **one(V4, 1)}
    done = direct.deploy(lab, {"junos": busy}, policy=QUICK)
    assert direct.outcomes(done) == {"junos": "rolled_back"}
    assert "a restart of routing" in "".join(finding.message + finding.hint for finding in done.findings)
    direct.configure(lab, "junos", "replaced", busy)
    assert [row.get("pending") for row in direct.facts(lab, "junos", "label_blocks")] == [
        "a restart of routing, or a reboot"
    ]
    lab.restart("junos")
    assert direct.messages(direct.verify(lab, {"junos": busy})) == ""


def test_the_block_that_the_router_picks_stands_in_for_an_srgb(lab):
    assert direct.facts(lab, "junos", "label_blocks")[0]["size"] == 4096
    assert "800000-804095" in direct.messages(direct.deploy(lab, {"junos": one(V4, 5000)}).findings)


@both_modes
@pytest.mark.parametrize(("given", "sent"), [(20, 60), (61, 120), (120, 120)])
def test_the_timer_is_in_whole_minutes(lab, name, given, sent):
    direct.configure(lab, name, "merged", SRGB, confirm_timeout=given)
    assert re.findall(r"<confirm-timeout>(\d+)", "".join(rpc.xml for rpc in lab.rpcs(name))) == [str(sent)]


@both_modes
def test_a_confirmed_commit_is_undone_by_an_edit_with_no_cancel_and_no_second_validate(lab, name):
    lab.inject("peer", Fault("unused_sids"))
    intents = {name: SRGB, "peer": {**SRGB, **one("192.0.2.9/32", 9)}}
    assert direct.outcomes(direct.deploy(lab, intents, policy=QUICK))[name] == "rolled_back"
    steps = [step for step in plain.writes(lab, name) if step not in ("discard-changes", "lock", "unlock")]
    assert steps == ["edit-config", "validate", "commit", "edit-config", "commit"]
    assert junos_sros.stored(lab, name, "srgb") == set()


def test_a_confirmed_commit_that_outlives_its_run_is_neither_trusted_nor_confirmed(lab):
    lab.inject("junos", Fault("drop_after", "commit", then_refuse=True))
    write, _findings = direct.attempt(lab, "junos", "merged", SRGB, lock_timeout=0)
    lab.clear_faults()
    assert (write.outcome, len(junos_sros.stored(lab, "junos", "srgb"))) == ("unknown", 2)
    for intent in (SRGB, one(V4, 1)):
        _write, findings = direct.attempt(lab, "junos", "merged", intent, lock_timeout=0)
        assert "an earlier commit awaits confirmation" in direct.messages(findings)
    lab.inject("junos", Fault("end_timer"))
    assert junos_sros.stored(lab, "junos", "srgb") == set()
    assert direct.configure(lab, "junos", "merged", SRGB).outcome == "committed"


@both_modes
def test_a_refusal_inside_commit_results_stops_the_change(lab, name):
    lab.inject(name, Fault("rewrite", "edit-config", old=f"<export>{OUR_POLICY}", new="<export>nobody"))
    write, findings = direct.attempt(lab, name, "merged", {**SRGB, **one(cisco.prefixes(lab, name)[2], 3)})
    assert "Policy nobody referenced but not defined" in direct.messages(findings)
    assert (write.outcome, chain(lab, name)) == ("aborted", [])


def test_a_reply_that_leaves_routing_engine_open_is_read(lab):
    broken = "<commit-results><routing-engine><name>re0</name><commit-check-success/><ok/></commit-results>"
    lab.inject("junos", Fault("reply", "validate", body=broken))
    assert direct.configure(lab, "junos", "merged", SRGB).outcome == "committed"


def test_a_warning_beside_ok_is_no_failure(lab):
    direct.configure(lab, "junos", "merged", {**SRGB, **one(V4, 1)})
    absent = '<ipv6-index nc:operation="delete">9</ipv6-index><ipv4-index'
    lab.inject("junos", Fault("rewrite", "edit-config", old="<ipv4-index", new=absent))
    assert direct.configure(lab, "junos", "merged", one(V4, 2)).outcome == "committed"


@pytest.mark.parametrize("fault", ["inactive", "inherited"])
def test_a_chain_that_is_inactive_or_inherited_is_refused_before_any_write(lab, fault):
    theirs = exporting(term("statics", "<protocol>static</protocol>", "<accept/>"))
    if fault == "inactive":
        plain.push(lab, "junos", theirs)
    lab.inject(
        "junos",
        Fault("deactivate", path="protocols/isis/export")
        if fault == "inactive"
        else Fault("inherit", body=theirs),
    )
    assert f"protocols isis export theirs: it is {fault}" in direct.refusal(
        lab, "junos", {**SRGB, **one(SECOND, 3)}
    )


def test_a_groups_index_is_neither_overridden_nor_uncovered(lab):
    lab.inject("junos", Fault("inherit", body=node_segment(5)))
    assert "ipv4-index: it is inherited" in direct.refusal(lab, "junos", {**SRGB, **one(V4, 5)})
    plain.push(lab, "junos", node_segment(6))
    done = direct.deploy(lab, {"junos": {**SRGB, "connected_prefix_sids": []}}, policy=QUICK)
    assert (direct.outcomes(done), learnt(lab)) == ({"junos": "rolled_back"}, {V4: 6})


def test_a_node_segment_without_lo0_is_audited_and_kept(lab):
    gone = f'<interface xmlns:nc="{plain.BASE}" nc:operation="delete"><name>lo0.0</name></interface>'
    cisco.push_all(lab, "junos", junos(protocols=nested("isis", gone)), node_segment(5))
    done = direct.deploy(lab, {"junos": {}, "peer": {**SRGB, **one("192.0.2.9/32", 5)}})
    assert ("sid-collision", "error") in direct.codes(done.findings)
    direct.configure(lab, "junos", "merged", {"isis": [{"name": "default", "enabled": False}]})
    assert len(junos_sros.stored(lab, "junos", "ipv4-index=5")) == 1


def test_an_idle_policy_may_give_a_prefix_the_same_index(lab):
    policy = named("policy-statement", "bgp", term("lu", route_filter(V4), nested("prefix-segment/index", 1)))
    plain.push(lab, "junos", junos(policy_options=policy))
    direct.configure(lab, "junos", "merged", SRGB)
    done = direct.deploy(lab, {"junos": {**SRGB, **one(V4, 1)}, "peer": SRGB}, policy=QUICK)
    assert (done.findings, learnt(lab)) == ([], {V4: 1})


def test_a_policy_that_the_user_appends_later_comes_after_our_accept(lab):
    direct.configure(lab, "junos", "merged", {**SRGB, **one(SECOND, 3)})
    plain.push(lab, "junos", exporting(term("no", route_filter(SECOND), "<reject/>")))
    assert learnt(lab) == {SECOND: 3}


def test_verify_expects_what_the_users_policy_puts_in_effect(lab):
    def giving(index):
        return nested("prefix-segment", f"<index>{index}</index><node-segment/>") + "<accept/>"

    by_interface = "<interface>lo0.0</interface><family>inet6</family>"
    peers = cisco.prefixes(lab, "peer")[0]
    terms = (
        term("own", route_filter(V4), giving(901)),
        term("absent", route_filter("192.0.2.77/32"), giving(77)),
        term("the peer's", route_filter(peers), giving(9)),
        term("v6", by_interface, giving(6)),
    )
    direct.configure(lab, "junos", "merged", {**SRGB, **one(V4, 1)})
    plain.push(lab, "junos", exporting(*terms))
    intents = {"junos": {**SRGB, "connected_prefix_sids": []}, "peer": {**SRGB, **one(peers, 9)}}
    assert direct.deploy(lab, intents, policy=QUICK).findings == []
    assert (direct.verify(lab, intents), learnt(lab)) == ([], {V4: 901, V6: 6, peers: 9})
    for taken in (1, 77):
        done = direct.deploy(lab, {**intents, "peer": {**SRGB, **one("192.0.2.9/32", taken)}}, policy=QUICK)
        assert ("sid-collision", "error") in direct.codes(done.findings)
    warnings = direct.configure(lab, "junos", "merged", SRGB, check=True).router.warnings
    assert [(own.code, own.routers) for own in warnings] == [("two-sids", ("junos",))]


def test_a_disabled_igp_advertises_nothing_and_is_left_as_it_is(lab):
    direct.configure(lab, "junos", "merged", {**SRGB, **one(V4, 1)})
    plain.push(lab, "junos", junos(protocols=nested("isis", "<disable/>")))
    intents = {"junos": {**SRGB, **one(V4, 1), "isis": [{"name": "default", "enabled": False}]}, "peer": SRGB}
    assert direct.outcomes(direct.deploy(lab, intents, policy=QUICK))["junos"] == "unchanged"
    assert (direct.messages(direct.verify(lab, intents)), learnt(lab)) == ("", {})


@both_modes
def test_policies_that_no_igp_names_and_that_have_no_sid_are_not_fetched(lab, name):
    filters = "".join(route_filter(f"10.7.{number}.0/24") for number in range(20))
    bgp = named("policy-statement", "customers", term("in", filters, "<accept/>"))
    cisco.push_all(lab, name, junos(policy_options=bgp), exporting(term("none", "", "<reject/>")))
    router = direct.configure(lab, name, "merged", SRGB, check=True).router
    assert [(b"10.7." in reply, b"<reject" in reply) for reply in router.replies] == [(False, True)] * 2
    with lab.client(name) as client:
        outline = next(rpc for rpc in lab.rpcs(name) if "route-filter" in rpc.xml)
        assert "10.7." not in client.dispatch(etree.fromstring(outline.xml.encode())[0]).xml


def test_ti_lfa_does_not_wake_another_link_unasked(lab):
    def protecting(*names):
        return {
            "isis": [{"name": "default", "interfaces": [{"name": name, "ti_lfa": True} for name in names]}]
        }

    idle = named("interface", "ge-0/0/1.0", named("level", 2, "<post-convergence-lfa/>"))
    plain.push(lab, "junos", junos(protocols=nested("isis", idle)))
    assert "it would wake post-convergence-lfa on ge-0/0/1.0" in direct.refusal(
        lab, "junos", protecting("ge-0/0/0.0")
    )
    assert (
        direct.configure(lab, "junos", "merged", protecting("ge-0/0/0.0", "ge-0/0/1.0")).outcome
        == "committed"
    )


@pytest.mark.parametrize("marks", [{"@": {"inactive": True}}, {"@ipv4-index": {"jcmd:active": False}}, {}])
def test_json_marks_a_statement_as_inactive_too(marks):
    unit = {"name": 0, "family": {"inet": {"address": [{"name": V4}]}}}
    isis = {
        "interface": [{"name": "lo0.0"}],
        SPR: {"node-segment": {"ipv4-index": 5, **marks}, "comment": "x"},
    }
    root = {"interfaces": {"interface": [{"name": "lo0", "unit": [unit]}]}, "protocols": {"isis": isis}}
    config, warnings = parsing.parse_with_warnings({"configuration": root}, "auto")
    assert ([sid.start_sid for sid in config.connected_prefix_sids], warnings) == ([5] * (not marks), [])
