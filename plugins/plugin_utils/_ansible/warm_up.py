"""Ansible forks a worker for each host and task. What the parent has loaded, no worker loads again.

SSH and the workflows are imported late, since they take longer than an offline task's own work.
"""

from __future__ import annotations

import contextlib
import importlib
import itertools
import os
from collections.abc import Callable

from ansible.plugins.loader import connection_loader, shell_loader

from .._dialects.templating import compile_all
from .._netconf.quiet import silence_libraries
from .garbage import loading_for_good

CONNECTION = "segment_routing.mpls.netconf"


def before_the_second_fork(work: Callable[[], None]) -> None:
    """A run with one worker would gain nothing. A failure here shows again in the worker that it concerns."""
    # This module has fork hooks of its own, and would run only half of them if imported within ours.
    importlib.import_module("concurrent.futures.thread")
    forks = itertools.count(1)

    def hook() -> None:
        if next(forks) == 2:
            with loading_for_good(), contextlib.suppress(Exception):
                work()

    os.register_at_fork(before=hook)


def load_connection() -> None:
    connection_loader.get(CONNECTION, class_only=True)
    shell_loader.get("sh")


def load_workflows() -> None:
    importlib.import_module(".._workflows.configure", __package__)
    silence_libraries()
    compile_all()
    importlib.import_module(".._workflows.rehearsal", __package__).rehearse()
