"""Junos's state comes from RPCs. They show what is advertised, and not what is installed."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from xml.sax.saxutils import escape

from ..._model.config import Block
from ..._model.errors import DocumentError
from ..._model.operational import Gap, LabelBlock, SidBinding, State
from ..._model.prefix import Prefix
from ..._model.scalars import uint32
from ..._model.server import Request
from ..._tree.document import EMPTY, Node
from ..._tree.values import optional, prefix_of, required
from ..._tree.xml_rows import content_with_rows, flat, read_rows
from ..common.igps import running_igps
from ..common.state_rows import address_or_none, block_row, label_row, mapping_rows, own_gaps, sid_row
from ..snapshot import Snapshot
from ..state_reader import StateReader
from . import ospf_database
from .document import ANY
from .nodes import DEFAULT

_REMEDY = "a restart of routing, or a reboot"
_SID, _BINDING = "isis-prefix-sid", "label-binding-tlv"
_ROWS = ("isis-tlv", "ospf-sid-database", ospf_database.LSA_BODY)
_TLVS = {
    "ip-prefix-tlv": "address-prefix",
    "ipv6-reachability-tlv": "ipv6-address",
    _BINDING: "address-prefix",
}


class JunosState(StateReader):
    def requests(self, tables: Collection[str], running: Snapshot) -> Mapping[str, Request]:
        return dict(_requests(tables, running))

    def read(self, replies: Mapping[str, bytes], running: Snapshot) -> State:
        return _read_state(replies, running)


def _requests(tables: Collection[str], running: Snapshot) -> Iterator[tuple[str, Request]]:
    for igp in running_igps(running.config):
        section, key = igp.section, f"{igp.section} {igp.name}"
        own = "" if igp.name == DEFAULT else f"<igp-instance>{escape(igp.name)}</igp-instance>"
        yield f"{key} overview", Request(own, f"get-{section}-overview-information")
        if "sid_db" in tables and section == "isis":
            # Clients send <extensive/>, and the schema asks for this.
            ask = Request(
                f"{own}<verbosity_level>extensive</verbosity_level>", "get-isis-database-information"
            )
            yield f"{key} sids", ask._replace(content=f"{own}<extensive/>", otherwise=ask)
        elif "sid_db" in tables:
            # The SID database came with 23.2.
            ask = Request(own, "get-ospf-spring-sid-database-information")
            yield f"{key} sids", ask._replace(otherwise=ospf_database.request(own))
            yield f"{key} mappings", Request(own, "get-ospf-spring-pfx-sid-map-information")


def _read_state(replies: Mapping[str, bytes], running: Snapshot) -> State:
    parts = {key: content_with_rows(reply, *_ROWS, namespace=ANY) for key, reply in replies.items()}
    blocks, assumed, gaps, tables = list[LabelBlock](), list[LabelBlock](), set[Gap](), []
    for igp in running_igps(running.config):
        section = igp.section
        overview, sids, mappings = (
            parts.get(f"{section} {igp.name} {p}", EMPTY) for p in ("overview", "sids", "mappings")
        )
        wanted = igp.srgb or running.config.srgb or ()
        blocks += (shown := _blocks(overview, section, wanted))
        assumed += (block_row(block, "global") for block in wanted if not shown)
        if section == "isis":
            tables.append(_isis_rows(sids, igp.name))
            continue
        has_lsas = ospf_database.ROOT in sids.names
        found = ospf_database.read(sids, igp.name) if has_lsas else _ospf_sids(sids, igp.name)
        tables.append(None if found is None else [*found, *_ospf_mappings(mappings, igp.name)])
        unshown = own_gaps(row for row in tables[-1] or () if row.source in running.own_addresses)
        # The link-state database has the router's own LSAs, and names each SID's algorithm.
        gaps |= unshown - {Gap.OWN_SIDS} if has_lsas else {*unshown, Gap.STRICT_SPF, Gap.FLEX_ALGO}
        if not mappings.names:
            gaps.add(Gap.MAPPINGS)
    rows = None if None in tables else tuple(dict.fromkeys(row for table in tables for row in table or ()))
    if assumed:
        gaps.add(Gap.BLOCKS)
    return State(tuple(dict.fromkeys(blocks)), rows, frozenset(gaps), tuple(assumed), rows is not None)


def _blocks(overview: Node, stem: str, wanted: tuple[Block, ...]) -> list[LabelBlock]:
    """The configured range is only what was asked for."""
    found = dict(overview.descendants())
    held = [
        Block(*(required(node, ANY, f"{stem}-{leaf}-{end}-label", uint32) for end in ("first", "last")))
        for block, leaf in (("srgb-block", "srgb"), ("node-segment-block", "node-segment-block"))
        if (node := found.get(f"{stem}-{block}", EMPTY)).names
    ][:1]
    allocation = found.get(f"{stem}-srgb-allocation", EMPTY).text.strip().lower()
    has_failed = bool(allocation) and not allocation.startswith("success")
    pending = [block_row(b, "global", _REMEDY) for b in wanted[:1] if has_failed or held not in ([], [b])]
    return [*(block_row(b, "global") for b in held if not (has_failed and b in wanted)), *pending]


def _isis_rows(reply: Node, instance: str) -> list[SidBinding] | None:
    """None where it shows no TLVs: its own LSP has some."""
    systems: dict[str, list[Node]] = {}
    for lsp in reply.all(ANY, "isis-database-information/isis-database/isis-database-entry"):
        if lsp.leaf(ANY, "remaining-lifetime") != "0":
            system = (lsp.leaf(ANY, "lsp-id") or "").rpartition(".")[0]
            systems.setdefault(system, []).extend(lsp.all(ANY, "isis-tlv"))
    rows: list[SidBinding] = []
    for system, nodes in systems.items():
        fragments = list(read_rows(nodes, _fragment, instance))
        source = next(filter(None, (ids[n] for n in (0, 1) for ids, _rows in fragments)), system)
        for _ids, found in fragments:
            rows += (row if row.source == source else row._replace(source=source) for row in found)
    return rows if any(systems.values()) else None


def _fragment(node: Node, instance: str) -> tuple[list[str | None], list[SidBinding]]:
    """The router ids that it gives, and its SIDs."""
    node = node.moved_to(ANY)
    ids = [address_or_none(node.leaf(ANY, f"{tlv}-tlv/router-id")) for tlv in ("router-id", "rtr-capability")]
    return ids, flat(
        _tlv_rows(name, tlv, ids[0] or ids[1], instance) for _space, name, tlv in node.children()
    )


def _tlv_rows(name: str, tlv: Node, source: str | None, instance: str) -> Iterator[SidBinding]:
    found = [(tag, node) for tag, node in tlv.descendants() if "prefix-sid" in tag or "node-sid" in tag]
    sids = [node for tag, node in found if tag == _SID]
    if (sids and name not in _TLVS) or (found and not sids and name in _TLVS):
        raise DocumentError(f"{name} has {found[0][0]}")
    for sid in (sid for sid in sids if "V:1" not in (sid.leaf(ANY, f"{_SID}-flags") or "")):
        prefix, index = (
            required(tlv, ANY, _TLVS[name], prefix_of),
            required(sid, ANY, f"{_SID}-value", uint32),
        )
        number = re.search(r"([0-9]+)\)?$", sid.leaf(ANY, f"{_SID}-algorithm") or "0")
        if number is None:
            raise DocumentError(f"the algorithm of {prefix} has no number")
        if name == _BINDING:
            count = optional(tlv, ANY, "label-binding-range", uint32) or 1
            yield from mapping_rows(prefix, index, count, source, instance)
        else:
            yield sid_row(prefix, index, int(number[1]), source, instance)


def _ospf_sids(sids: Node, instance: str) -> list[SidBinding] | None:
    root = sids.first(ANY, "ospf-spring-sid-database-information")
    for name in root.names - {"ospf-sid-database"}:
        if "sid" in name:
            raise DocumentError(f"it has {name}, and not ospf-sid-database")
    rows = flat(read_rows(root.all(ANY, "ospf-sid-database"), _ospf_labels, instance))
    return rows if root.names else None


def _ospf_mappings(mappings: Node, instance: str) -> Iterator[SidBinding]:
    for node in mappings.all(ANY, "ospf-spring-pfx-sid-map-information/ospf-sid-map-database"):
        prefix, index, source = _ospf_row(node)
        yield from mapping_rows(
            prefix, index, optional(node, ANY, "tlv-range", uint32) or 1, source, instance
        )


def _ospf_labels(node: Node, instance: str) -> list[SidBinding]:
    """It names no algorithm, so which SID a row is must follow from what else is known, as for a label."""
    found = [_ospf_row(node.moved_to(ANY))] if node.names & {"tlv-sid", "address-prefix"} else []
    return [label_row(prefix, index, instance)._replace(source=source) for prefix, index, source in found]


def _ospf_row(node: Node) -> tuple[Prefix, int, str | None]:
    source = address_or_none(node.leaf(ANY, "advertising-router"))
    return required(node, ANY, "address-prefix", prefix_of), required(node, ANY, "tlv-sid", uint32), source
