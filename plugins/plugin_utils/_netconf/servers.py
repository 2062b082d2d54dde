"""How each kind of NETCONF server behaves, chosen from its hello. Nothing else tests for a server."""

from __future__ import annotations

from collections.abc import Sequence

from .._model.operational import Server

# By the start of a capability that only that kind announces.
_SERVERS = {
    "http://yuma123.org/": Server(
        "netconfd",
        sits_on_first_rpc=True,
        forgets_edits_on_validate=True,
        cannot_revert_while_locked=True,
        loses_merged_defaults=True,
    ),
}


def server_of(capabilities: Sequence[str]) -> Server:
    found = (server for mark, server in _SERVERS.items() if any(uri.startswith(mark) for uri in capabilities))
    return next(found, Server())
