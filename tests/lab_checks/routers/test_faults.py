"""Injected faults and a reset, as plain ncclient finds them."""

import time

import pytest
from ncclient.operations import RPCError
from ncclient.transport import TransportError

from tests.lab import Fault
from tests.lab.snippets import (
    commit,
    edit,
    sid_db,
)
from tests.lab.xmltools import parse, text_of
from tests.lab_checks.routers.common import LOOPBACK, SRGB, refuses, running, summary


def test_reset_restores_the_factory_state(lab, r1):
    commit(r1, LOOPBACK)
    assert [rpc.name for rpc in lab.rpcs("r1")] == ["edit-config", "commit"]
    assert {rpc.session for rpc in lab.rpcs("r1")} == {int(r1.session_id)}
    lab.inject("r1", Fault("refuse"))
    lab.reset()
    assert lab.rpcs("r1") == []
    assert "192.0.2.1" not in running(lab, "r1")
    assert not r1.connected


@pytest.mark.parametrize(("action", "stored"), [("drop_before", 0), ("drop_after", 1)])
def test_a_drop_comes_before_or_after_the_commit(lab, r1, r2, action, stored):
    lab.inject("r1", Fault(action, "commit", then_refuse=True))
    with pytest.raises(TransportError):
        commit(r1, LOOPBACK)
    assert len(sid_db(r2)) == stored
    assert refuses(lab, "r1")
    lab.clear_faults()
    assert running(lab, "r1").count("192.0.2.1") == stored


def test_a_fault_hits_the_requests_that_it_counts(lab, r1):
    lab.inject("r1", Fault("error", "get", nth=2, times=2, tag="in-use", path="/a", message="a < b"))
    outcomes = []
    for _count in range(4):
        r1.get_config("running")
        try:
            outcomes.append(sid_db(r1))
        except RPCError as error:
            outcomes.append((error.tag, error.path, error.message))
    assert outcomes == [[], ("in-use", "/a", "a < b"), ("in-use", "/a", "a < b"), []]


def test_faults_spoil_requests_and_replies(lab, r1):
    lab.inject("r1", Fault("rewrite", "edit-config", old="<start-sid>1<", new="<start-sid>7<"))
    lab.inject("r1", Fault("warning", "commit"))
    lab.inject("r1", Fault("stall", "get", seconds=0.3))
    lab.inject("r1", Fault("reply", "get-config", body=f"<data>{'é' * 50000}</data>", then_kill=True))
    edit(r1, LOOPBACK)
    assert text_of(parse(r1.commit().xml.encode()), "*/{*}error-severity") == "warning"
    began = time.monotonic()
    assert summary(r1) == {("192.0.2.1/32", 7, False)}
    assert time.monotonic() - began >= 0.3
    assert r1.get_config("running").xml.count("é") == 50000
    assert refuses(lab, "r1")


def test_faults_spoil_the_sid_db(lab, r1, r2):
    commit(r1, SRGB, LOOPBACK)
    lab.inject("r1", Fault("unused_sids"))
    lab.inject("r2", Fault("hide_sids"))
    assert (summary(r1), summary(r2)) == ({("192.0.2.1/32", 1, False)}, set())
