"""Hints that name the value to type."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

from .._model import labels
from .allocation import Pool
from .domain import Domain
from .intervals import FreeNumbers
from .member import Claim, Owner

_RELABEL = "moving a SID in use needs allow_relabel (sr_mpls_allow_relabel)"


class Advisor:
    """No index is suggested twice, so that all hints of one run can be followed together."""

    def __init__(self, after: Domain, before: Domain, pools: Mapping[str, Sequence[Pool]]) -> None:
        self._after = after
        self._before = before
        self._pools = pools
        self._end = labels.HIGHEST_LABEL if after.capacity is None else after.capacity
        self._given: dict[Claim, str] = {}

    def another_sid(self, claim: Claim, owner: Owner) -> str:
        if claim not in self._given:
            self._given[claim] = self._another_sid(claim, owner)
        return self._given[claim]

    def misfit(self, claim: Claim, owner: Owner) -> str:
        index = labels.label_to_index(self._after.members[owner.router].srgb, claim.first)
        if index is not None and not owner.entry.is_absolute:
            return f"{claim.first} is a label: write start_sid: {index}, or add value_type: absolute."
        return f"every member holds indexes 0-{self._end - 1}; lower the index or append a block to the SRGB."

    def _another_sid(self, claim: Claim, owner: Owner) -> str:
        if claim.in_labels:
            return "give it a label that no other prefix has."
        pools = [] if claim.is_mapping else self._pools.get(owner.router, ())
        index = self._take(claim, [pool for pool in pools if pool.serves(owner.entry)] if pools else None)
        if index is None:
            return (
                f"no index is free; {'widen sr_mpls_pools, or ' * bool(pools)}append a block to every SRGB."
            )
        label = labels.index_to_label(self._after.members[owner.router].srgb, index)
        value = f"label is {label}" if owner.entry.is_absolute and label else f"index is {index}"
        advice = f"the pool's next free {value}" if pools else f"the lowest free {value}"
        if claim.is_mapping:
            advice = f"the lowest free {value}" if claim.size == 1 else f"the first free run's {value}"
        if self._has_a_sid(claim, owner.router):
            return f"{advice}; {_RELABEL}."
        if claim.is_mapping:
            return f"{advice}."
        return f"{advice}; under sr_deploy, leave out start_sid to have one allocated."

    def _take(self, claim: Claim, pools: Sequence[Pool] | None) -> int | None:
        if pools is not None:
            stretches = [(pool.lower_bound, pool.upper_bound + 1) for pool in pools]
        else:
            # A mapping leaves the pools to the prefixes that they are for, while it can.
            ends = [pool.upper_bound + 1 for own in self._pools.values() for pool in own if claim.is_mapping]
            stretches = [(max(ends, default=0), self._end), (0, self._end)]
        taken = (self._free.take(first, end, claim.size) for first, end in stretches)
        return next((index for index in taken if index is not None), None)

    def _has_a_sid(self, claim: Claim, router: str) -> bool:
        old = self._before.members.get(router)
        return old is not None and any(
            (had.prefix, had.algorithm) == (claim.prefix, claim.algorithm) for had, _owner in old.claims
        )

    @cached_property
    def _free(self) -> FreeNumbers:
        return FreeNumbers([*self._after.taken_indexes(), *self._before.taken_indexes()], self._end)
