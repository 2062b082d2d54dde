"""The states on IOS XE and IOS XR routers, on the lab's compact schemas and on Cisco's own."""

import random

import pytest

from plugins.plugin_utils._model.intent import to_data
from tests.lab import Lab
from tests.support import cisco, direct, plain
from tests.support.runs import task
from tests.support.steps import essence, sid_values

pytestmark = pytest.mark.vendors

ROUTERS = {
    name: name
    for name in (
        "iosxe_strict",
        "iosxe_bare",
        "iosxe_running",
        "iosxe_17",
        "iosxr_strict",
        "iosxr_running",
        "iosxr_old",
        "iosxr_old_sparse",
    )
}
MAPPING = {"prefix": "198.51.100.0/24", "start_sid": 200, "range": 100}


@pytest.fixture(scope="module", params=["compact", "published"])
def running_lab(request, tmp_path_factory):
    schemas = request.getfixturevalue("schemas") if request.param == "published" else None
    # The lab's IOS XE has only the compact schema.
    routers = {name: name for name in ROUTERS if "xr" in name or not schemas}
    with Lab.start(tmp_path_factory.mktemp("lab"), routers, schemas) as lab:
        yield lab


def steps(lab, name):
    """Each state in turn, with what it is given and what the router then has."""
    first, _v6, second, _outside = cisco.prefixes(lab, name)
    spf = {"prefix": first, "start_sid": 1}
    strict = {"prefix": first, "algorithm": "strict-spf", "start_sid": 16002, "value_type": "absolute"}
    new = {"prefix": second, "start_sid": 9}
    start = {
        "srgb": ["16000-16999"],
        "srlb": ["15000-15099"],
        "connected_prefix_sids": [spf, strict],
        "mapping_policies": [{"name": "edge", "entries": [MAPPING]}],
    }
    merged = {**start, "connected_prefix_sids": [{**spf, "start_sid": 3}, strict, new]}
    replacing = {
        "srgb": ["16000-17999"],
        "srlb": [],
        "connected_prefix_sids": [{**strict, "start_sid": 2, "value_type": None}, new],
    }
    replaced = {**merged, **replacing}
    overriding = {"srgb": ["20000-20999"], "connected_prefix_sids": [spf]}
    return [
        ("merged", start, start),
        ("merged", {"connected_prefix_sids": [{**spf, "start_sid": 3}, new]}, merged),
        ("replaced", replacing, replaced),
        (
            "deleted",
            {"connected_prefix_sids": [{"prefix": second}], "mapping_policies": [{"name": "edge"}]},
            {
                **replaced,
                "connected_prefix_sids": replacing["connected_prefix_sids"][:1],
                "mapping_policies": [],
            },
        ),
        ("overridden", overriding, overriding),
        ("deleted", None, {}),
    ]


def test_each_writing_state_previews_writes_and_then_changes_nothing(lab):
    for name in lab.routers:
        for state, given, expected in steps(lab, name):
            lab.clear_rpcs()
            preview = direct.configure(lab, name, state, given, check=True)
            assert plain.writes(lab, name) == []
            first, second = (direct.configure(lab, name, state, given) for _run in range(2))
            outcomes = (preview.outcome, first.outcome, second.outcome)
            assert outcomes == ("would_change", "committed", "unchanged"), (name, state)
            assert preview.commands == first.commands
            assert direct.in_order(to_data(preview.result)) == direct.in_order(to_data(first.after))
            assert essence(to_data(first.after)) == essence(expected), (name, state)
            leaves = (
                "index/range-start=",
                "absolute/range-start=",
                "index-id=",
                "absolute-id=",
                "sid-start=",
                "sid-index=",
                "sid-value=",
            )
            found = [
                line.rpartition("=")[2] for line in cisco.stored(lab, name) if any(map(line.count, leaves))
            ]
            assert sorted(found) == sid_values(expected), (name, state)


def test_random_intents_follow_one_another_and_gathered_changes_nothing(lab):
    for number, name in enumerate(lab.routers, 1):
        rng = random.Random(number)
        for _round in range(6):
            intent = cisco.random_xe_intent(rng) if "xe" in name else cisco.random_xr_intent(rng, number)
            write = direct.configure(lab, name, "overridden", intent)
            assert sid_values(to_data(write.after)) == sid_values(intent)
            assert direct.configure(lab, name, "overridden", intent).outcome == "unchanged"
        gathered = direct.gathered(lab, name)
        for state in ("merged", "replaced", "overridden"):
            assert direct.configure(lab, name, state, gathered).outcome == "unchanged"


def test_the_modules_in_a_playbook(lab, ansible):
    hosts = {name: {"given": steps(lab, name)[0][1]} for name in lab.routers}
    # IOS XE shows only others' labels, so two indexes must be in use.
    hosts[next(iter(hosts))]["given"]["connected_prefix_sids"][0]["start_sid"] = 7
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
            release="{{ '7.11.2' if 'old' in inventory_hostname else omit }}",
            dialect="{{ facts.ansible_facts.sr_mpls.device.dialect }}",
        ),
        task("sr_config", "parse", state="parsed", running_config="{{ made.rendered }}"),
    ]
    run = ansible.play([lab.inventory, ansible.inventory(hosts)], tasks).succeeded()
    for name in lab.routers:
        assert (run.results("write")[name]["changed"], run.results("feed")[name]["changed"]) == (True, False)
        gathered = run.results("gather")[name]["gathered"]
        assert essence(gathered) == essence(hosts[name]["given"])
        assert run.results("parse")[name]["parsed"] == gathered
        assert ("<sid-index>" in run.results("render")[name]["rendered"]) == ("old" in name)
        facts = run.results("facts")[name]["ansible_facts"]["sr_mpls"]
        assert facts["device"]["dialect"] == name.partition("_")[0]
        blocks = facts["label_blocks"] and (
            facts["label_blocks"][0]["lower_bound"],
            facts["label_blocks"][0]["upper_bound"],
        )
        assert (blocks, facts["msd"]) == (None if "xe" in name else (16000, 16999), None)
        assert {1, 7} & {row["sid"] for row in facts["sid_db"]}
        assert ("label blocks" in facts["not_shown"]) == ("xe" in name)
