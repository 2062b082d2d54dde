"""A real FRR takes our CLI lines, and what it then shows reads as the intent."""

import asyncio
import socket
from pathlib import Path

import pytest

from plugins.plugin_utils._model.changes import compare, describe
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._platforms.saved.cli_text import read_cli_text
from plugins.plugin_utils._workflows.configure import render
from plugins.plugin_utils._workflows.targets import wanted_config
from tests.lab.frr.namespace import Namespace, daemon_script

pytestmark = pytest.mark.igp

# Three zero bytes and a status end each answer.
END = b"\0\0\0"
ADDRESSES = ("192.0.2.1/32", "192.0.2.2/32")


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Starts one daemon beside zebra, and gives a function that runs commands on it."""
    monkeypatch.chdir(tmp_path)
    world = Namespace(None, tmp_path / "world.log")
    asyncio.run(world.run())
    router = Namespace(world, tmp_path / "router.log")

    def start_daemon(daemon, startup):
        Path("zebra.conf").write_text("ip router-id 192.0.2.1\n")
        Path(f"{daemon}.conf").write_text(startup)
        loopback = ["ip link set lo up", *(f"ip address add {own} dev lo" for own in ADDRESSES)]
        asyncio.run(router.run(*loopback, *daemon_script(tmp_path, ("zebra", daemon))))
        return lambda *commands: run(f"frr/{daemon}.vty", "enable", *commands)

    yield start_daemon
    router.end()
    world.end()


def run(path, *commands):
    with socket.socket(socket.AF_UNIX) as vty:
        vty.connect(path)
        for command in commands:
            vty.sendall(f"{command}\0".encode())
            answer = b""
            while answer[-4:-1] != END:
                answer += vty.recv(65536)
            assert answer[-1] == 0, (command, answer)
    return answer[:-4].decode()


def sid(number, value, **more):
    return {"prefix": f"192.0.2.{number}/32", "start_sid": value, **more}


ISIS = [
    {"srgb": ["20000-27999"], "connected_prefix_sids": [sid(1, 1, last_hop_behavior="no-php")]},
    {"srlb": ["30000-30999"], "connected_prefix_sids": [sid(1, 1), sid(2, 2, anycast=True)]},
    {"srgb": ["40000-47999"], "connected_prefix_sids": [sid(1, 40007, value_type="absolute")]},
    {"srgb": [], "connected_prefix_sids": [sid(1, 9, last_hop_behavior="explicit-null", anycast=True)]},
    {"srgb": [], "srlb": [], "connected_prefix_sids": [], "isis": []},
]
OSPF = [
    {"srgb": ["20000-27999"], "connected_prefix_sids": [sid(1, 1, last_hop_behavior="no-php")]},
    {"srlb": ["30000-30999"], "connected_prefix_sids": [sid(1, 5, last_hop_behavior="explicit-null")]},
    {"srgb": ["40000-47999"], "connected_prefix_sids": [sid(1, 6)]},
    {"srgb": [], "srlb": [], "connected_prefix_sids": [], "ospf": []},
]


@pytest.mark.parametrize(
    ("daemon", "startup", "igp", "intents"),
    [
        (
            "isisd",
            "interface lo\n ip router isis core\nrouter isis core\n net 49.0001.0000.0000.0001.00\n",
            {"isis": [{"name": "core", "enabled": True}]},
            ISIS,
        ),
        (
            "ospfd",
            "router ospf\n ospf router-id 192.0.2.1\n network 192.0.2.0/24 area 0\n",
            {"ospf": [{"name": "default", "enabled": True}]},
            OSPF,
        ),
    ],
    ids=["isis", "ospf"],
)
def test_a_document_and_then_changes(start, daemon, startup, igp, intents):
    ask = start(daemon, startup)

    def shown():
        saved = read_cli_text({"frr.conf": ask("show running-config")}, "frr")
        assert saved.unread_lines == ()
        return saved.dialect, saved.snapshot

    for number, intent in enumerate(intents):
        config = parse_config(intent if number else {**intent, **igp})
        dialect, current = shown()
        target = dialect.validate(wanted_config("replaced", config, dialect, current), current)
        lines = dialect.cli(current, dialect.predict(current, target))
        ask("configure", *(lines if number else render("r1", config, "frr")[0].splitlines()))
        assert list(describe(compare(shown()[1].config, target))) == [], lines
