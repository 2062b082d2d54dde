"""Each state through ansible-playbook, on every kind of router, with check mode and a second run."""

import pytest

from tests.support import direct, plain
from tests.support.runs import task

FULL = (
    "standard", "running", "both", "no_confirm", "startup", "vendor", "explicit", "trim", "report_all",
    "library_7895", "library_8525", "nmda", "base10", "draft29",
)  # fmt: skip
ROUTERS = {profile: profile for profile in (*FULL, "partial")}
# Some routers report defaults which nobody configured, or leave out those that somebody did.
DEFAULTS = {"value_type": "index", "range": 1}

V4 = {"prefix": "192.0.2.1/32", "start_sid": 1, "last_hop_behavior": "explicit-null"}
V6 = {"prefix": "2001:db8::1/128", "algorithm": "strict-spf", "start_sid": 2}
ABSOLUTE = {"prefix": "10.1.0.0/24", "start_sid": 16010, "value_type": "absolute", "range": 5}
NEW = {"prefix": "192.0.2.9/32", "start_sid": 9}
MAPPING = {"prefix": "198.51.100.0/24", "start_sid": 200, "range": 100}
START = {
    "srgb": ["16000-16999", "20000-20999"],
    "srlb": ["15000-15999"],
    "connected_prefix_sids": [V4, V6, ABSOLUTE],
    "local_prefix_sids": [{"prefix": "192.0.2.200/32", "start_sid": 5}],
    "mapping_policies": [{"name": "edge", "entries": [MAPPING]}],
}
CASES = {
    "merged": (
        {"srgb": ["30000-30999"], "connected_prefix_sids": [NEW, {**V6, "last_hop_behavior": "no-php"}]},
        {
            **START,
            "srgb": [*START["srgb"], "30000-30999"],
            "connected_prefix_sids": [V4, {**V6, "last_hop_behavior": "no-php"}, ABSOLUTE, NEW],
        },
    ),
    "replaced": (
        {
            "srgb": ["20000-20999", "16000-16999"],
            "srlb": [],
            "connected_prefix_sids": [{**V4, "last_hop_behavior": None}],
        },
        {
            **START,
            "srgb": ["20000-20999", "16000-16999"],
            "srlb": [],
            "connected_prefix_sids": [{**V4, "last_hop_behavior": None}],
        },
    ),
    "overridden": ({"srgb": ["15000-15999"], "connected_prefix_sids": [NEW]},) * 2,
    "deleted": (
        {"connected_prefix_sids": [{"prefix": V4["prefix"]}], "mapping_policies": [{"name": "edge"}]},
        {**START, "connected_prefix_sids": [V6, ABSOLUTE], "mapping_policies": []},
    ),
}


def suited(name, config):
    if name != "partial" or config is None:
        return config
    sids = [sid for sid in config.get("connected_prefix_sids", []) if sid != ABSOLUTE]
    kept = {section: value for section, value in config.items() if section in ("srgb", "srlb")}
    return {**kept, "connected_prefix_sids": sids}


def essence(name, config):
    data = direct.sr_mpls_part(config)
    implied = {**DEFAULTS, **({"last_hop_behavior": "php"} if name == "partial" else {})}

    def strip(value):
        if isinstance(value, dict):
            return {key: strip(inner) for key, inner in value.items() if implied.get(key, ...) != inner}
        return [strip(item) for item in value] if isinstance(value, list) else value

    return direct.in_order(strip(data))


@pytest.fixture
def started(lab):
    for name in ROUTERS:
        direct.configure(lab, name, "merged", suited(name, START))
    lab.clear_rpcs()
    return lab


@pytest.mark.parametrize(
    ("state", "given", "expected"), [*((s, *c) for s, c in CASES.items()), ("deleted", None, {})]
)
def test_a_writing_state(started, ansible, state, given, expected):
    inventories = [
        started.inventory,
        ansible.inventory({name: {"given": suited(name, given)} for name in ROUTERS}),
    ]
    arguments = {"state": state, **({"config": "{{ given }}"} if given else {})}

    preview = ansible.play(inventories, [task("sr_config", **arguments)], "--check", "--diff").succeeded()
    assert [name for name in ROUTERS if plain.writes(started, name)] == []
    run = ansible.play(
        inventories, [task("sr_config", step, **arguments) for step in ("first", "second")]
    ).succeeded()
    assert all(plain.writes(started, name).count("lock") in (1, 2) for name in ROUTERS)
    on_routers = plain.all_settled(started)

    for name in ROUTERS:
        checked, first, second = (
            preview.results("sr_config")[name],
            run.results("first")[name],
            run.results("second")[name],
        )
        assert (checked["changed"], first["changed"], second["changed"]) == (True, True, False), name
        assert f"--- before: {name}\n" in preview.output
        assert checked["commands"] == first["commands"] != []
        assert second["commands"] == []
        assert essence(name, first["before"]) == essence(name, suited(name, START)), name
        wanted = essence(name, suited(name, expected))
        assert essence(name, checked["after"]) == essence(name, first["after"]) == wanted, name
        assert first["after"] == second["before"]
        assert set(plain.values(on_routers[name], "start-sid")) == {str(sid) for sid in start_sids(wanted)}, (
            name
        )
    assert plain.read(started, "startup", "startup") == plain.read(started, "startup")


def start_sids(data):
    if isinstance(data, dict):
        return [data["start_sid"]] if "start_sid" in data else start_sids(list(data.values()))
    return [sid for item in data for sid in start_sids(item)] if isinstance(data, list) else []


def test_gathered_is_valid_as_config_and_changes_nothing(started, ansible):
    gather = [
        task("sr_config", step, {"register": "read", "check_mode": step == "check"}, state="gathered")
        for step in ("check", "real")
    ]
    states = ("merged", "replaced", "overridden")
    feed = [task("sr_config", state, state=state, config="{{ read.gathered }}") for state in states]
    run = ansible.play(started.inventory, [*gather, *feed]).succeeded()
    assert run.hosts_with("changed") == set()
    for name in ROUTERS:
        assert run.results("check")[name]["gathered"] == run.results("real")[name]["gathered"]
        assert essence(name, run.results("real")[name]["gathered"]) == essence(name, suited(name, START))
        assert plain.writes(started, name) == []
    assert direct.sr_mpls_part(run.results("real")["explicit"]["gathered"]) == direct.sr_mpls_part(START)


@pytest.mark.parametrize("mode", [(), ("--check",)])
def test_rendered_and_parsed_need_no_router(lab, ansible, mode):
    tasks = [
        task("sr_config", "render", {"register": "made"}, state="rendered", config=START),
        task("sr_config", "again", state="rendered", config=START),
        task("sr_config", "parse", state="parsed", running_config="{{ made.rendered }}"),
    ]
    run = ansible.play(lab.inventory, tasks, *mode, hosts="standard").succeeded()
    assert run.hosts_with("changed") == set()
    assert lab.rpcs("standard") == []
    assert run.result("render")["rendered"] == run.result("again")["rendered"]
    assert direct.sr_mpls_part(run.result("parse")["parsed"]) == direct.sr_mpls_part(START)
    plain.push(lab, "standard", run.result("render")["rendered"])
    assert essence("standard", direct.gathered(lab, "standard")) == essence("standard", START)


def test_facts_on_every_kind_of_router(started, ansible):
    run = ansible.play(started.inventory, [task("sr_facts")]).succeeded()
    facts = {name: result["ansible_facts"]["sr_mpls"] for name, result in run.results("sr_facts").items()}
    for name in FULL:
        first_block = facts[name]["label_blocks"][0]
        assert first_block.keys() == {"lower_bound", "upper_bound", "size", "free", "used", "scope"}
        assert (first_block["lower_bound"], first_block["size"]) == (16000, 1000), name
        source = started.routers[name].router_id
        assert {
            "target": "2001:db8::1/128", "sid": 2, "algorithm": 1, "source": source, "used": True,
            "source_protocol": "core", "binding_type": "prefix-sid", "scope": "global",
        } in facts[name]["sid_db"], name  # fmt: skip
        assert "mapping-server" in facts[name]["device"]["features"]
        assert facts[name]["msd"].keys() == {"node_msd", "entropy_readable_label_depth", "link_msds"}, name
        assert facts[name]["msd"]["node_msd"] == facts["draft29"]["msd"]["link_msds"][0]["msd"] > 0
    assert [facts["partial"][table] for table in ("label_blocks", "sid_db", "msd")] == [None, None, None]
    assert [
        (facts[name]["device"]["dialect"], facts[name]["device"]["revision"]) for name in ("nmda", "draft29")
    ] == [
        ("rfc9020", "2021-05-26"),
        ("draft29", "2020-12-08"),
    ]
    assert "urn:ietf:params:netconf:capability:startup:1.0" in facts["startup"]["device"]["capabilities"]
