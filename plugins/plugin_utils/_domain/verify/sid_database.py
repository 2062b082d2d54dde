"""One router's label blocks and SID database, in the form that is compared."""

from __future__ import annotations

import functools
import ipaddress
from collections.abc import Iterable
from typing import NamedTuple

from ..._model.operational import LABEL_ROW, Gap, LabelBlock, SidBinding, State
from ..._model.prefix import Prefix, parse_prefix
from ..._model.scalars import FLEX_ALGOS
from ..bindings import ALGORITHM_NAMES, OTHER_ALGORITHM, Binding, Target

_CACHE_SIZE = 1 << 18


class SidEntry(NamedTuple):
    """A SID database entry: all the rows of one SID, taken together."""

    # The copy from at least one source is in use.
    is_used: bool
    # The routers that advertise the SID, if the rows name any. None is how a router says "myself".
    sources: frozenset[str | None]
    is_mapping: bool


SidDatabase = dict[Binding, SidEntry]


class LabelRow(NamedTuple):
    """A row that does not tell its algorithm."""

    prefix: Prefix | None
    sid: int
    # None for a row of a label table, which tells no source either.
    entry: SidEntry | None = None


class RouterState(NamedTuple):
    """None stands for a table that the router does not implement."""

    label_blocks: tuple[LabelBlock, ...] | None = None
    sid_db: SidDatabase | None = None
    # Rows that `LabelResolver` has yet to put into `sid_db`.
    labels: tuple[LabelRow, ...] = ()
    gaps: frozenset[Gap] = frozenset()
    assumed_blocks: tuple[LabelBlock, ...] = ()
    # Why a table that the router announces is None.
    why_missing: str | None = None
    # The Flex-Algo SIDs of `sid_db` that `LabelResolver` has yet to see.
    flex_algo_sids: tuple[Binding, ...] = ()


def router_state(state: State) -> RouterState:
    rows = state.sid_db or ()
    labels = [_label_row(row.target, row.sid) for row in rows if row.binding_type == LABEL_ROW]
    if Gap.ALGORITHMS in state.gaps:
        unnumbered = _sid_database(row for row in rows if row.algorithm is None)
        labels += (LabelRow(binding.prefix, binding.sid, entry) for binding, entry in unnumbered.items())
        rows = tuple(row for row in rows if row.algorithm is not None)
    sid_db = _sid_database((row for row in rows if row.binding_type != LABEL_ROW) if labels else rows)
    return RouterState(
        label_blocks=state.label_blocks,
        sid_db=None if state.sid_db is None else sid_db,
        labels=tuple(labels),
        gaps=state.gaps,
        assumed_blocks=state.assumed_blocks,
        why_missing=state.doubt,
        flex_algo_sids=tuple([binding for binding in sid_db if binding.target.algorithm in FLEX_ALGOS]),
    )


def works(sid_db: SidDatabase, binding: Binding) -> bool:
    """Whether the router has the SID, and uses it."""
    return binding in sid_db and sid_db[binding].is_used


def _sid_database(rows: Iterable[SidBinding]) -> SidDatabase:
    sid_db: SidDatabase = {}
    for target, sid, algorithm, source, used, _protocol, binding_type, scope in rows:
        if scope != "local" and (binding := _binding(target, algorithm, sid)):
            entry = _entry(used, source, binding_type)
            earlier = sid_db.setdefault(binding, entry)
            if earlier is not entry:
                sid_db[binding] = combined(entry, earlier)
    return sid_db


# Every router has nearly the same rows, so these caches let the databases share their objects.
@functools.lru_cache(_CACHE_SIZE)
def _binding(target: str | None, algorithm: int | None, sid: int | None) -> Binding | None:
    try:
        prefix = parse_prefix(target, mask_host_bits=True)
    except ValueError:
        # A target "can be a prefix or something else", such as an adjacency.
        return None
    if sid is None:
        return None
    number = algorithm or 0
    return Binding(Target(prefix, number if number in ALGORITHM_NAMES else OTHER_ALGORITHM), sid)


@functools.lru_cache(_CACHE_SIZE)
def _label_row(target: str | None, index: int | None) -> LabelRow:
    return LabelRow(parse_prefix(target) if target else None, index or 0)


@functools.lru_cache(_CACHE_SIZE)
def combined(one: SidEntry, other: SidEntry) -> SidEntry:
    return SidEntry(
        one.is_used or other.is_used, one.sources | other.sources, one.is_mapping and other.is_mapping
    )


@functools.lru_cache(_CACHE_SIZE)
def _entry(used: bool | None, source: str | None, binding_type: str | None) -> SidEntry:
    sources = frozenset({_router_address(source)} if source else ())
    return SidEntry(used is not False, sources, binding_type == "binding-tlv")


def _router_address(source: str) -> str | None:
    try:
        address = ipaddress.ip_address(source)
    except ValueError:
        return source
    return None if address.is_unspecified or address.is_loopback else str(address)
