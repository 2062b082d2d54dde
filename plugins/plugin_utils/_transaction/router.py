"""One router: a session and a dialect, joined."""

from __future__ import annotations

import functools
import threading
import time
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from .._drivers.errors import RefusedError
from .._drivers.netconf.datastore import Datastore
from .._drivers.netconf.discovery import discover, with_deviations
from .._drivers.netconf.session import Session
from .._drivers.ssh.endpoint import Endpoint
from .._drivers.trace import Trace
from .._model.changes import Change, compare
from .._model.config import Config
from .._model.errors import DocumentError
from .._model.findings import WARNING, Finding, some
from .._model.operational import Device, Focus, LabelBlock, State
from .._model.server import Request
from .._platforms import registry
from .._platforms.dialect import Dialect, Snapshot
from .._platforms.unread import not_understood
from .._tree.xml_reader import reply_data

_TABLES = ("label_blocks", "sid_db")
_BLANK_PAUSE = 0.25
_SHORT_REPLY_BYTES = 1024
_RENDERING = threading.Lock()
# Hundreds of threads that parse at once would starve the one that serves SSH.
_PARSING = threading.Lock()
_NOT_IMPLEMENTED = ("operation-not-supported", "unknown-element", "unknown-namespace")


class _Read(NamedTuple):
    replies: list[bytes]
    snapshot: Snapshot


class Router:
    device: Device
    dialect: Dialect[Any]
    datastore: Datastore
    # The running configuration when it was last read for planning.
    snapshot: Snapshot
    # What that was read from.
    replies: list[bytes]

    def __init__(
        self,
        name: str,
        endpoint: Endpoint,
        dialect_name: str = registry.AUTO,
        *,
        busy_timeout: float = 30,
        trace_dir: str | None = None,
    ) -> None:
        self.name = name
        self.endpoint = endpoint
        self.label_blocks: tuple[LabelBlock, ...] | None = None
        self.former_session_ids: list[str] = []
        self._dialect_name = dialect_name
        self._session: Session | None = None
        self._last_reads: dict[str, _Read] = {}
        # When we connected, running showed a confirmed commit that nobody had confirmed.
        self.has_pending_commit = False
        self._running = Snapshot()
        self._had_rows: set[str] = set()
        self.has_shown_state = False
        self._greeting_warnings: list[Finding] = []
        secrets = (endpoint.password, endpoint.key_passphrase)
        trace = Trace(trace_dir, name, secrets) if trace_dir else None
        self._new_session = functools.partial(Session, endpoint, trace, busy_timeout)

    @property
    def session(self) -> Session:
        return self.datastore.session

    @property
    def dialect_name(self) -> str | None:
        """The dialect that the router speaks or, without a session, the one that the inventory names."""
        if hasattr(self, "dialect"):
            return self.dialect.name
        return None if self._dialect_name == registry.AUTO else self._dialect_name

    @property
    def warnings(self) -> list[Finding]:
        """Of how it was reached, of what it would not tell, and of what we did not understand."""
        return [*self._greeting_warnings, *not_understood(self.name, self._running.strange_nodes, self.name)]

    def connect(self) -> None:
        session = self._session = self._new_session()
        first_choice = registry.candidates(self._dialect_name)[0]
        expected = [*first_choice.modules, *first_choice.side_modules]
        device = discover(session, registry.wanted_modules(self._dialect_name), expected)
        dialect = registry.for_device(self._dialect_name, device)
        self._greeting_warnings = list(self._warnings(session, device, dialect))
        self.device = (
            with_deviations(session, device, list(dialect.modules)) if dialect.reads_deviations else device
        )
        self.dialect = dialect(self.device)
        self.datastore = Datastore(session, self.device)
        # Asked before any read, as the timer may end in between.
        self.has_pending_commit = self.datastore.has_pending_commit()
        # Otherwise every thread of a fleet would compile the same template at once.
        with _RENDERING:
            self._running_requests = self.dialect.config_requests("running")

    def reconnect(self) -> None:
        lost = self.session
        lost.drop()
        # The caller tries again by itself.
        self._session = self._new_session(is_patient=False)
        self.former_session_ids.append(lost.id)
        self.datastore = Datastore(self._session, self.device)

    def close(self) -> None:
        if self._session is not None:
            self._session.close()

    def read(self, datastore: str = "running") -> Snapshot:
        """The same replies as last time give the very same snapshot."""
        last = self._last_reads.get(datastore)
        try:
            replies = self._config_replies(datastore)
            if last is None or last.replies != replies:
                last = self._last_reads[datastore] = _Read(replies, self.dialect.read_replies(replies))
        except DocumentError as error:
            raise DocumentError(f"the {datastore} configuration cannot be read: {error}") from None
        if datastore == "running":
            self._running = last.snapshot
        return last.snapshot

    def refresh(self) -> None:
        self.snapshot = self.read()
        self.replies = self._last_reads["running"].replies

    def difference(self, found: Config, wanted: Config) -> Change:
        return compare(found, wanted, self.dialect.defaults)

    @property
    def announces_state(self) -> bool:
        return bool(self.dialect.state_requests(_TABLES, self._running))

    def can_focus(self, focus: Focus) -> bool:
        return bool(self.dialect.focused_requests(focus, self._running))

    def read_label_blocks(self) -> tuple[LabelBlock, ...] | None:
        return self._read_tables(_TABLES[:1]).label_blocks

    def read_state(self, config: Config, focus: Focus | None = None) -> State:
        """NETCONF shows an empty table and a missing one alike, so `config` tells whether one should have
        rows.
        """
        state = self._read_tables(_TABLES, focus)
        if not self.has_shown_state and (config.srgb or config.srlb):
            return State(doubt=state.doubt)
        # A table that had rows, and is now left out without a word, has lost them.
        lost: dict[str, Any] = {table: () for table in self._had_rows if getattr(state, table) is None}
        self._had_rows.update(table for table in _TABLES if getattr(state, table))
        return state if state.doubt else state._replace(**lost)

    def read_msd(self) -> dict[str, Any] | None:
        request = self.dialect.msd_request()
        reply = request and self._ask(request, [])
        return self.dialect.read_msd(reply_data(reply)) if reply else None

    def blockers(self, target: Config) -> list[tuple[str, str]]:
        """Each block of the target that labels in use would keep from taking effect, and the remedy."""
        request, refusals = self.dialect.labels_request(self.snapshot, target), list[str]()
        try:
            if reply := request and self._ask(request, refusals):
                return list(self.dialect.read_blockers(reply, self.snapshot, target))
        except DocumentError as error:
            refusals.append(str(error))
        hint = "check on the router that the new block's labels are free."
        return [(f"its labels in use cannot be read: {refusal}", hint) for refusal in refusals]

    def _config_replies(self, datastore: str) -> list[bytes]:
        requests = (
            self._running_requests if datastore == "running" else self.dialect.config_requests(datastore)
        )
        patience = self.device.server.blank_seconds
        deadline = time.monotonic() + patience
        while True:
            replies = list(map(self.session.ask, requests))
            if not patience or not _is_blank(replies[0]):
                return replies
            if time.monotonic() < deadline:
                time.sleep(_BLANK_PAUSE)
            elif all(_is_blank(last.replies[0]) for last in self._last_reads.values()):
                return replies
            else:
                raise DocumentError(f"the replies have been empty for {patience:g} s")

    def _read_tables(self, tables: Collection[str], focus: Focus | None = None) -> State:
        refusals: list[str] = []
        requests = self.dialect.state_requests(tables, self._running)
        if focus:
            narrower = self.dialect.focused_requests(focus, self._running)
            requests = {name: narrower.get(name, request) for name, request in requests.items()}
        replies = {
            name: reply for name, request in requests.items() if (reply := self._ask(request, refusals))
        }
        try:
            with _PARSING:
                state = self.dialect.read_state(replies, self._running)
        except DocumentError as error:
            if not self.dialect.has_tentative_state:
                raise
            state = State(doubt=f"its state has a shape that we do not know ({error})")
        if refusals and any(getattr(state, table) is None for table in tables):
            state = state._replace(doubt=state.doubt or refusals[0])
        self.label_blocks = state.label_blocks
        self.has_shown_state |= state.is_served or bool(state.label_blocks or state.sid_db)
        return state

    def _ask(self, request: Request, refusals: list[str]) -> bytes | None:
        is_tentative = self.dialect.has_tentative_state
        try:
            # Vendors serve their own state models through get, whatever else they announce.
            return self.session.ask(request, nmda=self.device.is_nmda and not is_tentative)
        except RefusedError as error:
            if is_tentative:
                refusals.append(str(error))
            elif not error.has_tag(*_NOT_IMPLEMENTED):
                raise
        return None

    def _warnings(self, session: Session, device: Device, dialect: type[Dialect[Any]]) -> Iterator[Finding]:
        if session.ssh_warning:
            message = (
                f"{self.name}: connected with an algorithm that ssh would not use, as {session.ssh_warning}."
            )
            hint = "upgrade the router's SSH, or name that algorithm in ssh_config to accept it."
            yield Finding("weak-ssh", WARNING, message, hint, (self.name,))
        if session.ssh_leniency:
            message = f"{self.name}: {session.ssh_leniency}, and StrictHostKeyChecking=no has let it pass."
            hint = "set ansible_host_key_checking: true to refuse such a key, or false to accept it."
            yield Finding("weak-ssh", WARNING, message, hint, (self.name,))
        if device.library_refusal and (
            unknown := [name for name in dialect.modules if name not in device.modules]
        ):
            message = f"{self.name}: its YANG library cannot be read, so it is taken to lack {some(unknown)}."
            yield Finding(
                "library-refused", WARNING, message, "give our user full read access.", (self.name,)
            )


def _is_blank(reply: bytes) -> bool:
    return len(reply) < _SHORT_REPLY_BYTES and not any(reply_data(reply).children())
