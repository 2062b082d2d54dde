"""Holds Ctrl-C back until a transaction has been confirmed or rolled back, and reported."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable
from typing import Any

# SIGALRM is how Ansible enforces a task's timeout.
_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGALRM)
_CHECK_SECONDS = 0.25


class Interruption:
    """Signals are held from `hold` to the end of the `with` block. Then `report` runs, and they act."""

    def __init__(self, report: Callable[[], None] = lambda: None) -> None:
        # The process that forked us, which may die at any time.
        parent = multiprocessing.parent_process()
        self._parent = parent.pid if parent else os.getppid()
        self._report = report
        self._is_holding = False
        self._received: int | None = None
        self._previous: dict[int, Any] = {}

    def __enter__(self) -> Interruption:
        return self

    def __exit__(self, *_exception: object) -> None:
        for number, handler in self._previous.items():
            signal.signal(number, handler)
        if self._is_holding and self.requested:
            self._report()
            signal.raise_signal(self._received or signal.SIGTERM)

    def hold(self) -> None:
        self._is_holding = True
        if threading.current_thread() is threading.main_thread():
            # nohup's ignored SIGHUP must stay ignored.
            wanted = (number for number in _SIGNALS if signal.getsignal(number) != signal.SIG_IGN)
            self._previous = {number: signal.signal(number, self._record) for number in wanted}

    @property
    def requested(self) -> bool:
        """Ansible's worker outlives a killed ansible-playbook, and nobody would hear its result."""
        return self._received is not None or os.getppid() != self._parent

    def sleep(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        while not self.requested and (left := deadline - time.monotonic()) > 0:
            time.sleep(min(left, _CHECK_SECONDS))

    def _record(self, number: int, _frame: object) -> None:
        self._received = number
