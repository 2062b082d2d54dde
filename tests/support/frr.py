"""Three FRR routers in a ring. What they hold is read with vtysh inside them, and by no code of ours."""

import re
import time

from tests.lab import Process, Site

from .domains import SRGB
from .sites import loopback

NAMES = ("r1", "r2", "r3")
PROCESSES = {
    "isis": Process("isis", "core", {"49.0001": ["lo"]}, "level-2"),
    "ospf": Process("ospfv2", "default", {"0.0.0.0": ["lo"]}),
}
SECTIONS = {
    "isis": {"isis": [{"name": "core", "enabled": True}]},
    "ospf": {"ospf": [{"name": "default", "enabled": True}]},
}
HEADINGS = {"isis": "router isis core", "ospf": "router ospf"}
USUAL = {"r1": 1, "r2": 2, "r3": 3}
SWAPPED = {**USUAL, "r1": 2, "r2": 1}
_LABELS = {
    "isis": ("show isis route prefix-sid", r"192\.0\.2\.(\d)/32 .* (?:Pop|Swap)\((\d+)"),
    "ospf": ("show ip ospf database segment-routing", r"192\.0\.2\.(\d)/32 .* (?:Pop|Swap)\((\d+)"),
}


def sites(*igps, **profiles):
    processes = [PROCESSES[igp] for igp in igps]
    return {
        name: Site(profiles.get(name, "frr"), processes, {"lo": [f"192.0.2.{name[1]}/32"]}) for name in NAMES
    }


def intents(igp, indexes=None, **sections):
    return {
        name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name, index)], **SECTIONS[igp], **sections}
        for name, index in (indexes or USUAL).items()
    }


def as_variables(own_intents):
    return {name: {f"sr_mpls_{key}": own[key] for key in own} for name, own in own_intents.items()}


def vtysh(lab, name, *commands):
    return lab.run_on(name, ["vtysh", *(word for own in commands for word in ("-c", own))]).stdout


def running(lab, names=NAMES):
    return {name: sorted(vtysh(lab, name, "show running-config").splitlines()) for name in names}


def saved(lab, name):
    return lab.run_on(name, ["cat", "/etc/frr/frr.conf"]).stdout


def records(lab, name):
    return set(lab.run_on(name, ["ls", f"/tmp/sr-mpls-{name}"]).stdout.split()) - {"holder"}


def labels(lab, igp, name):
    """The label that the router has computed for each of the others."""
    command, pattern = _LABELS[igp]
    found = {f"r{number}": int(label) for number, label in re.findall(pattern, vtysh(lab, name, command))}
    return {owner: label for owner, label in found.items() if owner != name}


def await_labels(lab, igp, indexes, base=16000):
    for name in NAMES:
        wanted = {owner: base + index for owner, index in indexes.items() if owner != name}
        await_value(lambda name=name: labels(lab, igp, name), wanted)


def await_value(read, wanted, timeout=40):
    deadline = time.monotonic() + timeout
    while (found := read()) != wanted and time.monotonic() < deadline:
        time.sleep(0.3)
    assert found == wanted
