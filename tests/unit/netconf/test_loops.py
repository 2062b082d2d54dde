import asyncio
import contextlib
import queue
import threading
import time

import pytest

from plugins.plugin_utils._netconf.loops import OwnLoop, SharedLoop


class TaskTimeout(BaseException):
    """As Ansible's handler of SIGALRM raises it."""


@pytest.fixture(params=[OwnLoop, SharedLoop, lambda: OwnLoop().in_background()])
def loop(request):
    with contextlib.closing(request.param()) as made:
        yield made


def test_pieces_come_in_order_and_then_the_wait_runs_out(loop):
    for piece in (b"a", b"b"):
        loop.call_soon(loop.put, piece)
    assert [loop.take(5), loop.take(5)] == [b"a", b"b"]
    started = time.monotonic()
    with pytest.raises(queue.Empty):
        loop.take(0.05)
    assert time.monotonic() - started >= 0.04


def test_a_piece_that_comes_during_other_work_does_not_cut_it_short(loop):
    async def work():
        loop.put(b"early")
        await asyncio.sleep(0.01)
        return "done"

    assert (loop.run(work()), loop.take(0)) == ("done", b"early")


def test_an_error_of_the_work_reaches_the_caller(loop):
    async def work():
        await asyncio.get_running_loop().run_in_executor(None, int, "x")

    with pytest.raises(ValueError, match="'x'"):
        loop.run(work())


def test_an_own_loop_starts_no_thread():
    async def where():
        return await asyncio.get_running_loop().run_in_executor(None, threading.current_thread)

    with contextlib.closing(OwnLoop()) as loop:
        assert loop.run(where()) is threading.current_thread()


def test_in_the_background_it_keeps_what_had_come_and_works_unattended():
    own, done = OwnLoop(), threading.Event()
    own.put(b"before")
    with contextlib.closing(own.in_background()) as loop:
        loop.call_soon(lambda _data: done.set(), b"")
        assert (done.wait(5), loop.take(0)) == (True, b"before")


def test_a_timeout_that_strikes_in_a_callback_ends_the_wait_and_the_loop_goes_on():
    def struck():
        raise TaskTimeout

    async def arm():
        asyncio.get_running_loop().call_later(0.2, struck)

    with contextlib.closing(OwnLoop()) as loop:
        loop.run(arm())
        with pytest.raises(TaskTimeout):
            loop.take(60)
        loop.call_soon(loop.put, b"later")
        assert loop.take(5) == b"later"
