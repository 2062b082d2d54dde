"""An RFC 5277 subscription to a router's simulated notifications."""

from __future__ import annotations

import asyncio
import re
from collections.abc import Callable
from datetime import datetime, timezone

from ..control_plane.events import Event, EventStream
from ..xmltools import SR_MPLS, Element, names, text_of
from .messages import OK, Request, rpc_error

NOTIFICATION = "urn:ietf:params:xml:ns:netconf:notification:1.0"
STREAM_EVENTS = "urn:ietf:params:xml:ns:netmod:notification"


def _now() -> datetime:
    return datetime.now(timezone.utc)


def _time(request: Request, name: str) -> datetime | None:
    text = text_of(request.operation, f"{{*}}{name}")
    if not text:
        return None
    # Python 3.10 takes neither "Z" nor a fraction of just any length.
    text = re.sub(r"\.(\d+)", lambda fraction: f".{fraction[1]:0<6.6}", text.replace("Z", "+00:00"))
    time = datetime.fromisoformat(text)
    if time.tzinfo is None:
        raise ValueError(f"{name} has no time zone")
    return time


class Subscription:
    def __init__(self, stream: EventStream, send: Callable[[bytes], None], is_strict: bool) -> None:
        self._is_strict = is_strict
        self._stream = stream
        self._send = send
        self._filter: Element | None = None
        self._timer: asyncio.Handle | None = None

    def create(self, request: Request) -> bytes:
        """Return the reply. Delivery starts on the loop's next turn, after the caller has sent it."""
        if self._timer or self._deliver in self._stream.subscribers:
            return request.reply(rpc_error("operation-failed", "this session already has a subscription"))
        if text_of(request.operation, "{*}stream", "NETCONF") != "NETCONF":
            return request.reply(rpc_error("invalid-value", "the only stream is NETCONF"))
        try:
            start, stop = _time(request, "startTime"), _time(request, "stopTime")
        except ValueError as error:
            return request.reply(rpc_error("bad-element", str(error)))
        if stop and not start:
            return request.reply(rpc_error("missing-element", "stopTime needs a startTime"))
        if start and (start > _now() or (stop and stop < start)):
            return request.reply(rpc_error("bad-element", "startTime is in the future or after stopTime"))
        if self._is_strict and start and start.timestamp() == 0:
            start = None
        self._filter = request.parameter("filter")
        self._timer = asyncio.get_running_loop().call_soon(self._begin, start, stop)
        return request.reply(OK)

    def end(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
        if self._deliver in self._stream.subscribers:
            self._stream.subscribers.remove(self._deliver)

    def _begin(self, start: datetime | None, stop: datetime | None) -> None:
        if start:
            for event in self._stream.log:
                if start <= event.time <= (stop or event.time):
                    self._deliver(event)
            self._notify(_now(), f'<replayComplete xmlns="{STREAM_EVENTS}"/>')
        self._stream.subscribers.append(self._deliver)
        if stop:
            self._timer = asyncio.get_running_loop().call_later(
                (stop - _now()).total_seconds(), self._complete
            )

    def _complete(self) -> None:
        self.end()
        self._notify(_now(), f'<notificationComplete xmlns="{STREAM_EVENTS}"/>')

    def _deliver(self, event: Event) -> None:
        tag = f"{{{SR_MPLS}}}{event.name}"
        if self._filter is None or not len(self._filter) or any(names(node, tag) for node in self._filter):
            self._notify(event.time, f'<{event.name} xmlns="{SR_MPLS}">{event.content}</{event.name}>')

    def _notify(self, time: datetime, content: str) -> None:
        stamp = f"<eventTime>{time:%Y-%m-%dT%H:%M:%S.%fZ}</eventTime>"
        self._send(f'<notification xmlns="{NOTIFICATION}">{stamp}{content}</notification>'.encode())
