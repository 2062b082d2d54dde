import random

import pytest

from plugins.plugin_utils._model.changes import compare, describe
from plugins.plugin_utils._model.config import Config
from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._model.ospf_areas import dormant_areas
from plugins.plugin_utils._model.states import WRITING_STATES, apply_state
from tests.support.intents import random_intent

A = {"prefix": "192.0.2.1/32", "algorithm": "shortest-path", "start_sid": 1}
B = {"prefix": "192.0.2.2/32", "algorithm": "shortest-path", "start_sid": 2}
OSPF = {
    "name": "core",
    "version": 2,
    "enabled": True,
    "areas": [{"area_id": "0.0.0.0", "interfaces": [{"name": "eth0", "ti_lfa": True, "adj_group_ids": [1]}]}],
}


def applied(state, current, intent):
    return to_data(
        apply_state(state, parse_config(current), None if intent is None else parse_config(intent))
    )


def differences(found, wanted, **defaults):
    return list(describe(compare(parse_config(found), parse_config(wanted), defaults)))


@pytest.mark.parametrize("state", WRITING_STATES)
def test_after_any_state_nothing_is_left_to_change(state):
    changed = 0
    for seed in range(400):
        rng = random.Random(seed)
        current, intent = (parse_config(random_intent(rng) | {"srlb": f"{n}00-{n}99"}) for n in (1, 2))
        once = apply_state(state, current, intent)
        assert not compare(once, apply_state(state, once, intent)), seed
        changed += bool(compare(current, once))
    assert changed > 300


@pytest.mark.parametrize("state", ["merged", "replaced", "overridden"])
def test_what_is_there_fed_back_changes_nothing(state):
    for seed in range(200):
        current = parse_config(random_intent(random.Random(seed)) | {"srlb": "100-199"})
        assert not compare(current, apply_state(state, current, parse_config(to_data(current)))), seed


def test_merged_appends_blocks_and_keeps_leaves():
    current = {"srgb": "500-599", "connected_prefix_sids": [{**A, "last_hop_behavior": "php"}]}
    result = applied(
        "merged",
        current,
        {"srgb": "100-199,500-599", "connected_prefix_sids": [{"prefix": A["prefix"], "range": 2}, B]},
    )
    assert [block["lower_bound"] for block in result["srgb"]] == [500, 100]
    assert result["connected_prefix_sids"] == [{**A, "range": 2, "last_hop_behavior": "php"}, B]


def test_replaced_and_overridden_differ_in_the_sections_not_given():
    current = {"srlb": "100-199", "local_prefix_sids": [A], "connected_prefix_sids": [A], "ospf": [OSPF]}
    intent = {"connected_prefix_sids": [B], "srlb": []}
    assert applied("replaced", current, intent) == {
        "connected_prefix_sids": [B],
        "local_prefix_sids": [A],
        "ospf": [OSPF],
    }
    assert applied("overridden", current, intent) == {"connected_prefix_sids": [B], "ospf": [OSPF]}


@pytest.mark.parametrize("empty", [None, {}, {"srgb": []}])
def test_overridden_refuses_an_empty_config(empty):
    with pytest.raises(IntentError, match="state overridden"):
        applied("overridden", {"srgb": "100-199"}, empty)


def test_deleted_goes_by_key():
    policies = [{"name": "p", "entries": [A, B]}]
    current = {"connected_prefix_sids": [A, B], "mapping_policies": policies, "ospf": [OSPF]}

    def left(intent, section):
        return applied("deleted", current, intent).get(section)

    assert left({"connected_prefix_sids": [{**A, "start_sid": 9}]}, "connected_prefix_sids") == [B]
    assert left({"mapping_policies": [{"name": "p", "entries": [A]}]}, "mapping_policies") == [
        {"name": "p", "entries": [B]}
    ]
    assert left({"mapping_policies": [{"name": "p", "entries": []}]}, "mapping_policies") == policies
    assert left({"mapping_policies": policies}, "mapping_policies") is None
    assert left({"mapping_policies": [{"name": "p"}]}, "mapping_policies") is None
    assert left({"ospf": [{"name": "core"}]}, "ospf") is None
    assert applied("deleted", current, {}) == current
    assert applied("deleted", current, None) == {"ospf": [OSPF]}


def test_defaults_are_no_difference():
    spelt_out = {
        "connected_prefix_sids": [{**A, "range": 1, "value_type": "index", "last_hop_behavior": "php"}]
    }
    bare = {"connected_prefix_sids": [A]}
    assert differences(spelt_out, bare, last_hop_behavior="php") == []
    assert differences(spelt_out, bare) == [
        "connected_prefix_sids[192.0.2.1/32].last_hop_behavior is php, not unset"
    ]


def test_only_a_new_order_replaces_the_blocks():
    def reordered(wanted):
        return compare(parse_config({"srgb": "100-199,200-299"}), parse_config({"srgb": wanted})).reordered

    assert not reordered("100-199,300-399")
    assert not reordered("200-299")
    assert reordered("200-299,100-199")
    assert reordered("100-150,200-299")


def test_turning_ospf_off_takes_the_areas_nodes_and_keeps_ti_lfa():
    (instance,) = applied("merged", {"ospf": [OSPF]}, {"ospf": [{"name": "core", "enabled": False}]})["ospf"]
    assert instance["areas"] == [
        {"area_id": "0.0.0.0", "enabled": False, "interfaces": [{"name": "eth0", "ti_lfa": True}]}
    ]
    assert list(dormant_areas(parse_config({"ospf": [{**OSPF, "enabled": False}]}))) == [
        "ospf[core].areas[0.0.0.0]"
    ]


def test_an_area_needs_its_instance_enabled():
    with pytest.raises(IntentError, match="enabled: true"):
        apply_state("merged", Config(), parse_config({"ospf": [{**OSPF, "enabled": None}]}))
