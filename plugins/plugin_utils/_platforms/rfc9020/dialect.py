"""RFC 9020, with RFC 9902 and RFC 9903 for the IGPs and RFC 9702 for MSD."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar

from ..._model.changes import Change, compare, creation, describe, lost_nodes
from ..._model.config import Config
from ..._model.errors import IntentError
from ..._model.operational import Device, Focus, State
from ..._model.server import Request
from ..._model.shapes import CONFIG, SECTIONS
from ..._tree.document import Node
from ..._tree.names import subtree_filter
from ..._tree.xml_reader import reply_data
from ..dialect import Dialect, Snapshot
from ..reading import without_vacant
from ..templating import environment
from . import namespaces, state_reader
from .detours import name_dormant_interfaces, replace_defaulted_entries
from .igp_reader import PROTOCOLS, read_instances, read_isis_levels
from .namespaces import MPLS, MSD, ROUTING, SR, SR_MPLS
from .reader import read_sr_mpls, sr_mpls_of
from .strangers import strange_nodes
from .support import Support

_TEMPLATES = environment(Path(__file__).parent / "templates")
_FIRST_REVISION = "2021-05-26"
_STATE_CONTAINERS = {"label_blocks": "label-blocks", "sid_db": "sid-db"}


def sr_mpls_filter(selection: str) -> str:
    inner = (
        f'<segment-routing xmlns="{SR}"><sr-mpls xmlns="{SR_MPLS}">{selection}</sr-mpls></segment-routing>'
    )
    return f'<routing xmlns="{ROUTING}">{inner}</routing>'


class Rfc9020(Dialect[Snapshot]):
    name = "rfc9020"
    modules = namespaces.MODULES
    reads_deviations = True
    srgb_container: ClassVar[str] = "srgb"
    event_types: ClassVar[Mapping[str, str]] = {
        "segment-routing-srgb-collision": "srgb_collision",
        "segment-routing-global-sid-collision": "sid_collision",
        "segment-routing-index-out-of-range": "index_out_of_range",
    }

    def __init__(self, device: Device | None = None, release: str | None = None) -> None:
        super().__init__(device, release)
        self._support = Support(device) if device else None

    @classmethod
    def essential_modules(cls) -> list[str]:
        return [cls.main_module()]

    @classmethod
    def serves(cls, device: Device) -> bool:
        return super().serves(device) and not cls._is_draft(device)

    @classmethod
    def _is_draft(cls, device: Device) -> bool:
        return "" < device.modules[cls.main_module()].revision < _FIRST_REVISION

    @classmethod
    def recognises(cls, data: Node) -> bool:
        sr_mpls = sr_mpls_of(data)
        # Reading another revision's document would lose its SRGB without a word.
        srgbs = {
            name for space, name, _node in sr_mpls.children() if space == SR_MPLS and name.endswith("srgb")
        }
        if srgbs - {cls.srgb_container}:
            return False
        known = set(cls.modules.values())
        routing = data.all(ROUTING, "routing")
        misplaced = any(
            name in ("segment-routing", "sr-mpls", "bindings", "srgb", "srlb") and space != expected
            for parent, expected in (
                *((node, SR) for node in routing),
                *((inner, SR_MPLS) for node in (*routing, data) for inner in node.all(SR, "segment-routing")),
            )
            for space, name, _node in parent.children()
        )
        return not misplaced and any(space in known for space, _name, _node in data.children())

    @property
    def defaults(self) -> Mapping[str, object]:
        return self._support.defaults if self._support else {}

    @property
    def _schema_defaults(self) -> Mapping[str, object]:
        """The schema gives `range` no default, so a restore tells a range of 1 from none."""
        return {**self.defaults, "range": None}

    def native_differences(self, found: Snapshot, wanted: Snapshot) -> list[str]:
        ranges = describe(compare(found.config, wanted.config, self._schema_defaults))
        return [*super().native_differences(found, wanted), *ranges]

    def config_filter(self) -> str:
        protocols = [protocol for protocol in PROTOCOLS if self._has(protocol.section)]
        return _TEMPLATES.get_template("filter.xml.j2").render(
            ns=namespaces,
            protocols=protocols,
            has=self._has,
            has_router_id=self.device is None or self.device.has_feature("ietf-routing", "router-id"),
        )

    def read(self, data: Node) -> Snapshot:
        instances = {protocol.section: read_instances(data, protocol) for protocol in PROTOCOLS}
        sections: dict[str, Any] = {
            name: without_vacant(CONFIG.lists[name], found) for name, found in instances.items()
        }
        sections |= {name: None for name in SECTIONS if not self._has(name)}
        config = replace(read_sr_mpls(sr_mpls_of(data), self.srgb_container), **sections)
        return Snapshot(
            config,
            Config(isis=instances["isis"], ospf=instances["ospf"]),
            isis_levels=read_isis_levels(data),
            strange_nodes=tuple(strange_nodes(data, self.srgb_container)),
            own_addresses=frozenset(map(str.strip, data.texts(ROUTING, "routing/router-id"))),
        )

    def fit(self, target: Config, current: Snapshot | None) -> Config:
        if target.flex_algo_sids:
            raise IntentError(["flex_algo_sids: RFC 9020 has no Flex-Algo; give these routers none"])
        target = replace(target, flex_algo_sids=None) if target.flex_algo_sids == () else target
        return self._support.fit(target) if self._support else target

    def render(self, config: Config) -> str:
        return self._render("routing.xml.j2", creation(config))

    def edit(self, found: Snapshot, wanted: Snapshot) -> str:
        if wanted.is_restored:
            change = lost_nodes(found.config, wanted.config, self._schema_defaults)
        else:
            change = compare(found.config, wanted.config, self.defaults)
        # `delete` would fail where the container is not there.
        if self.remove_operation == "remove":
            name_dormant_interfaces(change, found.skeleton)
        if self.server.loses_merged_defaults:
            replace_defaulted_entries(change, self.defaults)
        return self._render("edit.xml.j2", change)

    def state_requests(self, tables: Collection[str], running: Snapshot) -> Mapping[str, Request]:
        return {
            table: Request(sr_mpls_filter(f"<{container}/>"))
            for table, container in _STATE_CONTAINERS.items()
            if table in tables and (not self._support or self._support.has_state(container))
        }

    def focused_requests(self, focus: Focus, running: Snapshot) -> Mapping[str, Request]:
        wanted = [
            *({"target": str(prefix)} for prefix in sorted(focus.prefixes)),
            *({"sid": str(index)} for index in sorted(focus.indexes)),
        ]
        return {
            "sid_db": Request(sr_mpls_filter(subtree_filter(SR_MPLS, "sid-db/sid", only={"sid": wanted})))
        }

    def read_state(self, replies: Mapping[str, bytes], running: Snapshot) -> State:
        blocks, sids = (replies.get(table) for table in _STATE_CONTAINERS)
        return State(
            None if blocks is None else state_reader.read_label_blocks(reply_data(blocks)),
            None if sids is None else state_reader.read_sid_db(sids),
        )

    def read_msd(self, data: Node) -> dict[str, Any] | None:
        return state_reader.read_msd(data)

    def event_filter(self) -> str:
        return "".join(f'<{name} xmlns="{SR_MPLS}"/>' for name in self.event_types)

    def read_events(self, notification: Node) -> Iterator[dict[str, Any]]:
        return state_reader.read_events(notification, self.event_types)

    def msd_request(self) -> Request | None:
        if self.device and "ietf-mpls-msd" not in self.device.modules:
            return None
        links = f'<interfaces><interface><name/><link-msds xmlns="{MSD}"/></interface></interfaces>'
        return Request(
            f'<routing xmlns="{ROUTING}"><mpls xmlns="{MPLS}"><node-msds xmlns="{MSD}"/>{links}</mpls>'
            "</routing>"
        )

    def _has(self, *names: str) -> bool:
        return self._support is None or self._support.has(*names)

    def _render(self, template: str, change: Change) -> str:
        return _TEMPLATES.get_template(template).render(
            change=change,
            ns=namespaces,
            protocols=PROTOCOLS,
            srgb_container=self.srgb_container,
            remove=self.remove_operation,
        )
