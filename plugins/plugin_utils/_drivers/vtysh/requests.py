"""The forms of a request to vtysh, of its reply, and of an edit."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..._model.server import Request

# Between the outputs of one request's commands.
SEPARATOR = b"\0"
_HEADING = re.compile(r"^! ([a-z0-9]+d)\n", re.MULTILINE)


class Batch(NamedTuple):
    daemon: str
    lines: str


def show(*commands: str) -> Request:
    """One start of vtysh serves them all, as that start takes longer than most commands."""
    return Request("\n".join(commands))


def outputs(reply: bytes) -> list[str]:
    return [part.decode(errors="replace") for part in reply.split(SEPARATOR)]


def batches(edit: str) -> list[Batch]:
    """In an edit, a comment such as `! isisd` names the daemon that gets the lines below it."""
    _before, *parts = _HEADING.split(edit)
    return [Batch(daemon, lines.rstrip()) for daemon, lines in zip(parts[::2], parts[1::2], strict=True)]
