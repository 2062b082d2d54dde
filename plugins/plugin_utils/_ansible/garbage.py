"""Python's collector walks all that is alive, again and again while a large domain is being loaded."""

from __future__ import annotations

import contextlib
import gc
from collections.abc import Iterator

_ALLOCATIONS = 50_000


@contextlib.contextmanager
def rare_collections() -> Iterator[None]:
    usual = gc.get_threshold()
    gc.set_threshold(_ALLOCATIONS)
    try:
        yield
    finally:
        # What was loaded stays, and a fork need not copy it.
        gc.freeze()
        gc.set_threshold(*usual)
