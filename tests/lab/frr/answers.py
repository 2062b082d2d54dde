"""What FRR says of its SIDs. It has no sid-db: a row is a SID in its link-state database."""

from __future__ import annotations

import json
import re
from collections.abc import Awaitable, Callable

from ..control_plane.state import Answers, SidRow

Ask = Callable[[str], Awaitable[str]]

_LSP = re.compile(r"^(\S+)\.\w\w-\w\w +(\*?)", re.MULTILINE)
_LSP_LINE = re.compile(
    r"Router Capability: (?P<source>[\d.]+)"
    r"|Global Block Base: (?P<srgb>\d+) Range: (?P<srgb_size>\d+)"
    r"|Local Block Base: (?P<srlb>\d+) Range: (?P<srlb_size>\d+)"
    r"|(?:IP|IPv6) Reachability: (?P<prefix>\S+)"
    r"|Prefix-SID Index: (?P<index>\d+)"
    r"|Prefix-SID Label: (?P<label>\d+)"
    r"|Extended Reachability: (?P<neighbor>\S+)"
    r"|Adjacency-SID: (?P<adjacency>\d+)"
)
# The operation names the incoming label, as in Pop(16001). Without one it is "no-op."
_LABELLED_ROUTE = re.compile(r"^ (\S+/\d+) +\d+ +\S+ +\S+ +(\d+) +\w+\(", re.MULTILINE)


async def ask_isis(ask: Ask, instance: str) -> Answers:
    """From the text, as the JSON form of the database loses prefixes."""
    database = await ask("show isis database detail")
    labelled = {
        (prefix, int(sid)) for prefix, sid in _LABELLED_ROUTE.findall(await ask("show isis route prefix-sid"))
    }
    answers = Answers()
    # A router's later fragments do not repeat who it is.
    routers: dict[str, dict[str, str]] = {}
    _preamble, *parts = _LSP.split(database)
    for host, is_own, text in zip(parts[::3], parts[1::3], parts[2::3], strict=True):
        seen = routers.setdefault(host, {})
        for match in _LSP_LINE.finditer(text):
            seen |= {name: value for name, value in match.groupdict().items() if value}
            if match["index"] or match["label"]:
                value = int(match["index"] or match["label"])
                index = value if match["index"] else value - int(seen["srgb"])
                used = bool(is_own) or (seen["prefix"], value) in labelled
                answers.add(SidRow(seen["prefix"], index, seen["source"], instance, used=used))
            elif is_own and match["adjacency"]:
                label = int(match["adjacency"])
                answers.add(SidRow(seen["neighbor"], label, seen["source"], instance, scope="local"))
        for scope, name in (("global", "srgb"), ("local", "srlb")):
            if is_own and name in seen:
                answers.blocks[scope] = int(seen[name]), int(seen[name]) + int(seen[f"{name}_size"]) - 1
    return answers


async def ask_ospf(ask: Ask, instance: str) -> Answers:
    text = await ask("show ip ospf database segment-routing json")
    database = json.loads(text) if text.lstrip().startswith("{") else {}
    answers = Answers()
    for node in database.get("srNodes", ()):
        source = node["routerID"]
        is_own = source == database["srdbID"]
        for entry in node.get("extendedPrefix", ()):
            hops = (route["nexthop"] for route in entry.get("prefixRoute", ()))
            used = is_own or (entry["inputLabel"] > 0 and any(hop != "0.0.0.0" for hop in hops))
            answers.add(SidRow(entry["prefix"], entry["sid"], source, instance, used=used))
        if is_own:
            for link in node.get("extendedLink", ()):
                answers.add(SidRow(link["prefix"], link["sid"], source, instance, scope="local"))
            for scope, name in (("global", "srgb"), ("local", "srlb")):
                answers.blocks[scope] = node[f"{name}Label"], node[f"{name}Label"] + node[f"{name}Size"] - 1
    return answers
