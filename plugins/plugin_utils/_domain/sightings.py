"""A router's sid-db, in the form that is compared."""

from __future__ import annotations

import functools
import ipaddress
from collections.abc import Iterable
from typing import NamedTuple

from .._model.operational import LABEL_ROW, Gap, LabelBlock, SidBinding, State
from .._model.prefix import Prefix, parse_prefix
from .._model.scalars import ALGORITHM_NUMBERS, FLEX_ALGOS, flex_algo
from .flooding import OTHER_ALGORITHM, Binding
from .member import ANOTHER_ALGORITHM, target_name

_ALGORITHM_NAMES = {number: name for name, number in ALGORITHM_NUMBERS.items()}
_ALGORITHM_NAMES |= {number: flex_algo(number) for number in FLEX_ALGOS}
_CACHED = 1 << 18


class Sighting(NamedTuple):
    """All rows of one binding."""

    # Some source's copy is in use.
    is_used: bool
    # None is how a router says "myself". A row may also name nobody.
    sources: frozenset[str | None]
    is_mapping: bool


Table = dict[Binding, Sighting]


class View(NamedTuple):
    """None stands for a table that the router does not implement."""

    label_blocks: tuple[LabelBlock, ...] | None = None
    sid_db: Table | None = None
    # A label table's rows, as prefix and index, until `Namer` has put them into `sid_db`.
    labels: tuple[tuple[Prefix | None, int], ...] = ()
    gaps: frozenset[Gap] = frozenset()
    assumed_blocks: tuple[LabelBlock, ...] = ()
    doubt: str | None = None
    # Those of `sid_db` that are a Flex-Algo's.
    flex_bindings: tuple[Binding, ...] = ()


def view_of(state: State) -> View:
    rows = state.sid_db or ()
    labels = [row for row in rows if row.binding_type == LABEL_ROW]
    table = _table((row for row in rows if row.binding_type != LABEL_ROW) if labels else rows)
    return View(
        state.label_blocks,
        None if state.sid_db is None else table,
        tuple([_label(row.target, row.sid) for row in labels]),
        state.gaps,
        state.assumed_blocks,
        state.doubt,
        tuple(binding for binding in table if binding[0][1] in FLEX_ALGOS),
    )


def works(table: Table, binding: Binding) -> bool:
    return binding in table and table[binding].is_used


def shown(binding: Binding) -> str:
    return f"{shown_target(binding)} index {binding[1]}"


def shown_target(binding: Binding) -> str:
    prefix, algorithm = binding[0]
    return target_name(prefix, algorithm_name(algorithm))


def algorithm_name(number: int) -> str:
    return _ALGORITHM_NAMES.get(number, ANOTHER_ALGORITHM)


def _table(rows: Iterable[SidBinding]) -> Table:
    table: Table = {}
    for target, sid, algorithm, source, used, _protocol, binding_type, scope in rows:
        if scope != "local" and (binding := _binding(target, algorithm, sid)):
            seen = _sighting(used, source, binding_type)
            if (other := table.setdefault(binding, seen)) is not seen:
                table[binding] = _both(seen, other)
    return table


# Every router has nearly the same rows, so their tables share these.
@functools.lru_cache(_CACHED)
def _binding(target: str | None, algorithm: int | None, sid: int | None) -> Binding | None:
    try:
        prefix = parse_prefix(target, mask_host_bits=True)
    except ValueError:
        # A target "can be a prefix or something else", such as an adjacency.
        return None
    number = (algorithm or 0) if (algorithm or 0) in _ALGORITHM_NAMES else OTHER_ALGORITHM
    return None if sid is None else ((prefix, number), sid)


@functools.lru_cache(_CACHED)
def _label(target: str | None, index: int | None) -> tuple[Prefix | None, int]:
    return parse_prefix(target) if target else None, index or 0


@functools.lru_cache(_CACHED)
def _both(one: Sighting, other: Sighting) -> Sighting:
    return Sighting(
        one.is_used or other.is_used, one.sources | other.sources, one.is_mapping and other.is_mapping
    )


@functools.lru_cache(_CACHED)
def _sighting(used: bool | None, source: str | None, binding_type: str | None) -> Sighting:
    sources = frozenset({_router_address(source)} if source else ())
    return Sighting(used is not False, sources, binding_type == "binding-tlv")


def _router_address(source: str) -> str | None:
    try:
        address = ipaddress.ip_address(source)
    except ValueError:
        return source
    return None if address.is_unspecified or address.is_loopback else str(address)
