"""FRR for each router of a lab, joined by the sites' links."""

from __future__ import annotations

import asyncio
import shlex
import time
from collections.abc import Mapping
from contextlib import suppress
from ipaddress import IPv4Address
from pathlib import Path

from ..manifest import LabError
from ..sites import FRR, Site
from .backend import Backend
from .namespace import Namespace
from .node import Node
from .wiring import adjacency_count, wired

_LINKS = IPv4Address("10.255.0.0")
ADJACENCY_SECONDS = 120
POLL_SECONDS = 0.2


class FrrPlane:
    def __init__(self) -> None:
        self.nodes: dict[str, Node] = {}
        # For the NETCONF routers. A router of the profile `frr` boots its own daemons.
        self.backends: dict[str, Backend] = {}
        self._world: Namespace | None = None

    async def start(self, sites: Mapping[str, Site], *, is_fast: bool) -> None:
        sites = wired(sites)
        Path("frr").mkdir(exist_ok=True)
        self._world = Namespace.world(Path("frr", "start.log"))
        await self._world.run()
        for number, (name, site) in enumerate(sites.items(), 1):
            self.nodes[name] = Node(name, number, site, self._world, is_fast=is_fast)
            if site.profile != FRR:
                self.backends[name] = Backend(self.nodes[name])
        await asyncio.gather(*(node.prepare() for node in self.nodes.values()))
        ends = [
            (name, interface, peer) for name, site in sites.items() for interface, peer in site.links.items()
        ]
        for name, _interface, peer in ends:
            if peer not in sites or name not in sites[peer].links.values():
                raise LabError(f"{name} has a link to {peer}, which has none back")
        for number, (name, interface, peer) in enumerate(end for end in ends if end[0] < end[2]):
            await self._join(self._world, name, interface, peer, _LINKS + 4 * number)
        # Once the links are there: isisd may miss one that appears while it starts.
        await asyncio.gather(*(backend.boot() for backend in self.backends.values()))

    def stop(self) -> None:
        for backend in self.backends.values():
            backend.stop()
        for namespace in filter(None, (*(node.namespace for node in self.nodes.values()), self._world)):
            namespace.end()

    async def await_adjacencies(self) -> None:
        sites = {name: node.site for name, node in self.nodes.items()}
        deadline = time.monotonic() + ADJACENCY_SECONDS
        for name, node in self.nodes.items():
            for protocol in {igp.protocol for igp in node.site.igps or ()}:
                wanted = adjacency_count(name, protocol, sites)
                while not await _has_adjacencies(node, protocol, wanted):
                    if time.monotonic() > deadline:
                        raise LabError(f"{name} does not have its {wanted} {protocol} adjacencies")
                    await asyncio.sleep(POLL_SECONDS)

    async def _join(
        self, world: Namespace, name: str, interface: str, peer: str, subnet: IPv4Address
    ) -> None:
        near, far = self.nodes[name], self.nodes[peer]
        back = next(own for own, other in far.site.links.items() if other == name)
        ends = [shlex.quote(own) for own in (interface, back)]
        await world.run(
            f"ip link add {ends[0]} netns {near.namespace.pid} type veth "
            f"peer name {ends[1]} netns {far.namespace.pid}"
        )
        for offset, (node, own) in enumerate(zip((near, far), ends, strict=True), 1):
            await node.namespace.run(
                f"ip address add {subnet + offset}/30 dev {own}", f"ip link set {own} up"
            )


async def _has_adjacencies(node: Node, protocol: str, wanted: int) -> bool:
    with suppress(OSError, EOFError):
        return await node.adjacency_count(protocol) >= wanted
    return False
