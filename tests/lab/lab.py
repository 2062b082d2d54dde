"""The handle through which tests drive a lab."""

from __future__ import annotations

import json
import os
import socket
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from . import manifest
from .faults import Fault
from .frr.namespace import PATH
from .manifest import HOST, USER, LabError, Manifest, Rpc
from .processes import DAEMON_PID, record, recorded, stop_lab
from .profiles import PROFILES
from .sites import FRR, FRR_10, Site

PROJECT_ROOT = Path(__file__).resolve().parents[2]
CONTROL_TIMEOUT = 300
PLANES = ("simulated", "frr", "frr-default-timers")
PROFILE_NAMES = (*PROFILES, FRR, FRR_10)


class Lab:
    def __init__(self, directory: Path, daemon: subprocess.Popen[str] | None = None) -> None:
        described = Manifest.read(directory)
        self._daemon = daemon
        self.directory = directory
        self.inventory = directory / manifest.INVENTORY
        self.known_hosts = directory / manifest.KNOWN_HOSTS
        self.client_key = directory / manifest.CLIENT_KEY
        self.user = USER
        self.password = described.password
        self.routers = {router.name: router for router in described.routers}

    @classmethod
    def start(
        cls,
        directory: Path,
        routers: int | Mapping[str, str | Site] = 3,
        schemas: Path | None = None,
        delay_ms: int = 0,
        *,
        detach: bool = False,
        plane: str = "simulated",
    ) -> Lab:
        """Return once every router answers. Unless detached, the lab ends when this process does."""
        if isinstance(routers, int):
            routers = {f"r{number}": "standard" for number in range(1, routers + 1)}
        sites = {name: _site(site) for name, site in routers.items()}
        _check(sites, delay_ms, plane)
        if plane == "simulated" and any(site.profile == FRR for site in sites.values()):
            plane = "frr"
        directory = directory.resolve()
        if recorded(directory / DAEMON_PID):
            raise LabError(f"a lab already runs in {directory}: stop it first")
        stop_lab(directory)
        directory.mkdir(mode=0o700, parents=True, exist_ok=True)
        settings = {
            "directory": str(directory),
            "routers": {name: asdict(site) for name, site in sites.items()},
            "plane": plane,
            "schemas": str(schemas.resolve()) if schemas else None,
            "delay_ms": delay_ms,
            "parent": None if detach else os.getpid(),
        }
        return cls(directory, _launch(directory, settings))

    @classmethod
    def attach(cls, directory: Path) -> Lab:
        if not recorded(directory / DAEMON_PID):
            raise LabError(f"no lab runs in {directory}")
        return cls(directory.resolve())

    def stop(self) -> None:
        stop_lab(self.directory)
        if self._daemon:
            self._daemon.wait()

    def __enter__(self) -> Lab:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.stop()

    @contextmanager
    def client(self, name: str, timeout: float = 30) -> Iterator[Any]:
        """A plain ncclient manager, which tolerates a session that a fault has closed."""
        # Imported late: the daemon shares this package and has no use for ncclient.
        from .client import connect

        port = self.routers[name].port
        with connect(HOST, port, self.user, self.password, self.known_hosts, timeout) as session:
            yield session

    def reset(self) -> None:
        """Close all sessions, clear faults and logs, and restore the factory configuration."""
        self._call("reset")

    def rpcs(self, name: str) -> list[Rpc]:
        return [Rpc(**fields) for fields in self._call("rpcs", name=name)]

    def clear_rpcs(self) -> None:
        self._call("clear_rpcs")

    def inject(self, name: str, fault: Fault) -> None:
        self._call("inject", name=name, fault=asdict(fault))

    def clear_faults(self) -> None:
        self._call("clear_faults")

    def kill(self, name: str) -> None:
        """Cut the router's power: it refuses connections, and the others forget its SIDs."""
        self._call("kill", name=name)

    def restart(self, name: str) -> None:
        """Boot the router from what it had saved."""
        self._call("restart", name=name)

    def await_igp(self) -> None:
        """On FRR, return once every link has its adjacencies."""
        self._call("await_igp")

    def entrance(self, name: str) -> list[str]:
        """The words to put before a command, for it to run on an `frr` router."""
        return list(self._call("entrance", name=name))

    def run_on(
        self, name: str, argv: Sequence[str], stdin: str | None = None
    ) -> subprocess.CompletedProcess[str]:
        """Run a command on an `frr` router as its login would, but without SSH."""
        return subprocess.run(
            [*self.entrance(name), *argv],
            env={"PATH": PATH},
            input=stdin or "",
            capture_output=True,
            text=True,
            timeout=CONTROL_TIMEOUT,
            check=False,
        )

    def _call(self, command: str, **arguments: object) -> Any:
        # A socket's path holds 107 bytes at most, so reach it through the folder's descriptor.
        folder = os.open(self.directory, os.O_RDONLY)
        try:
            with socket.socket(socket.AF_UNIX) as control:
                control.settimeout(CONTROL_TIMEOUT)
                control.connect(f"/proc/self/fd/{folder}/{manifest.CONTROL_SOCKET}")
                control.sendall(json.dumps([command, arguments]).encode())
                control.shutdown(socket.SHUT_WR)
                with control.makefile("rb") as stream:
                    answer = json.load(stream)
        except (OSError, ValueError) as error:
            raise LabError(f"the lab in {self.directory} does not answer: {error}") from error
        finally:
            os.close(folder)
        if "error" in answer:
            raise LabError(answer["error"])
        return answer["result"]


def _site(given: str | Site) -> Site:
    site = Site(given) if isinstance(given, str) else given
    return replace(site, profile=FRR, runs_frr_10=True) if site.profile == FRR_10 else site


def _check(routers: Mapping[str, Site], delay_ms: int, plane: str) -> None:
    if not routers or "" in routers:
        raise LabError("a lab needs at least one router, and each needs a name")
    if delay_ms < 0:
        raise LabError("the delay cannot be negative")
    if plane not in PLANES:
        raise LabError(f"no control plane {plane!r}; choose from {', '.join(PLANES)}")
    for name, site in routers.items():
        if site.profile not in PROFILE_NAMES:
            raise LabError(f"{name}: no profile {site.profile!r}; choose from {', '.join(PROFILE_NAMES)}")


def _launch(directory: Path, settings: Mapping[str, object]) -> subprocess.Popen[str]:
    log = directory / manifest.DAEMON_LOG
    with log.open("w") as errors:
        daemon = subprocess.Popen(
            [sys.executable, "-W", "ignore", "-m", f"{__package__}.daemon"],
            cwd=PROJECT_ROOT,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=errors,
            text=True,
            start_new_session=True,
        )
    assert daemon.stdin and daemon.stdout
    try:
        record(directory / DAEMON_PID, daemon.pid)
        with daemon.stdin, daemon.stdout:
            json.dump(settings, daemon.stdin)
            daemon.stdin.close()
            ready = daemon.stdout.readline()
        if not ready:
            daemon.wait()
            raise LabError(f"the lab did not start: {log.read_text().strip()}")
    except BaseException:
        stop_lab(directory)
        daemon.wait()
        raise
    return daemon
