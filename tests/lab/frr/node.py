"""One router's place in the network: its namespace, its interfaces and its daemons' sockets."""

from __future__ import annotations

import asyncio
import re
import shlex
import sys
from pathlib import Path

from ..sites import FRR, Site
from . import configuration
from .namespace import Namespace

# Three zero bytes and a status end each answer.
_END = b"\0\0\0"
_NEIGHBORS = {"isis": ("show isis neighbor", r" Up "), "ospfv2": ("show ip ospf neighbor", r" Full/")}


class Node:
    def __init__(self, name: str, number: int, site: Site, world: Namespace, *, is_fast: bool) -> None:
        self.name = name
        self.number = number
        self.site = site
        self.is_fast = is_fast
        self.hostname = name if re.fullmatch(r"[A-Za-z][A-Za-z0-9.-]{0,62}", name) else f"router{number}"
        self.home = Path("frr", str(number))
        self.home.mkdir(parents=True, exist_ok=True)
        self.namespace = Namespace.network(world, self.home / "start.log")

    def startup(self) -> str:
        lines = [f"hostname {self.hostname}"]
        if self.site.profile == FRR:
            lines.append(configuration.zebra(self.number))
        for igp in self.site.igps or ():
            lines += [*configuration.startup(igp, self.number, self.site, is_fast=self.is_fast), "exit"]
        return "\n".join([*lines, ""])

    async def prepare(self) -> None:
        # A link's IPv6 address would wait for a check that nobody else has it.
        lines = ["echo 0 >/proc/sys/net/ipv6/conf/default/accept_dad", "ip link set lo up"]
        for number, (name, prefixes) in enumerate((self.site.loopbacks or {}).items()):
            if name != configuration.LOOPBACK:
                # Not every kernel has dummy interfaces, and one end of a pair serves as well.
                lines.append(f"ip link add name {name} up type veth peer name stub{number}")
                lines.append(f"ip link set stub{number} up")
            lines += [f"ip address add {shlex.quote(prefix)} dev {name}" for prefix in prefixes]
        await self.namespace.run(*lines)

    async def set_links(self, *, up: bool) -> None:
        state = "up" if up else "down"
        await self.namespace.run(*(f"ip link set {shlex.quote(name)} {state}" for name in self.site.links))

    async def adjacency_count(self, protocol: str) -> int:
        command, is_up = _NEIGHBORS[protocol]
        return len(re.findall(is_up, await self.ask(protocol, command)))

    async def ask(self, protocol: str, *commands: str) -> str:
        """The answer of that IGP's daemon to the last command."""
        path = self.home / "run" / "frr" / f"{configuration.DAEMONS[protocol]}.vty"
        reader, writer = await asyncio.open_unix_connection(path, limit=1 << 26)
        try:
            for command in ("enable", *commands):
                writer.write(f"{command}\0".encode())
                answer = (await reader.readuntil(_END))[: -len(_END)].decode()
                if (await reader.readexactly(1)) != b"\0":
                    # As on a router whose IGP turns down what its datastore took: only the state tells.
                    print(f"{self.home}: {command}: {answer.strip()}", file=sys.stderr)
            return answer
        finally:
            writer.close()
