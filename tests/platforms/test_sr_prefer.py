"""sr_prefer on IOS XR, and its refusal elsewhere."""

import pytest

from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._workflows.configure import render
from tests.support import cisco, direct, plain
from tests.support.cisco import family, nested, process

pytestmark = pytest.mark.vendors

ROUTERS = {"new": "iosxr", "old": "iosxr_old", "ietf": "standard"}
everywhere = pytest.mark.parametrize(("name", "section"), [("new", "isis"), ("old", "isis"), ("new", "ospf")])


def core(section, **leaves):
    return {section: [{"name": "core", **leaves}]}


def prefers(lab, name):
    return {line for line in cisco.stored(lab, name, "sr-prefer") if not line.endswith("=false")}


def on_ipv4_alone(lab, name):
    direct.configure(lab, name, "merged", core("isis", enabled=False))
    switch = "<enable/>" if name == "new" else nested("sr-prefer", "false")
    plain.push(lab, name, process("isis", family(nested("segment-routing/mpls", switch))))
    direct.configure(lab, name, "merged", core("isis", sr_prefer=True))


@everywhere
def test_it_is_written_read_back_and_turned_off(lab, name, section):
    intent = core(section, enabled=True, sr_prefer=True)
    assert direct.configure(lab, name, "merged", intent).changed
    assert prefers(lab, name)
    assert direct.gathered(lab, name)[section][0]["sr_prefer"] is True
    assert not direct.configure(lab, name, "replaced", intent).changed
    for state, value in (("merged", False), ("replaced", False), ("deleted", True)):
        direct.configure(lab, name, "merged", intent)
        given = {"enabled": True} if state == "replaced" else {}
        assert direct.configure(lab, name, state, core(section, sr_prefer=value, **given)).changed
        assert not prefers(lab, name)
        assert direct.gathered(lab, name)[section][0]["enabled"] is True


@everywhere
def test_intent_that_omits_it_leaves_it_alone(lab, name, section):
    direct.configure(lab, name, "merged", core(section, enabled=True, sr_prefer=True))
    before = prefers(lab, name)
    for state in ("merged", "replaced", "overridden"):
        assert not direct.configure(lab, name, state, core(section, enabled=True)).changed
    assert not direct.messages(direct.deploy(lab, {name: core(section, enabled=True)}).findings)
    assert prefers(lab, name) == before


@pytest.mark.parametrize("section", ["isis", "ospf"])
@pytest.mark.parametrize("state", ["replaced", "deleted"])
def test_it_stays_when_the_instance_loses_its_sr(lab, section, state):
    direct.configure(lab, "new", "merged", core(section, enabled=True, sr_prefer=True))
    before = prefers(lab, "new")
    assert direct.configure(lab, "new", state, core(section) if state == "deleted" else {section: []}).changed
    assert prefers(lab, "new") == before
    assert "enabled" not in direct.gathered(lab, "new")[section][0]


def test_the_older_schema_has_it_only_while_sr_is_on(lab):
    direct.configure(lab, "old", "merged", core("isis", enabled=True, sr_prefer=True))
    assert "needs enabled: true" in direct.refusal(lab, "old", core("isis", enabled=False, sr_prefer=True))
    direct.configure(lab, "old", "merged", core("isis", enabled=False))
    assert not cisco.stored(lab, "old", "sr-prefer")
    assert "sr_prefer needs enabled: true" in direct.refusal(lab, "old", core("isis", sr_prefer=True))


def test_it_does_not_go_to_an_address_family_without_sr(lab):
    on_ipv4_alone(lab, "new")
    assert ["[ipv4]" in line for line in prefers(lab, "new")] == [True]


@pytest.mark.parametrize("name", ["new", "old"])
def test_an_address_family_that_gains_sr_gains_it_too(lab, name):
    on_ipv4_alone(lab, name)
    ipv6 = {"prefix": cisco.prefixes(lab, name)[1], "start_sid": 6}
    direct.configure(lab, name, "merged", {"connected_prefix_sids": [ipv6], **core("isis", sr_prefer=True)})
    assert len(prefers(lab, name)) == 2


@pytest.mark.parametrize("name", ["new", "old"])
def test_an_address_family_that_gains_sr_does_not_gain_it_unasked(lab, name):
    on_ipv4_alone(lab, name)
    before, intent = prefers(lab, name), {"connected_prefix_sids": [{"prefix": cisco.prefixes(lab, name)[1]}]}
    for outcome in ("committed", "unchanged"):
        done = direct.deploy(lab, {name: intent}, policy={"verify": False})
        assert (direct.messages(done.findings), direct.outcomes(done)) == ("", {name: outcome})
    assert prefers(lab, name) == before


@pytest.mark.parametrize("name", ["new", "old"])
def test_where_one_of_two_address_families_has_it(lab, name):
    on_ipv4_alone(lab, name)
    switch = "<enable/>" if name == "new" else nested("sr-prefer", "false")
    plain.push(lab, name, process("isis", family(nested("segment-routing/mpls", switch), "ipv6")))
    assert "sr_prefer" not in direct.gathered(lab, name)["isis"][0]
    assert not direct.configure(lab, name, "replaced", core("isis", enabled=True)).changed
    for state, value in (("merged", False), ("deleted", True)):
        assert "only some of its address families" in direct.refusal(
            lab, name, core("isis", sr_prefer=value), state
        )
    direct.configure(lab, name, "merged", core("isis", sr_prefer=True))
    assert len(prefers(lab, name)) == 2


def test_sr_can_go_off_where_one_of_two_address_families_has_it(lab):
    plain.push(lab, "new", process("isis", family(nested("segment-routing/mpls/sr-prefer"))))
    before = prefers(lab, "new")
    assert direct.configure(lab, "new", "replaced", {"isis": []}).changed
    assert prefers(lab, "new") == before


def test_a_restore_brings_back_the_prefix_list_of_ospf(lab, tmp_path):
    sr = "<mpls/>" + nested("sr-prefer/prefix-list", "core-loopbacks")
    plain.push(lab, "new", process("ospf", nested("segment-routing", sr)))
    before = prefers(lab, "new")
    intent = core("ospf", enabled=True, sr_prefer=False)
    done = direct.deploy(lab, {"new": intent}, policy={"backup_dir": tmp_path, "verify": False})
    assert not prefers(lab, "new")
    direct.deploy(lab, {"new": {}}, policy={"restore_from": done.backup, "verify": False})
    assert prefers(lab, "new") == before
    assert any(line.endswith("=core-loopbacks") for line in before)


@pytest.mark.parametrize("value", [True, False])
@pytest.mark.parametrize("section", ["isis", "ospf"])
@pytest.mark.parametrize(
    ("dialect", "instance"), [("rfc9020", "core"), ("draft29", "core"), ("junos", "default"), ("sros", "0")]
)
def test_other_platforms_refuse_it_by_name(dialect, instance, section, value):
    intent = parse_config({section: [{"name": instance, "enabled": True, "sr_prefer": value}]})
    with pytest.raises(IntentError, match=rf"{section}\[{instance}\]: .* has no sr_prefer"):
        render("r1", intent, dialect)


def test_a_router_that_lacks_it_is_sent_nothing(lab):
    assert "isis[core]: RFC 9020 has no sr_prefer" in direct.refusal(
        lab, "ietf", core("isis", sr_prefer=True)
    )
