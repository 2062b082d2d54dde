"""Collects all that a platform cannot express, each thing with its place."""

from __future__ import annotations

from .._model.config import Block, PrefixSid
from .._model.errors import IntentError
from .._model.schema import PREFIX_SID


def place_of(sid: PrefixSid, section: str | None = None) -> str:
    return f"{section or sid.section}[{PREFIX_SID.label(sid)}]"


class Refusals:
    """As a context manager, it raises IntentError at the end if anything was refused."""

    def __init__(self, platform: str) -> None:
        self.platform = platform
        self._problems: dict[str, None] = {}
        self._places: set[str] = set()

    def __enter__(self) -> Refusals:
        return self

    def __exit__(self, kind: type[BaseException] | None, *_details: object) -> None:
        if kind is None:
            self.raise_if_any()

    def __contains__(self, place: str) -> bool:
        return place in self._places

    def add(self, place: str, reason: str) -> None:
        self._problems[f"{place}: {reason}"] = None
        self._places.add(place)

    def lacks(self, place: str, what: str) -> None:
        self.add(place, f"{self.platform} has no {what}")

    def raise_if_any(self) -> None:
        if self._problems:
            raise IntentError(self._problems)

    def check_range(self, place: str, leaf: str, value: int | None, lowest: int, highest: int) -> None:
        if value is not None and not lowest <= value <= highest:
            self.add(place, f"{leaf} {value} is outside {lowest}-{highest}, the range of {self.platform}")

    def check_block_count(self, place: str, blocks: tuple[Block, ...], most: int) -> None:
        held = "one block" if most == 1 else f"{most} blocks"
        for block in blocks[most:]:
            self.add(
                f"{place}[{block}]", f"{self.platform} holds {held} here; state replaced exchanges a block"
            )
