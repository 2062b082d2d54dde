"""Record the lab's processes, and end exactly those."""

from __future__ import annotations

import time
from contextlib import suppress
from pathlib import Path

import psutil

from .manifest import CLIENT_KEY, CONTROL_SOCKET, INVENTORY, KNOWN_HOSTS, MANIFEST, REDIRECT

DAEMON_PID = "daemon.pid"
ROUTER_PID = "netconfd.pid"
GRACE_SECONDS = 10


def _start_time(pid: int) -> str:
    """Clock ticks from boot to the process's start: a reused id has another."""
    return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[19]


def record(path: Path, pid: int) -> None:
    path.write_text(f"{pid} {_start_time(pid)}\n")


def recorded(path: Path) -> psutil.Process | None:
    """The process that `path` records, if it still runs."""
    with suppress(OSError, ValueError, psutil.Error):
        pid, started = path.read_text().split()
        process = psutil.Process(int(pid))
        if _start_time(process.pid) == started and _runs(process):
            return process
    return None


def _runs(process: psutil.Process) -> bool:
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def _wait(processes: list[psutil.Process]) -> None:
    deadline = time.monotonic() + GRACE_SECONDS
    while any(map(_runs, processes)) and time.monotonic() < deadline:
        time.sleep(0.005)


def stop_lab(directory: Path) -> bool:
    """End the lab in `directory`, and say whether any of it was running."""
    daemon = recorded(directory / DAEMON_PID)
    if daemon:
        with suppress(psutil.NoSuchProcess):
            daemon.terminate()
        _wait([daemon])
    records = [directory / DAEMON_PID, *directory.glob(f"routers/*/{ROUTER_PID}")]
    survivors = [process for process in map(recorded, records) if process]
    for process in survivors:
        with suppress(psutil.NoSuchProcess):
            process.kill()
    _wait(survivors)
    if (directory / DAEMON_PID).exists():
        for name in (DAEMON_PID, CONTROL_SOCKET, MANIFEST, INVENTORY, REDIRECT, KNOWN_HOSTS, CLIENT_KEY):
            (directory / name).unlink(missing_ok=True)
    return bool(daemon or survivors)
