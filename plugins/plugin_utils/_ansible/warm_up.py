"""Ansible forks a worker for each host and task. What the parent has loaded, no worker loads again."""

from __future__ import annotations

import contextlib
import itertools
import os

from ansible.plugins.loader import connection_loader

from .._dialects.templating import compile_all

CONNECTION = "segment_routing.mpls.netconf"
_forks = itertools.count(1)


def _before_fork() -> None:
    # A run with one worker would gain nothing. A failure here shows again in the worker that it concerns.
    if next(_forks) == 2:
        with contextlib.suppress(Exception):
            connection_loader.get(CONNECTION, class_only=True)
            compile_all()


os.register_at_fork(before=_before_fork)
