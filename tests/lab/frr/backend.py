"""FRR as the IGP of a NETCONF router: it is told of each commit, and asked for the state."""

from __future__ import annotations

import shlex
from functools import partial

from ..control_plane.config import RouterConfig
from ..control_plane.state import Answers
from ..netconfd import program
from . import configuration
from .answers import ask_isis, ask_ospf
from .namespace import Namespace, daemon_command
from .node import Node


class Backend:
    def __init__(self, node: Node) -> None:
        assert node.site.igps
        self.node = node
        self._igp = node.site.igps[0]
        self._ask = partial(node.ask, self._igp.protocol)
        self._instance_name = self._igp.name
        self._applied: dict[str, str] = {}
        self._system: Namespace | None = None

    async def boot(self) -> None:
        self.stop()
        home = self.node.home
        for folder in ("run/frr", "var_tmp"):
            (home / folder).mkdir(parents=True, exist_ok=True)
        daemons = configuration.daemons(self.node.site)
        texts = (f"{configuration.zebra(self.node.number)}\n", self.node.startup())
        for name, text in zip(daemons, texts, strict=True):
            (home / "run" / f"{name}.conf").write_text(text)
        self._system = Namespace.system(self.node.namespace, home / "boot.log")
        await self._system.run(
            f"cd {shlex.quote(str(home.resolve()))}",
            # The sockets' paths must be short, and FRR keeps more of its own in there.
            "mount -n --no-canonicalize --bind run /run",
            "mount -n --no-canonicalize --bind var_tmp /var/tmp",
            *(daemon_command(program(name, "frr"), f"--config_file /run/{name}.conf") for name in daemons),
        )

    def stop(self) -> None:
        if self._system:
            self._system.end()
            self._system = None
        self._applied = {}

    async def apply(self, config: RouterConfig) -> None:
        instance = next((igp for igp in config.instances if igp.protocol == self._igp.protocol), None)
        if instance:
            self._instance_name = instance.name
        wanted = configuration.segment_routing(config, instance)
        commands = [undo for undo in reversed(self._applied) if undo not in wanted]
        commands += [command for undo, command in wanted.items() if self._applied.get(undo) != command]
        self._applied = wanted
        if commands:
            await self._ask("configure", configuration.heading(self._igp), *commands, "end")

    async def answers(self) -> Answers:
        ask = ask_isis if self._igp.protocol == "isis" else ask_ospf
        return await ask(self._ask, self._instance_name)
