"""The one process that serves all of a lab's routers. It reads its settings as JSON on standard input."""

from __future__ import annotations

import asyncio
import json
import os
import resource
import secrets
import signal
import sys
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

import asyncssh

from .factory import router_id
from .faults import Fault
from .frr.host import FrrHost
from .frr.plane import FrrPlane
from .manifest import (
    CLIENT_KEY,
    CONTROL_SOCKET,
    HOST,
    KNOWN_HOSTS,
    LabError,
    Manifest,
    RouterInfo,
    write_private,
)
from .profiles import PROFILES
from .proxy.listener import Credentials, Listener
from .proxy.session import Session
from .router import Network, Router
from .schemas import stage
from .sites import FRR, Site

PARALLEL_BOOTS = 2 * (os.cpu_count() or 1)
PARENT_POLL_SECONDS = 0.2


class Daemon:
    def __init__(self) -> None:
        self.network = Network()
        # The routers of the profile `frr`. The network has the NETCONF routers.
        self.hosts: dict[str, FrrHost] = {}
        self._one_command = asyncio.Lock()

    async def start(self, sites: dict[str, Site], schemas: Path | None, delay: float, plane: str) -> None:
        if plane != "simulated":
            self.network.frr = FrrPlane()
            await self.network.frr.start(sites, is_fast=plane == "frr")
        profiles = {name: site.profile for name, site in sites.items()}
        client_key = asyncssh.generate_private_key("ssh-ed25519")
        credentials = Credentials(secrets.token_urlsafe(18), client_key.public_data)
        modules = {
            name: stage(PROFILES[name].modules, schemas, Path("yang", name))
            for name in {*profiles.values()} - {FRR}
        }
        described, host_keys = [], []
        for number, (name, profile) in enumerate(profiles.items(), 1):
            listener: FrrHost | Listener
            if self.network.frr and profile == FRR:
                node, key = self.network.frr.nodes[name], client_key.export_public_key().decode()
                listener = self.hosts[name] = FrrHost(node, credentials.password, key, delay)
            else:
                listener = Listener(credentials, delay, partial(self._new_session, name))
                router = Router(name, number, sites[name], modules[profile], listener, self.network)
                self.network.routers[name] = router
            described.append(RouterInfo(name, listener.port, profile, router_id(number)))
            host_keys.append(f"[{HOST}]:{listener.port} {listener.host_key.export_public_key().decode()}")
        await self._reset()
        await asyncio.start_unix_server(self._serve_command, CONTROL_SOCKET)
        Path(CONTROL_SOCKET).chmod(0o600)
        Path(KNOWN_HOSTS).write_text("".join(host_keys))
        write_private(Path(CLIENT_KEY), client_key.export_private_key().decode())
        Manifest(credentials.password, described).write(Path.cwd())

    def stop(self) -> None:
        for router in self.network.routers.values():
            router.kill()
        for host in self.hosts.values():
            host.kill()
        if self.network.frr:
            self.network.frr.stop()

    def _new_session(self, name: str) -> Session:
        return Session(self.network.routers[name])

    async def _reset(self) -> None:
        # All go down before any boots, or they would learn the old SIDs from each other.
        for host in self.hosts.values():
            host.kill()
        routers = self.network.routers.values()
        queue, hosts = iter(routers), iter(self.hosts.values())

        async def work() -> None:
            for router in queue:
                await router.reset()
            for host in hosts:
                host.install_factory_configuration()
                await host.clear_faults()
                await host.restart()

        await asyncio.gather(*(work() for _worker in range(PARALLEL_BOOTS)))
        await self.network.refresh()
        for router in routers:
            router.events.clear()
        if self.hosts:
            await self._await_igp()

    async def _await_igp(self) -> None:
        if self.network.frr:
            await self.network.frr.await_adjacencies()

    async def _serve_command(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        command, arguments = json.loads(await reader.read())
        try:
            async with self._one_command:
                answer = {"result": await self._run(command, **arguments)}
        except LabError as error:
            answer = {"error": str(error)}
        writer.write(json.dumps(answer).encode())
        writer.close()

    async def _run(self, command: str, name: str | None = None, fault: Any = None) -> object:
        routers: dict[str, Router | FrrHost] = {**self.network.routers, **self.hosts}
        if name is not None and name not in routers:
            raise LabError(f"the lab has no router {name!r}")
        match command, name:
            case "reset", None:
                await self._reset()
            case "clear_rpcs", None:
                for logged in self.network.routers.values():
                    logged.rpcs.clear()
            case "await_igp", None:
                await self._await_igp()
            case "entrance", str(name):
                if name not in self.hosts:
                    raise LabError(f"{name} runs no commands, as its profile is not {FRR}")
                return self.hosts[name].entrance
            case "clear_faults", None:
                for router in routers.values():
                    await router.clear_faults()
            case "rpcs", str(name):
                return [] if name in self.hosts else [asdict(rpc) for rpc in self.network.routers[name].rpcs]
            case "inject", str(name):
                await routers[name].inject(Fault(**fault))
            case "kill", str(name):
                routers[name].kill()
            case "restart", str(name):
                await routers[name].restart()
            case _:
                raise LabError(f"no command {command!r}")
        return None


async def _outlive(parent: int | None) -> None:
    if parent is None:
        await asyncio.Event().wait()
    while os.getppid() == parent:
        await asyncio.sleep(PARENT_POLL_SECONDS)


async def _serve(daemon: Daemon, settings: dict[str, Any]) -> None:
    schemas = Path(settings["schemas"]) if settings["schemas"] else None
    sites = {name: Site.from_data(site) for name, site in settings["routers"].items()}
    await daemon.start(sites, schemas, settings["delay_ms"] / 1000, settings["plane"])
    print("ready", flush=True)
    await daemon.network.raise_notifications()


async def main(settings: dict[str, Any]) -> None:
    daemon = Daemon()
    lifetime = asyncio.create_task(_outlive(settings["parent"]))
    serving = asyncio.create_task(_serve(daemon, settings))
    for number in (signal.SIGTERM, signal.SIGINT):
        asyncio.get_running_loop().add_signal_handler(number, lifetime.cancel)
    try:
        await asyncio.wait((lifetime, serving), return_when=asyncio.FIRST_COMPLETED)
        if serving.done():
            serving.result()
    finally:
        daemon.stop()


if __name__ == "__main__":
    _settings = json.load(sys.stdin)
    os.chdir(_settings["directory"])
    _soft, _most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (_most_files, _most_files))
    try:
        asyncio.run(main(_settings))
    except LabError as _error:
        sys.exit(str(_error))
