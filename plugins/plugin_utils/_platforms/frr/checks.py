"""Refuses the changes that break one of FRR's daemons, or that it would lose without a word.

Only what a change brings about is refused, so an old fault does not block an unrelated change.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

from ..._model.config import Block, PrefixSid
from ..._model.findings import some
from ..._tree.tree import Tree
from ..refusals import Refusals, place_of
from .edits import unwritable
from .interfaces import LOOPBACK, interfaces_with
from .reader import block_in_effect, instances_in, sid_entries
from .table import DEFAULT, DEFAULT_BLOCKS, ISIS_TI_LFA, TABLE_BEFORE_9

if TYPE_CHECKING:
    from ..dialect import Dialect

_LARGEST_SRGB = 65535
_SMALLEST_BLOCK = {"isis": 2, "ospf": 17}


class _Held(NamedTuple):
    """One block of one instance."""

    instance: tuple[str, str]
    # srgb or srlb.
    kind: str
    block: Block
    # SR is on, so zebra has given it the labels.
    is_running: bool

    def __str__(self) -> str:
        default = "default " if self.block == DEFAULT_BLOCKS[self.kind] else ""
        return f"the {default}{self.kind.upper()} {self.block} of {self.instance[0]}[{self.instance[1]}]"

    def overlaps(self, other: _Held) -> bool:
        mine, its = self.block, other.block
        return mine.lower_bound <= its.upper_bound and its.lower_bound <= mine.upper_bound


def check_change(dialect: Dialect, before: Tree, after: Tree, refusals: Refusals) -> None:
    old, new = list(_blocks(before)), list(_blocks(after))
    _check_sizes(old, new, refusals)
    if not _check_overlaps(old, new, refusals):
        _check_handovers(old, new, refusals)
    if dialect.support.table is TABLE_BEFORE_9:
        _check_freed_blocks(old, new, refusals)
    _check_indexes(before, after, refusals)
    _check_ospf(before, after, refusals)
    _check_classic_lfa(before, after, refusals)
    for problem in unwritable(before, after):
        refusals.add(*problem)


def _blocks(tree: Tree) -> Iterator[_Held]:
    for key, instance in instances_in(tree).items():
        for kind in DEFAULT_BLOCKS:
            yield _Held(key, kind, block_in_effect(instance, kind), bool(instance.child("sr")["on"]))


def _check_sizes(old: list[_Held], new: list[_Held], refusals: Refusals) -> None:
    for was, own in zip(old, new, strict=True):
        if was.block == own.block:
            continue
        smallest = _SMALLEST_BLOCK[own.instance[0]]
        if own.block.size < smallest:
            refusals.add(own.kind, f"{own} is too small for FRR; give it at least {smallest} labels")
        if own.kind == "srgb" and own.block.size > _LARGEST_SRGB:
            refusals.add(own.kind, f"{own} is too large for FRR; give it at most {_LARGEST_SRGB} labels")


def _check_overlaps(old: list[_Held], new: list[_Held], refusals: Refusals) -> bool:
    """Returns whether it found one."""
    known = set(_overlaps(old))
    found = [pair for pair in _overlaps(new) if pair not in known]
    for one, other in found:
        if one.instance == other.instance:
            hint = "move one of them"
        elif one.kind == other.kind == "srlb":
            hint = "each IGP needs an SRLB of its own; give srlb for one, and the other keeps the default"
        else:
            hint = "each IGP needs blocks of its own; give the instances an srgb each"
        refusals.add(one.kind, f"{one} overlaps {other}; on FRR {hint}")
    return bool(found)


def _overlaps(blocks: list[_Held]) -> Iterator[tuple[_Held, _Held]]:
    for one, other in combinations(blocks, 2):
        if one.overlaps(other) and (one.instance == other.instance or (one.is_running and other.is_running)):
            yield one, other


def _check_handovers(old: list[_Held], new: list[_Held], refusals: Refusals) -> None:
    """One block is claimed before the other is released, in the change or else in its undo."""
    for own in new:
        if own in old or not own.is_running:
            continue
        for held in old:
            is_same = (held.instance, held.kind) == (own.instance, own.kind)
            if held.is_running and not is_same and own.overlaps(held):
                refusals.add(
                    own.kind,
                    f"{own} overlaps what is now {held}, and FRR cannot hand labels over in one step; "
                    "free them in one deploy, and use them in a second",
                )


def _check_freed_blocks(old: list[_Held], new: list[_Held], refusals: Refusals) -> None:
    """zebra remembers a freed block. It refuses one that reaches past its end while a higher one is in use.

    That would hit a block that grows, and the undo of one that shrinks.
    """
    for was, own in zip(old, new, strict=True):
        ends = {was.block.upper_bound, own.block.upper_bound}
        if not (was.is_running and own.is_running and own.overlaps(was)) or len(ends) == 1:
            continue
        for other in (*new, *old):
            if other.is_running and other.block.lower_bound > max(ends):
                refusals.add(
                    own.kind,
                    f"before release 9.0, FRR cannot move the end of {was} while {other} lies above it; "
                    f"choose labels outside {was.block}, or upgrade",
                )
                break


def _check_indexes(before: Tree, after: Tree, refusals: Refusals) -> None:
    known = {(key, sid.key, sid.start_sid) for key, sid, _srgb in _indexes_outside(before)}
    for key, sid, srgb in _indexes_outside(after):
        if (key, sid.key, sid.start_sid) not in known:
            refusals.add(
                place_of(sid),
                f"index {sid.start_sid} does not fit into the SRGB {srgb} of {key[0]}[{key[1]}]; "
                f"give it one below {srgb.size}, or make the SRGB larger",
            )


def _indexes_outside(tree: Tree) -> Iterator[tuple[tuple[str, str], PrefixSid, Block]]:
    for key, instance in instances_in(tree).items():
        srgb = block_in_effect(instance, "srgb")
        for sid, _entry in sid_entries(instance):
            if not sid.is_absolute and (sid.start_sid or 0) >= srgb.size:
                yield key, sid, srgb


def _check_ospf(before: Tree, after: Tree, refusals: Refusals) -> None:
    was, ospf = before.child("ospf"), after.child("ospf")
    if ospf.child("sr")["on"] and not was.child("sr")["on"] and ospf["has_as_wide_router_info"]:
        refusals.add(
            f"ospf[{DEFAULT}]",
            "SR needs router-info area, and the router has router-info as; remove that first",
        )
    held = {sid.prefix for sid, _entry in sid_entries(was)}
    sids = [sid for sid, _entry in sid_entries(ospf)]
    for sid in sids:
        if sid.prefix in held:
            continue
        names = interfaces_with(after, sid.prefix)
        if names and LOOPBACK not in names:
            refusals.add(
                place_of(sid),
                f"FRR's OSPF takes a SID only on {LOOPBACK}; move the address there from {names[0]}",
            )
        elif others := [str(own.prefix) for own in sids if own is not sid]:
            refusals.add(
                place_of(sid),
                f"FRR's OSPF floods one SID for each interface, and {LOOPBACK} would also have that of "
                f"{some(others)}; keep one of them",
            )


def _check_classic_lfa(before: Tree, after: Tree, refusals: Refusals) -> None:
    for interface in after.entries("interfaces"):
        was = before.child("interfaces", interface["name"])
        if interface["has_classic_lfa"] and any(interface[line] and not was[line] for line in ISIS_TI_LFA):
            refusals.add(
                f"isis[{interface['isis']}].interfaces[{interface['name']}].ti_lfa",
                "FRR does not take it beside classic LFA; remove isis fast-reroute lfa there first",
            )
