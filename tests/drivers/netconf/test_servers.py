"""Servers that differ from netconfd: strict ones, busy ones, and ones that tell us less."""

import contextlib
import threading
import time

import pytest

from plugins.plugin_utils._drivers.netconf.session import Session
from plugins.plugin_utils._drivers.ssh.channel import SshChannel
from tests.lab import Fault
from tests.support import cisco, direct, plain
from tests.support.domains import SRGB, sid
from tests.support.runs import task

ROUTERS = {
    name: name
    for name in ("standard", "bare", "strict", "iosxe_strict", "iosxr_strict", "draft29", "library_7895")
}
A, B = "192.0.2.1/32", "192.0.2.2/32"
ONE = {"srgb": SRGB, "connected_prefix_sids": [sid(A, 1)]}


def codes(findings):
    return {(finding.code, finding.severity) for finding in findings}


def test_modules_that_are_only_in_the_library_are_seen(lab):
    name = "iosxr_strict"
    first, _v6, second, _outside = cisco.prefixes(lab, name)
    direct.configure(lab, name, "merged", {"srgb": SRGB, "connected_prefix_sids": [sid(first, 1)]})
    _write, findings = direct.attempt(lab, name, "merged", {"connected_prefix_sids": [sid(second, 1)]})
    assert ("sid-collision", "error") in codes(findings)
    assert any("index-id=1" in line for line in cisco.stored(lab, name))
    direct.configure(lab, name, "deleted", None)
    assert not any("index-id" in line for line in cisco.stored(lab, name))


def test_the_default_replay_gives_the_log(lab, ansible):
    plain.push(lab, "strict", plain.sr_mpls(plain.block()))
    plain.push(lab, "standard", plain.sr_mpls(plain.connected(A, 9000)))
    time.sleep(0.5)
    run = ansible.play(lab.inventory, [task("sr_events", count=1, timeout=5)], hosts="strict").succeeded()
    assert [event["type"] for event in run.result("sr_events")["events"]] == ["index_out_of_range"]


@pytest.mark.parametrize(
    "after", [[], [{"name": "core", "enabled": False}], [{"name": "core", "enabled": True}], None], ids=str
)
def test_sr_goes_off_in_ospfs_last_area(lab, after):
    direct.configure(
        lab, "strict", "merged", {"ospf": [{"name": "core", "enabled": True, "areas": [{"area_id": 0}]}]}
    )
    state, config = (
        ("deleted", {"ospf": [{"name": "core"}]}) if after is None else ("replaced", {"ospf": after})
    )
    assert direct.configure(lab, "strict", state, config).outcome == "committed"
    assert not any(igp.get("areas") for igp in direct.gathered(lab, "strict").get("ospf", ()))


@pytest.mark.parametrize("name", ["iosxe_strict", "iosxr_strict"])
def test_a_sid_changes_between_index_and_absolute(lab, name):
    prefix = cisco.prefixes(lab, name)[0]
    for entry in (sid(prefix, 1), sid(prefix, 16001, value_type="absolute"), sid(prefix, 1)):
        direct.configure(lab, name, "replaced", {"srgb": SRGB, "connected_prefix_sids": [entry]})
        assert direct.gathered(lab, name)["connected_prefix_sids"][0]["start_sid"] == entry["start_sid"]


def test_the_lab_refuses_an_edit_that_keeps_the_old_case(lab):
    name, prefix = "iosxr_strict", cisco.prefixes(lab, "iosxr_strict")[0]
    direct.configure(lab, name, "merged", {"srgb": SRGB, "connected_prefix_sids": [sid(prefix, 1)]})
    lab.inject(name, Fault("rewrite", "edit-config", old='<index nc:operation="remove"/>'))
    absolute = {"connected_prefix_sids": [sid(prefix, 16001, value_type="absolute")]}
    assert "Data for both cases" in direct.messages(direct.attempt(lab, name, "replaced", absolute)[1])


def test_a_block_with_only_default_values_is_stored(lab):
    for srgb in (SRGB, "20000-20999", SRGB):
        assert direct.configure(lab, "iosxe_strict", "replaced", {"srgb": srgb}).outcome == "committed"
        assert not direct.configure(lab, "iosxe_strict", "replaced", {"srgb": srgb}).changed


def test_a_locked_startup_is_waited_for(lab):
    with lab.client("strict") as colleague:
        colleague.lock("startup")
        release = threading.Timer(2, colleague.unlock, ["startup"])
        release.start()
        direct.configure(lab, "strict", "merged", ONE)
        release.join()
    assert [rpc.name for rpc in lab.rpcs("strict")].count("copy-config") > 1
    assert plain.values(plain.read(lab, "strict", "startup"), "prefix") == [A]


def test_a_dirty_candidate_counts_as_locked(lab):
    with lab.client("strict") as colleague:
        colleague.edit_config(plain.config(plain.sr_mpls(plain.connected(B, 2))))
        _write, findings = direct.attempt(lab, "strict", "merged", ONE, lock_timeout=0)
    assert codes(findings) == {("locked", "error")}
    assert "operation-failed" in direct.messages(findings)


@pytest.mark.parametrize(
    ("rpc", "nth"),
    [
        *(
            (rpc, 1)
            for rpc in (
                "get",
                "get-config",
                "lock",
                "discard-changes",
                "edit-config",
                "validate",
                "commit",
                "copy-config",
            )
        ),
        ("commit", 2),
    ],
)
def test_a_busy_datastore_is_waited_for_at_every_step(lab, rpc, nth):
    lab.inject("strict", Fault("error", rpc, nth, times=2, tag="in-use"))
    write, findings = direct.attempt(lab, "strict", "merged", ONE)
    assert (write.outcome, findings) == ("committed", [])


def test_the_wait_for_a_busy_datastore_ends(lab):
    lab.inject("standard", Fault("error", "edit-config", times=0, tag="in-use"))
    write, findings = direct.attempt(lab, "standard", "merged", ONE, lock_timeout=1)
    assert (write.outcome, codes(findings)) == ("aborted", {("locked", "error")})


def test_a_mapping_that_is_hidden_from_us_keeps_its_indexes(lab):
    mapping = {"mapping_policies": [{"name": "edge", "entries": [sid("10.0.0.0/32", 0, range=5)]}]}
    direct.configure(lab, "draft29", "merged", {"srgb": SRGB, **mapping})
    lab.inject("draft29", Fault("conceal"))
    assert "mapping_policies" not in direct.gathered(lab, "draft29")
    intents = {"draft29": {"srgb": SRGB}, "standard": {"srgb": SRGB, "connected_prefix_sids": [sid(A)]}}
    assert not direct.messages(direct.deploy(lab, intents).findings)
    assert plain.indexes(lab, "standard") == {A: 5}


@pytest.mark.parametrize("name", ["standard", "draft29"])
def test_a_refused_library_does_not_matter_where_the_hello_will_do(lab, name):
    lab.inject(name, Fault("rewrite", "get", times=0, old="modules-state", new="no:such"))
    assert direct.configure(lab, name, "merged", ONE).outcome == "committed"


def test_a_refused_library_is_named_where_it_matters(lab, ansible):
    for name in ("library_7895", "iosxr_strict"):
        lab.inject(name, Fault("error", "get", times=0, tag="access-denied"))
    run = ansible.play(
        lab.inventory, [task("sr_config", config={"srgb": SRGB})], hosts="library_7895,iosxr_strict"
    )
    assert all("access-denied" in result["msg"] for result in run.failed().results("sr_config").values())


def test_a_change_that_is_applied_again_says_so(lab):
    lab.inject("standard", Fault("error", "commit", nth=2))
    write, findings = direct.attempt(lab, "standard", "merged", ONE)
    assert (write.outcome, codes(findings)) == ("committed", {("reapplied", "warning")})
    assert plain.indexes(lab, "standard") == {A: 1}


def test_the_reply_to_close_session_is_awaited(lab, ansible, tmp_path):
    ansible.play(lab.inventory, [task("sr_facts", trace_dir=str(tmp_path))], hosts="standard").succeeded()
    *_earlier, request, reply = (tmp_path / "standard.log").read_text().split("=== ")
    assert ("<close-session" in request, "<ok/>" in reply) == (True, True)


@pytest.mark.parametrize(("name", "is_nudged"), [("bare", True), ("standard", False)])
def test_only_netconfd_is_nudged_for_an_rpc_that_came_with_the_hello(lab, monkeypatch, name, is_nudged):
    held, send = [], SshChannel.send

    def send_with_the_next(channel, data):
        held.append(data)
        if b"hello" not in data:
            send(channel, b"".join(held))
            held.clear()

    monkeypatch.setattr(SshChannel, "send", send_with_the_next)
    lab.inject("standard", Fault("stall", "lock", seconds=0.5))
    with contextlib.closing(Session(direct.endpoint(lab, name))) as session:
        session.execute("lock", "<target><running/></target>")
    assert any('type="subtree"/>' in rpc.xml for rpc in lab.rpcs(name)) == is_nudged
