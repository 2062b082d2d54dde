"""Lets the first of a task's workers do the work, and hands each of the others its part."""

from __future__ import annotations

import fcntl
import json
from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any

from ansible import constants

from .dispatch import Dispatch

_SPARED = "spared.json"


def part_of(dispatch: Dispatch, host: str, work: Callable[[], Mapping[str, Any]]) -> Any:
    """`work` gives a part for each host. None if it gave none for this one, or its worker died."""
    folder = _folder(dispatch)
    folder.mkdir(exist_ok=True)

    def path_of(position: int) -> Path:
        return folder / f"{position}.json"

    with (folder / "begun").open("a+") as begun:
        fcntl.flock(begun, fcntl.LOCK_EX)
        begun.seek(0)
        if not begun.read():
            # Work that was cut short must not be started again by the next worker.
            begun.write("yes")
            begun.flush()
            parts = work()
            for position, name in enumerate(dispatch.hosts):
                if name in parts:
                    path_of(position).write_text(json.dumps(parts[name]))
    own = path_of(dispatch.hosts.index(host))
    return json.loads(own.read_text()) if own.exists() else None


def spare(dispatch: Dispatch, hosts: Collection[str]) -> None:
    """From the worker that has done the work, to the strategy."""
    draft = _folder(dispatch) / f"{_SPARED}.new"
    draft.write_text(json.dumps(list(hosts)))
    draft.replace(draft.with_name(_SPARED))


def spared(dispatch: Dispatch) -> frozenset[str]:
    path = _folder(dispatch) / _SPARED
    return frozenset(json.loads(path.read_text()) if path.exists() else ())


def _folder(dispatch: Dispatch) -> Path:
    # Ansible keeps it private, and removes it at the end of the run.
    return Path(constants.DEFAULT_LOCAL_TMP, f"sr-mpls-{dispatch.token}")
