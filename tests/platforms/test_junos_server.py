"""Junos's NETCONF server: its errors and warnings, its Routing Engines, and releases before 23.2."""

import pytest

from tests.lab import Fault
from tests.lab.xmltools import nested
from tests.support import cisco, direct, junos_sros
from tests.support.cisco_samples import SRGB, one

pytestmark = pytest.mark.vendors

ROUTERS = {"junos": "junos", "junos_compliant": "junos_compliant", "peer": "standard"}
QUICK = {"verify_timeout": 0.3, "allow_relabel": True}
DENIED = nested("rpc-error", nested("error-severity", "error") + nested("error-message", "permission denied"))


def test_a_user_without_get_configuration_is_warned_of_groups(lab):
    lab.inject("junos", Fault("inherit", body=junos_sros.junos(protocols="")))
    lab.inject("junos", Fault("reply", "get-configuration", times=0, body=DENIED))
    assert direct.configure(lab, "junos", "merged", SRGB).outcome == "committed"
    router = direct.router(lab, "junos")
    router.connect()
    router.refresh()
    router.close()
    assert ("not-read", "warning") in direct.codes(router.warnings)


def test_a_denied_edit_asks_for_the_right(lab):
    lab.inject("junos", Fault("reply", "edit-config", times=0, body=DENIED))
    _write, (finding,) = direct.attempt(lab, "junos", "merged", SRGB)
    assert "give our user the right" in finding.hint


def test_replies_need_no_message_id(lab):
    lab.inject("junos_compliant", Fault("no_message_id"))
    assert direct.configure(lab, "junos_compliant", "merged", SRGB).outcome == "committed"


@pytest.mark.parametrize(
    ("states", "synchronizes", "is_warned"),
    [(["master", "backup"], False, True), (["master", "backup"], True, False), (["master"], False, False)],
)
def test_a_backup_routing_engine_that_a_commit_misses_is_named(lab, states, synchronizes, is_warned):
    engines = "".join(nested("route-engine/mastership-state", state) for state in states)
    body = nested("route-engine-information", engines)
    lab.inject("junos", Fault("reply", "get-route-engine-information", times=0, body=body))
    if synchronizes:
        lab.inject("junos", Fault("inherit", body=junos_sros.junos(system="<commit><synchronize/></commit>")))
    _write, findings = direct.attempt(lab, "junos", "merged", SRGB, check=True)
    assert direct.codes(findings) == ({("not-synchronized", "warning")} if is_warned else set())


def test_a_warning_of_the_commit_is_passed_on_once(lab):
    lab.inject("junos", Fault("warning", "commit", times=0, message="commit synchronize should be used"))
    write, findings = direct.attempt(lab, "junos", "merged", SRGB)
    assert write.outcome == "committed"
    assert [finding.message for finding in findings] == [
        "junos: the router warns: commit synchronize should be used."
    ]


@pytest.mark.parametrize("name", ["junos", "junos_compliant"])
def test_ospf_is_verified_without_the_sid_database(lab, name):
    for table in ("sid-database", "pfx-sid-map"):
        lab.inject(name, Fault("error", f"get-ospf-spring-{table}-information", times=0))

    def intents(index):
        def ospf(instance):
            return {"isis": [], "ospf": [{"name": instance, "enabled": True, "areas": [{"area_id": 0}]}]}

        return {
            name: {**SRGB, **ospf("default"), **one(cisco.prefixes(lab, name)[0], index)},
            "peer": {**SRGB, **ospf("core"), **one(f"192.0.2.{index}/32", index + 1)},
        }

    done = direct.deploy(lab, intents(1), policy=QUICK)
    assert set(direct.outcomes(done).values()) == {"committed"}
    assert {finding.code for finding in done.findings} <= {"sr-off"}
    lab.inject(name, Fault("hide_sids", "commit"))
    done = direct.deploy(lab, intents(5), policy=QUICK)
    assert f"{name}: SID missing: 192.0.2.5/32 index 6" in direct.messages(done.findings)
