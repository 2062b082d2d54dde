"""A way to the operator's terminal that still works once Ansible has stopped listening to its workers."""

from __future__ import annotations

import contextlib
import os

_STDERR = 2

# This runs in ansible-playbook itself. Its workers inherit the copy, while their own stderr leads nowhere.
try:
    _terminal: int | None = os.dup(_STDERR)
except OSError:
    _terminal = None


def write(line: str) -> None:
    if _terminal is not None:
        with contextlib.suppress(OSError):
            os.write(_terminal, f"\n{line}\n".encode(errors="replace"))
