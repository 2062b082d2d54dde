"""Backups and restore on every dialect."""

import random
import re

import pytest

from tests.lab.xmltools import nested
from tests.support import cisco, direct, plain, seated
from tests.support.any_intent import whole_intent
from tests.support.cisco_samples import SRGB, XE_NATIVE, XR_NATIVE, one
from tests.support.seated import junos, named, sros

ROUTERS = {
    name: name for name in ("iosxr", "iosxr_old", "iosxe", *seated.KINDS, "standard", "draft29", "vendor")
}
UNVERIFIED = {"allow_relabel": True, "verify": False}
NOTHING = {"srgb": [], "connected_prefix_sids": [], "mapping_policies": []}
# Containers without presence, which netconfd shows even when they are empty.
HOLLOW = re.compile(r"(/isis/.*/fast-reroute/enable|/ospf/.*/ti-lfa)$")
VENDOR = 'xmlns="urn:example:lab-vendor"'


def held(lab, name):
    if name in seated.KINDS:
        return seated.stored(lab, name)
    if "ios" in name:
        return {line for line in cisco.stored(lab, name) if not HOLLOW.search(line)}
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
            seated.sros_igp(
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
