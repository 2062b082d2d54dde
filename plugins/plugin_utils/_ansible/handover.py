"""Lets the first of a task's workers do the work, and hands each of the others its part."""

from __future__ import annotations

import fcntl
import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from ansible import constants

from .dispatch import Dispatch


def part_of(dispatch: Dispatch, host: str, work: Callable[[], Mapping[str, Any]]) -> Any:
    """`work` gives a part for each host. None if it gave none for this one, or its worker died."""
    # Ansible keeps this folder private, and removes it at the end of the run.
    folder = Path(constants.DEFAULT_LOCAL_TMP, f"sr-mpls-{dispatch.token}")
    folder.mkdir(exist_ok=True)
    paths = {name: folder / f"{position}.json" for position, name in enumerate(dispatch.hosts)}
    with (folder / "begun").open("a+") as begun:
        fcntl.flock(begun, fcntl.LOCK_EX)
        begun.seek(0)
        if not begun.read():
            # Work that was cut short must not be started again by the next worker.
            begun.write("yes")
            begun.flush()
            for name, part in work().items():
                paths[name].write_text(json.dumps(part))
    return json.loads(paths[host].read_text()) if paths[host].exists() else None
