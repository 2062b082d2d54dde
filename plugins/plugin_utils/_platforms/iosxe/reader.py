"""native/segment-routing/mpls into our values."""

from __future__ import annotations

import functools
from dataclasses import replace

from ..._model import scalars
from ..._model.config import Block, Config, PrefixSid
from ..._model.errors import DocumentError
from ..._model.unmodelled import Unmodelled
from ..._tree.document import EMPTY, Node
from ..native.dialect import NativeSnapshot
from ..native.layout import Content, Layout, read_cases, read_content
from ..native.paths import claim
from ..native.sids import ABSOLUTE, INDEX, value_type_of
from ..native.single_policy import as_policies
from ..reading import entries, prefix_of, required, spelling
from ..strangers import strangers
from .schema import (
    BLOCKS,
    BOUNDS,
    CONNECTED,
    EXPLICIT_NULL,
    FAMILIES,
    FLEX_ALGO,
    KNOWN,
    MAPPINGS,
    MPLS,
    NATIVE,
    SHUTDOWN,
    SR,
    XeSnapshot,
    place_in,
)

_SID_LEAVES = dict.fromkeys((INDEX, ABSOLUTE), dict.fromkeys(("range-start", "range"), scalars.uint32))


def read_snapshot(data: Node, *, shows_defaults_as_set: bool) -> NativeSnapshot:
    # A saved document may start below <native>.
    parents = (*data.all(NATIVE, "native/segment-routing"), *data.all(NATIVE, "segment-routing"), data)
    found = [mpls for parent in parents for mpls in parent.all(SR, "mpls")]
    if len(found) > 1:
        raise DocumentError(f"mpls is given {len(found)} times; give one router's configuration")
    mpls = found[0] if found else EMPTY
    layout: Layout = {MPLS: Content()} if found else {}
    connected = _table(mpls, CONNECTED, layout)
    if mpls.all(SR, "set-attributes/address-family/ipv4/explicit-null"):
        layout[EXPLICIT_NULL] = Content()
        connected = tuple(replace(sid, last_hop_behavior="explicit-null") for sid in connected)
    config = Config(
        srgb=_block(mpls, "srgb", layout, shows_defaults_as_set),
        srlb=_block(mpls, "srlb", layout, shows_defaults_as_set),
        connected_prefix_sids=connected,
        mapping_policies=as_policies(_table(mpls, MAPPINGS, layout)),
        flex_algo_sids=_flex_algo_sids(mpls, CONNECTED, layout),
    )
    if mpls.all(SR, "shutdown"):
        layout[SHUTDOWN] = Content()
    srgb, srlb = ((default,) if found else () for _container, default in BLOCKS.values())
    return XeSnapshot(
        config=config,
        native_sids=_flex_algo_sids(mpls, MAPPINGS, {}),
        unmodelled=Unmodelled(srgb, srlb),
        strange_nodes=tuple(strangers(mpls, SR, KNOWN, "segment-routing/mpls")),
        layout=layout,
        prefers_sr=bool(mpls.all(SR, "set-attributes/address-family/ipv4/sr-label-preferred")),
    )


def _block(mpls: Node, section: str, layout: Layout, shows_defaults_as_set: bool) -> tuple[Block, ...]:
    container, default = BLOCKS[section]
    content = read_content(mpls.first(SR, container), SR, dict.fromkeys(BOUNDS, scalars.uint32))
    block = Block(
        content.leaves.get(BOUNDS[0], default.lower_bound), content.leaves.get(BOUNDS[1], default.upper_bound)
    )
    if not content.leaves or (block == default and not shows_defaults_as_set):
        return ()
    layout[container,] = content
    return (block,)


def _table(mpls: Node, table: str, layout: Layout) -> tuple[PrefixSid, ...]:
    sids = []
    for algorithm, family in FAMILIES.items():
        path = f"{table}/address-family/{family}/prefixes"
        for sid, content in entries(mpls, SR, path, functools.partial(_entry, algorithm)):
            layout[place_in(table, sid)] = content
            sids.append(sid)
    return _bound(sids)


def _flex_algo_sids(mpls: Node, table: str, layout: Layout) -> tuple[PrefixSid, ...]:
    sids = []
    for node in mpls.all(SR, f"{table}/address-family/{FLEX_ALGO}"):
        algorithm = required(node, SR, "flex-algo-number", scalars.flex_algo)
        for sid, content in entries(node, SR, "prefixes", functools.partial(_entry, algorithm)):
            layout[place_in(table, sid)] = content
            claim(layout, place_in(table, sid)[:-1])
            sids.append(sid)
    return _bound(sids)


def _bound(sids: list[PrefixSid]) -> tuple[PrefixSid, ...]:
    """The schema lets an entry stand without a SID."""
    return tuple(sid for sid in sids if sid.start_sid is not None)


def _entry(algorithm: str, node: Node) -> tuple[PrefixSid, Content]:
    prefix = required(node, SR, "ipprefix", prefix_of)
    cases = [content for content in read_cases(node, SR, _SID_LEAVES) if "range-start" in content.leaves]
    if len(cases) > 1:
        raise DocumentError(f"{prefix} has both an index and an absolute SID")
    content = cases[0] if cases else next(read_cases(node, SR, _SID_LEAVES), Content())
    sid = PrefixSid(
        prefix,
        algorithm,
        content.leaves.get("range-start"),
        value_type_of(content.case),
        content.leaves.get("range"),
        spelling=spelling(node, SR, "ipprefix", prefix),
    )
    return sid, content
