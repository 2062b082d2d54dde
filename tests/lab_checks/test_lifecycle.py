"""Starting and stopping a lab, and its SSH transport."""

import asyncio
import subprocess
import sys
import time

import asyncssh
import psutil
import pytest
import yaml

from tests.lab import Fault, Lab, LabError
from tests.lab.framing import END_OF_MESSAGE, frame
from tests.lab.lab import PROJECT_ROOT
from tests.lab.processes import recorded
from tests.lab.xmltools import NETCONF

HELLO = frame(
    f'<hello xmlns="{NETCONF}"><capabilities><capability>urn:ietf:params:netconf:base:1.0</capability>'
    "</capabilities></hello>".encode(),
    chunked=False,
)
READ = frame(f'<rpc message-id="1" xmlns="{NETCONF}"><get><filter/></get></rpc>'.encode(), chunked=False)
ROUND_TRIP = 0.05


def run_cli(*arguments):
    command = [sys.executable, "-m", "tests.lab", *map(str, arguments)]
    return subprocess.run(command, cwd=PROJECT_ROOT, capture_output=True, text=True, timeout=60, check=False)


def live_processes(directory):
    return [process for process in map(recorded, directory.rglob("*.pid")) if process]


def ended(processes):
    def runs(process):
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    deadline = time.monotonic() + 5
    while any(map(runs, processes)) and time.monotonic() < deadline:
        time.sleep(0.02)
    return not any(map(runs, processes))


@pytest.mark.parametrize("daemon_killed", [False, True])
def test_the_commands_start_and_stop_a_lab(tmp_path, daemon_killed):
    directory = tmp_path / ("a long name: " * 12)
    assert run_cli("start", "--dir", directory, "--names", "pe1,p1:partial").returncode == 0
    try:
        processes = live_processes(directory)
        lab = Lab.attach(directory)
        hosts = yaml.safe_load(lab.inventory.read_text())["sr_mpls"]["hosts"]
        assert (len(processes), list(hosts), lab.rpcs("p1")) == (3, ["pe1", "p1"], [])
        assert hosts["p1"]["ansible_port"] == lab.routers["p1"].port
        assert lab.inventory.stat().st_mode & 0o777 == 0o600
        with pytest.raises(LabError, match="already runs"):
            Lab.start(directory)
        if daemon_killed:
            recorded(directory / "daemon.pid").kill()
    finally:
        assert run_cli("stop", "--dir", directory).returncode == 0
    assert ended(processes)


def test_a_lab_dies_with_its_parent(tmp_path):
    script = (
        "import pathlib, sys; from tests.lab import Lab;"
        "Lab.start(pathlib.Path(sys.argv[1]), 1); print(flush=True); input()"
    )
    command = [sys.executable, "-c", script, tmp_path]
    with subprocess.Popen(command, cwd=PROJECT_ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as parent:
        parent.stdout.readline()
        processes = live_processes(tmp_path)
        parent.kill()
    assert len(processes) == 2
    assert ended(processes)


def test_a_lab_that_cannot_start_says_why(tmp_path):
    assert "no profile 'fast'" in run_cli("start", "--dir", tmp_path, "--names", "r1:fast").stderr
    with pytest.raises(LabError, match="module ietf-interfaces is not in"):
        Lab.start(tmp_path, 1, schemas=tmp_path)


@pytest.fixture(scope="module")
def distant_lab(tmp_path_factory):
    with Lab.start(tmp_path_factory.mktemp("lab"), {"r1": "bare"}, delay_ms=int(ROUND_TRIP * 1000)) as lab:
        yield lab


def converse(lab, conversation, **credentials):
    async def run():
        async with asyncssh.connect(
            "127.0.0.1",
            lab.routers["r1"].port,
            username=lab.user,
            known_hosts=str(lab.known_hosts),
            agent_path=None,
            config=None,
            **(credentials or {"client_keys": [str(lab.client_key)]}),
        ) as connection:
            writer, reader, _errors = await connection.open_session(subsystem="netconf", encoding=None)
            return await conversation(
                writer.write, lambda seconds=5: asyncio.wait_for(reader.readuntil(END_OF_MESSAGE), seconds)
            )

    return asyncio.run(run())


def test_a_wrong_password_is_refused(distant_lab):
    with pytest.raises(asyncssh.PermissionDenied):
        converse(distant_lab, None, password="wrong", client_keys=None)


def test_an_rpc_read_with_the_hello_waits_for_more_input(distant_lab):
    async def conversation(send, receive):
        await receive()
        send(HELLO + READ)
        with pytest.raises(asyncio.TimeoutError):
            await receive(0.4)
        distant_lab.inject("r1", Fault("error"))
        send(READ)
        return [b"<rpc-error" in await receive() for _count in range(2)]

    assert converse(distant_lab, conversation) == [False, True]


def test_pipelined_requests_share_one_round_trip(distant_lab):
    async def conversation(send, receive):
        send(HELLO)
        await receive()
        await asyncio.sleep(0.2)
        began = time.monotonic()
        for _count in range(40):
            send(READ)
        for _count in range(40):
            await receive()
        return time.monotonic() - began

    assert ROUND_TRIP <= converse(distant_lab, conversation) < 20 * ROUND_TRIP


def test_no_hello_leaves_the_channel_silent(distant_lab):
    async def conversation(_send, receive):
        await receive(0.4)

    distant_lab.inject("r1", Fault("no_hello"))
    with pytest.raises(asyncio.TimeoutError):
        converse(distant_lab, conversation)
    distant_lab.clear_faults()
