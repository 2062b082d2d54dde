"""Where asyncssh runs: in one thread for all of a domain's routers, or in the caller's own for a lone one."""

from __future__ import annotations

import abc
import asyncio
import functools
import os
import queue
import threading
from collections.abc import Callable, Coroutine
from typing import Any, TypeVar

T = TypeVar("T")
_STARTING = threading.Lock()


class Loop(abc.ABC):
    """One connection's way into an event loop, and the way out for the bytes that it receives."""

    def __init__(
        self, loop: asyncio.AbstractEventLoop, pieces: queue.SimpleQueue[bytes] | None = None
    ) -> None:
        self._loop = loop
        self._pieces = queue.SimpleQueue[bytes]() if pieces is None else pieces

    @abc.abstractmethod
    def run(self, work: Coroutine[Any, Any, T]) -> T: ...

    @abc.abstractmethod
    def call_soon(self, work: Callable[[bytes], None], data: bytes) -> None:
        """`work` must not block, nor need a running loop."""

    @abc.abstractmethod
    def take(self, timeout: float) -> bytes:
        """Raises queue.Empty when nothing comes."""

    @abc.abstractmethod
    def close(self) -> None: ...

    def put(self, data: bytes) -> None:
        self._pieces.put(data)

    def in_background(self) -> Loop:
        """Takes its place, and answers a router's keep-alives through any pause of the caller's."""
        return self


class _BackgroundLoop(Loop):
    def run(self, work: Coroutine[Any, Any, T]) -> T:
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()

    def call_soon(self, work: Callable[[bytes], None], data: bytes) -> None:
        self._loop.call_soon_threadsafe(work, data)

    def take(self, timeout: float) -> bytes:
        return self._pieces.get(timeout=timeout)


class SharedLoop(_BackgroundLoop):
    def __init__(self) -> None:
        with _STARTING:
            super().__init__(_loop_of(os.getpid()))

    def close(self) -> None:
        """Other connections still need it."""


class _HandedOverLoop(_BackgroundLoop):
    def __init__(self, loop: asyncio.AbstractEventLoop, pieces: queue.SimpleQueue[bytes]) -> None:
        super().__init__(loop, pieces)
        self._thread = _run_in_thread(loop)

    def close(self) -> None:
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()


class OwnLoop(Loop):
    """It runs only while its caller waits for it. Threads would be much of a short worker's cost."""

    def __init__(self) -> None:
        super().__init__(_ThreadlessLoop())
        self._loop.set_exception_handler(self._note_failure)
        self._is_taking = False
        self._awaited: object = None
        self._interruption: BaseException | None = None

    def run(self, work: Coroutine[Any, Any, T]) -> T:
        task = self._awaited = self._loop.create_task(work)
        task.add_done_callback(self._stop_for)
        try:
            while not task.done():
                self._turn()
        finally:
            self._awaited = None
        return task.result()

    def call_soon(self, work: Callable[[bytes], None], data: bytes) -> None:
        # Nothing else runs in the loop now, and the router can start at once.
        work(data)

    def put(self, data: bytes) -> None:
        super().put(data)
        if self._is_taking:
            self._loop.stop()

    def take(self, timeout: float) -> bytes:
        deadline = self._loop.time() + timeout
        while self._pieces.empty() and not self._loop.is_closed():
            timer, self._is_taking = self._loop.call_at(deadline, self._loop.stop), True
            try:
                self._turn()
            finally:
                timer.cancel()
                self._is_taking = False
            if self._loop.time() >= deadline:
                break
        return self._pieces.get_nowait()

    def close(self) -> None:
        self._loop.close()

    def in_background(self) -> Loop:
        return _HandedOverLoop(self._loop, self._pieces)

    def _stop_for(self, task: object) -> None:
        """One that was given up must not stop a later wait, or the thread that takes over."""
        if task is self._awaited:
            self._loop.stop()

    def _turn(self) -> None:
        self._loop.run_forever()
        if interruption := self._interruption:
            self._interruption = None
            raise interruption

    def _note_failure(self, _loop: object, context: dict[str, Any]) -> None:
        """asyncio would only log what a signal raises in a callback, such as a task's timeout."""
        error = context.get("exception")
        if error is not None and not isinstance(error, (Exception, asyncio.CancelledError)):
            self._interruption = error
            self._loop.stop()


class _ThreadlessLoop(asyncio.SelectorEventLoop):
    def run_in_executor(self, _executor: Any, work: Callable[..., T], *arguments: Any) -> asyncio.Future[T]:  # type: ignore[override]
        """There is no other connection for it to hold up."""
        future: asyncio.Future[T] = self.create_future()
        try:
            future.set_result(work(*arguments))
        except Exception as error:
            future.set_exception(error)
        return future


@functools.cache
def _loop_of(_process: int) -> asyncio.AbstractEventLoop:
    """By process, as a fork does not take threads along."""
    loop = asyncio.new_event_loop()
    _run_in_thread(loop)
    return loop


def _run_in_thread(loop: asyncio.AbstractEventLoop) -> threading.Thread:
    thread = threading.Thread(target=loop.run_forever, name="ssh", daemon=True)
    thread.start()
    return thread
