"""An ncclient transport that the caller's thread drives.

ncclient's own runs a thread that looks at its send queue every 100 ms, which each RPC then waits for.
"""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any

from .._model.errors import DocumentError
from .._model.xml_reader import read_root
from .framing import Framer
from .ssh import SshChannel

try:
    from ncclient.capabilities import Capabilities
    from ncclient.devices.default import DefaultDeviceHandler
    from ncclient.operations.rpc import RPC
    from ncclient.transport.session import HelloHandler, NotificationHandler
    from ncclient.transport.session import Session as NcclientSession
except ImportError:  # The action reports a missing library.
    RPC = NcclientSession = object

BASE = "urn:ietf:params:xml:ns:netconf:base:1.0"
_BASE_1_1 = "urn:ietf:params:netconf:base:1.1"
_OUR_CAPABILITIES = ("urn:ietf:params:netconf:base:1.0", _BASE_1_1)


class Request(RPC):  # type: ignore[misc]
    def _wrap(self, operation: str) -> str:
        # Sent as text: moving it into an lxml tree can drop the prefixes that identityrefs need.
        return f'<rpc xmlns="{BASE}" message-id="{self.id}">{operation}</rpc>'


class Transport(NcclientSession):  # type: ignore[misc]
    def __init__(self, channel: SshChannel) -> None:
        super().__init__(Capabilities(_OUR_CAPABILITIES))
        self._device_handler = DefaultDeviceHandler()
        self._channel = channel
        self._framer = Framer()
        self.add_listener(NotificationHandler(self._notification_q))

    def greet(self, timeout: float) -> tuple[str, tuple[str, ...]]:
        """Exchange hellos, and return the session's id and the server's capabilities."""
        answers: list[Any] = []
        listener = HelloHandler(lambda *hello: answers.append(hello), answers.append)
        self.add_listener(listener)
        self.send(HelloHandler.build(self.client_capabilities, None))
        self.wait(lambda: bool(answers), timeout)
        self.remove_listener(listener)
        if isinstance(answers[0], Exception):
            raise DocumentError(f"the hello cannot be read: {answers[0]}")
        self._id, self._server_capabilities = answers[0]
        capabilities = tuple(uri.strip() for uri in self._server_capabilities if uri)
        self._framer.chunked = _BASE_1_1 in capabilities
        return str(self._id).strip(), capabilities

    def request(self, operation: str) -> Request:
        request = Request(self, self._device_handler, async_mode=True)
        request._request(operation)
        return request

    def send(self, message: str) -> None:
        self._channel.send(self._framer.frame(message.encode()), self._channel.endpoint.command_timeout)

    def wait(self, done: Callable[[], bool], timeout: float) -> None:
        """Hand what arrives to ncclient's listeners until `done`. Raises TimeoutError or EOFError."""
        deadline = time.monotonic() + timeout
        while not done():
            message = self._framer.take()
            if message is None:
                data = self._channel.receive(deadline - time.monotonic())
                if not data:
                    raise EOFError
                self._framer.feed(data)
            else:
                self._dispatch(message)

    def has_notification(self) -> bool:
        return not self._notification_q.empty()

    def _dispatch(self, message: bytes) -> None:
        """ncclient's own would let lxml expand a DTD, and drop what is not XML for the caller to time out."""
        root = read_root(message, "the reply")
        try:
            text = message.decode()
        except UnicodeDecodeError as error:
            raise DocumentError(f"the reply is not UTF-8, at byte {error.start}") from None
        for listener in list(self._listeners):
            listener.callback(root, text)
