"""The prefix-sid lists of nokia-state. It shows no blocks."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..._model import scalars
from ..._model.config import Block, Config
from ..._model.errors import DocumentError
from ..._model.labels import capacity, label_to_index
from ..._model.operational import Gap, SidBinding, SidFilter, State
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.names import subtree_filter
from ..._tree.values import optional, prefix_of, required
from ..._tree.xml_rows import data_with_rows, read_rows
from ..common.igps import running_igps
from ..common.state_rows import MAPPING, configured_blocks, own_gaps, sid_row
from ..snapshot import Snapshot
from ..state_reader import StateReader
from .table import STATE


class _Names(NamedTuple):
    own_id: str
    prefix: str
    source: str


_PROTOCOLS = {
    "isis": _Names("oper-system-id", "destination", "advertising-system-id"),
    "ospf": _Names("oper-router-id", "prefix", "advt-router-id"),
}
_ROW = "prefix-sid"


class _Entry(NamedTuple):
    row: SidBinding | None
    # A system id, with the address of its own Node-SID.
    node: tuple[str | None, str] | None


class SrosState(StateReader):
    def requests(self, tables: Collection[str], running: Snapshot) -> Mapping[str, Request]:
        return {"sids": _request()} if "sid_db" in tables else {}

    def filtered_requests(self, sid_filter: SidFilter, running: Snapshot) -> Mapping[str, Request]:
        return {"sids": _request(sid_filter)}

    def read(self, replies: Mapping[str, bytes], running: Snapshot) -> State:
        return _read_sids(replies["sids"], running.config) if replies else State()


def _request(sid_filter: SidFilter | None = None) -> Request:
    """The whole instance would bring its link-state database along."""

    def instance(name: str, own: _Names) -> str:
        prefixes = (
            sorted(p for p in sid_filter.prefixes if name == "isis" or p.version == 4) if sid_filter else []
        )
        only = {_ROW: [{own.prefix: prefix} for prefix in prefixes]} if sid_filter else None
        return subtree_filter(STATE, f"{name}/{name}-instance,{own.own_id},{_ROW}", only=only)

    instances = "".join(itertools.starmap(instance, _PROTOCOLS.items()))
    return Request(
        f'<state xmlns="{STATE}"><router><router-name>Base</router-name>{instances}</router></state>'
    )


def _read_sids(reply: bytes, config: Config) -> State:
    data = data_with_rows(reply, _ROW)
    rows: list[SidBinding] = []
    gaps = {Gap.BLOCKS, Gap.STRICT_SPF}
    running = running_igps(config)
    for igp in running:
        section = igp.section
        instances = (
            node
            for node in data.all(STATE, f"state/router/{section}")
            if node.leaf(STATE, f"{section}-instance") == igp.name
        )
        for node in instances:
            names = _PROTOCOLS[section]
            entries = list(read_rows(_listed(node), _entry, names, igp.srgb or config.srgb or (), igp.name))
            found, own_id = [entry.row for entry in entries if entry.row], node.leaf(STATE, names.own_id)
            gaps |= own_gaps(row for row in found if row.source == own_id)
            rows += _with_addresses(found, entries) if section == "isis" else found
    gaps |= _algorithm_gaps(rows)
    # An empty list and one that this release lacks look the same.
    is_served = bool(rows) or not running
    return State(
        None,
        tuple(dict.fromkeys(rows)) if is_served else None,
        frozenset(gaps),
        configured_blocks(config),
        is_served,
    )


def _algorithm_gaps(rows: list[SidBinding]) -> set[Gap]:
    """The leaf came with 23.3. A second index for a prefix proves that an older release lists Flex-Algos."""
    sids = {(row.target, row.source, row.source_protocol, row.sid) for row in rows if row.algorithm is None}
    if not sids:
        return set()
    lists_flex_algos = len({sid[:-1] for sid in sids}) < len(sids)
    return {Gap.ALGORITHMS} if lists_flex_algos else {Gap.ALGORITHMS, Gap.FLEX_ALGO}


def _listed(instance: Node) -> list[Node]:
    nodes = instance.all(STATE, _ROW)
    for _namespace, child, _node in instance.children():
        if not nodes and "sid" in child:
            raise DocumentError(f"an instance has {child}, and no {_ROW}")
    return nodes


def _entry(node: Node, names: _Names, srgb: Sequence[Block], instance: str) -> _Entry:
    value = required(node, STATE, "label", scalars.uint32)
    prefix, source = required(node, STATE, names.prefix, prefix_of), node.leaf(STATE, names.source)
    flags, is_mapping = (node.leaf(STATE, "flags") or "").split(), node.leaf(STATE, "srms") == "true"
    is_node = "bit-n" in flags and "bit-r" not in flags and not is_mapping and prefix.is_host
    named = (source, str(prefix).partition("/")[0]) if is_node else None
    # Whatever its name, it is known to hold the index in IS-IS. No index is as large as the SRGB.
    as_label = label_to_index(srgb, value) if value >= capacity(srgb) else None
    if as_label is None and "bit-v" in flags:
        return _Entry(None, named)
    algorithm = optional(node, STATE, "algorithm", scalars.uint8)
    row = sid_row(prefix, value if as_label is None else as_label, algorithm or 0, source, instance)
    if is_mapping:
        row = row._replace(binding_type=MAPPING, used=node.leaf(STATE, "srms-selected") != "false")
    elif algorithm is None:
        row = row._replace(algorithm=None)
    return _Entry(row, named)


def _with_addresses(rows: list[SidBinding], entries: list[_Entry]) -> Iterator[SidBinding]:
    """Other routers go by addresses, so a system id gives way to that of its own Node-SID."""
    nodes = (entry.node for entry in entries if entry.node)
    # The last one stays: IPv4 before IPv6, and then the lowest.
    addresses = dict(sorted(nodes, key=lambda node: (":" in node[1], node[1]), reverse=True))
    return (SidBinding._make((*row[:3], addresses.get(row.source, row.source), *row[4:])) for row in rows)
