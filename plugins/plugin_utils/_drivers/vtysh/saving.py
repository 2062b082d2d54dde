"""`write memory`, which drops the configuration of a daemon that is down, and says OK on a full disk."""

from __future__ import annotations

import re
from collections.abc import Set

from ..._model.findings import some
from ..errors import DaemonDownError, DiskFullError
from .saved_file import SavedFile
from .session import Session, refusal

_WATCHED = re.compile(r"^  (\S+) +(?:Down|Init|Connecting|Unresponsive)\b", re.MULTILINE)
_LEAST_FREE_KIBIBYTES = 256


def save(session: Session, expected_daemons: Set[str], file: SavedFile) -> None:
    if down := _daemons_down(session, expected_daemons | file.daemons(session)):
        raise DaemonDownError(f"{some(sorted(down))} is down, and a save would drop its configuration")
    free = file.free_kibibytes(session)
    if free is not None and free < _LEAST_FREE_KIBIBYTES:
        raise DiskFullError(f"its disk has {free} KiB free, and a save could empty {file.path}")
    # vtysh cannot read a file that stops in the middle of a line.
    was_readable = file.is_readable(session)
    done = session.run("run_vtysh -c 'write memory'")
    if done.status or b"saved to" not in done.output:
        raise refusal("`write memory`", done)
    is_in_that_file = f"saved to {file.path}".encode() in done.output
    if is_in_that_file and (was_readable or file.is_readable(session)) and file.lacks_running_lines(session):
        raise DiskFullError(
            f"{file.path} lacks lines after the save, as on a full disk. "
            f"Copy {file.path}.sav away, as the next save overwrites that earlier version"
        )


def _daemons_down(session: Session, expected: Set[str]) -> Set[str]:
    running = set(session.show(["show daemons"])[0].decode(errors="replace").split())
    watched = session.show(["show watchfrr"])[0].decode(errors="replace") if "watchfrr" in running else ""
    return (expected - running) | set(_WATCHED.findall(watched))
