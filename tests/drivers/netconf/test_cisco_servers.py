"""How the NETCONF servers of IOS XE and IOS XR behave."""

import contextlib
import time

import pytest

from plugins.plugin_utils._drivers.errors import BusyError
from plugins.plugin_utils._model.server import Server
from tests.lab import Fault
from tests.support import cisco, direct, plain
from tests.support.cisco_samples import SRGB, one

pytestmark = pytest.mark.vendors

ROUTERS = {"xr": "iosxr", "xe": "iosxe", "xe17": "iosxe_17", "running": "iosxe_running"}
XE = {**SRGB, **one("192.0.2.1/32", 1)}
XR = {**SRGB, **one(cisco.prefixes_of(1)[0], 1)}
SYNCING = "the configuration database is locked by session 20 yang_mgmt_infra tcp (system from 127.0.0.1)"


def survives_a_reload(lab, name):
    lab.restart(name)
    return bool(cisco.stored(lab, name, "192.0.2.1/32"))


def saves(lab, name):
    return sum(rpc.name == "save-config" for rpc in lab.rpcs(name))


@pytest.mark.parametrize("name", ["xe", "xe17", "running"])
@pytest.mark.parametrize("save", [True, False])
def test_a_change_on_ios_xe_is_saved_under_save(lab, name, save):
    direct.configure(lab, name, "merged", XE, save=save, check=True)
    assert saves(lab, name) == 0
    assert [direct.configure(lab, name, "merged", XE, save=save).outcome for _run in range(2)] == [
        "committed",
        "unchanged",
    ]
    assert (saves(lab, name), survives_a_reload(lab, name)) == (int(save), save)


def test_a_change_that_is_rolled_back_is_not_saved(lab):
    lab.inject("xe17", Fault("hide_sids"))
    done = direct.deploy(
        lab, {"xe17": XE, "xr": {**XR, **one(cisco.prefixes_of(1)[0], 2)}}, policy={"verify_timeout": 0.2}
    )
    assert (direct.outcomes(done)["xe17"], saves(lab, "xe17")) == ("rolled_back", 0)


def test_a_run_that_was_cut_before_the_save_does_not_look_finished(lab):
    direct.configure(lab, "xe17", "merged", XE, save=False)
    write, findings = direct.attempt(lab, "xe17", "merged", XE, check=True)
    assert (write.outcome, direct.codes(findings)) == ("would_change", {("unsaved", "warning")})
    assert direct.configure(lab, "xe17", "merged", XE).commands == []
    assert survives_a_reload(lab, "xe17")


@pytest.mark.parametrize(
    "fault",
    [
        Fault("error", "save-config", times=0),
        Fault(
            "reply",
            "save-config",
            times=0,
            body='<result xmlns="http://cisco.com/yang/cisco-ia">Save unsuccessful</result>',
        ),
    ],
)
def test_a_failed_save_fails_the_run(lab, fault):
    lab.inject("xe", fault)
    (failure,) = (found for found in direct.attempt(lab, "xe", "merged", XE)[1] if found.severity == "error")
    assert (failure.code, "save it on the router itself" in failure.hint) == ("save-failed", True)


def test_ios_xe_is_saved_although_it_refuses_to_unlock(lab):
    lab.inject("xe17", Fault("error", "unlock", times=0))
    direct.configure(lab, "xe17", "merged", XE)
    assert survives_a_reload(lab, "xe17")


@pytest.mark.parametrize("rpc", ["lock", "commit", "save-config"])
def test_a_sync_is_waited_for_longer_than_a_colleague(lab, rpc):
    lab.inject("xe17", Fault("error", rpc, times=0, tag="lock-denied", message=SYNCING))
    started = time.monotonic()
    assert "1.2 s" in direct.messages(direct.attempt(lab, "xe17", "merged", XE, lock_timeout=0.3)[1])
    assert time.monotonic() - started > 1.2
    lab.reset()
    lab.inject("xe17", Fault("error", rpc, times=3, tag="lock-denied", message=SYNCING))
    assert direct.configure(lab, "xe17", "merged", XE).outcome == "committed"


def test_a_session_that_is_opened_again_waits_for_a_sync_too(lab, monkeypatch):
    # The lab's hello names cisco-ia. A real router's may leave that to its YANG library.
    monkeypatch.setattr("plugins.plugin_utils._drivers.netconf.session.server_of", lambda _hello: Server())
    with contextlib.closing(direct.router(lab, "xe17", busy_timeout=0.2)) as router:
        router.connect()
        router.driver.disconnect()
        router.driver.recover()
        lab.inject("xe17", Fault("error", "get-config", times=0, tag="lock-denied", message=SYNCING))
        with pytest.raises(BusyError, match=r"for 0\.8 s"):
            router.read()


@pytest.mark.parametrize(("name", "intent"), [("xr", XR), ("xe17", XE)])
def test_running_is_locked_before_the_candidate(lab, name, intent):
    direct.configure(lab, name, "merged", intent)
    assert ["<running/>" in rpc.xml for rpc in lab.rpcs(name) if rpc.name == "lock"] == [True, False]


@pytest.mark.parametrize("nth", [1, 3])
def test_an_empty_reply_of_ios_xr_is_asked_for_again(lab, nth):
    lab.inject("xr", Fault("reply", "get-config", nth=nth, times=2, body="<data/>"))
    assert direct.configure(lab, "xr", "merged", XR).outcome == "committed"


def test_an_empty_reply_does_not_pass_for_a_deletion(lab):
    direct.configure(lab, "xr", "merged", XR)
    lab.inject("xr", Fault("rewrite", "edit-config", old='operation="remove"', new='operation="merge"'))
    lab.inject("xr", Fault("reply", "get-config", nth=3, body="<data/>"))
    write, _findings = direct.attempt(lab, "xr", "overridden", {"isis": [{"name": "core"}]})
    assert write.outcome != "committed"


@pytest.mark.parametrize(
    ("action", "warnings"), [("error_after", set()), ("error", {("reapplied", "warning")})]
)
def test_nothing_to_commit_is_not_believed_to_confirm_or_not_to(lab, action, warnings):
    lab.inject("xr", Fault(action, "commit", nth=2, message="No configuration changes to commit"))
    lab.inject("xr", Fault("slow_logins"))
    write, findings = direct.attempt(lab, "xr", "merged", XR)
    assert (write.outcome, direct.codes(findings)) == ("committed", warnings)
    lab.clear_faults()
    assert plain.values(plain.settled(lab, "xr"), "index-id") == ["1"]


def test_one_login_a_second_is_enough(lab):
    lab.inject("xr", Fault("slow_logins"))
    assert [direct.configure(lab, "xr", "merged", XR).outcome for _run in range(3)] == [
        "committed",
        "unchanged",
        "unchanged",
    ]
