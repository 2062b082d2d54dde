"""Getting the lock back after a lost session."""

import contextlib

import pytest

from plugins.plugin_utils._drivers.errors import LockedError
from plugins.plugin_utils._drivers.netconf.driver import NetconfDriver
from plugins.plugin_utils._drivers.ssh.channel import SshChannel
from tests.support import direct, plain

ROUTERS = 1


@pytest.fixture
def driver(lab):
    with contextlib.closing(NetconfDriver(direct.endpoint(lab, "r1"))) as driver:
        driver.open()
        driver.discover([], [])
        yield driver


def kills(lab):
    return [rpc for rpc in lab.rpcs("r1") if rpc.name == "kill-session"]


def test_our_lost_session_is_killed_if_it_still_holds_the_lock(lab, driver, monkeypatch):
    driver.lock()
    half_open = []
    with monkeypatch.context() as patch:
        # The router does not hear that we have gone.
        patch.setattr(SshChannel, "close", lambda channel, **_options: half_open.append(channel))
        driver.disconnect()
    with contextlib.closing(half_open[0]), pytest.raises(LockedError) as raised:
        driver.recover()
    (kill,) = kills(lab)
    assert f"<session-id>{raised.value.holder}<" in kill.xml
    plain.settled(lab, "r1")
    driver.recover()
    assert driver.has_reconnected


def test_a_colleagues_session_is_not_killed(lab, driver):
    driver.disconnect()
    with lab.client("r1") as colleague:
        colleague.lock("candidate")
        with pytest.raises(LockedError):
            driver.recover()
    assert not kills(lab)
