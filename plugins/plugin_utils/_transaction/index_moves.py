"""Withdraw, wait and add: for routers that refuse an index while they still see it on another prefix."""

from __future__ import annotations

from collections.abc import Iterable

from .._model.config import Config, PrefixSid


class IndexMoves:
    """The indexes that pass from one prefix to another in a transaction. It serves for the undo too."""

    def __init__(self, configs: Iterable[Config] = ()) -> None:
        """`configs` has what each router runs before the transaction, and after it."""
        holders: dict[int, set[object]] = {}
        for config in configs:
            for sid in config.prefix_sids:
                for offset in range(sid.count if sid.start_sid is not None else 0):
                    holder = (sid.prefix.step(offset), sid.algorithm)
                    holders.setdefault((sid.start_sid or 0) + offset, set()).add(holder)
        self._moving = {index for index, prefixes in holders.items() if len(prefixes) > 1}

    def must_wait(self, found: Config, wanted: Config) -> bool:
        """Whether the router takes an index that another prefix gives up."""
        return bool(self._only_in(wanted, found))

    def withdrawn(self, found: Config, wanted: Config) -> Config | None:
        """What the router runs while it waits. None if it has nothing to give up first.

        Its edit is taken whole or not at all, so two routers that swap would wait for each other for ever.
        """
        given_up = self._only_in(found, wanted)
        if not given_up or not self.must_wait(found, wanted):
            return None
        return found.with_prefix_sids(sid for sid in found.prefix_sids if sid not in given_up)

    def _only_in(self, config: Config, other: Config) -> set[PrefixSid]:
        held = {(sid.key, sid.start_sid) for sid in other.prefix_sids}
        moving = (sid for sid in config.prefix_sids if sid.start_sid in self._moving)
        return {sid for sid in moving if (sid.key, sid.start_sid) not in held}
