"""Reads one router's operational state: label blocks, the SID database, MSDs and labels in use."""

from __future__ import annotations

import threading
from collections.abc import Callable, Collection
from typing import Any, NamedTuple

from .._drivers.driver import Driver
from .._drivers.errors import RefusedError
from .._model.config import Config
from .._model.errors import DocumentError
from .._model.operational import LabelBlock, SidFilter, State
from .._model.server import Request
from .._platforms.dialect import Dialect
from .._platforms.snapshot import Snapshot
from .._tree.xml_reader import reply_data

_TABLES = ("label_blocks", "sid_db")
# Hundreds of threads that parse at once would starve the one that serves SSH.
_PARSING = threading.Lock()


class LabelsInUse(NamedTuple):
    """Why a new block may not take effect, and what to do about it."""

    message: str
    hint: str


class _Answer(NamedTuple):
    # Empty if the router does not serve what was asked for.
    reply: bytes = b""
    refusal: str | None = None


class StateFetcher:
    def __init__(self, driver: Driver, dialect: Dialect, running: Callable[[], Snapshot]) -> None:
        """`running` gives the configuration as last read, which decides what there is to ask for."""
        self._driver = driver
        self._dialect = dialect
        self._running = running
        self._tables_that_had_rows: set[str] = set()
        # From the last read.
        self.label_blocks: tuple[LabelBlock, ...] | None = None
        # Some read has proved that the router serves its state.
        self.is_served = False

    @property
    def is_announced(self) -> bool:
        """Whether the router has a model for its state. It may still serve none."""
        return bool(self._dialect.state.requests(_TABLES, self._running()))

    def can_filter(self, sid_filter: SidFilter) -> bool:
        return bool(self._dialect.state.filtered_requests(sid_filter, self._running()))

    def read(self, config: Config, sid_filter: SidFilter | None = None) -> State:
        """An empty table and a missing one look alike, so `config` tells whether there should be rows."""
        state = self._read_tables(_TABLES, sid_filter)
        if not self.is_served and (config.srgb or config.srlb):
            return State(doubt=state.doubt)
        # A table that had rows, and is now left out with no error, has lost them.
        emptied: dict[str, Any] = {
            table: () for table in self._tables_that_had_rows if getattr(state, table) is None
        }
        self._tables_that_had_rows.update(table for table in _TABLES if getattr(state, table))
        return state if state.doubt else state._replace(**emptied)

    def read_label_blocks(self) -> tuple[LabelBlock, ...] | None:
        return self._read_tables(("label_blocks",)).label_blocks

    def read_msd(self) -> dict[str, Any] | None:
        request = self._dialect.state.msd_request()
        if request is None:
            return None
        reply = self._fetch(request).reply
        return self._dialect.state.read_msd(reply_data(reply)) if reply else None

    def read_labels_in_use(self, current: Snapshot, target: Config) -> list[LabelsInUse]:
        """An entry for each block of `target` that covers labels in use."""
        request = self._dialect.state.labels_request(current.config, target)
        if request is None:
            return []
        try:
            reply, failure = self._fetch(request)
            if reply:
                found = self._dialect.state.read_labels_in_use(reply, current.config, target)
                return [LabelsInUse(message, hint) for message, hint in found]
        except DocumentError as error:
            failure = str(error)
        if failure is None:
            return []
        hint = "check on the router that the new block's labels are free."
        return [LabelsInUse(f"its labels in use cannot be read: {failure}", hint)]

    def _read_tables(self, tables: Collection[str], sid_filter: SidFilter | None = None) -> State:
        running = self._running()
        requests = self._dialect.state.requests(tables, running)
        if sid_filter:
            filtered = self._dialect.state.filtered_requests(sid_filter, running)
            requests = {name: filtered.get(name, request) for name, request in requests.items()}
        answers = {name: self._fetch(request) for name, request in requests.items()}
        replies = {name: answer.reply for name, answer in answers.items() if answer.reply}
        refusals = [answer.refusal for answer in answers.values() if answer.refusal]
        try:
            with _PARSING:
                state = self._dialect.state.read(replies, running)
        except DocumentError as error:
            if not self._dialect.state.differs_by_release:
                raise
            state = State(doubt=f"its state has a shape that we do not know ({error})")
        if refusals and any(getattr(state, table) is None for table in tables):
            state = state._replace(doubt=state.doubt or refusals[0])
        self.label_blocks = state.label_blocks
        if state.is_served or state.label_blocks or state.sid_db:
            self.is_served = True
        return state

    def _fetch(self, request: Request) -> _Answer:
        """A vendor's state model differs between releases, so there a refusal is noted and not raised."""
        is_vendor_model = self._dialect.state.differs_by_release
        try:
            return _Answer(self._driver.fetch_state(request, is_vendor_model=is_vendor_model))
        except RefusedError as error:
            if is_vendor_model:
                return _Answer(refusal=str(error))
            if error.is_not_implemented:
                return _Answer()
            raise
