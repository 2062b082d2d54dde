"""The routers of a lab, and the upkeep of the control plane that joins them."""

from __future__ import annotations

import asyncio
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from lxml import etree

from .confirmed_commit import ConfirmedCommit
from .control_plane.config import RouterConfig, at_site
from .control_plane.events import EventStream, colliding_blocks, conflicts
from .control_plane.flooding import Domain
from .control_plane.label_manager import LabelManager
from .control_plane.state import SidRow, Viewpoint, learnt_rows
from .factory import router_id
from .faults import Fault, FaultBoard
from .frr.plane import FrrPlane
from .manifest import Rpc
from .monitor import Monitor
from .netconfd import BOOT_SECONDS, Netconfd
from .profiles import PROFILES
from .proxy.listener import Listener
from .sites import Site
from .xmltools import NETCONF

# A burst of commits is examined for conflicts once.
DEBOUNCE_SECONDS = 0.2


class Router:
    def __init__(
        self, name: str, number: int, site: Site, modules: list[Path], listener: Listener, network: Network
    ) -> None:
        profile = PROFILES[site.profile]
        self.frr = network.frr and network.frr.backends[name]
        self.router_id = router_id(number)
        self.profile = profile
        self.listener = listener
        self.netconfd = Netconfd(Path("routers", str(number)), modules, profile.options)
        self.monitor: Monitor | None = None
        self.faults = FaultBoard()
        self.events = EventStream()
        self.rpcs: list[Rpc] = []
        self.bytes_sent = 0
        self.written = False
        # The session whose lock on running the proxy keeps in netconfd's place.
        self.running_holder: int | None = None
        self.confirmed_commit = ConfirmedCommit(self._ask, self.changed)
        self._factory = profile.factory(profile.module_names, number, site)
        self._saved: str | None = None
        self._labels = LabelManager()
        self._site = site
        self._stale_rows: list[SidRow] = []
        self._muted: set[str] = set()
        self._network = network

    async def reset(self) -> None:
        self.listener.drop_connections()
        self.rpcs.clear()
        self.confirmed_commit.confirm()
        await self.clear_faults()
        if self.written or not self.netconfd.running:
            self.kill()
            self._saved = None
            self.netconfd.install(self._factory)
            self.written = False
            await self.restart()

    async def restart(self) -> None:
        self.kill()
        if self._saved:
            self.netconfd.install(self._saved)
        self._labels.reload()
        monitor = Monitor(await self.netconfd.boot(), self.changed)
        await asyncio.wait_for(monitor.open(), BOOT_SECONDS)
        self.monitor = monitor
        if self.profile.has_save_config:
            await self.save()
        self.changed()
        if self.profile.has_label_manager:
            # It takes the blocks that it boots with.
            await self._network.refresh()
        self._update_listener()

    def kill(self) -> None:
        self.netconfd.kill()
        self.running_holder = None
        if self.monitor:
            self.monitor.close()
            self.monitor = None
        self._update_listener()
        self.listener.drop_connections()
        self.events.clear()
        self.changed()

    async def inject(self, fault: Fault) -> None:
        self.faults.add(fault)
        self._update_listener()
        if fault.action == "stale" and fault.rpc is None:
            self._stale_rows = learnt_rows(await self.viewpoint())
        elif fault.action == "mute" and fault.rpc is None:
            self._muted.add(fault.new)
            self.changed()
        elif fault.action == "isolate" and fault.rpc is None:
            await self._isolate(True)
        elif fault.action in ("inherit", "deactivate") and fault.rpc is None:
            self.changed()
        elif fault.action == "end_timer" and fault.rpc is None:
            await self.confirmed_commit.revert()

    async def clear_faults(self) -> None:
        if "isolate" in self.faults.active:
            await self._isolate(False)
        self._stale_rows = []
        if self._muted or self.faults.active & {"inherit", "deactivate"}:
            self._muted.clear()
            self.changed()
        self.faults.clear()
        self._update_listener()

    async def _isolate(self, is_cut_off: bool) -> None:
        await self._network.refresh()
        self._network.domain.isolate(self.router_id, is_cut_off)
        if self.frr:
            await self.frr.node.set_links(up=not is_cut_off)

    def changed(self) -> None:
        """The running configuration may differ from what the control plane last read."""
        self._network.mark_stale(self)

    async def viewpoint(self) -> Viewpoint:
        await self._network.refresh()
        answers = await self.frr.answers() if self.frr else None
        is_unsaved = self.profile.has_save_config and self._saved != await self.whole_config()
        return Viewpoint(
            self._network.domain, self.router_id, self.faults.active, self._stale_rows, answers, is_unsaved
        )

    async def read_config(self) -> RouterConfig:
        """A router that is down advertises nothing."""
        if self.monitor:
            with suppress(ConnectionError):
                data = self.faults.marks.effective(await self.monitor.running_config())
                config = self.profile.reader(self.profile.module_names, data)
                if self.profile.has_label_manager:
                    config = self._labels.allocate(config)
                spoken = tuple(entry for entry in config.connected if str(entry.prefix) not in self._muted)
                return at_site(replace(config, connected=spoken), self._site)
        return RouterConfig()

    async def save(self) -> None:
        self._saved = await self.whole_config()

    async def whole_config(self) -> str:
        nodes = await self.monitor.running_config() if self.monitor else ()
        # netconfd lists top-level nodes in no fixed order.
        texts = sorted(etree.tostring(node, encoding="unicode") for node in nodes if len(node))
        return f'<config xmlns="{NETCONF}">{"".join(texts)}</config>'

    async def _ask(self, operation: str) -> bytes:
        return await self.monitor.ask(operation) if self.monitor else b""

    def _update_listener(self) -> None:
        self.listener.login_interval = 1.0 if "slow_logins" in self.faults.active else 0.0
        self.listener.set_open(self.monitor is not None and "refuse" not in self.faults.active)


class Network:
    """Keeps the domain in step with the routers, reading only those that may have changed."""

    def __init__(self) -> None:
        self.routers: dict[str, Router] = {}
        self.domain = Domain()
        self.frr: FrrPlane | None = None
        self._stale: dict[Router, None] = {}
        self._reading = asyncio.Lock()
        self._changed = asyncio.Event()

    def mark_stale(self, router: Router) -> None:
        self._stale[router] = None
        self._changed.set()

    async def refresh(self) -> None:
        # Shielded: a client that hangs up must not take the stale marks with it.
        await asyncio.shield(self._read_stale())

    async def _read_stale(self) -> None:
        async with self._reading:
            routers, self._stale = list(self._stale), {}
            configs = await asyncio.gather(*(router.read_config() for router in routers))
            for router, config in zip(routers, configs, strict=True):
                self.domain.update(router.router_id, config)
                if router.frr:
                    await router.frr.apply(config)

    async def raise_notifications(self) -> None:
        while True:
            await self._changed.wait()
            await asyncio.sleep(DEBOUNCE_SECONDS)
            self._changed.clear()
            await self.refresh()
            if self.frr:
                continue
            colliding = colliding_blocks(self.domain)
            for router in self.routers.values():
                name = router.profile.srgb_notification
                router.events.observe(list(conflicts(self.domain, router.router_id, name, colliding)))
