"""The requests that read a configuration."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from .._model.server import Request


class Outline(NamedTuple):
    """A small first read of a datastore, which tells what to ask for."""

    request: Callable[[str], Request]
    # The requests for the datastore, given the reply.
    requests_after: Callable[[str, bytes], Sequence[Request]]


def get_config(datastore: str, subtree: str) -> Request:
    return Request(f'<source><{datastore}/></source><filter type="subtree">{subtree}</filter>', "get-config")
