"""Operational state and notifications into plain values."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, ClassVar

from ..._model import scalars
from ..._model.errors import DocumentError
from ..._model.operational import LabelBlock, SidBinding, SidFilter, State
from ..._model.schema import Parser
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.fields import text
from ..._tree.names import subtree_filter
from ..._tree.values import entries, leaves, optional
from ..._tree.xml_columns import columns
from ..._tree.xml_reader import reply_data
from ..snapshot import Snapshot
from ..state_reader import StateReader
from ..support import deviation_of
from .namespaces import MPLS, MSD, ROUTING, SR, SR_MPLS
from .reader import sr_mpls_of

_SID_ROWS = (
    f"{{{ROUTING}}}routing/{{{SR}}}segment-routing/{{{SR_MPLS}}}sr-mpls/{{{SR_MPLS}}}sid-db/{{{SR_MPLS}}}sid"
)
_LABEL_BLOCK: dict[str, Parser] = {
    **dict.fromkeys(("lower_bound", "upper_bound", "size", "free", "used"), scalars.uint32),
    "scope": text,
}
_SID_BINDING: dict[str, Parser] = {
    **dict.fromkeys(SidBinding._fields, text),
    "sid": scalars.uint32,
    "algorithm": scalars.uint8,
    "used": scalars.boolean,
}
_SRGB_COLLISION: dict[str, Parser] = {
    "lower_bound": scalars.uint32,
    "upper_bound": scalars.uint32,
    "routing_protocol": text,
    "originating_rtr_id": text,
}
_EVENT_LEAVES: dict[str, dict[str, Parser]] = {
    "srgb_collision": {},
    "sid_collision": {
        "received_target": text,
        "new_sid_rtr_id": text,
        "original_target": text,
        "original_sid_rtr_id": text,
        "index": scalars.uint32,
        "routing_protocol": text,
    },
    "index_out_of_range": {
        "received_target": text,
        "received_index": scalars.uint32,
        "routing_protocol": text,
    },
}


_CONTAINERS = {"label_blocks": "label-blocks", "sid_db": "sid-db"}


class Rfc9020State(StateReader):
    differs_by_release = False
    # Our type of event for each notification.
    event_types: ClassVar[Mapping[str, str]] = {
        "segment-routing-srgb-collision": "srgb_collision",
        "segment-routing-global-sid-collision": "sid_collision",
        "segment-routing-index-out-of-range": "index_out_of_range",
    }

    def requests(self, tables: Collection[str], running: Snapshot) -> Mapping[str, Request]:
        return {
            table: _in_sr_mpls(f"<{container}/>")
            for table, container in _CONTAINERS.items()
            if table in tables and self._implements(container)
        }

    def filtered_requests(self, sid_filter: SidFilter, running: Snapshot) -> Mapping[str, Request]:
        wanted = [
            *({"target": str(prefix)} for prefix in sorted(sid_filter.prefixes)),
            *({"sid": str(index)} for index in sorted(sid_filter.indexes)),
        ]
        return {"sid_db": _in_sr_mpls(subtree_filter(SR_MPLS, "sid-db/sid", only={"sid": wanted}))}

    def read(self, replies: Mapping[str, bytes], running: Snapshot) -> State:
        blocks, sids = replies.get("label_blocks"), replies.get("sid_db")
        return State(
            None if blocks is None else _read_label_blocks(reply_data(blocks)),
            None if sids is None else read_sid_db(sids),
        )

    def msd_request(self) -> Request | None:
        if not self.has("ietf-mpls-msd"):
            return None
        links = f'<interfaces><interface><name/><link-msds xmlns="{MSD}"/></interface></interfaces>'
        mpls = f'<mpls xmlns="{MPLS}"><node-msds xmlns="{MSD}"/>{links}</mpls>'
        return Request(f'<routing xmlns="{ROUTING}">{mpls}</routing>')

    def read_msd(self, data: Node) -> dict[str, Any] | None:
        return _read_msd(data)

    def event_filter(self) -> str:
        return "".join(f'<{name} xmlns="{SR_MPLS}"/>' for name in self.event_types)

    def read_events(self, notification: Node) -> Iterator[dict[str, Any]]:
        for name, kind in self.event_types.items():
            for node in notification.all(SR_MPLS, name):
                event = {"type": kind, **_present(node, _EVENT_LEAVES[kind])}
                if kind == "srgb_collision":
                    found = entries(node, SR_MPLS, "srgb-collisions", lambda n: _present(n, _SRGB_COLLISION))
                    event["srgb_collisions"] = list(found)
                yield event

    def _implements(self, container: str) -> bool:
        path = ("routing", "segment-routing", "sr-mpls", container)
        return self.device is None or deviation_of(path, self.device) != container


class Draft29State(Rfc9020State):
    """The draft has another name for one notification, and MSD state of its own."""

    event_types: ClassVar[Mapping[str, str]] = {
        "segment-routing-global-srgb-collision": "srgb_collision",
        **{name: kind for name, kind in Rfc9020State.event_types.items() if kind != "srgb_collision"},
    }

    def msd_request(self) -> Request:
        has_msd = self.device is None or self.device.has_feature("ietf-segment-routing-mpls", "max-sid-depth")
        return _in_sr_mpls("<node-capabilities/><msd/>" if has_msd else "<node-capabilities/>")

    def read_msd(self, data: Node) -> dict[str, Any] | None:
        def link(node: Node) -> tuple[str | None, int | None]:
            return node.leaf(SR_MPLS, "interface"), optional(node, SR_MPLS, "msd", scalars.uint8)

        sr_mpls = sr_mpls_of(data)
        return _msd_facts(
            optional(sr_mpls, SR_MPLS, "msd/node-msd", scalars.uint8),
            optional(sr_mpls, SR_MPLS, "node-capabilities/entropy-readable-label-depth", scalars.uint8),
            dict(entries(sr_mpls, SR_MPLS, "msd/link-msds/link-msds", link)),
        )


def _in_sr_mpls(selection: str) -> Request:
    sr_mpls = f'<sr-mpls xmlns="{SR_MPLS}">{selection}</sr-mpls>'
    return Request(
        f'<routing xmlns="{ROUTING}"><segment-routing xmlns="{SR}">{sr_mpls}</segment-routing></routing>'
    )


def _read_label_blocks(data: Node) -> tuple[LabelBlock, ...]:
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
    return functools.lru_cache(1 << 17)(lambda value: None if value is None else parse(value))


def _read_msd(data: Node) -> dict[str, Any] | None:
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
    return _msd_facts(node.get("base-mpls-imposition-msd"), node.get("erld-msd"), links)


def _msd_facts(
    node: int | None, erld: int | None, links: Mapping[str | None, int | None]
) -> dict[str, Any] | None:
    link_msds = [{"interface": name, "msd": depth} for name, depth in links.items() if depth is not None]
    if node is None and erld is None and not link_msds:
        return None
    return {"node_msd": node, "entropy_readable_label_depth": erld, "link_msds": link_msds}


def _present(node: Node, parsers: Mapping[str, Parser]) -> dict[str, Any]:
    return {name: value for name, value in leaves(node, SR_MPLS, parsers).items() if value is not None}
