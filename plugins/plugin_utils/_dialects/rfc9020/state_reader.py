"""Operational state and notifications into plain values."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Mapping
from typing import Any

from ..._model import scalars
from ..._model.errors import DocumentError
from ..._model.operational import LabelBlock, SidBinding
from ..._model.shapes import Parser
from ..._model.tree import Node
from ..._model.xml_rows import rows_at, texts_of
from ..reading import entries, leaves, optional
from .namespaces import MPLS, MSD, ROUTING, SR, SR_MPLS
from .reader import sr_mpls_of


def _text(value: object) -> str:
    return str(value).strip()


_SID_ROWS = (
    f"{{{ROUTING}}}routing/{{{SR}}}segment-routing/{{{SR_MPLS}}}sr-mpls/{{{SR_MPLS}}}sid-db/{{{SR_MPLS}}}sid"
)
_LABEL_BLOCK: dict[str, Parser] = {
    **dict.fromkeys(("lower_bound", "upper_bound", "size", "free", "used"), scalars.uint32),
    "scope": _text,
}
_SID_BINDING: dict[str, Parser] = {
    **dict.fromkeys(SidBinding._fields, _text),
    "sid": scalars.uint32,
    "algorithm": scalars.uint8,
    "used": scalars.boolean,
}
_SRGB_COLLISION: dict[str, Parser] = {
    "lower_bound": scalars.uint32,
    "upper_bound": scalars.uint32,
    "routing_protocol": _text,
    "originating_rtr_id": _text,
}
_EVENT_LEAVES: dict[str, dict[str, Parser]] = {
    "srgb_collision": {},
    "sid_collision": {
        "received_target": _text,
        "new_sid_rtr_id": _text,
        "original_target": _text,
        "original_sid_rtr_id": _text,
        "index": scalars.uint32,
        "routing_protocol": _text,
    },
    "index_out_of_range": {
        "received_target": _text,
        "received_index": scalars.uint32,
        "routing_protocol": _text,
    },
}


def read_label_blocks(data: Node) -> tuple[LabelBlock, ...]:
    return entries(
        sr_mpls_of(data), SR_MPLS, "label-blocks", lambda n: LabelBlock(**leaves(n, SR_MPLS, _LABEL_BLOCK))
    )


def read_sid_db(reply: bytes) -> tuple[SidBinding, ...]:
    rows: list[SidBinding] = []
    try:
        for row in rows_at(reply, _SID_ROWS):
            rows.append(_sid_binding(row))
    except ValueError as error:
        raise DocumentError(f"sid-db/sid[{len(rows)}]: {error}") from None
    return tuple(rows)


# Routers differ in the order of their rows, and hardly in the rows.
@functools.lru_cache(1 << 16)
def _sid_binding(row: bytes) -> SidBinding:
    texts = texts_of(row)
    values = {}
    for name, parse in _SID_BINDING.items():
        leaf = name.replace("_", "-")
        try:
            values[name] = parse(texts[tag]) if (tag := f"{{{SR_MPLS}}}{leaf}") in texts else None
        except ValueError as error:
            raise ValueError(f"{leaf}: {error}") from None
    return SidBinding(**values)


def read_msd(data: Node) -> dict[str, Any] | None:
    """RFC 9702's depths."""

    def depths(node: Node, path: str) -> dict[str, int | None]:
        def depth(entry: Node) -> tuple[str, int | None]:
            return entry.first(MSD, "msd-type").identity()[1], optional(
                entry, MSD, "msd-value", scalars.uint8
            )

        return dict(entries(node, MSD, path, depth))

    mpls = data.first(ROUTING, "routing").first(MPLS, "mpls")
    node = depths(mpls, "node-msds/node-msd")
    links = {
        interface.leaf(MPLS, "name"): depths(interface, "link-msds/link-msd").get("base-mpls-imposition-msd")
        for interface in mpls.all(MPLS, "interfaces/interface")
    }
    return msd_facts(node.get("base-mpls-imposition-msd"), node.get("erld-msd"), links)


def msd_facts(
    node: int | None, erld: int | None, links: Mapping[str | None, int | None]
) -> dict[str, Any] | None:
    link_msds = [{"interface": name, "msd": depth} for name, depth in links.items() if depth is not None]
    if node is None and erld is None and not link_msds:
        return None
    return {"node_msd": node, "entropy_readable_label_depth": erld, "link_msds": link_msds}


def read_events(notification: Node, types: Mapping[str, str]) -> Iterator[dict[str, Any]]:
    """`types` maps the notifications' names to ours."""
    for name, kind in types.items():
        for node in notification.all(SR_MPLS, name):
            event = {"type": kind, **_present(node, _EVENT_LEAVES[kind])}
            if kind == "srgb_collision":
                found = entries(node, SR_MPLS, "srgb-collisions", lambda n: _present(n, _SRGB_COLLISION))
                event["srgb_collisions"] = list(found)
            yield event


def _present(node: Node, parsers: Mapping[str, Parser]) -> dict[str, Any]:
    return {name: value for name, value in leaves(node, SR_MPLS, parsers).items() if value is not None}
