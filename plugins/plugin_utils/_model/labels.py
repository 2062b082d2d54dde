"""Label arithmetic (RFC 8660 2.4). Blocks are taken in their order, which is not always ascending."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .config import Block

LOWEST_LABEL = 16
HIGHEST_LABEL = 1048575


class Run(NamedTuple):
    """A stretch over which indexes and labels rise together."""

    first_index: int
    first_label: int
    size: int


def capacity(blocks: Sequence[Block]) -> int:
    return sum(block.size for block in blocks)


def runs_of_indexes(blocks: Sequence[Block], first: int, count: int) -> Iterator[Run]:
    """The parts of an index range that the blocks hold."""
    base = 0
    for block in blocks:
        low, end = max(first, base), min(first + count, base + block.size)
        if low < end:
            yield Run(low, block.lower_bound + low - base, end - low)
        base += block.size


def runs_of_labels(blocks: Sequence[Block], first: int, count: int) -> Iterator[Run]:
    """The parts of a label range that the blocks hold."""
    base = 0
    for block in blocks:
        low, end = max(first, block.lower_bound), min(first + count, block.upper_bound + 1)
        if low < end:
            yield Run(base + low - block.lower_bound, low, end - low)
        base += block.size


def index_to_label(blocks: Sequence[Block], index: int) -> int | None:
    return next((run.first_label for run in runs_of_indexes(blocks, index, 1)), None)


def label_to_index(blocks: Sequence[Block], label: int) -> int | None:
    return next((run.first_index for run in runs_of_labels(blocks, label, 1)), None)


def shown(blocks: Sequence[Block]) -> str:
    return ", ".join(map(str, blocks)) or "none"
