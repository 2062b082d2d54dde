"""One NETCONF session: operations in, parsed replies or our own errors out."""

from __future__ import annotations

import contextlib
import functools
import time
from collections.abc import Iterator
from xml.sax.saxutils import escape

from .._model.errors import DocumentError
from .._model.tree import Node
from .._model.xml_reader import parse_xml
from .endpoint import Endpoint
from .errors import RefusedError, RpcProblem, SessionLostError, UnreachableError
from .ssh import SshChannel
from .transport import BASE, Request, Transport

with contextlib.suppress(ImportError):  # The action reports a missing library.
    from ncclient import NCClientError
    from paramiko import SSHException

NMDA = "urn:ietf:params:xml:ns:yang:ietf-netconf-nmda"
NOTIFICATIONS = "urn:ietf:params:xml:ns:netconf:notification:1.0"
MONITORING = "urn:ietf:params:xml:ns:yang:ietf-netconf-monitoring"
_KEEP_ALIVE_SECONDS = 15
_SHORT_REPLY_BYTES = 512
_SHORTEST_PATIENCE = 0.1
# An empty filter selects nothing (RFC 6241 6.4.2).
_NUDGE = '<get-config><source><running/></source><filter type="subtree"/></get-config>'


class Session:
    def __init__(self, endpoint: Endpoint) -> None:
        self._channel = SshChannel(endpoint)
        self._timeout = endpoint.command_timeout
        self._transport = Transport(self._channel)
        self.is_open = True
        started = time.monotonic()
        try:
            with self._losing("hello", endpoint.connect_timeout):
                self.id, self.capabilities = self._transport.greet(endpoint.connect_timeout)
        except SessionLostError as error:
            raise UnreachableError(f"{self._channel.address}: {error}") from None
        self._first_patience = _SHORTEST_PATIENCE + 2 * (time.monotonic() - started)

    def execute(self, name: str, arguments: str = "", namespace: str = BASE) -> None:
        """Run an operation that answers <ok/>."""
        reply = self._read(name, self.call(name, arguments, namespace))
        if not reply.all(BASE, "ok") and not reply.all(BASE, "rpc-error"):
            self.drop()
            raise SessionLostError(f"the reply to {name} is neither ok nor an error")

    def get_config(self, datastore: str, subtree: str) -> bytes:
        return self.call(
            "get-config", f'<source><{datastore}/></source><filter type="subtree">{subtree}</filter>'
        )

    def get(self, subtree: str, *, nmda: bool = False) -> bytes:
        if not nmda:
            return self.call("get", f'<filter type="subtree">{subtree}</filter>')
        datastore = (
            '<datastore xmlns:ds="urn:ietf:params:xml:ns:yang:ietf-datastores">ds:operational</datastore>'
        )
        return self.call("get-data", f"{datastore}<subtree-filter>{subtree}</subtree-filter>", NMDA)

    @staticmethod
    def data(reply: bytes) -> Node:
        """Parsing is a step of its own, so that a caller can skip it for a reply that it has seen."""
        for _namespace, name, data in _content(reply).children():
            if name == "data":
                return data
        # Taking this for an empty datastore would make every SID look free.
        raise DocumentError("the reply holds no <data>")

    def call(self, name: str, arguments: str = "", namespace: str = BASE) -> bytes:
        """The reply without its message-id. An rpc-error raises, unless it is a warning (RFC 6241 4.3)."""
        with self._losing(name, self._timeout):
            request = self._exchange(f'<{name} xmlns="{namespace}">{arguments}</{name}>')
        reply: bytes = request.reply.xml.replace(request.id, "", 1).encode()
        if b"rpc-error" in reply:
            failures = [
                _problem(error)
                for error in self._read(name, reply).all(BASE, "rpc-error")
                if error.leaf(BASE, "error-severity") != "warning"
            ]
            if failures:
                raise RefusedError(name, failures)
        return reply

    def subscribe(self, stream: str, subtree: str, start_time: str | None) -> None:
        selection = f'<stream>{escape(stream)}</stream><filter type="subtree">{subtree}</filter>'
        replay = f"<startTime>{escape(start_time)}</startTime>" if start_time else ""
        self._channel.keep_alive(_KEEP_ALIVE_SECONDS)
        self.execute("create-subscription", selection + replay, NOTIFICATIONS)

    def next_notification(self, timeout: float) -> Node | None:
        with self._losing("the subscription", timeout), contextlib.suppress(TimeoutError):
            self._transport.wait(self._transport.has_notification, timeout)
        notification = self._transport.take_notification(False, None)
        if notification is None:
            return None
        return parse_xml(notification.notification_xml.encode(), "a notification").first(
            NOTIFICATIONS, "notification"
        )

    def close(self) -> None:
        """Say goodbye without waiting for the answer, on which nothing depends."""
        with contextlib.suppress(SessionLostError), self._losing("close-session", 0):
            self._transport.request("<close-session/>")
        self.drop()

    def drop(self) -> None:
        if self.is_open:
            self.is_open = False
            self._channel.close()

    def _exchange(self, operation: str) -> Request:
        deadline = time.monotonic() + self._timeout
        request = self._transport.request(operation)
        # netconfd sits on an RPC that came in the same read as our hello until another RPC comes. No
        # pause after the hello is long enough on a busy router, so a late first reply gets a nudge.
        patience, self._first_patience = self._first_patience, float("inf")
        while not request.event.is_set() and time.monotonic() + patience < deadline:
            try:
                self._transport.wait(request.event.is_set, patience)
            except TimeoutError:
                self._transport.request(_NUDGE)
                patience *= 4
        self._transport.wait(request.event.is_set, deadline - time.monotonic())
        return request

    def _read(self, name: str, reply: bytes) -> Node:
        with self._losing(name, 0):
            return _short_content(reply) if len(reply) < _SHORT_REPLY_BYTES else _content(reply)

    @contextlib.contextmanager
    def _losing(self, name: str, timeout: float) -> Iterator[None]:
        """After any of these failures the stream is out of step, so the session is ended."""
        if not self.is_open:
            raise SessionLostError(f"the session was lost before {name}")
        try:
            yield
        except TimeoutError:
            reason = f"no answer to {name} within {timeout:g} s"
        except (EOFError, OSError, SSHException):
            reason = f"the connection was lost during {name}"
        except (DocumentError, NCClientError, SyntaxError) as error:
            # lxml's errors are SyntaxErrors.
            reason = f"{name} failed: {error}"
        else:
            return
        self.drop()
        raise SessionLostError(reason)


def _content(reply: bytes) -> Node:
    return parse_xml(reply, "the reply").first(BASE, "rpc-reply")


# Most replies are the same <ok/>.
_short_content = functools.lru_cache(maxsize=16)(_content)


def _problem(error: Node) -> RpcProblem:
    def text(name: str) -> str:
        return " ".join((error.leaf(BASE, name) or "").split())[:1000]

    holder = error.leaf(BASE, "error-info/session-id")
    return RpcProblem(text("error-tag") or "error", text("error-path"), text("error-message"), holder)
