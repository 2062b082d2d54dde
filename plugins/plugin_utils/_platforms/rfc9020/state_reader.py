"""Operational state and notifications into plain values."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..._model import scalars
from ..._model.errors import DocumentError
from ..._model.operational import LabelBlock, SidBinding
from ..._model.shapes import Parser
from ..._tree.document import Node
from ..._tree.xml_columns import columns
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
    leaves = [name.replace("_", "-") for name in _SID_BINDING]
    texts = columns(reply, _SID_ROWS, [f"{{{SR_MPLS}}}{leaf}" for leaf in leaves])
    values = map(_parsed_column, leaves, _SID_BINDING.values(), texts)
    return tuple(map(tuple.__new__, itertools.repeat(SidBinding), zip(*values, strict=True)))


def _parsed_column(leaf: str, parse: Parser, texts: Sequence[str | None]) -> list[Any]:
    values: list[Any] = []
    try:
        if texts and texts.count(texts[0]) == len(texts):
            return [_remembering(parse)(texts[0])] * len(texts)
        values += map(_remembering(parse), texts)
    except ValueError as error:
        raise DocumentError(f"sid-db/sid[{len(values)}]: {leaf}: {error}") from None
    return values


@functools.cache
def _remembering(parse: Parser) -> Parser:
    """All routers' tables are made of the same few thousand values."""
    return functools.lru_cache(1 << 17)(lambda text: None if text is None else parse(text))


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
