"""One router: its driver and its dialect, and the reading of its configuration."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from .._drivers.driver import Driver
from .._model.changes import Change, compare
from .._model.config import Config
from .._model.errors import DocumentError
from .._model.findings import WARNING, Finding, some
from .._model.operational import Device
from .._model.server import Request
from .._platforms import registry
from .._platforms.dialect import Dialect
from .._platforms.snapshot import Snapshot
from .._platforms.unknown_nodes import not_understood
from .state_fetcher import StateFetcher


class _Read(NamedTuple):
    replies: list[bytes]
    snapshot: Snapshot


class Router:
    # Known after `connect`.
    device: Device
    dialect: Dialect
    state: StateFetcher
    # The running configuration at the last `refresh`, which plans start from, and the replies that held it.
    snapshot: Snapshot
    replies: list[bytes]

    def __init__(self, name: str, driver: Driver, dialect_name: str = registry.AUTO) -> None:
        self.name = name
        self.driver = driver
        # When we connected, running showed a confirmed commit that nobody had confirmed.
        self.has_pending_commit = False
        self._dialect_name = dialect_name
        self._last_reads: dict[str, _Read] = {}
        self._connect_warnings: list[Finding] = []

    @property
    def dialect_name(self) -> str | None:
        """The dialect that the router speaks or, before `connect`, the one that the inventory names."""
        if hasattr(self, "dialect"):
            return self.dialect.name
        return None if self._dialect_name == registry.AUTO else self._dialect_name

    @property
    def warnings(self) -> list[Finding]:
        """Warnings about the connection, and about what the configuration holds."""
        snapshot = self._latest_running()
        return [
            *self._connect_warnings,
            *not_understood(self.name, snapshot.unknown_nodes, self.name),
            *(warning.finding(self.name, self.name) for warning in snapshot.warnings),
        ]

    def connect(self) -> None:
        connection_warnings = self.driver.open()
        first_choice = registry.candidates(self._dialect_name)[0]
        expected = [*first_choice.modules, *first_choice.side_modules]
        device = self.driver.discover(registry.wanted_modules(self._dialect_name), expected)
        platform = registry.for_device(self._dialect_name, device)

        self._connect_warnings = []
        for warning in connection_warnings:
            self._warn(warning.code, warning.message, warning.hint)
        missing = [module for module in platform.modules if module not in device.modules]
        if device.library_refusal and missing:
            message = f"its YANG library cannot be read, so it is taken to lack {some(missing)}."
            self._warn("library-refused", message, "give our user full read access.")

        if platform.reads_deviations:
            device = replace(device, deviations=self.driver.fetch_deviations(list(platform.modules)))
        self.device = device
        self.dialect = Dialect(platform, device)
        self.state = StateFetcher(self.driver, self.dialect, self._latest_running)
        # Asked before any read, as the timer may end in between.
        self.has_pending_commit = self.driver.has_pending_commit()
        self._running_requests = self.dialect.config_requests("running")

    def close(self) -> None:
        self.driver.close()

    def read(self, datastore: str = "running") -> Snapshot:
        """The same replies as last time give the very same snapshot."""
        last = self._last_reads.get(datastore)
        try:
            replies = self.driver.fetch_config(self._requests(datastore))
            if last is None or last.replies != replies:
                last = self._last_reads[datastore] = _Read(replies, self.dialect.read_replies(replies))
        except DocumentError as error:
            raise DocumentError(f"the {datastore} configuration cannot be read: {error}") from None
        return last.snapshot

    def refresh(self) -> None:
        self.snapshot = self.read()
        self.replies = self._last_reads["running"].replies

    def difference(self, found: Config, wanted: Config) -> Change:
        return compare(found, wanted, self.dialect.defaults)

    def _requests(self, datastore: str) -> Sequence[Request]:
        if outline := self.dialect.outline:
            replies = self.driver.fetch_config([outline.request(datastore)])
            return outline.requests_after(datastore, replies[0])
        return self._running_requests if datastore == "running" else self.dialect.config_requests(datastore)

    def _latest_running(self) -> Snapshot:
        """Unlike `snapshot`, this follows every read, such as the read-back after a commit."""
        last = self._last_reads.get("running")
        return last.snapshot if last else Snapshot()

    def _warn(self, code: str, message: str, hint: str) -> None:
        self._connect_warnings.append(Finding(code, WARNING, f"{self.name}: {message}", hint, (self.name,)))
