"""The prefix SIDs of IOS XR's IGPs."""

from __future__ import annotations

from collections.abc import Iterator

from ..._model.config import PrefixSid
from ..._model.errors import DocumentError
from ..._model.prefix import Prefix
from ..._model.scalars import ALGORITHM_NUMBERS, algorithm_number
from ..._tree.tree import Tree
from ..._tree.values import prefix_from
from ..common.igp_interfaces import IgpInterface, IgpSnapshot
from ..common.sid_placement import SidPlacement
from ..common.sids import ABSOLUTE, INDEX, algorithm_by_number, chosen_case, value_type_of
from ..refusals import place_of
from .nodes import interface_node
from .switches import Switches
from .table import MODULES

_LAST_HOPS = ("explicit-null", "no-php")
_FLAGS = (*_LAST_HOPS, "clears_node_flag")


def prefix_sids(link: Tree, prefix: Prefix) -> Iterator[PrefixSid]:
    prefix_sid = link.child("prefix_sid")
    for algorithm in ALGORITHM_NUMBERS:
        yield from _sids_in(prefix_sid.child(algorithm), prefix, algorithm)
    for holder in prefix_sid.entries("flex_algos"):
        yield from _sids_in(holder, prefix, _flex_algorithm(holder))


def mapped_sids(sid_map: Tree) -> Iterator[PrefixSid]:
    """Those in IS-IS's connected-prefix-sid-map."""
    for name in sid_map.field.fields:
        for holder in sid_map.entries(name):
            if "prefix" in holder.leaves:
                address, _slash, length = holder["prefix"].partition("/")
            else:
                address, length = holder["address"], holder["length"]
            algorithm = name if name in ALGORITHM_NUMBERS else _flex_algorithm(holder)
            yield from _sids_in(holder, prefix_from(address, length), algorithm)


def _flex_algorithm(holder: Tree) -> str:
    if holder["number"] is None:
        raise DocumentError("flex-algo is missing")
    return algorithm_by_number(holder["number"], MODULES[holder.field.module])


def _sids_in(holder: Tree, prefix: Prefix, algorithm: str) -> Iterator[PrefixSid]:
    for name in (INDEX, ABSOLUTE):
        for case in holder.entries(name):
            if case["value"] is None:
                leaf, module = case.field.fields["value"].path, case.field.module
                raise DocumentError(f"a prefix SID lacks {leaf}: this revision of {module} is not supported")
            flags = _flags_of(holder)
            yield PrefixSid(
                prefix,
                algorithm,
                case["value"],
                value_type_of(name),
                last_hop_behavior=next((own for own in _LAST_HOPS if own in flags), None),
                anycast="clears_node_flag" in flags or None,
                source=case.source,
            )


def _flags_of(holder: Tree) -> set[str]:
    """The older schema has them beside the case, and the others inside it."""
    return {name for node in (holder, *holder.children) for name in _FLAGS if name in node.leaves}


class XrSidPlacement(SidPlacement[IgpSnapshot]):
    def runs_sr(self, tree: Tree, interface: IgpInterface) -> bool:
        switches = Switches(tree, interface.instance)
        return (
            switches.is_enabled if interface.instance.is_isis else interface.scope in switches.areas_with_sr
        )

    def can_hold(self, interface: IgpInterface, sid: PrefixSid) -> bool:
        return interface.instance.is_isis or sid.last_hop_behavior != "no-php"

    def erase(self, interface: IgpInterface, sid: PrefixSid) -> None:
        self._holder(interface, sid).delete()

    def write(self, interface: IgpInterface, sid: PrefixSid, old: PrefixSid | None) -> None:
        holder = self._holder(interface, sid)
        held, flags = _flags_of(holder), set()
        if not self.can_hold(interface, sid):
            self.refusals.lacks(
                place_of(sid), f"last_hop_behavior {sid.last_hop_behavior} in {interface.instance}"
            )
        elif sid.last_hop_behavior is not None:
            flags.add(sid.last_hop_behavior)
        if sid.is_flex_algo and old is not None:
            # The intent has no last hop for a Flex-Algo.
            flags |= held.intersection(_LAST_HOPS)
        keeps_node_flag = old is not None and old.anycast == sid.anycast
        if "clears_node_flag" in held if keeps_node_flag else sid.anycast:
            flags.add("clears_node_flag")
        case = chosen_case(holder, sid)
        case["value"] = sid.start_sid
        for name in _FLAGS:
            (holder if name in holder.field.fields else case)[name] = name in flags or None
        if old is None:
            Switches(self.tree, interface.instance).extend_to_family("on", interface.family)

    def _holder(self, interface: IgpInterface, sid: PrefixSid) -> Tree:
        prefix_sid = interface_node(self.tree, interface).child("prefix_sid")
        if sid.is_flex_algo:
            return prefix_sid.child("flex_algos", algorithm_number(sid.algorithm))
        return prefix_sid.child(sid.algorithm)
