"""An ncclient transport that the caller's thread drives.

ncclient's own runs a thread that looks at its send queue every 100 ms, which each RPC then waits for.
"""

from __future__ import annotations

import queue
import time
from collections.abc import Callable, Mapping
from typing import Any

from ..._model.errors import DocumentError
from ..._model.text import as_xml_text
from ..._tree.xml_reader import read_root
from ..ssh.channel import SshChannel
from ..trace import Trace
from .framing import BASE, Framer

try:
    from ncclient.capabilities import Capabilities
    from ncclient.devices.default import DefaultDeviceHandler
    from ncclient.operations import RPC
    from ncclient.transport.session import HelloHandler, NotificationHandler
    from ncclient.transport.session import Session as NcclientSession
except ImportError:  # The action reports a missing library.
    RPC = NcclientSession = object

_BASE_1_1 = "urn:ietf:params:netconf:base:1.1"
_OUR_CAPABILITIES = ("urn:ietf:params:netconf:base:1.0", _BASE_1_1)
_REPLY = f"{{{BASE}}}rpc-reply"
_SUSPENDED_SECONDS = 1.0
_SHOWN_CHARACTERS = 500


class Transport(NcclientSession):  # type: ignore[misc]
    def __init__(self, channel: SshChannel, trace: Trace | None) -> None:
        super().__init__(Capabilities(_OUR_CAPABILITIES))
        self.notifications: queue.SimpleQueue[Any] = queue.SimpleQueue()
        # A reply had bytes that XML cannot hold.
        self.has_replaced_text = False
        self._channel = channel
        self._trace = trace
        self._handler = DefaultDeviceHandler()
        self._framer = Framer()
        self._unanswered_ids: set[str] = set()
        self._receivers: list[Any] = [NotificationHandler(self.notifications)]

    def add_listener(self, listener: Any) -> None:
        super().add_listener(listener)
        self._receivers.append(listener)

    def exchange_hellos(self, timeout: float) -> tuple[str, tuple[str, ...]]:
        """Returns the session's id and the server's capabilities."""
        answers: list[Any] = []
        self._receivers.append(HelloHandler(lambda *hello: answers.append(hello), answers.append))
        self.send(HelloHandler.build(_OUR_CAPABILITIES, None))
        self.wait(lambda: bool(answers), timeout)
        self._receivers.pop()
        if isinstance(answers[0], Exception):
            raise DocumentError(f"the hello cannot be read: {answers[0]}")
        session_id, announced = answers[0]
        capabilities = tuple(uri.strip() for uri in announced if uri)
        # RFC 6241 8.1. Some routers name the base by its namespace.
        if not {*_OUR_CAPABILITIES, BASE}.intersection(uri.partition("?")[0] for uri in capabilities):
            raise DocumentError("it names no version of NETCONF that we speak")
        if not session_id:
            raise DocumentError("it has no session-id")
        self._framer.chunked = _BASE_1_1 in capabilities
        return str(session_id).strip(), capabilities

    @property
    def unframed_text(self) -> str:
        """What the subsystem said in place of NETCONF."""
        said = b" ".join((self._framer.unread, self._channel.complaints))[-_SHOWN_CHARACTERS:]
        return " ".join(said.decode(errors="replace").split())

    def request(self, operation: str) -> RPC:
        """Send an operation. ncclient gives it an id, and matches the reply to it."""
        request = RPC(self, self._handler, async_mode=True)
        self._unanswered_ids.add(request.id)
        # Sent as text: moving it into an lxml tree can drop the prefixes that identityrefs need.
        self.send(f'<rpc xmlns="{BASE}" message-id="{request.id}">{operation}</rpc>')
        return request

    def send(self, message: str) -> None:
        data = message.encode()
        if self._trace:
            self._trace.note("sent", data)
        self._channel.send(self._framer.frame(data))

    def wait(self, done: Callable[[], bool], timeout: float) -> None:
        """Hand what arrives to ncclient's listeners until `done`. Raises TimeoutError or EOFError."""
        deadline = time.monotonic() + max(0, timeout)
        try:
            self._wait_until(done, deadline)
        except TimeoutError:
            overrun = time.monotonic() - deadline
            if overrun < _SUSPENDED_SECONDS:
                raise
            # This process did not run at the deadline, so the reply may be lying unread.
            self._wait_until(done, time.monotonic() + min(overrun, max(timeout, _SUSPENDED_SECONDS)))

    def _wait_until(self, done: Callable[[], bool], deadline: float) -> None:
        while not done():
            message = self._framer.take()
            if message is not None:
                self._dispatch(message)
            elif time.monotonic() > deadline:
                raise TimeoutError
            elif data := self._channel.receive(deadline - time.monotonic()):
                self._framer.feed(data)
            else:
                raise EOFError

    def _dispatch(self, message: bytes) -> None:
        """ncclient's own would let lxml expand a DTD, and drop what is not XML for the caller to time out."""
        if self._trace:
            self._trace.note("received", message)
        text = as_xml_text(message)
        repaired = text.encode()
        self.has_replaced_text |= repaired != message
        name, attributes = read_root(repaired, "the reply")
        if name == _REPLY:
            attributes["message-id"] = self._answered_id(attributes)
        for listener in self._receivers:
            listener.callback((name, attributes), text)

    def _answered_id(self, attributes: Mapping[str, str]) -> str:
        """Junos may leave the message-id out, which is no loss while only one request is open."""
        message_id = attributes.get("message-id")
        if message_id is None:
            if len(self._unanswered_ids) != 1:
                open_requests = len(self._unanswered_ids)
                raise DocumentError(f"a reply has no message-id, and {open_requests} requests are open")
            (message_id,) = self._unanswered_ids
        self._unanswered_ids.discard(message_id)
        return message_id
