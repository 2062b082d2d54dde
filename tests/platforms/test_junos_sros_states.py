"""The states on Junos and SR OS routers."""

import random
import re

import pytest
from lxml import etree

from plugins.plugin_utils._model.intent import to_data
from tests.lab.xmltools import nested
from tests.support import cisco, direct, junos_sros, plain
from tests.support.junos_sros import SPR, junos, named, route_filter, sros, sros_igp, sros_interface, term
from tests.support.runs import task
from tests.support.steps import essence, sid_values

pytestmark = pytest.mark.vendors

ROUTERS = {kind: kind for kind in junos_sros.KINDS}
MAPPING = {"prefix": "198.51.100.0/24", "start_sid": 200, "range": 100}
SID_LEAF = re.compile(r"/(?:ipv[46]-index|start-index|sid-index|index|label)=(\d+)$")

THEIRS_ON_JUNOS = junos(
    policy_options=named(
        "policy-statement",
        "theirs",
        term("statics", "<protocol>static</protocol>", "<accept/>")
        + term("sid", route_filter("203.0.113.77/32"), nested("prefix-segment/index", 977) + "<accept/>")
        + "<then><next>policy</next></then>",
    )
    + named(
        "policy-statement",
        "a &lt;second&gt;",
        term("no", route_filter("10.0.0.0/8", "orlonger"), "<reject/>"),
    ),
    protocols=nested(
        "isis",
        named("interface", "ge-0/0/0.0", named("level", 2, "<metric>7</metric>") + "<point-to-point/>")
        + nested(SPR, "<ldp-stitching/><flex-algorithm>128</flex-algorithm>")
        + named("level", 2, "<wide-metrics-only/>")
        + "<export>theirs</export><export>a &lt;second&gt;</export>",
    )
    + nested("ospf", named("area", "0.0.0.0", named("interface", "ge-0/0/1.0", "<metric>9</metric>"))),
)
THEIRS_ON_SROS = sros(
    nested(
        "mpls-labels/reserved-label-block",
        "<label-block-name>bsid</label-block-name><start-label>50000</start-label><end-label>50099</end-label>",
    )
    + sros_igp(
        "isis",
        nested("segment-routing/tunnel-mtu", 9000)
        + sros_interface(
            "system",
            "<passive>true</passive>"
            + nested("flex-algo", "<flex-algo-id>128</flex-algo-id>" + nested("ipv4-node-sid/index", 977)),
        ),
    )
    + sros_igp("ospf", "<advertise-router-capability>as</advertise-router-capability>")
)


def steps(lab, name):
    """Each state in turn, with what it is given and what the router then has."""
    first, v6, second, _outside = cisco.prefixes(lab, name)
    v4, other, new = ({"prefix": prefix, "start_sid": n} for prefix, n in ((first, 1), (v6, 2), (second, 9)))
    start = {
        "srgb": ["16000-16999"],
        "connected_prefix_sids": [v4, other],
        "mapping_policies": [{"name": "edge", "entries": [MAPPING]}],
    }
    merged = {**start, "connected_prefix_sids": [{**v4, "start_sid": 3}, other, new]}
    replacing = {"connected_prefix_sids": [{**other, "start_sid": 4}, new]}
    overriding = {"srgb": ["16000-16999"], "connected_prefix_sids": [v4]}
    return [
        ("merged", start, start),
        ("merged", {"connected_prefix_sids": [{**v4, "start_sid": 3}, new]}, merged),
        ("replaced", replacing, {**merged, **replacing}),
        (
            "deleted",
            {"connected_prefix_sids": [{"prefix": second}], "mapping_policies": [{"name": "edge"}]},
            {"srgb": start["srgb"], "connected_prefix_sids": replacing["connected_prefix_sids"][:1]},
        ),
        ("overridden", overriding, overriding),
        ("deleted", None, {}),
    ]


@pytest.mark.parametrize("name", ROUTERS)
def test_each_writing_state_previews_writes_and_then_changes_nothing(lab, name):
    factory = junos_sros.stored(lab, name)
    for state, given, expected in steps(lab, name):
        lab.clear_rpcs()
        preview = direct.configure(lab, name, state, given, check=True)
        assert plain.writes(lab, name) == []
        first, second = (direct.configure(lab, name, state, given) for _run in range(2))
        assert (preview.outcome, first.outcome, second.outcome) == ("would_change", "committed", "unchanged")
        assert preview.commands == first.commands
        assert direct.in_order(to_data(preview.result)) == direct.in_order(to_data(first.after))
        assert essence(to_data(first.after)) == essence(expected), state
        found = [match[1] for line in junos_sros.stored(lab, name) if (match := SID_LEAF.search(line))]
        assert sorted(found) == sid_values(expected), state
    assert junos_sros.stored(lab, name) == factory


@pytest.mark.parametrize("name", ROUTERS)
def test_random_intents_follow_one_another_and_leave_the_users_settings_as_they_are(lab, name):
    def policies():
        found = junos_sros.whole(lab, name).iter("{*}policy-statement")
        return [etree.tostring(node) for node in found if node.findtext("{*}name") != junos_sros.OUR_POLICY]

    def chain():
        return [
            node.text
            for node in junos_sros.whole(lab, name).iter("{*}export")
            if node.text != junos_sros.OUR_POLICY
        ]

    plain.push(lab, name, THEIRS_ON_JUNOS if "junos" in name else THEIRS_ON_SROS)
    direct.configure(lab, name, "merged", {"isis": [{"name": junos_sros.instance(name), "enabled": False}]})
    switches = ("/disable=", "/prefix-sid-range/global=", "/level[1]/name=1")
    theirs = {line for line in junos_sros.stored(lab, name) if not line.endswith(switches)}
    before, number, rng = (policies(), chain()), list(ROUTERS).index(name) + 1, random.Random(name)
    assert len(before[0]) == len(before[1]) == 2 * ("junos" in name)
    for _round in range(15):
        intent = junos_sros.random_intent(rng, name, number)
        write = direct.configure(lab, name, "overridden", intent)
        assert sid_values(to_data(write.after)) == sid_values(intent)
        assert direct.configure(lab, name, "overridden", intent).outcome == "unchanged"
        gathered = direct.gathered(lab, name)
        for state in ("merged", "replaced", "overridden"):
            assert direct.configure(lab, name, state, gathered).outcome == "unchanged"
        part = {"connected_prefix_sids": intent["connected_prefix_sids"][:1]}
        direct.configure(lab, name, rng.choice(["deleted", "replaced", "merged"]), part)
        assert (theirs - junos_sros.stored(lab, name), (policies(), chain())) == (set(), before)
    direct.configure(
        lab, name, "deleted", {section: [{"name": junos_sros.instance(name)}] for section in ("isis", "ospf")}
    )
    direct.configure(lab, name, "deleted", None)
    assert (theirs - junos_sros.stored(lab, name), (policies(), chain())) == (set(), before)


def test_the_modules_in_a_playbook(lab, ansible):
    hosts = {name: {"given": steps(lab, name)[0][1]} for name in lab.routers}
    for number, variables in enumerate(hosts.values()):
        for sid in variables["given"]["connected_prefix_sids"]:
            sid["start_sid"] += 10 * number
    dialect = "{{ facts.ansible_facts.sr_mpls.device.dialect }}"
    tasks = [
        task("sr_config", "write", config="{{ given }}"),
        task("sr_config", "gather", {"register": "read"}, state="gathered"),
        task("sr_config", "feed", state="overridden", config="{{ read.gathered }}"),
        task("sr_facts", "facts", {"register": "facts"}),
        task(
            "sr_config",
            "render",
            {"register": "made"},
            state="rendered",
            config="{{ read.gathered }}",
            dialect=dialect,
        ),
        task("sr_config", "parse", state="parsed", running_config="{{ made.rendered }}"),
    ]
    run = ansible.play([lab.inventory, ansible.inventory(hosts)], tasks).succeeded()
    for name in lab.routers:
        assert (run.results("write")[name]["changed"], run.results("feed")[name]["changed"]) == (True, False)
        gathered = run.results("gather")[name]["gathered"]
        assert essence(gathered) == essence(hosts[name]["given"])
        assert gathered["connected_prefix_sids"][0]["interface"] == ("lo0.0" if "junos" in name else "system")
        assert run.results("parse")[name]["parsed"] == gathered
        facts = run.results("facts")[name]["ansible_facts"]["sr_mpls"]
        assert facts["device"]["dialect"] == name.partition("_")[0]
        blocks = [(row["lower_bound"], row["upper_bound"]) for row in facts["label_blocks"] or ()]
        assert blocks == [(16000, 16999)] * ("junos" in name)
        assert {1, 2, 11, 12, 21, 22} <= {row["sid"] for row in facts["sid_db"]}
