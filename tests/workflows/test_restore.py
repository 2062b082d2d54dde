"""Backups and restore on every dialect."""

import random
import re

import pytest

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._workflows.planning import Intent
from plugins.plugin_utils._workflows.restore import inventory_findings
from tests.lab.factory import IOSXR_LINKS
from tests.lab.xmltools import nested
from tests.support import cisco, direct, junos_sros, plain
from tests.support.any_intent import whole_intent
from tests.support.cisco_samples import SRGB, XE_NATIVE, XR_NATIVE, connected, one
from tests.support.junos_sros import junos, named, sros
from tests.support.restore_sequences import raw_lines

pytestmark = pytest.mark.vendors

ROUTERS = {
    name: name for name in ("iosxr", "iosxr_old", "iosxe", *junos_sros.KINDS, "standard", "draft29", "vendor")
}
UNVERIFIED = {"allow_relabel": True, "verify": False}
NOTHING = {"srgb": [], "connected_prefix_sids": [], "mapping_policies": []}
# Containers without presence, which netconfd shows even when they are empty.
EMPTY_CONTAINERS = re.compile(r"(/isis/.*/fast-reroute/enable|/ospf/.*/ti-lfa)$")
VENDOR = 'xmlns="urn:example:lab-vendor"'


def held(lab, name):
    if name in junos_sros.KINDS:
        return junos_sros.stored(lab, name)
    if "ios" in name:
        return {line for line in cisco.stored(lab, name) if not EMPTY_CONTAINERS.search(line)}
    return plain.read(lab, name)


def deploy(lab, name, intent, **policy):
    done = direct.deploy(lab, {name: intent}, policy={**UNVERIFIED, **policy})
    assert direct.messages(done.findings) == ""
    return done


@pytest.mark.parametrize("name", [name for name in ROUTERS if name != "vendor"])
def test_a_restore_gives_what_the_router_had(lab, tmp_path, name):
    rng, number = random.Random(name), list(ROUTERS).index(name) + 1
    for attempt in range(6):
        direct.configure(lab, name, "overridden", whole_intent(rng, name, number))
        after_a = held(lab, name)
        second = whole_intent(rng, name, number)
        second |= {"srlb": f"{13000 + attempt}-13099"} if name == "iosxe" else {}
        # A random intent may leave its SIDs in no IGP, which deploy refuses.
        second |= {"isis": [{"name": "core", "enabled": True}]} if name == "standard" else {}
        backup = deploy(lab, name, second, backup_dir=tmp_path).backup
        assert held(lab, name) != after_a
        assert direct.outcomes(deploy(lab, name, {}, restore_from=backup)) == {name: "committed"}
        assert held(lab, name) == after_a
        assert direct.outcomes(deploy(lab, name, {}, restore_from=backup)) == {name: "unchanged"}


MAPPED = named(
    "mapping-server-entry", "m", named("prefix-segment", "10.0.0.1/32", "<index>9</index><attached/>")
)
NATIVE = {
    "iosxe": [XE_NATIVE],
    "iosxr": XR_NATIVE,
    "junos": [junos(routing_options=nested("source-packet-routing", MAPPED))],
    "sros": [
        sros(
            junos_sros.sros_igp(
                "isis",
                nested(
                    "segment-routing/mapping-server/node-sid-map",
                    "<sid-index>9</sid-index><ip-prefix>10.0.0.1/32</ip-prefix><clear-n-flag>true</clear-n-flag>",
                ),
            )
        )
    ],
    "vendor": [plain.sr_mpls(plain.connected("192.0.2.1/32", 1, f"<note {VENDOR}>a &amp; b</note>"))],
}


@pytest.mark.parametrize("comes_back", [False, True])
@pytest.mark.parametrize("name", NATIVE)
def test_native_flags_are_put_back(lab, tmp_path, name, comes_back):
    cisco.push_all(lab, name, *NATIVE[name])
    before, gathered = held(lab, name), direct.gathered(lab, name)
    backup = deploy(lab, name, NOTHING, backup_dir=tmp_path).backup
    if comes_back:
        direct.configure(lab, name, "merged", gathered)
    assert held(lab, name) != before
    assert direct.outcomes(deploy(lab, name, {}, restore_from=backup)) == {name: "committed"}
    assert held(lab, name) == before


BLOCK = (
    "<label-block-name>bsid</label-block-name><start-label>50000</start-label><end-label>50099</end-label>"
)
SINCE = {
    "iosxe": cisco.xe(nested("set-attributes/address-family/ipv4", "<sr-label-preferred/>")),
    "iosxr": cisco.process("isis", cisco.interface(cisco.family(""), "GigabitEthernet0/0/0/7")),
    "junos": junos(protocols=nested("isis/source-packet-routing", "<ldp-stitching/>")),
    "sros": sros(nested("mpls-labels/reserved-label-block", BLOCK)),
}


@pytest.mark.parametrize("name", SINCE)
def test_what_the_user_has_added_since_stays(lab, tmp_path, name):
    factory, sections = held(lab, name), direct.gathered(lab, name)
    backup = deploy(lab, name, {**SRGB, **one(cisco.prefixes(lab, name)[0], 1)}, backup_dir=tmp_path).backup
    deployed = held(lab, name)
    plain.push(lab, name, SINCE[name])
    added = held(lab, name) - deployed
    deploy(lab, name, {}, restore_from=backup)
    assert (direct.gathered(lab, name), added - held(lab, name)) == (sections, set())
    assert not any("index" in line for line in held(lab, name) - factory)


def test_a_restore_that_cannot_be_exact_says_so(lab, tmp_path):
    direct.configure(lab, "sros", "merged", {**SRGB, **one(cisco.prefixes(lab, "sros")[0], 1)})
    backup = deploy(lab, "sros", {"ospf": [{"name": "0", "enabled": True}]}, backup_dir=tmp_path).backup
    plain.push(lab, "sros", SINCE["sros"])
    assert ("restore-inexact", "warning") in direct.codes(
        deploy(lab, "sros", {}, restore_from=backup).findings
    )


def inventory_differs(restore, **intents):
    """The routers that the finding names."""
    parsed = {name: Intent(parse_config(data)) for name, data in intents.items()}
    return [name for finding in inventory_findings(restore.writes, parsed) for name in finding.routers]


@pytest.mark.parametrize("has_user_changed", [False, True])
@pytest.mark.parametrize(
    ("name", "addition"), [("iosxr", "prefix"), ("junos", "prefix"), ("sros", "prefix"), ("sros", "srlb")]
)
def test_an_inventory_with_what_the_restore_removes_differs(lab, tmp_path, name, addition, has_user_changed):
    first, _v6, second, _outside = cisco.prefixes(lab, name)
    earlier = {**SRGB, **one(first, 1)}
    more = {"srlb": "15000-15999"} if addition == "srlb" else connected((first, 1, {}), (second, 2, {}))
    deploy(lab, name, earlier)
    backup = deploy(lab, name, earlier | more, backup_dir=tmp_path).backup
    if has_user_changed:
        plain.push(lab, name, SINCE[name])
    restore = deploy(lab, name, {}, restore_from=backup)
    assert inventory_differs(restore, **{name: earlier | more}) == [name]
    assert inventory_differs(restore, **{name: earlier}) == []


def test_the_playbook_says_restored_and_that_the_inventory_differs(lab, ansible, tmp_path):
    names = ("iosxr", "junos", "sros")
    for name in names:
        deploy(lab, name, SRGB)
    hosts = {
        name: {
            "sr_mpls_connected_prefix_sids": [{"prefix": cisco.prefixes(lab, name)[0], "start_sid": index}]
        }
        for index, name in enumerate(names, 1)
    }
    inventory = ansible.inventory(hosts, {"sr_mpls_srgb": "16000-23999"})
    redirect = ("-e", f"@{lab.directory}/redirect.yml")
    done = ansible.playbook(inventory, "deploy", *redirect, "-e", f"sr_mpls_backup_dir={tmp_path}/backups")
    source = f"sr_mpls_restore_from={done.succeeded().domain['backup']}"
    restore = ansible.playbook(inventory, "restore", *redirect, "-e", source).succeeded()
    assert "Restored 3 routers." in restore.output
    assert "iosxr, junos, sros: the inventory differs from the backup" in restore.output


def test_an_anycast_index_that_another_member_pins_counts_for_the_inventory(lab, tmp_path):
    earlier = {**SRGB, **one("192.0.2.9/32", 9)}
    left_open = {**SRGB, "connected_prefix_sids": [{"prefix": "192.0.2.9/32"}]}
    deploy(lab, "draft29", earlier)
    backup = deploy(lab, "draft29", one("192.0.2.9/32", 10), backup_dir=tmp_path).backup
    restore = deploy(lab, "draft29", {}, restore_from=backup)
    assert inventory_differs(restore, draft29=left_open, standard=earlier) == []
    assert inventory_differs(restore, draft29=left_open, standard=one("192.0.2.9/32", 10)) == ["draft29"]


def test_a_range_of_one_comes_back(lab, tmp_path):
    deploy(lab, "draft29", {**SRGB, **one("192.0.2.9/32", 9, range=1)})
    before = held(lab, "draft29")
    backup = deploy(lab, "draft29", {"connected_prefix_sids": []}, backup_dir=tmp_path).backup
    deploy(lab, "draft29", one("192.0.2.9/32", 9))
    assert direct.outcomes(deploy(lab, "draft29", {}, restore_from=backup)) == {"draft29": "committed"}
    assert held(lab, "draft29") == before


def with_ti_lfa(section, is_on):
    links = {"interfaces": [{"name": IOSXR_LINKS[0], "ti_lfa": is_on}]}
    settings = links if section == "isis" else {"areas": [{"area_id": 0, **links}]}
    return {section: [{"name": "core", "enabled": True, **settings}]}


def fast_reroute(lab, name):
    return {line for line in raw_lines(cisco.running(lab, name)) if "/fast-reroute/" in line}


@pytest.mark.parametrize("has_user_changed", [False, True])
@pytest.mark.parametrize("section", ["isis", "ospf"])
@pytest.mark.parametrize("name", ["iosxr", "iosxr_old"])
def test_per_prefix_fast_reroute_goes_with_the_ti_lfa_that_brought_it(
    lab, tmp_path, name, section, has_user_changed
):
    backup = deploy(lab, name, with_ti_lfa(section, True), backup_dir=tmp_path).backup
    assert len(fast_reroute(lab, name)) >= 2
    if has_user_changed:
        plain.push(lab, name, SINCE["iosxr"])
    deploy(lab, name, {}, restore_from=backup)
    assert fast_reroute(lab, name) == set()


# Two deploys that cancel out in the intent, and leave a node on the router.
CANCELLING_DEPLOYS = {
    "iosxr": (with_ti_lfa("isis", True), with_ti_lfa("isis", False), "fast-reroute enable per-prefix"),
    "sros": ({"ospf": [{"name": "0", "enabled": True}]}, {"ospf": []}, "advertise-router-capability"),
}


@pytest.mark.parametrize("has_user_changed", [False, True])
@pytest.mark.parametrize("name", CANCELLING_DEPLOYS)
def test_what_deploys_have_left_behind_is_removed_or_named(lab, tmp_path, name, has_user_changed):
    there, back, leftover = CANCELLING_DEPLOYS[name]
    deploy(lab, name, SRGB)
    before = raw_lines(cisco.running(lab, name))
    backup = deploy(lab, name, there, backup_dir=tmp_path).backup
    deploy(lab, name, back)
    if has_user_changed:
        plain.push(lab, name, SINCE[name])
    findings = deploy(lab, name, {}, restore_from=backup).findings
    inexact = "".join(finding.message for finding in findings if finding.code == "restore-inexact")
    if has_user_changed:
        assert leftover in inexact
    else:
        assert (inexact, raw_lines(cisco.running(lab, name))) == ("", before)


@pytest.mark.parametrize("had_one", [False, True])
def test_the_node_segment_of_junos_ospf_is_there_only_if_it_was(lab, tmp_path, had_one):
    """Unlike that of IS-IS, it means something while it is empty."""
    content = "<node-segment/>" if had_one else ""
    plain.push(lab, "junos", junos(protocols=nested("ospf/source-packet-routing", content)))
    before = raw_lines(cisco.running(lab, "junos"))
    change = {"ospf": []} if had_one else {**SRGB, **one(cisco.prefixes(lab, "junos")[0], 1)}
    deploy(lab, "junos", {}, restore_from=deploy(lab, "junos", change, backup_dir=tmp_path).backup)
    assert raw_lines(cisco.running(lab, "junos")) == before


def test_a_loopback_that_is_gone_is_refused_before_any_write(lab, tmp_path):
    second = cisco.prefixes(lab, "junos")[2]
    direct.configure(lab, "junos", "merged", {**SRGB, **one(second, 1)})
    backup = deploy(lab, "junos", NOTHING, backup_dir=tmp_path).backup
    address = f'<address xmlns:nc="{plain.BASE}" nc:operation="delete"><name>{second}</name></address>'
    plain.push(
        lab,
        "junos",
        junos(interfaces=named("interface", "lo0", named("unit", 0, nested("family/inet", address)))),
    )
    lab.clear_rpcs()
    done = direct.deploy(lab, {"junos": {}}, policy={"restore_from": backup})
    assert f"connected_prefix_sids[{second}]: " in direct.messages(done.findings)
    assert plain.writes(lab, "junos") == []
