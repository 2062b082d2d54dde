"""Collects all that a platform cannot express, each thing with its place."""

from __future__ import annotations

from collections.abc import Iterator

from ..._model.config import Block, Config, Igp, PrefixSid
from ..._model.errors import IntentError
from ..._model.labels import HIGHEST_LABEL
from ..._model.scalars import ALGORITHM_NUMBERS
from ..._model.shapes import PREFIX_SID
from .single_policy import POLICY


def place_of(sid: PrefixSid, section: str | None = None) -> str:
    return f"{section or sid.section}[{PREFIX_SID.label(sid)}]"


class Refusals:
    def __init__(self, platform: str) -> None:
        self.platform = platform
        self._problems: list[str] = []

    def __len__(self) -> int:
        return len(self._problems)

    def add(self, place: str, reason: str) -> None:
        self._problems.append(f"{place}: {reason}")

    def lacks(self, place: str, what: str) -> None:
        self.add(place, f"{self.platform} has no {what}")

    def finish(self) -> None:
        if self._problems:
            raise IntentError(dict.fromkeys(self._problems))

    def check_range(self, place: str, leaf: str, value: int | None, lowest: int, highest: int) -> None:
        if value is not None and not lowest <= value <= highest:
            self.add(place, f"{leaf} {value} is outside {lowest}-{highest}, the range of {self.platform}")

    def check_blocks(
        self, section: str, blocks: tuple[Block, ...] | None, lowest: int, most: int = 1
    ) -> None:
        for position, block in enumerate(blocks or ()):
            place = f"{section}[{block}]"
            self.check_range(place, "lower_bound", block.lower_bound, lowest, HIGHEST_LABEL)
            self.check_range(place, "upper_bound", block.upper_bound, lowest, HIGHEST_LABEL)
            if position >= most:
                held = "one block" if most == 1 else f"{most} blocks"
                self.add(place, f"{self.platform} holds {held} here; state replaced exchanges a block")

    def check_algorithm(self, place: str, sid: PrefixSid) -> None:
        if sid.algorithm not in ALGORITHM_NUMBERS and not sid.is_flex_algo:
            self.add(place, f"only {' and '.join(ALGORITHM_NUMBERS)} SIDs are written to {self.platform}")

    def check_no_range(self, place: str, sid: PrefixSid) -> None:
        if sid.count != 1:
            self.lacks(place, "range for a connected SID; give each prefix an entry")

    def check_absent(self, place: str, record: object, *names: str) -> None:
        for name in names:
            if (
                not any(getattr(record, name) is nothing for nothing in (None, False))
                and getattr(record, name) != ()
            ):
                self.lacks(place, name)

    def check_plain_igp(self, place: str, igp: Igp, lowest_label: int) -> None:
        """For a platform that always takes others' mappings, and whose OSPFv3 we do not manage."""
        if igp.version == 3:
            self.add(place, f"OSPFv3 is not managed on {self.platform}")
        if igp.receive_bindings is False:
            self.lacks(place, "receive_bindings: false")
        self.check_blocks(f"{place}.srgb", igp.srgb, lowest_label)

    def check_no_local_sids(self, target: Config) -> None:
        for sid in target.local_prefix_sids or ():
            self.lacks(place_of(sid, "local_prefix_sids"), "local prefix SIDs")

    def mappings(self, target: Config) -> Iterator[tuple[str, PrefixSid]]:
        """Each mapping with its place. A second policy is refused on the way."""
        for policy in target.mapping_policies or ():
            place = f"mapping_policies[{policy.name}]"
            if policy.name != POLICY:
                self.lacks(place, "second mapping policy; put all entries in one")
            for entry in policy.entries or ():
                yield place_of(entry, f"{place}.entries"), entry
