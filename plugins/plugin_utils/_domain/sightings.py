"""A router's sid-db, in the form that is compared."""

from __future__ import annotations

import functools
import ipaddress
from collections.abc import Iterable
from typing import NamedTuple

from .._model.operational import LabelBlock, SidBinding, State
from .._model.prefix import parse_prefix
from .._model.scalars import ALGORITHM_NUMBERS
from .flooding import OTHER_ALGORITHM, Binding

_SUFFIXES = {0: "", 1: " strict-spf", OTHER_ALGORITHM: " (another algorithm)"}
_CACHED = 1 << 18


class Sighting(NamedTuple):
    """All rows of one binding."""

    # Some source's copy is in use.
    is_used: bool
    # None stands for a row that names no router.
    sources: frozenset[str | None]
    is_mapping: bool


Table = dict[Binding, Sighting]


class View(NamedTuple):
    """None stands for a table that the router does not implement."""

    label_blocks: tuple[LabelBlock, ...] | None = None
    sid_db: Table | None = None


def view_of(state: State) -> View:
    return View(state.label_blocks, None if state.sid_db is None else _table(state.sid_db))


def works(table: Table, binding: Binding) -> bool:
    return binding in table and table[binding].is_used


def shown(binding: Binding) -> str:
    return f"{shown_target(binding)} index {binding[1]}"


def shown_target(binding: Binding) -> str:
    prefix, algorithm = binding[0]
    return f"{prefix}{_SUFFIXES[algorithm]}"


def _table(rows: Iterable[SidBinding]) -> Table:
    table: Table = {}
    for row in rows:
        if row.scope != "local" and (binding := _binding(row.target, row.algorithm, row.sid)):
            seen = _sighting(row.used, row.source, row.binding_type)
            if other := table.get(binding):
                seen = Sighting(
                    seen.is_used or other.is_used,
                    seen.sources | other.sources,
                    seen.is_mapping and other.is_mapping,
                )
            table[binding] = seen
    return table


# Every router has nearly the same rows, so their tables share these.
@functools.lru_cache(_CACHED)
def _binding(target: str | None, algorithm: int | None, sid: int | None) -> Binding | None:
    try:
        prefix = parse_prefix(target, mask_host_bits=True)
    except ValueError:
        # A target "can be a prefix or something else", such as an adjacency.
        return None
    number = (algorithm or 0) if (algorithm or 0) in ALGORITHM_NUMBERS.values() else OTHER_ALGORITHM
    return None if sid is None else ((prefix, number), sid)


@functools.lru_cache(_CACHED)
def _sighting(used: bool | None, source: str | None, binding_type: str | None) -> Sighting:
    return Sighting(used is not False, frozenset({_router_address(source)}), binding_type == "binding-tlv")


def _router_address(source: str | None) -> str | None:
    try:
        address = ipaddress.ip_address(source or "")
    except ValueError:
        return source or None
    # That is how a router may write "myself".
    return None if address.is_unspecified or address.is_loopback else str(address)
