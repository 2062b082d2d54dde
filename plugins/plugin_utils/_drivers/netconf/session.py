"""One NETCONF session: operations in, parsed replies or our own errors out."""

from __future__ import annotations

import contextlib
import math
import time
from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape, quoteattr

from ..._model.errors import DocumentError
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.xml_reader import parse_xml
from ..errors import BusyError, RefusedError, SessionLostError, UnreachableError
from ..quiet import silence_libraries
from ..ssh.channel import SshChannel
from ..ssh.endpoint import Endpoint
from ..trace import Trace
from . import replies
from .framing import BASE
from .servers import server_of
from .transport import Transport

with contextlib.suppress(ImportError):  # The action reports a missing library.
    from ncclient import NCClientError

NMDA = "urn:ietf:params:xml:ns:yang:ietf-netconf-nmda"
NOTIFICATIONS = "urn:ietf:params:xml:ns:netconf:notification:1.0"
MONITORING = "urn:ietf:params:xml:ns:yang:ietf-netconf-monitoring"
_KEEP_ALIVE_SECONDS = 15
_SHORTEST_PAUSE = 0.1
_LONGEST_PAUSE = 1.0
_CLOSE_TIMEOUT = 2.0
# A job never waits for one lock while it holds another, and a second subscription is `in-use` for good.
_NOT_WAITED_FOR = ("lock", "create-subscription")
# An empty filter selects nothing (RFC 6241 6.4.2).
_NUDGE = '<get-config><source><running/></source><filter type="subtree"/></get-config>'


class Session:
    def __init__(
        self,
        endpoint: Endpoint,
        trace: Trace | None = None,
        busy_timeout: float = 0,
        *,
        is_reconnect: bool = False,
    ) -> None:
        """`busy_timeout` is how long a request is repeated while a datastore is in use."""
        silence_libraries()

        self._trace = trace
        try:
            # A caller that has lost a session does the retrying by itself.
            self._channel = SshChannel(endpoint, is_patient=not is_reconnect)
        except UnreachableError as error:
            self._note(f"no session: {error}")
            raise
        self._note(f"connected to {self._channel.address}")
        self.ssh_warning, self.ssh_leniency = self._channel.warning, self._channel.leniency
        self._timeout = endpoint.command_timeout
        self._busy_timeout = busy_timeout
        self._transport = Transport(self._channel, trace)
        self.is_open = True
        started = time.monotonic()
        try:
            with self._dropping_on_failure("hello", endpoint.connect_timeout):
                self.id, self.capabilities = self._transport.exchange_hellos(endpoint.connect_timeout)
        except SessionLostError as error:
            said = f"; it said: {text}" if (text := self._transport.unframed_text) else ""
            raise UnreachableError(f"{self._channel.address}: {error}{said}") from None
        except BaseException:
            # Such as a task's timeout. The caller has no session yet that it could close.
            self.drop()
            raise
        self.server = server_of(self.capabilities)
        # How long the first request may go unanswered before a second is sent to wake the server.
        self._nudge_after = math.inf
        if self.server.sits_on_first_rpc:
            self._nudge_after = _SHORTEST_PAUSE + 2 * (time.monotonic() - started)

    @property
    def has_replaced_text(self) -> bool:
        """Whether a U+FFFD in the router's replies may stand for other bytes."""
        return self._transport.has_replaced_text

    def execute(self, name: str, arguments: str = "", namespace: str = BASE) -> list[str]:
        """Run an operation that answers <ok/>. Returns the warnings that came with it."""
        request = Request(arguments, name, namespace)
        reply = self.call(request)
        self._result_in(reply, request, "ok")
        return replies.warnings(reply, self.server)

    def result_of(self, request: Request, element: str) -> str:
        """The text of the element with which an operation answers; empty for a plain <ok/>."""
        return self._result_in(self.call(request), request, element)

    def _result_in(self, reply: bytes, request: Request, element: str) -> str:
        with self._dropping_on_failure(request.operation, 0):
            result = replies.answer(reply, element, self.server)
        if result is None:
            self.drop()
            raise SessionLostError(f"the reply to {request.operation} is neither ok nor an error")
        return result

    def ask(self, request: Request, *, nmda: bool = False) -> bytes:
        """Send a platform's request, or its fallback. The reply is empty if an optional one is refused."""
        try:
            return self.get(request.content, nmda=nmda) if request.operation == "get" else self.call(request)
        except RefusedError as error:
            if request.otherwise and not isinstance(error, BusyError):
                return self.ask(request.otherwise)
            if error.has_tag(*request.optional_on):
                return b""
            raise

    def get(self, subtree: str, *, nmda: bool = False) -> bytes:
        if not nmda:
            return self.call(Request(f'<filter type="subtree">{subtree}</filter>'))
        datastore = (
            '<datastore xmlns:ds="urn:ietf:params:xml:ns:yang:ietf-datastores">ds:operational</datastore>'
        )
        return self.call(Request(f"{datastore}<subtree-filter>{subtree}</subtree-filter>", "get-data", NMDA))

    def call(self, request: Request) -> bytes:
        """The reply without its message-id. An rpc-error raises, unless it is a warning (RFC 6241 4.3)."""
        name = request.operation
        started, pause = time.monotonic(), _SHORTEST_PAUSE
        while True:
            try:
                return self._call_once(request)
            except RefusedError as error:
                is_busy = any(self.server.is_busy(detail.tag, detail.message) for detail in error.details)
                if name in _NOT_WAITED_FOR or not is_busy:
                    raise
                timeout = self._busy_timeout * self.server.timeout_factor(str(error))
                deadline = started + timeout
                if time.monotonic() >= deadline:
                    raise BusyError(f"{name} for {timeout:g} s", error.details) from None
            time.sleep(max(0, min(pause, deadline - time.monotonic())))
            pause = min(2 * pause, _LONGEST_PAUSE)

    def _call_once(self, request: Request) -> bytes:
        name = request.operation
        attributes = "".join(f" {key}={quoteattr(value)}" for key, value in request.attributes)
        with self._dropping_on_failure(name, self._timeout):
            operation = f'<{name} xmlns="{request.namespace}"{attributes}>{request.content}</{name}>'
            exchange = self._exchange(operation, self._timeout)
            reply: bytes = exchange.reply.xml.replace(exchange.id, "", 1).encode()
            failures = replies.failures(reply, self.server)
        if failures:
            raise RefusedError(name, failures, is_read=name.startswith("get"))
        return reply

    def subscribe(self, stream: str, subtree: str, start_time: str | None) -> None:
        selection = f'<stream>{escape(stream)}</stream><filter type="subtree">{subtree}</filter>'
        replay = f"<startTime>{escape(start_time)}</startTime>" if start_time else ""
        self._channel.keep_alive(_KEEP_ALIVE_SECONDS)
        self.execute("create-subscription", selection + replay, NOTIFICATIONS)

    def next_notification(self, timeout: float) -> Node | None:
        with self._dropping_on_failure("the subscription", timeout), contextlib.suppress(TimeoutError):
            self._transport.wait(lambda: not self._transport.notifications.empty(), timeout)
        if self._transport.notifications.empty():
            return None
        xml = self._transport.notifications.get().notification_xml
        return parse_xml(xml.encode(), "a notification").first(NOTIFICATIONS, "notification")

    def close(self) -> None:
        """Send close-session. Its reply is awaited only because a router logs an error otherwise."""
        with (
            contextlib.suppress(SessionLostError),
            self._dropping_on_failure("close-session", _CLOSE_TIMEOUT),
        ):
            self._exchange("<close-session/>", min(self._timeout, _CLOSE_TIMEOUT))
            self.is_open = False
            self._channel.close(politely=True)

    def drop(self) -> None:
        """End the session without telling the router."""
        if self.is_open:
            self.is_open = False
            self._channel.close()

    def _note(self, what: str) -> None:
        if self._trace:
            self._trace.note(what)

    def _exchange(self, operation: str, timeout: float) -> Any:
        deadline = time.monotonic() + timeout
        request = self._transport.request(operation)
        # No pause after the hello is long enough on a busy router, so a late first reply gets a nudge.
        nudge_after, self._nudge_after = self._nudge_after, math.inf
        while not request.event.is_set() and time.monotonic() + nudge_after < deadline:
            try:
                self._transport.wait(request.event.is_set, nudge_after)
            except TimeoutError:
                self._transport.request(_NUDGE)
                nudge_after *= 4
        self._transport.wait(request.event.is_set, deadline - time.monotonic())
        return request

    @contextlib.contextmanager
    def _dropping_on_failure(self, name: str, timeout: float) -> Iterator[None]:
        """After any of these failures the stream is out of step, so the session is ended."""
        if not self.is_open:
            raise SessionLostError(f"the session was lost before {name}")
        try:
            yield
        except TimeoutError:
            reason = f"no answer to {name} within {timeout:g} s"
        except (EOFError, OSError):
            reason = f"the connection was lost during {name}"
        except (DocumentError, NCClientError, SyntaxError) as error:
            # lxml's errors are SyntaxErrors.
            reason = f"{name} failed: {error}"
        else:
            return
        self._note(reason)
        self.drop()
        raise SessionLostError(reason)
