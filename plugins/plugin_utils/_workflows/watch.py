"""RFC 9020's notifications, over an RFC 5277 subscription."""

from __future__ import annotations

import contextlib
import logging
import re
import threading
import time
from collections.abc import Callable, Collection
from datetime import datetime, timezone
from typing import Any

from .._drivers.errors import SessionLostError
from .._drivers.netconf.driver import NetconfDriver
from .._drivers.netconf.session import NOTIFICATIONS
from .._model.errors import SrMplsError, UnsupportedError, quote
from .._transaction.router import Router

EVENT_TYPES = ("srgb_collision", "sid_collision", "index_out_of_range")
_STOP_CHECK_SECONDS = 0.5
# A server may take the epoch itself for no time at all.
_BEGINNING = "1970-01-01T00:00:01Z"
_TIME = re.compile(
    r"(?P<date>\d{4}-\d\d-\d\d)[Tt ](?P<time>\d\d:\d\d:\d\d(?:\.\d+)?)(?P<zone>[Zz]|[+-]\d\d:\d\d)", re.ASCII
)


def start_time(since: object) -> str:
    """`since` as RFC 3339 text. YAML gives an unquoted time with a space in place of the T."""
    parts = _TIME.fullmatch(str(since or _BEGINNING).strip())
    if parts is None:
        raise SrMplsError(f"since: {quote(since)} is not a time with a zone, like 2026-01-31T08:00:00Z")
    if parts["date"] <= "1970-01-01":
        return _BEGINNING
    return f"{parts['date']}T{parts['time']}{parts['zone'].upper()}"


class Subscription:
    """Replays from `since` where the router keeps a log; `replayed` tells whether it does."""

    def __init__(self, router: Router, stream: str, since: str | None, types: Collection[str]) -> None:
        if not isinstance(router.driver, NetconfDriver):
            raise UnsupportedError("notifications need NETCONF")
        self._router = router
        self._driver = router.driver
        self._types = types
        router.connect()
        subtree = router.dialect.state.event_filter()
        if subtree is None:
            raise UnsupportedError(f"the {router.dialect.name} schemas have no SR notifications")
        self.replayed = self._driver.subscribe(stream, subtree, since)

    def poll(self, timeout: float) -> list[dict[str, Any]]:
        """The events of the next notification; none when it is not ours, or when the time is up."""
        notification = self._driver.next_notification(timeout)
        if notification is None:
            return []
        heading = {"router": self._router.name, "time": notification.leaf(NOTIFICATIONS, "eventTime")}
        events = self._router.dialect.state.read_events(notification)
        return [{**heading, **event} for event in events if event["type"] in self._types]


def collect(
    router: Router,
    *,
    stream: str,
    since: str | None,
    types: Collection[str],
    timeout: float,
    count: int | None,
) -> tuple[list[dict[str, Any]], bool, SessionLostError | None]:
    """The events, whether the log was replayed, and what cut the session short, if anything did."""
    events: list[dict[str, Any]] = []
    with contextlib.closing(router):
        subscription = Subscription(router, stream, since, types)
        deadline = time.monotonic() + timeout
        try:
            while (count is None or len(events) < count) and time.monotonic() < deadline:
                events += subscription.poll(deadline - time.monotonic())
        except SessionLostError as error:
            return events, subscription.replayed, error
    return events, subscription.replayed, None


def follow(
    router: Router,
    deliver: Callable[[dict[str, Any]], None],
    stop: threading.Event,
    *,
    stream: str,
    since: str | None,
    types: Collection[str],
    reconnect_delay: float,
) -> None:
    """Deliver events until `stop`. After a lost session, replay fills the gap and repeats nothing."""
    log = logging.getLogger(__name__)
    # The delivered events that share the newest time.
    latest: list[dict[str, Any]] = []
    resume = since or datetime.now(timezone.utc).isoformat(timespec="seconds")
    while not stop.is_set():
        try:
            with contextlib.closing(router):
                subscription = Subscription(router, stream, since, types)
                log.info("%s: subscribed", router.name)
                since = resume
                # Replay starts at the last event's own time, so the events of that moment come again.
                repeats = list(latest) if subscription.replayed else []
                while not stop.is_set():
                    for event in subscription.poll(_STOP_CHECK_SECONDS):
                        if event in repeats:
                            repeats.remove(event)
                            continue
                        latest = [*(old for old in latest if old["time"] == event["time"]), event]
                        since = resume = event["time"] or resume
                        deliver(event)
        except SrMplsError as error:
            log.warning("%s: %s; trying again in %g s", router.name, error, reconnect_delay)
            stop.wait(reconnect_delay)
