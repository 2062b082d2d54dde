"""One client's NETCONF session, relayed to netconfd.

Most requests pass straight through, pipelined. One that the proxy must answer, compose or spoil waits
for the replies before it, so that replies keep their order.
"""

from __future__ import annotations

import asyncio
import functools
import re
import time
import traceback
from collections import deque
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, replace

import asyncssh

from ..faults import PERSISTENT_ACTIONS, Fault
from ..framing import Deframer, FramingError, Message, frame
from ..manifest import Rpc
from ..netconfd import Link
from ..router import Router
from ..xmltools import CISCO_IA
from .announce import Announcement, offers_chunks
from .corrections import Corrections
from .datastores import edit_running
from .junos import Junos
from .messages import Request, rpc_error, succeeded, with_warning
from .retrieval import Retrieval
from .sros import Sros
from .strictness import Strictness
from .subscription import Subscription
from .vendor_server import VendorServer

READ_ONLY = frozenset({"get", "get-config", "get-data", "get-schema", "create-subscription", "close-session"})
CANDIDATE_ONLY = frozenset({"lock", "unlock", "validate", "discard-changes"})
_VENDOR_SERVERS: dict[str, type[VendorServer]] = {"junos": Junos, "sros": Sros}
_MAPPINGS = re.compile(rb"<mapping-server\b.*</mapping-server>", re.DOTALL)


@dataclass
class _Pending:
    changes_running: bool = False
    retrieval: Retrieval | None = None
    # Set when the proxy, and not the client, waits for the reply.
    waiter: asyncio.Future[bytes] | None = None


class Session(asyncssh.SSHServerSession[bytes]):
    _channel: asyncssh.SSHServerChannel[bytes]
    _link: Link
    _announcement: Announcement

    def __init__(self, router: Router) -> None:
        self._router = router
        self._incoming = Deframer()
        self._arrived = asyncio.Event()
        self._ended = False
        self._pending: deque[_Pending] = deque()
        self._idle = asyncio.Event()
        self._idle.set()
        self._held_hello = b""
        self._answered = False
        self._wrote = False
        self._subscription = Subscription(router.events, self._send, router.profile.is_strict)
        self._corrections: Corrections | None = None
        self._strictness = Strictness(self._corrected) if router.profile.is_strict else None
        self._vendor_server = router.profile.vendor_server and _VENDOR_SERVERS[router.profile.vendor_server](
            router, self._corrected
        )
        self._tasks: list[asyncio.Task[None]] = []

    def connection_made(self, chan: asyncssh.SSHServerChannel[bytes]) -> None:
        self._channel = chan

    def subsystem_requested(self, subsystem: str) -> bool:
        return subsystem == "netconf"

    def session_started(self) -> None:
        if "no_hello" not in self._router.faults.active:
            self._spawn(self._relay_requests)

    def data_received(self, data: bytes, datatype: asyncssh.DataType) -> None:
        self._incoming.feed(data)
        self._arrived.set()

    def eof_received(self) -> bool:
        self._ended = True
        self._arrived.set()
        return True

    def connection_lost(self, exc: Exception | None) -> None:
        self._subscription.end()
        for task in self._tasks:
            task.cancel()

    def _spawn(self, work: Callable[[], Awaitable[None]]) -> None:
        async def run() -> None:
            try:
                await work()
            except (ConnectionError, EOFError, FramingError):
                pass
            except Exception:
                traceback.print_exc()
            finally:
                self._channel.close()

        self._tasks.append(asyncio.create_task(run()))

    def _send(self, body: bytes) -> None:
        self._write(frame(body, self._incoming.chunked))

    def _answer(self, reply: bytes) -> None:
        self._send(self._vendor_server.rewrite_reply(reply) if self._vendor_server else reply)

    def _write(self, wire: bytes) -> None:
        for old, new in self._router.faults.recoded.items():
            wire = wire.replace(old, new)
        if not self._channel.is_closing():
            self._channel.write(wire)
            self._router.bytes_sent += len(wire)

    async def _receive(self) -> Message:
        while (message := self._incoming.take()) is None:
            self._pass_on()
            if self._ended:
                await self._idle.wait()
                raise EOFError
            self._arrived.clear()
            await self._arrived.wait()
        return message

    async def _relay_requests(self) -> None:
        self._link = await self._router.netconfd.connect()
        try:
            await self._exchange_hellos()
            self._spawn(self._relay_replies)
            while True:
                await self._handle(await self._receive())
        finally:
            self._link.writer.transport.abort()
            if self._corrections:
                self._corrections.end()
            if self._vendor_server:
                self._vendor_server.end()
            for pending in self._pending:
                if pending.waiter and not pending.waiter.done():
                    pending.waiter.set_exception(ConnectionResetError("the session has ended"))
            if self._wrote:
                # Losing the session reverts its confirmed commit, once the socket has really closed.
                asyncio.get_running_loop().call_soon(self._router.changed)

    async def _exchange_hellos(self) -> None:
        self._announcement = Announcement((await self._link.receive()).body, self._router.profile)
        self._send(self._announcement.hello)
        hello = await self._receive()
        chunked = offers_chunks(hello.body) and offers_chunks(self._announcement.hello)
        self._incoming.chunked = self._link.deframer.chunked = chunked
        # On a bare router, an RPC that came with the hello goes on with it, and netconfd stalls.
        self._held_hello = hello.wire
        if not self._router.profile.is_bare:
            self._corrections = Corrections(self._router, self._announcement.session_id, self._exchange)
            self._pass_on()
            await self._link.wait_until_read()
            self._answered = True

    def _pass_on(self, wire: bytes = b"") -> None:
        self._link.writer.write(self._held_hello + wire)
        self._held_hello = b""

    async def _take_turn(self, request: Request) -> None:
        """Wait until netconfd has answered all that came before, and is ready for more."""
        if not self._answered:
            self._pass_on()
            await self._link.wait_until_read()
            if self._pending:
                # The client's request would have woken netconfd from that stall, so this one does.
                await self._exchange(request.instead("<get><filter/></get>"))
        await self._idle.wait()

    def _log(self, request: Request) -> None:
        text = request.body.decode(errors="replace")
        session, router = self._announcement.session_id, self._router
        router.rpcs.append(Rpc(request.name, text, session, time.time(), router.bytes_sent))
        if request.name not in READ_ONLY and not request.name.startswith("get-"):
            self._wrote = self._router.written = True

    async def _handle(self, message: Message) -> None:
        request = Request.read(message.body)
        self._log(request)
        fault = self._router.faults.due(request.name)
        if fault and fault.action in PERSISTENT_ACTIONS:
            await self._router.inject(replace(fault, rpc=None))
            fault = None
        if fault:
            await self._take_turn(request)
            await self._spoil(request, fault)
        elif own := self._own_handler(request):
            await self._take_turn(request)
            self._answer(await own())
        else:
            self._forward(request, message.wire)

    def _own_handler(self, request: Request) -> Callable[[], Awaitable[bytes]] | None:
        profile, monitor = self._router.profile, self._router.monitor

        async def subscribe() -> bytes:
            return self._subscription.create(request)

        async def refuse() -> bytes:
            return request.reply(rpc_error("operation-not-supported", "this router has no confirmed commit"))

        async def conceal() -> bytes:
            return _MAPPINGS.sub(b"", await self._exchange(request.body))

        async def tersely() -> bytes:
            return functools.reduce(
                lambda text, gone: text.replace(gone, b""),
                profile.unshown,
                await self._exchange(request.body),
            )

        match request.name:
            case "save-config" if profile.has_save_config:
                return functools.partial(self._save_config, request)
            case "get-config" if profile.unshown:
                return tersely
            case "create-subscription":
                return subscribe
            case "edit-config" | "copy-config" if profile.also_writable_running and request.has(
                "target/running"
            ):
                return lambda: edit_running(
                    request, self._corrected, bool(monitor and monitor.confirm_pending)
                )
            case "commit" if not profile.confirmed_commit and len(request.operation):
                return refuse
            case "cancel-commit" if not profile.confirmed_commit:
                return refuse
            case "get-config" if "conceal" in self._router.faults.active:
                return conceal
        if self._vendor_server:
            return functools.partial(self._vendor_server.execute, request)
        if self._strictness and Corrections.concerns(request):
            return functools.partial(self._strictness.execute, request)
        if self._corrections and Corrections.concerns(request):
            return functools.partial(self._corrections.execute, request)
        return None

    async def _save_config(self, request: Request) -> bytes:
        if self._router.profile.saves_unlocked:
            target = "<target><running/></target>"
            if not succeeded(await self._exchange(request.instead(f"<lock>{target}</lock>"))):
                return request.reply(f'<result xmlns="{CISCO_IA}">Save running-config failed</result>')
            await self._exchange(request.instead(f"<unlock>{target}</unlock>"))
        await self._router.save()
        return request.reply(f'<result xmlns="{CISCO_IA}">Save running-config successful</result>')

    async def _corrected(self, body: bytes) -> bytes:
        request = Request.read(body)
        if self._corrections and Corrections.concerns(request):
            return await self._corrections.execute(request)
        return await self._exchange(body)

    def _forward(self, request: Request, wire: bytes, waiter: asyncio.Future[bytes] | None = None) -> None:
        harmless = (
            request.name in READ_ONLY or request.name in CANDIDATE_ONLY or request.has("target/candidate")
        )
        pending = _Pending(changes_running=not harmless, waiter=waiter)
        if request.name == "get" or (
            request.name == "get-data" and self._router.profile.library == "rfc8525"
        ):
            pending.retrieval = Retrieval(request, self._router, self._announcement)
            if translated := pending.retrieval.translated():
                wire = frame(translated, self._incoming.chunked)
        self._pending.append(pending)
        self._idle.clear()
        self._pass_on(wire)

    async def _exchange(self, body: bytes) -> bytes:
        if self._link.writer.is_closing():
            raise ConnectionResetError("the session has ended")
        waiter: asyncio.Future[bytes] = asyncio.get_running_loop().create_future()
        self._forward(Request.read(body), frame(body, self._incoming.chunked), waiter)
        return await waiter

    async def _relay_replies(self) -> None:
        while True:
            body, wire = await self._link.receive()
            self._answered = True
            pending = self._pending.popleft() if self._pending else _Pending()
            if pending.changes_running:
                self._router.changed()
            reply = await pending.retrieval.complete(body) if pending.retrieval else body
            if pending.waiter:
                if not pending.waiter.done():
                    pending.waiter.set_result(reply)
                # The reply is still to be sent, so a close that follows it must not end the channel yet.
                await asyncio.sleep(0)
            else:
                self._write(wire if reply is body else frame(reply, self._incoming.chunked))
            if not self._pending:
                self._idle.set()

    async def _execute(self, request: Request) -> bytes:
        own = self._own_handler(request)
        return await (own() if own else self._exchange(request.body))

    async def _spoil(self, request: Request, fault: Fault) -> None:
        reply = None
        match fault.action:
            case "error" | "error_after":
                if fault.action == "error_after":
                    await self._execute(request)
                reply = request.reply(rpc_error(fault.tag, fault.message, fault.path, layer="application"))
            case "reply":
                reply = request.reply(fault.body)
            case "warning":
                warning = rpc_error(fault.tag, fault.message, fault.path, "warning", "application")
                reply = with_warning(await self._execute(request), warning)
            case "rewrite":
                reply = await self._execute(
                    Request.read(request.body.replace(fault.old.encode(), fault.new.encode()))
                )
            case "stall":
                reply = await self._execute(request)
            case "drop_after":
                await self._execute(request)
        if fault.then_refuse:
            await self._router.inject(Fault("refuse"))
        try:
            if fault.action == "stall":
                await asyncio.sleep(fault.seconds)
            if fault.then_kill:
                # A client that has its answer must already find the port closed.
                self._router.listener.set_open(False)
            if reply is None:
                self._channel.get_connection().abort()
                raise EOFError
            self._answer(reply)
        finally:
            if fault.then_kill:
                self._router.kill()
