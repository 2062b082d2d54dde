"""Python's collector walks all that is alive, again and again while much is being loaded."""

from __future__ import annotations

import contextlib
import gc
from collections.abc import Iterator

_ALLOCATIONS = 50_000


def collect_rarely() -> None:
    """For the rest of a worker's life. Going back would set off a collection, just before it ends."""
    gc.set_threshold(_ALLOCATIONS)


@contextlib.contextmanager
def loading_for_good() -> Iterator[None]:
    """What is alive at the end is never collected, so that a fork's collector does not touch and copy it."""
    usual = gc.get_threshold()
    collect_rarely()
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(*usual)
