"""What is particular to SR OS: its label ranges, shared SIDs, modes and saving."""

import pytest

from plugins.plugin_utils._platforms.saved import parsing
from tests.lab import Fault
from tests.lab.xmltools import nested
from tests.support import cisco, direct, junos_sros, plain
from tests.support.cisco_samples import SRGB, one
from tests.support.junos_sros import sros, sros_igp, sros_interface

pytestmark = pytest.mark.vendors

ROUTERS = {"sros": "sros", "sros_old": "sros_old", "peer": "standard"}
V4, V6, SECOND, _OUTSIDE = cisco.prefixes_of(1)
BOTH_IGPS = {section: [{"name": 0, "enabled": True}] for section in ("isis", "ospf")}
BASE = "/router[Base]"


def static_labels(count):
    return sros(nested("mpls-labels/static-label-range", count))


def shared(content, interface="system"):
    return sros(nested("segment-routing/sr-mpls", sros_interface(interface, content, "prefix-sids")))


@pytest.mark.parametrize(("blocks", "most"), [(SRGB, 15968), ({**SRGB, "srlb": "15000-15999"}, 14968)])
def test_a_block_among_the_static_labels_is_refused_with_the_value_that_works(lab, blocks, most):
    leaf = f'<static-label-range xmlns:nc="{plain.BASE}" nc:operation="remove">1</static-label-range>'
    plain.push(lab, "sros", sros(nested("mpls-labels", leaf)))
    assert f"static-label-range to {most} or less" in direct.refusal(lab, "sros", blocks)
    plain.push(lab, "sros", static_labels(most + 1))
    assert f"static-label-range to {most} or less" in direct.refusal(lab, "sros", blocks)
    plain.push(lab, "sros", static_labels(most))
    assert direct.configure(lab, "sros", "merged", blocks).outcome == "committed"


@pytest.mark.parametrize("mode", ["classic", "mixed"])
def test_another_mode_is_refused_by_name(lab, mode):
    plain.push(lab, "sros", sros("", nested("system/management-interface/configuration-mode", mode)))
    lab.clear_rpcs()
    done = direct.deploy(lab, {"sros": SRGB, "peer": SRGB})
    assert f"its configuration-mode is {mode}; set " in direct.messages(done.findings)
    assert plain.writes(lab, "sros") == plain.writes(lab, "peer") == []


def test_one_instance_has_its_own_sid_and_several_share_one(lab):
    direct.configure(lab, "sros", "merged", {**SRGB, **one(V4, 16001, value_type="absolute")})
    assert junos_sros.stored(lab, "sros", "-sid/") == {
        f"{BASE}/isis[0]/interface[system]/ipv4-node-sid/label=16001"
    }
    direct.configure(lab, "sros", "merged", {**BOTH_IGPS, **one(V4, 1, value_type="index", anycast=True)})
    place = f"{BASE}/segment-routing/sr-mpls/prefix-sids[system]"
    assert junos_sros.stored(lab, "sros", "-sid") == {
        f"{place}/{leaf}" for leaf in ("interface-name=system", "ipv4-sid/index=1", "node-sid=false")
    } | {f"{BASE}/{igp}[0]/segment-routing/prefix-sid-range/global=" for igp in ("isis", "ospf")}


def test_a_release_without_shared_sids_refuses_a_second_instance(lab):
    intent = {**SRGB, **BOTH_IGPS, **one(cisco.prefixes(lab, "sros_old")[0], 1)}
    assert "this release cannot give several instances one SID" in direct.refusal(lab, "sros_old", intent)


def test_a_shared_sid_stays_shared_and_one_that_is_outranked_is_audited(lab):
    plain.push(lab, "sros", shared(nested("ipv4-sid/index", 5)))
    direct.configure(lab, "sros", "merged", {**SRGB, **one(V4, 6)})
    assert [line.rpartition("/sr-mpls/")[2] for line in junos_sros.stored(lab, "sros", "/index")] == [
        "prefix-sids[system]/ipv4-sid/index=6"
    ]
    plain.push(
        lab, "sros", sros(sros_igp("isis", sros_interface("system", nested("ipv4-node-sid/index", 7))))
    )
    assert [sid["start_sid"] for sid in direct.gathered(lab, "sros")["connected_prefix_sids"]] == [7]
    done = direct.deploy(lab, {"sros": {}, "peer": {**SRGB, **one("192.0.2.9/32", 6)}})
    assert ("sid-collision", "error") in direct.codes(done.findings)


def test_the_users_reserved_block_is_used_and_never_removed(lab):
    bounds = "<start-label>15000</start-label><end-label>15999</end-label>"
    plain.push(
        lab,
        "sros",
        sros(nested("mpls-labels/reserved-label-block", f"<label-block-name>own</label-block-name>{bounds}")),
    )
    before = junos_sros.stored(lab, "sros")
    assert "overlaps the reserved-label-block own" in direct.refusal(lab, "sros", {"srgb": "15500-16499"})
    direct.configure(lab, "sros", "merged", {"srlb": "15000-15999"})
    assert junos_sros.stored(lab, "sros") - before == {f"{BASE}/isis[0]/segment-routing/srlb=own"}
    direct.configure(lab, "sros", "replaced", {"srlb": []})
    assert junos_sros.stored(lab, "sros") == before


@pytest.mark.parametrize(("name", "outcome"), [("sros", "committed"), ("sros_old", "aborted")])
def test_an_srgb_in_use_moves_everywhere_or_nowhere(lab, name, outcome):
    direct.deploy(lab, dict.fromkeys((name, "peer"), SRGB))
    done = direct.deploy(lab, {own: {"srgb": "20000-27999"} for own in (name, "peer")})
    assert set(direct.outcomes(done).values()) == {outcome}
    assert ("sr-labels cannot move" in direct.messages(done.findings)) == (outcome == "aborted")


@pytest.mark.parametrize("save", [True, False])
def test_saving(lab, save):
    direct.configure(lab, "sros", "merged", SRGB, save=save)
    assert ("copy-config" in plain.writes(lab, "sros")) == save
    lab.restart("sros")
    assert bool(junos_sros.stored(lab, "sros", "sr-labels")) == save


@pytest.mark.parametrize("name", ["sros", "sros_old"])
def test_a_session_lost_at_the_confirming_commit_ends_confirmed(lab, name):
    lab.inject(name, Fault("drop_before", "commit", nth=2))
    assert direct.configure(lab, name, "merged", SRGB).outcome == "committed"
    lab.inject(name, Fault("end_timer"))
    assert len(junos_sros.stored(lab, name, "sr-labels")) == 2


def test_an_instance_that_is_on_gets_what_sr_needs_beside_that(lab):
    plain.push(lab, "sros", sros(sros_igp("ospf", nested("segment-routing/admin-state", "enable"))))
    direct.configure(lab, "sros", "merged", SRGB)
    assert (
        len(junos_sros.stored(lab, "sros", "/global="))
        == len(junos_sros.stored(lab, "sros", "capability=area"))
        == 2
    )


def test_an_instances_own_srgb_must_fit_too(lab):
    intent = {"isis": [{"name": 0, "srgb": "5000-5999"}]}
    assert "isis[0].srgb[5000-5999]: the router's static labels reach" in direct.refusal(lab, "sros", intent)


def test_an_idle_instances_mapping_is_audited_and_not_expected(lab):
    entries = [{"prefix": "10.0.0.1/32", "start_sid": 100}]
    intent = {
        **SRGB,
        "mapping_policies": [{"name": "m", "entries": entries}],
        "isis": [{"name": 0, "enabled": True, "advertise_policies": ["m"]}],
    }
    direct.configure(lab, "sros", "merged", intent)
    idle = "<sid-index>200</sid-index><ip-prefix>10.0.0.2/32</ip-prefix>"
    plain.push(
        lab, "sros", sros(sros_igp("ospf", nested("segment-routing/mapping-server/node-sid-map", idle)))
    )
    assert direct.messages(direct.verify(lab, {"sros": intent, "peer": {}})).count("sros") == 0
    done = direct.deploy(lab, {"sros": intent, "peer": {**SRGB, **one("192.0.2.9/32", 200)}})
    assert ("sid-collision", "error") in direct.codes(done.findings)
    silent = {"isis": [{"name": 0, "enabled": True}]}
    assert "an idle mapping server has it" in direct.refusal(lab, "sros", silent, "replaced")


def test_groups_at_the_top_are_said():
    _config, warnings = parsing.parse_with_warnings(sros("", "<apply-groups>g</apply-groups>"), "auto")
    assert "what apply-groups brings in" in direct.messages(warnings, "warning")
