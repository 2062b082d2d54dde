"""One RPC's cost, and sessions with nothing between the client and netconfd."""

import contextlib
import socket
import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

from plugins.plugin_utils._drivers.netconf import session as session_module
from plugins.plugin_utils._drivers.netconf.session import Session
from plugins.plugin_utils._drivers.ssh.endpoint import Endpoint
from plugins.plugin_utils._model.errors import SrMplsError
from plugins.plugin_utils._model.server import Request
from plugins.plugin_utils._tree.xml_reader import reply_data
from tests.lab import Lab
from tests.lab.netconfd import SOCKET, session_opener
from tests.support import direct

from .measure import Row

NOTHING = '<none xmlns="urn:example:none"/>'
GET_NOTHING = Request(f'<source><running/></source><filter type="subtree">{NOTHING}</filter>', "get-config")
SESSIONS = 2000
IDLE_SECONDS = 3


def milliseconds(call, count):
    samples = []
    for _sample in range(count):
        started = time.perf_counter()
        call()
        samples.append(1000 * (time.perf_counter() - started))
    return statistics.median(samples)


def _wake_ups():
    statuses = (path.read_text() for path in Path("/proc/self/task").glob("*/status"))
    return sum(
        int(line.split()[1])
        for text in statuses
        for line in text.splitlines()
        if line.startswith("voluntary_ctxt")
    )


def _idle_wake_ups():
    # A thread that is still on its way to sleep would count as one.
    time.sleep(0.1)
    before = _wake_ups()
    time.sleep(IDLE_SECONDS)
    # This thread's own sleep is one.
    return _wake_ups() - before - 1


def one_rpc(folder, _repeats):
    with Lab.start(folder / "lab", 1) as lab:
        with contextlib.closing(Session(direct.endpoint(lab, "r1"))) as session:
            ours = milliseconds(lambda: reply_data(session.ask(GET_NOTHING)), 500)
            our_wake_ups = _idle_wake_ups()
        with lab.client("r1") as client:
            stock = milliseconds(lambda: client.get_config("running", ("subtree", NOTHING)).data_ele, 30)
            stock_wake_ups = _idle_wake_ups()
    yield Row(
        "One RPC, against ncclient as it comes",
        f"{ours:.2f} ms",
        f"{stock:.0f} ms",
        f"{stock / ours:.0f}x faster",
    )
    yield Row(f"Wake-ups of an idle session in {IDLE_SECONDS} s", our_wake_ups, stock_wake_ups)


class _BareChannel:
    """netconfd's own socket in place of SSH, which leaves the least time between the hello and the first
    RPC.
    """

    def __init__(self, endpoint, opener):
        self.endpoint, self.address = endpoint, "netconfd"
        self.warning, self.leniency, self.complaints = None, None, b""
        self._socket = socket.socket(socket.AF_UNIX)
        self._socket.connect(endpoint.host)
        self._socket.sendall(opener)
        self._greeting = self._socket.recv(1 << 20)

    def send(self, data):
        self._socket.sendall(data)

    def receive(self, timeout):
        self._socket.settimeout(max(timeout, 1e-6))
        greeting, self._greeting = self._greeting, b""
        return greeting or self._socket.recv(1 << 20)

    def close(self, **_how):
        self._socket.close()


def bare_sessions(folder, _repeats):
    def answered(_number):
        with contextlib.suppress(SrMplsError), contextlib.closing(Session(endpoint)) as session:
            return b"<data" in session.ask(GET_NOTHING)
        return False

    with Lab.start(folder / "lab", 1) as lab:
        (path,) = lab.directory.rglob(SOCKET)
        endpoint, opener = Endpoint(str(path), command_timeout=5), session_opener()
        with (
            mock.patch.object(session_module, "SshChannel", lambda to, **_how: _BareChannel(to, opener)),
            ThreadPoolExecutor(4) as pool,
        ):
            hung = SESSIONS - sum(pool.map(answered, range(SESSIONS)))
    yield Row(f"{SESSIONS:,} sessions straight to netconfd", f"{hung} hung", target="No hang", met=hung == 0)
