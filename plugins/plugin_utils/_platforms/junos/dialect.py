"""Junos: its main routing instance."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..._model.config import Config
from ..._model.operational import State
from ..._model.scalars import SHORTEST_PATH
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.xml_reader import reply_content, reply_data
from ..native.layout import Content, Layout
from ..native.loopbacks import stated_loopbacks
from ..native.offline import stated_router
from ..native.paths import claim
from ..native.refusals import Refusals
from ..native.seated_dialect import SeatedDialect
from ..native.seats import Process
from . import fitting, schema, state, switches, writer
from .document import Document
from .reader import Reader
from .schema import ANY, LOOPBACK, JunosSnapshot, named

_NOT_IMPLEMENTED = ("operation-not-supported", "unknown-element", "operation-failed")


def _config_requests(datastore: str, selection: str) -> tuple[Request, Request]:
    """get-config does not show what is inherited from groups."""
    database = "committed" if datastore == "running" else datastore
    attributes = (("database", database), ("inherit", "inherit"), ("groups", "groups"))
    return (
        Request(f'<source><{datastore}/></source><filter type="subtree">{selection}</filter>', "get-config"),
        Request(selection, "get-configuration", attributes=attributes, optional_on=_NOT_IMPLEMENTED),
    )


def _with_ipv6_router_id(saved: JunosSnapshot, current: JunosSnapshot) -> JunosSnapshot:
    """Backups of earlier releases lack ipv6-router-id, so the router's says whose their node-segment is."""
    then, now = (side.addresses.get((LOOPBACK, "ipv6"), ()) for side in (saved, current))
    if saved.has_ipv6_router_id or then == now or set(then) != set(now):
        return saved
    if any((prefix, SHORTEST_PATH) in saved.by_policy for prefix in (then[0], now[0])):
        return saved
    sids = (
        replace(sid, prefix=now[0]) if (sid.prefix, sid.algorithm) == (then[0], SHORTEST_PATH) else sid
        for sid in saved.config.prefix_sids
    )
    return replace(
        saved,
        config=saved.config.with_prefix_sids(sids),
        addresses={**saved.addresses, (LOOPBACK, "ipv6"): now},
        node_segment_prefixes=saved.node_segment_prefixes - {then[0]},
    )


class Junos(SeatedDialect[JunosSnapshot]):
    name = "junos"
    platform = "Junos"
    capability = "http://xml.juniper.net/netconf/junos/"
    modules = schema.MODULES
    cases = schema.CASES
    unmodelled = schema.TRAITS
    seats_any_address = True

    @classmethod
    def recognises(cls, data: Node) -> bool:
        return "configuration" in data.names

    @classmethod
    def namespaces_in(cls, data: Node) -> Collection[str]:
        roots = [(space, node) for space, name, node in data.children() if name == "configuration"]
        return {own for space, root in roots for own in (space, *(child[0] for child in root.children()))}

    def config_requests(self, datastore: str) -> Sequence[Request]:
        """A release that lacks ipv6-router-id refuses the name, and is asked again without it."""
        newer = _config_requests(datastore, self.config_filter())
        older = _config_requests(datastore, self.fill("filter", with_ipv6_id=False))
        return [first._replace(otherwise=second) for first, second in zip(newer, older, strict=True)]

    def config_filter(self) -> str:
        return self.fill("filter", with_ipv6_id=True)

    def read_replies(self, replies: Sequence[bytes]) -> JunosSnapshot:
        effective = Document(reply_content(replies[1])) if replies[1] else None
        is_shown = effective and effective.namespace is not None
        return Reader(Document(reply_data(replies[0])), effective if is_shown else None).snapshot(
            is_saved=False
        )

    def read(self, data: Node) -> JunosSnapshot:
        return Reader(Document(data), None).snapshot(is_saved=True)

    def areas_to_follow(self, router: JunosSnapshot, process: Process) -> list[str]:
        return switches.left_on(router.layout, process, process.scopes) or list(process.scopes)

    def checked(self, target: Config, current: JunosSnapshot | None, refusals: Refusals) -> Config:
        return fitting.fit(target, current or JunosSnapshot(), refusals)

    def laid_out(self, origin: JunosSnapshot, target: Config, refusals: Refusals) -> Layout:
        return writer.lay_out(origin, target, refusals)

    def restored(self, current: JunosSnapshot, saved: JunosSnapshot) -> JunosSnapshot:
        return super().restored(current, _with_ipv6_router_id(saved, current))

    def whole_router(self, config: Config, refusals: Refusals) -> JunosSnapshot:
        """The first Node-SID of each family is that of the primary address, which is also the router-id."""
        given = (replace(sid, interface=LOOPBACK) for sid in config.prefix_sids)
        ranked = tuple(sorted(given, key=lambda sid: bool(sid.anycast) or not sid.prefix.is_host))
        sids, addresses = stated_loopbacks(ranked, refusals, only_primary=False)
        primaries = {prefixes[0] for prefixes in addresses.values() if prefixes[0].is_host}
        lowest = {min(prefixes, key=schema.address_order) for prefixes in addresses.values()}
        router = JunosSnapshot(
            node_segment_prefixes=primaries & lowest, **stated_router(config, addresses, str, refusals)
        )
        layout: Layout = {}
        for sid in sids:
            family = "inet" if sid.prefix.version == 4 else "inet6"
            place = ("interfaces", named("interface", "lo0"), named("unit", 0), "family", family)
            leaves = {"primary": True} if sid.prefix in primaries else {}
            layout[(*place, named("address", str(sid.prefix)))] = Content(leaves)
        for seat in router.seats:
            claim(layout, schema.interface_place(seat))
        for process in router.processes.values():
            for scope in process.scopes if process.section == "ospf" else ():
                claim(layout, schema.off_place(process, scope))
        own = writer.lay_out(router, config.with_prefix_sids(sids), refusals)
        return replace(router, layout=layout | own)

    def fill(self, template: str, editing: bool = True, **values: Any) -> str:
        """The user's nodes that we put back were read without their namespace, and take their parent's."""
        return super().fill(template, editing, **values).replace(f' xmlns="{ANY}"', "")

    def state_requests(self, tables: Collection[str], running: JunosSnapshot) -> Mapping[str, Request]:
        return dict(state.requests(tables, running))

    def read_state(self, replies: Mapping[str, bytes], running: JunosSnapshot) -> State:
        return state.read_state(replies, running)
