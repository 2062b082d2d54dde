"""The example of one intent for every platform, and what each cannot express."""

import pytest

from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._workflows.configure import render
from tests.lab import Lab
from tests.support import plain
from tests.support.cisco_samples import one
from tests.support.runs import ROOT

pytestmark = pytest.mark.vendors

HOSTS, COLLISION = (ROOT / "examples" / "mixed" / f"{name}.yml" for name in ("hosts", "collision"))
V4 = "192.0.2.1/32"


def test_the_example_is_planned_deployed_and_verified(ansible):
    folder = ansible.folder / "lab"

    def run(playbook, *more):
        return ansible.playbook(
            [HOSTS, *more], playbook, "-e", f"@{folder}/redirect.yml", "-e", "sr_mpls_dialect=auto"
        )

    ansible.playbook(HOSTS, "plan").succeeded()
    ansible.run([ROOT / "scripts" / "lab", "start", "--dir", folder, "--like", HOSTS]).succeeded()
    try:
        lab = Lab.attach(folder)
        first = run("deploy").succeeded()
        assert (set(first.outcomes.values()), first.codes) == (
            {"committed"},
            {("partly-verified", "warning")},
        )
        learnt = {row["target"]: row["sid"] for row in plain.sid_db(lab, "ietf1") if row["scope"] == "global"}
        assert (len(learnt), len(set(learnt.values()))) == (5, 5)
        run("verify").succeeded()
        lab.clear_rpcs()
        assert set(run("deploy").succeeded().outcomes.values()) == {"unchanged"}
        findings = run("deploy", COLLISION).failed().domain["findings"]
        assert [set(f["routers"]) for f in findings if f["code"] == "sid-collision"] == [{"junos1", "sros1"}]
        assert not any(plain.writes(lab, name) for name in lab.routers)
    finally:
        ansible.run([ROOT / "scripts" / "lab", "stop", "--dir", folder]).succeeded()


def igp(name, **more):
    return {"isis": [{"name": name, "enabled": True, **more}]}


def link(name, **more):
    return igp(name, interfaces=[{"name": "a", **more}])


def mapping(prefix="10.0.0.0/24", **more):
    return {"mapping_policies": [{"name": "m", "entries": [{"prefix": prefix, "start_sid": 100, **more}]}]}


def on_both(name):
    label = {"value": 15001, "value_type": "absolute"}
    return [
        ({"srgb": ["16000-16999", "20000-20999"]}, "srgb[20000-20999]: {} holds one block here"),
        (one(V4, 1, range=2), "{} has no range for a connected SID"),
        ({"local_prefix_sids": [{"prefix": V4, "start_sid": 1}]}, "{} has no local prefix SIDs"),
        (igp(name, receive_bindings=False), "{} has no receive_bindings: false"),
        ({"ospf": [{"name": name, "version": 3, "enabled": True}]}, "OSPFv3 is not managed on {}"),
        (link(name, adj_sids=[{**label, "weight": 3}]), "adj_sids[15001]: {} has no weight"),
        (link(name, adj_group_ids=[1]), "{} has no adj_group_ids"),
        (mapping(algorithm="strict-spf"), "{} has no mappings but"),
    ]


REFUSED = {
    ("junos", "Junos"): [
        *on_both("default"),
        ({"srlb": "15000-15999"}, "{} has no SRLB; give these routers sr_mpls_srlb: []"),
        (one(V4, 16001, value_type="absolute"), "{} has no value_type absolute"),
        (one(V4, 1, last_hop_behavior="no-php"), "{} has no last_hop_behavior no-php"),
        (one(V4, 1, interface="Loopback0"), "interface Loopback0 is not lo0.0"),
        (mapping(range=1025), "range 1025 is outside 1-1024"),
        (link("default", adj_sids=[{"value": 700}, {"value": 701}]), "one protected and one unprotected"),
    ],
    ("sros", "SR OS"): [
        *on_both("0"),
        (one(V4, 1, last_hop_behavior="php"), "{} has no last_hop_behavior php"),
        (one(V4, 1, last_hop_behavior="explicit-null"), "{} has no last_hop_behavior explicit-null"),
        (one(V4, 1, algorithm="strict-spf"), "{} has no SIDs for the algorithm strict-spf"),
        (igp("core"), "isis[core]: an instance on {} is named by its number"),
        (mapping("2001:db8::/64"), "{} has no mappings but for IPv4"),
        (link("0", ti_lfa=True), "{} has no ti_lfa for one interface"),
        (link("0", adj_sids=[{"value": 700}]), "{} has no Adj-SIDs but one label"),
    ],
}


@pytest.mark.parametrize(("dialect", "platform"), REFUSED)
def test_what_cannot_be_expressed_is_refused_by_name_in_plan_too(ansible, dialect, platform):
    hosts, messages = {}, {}
    for number, (intent, text) in enumerate(REFUSED[dialect, platform]):
        messages[f"r{number}"] = text.format(platform)
        hosts[f"r{number}"] = {f"sr_mpls_{section}": value for section, value in intent.items()}
        with pytest.raises(IntentError) as refusal:
            render("r1", parse_config({"srgb": "16000-23999", **intent}), dialect, None)
        assert messages[f"r{number}"] in str(refusal.value)
    shared = {"sr_mpls_srgb": "16000-23999", "sr_mpls_dialect": dialect}
    findings = ansible.playbook(ansible.inventory(hosts, shared), "plan").failed().domain["findings"]
    for name, text in messages.items():
        assert any(text in finding["message"] for finding in findings if name in finding["routers"]), text
