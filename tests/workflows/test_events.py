import queue
import subprocess
import threading
import time

import pytest

from plugins.plugin_utils._model.errors import SrMplsError
from plugins.plugin_utils._workflows.event_source import followers
from tests.support import plain
from tests.support.runs import ROOT, task, write_yaml

ROUTERS = {"r1": "standard", "r2": "standard", "old": "draft29"}
A, B = "192.0.2.1/32", "192.0.2.2/32"


@pytest.fixture
def deployed(lab):
    plain.push(lab, "r1", plain.sr_mpls(plain.block() + plain.connected(A, 1)))
    return lab


def collide(lab):
    plain.push(lab, "r2", plain.sr_mpls(plain.connected(B, 1)))


def test_all_three_notifications_come_typed_from_both_dialects(deployed, ansible):
    plain.push(deployed, "old", plain.sr_mpls(plain.block(container="global-srgb")))
    collide(deployed)
    plain.push(
        deployed, "r2", plain.sr_mpls(plain.block(20000, 29999) + plain.connected("192.0.2.9/32", 9000))
    )
    tasks = [task("sr_events", count=3, timeout=20), task("sr_events", "new only", replay=False, timeout=1)]
    run = ansible.play(deployed.inventory, tasks, hosts="r1,old").succeeded()
    ids = {name: deployed.routers[name].router_id for name in ROUTERS}
    for name, result in run.results("sr_events").items():
        events = {event["type"]: event for event in result["events"]}
        assert result["replayed"]
        assert events["sid_collision"] == {
            "router": name, "time": events["sid_collision"]["time"], "type": "sid_collision", "index": 1,
            "received_target": B, "new_sid_rtr_id": ids["r2"], "original_target": A,
            "original_sid_rtr_id": ids["r1"], "routing_protocol": "core",
        }  # fmt: skip
        assert events["index_out_of_range"]["received_index"] == 9000
        blocks = events["srgb_collision"]["srgb_collisions"]
        assert {
            "lower_bound": 20000,
            "upper_bound": 29999,
            "routing_protocol": "core",
            "originating_rtr_id": ids["r2"],
        } in blocks
        assert run.results("new only")[name]["events"] == []


def test_the_source_reconnects_and_neither_loses_nor_repeats(deployed):
    events, stop = queue.Queue(), threading.Event()
    arguments = {
        "user": deployed.user,
        "password": deployed.password,
        "known_hosts": str(deployed.known_hosts),
        "reconnect_delay": 1,
    }
    (follow,) = followers(
        {**arguments, "routers": [{"host": "127.0.0.1", "port": deployed.routers["r1"].port, "name": "r1"}]},
        events.put,
        stop,
    )
    thread = threading.Thread(target=follow)
    thread.start()
    try:
        subscription = await_subscription(deployed)
        collide(deployed)
        assert events.get(timeout=10)["type"] == "sid_collision"
        with deployed.client("r1") as client:
            client.kill_session(str(subscription.session))
        plain.push(deployed, "r2", plain.sr_mpls(plain.connected("192.0.2.9/32", 9000)))
        assert events.get(timeout=10)["type"] == "index_out_of_range"
        assert len([rpc for rpc in deployed.rpcs("r1") if rpc.name == "create-subscription"]) == 2
    finally:
        stop.set()
        thread.join()
    assert events.empty()


def await_subscription(lab, alive=lambda: True):
    deadline = time.monotonic() + 90
    while alive() and time.monotonic() < deadline:
        if found := [rpc for rpc in lab.rpcs("r1") if rpc.name == "create-subscription"]:
            return found[0]
        time.sleep(0.1)
    return None


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        ({}, "routers: name at least one"),
        ({"routers": ["a"], "pasword": "x"}, "'pasword' is not one of"),
        ({"routers": [{"host": "a", "port": "x"}]}, r"routers\[0\].port: 'x'"),
        ({"routers": ["a"], "since": "yesterday"}, "since: 'yesterday'"),
    ],
)
def test_the_sources_arguments_are_checked(arguments, told):
    with pytest.raises(SrMplsError, match=told):
        followers(arguments, print, threading.Event())


def test_a_collision_fires_the_example_rulebook(deployed, ansible):
    router = {
        "host": "127.0.0.1",
        "name": "r1",
        "port": deployed.routers["r1"].port,
        "known_hosts": str(deployed.known_hosts),
    }
    variables = {
        "sr_mpls_routers": [router],
        "sr_mpls_user": deployed.user,
        "sr_mpls_password": deployed.password,
    }
    log = ansible.folder / "rulebook.log"
    command = [
        ansible.bin / "ansible-rulebook",
        "--rulebook",
        ROOT / "extensions/eda/rulebooks/collisions.yml",
    ]
    command += ["-i", deployed.inventory, "--vars", write_yaml(ansible.folder / "vars.yml", variables)]
    environment = {**ansible.env, "PYTHONUNBUFFERED": "1"}
    with (
        log.open("w") as output,
        subprocess.Popen(
            command, env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=output
        ) as rulebook,
    ):
        try:
            assert await_subscription(deployed, lambda: rulebook.poll() is None), log.read_text()
            collide(deployed)
            deadline = time.monotonic() + 30
            while "both claim" not in log.read_text() and time.monotonic() < deadline:
                time.sleep(0.1)
        finally:
            rulebook.kill()
    assert f"r1: {B} and {A} both claim index 1" in log.read_text()
