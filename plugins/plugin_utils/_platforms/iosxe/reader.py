"""IOS XE's segment-routing mpls into a snapshot."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ..._model import scalars
from ..._model.config import Block, Config, PrefixSid
from ..._model.errors import DocumentError
from ..._model.operational import Device
from ..._model.scalars import ALGORITHM_NUMBERS
from ..._model.unmodelled import Unmodelled
from ..._tree.document import Node
from ..._tree.tree import Tree
from ..._tree.tree_reader import read_tree
from ..common.sids import value_type_of
from ..common.single_policy import as_policies
from ..dialect import Dialect
from ..snapshot import Snapshot
from ..unknown_nodes import unknown_below
from .table import BLOCKS, NATIVE, SR, TABLE

# A SID, or a prefix that the schema lets stand without one, and its entry.
Entry = tuple[PrefixSid, Tree]


@dataclass(frozen=True, kw_only=True)
class XeSnapshot(Snapshot):
    @property
    def users_settings(self) -> tuple[object, ...]:
        mpls = self.tree.child("mpls")
        return *super().users_settings, mpls["prefers_sr"], mpls["shutdown"]


def shows_defaults_as_set(device: Device | None) -> bool:
    """In the other modes of RFC 6243, the default block cannot be told from no block."""
    parameters = device.parameters("with-defaults") if device else None
    return (parameters or {}).get("basic-mode", ["explicit"]) == ["explicit"]


def read(dialect: Dialect, data: Node, _second_reply: bytes | None) -> Snapshot:
    # A saved document may start below <native>.
    parents = (*data.all(NATIVE, "native/segment-routing"), *data.all(NATIVE, "segment-routing"), data)
    found = [mpls for parent in parents for mpls in parent.all(SR, "mpls")]
    if len(found) > 1:
        raise DocumentError(f"mpls is given {len(found)} times; give one router's configuration")
    tree = read_tree(TABLE, data, found={"mpls": found})
    return read_snapshot(tree, is_explicit=shows_defaults_as_set(dialect.device))


def read_snapshot(tree: Tree, *, is_explicit: bool = True) -> Snapshot:
    """`is_explicit` says that a block is shown only if someone has set it."""
    mpls = tree.child("mpls")
    has_sr = mpls.exists
    config = Config(
        srgb=_block(mpls, "srgb", is_explicit),
        srlb=_block(mpls, "srlb", is_explicit),
        connected_prefix_sids=_sids_in(connected_entries(mpls)),
        mapping_policies=as_policies(_sids_in(standard_entries(mpls.child("mappings")))),
        flex_algo_sids=_sids_in(flex_algo_entries(mpls.child("connected"))),
    )
    srgb, srlb = ((default,) if has_sr else () for _row, default in BLOCKS.values())
    return XeSnapshot(
        config=config,
        tree=tree,
        native_sids=_sids_in(flex_algo_entries(mpls.child("mappings"))),
        unmodelled=Unmodelled(srgb, srlb),
        unknown_nodes=tuple(unknown_below(mpls, "segment-routing/mpls")),
    )


def connected_entries(mpls: Tree) -> Iterator[Entry]:
    last_hop = "explicit-null" if mpls["explicit_null"] else None
    for sid, node in standard_entries(mpls.child("connected")):
        yield replace(sid, last_hop_behavior=last_hop), node


def standard_entries(sid_map: Tree) -> Iterator[Entry]:
    for algorithm in ALGORITHM_NUMBERS:
        yield from ((_sid(node, algorithm), node) for node in sid_map.entries(algorithm))


def flex_algo_entries(sid_map: Tree) -> Iterator[Entry]:
    for flex_algo in sid_map.entries("flex_algos"):
        algorithm = scalars.flex_algo(flex_algo["number"])
        yield from ((_sid(node, algorithm), node) for node in flex_algo.entries("prefixes"))


def _sids_in(entries: Iterable[Entry]) -> tuple[PrefixSid, ...]:
    return tuple(sid for sid, _node in entries if sid.start_sid is not None)


def _sid(entry: Tree, algorithm: str) -> PrefixSid:
    cases = [case for case in entry.children if case["start"] is not None]
    if len(cases) > 1:
        raise DocumentError(f"{entry['prefix']} has both an index and an absolute SID")
    if not cases:
        return PrefixSid(entry["prefix"], algorithm)
    (case,) = cases
    value_type = value_type_of(case.field.path)
    return PrefixSid(entry["prefix"], algorithm, case["start"], value_type, case["count"], source=case.source)


def _block(mpls: Tree, section: str, shows_defaults_as_set: bool) -> tuple[Block, ...]:
    """A block that only shows the router's default is taken out of the tree. Any other gets both bounds."""
    row, default = BLOCKS[section]
    node = mpls.child(row)
    block = Block(
        node.leaves.get("lower", default.lower_bound),
        node.leaves.get("upper", default.upper_bound),
        source=node.source,
    )
    if node.leaves and (block != default or shows_defaults_as_set):
        node.put(lower=block.lower_bound, upper=block.upper_bound)
        return (block,)
    node.delete()
    return ()
