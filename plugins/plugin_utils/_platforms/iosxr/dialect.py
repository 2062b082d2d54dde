"""Cisco IOS XR: blocks and mappings in its SR model, prefix SIDs on the loopbacks of IS-IS and OSPF."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from ..._model.config import Config
from ..._model.errors import DocumentError
from ..._model.operational import Device, Focus, Module, State
from ..._model.server import Request
from ..._tree.document import Node
from ..native.layout import Layout
from ..native.refusals import Refusals
from ..native.seated_dialect import SeatedDialect
from ..native.seats import Process
from ..native.single_policy import with_policy_renamed
from . import blockers, fitting, flex_algos, isis_layouts, schema, state, writer
from .listed import with_unlisted_kept
from .offline import whole_router
from .protocols import ISIS_NEW, OSPF, Protocol
from .reader import read_snapshot
from .schema import TWINS, XrSnapshot, module_of
from .switches import areas_to_follow


class IosXr(SeatedDialect[XrSnapshot]):
    name = "iosxr"
    modules = schema.MODULES
    side_modules = (*state.MODULES, blockers.MODULE, *TWINS)
    platform = "IOS XR"
    unmodelled = schema.TRAITS

    def __init__(self, device: Device | None = None, release: str | None = None) -> None:
        super().__init__(device, release)
        self._isis: Protocol | None = None
        if device:
            self._isis = isis_layouts.of_revision(device.modules.get(ISIS_NEW.module, Module()).revision)
        elif release is not None:
            self._isis = isis_layouts.of_release(release)

    @classmethod
    def recognises(cls, data: Node) -> bool:
        roots = (*TWINS, *TWINS.values())
        return any(module_of(space) in roots for space, _name, _node in data.children())

    def config_requests(self, datastore: str) -> Sequence[Request]:
        protocols = [own for own in (self._isis or ISIS_NEW, OSPF) if self.has(own.module)]
        return [
            *super().config_requests(datastore),
            *[flex_algos.request(datastore, protocols)] * bool(protocols),
        ]

    def read_replies(self, replies: Sequence[bytes]) -> XrSnapshot:
        joined = (pair for reply in replies[1:] if reply for pair in flex_algos.joined(reply))
        return replace(super().read_replies(replies), flex_algos=dict(joined))

    def read(self, data: Node) -> XrSnapshot:
        given = {module_of(space) for space, _name, _node in data.children()}
        for twin, ours in TWINS.items():
            if twin in given and ours not in given and self.device is None:
                raise DocumentError(f"what it has in {twin} would be lost; give that part in {ours}")
        # What a router has once shown outranks its revision, as the date of the change is not certain.
        self._isis = isis_layouts.shown_in(data) or self._isis
        self._isis = self._isis or isis_layouts.hinted_in(data)
        snapshot = read_snapshot(data, self._isis or ISIS_NEW, self.has, is_saved=self.device is None)
        unread = (f"all of {twin}" for twin, ours in TWINS.items() if self.has(twin) and not self.has(ours))
        return replace(snapshot, strange_nodes=(*snapshot.strange_nodes, *unread))

    def translate(self, intent: Config, current: XrSnapshot | None) -> Config:
        return super().translate(with_policy_renamed(intent, current), current)

    def areas_to_follow(self, router: XrSnapshot, process: Process) -> list[str]:
        return areas_to_follow(router.layout, process)

    def spare(self, target: Config, state: str, intent: Config | None, current: XrSnapshot) -> Config:
        return with_unlisted_kept(target, state, intent or Config(), current.config)

    def checked(self, target: Config, current: XrSnapshot | None, refusals: Refusals) -> Config:
        if current is None:
            fitting.check_process_names(target, refusals)
        return fitting.fit(target, current.config if current else Config(), self.has, refusals)

    def laid_out(self, origin: XrSnapshot, target: Config, refusals: Refusals) -> Layout:
        return writer.lay_out(origin, target, refusals)

    def restored(self, current: XrSnapshot, saved: XrSnapshot) -> XrSnapshot:
        restored = super().restored(current, saved)
        return replace(restored, layout=writer.with_saved_reroute(restored.layout, current, saved))

    def whole_router(self, config: Config, refusals: Refusals) -> XrSnapshot:
        return whole_router(config, self._isis or ISIS_NEW, refusals)

    def state_requests(self, tables: Collection[str], running: XrSnapshot) -> Mapping[str, Request]:
        return state.requests(tables, running.config, self.has)

    def focused_requests(self, focus: Focus, running: XrSnapshot) -> Mapping[str, Request]:
        return state.focused_requests(focus, running.config)

    def read_state(self, replies: Mapping[str, bytes], running: XrSnapshot) -> State:
        if not any(igp.enabled for igp in running.config.igps):
            # It has nothing to show, unless it runs an IGP whose model it lacks.
            is_idle = all(map(self.has, (ISIS_NEW.module, OSPF.module))) and any(map(self.has, state.MODULES))
            return State((), (), is_served=True) if is_idle else State()
        return state.read_state(replies, running)

    def labels_request(self, running: XrSnapshot, target: Config) -> Request | None:
        return (
            blockers.REQUEST
            if self.has(blockers.MODULE) and blockers.new_blocks(running.config, target)
            else None
        )

    def read_blockers(self, reply: bytes, running: XrSnapshot, target: Config) -> Iterator[tuple[str, str]]:
        return blockers.read_blockers(reply, running.config, target)
