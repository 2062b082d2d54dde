"""FRR for each router of a lab, joined by the sites' links."""

from __future__ import annotations

import asyncio
import shlex
import sys
from collections.abc import Mapping
from ipaddress import IPv4Address
from pathlib import Path

from ..control_plane.config import RouterConfig
from ..control_plane.state import Answers
from ..factory import router_id
from ..manifest import LabError
from ..sites import Site
from . import configuration
from .answers import ask_isis, ask_ospf
from .namespace import Namespace, daemon_script

_DAEMONS = {"isis": "isisd", "ospfv2": "ospfd"}
_LINKS = IPv4Address("10.255.0.0")
# Three zero bytes and a status end each answer.
_END = b"\0\0\0"


class FrrRouter:
    def __init__(self, name: str, number: int, site: Site, world: Namespace, *, is_fast: bool) -> None:
        if not site.igps or len(site.igps) > 1 or site.igps[0].protocol not in _DAEMONS:
            raise LabError(f"{name}: a router on FRR needs a site with one IS-IS or OSPFv2 instance")
        self.site = site
        self._igp = site.igps[0]
        self._daemon = _DAEMONS[self._igp.protocol]
        self._home = Path("frr", str(number))
        self._applied: dict[str, str] = {}
        self._home.mkdir(parents=True, exist_ok=True)
        lines = [f"hostname r{number}", *configuration.startup(self._igp, number, is_fast=is_fast)]
        (self._home / f"{self._daemon}.conf").write_text("\n".join([*lines, ""]))
        (self._home / "zebra.conf").write_text(f"ip router-id {router_id(number)}\n")
        self.namespace = Namespace(world, self._home / "start.log")

    async def prepare(self) -> None:
        addresses = (prefix for prefixes in (self.site.loopbacks or {}).values() for prefix in prefixes)
        await self.namespace.run(
            "ip link set lo up",
            *(f"ip address add {shlex.quote(prefix)} dev lo" for prefix in addresses),
            # A link's IPv6 address would wait for a check that nobody else has it.
            "echo 0 >/proc/sys/net/ipv6/conf/default/accept_dad",
        )

    async def boot(self) -> None:
        """Once its links are there: isisd may miss one that appears while it starts."""
        await self.namespace.run(*daemon_script(self._home.resolve(), ("zebra", self._daemon)))

    async def apply(self, config: RouterConfig) -> None:
        instance = next((igp for igp in config.instances if igp.protocol == self._igp.protocol), None)
        wanted = configuration.segment_routing(config, instance)
        commands = [undo for undo in reversed(self._applied) if undo not in wanted]
        commands += [command for undo, command in wanted.items() if self._applied.get(undo) != command]
        self._applied = wanted
        if commands:
            await self._ask("configure", configuration.heading(self._igp), *commands, "end")

    async def answers(self) -> Answers:
        return await (ask_isis if self._daemon == "isisd" else ask_ospf)(self._ask, self._igp.name)

    async def set_links(self, *, up: bool) -> None:
        state = "up" if up else "down"
        await self.namespace.run(*(f"ip link set {shlex.quote(name)} {state}" for name in self.site.links))

    async def _ask(self, *commands: str) -> str:
        reader, writer = await asyncio.open_unix_connection(
            self._home / "frr" / f"{self._daemon}.vty", limit=1 << 26
        )
        try:
            for command in ("enable", *commands):
                writer.write(f"{command}\0".encode())
                answer = (await reader.readuntil(_END))[: -len(_END)].decode()
                if (await reader.readexactly(1)) != b"\0":
                    # As on a router whose IGP turns down what its datastore took: only the state tells.
                    print(f"{self._home}: {command}: {answer.strip()}", file=sys.stderr)
            return answer
        finally:
            writer.close()


class FrrPlane:
    def __init__(self) -> None:
        self.routers: dict[str, FrrRouter] = {}
        self._world: Namespace | None = None

    async def start(self, sites: Mapping[str, Site], *, is_fast: bool) -> None:
        Path("frr").mkdir(exist_ok=True)
        self._world = Namespace(None, Path("frr", "start.log"))
        await self._world.run()
        for number, (name, site) in enumerate(sites.items(), 1):
            self.routers[name] = FrrRouter(name, number, site, self._world, is_fast=is_fast)
        await asyncio.gather(*(router.prepare() for router in self.routers.values()))
        ends = (
            (name, interface, peer) for name, site in sites.items() for interface, peer in site.links.items()
        )
        for number, (name, interface, peer) in enumerate(end for end in ends if end[0] < end[2]):
            await self._join(self._world, name, interface, peer, _LINKS + 4 * number)
        await asyncio.gather(*(router.boot() for router in self.routers.values()))

    def stop(self) -> None:
        for namespace in filter(None, (*(router.namespace for router in self.routers.values()), self._world)):
            namespace.end()

    async def _join(
        self, world: Namespace, name: str, interface: str, peer: str, subnet: IPv4Address
    ) -> None:
        near, far = self.routers[name], self.routers.get(peer)
        back = next((own for own, other in far.site.links.items() if other == name), None) if far else None
        if far is None or back is None:
            raise LabError(f"{name} has a link to {peer}, which has none back")
        ends = [shlex.quote(own) for own in (interface, back)]
        # From outside, where the routers' process ids mean something.
        await world.run(
            f"ip link add {ends[0]} netns {near.namespace.pid} type veth "
            f"peer name {ends[1]} netns {far.namespace.pid}"
        )
        for offset, (router, own) in enumerate(zip((near, far), ends, strict=True), 1):
            await router.namespace.run(
                f"ip address add {subnet + offset}/30 dev {own}", f"ip link set {own} up"
            )
