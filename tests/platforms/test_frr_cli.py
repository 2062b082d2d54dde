"""A real FRR takes our CLI lines, and what it then shows reads as the intent."""

import pytest

from plugins.plugin_utils._model.changes import compare, describe
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._platforms.saved.cli_text import read_cli_text
from plugins.plugin_utils._workflows.configure import render
from plugins.plugin_utils._workflows.targets import wanted_config
from tests.platforms.frr_config_support import sid
from tests.platforms.frr_router import running_frr

pytestmark = pytest.mark.igp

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
def test_a_document_and_then_changes(tmp_path, daemon, startup, igp, intents):
    with running_frr(tmp_path, {daemon: startup}) as vtysh:
        for number, intent in enumerate(intents):
            config = parse_config(intent if number else {**intent, **igp})
            dialect, current = shown(vtysh)
            target = dialect.validate(wanted_config("replaced", config, dialect, current), current)
            lines = dialect.cli(current, dialect.predict(current, target))
            typed = lines if number else render("r1", config, "frr")[0].splitlines()
            done = vtysh.run(*(f"--command={line}" for line in ("configure", *typed)))
            assert done.returncode == 0, done
            assert list(describe(compare(shown(vtysh)[1].config, target))) == [], lines


def shown(vtysh):
    saved = read_cli_text({"frr.conf": vtysh.show("show running-config")}, "frr")
    assert saved.unread_lines == ()
    return saved.dialect, saved.snapshot
