"""IOS XE shows no blocks and no SIDs, so both are worked out from its label table."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

from ..._model import scalars
from ..._model.config import Block
from ..._model.errors import DocumentError
from ..._model.labels import label_to_index
from ..._model.operational import Gap, SidBinding, SidFilter, State
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.names import subtree_filter
from ..._tree.values import optional, prefix_of, required
from ..._tree.xml_rows import data_with_rows, read_rows
from ..common.state_rows import configured_blocks, label_row, labels_in
from ..snapshot import Snapshot
from ..state_reader import StateReader

MODULE = "Cisco-IOS-XE-mpls-forwarding-oper"
_NAMESPACE = f"http://cisco.com/ns/yang/{MODULE}"
_ROW = "mpls-local-label"
_LABELS = f"mpls-forwarding-oper-data/{_ROW}"
_LEAVES = f"{_LABELS}/local-label,connection-information"

_GAPS = frozenset({Gap.BLOCKS, Gap.OWN_SIDS, Gap.MAPPINGS, Gap.OWN_MAPPINGS, Gap.IPV6, Gap.STRICT_SPF})
_PREFIX_IN_TEXT = re.compile(r"(?:[0-9]{1,3}\.){3}[0-9]{1,3}/[0-9]{1,2}")


class XeState(StateReader):
    def requests(self, tables: Collection[str], running: Snapshot) -> Mapping[str, Request]:
        if "sid_db" in tables and self.has(MODULE):
            return {"labels": Request(subtree_filter(_NAMESPACE, _LEAVES))}
        return {}

    def filtered_requests(self, sid_filter: SidFilter, running: Snapshot) -> Mapping[str, Request]:
        wanted = [{"local-label": label} for label in labels_in(sid_filter, _srgb(running))]
        return {"labels": Request(subtree_filter(_NAMESPACE, _LEAVES, only={_ROW: wanted}))}

    def read(self, replies: Mapping[str, bytes], running: Snapshot) -> State:
        return _read_labels(replies["labels"], running) if replies else State()


def _read_labels(reply: bytes, running: Snapshot) -> State:
    mpls = running.tree.child("mpls")
    if not mpls.exists or mpls["shutdown"]:
        return State(doubt="segment-routing mpls is off")
    data = data_with_rows(reply, _ROW)
    # A router with SR in an IGP has labels for its adjacencies at least, so an empty table proves nothing.
    found = list(read_rows(data.all(_NAMESPACE, _LABELS), _row, _srgb(running)))
    if not found and any(any(root.children()) for _space, _name, root in data.children()):
        raise DocumentError(f"there is no {_LABELS}")
    rows = tuple(filter(None, found))
    lacks_prefixes = any(row.target is None for row in rows)
    return State(
        None,
        rows if found else None,
        _GAPS | {Gap.PREFIXES} if lacks_prefixes else _GAPS,
        configured_blocks(running.config),
        is_served=bool(found),
    )


def _srgb(running: Snapshot) -> tuple[Block, ...]:
    return running.config.srgb or running.unmodelled.default_srgb


def _row(node: Node, srgb: tuple[Block, ...]) -> SidBinding | None:
    index = label_to_index(srgb, required(node, _NAMESPACE, "local-label", scalars.uint32))
    if index is None:
        return None
    prefix = optional(node, _NAMESPACE, "connection-information/ip-prefix", prefix_of)
    if prefix is None and (
        found := _PREFIX_IN_TEXT.search(required(node, _NAMESPACE, "connection-information/info-str", str))
    ):
        prefix = prefix_of(found[0])
    return label_row(prefix, index)
