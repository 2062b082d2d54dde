"""Cisco IOS XE, through the segment-routing part of its native model."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from ..._model.config import Config, PrefixSid
from ..._model.operational import Focus, State
from ..._model.server import Request
from ..._tree.document import Node
from ..native.dialect import NativeDialect, NativeSnapshot
from ..native.layout import Content, Layout, put, put_block
from ..native.paths import below, claim
from ..native.sids import case_of, sid_changes
from ..native.single_policy import mappings_of, with_policy_renamed
from . import fitting, schema, state
from .reader import read_snapshot
from .schema import BLOCKS, BOUNDS, CONNECTED, EXPLICIT_NULL, MAPPINGS, MPLS, place_in


class IosXe(NativeDialect[NativeSnapshot]):
    name = "iosxe"
    modules = schema.MODULES
    side_modules = (state.MODULE,)

    @classmethod
    def recognises(cls, data: Node) -> bool:
        roots = {(schema.NATIVE, "native"), (schema.NATIVE, "segment-routing"), (schema.SR, "mpls")}
        return any((space, name) in roots for space, name, _node in data.children())

    def read(self, data: Node) -> NativeSnapshot:
        return read_snapshot(data, shows_defaults_as_set=self._shows_defaults_as_set)

    def translate(self, intent: Config, current: NativeSnapshot | None) -> Config:
        return with_policy_renamed(super().translate(intent, current), current)

    def fit(self, target: Config, current: NativeSnapshot | None) -> Config:
        return fitting.fit(
            target,
            has_explicit_null=current is not None and EXPLICIT_NULL in current.layout,
            shows_defaults_as_set=self._shows_defaults_as_set,
        )

    def render(self, config: Config) -> str:
        return self.document(
            NativeSnapshot(layout={MPLS: Content(), **self.lay_out(NativeSnapshot(), config)})
        )

    def lay_out(self, origin: NativeSnapshot, target: Config) -> Layout:
        layout = dict(origin.layout)
        for section, (container, _default) in BLOCKS.items():
            if getattr(target, section) != getattr(origin.config, section):
                put_block(layout, (container,), BOUNDS, getattr(target, section))
        connected = target.connected_prefix_sids
        _put_sids(layout, CONNECTED, origin.config.prefix_sids, target.prefix_sids)
        # An algorithm's entry goes with its last SID.
        for number in {
            place[1]
            for place in (*origin.layout, *layout)
            if place[0] == CONNECTED and str(place[1]).isdigit()
        }:
            layout.pop((CONNECTED, number, ""), None)
            if below(layout, (CONNECTED, number)):
                claim(layout, (CONNECTED, number))
        _put_sids(layout, MAPPINGS, mappings_of(origin.config), mappings_of(target))
        if connected and connected[0].last_hop_behavior == "explicit-null":
            layout[EXPLICIT_NULL] = Content()
        elif connected:
            layout.pop(EXPLICIT_NULL, None)
        return {MPLS: Content(), **layout} if layout else layout

    def state_requests(self, tables: Collection[str], running: NativeSnapshot) -> Mapping[str, Request]:
        return {"labels": state.REQUEST} if "sid_db" in tables and self.has(state.MODULE) else {}

    def focused_requests(self, focus: Focus, running: NativeSnapshot) -> Mapping[str, Request]:
        return {"labels": state.focused_request(focus, running)}

    def read_state(self, replies: Mapping[str, bytes], running: NativeSnapshot) -> State:
        return state.read_state(replies["labels"], running) if replies else State()

    @property
    def _shows_defaults_as_set(self) -> bool:
        """In the other modes of RFC 6243, the default block cannot be told from no block."""
        parameters = self.device.parameters("with-defaults") if self.device else None
        return (parameters or {}).get("basic-mode", ["explicit"]) == ["explicit"]


def _put_sids(
    layout: Layout, table: str, before: tuple[PrefixSid, ...] | None, after: tuple[PrefixSid, ...] | None
) -> None:
    for change in sid_changes(before, after):
        place, sid = place_in(table, change.entry), change.after
        if sid is None:
            layout.pop(place, None)
        else:
            put(layout, place, {"range-start": sid.start_sid, "range": sid.range}, case_of(sid))
