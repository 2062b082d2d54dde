"""The request that reads a configuration."""

from __future__ import annotations

from .._model.server import Request


def get_config(datastore: str, subtree: str) -> Request:
    return Request(f'<source><{datastore}/></source><filter type="subtree">{subtree}</filter>', "get-config")
