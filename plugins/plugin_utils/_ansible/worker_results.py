"""The first of a task's workers does the work for all hosts. The others read their results from files."""

from __future__ import annotations

import fcntl
import json
from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any

from ansible import constants

from .strategy import QueuedTask

_DROPPED_HOSTS = "dropped.json"


def result_for(queued: QueuedTask, host: str, work: Callable[[], Mapping[str, Any]]) -> Any:
    """`work` gives a result for each host. None if it gave none for this one, or its worker died."""
    folder = _folder(queued)
    folder.mkdir(exist_ok=True)
    with (folder / "started").open("a+") as started:
        fcntl.flock(started, fcntl.LOCK_EX)
        started.seek(0)
        if not started.read():
            # Work that was cut short must not be started again by the next worker.
            started.write("yes")
            started.flush()
            results = work()
            for position, name in enumerate(queued.hosts):
                if name in results:
                    (folder / f"{position}.json").write_text(json.dumps(results[name]))
    own = folder / f"{queued.hosts.index(host)}.json"
    return json.loads(own.read_text()) if own.exists() else None


def write_dropped_hosts(queued: QueuedTask, hosts: Collection[str]) -> None:
    """Tells the strategy which hosts need no worker."""
    temporary = _folder(queued) / f"{_DROPPED_HOSTS}.new"
    temporary.write_text(json.dumps(list(hosts)))
    temporary.replace(temporary.with_name(_DROPPED_HOSTS))


def read_dropped_hosts(queued: QueuedTask) -> frozenset[str]:
    path = _folder(queued) / _DROPPED_HOSTS
    return frozenset(json.loads(path.read_text()) if path.exists() else ())


def _folder(queued: QueuedTask) -> Path:
    # Ansible keeps this folder private, and removes it at the end of the run.
    return Path(constants.DEFAULT_LOCAL_TMP, f"sr-mpls-{queued.run_id}")
