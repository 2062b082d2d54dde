"""Nokia SR OS in model-driven mode: its Base router."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from ..._model.config import Config
from ..._model.errors import UnsupportedError
from ..._model.operational import Focus, State
from ..._model.server import Request
from ..._tree.document import EMPTY, Node
from ..._tree.xml_reader import reply_data
from ..native.layout import Content, Layout, entry
from ..native.loopbacks import stated_loopbacks
from ..native.offline import stated_router
from ..native.refusals import Refusals
from ..native.seated_dialect import SeatedDialect
from ..native.single_policy import with_policy_renamed
from . import fitting, schema, state, writer
from .reader import Reader, base_router
from .schema import CONF, SYSTEM, SrosSnapshot

_MODE = "configure/system/management-interface/configuration-mode"


class Sros(SeatedDialect[SrosSnapshot]):
    name = "sros"
    platform = "SR OS"
    modules = schema.MODULES
    unmodelled = schema.TRAITS
    capability = "urn:nokia.com:sros:ns:yang:sr:major-release-"
    cases = schema.CASES

    @classmethod
    def recognises(cls, data: Node) -> bool:
        return bool(data.all(CONF, "configure"))

    def config_requests(self, datastore: str) -> Sequence[Request]:
        """The shared SIDs are asked for apart, as older releases lack their container."""
        shared = self.fill("filter", is_shared=True)
        request = Request(
            f'<source><{datastore}/></source><filter type="subtree">{shared}</filter>', "get-config"
        )
        return [*super().config_requests(datastore), request._replace(optional_on=("unknown-element",))]

    def config_filter(self) -> str:
        return self.fill("filter", is_shared=False)

    def read_replies(self, replies: Sequence[bytes]) -> SrosSnapshot:
        data = reply_data(replies[0])
        mode, router = data.leaf(CONF, _MODE), base_router(data)
        if router is None or mode not in (None, "model-driven"):
            found = (
                f"its configuration-mode is {mode}" if mode else "it shows no Base router, as in classic mode"
            )
            raise UnsupportedError(
                f"{found}; set system management-interface configuration-mode model-driven"
            )
        shared = base_router(reply_data(replies[1])) if replies[1] else None
        return replace(Reader(data, shared or EMPTY).snapshot(is_saved=False), can_share=bool(replies[1]))

    def read(self, data: Node) -> SrosSnapshot:
        return Reader(data, base_router(data) or EMPTY).snapshot(is_saved=True)

    def translate(self, intent: Config, current: SrosSnapshot | None) -> Config:
        return super().translate(with_policy_renamed(intent, current), current)

    def checked(self, target: Config, current: SrosSnapshot | None, refusals: Refusals) -> Config:
        return fitting.fit(target, current, refusals)

    def laid_out(self, origin: SrosSnapshot, target: Config, refusals: Refusals) -> Layout:
        return writer.lay_out(origin, target, refusals)

    def whole_router(self, config: Config, refusals: Refusals) -> SrosSnapshot:
        named = tuple(replace(sid, interface=sid.interface or SYSTEM) for sid in config.prefix_sids)
        sids, addresses = stated_loopbacks(named, refusals)
        router = SrosSnapshot(**stated_router(config, addresses, str, refusals))
        layout: Layout = {}
        for (interface, family), (prefix, *_others) in addresses.items():
            place, (address, length) = (
                (entry("interface", interface_name=interface), family),
                str(prefix).split("/"),
            )
            if interface != SYSTEM:
                layout[place[0], "=loopback"] = Content({"loopback": True})
            if family == "ipv4":
                layout[(*place, "primary")] = Content({"address": address, "prefix-length": length})
            else:
                layout[(*place, entry("address", ipv6_address=address))] = Content({"prefix-length": length})
        for seat in router.seats:
            # An IGP's interface must be one of the router's.
            layout[entry("interface", interface_name=seat.interface), ""] = Content()
            layout[(*schema.interface_place(seat), "")] = Content()
        for process in router.processes.values():
            areas = (entry("area", area_id=scope) for scope in process.scopes if process.section == "ospf")
            layout |= {(*schema.instance_place(process), area, ""): Content() for area in areas}
        return replace(
            router,
            layout=layout | writer.lay_out(router, config.with_prefix_sids(sids), refusals),
        )

    def state_requests(self, tables: Collection[str], running: SrosSnapshot) -> Mapping[str, Request]:
        return {"sids": state.request()} if "sid_db" in tables else {}

    def focused_requests(self, focus: Focus, running: SrosSnapshot) -> Mapping[str, Request]:
        return {"sids": state.request(focus)}

    def read_state(self, replies: Mapping[str, bytes], running: SrosSnapshot) -> State:
        return state.read_state(replies["sids"], running.config) if replies else State()
