"""The event source's arguments. ansible-rulebook checks none of them, and has no inventory to draw on."""

from __future__ import annotations

import functools
import threading
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from .._drivers.ssh.endpoint import Endpoint
from .._model import scalars
from .._model.errors import SrMplsError, quote
from .._transaction.router import Router
from .routers import new_router
from .watch import EVENT_TYPES, follow, start_time


def _as_list(value: object) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [value]


class _Option(NamedTuple):
    endpoint_field: str
    parse: Callable[[object], Any]


_CONNECTION = {
    "port": _Option("port", scalars.whole_number(65535, lowest=1)),
    "user": _Option("user", scalars.name),
    "password": _Option("password", str),
    "private_key_file": _Option("key_files", lambda path: (scalars.name(path),)),
    "known_hosts": _Option("known_hosts", lambda path: (scalars.name(path),)),
    "host_key_checking": _Option("check_host_key", scalars.boolean),
    "ssh_config": _Option("ssh_config", scalars.name),
    "proxy_command": _Option("proxy_command", str),
}
_SUBSCRIPTION = ("routers", "types", "since", "stream", "reconnect_delay", "trace_dir")
_event_type = scalars.choice(*EVENT_TYPES, aliases={name.replace("_", "-"): name for name in EVENT_TYPES})


def followers(
    arguments: Mapping[str, Any], deliver: Callable[[dict[str, Any]], None], stop: threading.Event
) -> list[Callable[[], None]]:
    """For each router, a function that follows it until `stop`."""
    _refuse_unknown(arguments, _SUBSCRIPTION, "")
    if not arguments.get("routers"):
        raise SrMplsError("routers: name at least one router")
    shared = {name: value for name, value in arguments.items() if name in _CONNECTION}
    options = {
        "stream": _parsed(scalars.name, arguments.get("stream", "NETCONF"), "stream"),
        "since": start_time(arguments["since"]) if arguments.get("since") else None,
        "types": [
            _parsed(_event_type, kind, "types") for kind in _as_list(arguments.get("types", EVENT_TYPES))
        ],
        "reconnect_delay": _parsed(
            scalars.whole_number(3600, lowest=1), arguments.get("reconnect_delay", 5), "reconnect_delay"
        ),
    }
    trace_dir = (
        _parsed(scalars.name, arguments["trace_dir"], "trace_dir") if arguments.get("trace_dir") else None
    )
    routers = (
        _router(shared, entry, f"routers[{n}].", trace_dir)
        for n, entry in enumerate(_as_list(arguments["routers"]))
    )
    return [functools.partial(follow, router, deliver, stop, **options) for router in routers]


def _router(shared: Mapping[str, Any], entry: object, path: str, trace_dir: str | None) -> Router:
    own = entry if isinstance(entry, Mapping) else {"host": entry}
    _refuse_unknown(own, ("host", "name"), path)
    host = _parsed(scalars.name, own.get("host", ""), f"{path}host")
    given = {**shared, **own}
    fields = {}
    for name, option in _CONNECTION.items():
        if given.get(name) not in (None, ""):
            option_path = f"{path}{name}" if name in own else name
            fields[option.endpoint_field] = _parsed(option.parse, given[name], option_path)
    return new_router(
        _parsed(scalars.name, own.get("name", host), f"{path}name"),
        Endpoint(host, **fields),
        trace_dir=trace_dir,
    )


def _parsed(parse: Callable[[object], Any], value: object, path: str) -> Any:
    try:
        return parse(value)
    except ValueError as error:
        raise SrMplsError(f"{path}: {error}") from None


def _refuse_unknown(given: Mapping[str, Any], known: tuple[str, ...], path: str) -> None:
    allowed = (*known, *_CONNECTION)
    for name in given:
        if name not in allowed:
            raise SrMplsError(f"{path}{quote(name)} is not one of {', '.join(allowed)}")
