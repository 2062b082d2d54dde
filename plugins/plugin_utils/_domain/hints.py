"""Hints that name the value to type."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

from .._model import labels
from .allocation import Pool
from .domain import Domain
from .intervals import FreeNumbers
from .member import Owner, SidRange

_RELABEL = "moving a SID in use needs allow_relabel (sr_mpls_allow_relabel)"


class Hints:
    """Suggests each free index only once, so that all hints of one run can be followed together."""

    def __init__(self, after: Domain, before: Domain, pools: Mapping[str, Sequence[Pool]]) -> None:
        self._after = after
        self._before = before
        self._pools = pools
        self._end = labels.HIGHEST_LABEL if after.capacity is None else after.capacity
        self._given: dict[SidRange, str] = {}

    def another_sid(self, sid_range: SidRange, owner: Owner) -> str:
        if sid_range not in self._given:
            self._given[sid_range] = self._another_sid(sid_range, owner)
        return self._given[sid_range]

    def outside_srgb(self, sid_range: SidRange, owner: Owner) -> str:
        index = labels.label_to_index(self._after.members[owner.router].srgb, sid_range.first)
        if index is not None and not owner.entry.is_absolute:
            return f"{sid_range.first} is a label: write start_sid: {index}, or add value_type: absolute."
        return f"every member holds indexes 0-{self._end - 1}; lower the index or append a block to the SRGB."

    def _another_sid(self, sid_range: SidRange, owner: Owner) -> str:
        if sid_range.in_labels:
            return "give it a label that no other prefix has."
        pools = [] if sid_range.is_mapping else self._pools.get(owner.router, ())
        if pools:
            bounds = [(pool.lower_bound, pool.upper_bound + 1) for pool in pools if pool.serves(owner.entry)]
        else:
            bounds = self._bounds_without_pool(sid_range)
        index = self._free.take_from(bounds, sid_range.size)
        if index is None:
            widen = "widen sr_mpls_pools, or " if pools else ""
            return f"no index is free; {widen}append a block to every SRGB."
        label = labels.index_to_label(self._after.members[owner.router].srgb, index)
        value = f"label is {label}" if owner.entry.is_absolute and label else f"index is {index}"
        if pools:
            advice = f"the pool's next free {value}"
        elif sid_range.is_mapping and sid_range.size != 1:
            advice = f"the first free run's {value}"
        else:
            advice = f"the lowest free {value}"
        if self._has_a_sid(sid_range, owner.router):
            return f"{advice}; {_RELABEL}."
        if sid_range.is_mapping or owner.entry.source:
            return f"{advice}."
        return f"{advice}; under sr_deploy, leave out start_sid to have one allocated."

    def _bounds_without_pool(self, sid_range: SidRange) -> list[tuple[int, int]]:
        if not sid_range.is_mapping:
            return [(0, self._end)]
        # A mapping leaves the pools to the prefixes that they are for, while it can.
        pool_ends = [pool.upper_bound + 1 for pools in self._pools.values() for pool in pools]
        return [(max(pool_ends, default=0), self._end), (0, self._end)]

    def _has_a_sid(self, sid_range: SidRange, router: str) -> bool:
        old = self._before.members.get(router)
        return old is not None and any(
            (had.prefix, had.algorithm) == (sid_range.prefix, sid_range.algorithm)
            for had, _owner in old.sid_ranges
        )

    @cached_property
    def _free(self) -> FreeNumbers:
        return FreeNumbers([*self._after.taken_indexes(), *self._before.taken_indexes()], self._end)
