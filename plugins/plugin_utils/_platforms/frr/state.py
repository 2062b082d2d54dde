"""FRR has no SID database. A row is a SID in an IGP's link-state database, in use if it has a label."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from ..._drivers.vtysh.requests import outputs, show
from ..._model.config import Block
from ..._model.errors import DocumentError
from ..._model.operational import State
from ..._model.server import Request
from ..._tree.values import prefix_of
from ..common.state_rows import block_row, sid_row
from ..snapshot import Snapshot
from ..state_reader import StateReader
from .advertisements import Advertisements, SeenSid
from .isis_state import read_isis
from .table import DEFAULT

_ALL = "all"
_MPLS_STATUS, _LABEL_TABLE = "show mpls status", "show mpls table json"
_ISIS_DATABASE, _ISIS_ROUTES = "show isis database detail", "show isis route prefix-sid"
_OSPF_DATABASE = "show ip ospf database segment-routing json"
_NO_NEXT_HOP = "0.0.0.0"


class FrrState(StateReader):
    def requests(self, tables: Collection[str], running: Snapshot) -> Mapping[str, Request]:
        return {_ALL: show(*_commands(running))}

    def read(self, replies: Mapping[str, bytes], running: Snapshot) -> State:
        if _ALL not in replies:
            return State()
        output = dict(zip(_commands(running), outputs(replies[_ALL]), strict=True))
        try:
            return _state(list(_instances(output, running)), _installed_labels(output))
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            raise DocumentError(f"{type(error).__name__}: {error}") from None


def _commands(running: Snapshot) -> list[str]:
    """IS-IS's database shows the others' SIDs even while its own SR is off."""
    commands = [_MPLS_STATUS, _LABEL_TABLE]
    if running.all_igps.isis:
        commands += [_ISIS_DATABASE, *_route_commands(running).values()]
    if any(igp.enabled for igp in running.all_igps.ospf or ()):
        commands.append(_OSPF_DATABASE)
    return commands


def _route_commands(running: Snapshot) -> dict[int, str]:
    numbers = sorted({number for own in running.flex_algos.values() for number in own})
    return {0: _ISIS_ROUTES, **{number: f"{_ISIS_ROUTES} algorithm {number}" for number in numbers}}


def _instances(output: Mapping[str, str], running: Snapshot) -> Iterator[tuple[str, Advertisements]]:
    if _ISIS_DATABASE in output:
        routes = {number: output[command] for number, command in _route_commands(running).items()}
        yield from read_isis(output[_ISIS_DATABASE], routes).items()
    if _OSPF_DATABASE in output:
        yield DEFAULT, _read_ospf(output[_OSPF_DATABASE])


def _state(instances: list[tuple[str, Advertisements]], installed: set[int] | None) -> State:
    def is_used(sid: SeenSid) -> bool:
        return sid.is_own or (sid.label is not None and (installed is None or sid.label in installed))

    blocks = (block_row(block, scope) for _name, own in instances for scope, block in own.blocks.items())
    rows = (
        sid_row(sid.prefix, sid.value, sid.algorithm, sid.source, name, is_used(sid))
        for name, own in instances
        for sid in own.sids
    )
    return State(tuple(dict.fromkeys(blocks)), tuple(dict.fromkeys(rows)), is_served=True)


def _installed_labels(output: Mapping[str, str]) -> set[int] | None:
    """None where the kernel has no MPLS."""
    if "enabled: yes" not in output[_MPLS_STATUS]:
        return None
    return {entry["inLabel"] for entry in json.loads(output[_LABEL_TABLE]).values() if entry.get("installed")}


def _read_ospf(text: str) -> Advertisements:
    found = Advertisements()
    # While SR is down, the answer is a line of text.
    database = json.loads(text) if text.lstrip().startswith("{") else {}
    for node in database.get("srNodes", ()):
        is_own = node["routerID"] == database["srdbID"]
        for entry in node.get("extendedPrefix", ()):
            prefix = prefix_of(entry["prefix"])
            found.sids.append(SeenSid(prefix, entry["sid"], 0, node["routerID"], is_own, _ospf_label(entry)))
        for scope, name in (("global", "srgb"), ("local", "srlb")):
            if is_own and node[f"{name}Size"]:
                first = node[f"{name}Label"]
                found.blocks[scope] = Block(first, first + node[f"{name}Size"] - 1)
    return found


def _ospf_label(entry: Mapping[str, Any]) -> int | None:
    has_next_hop = any(route["nexthop"] != _NO_NEXT_HOP for route in entry.get("prefixRoute", ()))
    return int(entry["inputLabel"]) if has_next_hop and entry["inputLabel"] > 0 else None
