"""IOS XE shows no blocks and no SIDs, so both are worked out from its label table."""

from __future__ import annotations

import re

from ..._model import scalars
from ..._model.config import Block
from ..._model.errors import DocumentError
from ..._model.labels import label_to_index
from ..._model.operational import Focus, Gap, SidBinding, State
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.names import subtree_filter
from ..._tree.xml_rows import data_with_rows, read_rows
from ..native.dialect import NativeSnapshot
from ..native.state_rows import configured_blocks, label_row, labels_in
from ..reading import optional, prefix_of, required
from .schema import MPLS, SHUTDOWN

MODULE = "Cisco-IOS-XE-mpls-forwarding-oper"
_NAMESPACE = f"http://cisco.com/ns/yang/{MODULE}"
_ROW = "mpls-local-label"
_LABELS = f"mpls-forwarding-oper-data/{_ROW}"
_LEAVES = f"{_LABELS}/local-label,connection-information"
REQUEST = Request(subtree_filter(_NAMESPACE, _LEAVES))

_GAPS = frozenset({Gap.BLOCKS, Gap.OWN_SIDS, Gap.MAPPINGS, Gap.OWN_MAPPINGS, Gap.IPV6, Gap.STRICT_SPF})
_PREFIX_IN_TEXT = re.compile(r"(?:[0-9]{1,3}\.){3}[0-9]{1,3}/[0-9]{1,2}")


def focused_request(focus: Focus, running: NativeSnapshot) -> Request:
    wanted = [{"local-label": label} for label in labels_in(focus, _srgb(running))]
    return Request(subtree_filter(_NAMESPACE, _LEAVES, only={_ROW: wanted}))


def read_state(reply: bytes, running: NativeSnapshot) -> State:
    if MPLS not in running.layout or SHUTDOWN in running.layout:
        return State(doubt="segment-routing mpls is off")
    data = data_with_rows(reply, _ROW)
    # A router with SR in an IGP has labels for its adjacencies at least, so an empty table proves nothing.
    found = list(read_rows(data.all(_NAMESPACE, _LABELS), _row, _srgb(running)))
    if not found and any(any(root.children()) for _space, _name, root in data.children()):
        raise DocumentError(f"there is no {_LABELS}")
    rows = tuple(filter(None, found))
    return State(
        None,
        rows if found else None,
        _GAPS.union([Gap.PREFIXES] * any(row.target is None for row in rows)),
        configured_blocks(running.config),
        is_served=bool(found),
    )


def _srgb(running: NativeSnapshot) -> tuple[Block, ...]:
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
