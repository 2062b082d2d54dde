"""Lab routers that have what an inventory's intent names."""

from __future__ import annotations

import base64
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from ipaddress import IPv4Address, ip_interface
from itertools import count
from pathlib import Path
from typing import Any

from .factory import IETF_IGPS
from .manifest import LabError
from .sites import BACKBONE, FRR, FRR_10, ISIS_AREA, Process, Site

_VARIABLES = (
    "lab_profile",
    "ansible_network_os",
    *(
        f"sr_mpls_{name}"
        for name in ("dialect", "isis", "ospf", "connected_prefix_sids", "flex_algo_sids", "flooding_scopes")
    ),
)
_DIALECT_PROFILES = ("draft29", "iosxe", "iosxr", "junos", "sros", FRR)
# For the platforms that keep SIDs on loopbacks, the instance that runs SR where the intent names none.
_SEATED = {"iosxr": "core", "junos": "default", "sros": "0", FRR: "core"}


def sites_like(inventories: Sequence[str], group: str, profile: str) -> dict[str, Site]:
    hosts = _variables_of(inventories, group)
    sites = {name: _site(variables, profile) for name, variables in hosts.items()}
    if any(site.profile in (FRR, FRR_10) for site in sites.values()):
        # The IGP is then real on every router, and advertises only addresses that the router has.
        for name, site in sites.items():
            sites[name] = replace(site, loopbacks=site.loopbacks or _loopbacks(hosts[name], FRR) or None)
    return sites


def _variables_of(inventories: Sequence[str], group: str) -> dict[str, dict[str, Any]]:
    """Through a play, since ansible-inventory leaves templates as they are. It connects to nothing."""
    wanted = ", ".join(f"'{name}': {name} | default(none)" for name in _VARIABLES)
    inventory, sources = " ".join(inventories), [f"--inventory={source}" for source in inventories]
    with tempfile.TemporaryDirectory() as folder:
        note = {"ansible.builtin.set_fact": {"lab_wanted": f"{{{{ {{{wanted}}} }}}}"}}
        everyone = (
            "dict(ansible_play_hosts | zip(ansible_play_hosts | map('extract', hostvars, 'lab_wanted')))"
        )
        show = {
            "ansible.builtin.debug": {"msg": f"<<{{{{ {everyone} | to_json | b64encode }}}}>>"},
            "run_once": True,
        }
        playbook = Path(folder, "like.json")
        playbook.write_text(json.dumps([{"hosts": group, "gather_facts": False, "tasks": [note, show]}]))
        local = ("-e", "ansible_connection=ansible.builtin.local")
        done = subprocess.run(
            [Path(sys.executable).with_name("ansible-playbook"), *sources, *local, playbook],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            check=False,
        )
    found = re.search(r"<<([A-Za-z0-9+/=]+)>>", done.stdout)
    if done.returncode:
        raise LabError(f"{inventory} cannot be read:\n{done.stdout}{done.stderr}".strip())
    if not found:
        raise LabError(f"{inventory} has no hosts in the group {group}\n{done.stderr}".strip())
    hosts: dict[str, dict[str, Any]] = json.loads(base64.b64decode(found[1]))
    return hosts


def _site(variables: Mapping[str, Any], default_profile: str) -> Site:
    dialect = str(variables["sr_mpls_dialect"] or "auto").strip().lower()
    if dialect == "auto" and variables["ansible_network_os"] in ("frr.frr.frr", "frr"):
        dialect = FRR
    profile = str(variables["lab_profile"] or (dialect if dialect in _DIALECT_PROFILES else default_profile))
    platform = profile.partition("_")[0]
    igps = list(_named_igps(variables))
    if platform == FRR:
        # FRR has no SR in OSPFv3, which is for the collection to report.
        igps = [igp for igp in igps if igp.protocol != "ospfv3"]
    if not igps and platform not in _SEATED:
        igps = list(IETF_IGPS)
    if variables["sr_mpls_isis"] in (None, "") and not any(igp.has_sr for igp in igps):
        # The intent leaves the IGP to the router.
        igps.append(Process("isis", _SEATED.get(platform, "core"), {ISIS_AREA: ()}))
    loopbacks = _loopbacks(variables, platform) if platform in _SEATED else {}
    igps = [_with_loopbacks(igp, list(loopbacks)) for igp in igps]
    scopes = tuple(map(str, _items(variables["sr_mpls_flooding_scopes"], split=True)))
    return Site(profile, igps, loopbacks or None, scopes=scopes or None)


def _named_igps(variables: Mapping[str, Any]) -> Iterator[Process]:
    for igp in _entries(variables["sr_mpls_isis"]):
        yield Process(
            "isis", str(igp.get("name")), {ISIS_AREA: _names(igp)}, has_sr=_is_true(igp.get("enabled"))
        )
    for igp in _entries(variables["sr_mpls_ospf"]):
        areas = {_area_id(area.get("area_id")): _names(area) for area in _entries(igp.get("areas"))}
        protocol = "ospfv3" if str(igp.get("version")).strip() == "3" else "ospfv2"
        yield Process(
            protocol, str(igp.get("name")), areas or {BACKBONE: []}, has_sr=_is_true(igp.get("enabled"))
        )


def _loopbacks(variables: Mapping[str, Any], platform: str) -> dict[str, list[str]]:
    """A prefix without `interface` gets a loopback of its own, where the platform has several."""
    entries = [
        entry
        for name in ("connected_prefix", "flex_algo")
        for entry in _entries(variables[f"sr_mpls_{name}_sids"])
    ]
    named = {str(entry["interface"]) for entry in entries if entry.get("interface")}
    spare = (name for number in count() if (name := f"Loopback{number}") not in named)
    homes: dict[str, str] = {}
    for entry in sorted(entries, key=lambda entry: not entry.get("interface")):
        # What cannot be read is for the collection to report.
        with suppress(ValueError):
            prefix = str(ip_interface(str(entry.get("prefix")).strip()))
            in_system = (own for own in homes if homes[own] == "system" and (":" in own) == (":" in prefix))
            usual = {FRR: "lo", "junos": "lo0.0", "sros": None if any(in_system) else "system"}.get(platform)
            given = None if platform == "junos" else entry.get("interface")
            homes[prefix] = homes.get(prefix) or str(given or usual or next(spare))
    return {name: [prefix for prefix in homes if homes[prefix] == name] for name in homes.values()}


def _with_loopbacks(igp: Process, loopbacks: list[str]) -> Process:
    first = next(iter(igp.areas))
    added = [name for name in loopbacks if name not in igp.interfaces]
    return replace(igp, areas={**igp.areas, first: [*igp.areas[first], *added]})


def _items(value: object, *, split: bool = False) -> list[Any]:
    if isinstance(value, str) and value.lstrip().startswith(("[", "{")):
        with suppress(ValueError):
            value = json.loads(value)
    if isinstance(value, str) and split:
        return [item.strip() for item in value.split(",") if item.strip()]
    return value if isinstance(value, list) else [] if value is None else [value]


def _entries(value: object) -> list[dict[str, Any]]:
    return [
        {str(key).strip().lower().replace("-", "_"): inner for key, inner in item.items()}
        for item in _items(value)
        if isinstance(item, dict)
    ]


def _names(parent: Mapping[str, Any]) -> list[str]:
    return [str(interface.get("name")).strip() for interface in _entries(parent.get("interfaces"))]


def _area_id(value: object) -> str:
    text = str(value).strip()
    try:
        return str(IPv4Address(int(text) if text.isdigit() else text))
    except ValueError:
        raise LabError(f"{value!r} is not an OSPF area") from None


def _is_true(value: object) -> bool:
    return str(value).strip().lower() in ("true", "yes", "on", "1")
