"""Python's collector walks all that is alive, again and again while much is being loaded."""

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
        gc.set_threshold(*usual)


@contextlib.contextmanager
def loading_for_good() -> Iterator[None]:
    """What is alive at the end is never collected, so that a fork's collector does not touch and copy it."""
    with rare_collections():
        try:
            yield
        finally:
            gc.freeze()
