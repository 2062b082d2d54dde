"""One router: a session and a dialect, joined."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from .._dialects import registry
from .._dialects.dialect import Dialect, Snapshot
from .._model.changes import Change, compare
from .._model.config import Config
from .._model.errors import DocumentError
from .._model.findings import WARNING, Finding, some
from .._model.operational import Device, LabelBlock, State
from .._model.tree import Node
from .._netconf.datastore import Datastore
from .._netconf.discovery import discover, with_deviations
from .._netconf.endpoint import Endpoint
from .._netconf.errors import RefusedError
from .._netconf.session import Session
from .._netconf.trace import Trace

T = TypeVar("T")
_RENDERING = threading.Lock()
# Hundreds of threads that parse at once would starve the one that serves SSH.
_PARSING = threading.Lock()
_NOT_IMPLEMENTED = ("operation-not-supported", "unknown-element", "unknown-namespace")


class Router:
    device: Device
    dialect: Dialect
    datastore: Datastore
    # The running configuration when it was last read for planning.
    snapshot: Snapshot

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
        self._last_read: tuple[bytes, Snapshot] | None = None
        self.has_shown_state = False
        # Of how it was reached, and of what it would not tell.
        self.warnings: list[Finding] = []
        self._busy_timeout = busy_timeout
        secrets = (endpoint.password, endpoint.key_passphrase)
        self._trace = Trace(trace_dir, name, secrets) if trace_dir else None

    @property
    def session(self) -> Session:
        return self.datastore.session

    def connect(self) -> None:
        session = self._session = Session(self.endpoint, self._trace, self._busy_timeout)
        first_choice = registry.candidates(self._dialect_name)[0]
        device = discover(session, registry.wanted_modules(self._dialect_name), list(first_choice.modules))
        dialect = registry.for_device(self._dialect_name, device)
        self.warnings = list(self._warnings(session, device, dialect))
        self.device = (
            with_deviations(session, device, list(dialect.modules)) if dialect.reads_deviations else device
        )
        self.dialect = dialect(self.device)
        self.datastore = Datastore(session, self.device)
        # Otherwise every thread of a fleet would compile the same template at once.
        with _RENDERING:
            self._config_filter = self.dialect.config_filter()

    def reconnect(self) -> None:
        lost = self.session
        lost.drop()
        # The caller tries again by itself.
        self._session = Session(self.endpoint, self._trace, self._busy_timeout, is_patient=False)
        self.former_session_ids.append(lost.id)
        self.datastore = Datastore(self._session, self.device)

    def close(self) -> None:
        if self._session is not None:
            self._session.close()

    def read(self, datastore: str = "running") -> Snapshot:
        """The same reply as last time gives the very same snapshot."""
        reply = self.session.get_config(datastore, self._config_filter)
        if self._last_read is None or self._last_read[0] != reply:
            try:
                self._last_read = reply, self.dialect.read(Session.data(reply))
            except DocumentError as error:
                raise DocumentError(f"the {datastore} configuration cannot be read: {error}") from None
        return self._last_read[1]

    def refresh(self) -> None:
        self.snapshot = self.read()

    def difference(self, found: Config, wanted: Config) -> Change:
        return compare(found, wanted, self.dialect.defaults)

    def read_label_blocks(self) -> tuple[LabelBlock, ...] | None:
        self.label_blocks = self._read_table("label_blocks", _of_data(self.dialect.read_label_blocks))
        self.has_shown_state |= bool(self.label_blocks)
        return self.label_blocks

    def read_state(self, config: Config) -> State:
        """NETCONF shows an empty table and a missing one alike, so `config` tells whether one should have
        rows.
        """
        label_blocks = self.read_label_blocks()
        sid_db = self._read_table("sid_db", self.dialect.read_sid_db)
        self.has_shown_state |= bool(sid_db)
        if not self.has_shown_state and (config.srgb or config.srlb):
            return State()
        return State(label_blocks, sid_db)

    def read_msd(self) -> dict[str, Any] | None:
        return self._read_table("msd", _of_data(self.dialect.read_msd))

    def _read_table(self, table: str, read: Callable[[bytes], T]) -> T | None:
        subtree = self.dialect.state_filter(table)
        if subtree is None:
            return None
        try:
            reply = self.session.get(subtree, nmda=self.device.is_nmda)
        except RefusedError as error:
            if error.has_tag(*_NOT_IMPLEMENTED):
                return None
            raise
        with _PARSING:
            return read(reply)

    def _warnings(self, session: Session, device: Device, dialect: type[Dialect]) -> Iterator[Finding]:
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


def _of_data(read: Callable[[Node], T]) -> Callable[[bytes], T]:
    return lambda reply: read(Session.data(reply))
