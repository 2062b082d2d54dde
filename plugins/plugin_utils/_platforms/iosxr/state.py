"""Which of IOS XR's state is asked for, and how its parts make our two tables."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping

from ..._model import scalars
from ..._model.config import Config, Igp
from ..._model.labels import label_to_index
from ..._model.operational import Gap, SidBinding, SidFilter, State
from ..._model.server import Request
from ..._tree.document import EMPTY, Node
from ..._tree.names import subtree_filter
from ..._tree.values import optional
from ..._tree.xml_rows import data_with_rows, flat
from ..common.igp_interfaces import FAMILIES, IgpSnapshot
from ..common.igps import running_igps
from ..common.state_rows import label_row, labels_in
from ..state_reader import StateReader
from . import labels_in_use, state_sids
from .igp_fields import ISIS_MODULE, OSPF_MODULE
from .state_blocks import Held, block_rows, knows_its_labels, read_held, srgb_in_effect
from .state_sids import (
    ADVERTS,
    DETAILS,
    FIB,
    FLEX_ROUTES,
    INSTALLED,
    ISIS,
    MAPPING_SERVER,
    OSPF,
    POLICIES,
    ROUTES,
    ROWS,
)
from .table import module_of

MODULES = tuple(map(module_of, (ISIS, OSPF, MAPPING_SERVER, FIB)))
_INSTANCES = "isis/instances/instance"
_PROCESSES = "ospf/processes/process"
_SUMMARY = "default-vrf/process-information/process-summary"
_CONFLICT = "srlb/srlb-inconsistency"


def _in_isis(*paths: str) -> tuple[str, ...]:
    return ISIS, *(f"{_INSTANCES}/{path}" for path in ("instance-name", *paths))


def _in_routes(lists: list[str]) -> tuple[str, ...]:
    wanted = (
        "prefix,prefix-length",
        "native-status/is-valid",
        f"{DETAILS}/local-label",
        f"{DETAILS}/primary/source",
        ADVERTS,
    )
    return _in_isis(*(f"{routes}/{path}" for routes in lists for path in wanted))


# Each has a request of its own, so that a release which refuses one still gives the others.
# With the section whose IGP needs it, if only one does.
_FOR_BLOCKS = {
    "isis": ("isis", _in_isis("protocol")),
    "ospf": ("ospf", (OSPF, f"{_PROCESSES}/process-name", f"{_PROCESSES}/{_SUMMARY}")),
    "srlb": (None, (MAPPING_SERVER, _CONFLICT)),
}
_FOR_SIDS = {
    "routes": ("isis", _in_routes(ROUTES)),
    "flex routes": ("isis", _in_routes(FLEX_ROUTES)),
    "labels": ("isis", _in_isis("sr-labels")),
    "installed": ("ospf", (FIB, f"{INSTALLED}/label-value")),
    "mappings": (None, (MAPPING_SERVER, *POLICIES.values())),
}


class XrState(StateReader):
    def requests(self, tables: Collection[str], running: IgpSnapshot) -> Mapping[str, Request]:
        sections = {igp.section for igp in running_igps(running.config)}
        wanted = _FOR_BLOCKS | _FOR_SIDS if "sid_db" in tables else _FOR_BLOCKS
        return {
            name: Request(subtree_filter(namespace, *paths))
            for name, (section, (namespace, *paths)) in wanted.items()
            if (section in sections if section else sections) and self.has(module_of(namespace))
        }

    def filtered_requests(self, sid_filter: SidFilter, running: IgpSnapshot) -> Mapping[str, Request]:
        return _filtered_requests(sid_filter, running.config)

    def read(self, replies: Mapping[str, bytes], running: IgpSnapshot) -> State:
        if running_igps(running.config):
            return _Reading(replies, running).state()
        # It has nothing to show, unless it runs an IGP whose model it lacks.
        is_idle = self.has(ISIS_MODULE) and self.has(OSPF_MODULE) and any(map(self.has, MODULES))
        return State((), (), is_served=True) if is_idle else State()

    def labels_request(self, running: Config, target: Config) -> Request | None:
        if self.has(labels_in_use.MODULE) and labels_in_use.new_blocks(running, target):
            return labels_in_use.REQUEST
        return None

    def read_labels_in_use(self, reply: bytes, running: Config, target: Config) -> Iterator[tuple[str, str]]:
        return labels_in_use.read_labels_in_use(reply, running, target)


def _filtered_requests(sid_filter: SidFilter, config: Config) -> dict[str, Request]:
    srgbs = {srgb_in_effect(config, igp, None) for igp in config.igps}
    labels = sorted({label for srgb in srgbs for label in labels_in(sid_filter, srgb)})
    only: dict[str, list[dict[str, object]]] = {
        "sr-label": [{"label": label} for label in labels],
        "forwarding-detail": [{"label-value": label} for label in labels],
    }
    for version, family in FAMILIES.items():
        only[f"{family}-route"] = only[f"{family}-flex-route"] = [
            {"prefix": str(prefix).partition("/")[0], "prefix-length": prefix.length}
            for prefix in sorted(sid_filter.prefixes)
            if prefix.version == version
        ]
    selections = {name: selection for name, (_section, selection) in _FOR_SIDS.items()}
    selections["labels"] = _in_isis("sr-labels/sr-label")
    selections["installed"] = (FIB, INSTALLED)
    return {name: Request(subtree_filter(*selection, only=only)) for name, selection in selections.items()}


class _Reading:
    def __init__(self, replies: Mapping[str, bytes], running: IgpSnapshot) -> None:
        self._data = {name: data_with_rows(reply, *ROWS) for name, reply in replies.items()}
        self._running = running
        self._gaps = {Gap.STRICT_SPF, Gap.OWN_MAPPINGS}
        self._doubt: str | None = None

    def state(self) -> State:
        config = self._running.config
        held = {igp: self._held(igp) for igp in config.igps if igp.enabled}
        shown = {igp: own for igp, own in held.items() if own}
        conflict = optional(
            self._part("srlb"), MAPPING_SERVER, f"{_CONFLICT}/start-srlb-range", scalars.uint32
        )
        blocks, assumed = block_rows(config, shown, bool(conflict))
        sid_db = self._sid_db(held)
        return State(
            blocks if shown == held else None,
            sid_db,
            frozenset(self._gaps),
            assumed,
            is_served=sid_db is not None,
            doubt=self._doubt,
        )

    def _part(self, name: str) -> Node:
        return self._data.get(name, EMPTY)

    def _in_instance(self, part: str, igp: Igp, *paths: str) -> list[Node]:
        instances = (
            node
            for node in self._part(part).all(ISIS, _INSTANCES)
            if node.leaf(ISIS, "instance-name") == igp.name
        )
        return [found for node in instances for path in paths for found in node.all(ISIS, path)]

    def _held(self, igp: Igp) -> Held | None:
        if igp.section == "isis":
            return read_held(next(iter(self._in_instance("isis", igp, "protocol")), EMPTY), ISIS, "allocated")
        processes = (
            node
            for node in self._part("ospf").all(OSPF, _PROCESSES)
            if node.leaf(OSPF, "process-name") == igp.name
        )
        return read_held(next(processes, EMPTY).first(OSPF, _SUMMARY), OSPF, "status")

    def _sid_db(self, held: Mapping[Igp, Held | None]) -> tuple[SidBinding, ...] | None:
        rows: list[SidBinding] = []
        # IS-IS comes first, so that the label table adds only what that does not tell.
        for igp, own in held.items():
            read = self._isis_rows if igp.section == "isis" else self._ospf_rows
            found = read(igp, own, {row.sid for row in rows})
            if found is None:
                return None
            rows += found
        if any(row.target is None for row in rows):
            self._gaps.add(Gap.PREFIXES)
        mapped = list(state_sids.mapped_rows(self._part("mappings")))
        if not any(is_remote for _row, is_remote in mapped):
            # Whether this table holds what other routers map is not certain.
            self._gaps.add(Gap.MAPPINGS)
        return tuple(dict.fromkeys((*rows, *(row for row, _is_remote in mapped))))

    def _isis_rows(self, igp: Igp, held: Held | None, _told: set[int | None]) -> list[SidBinding] | None:
        """None where it shows no table: a running instance has routes to its own prefixes at least."""
        srgb = srgb_in_effect(self._running.config, igp, held)
        routes = state_sids.routes(self._in_instance("routes", igp, *ROUTES), srgb, igp.name)
        labels = self._in_instance("labels", igp, "sr-labels/sr-label")
        if not labels and not any(route.has_status for route in routes):
            return None
        routes += state_sids.routes(self._in_instance("flex routes", igp, *FLEX_ROUTES), srgb, igp.name)
        own, learnt = flat(route.own for route in routes), flat(route.learnt for route in routes)
        explained = {route.explained for route in routes} - {None}
        told = {row.sid for row in (*own, *learnt)}
        more = state_sids.label_rows(labels, srgb, self._running.addresses, igp.name)
        # The label table stands in for routes that are not shown, or not understood.
        found = [*own, *learnt, *(row for row in more if row.sid not in told and row.target not in explained)]
        if not own:
            self._gaps.add(Gap.OWN_SIDS)
        if not self._in_instance("routes", igp, ROUTES[1]) and not any(
            ":" in str(row.target) for row in found
        ):
            self._gaps.add(Gap.IPV6)
        return found

    def _ospf_rows(self, igp: Igp, held: Held | None, told: set[int | None]) -> list[SidBinding] | None:
        """None where no label is installed: with SR, each adjacency has one."""
        if not knows_its_labels(self._running.config, igp, held):
            self._doubt = "its SRGB is pending, and it does not show which one its labels are from"
            return None
        self._gaps.add(Gap.OWN_SIDS)
        srgb = srgb_in_effect(self._running.config, igp, held)
        labels = state_sids.installed_labels(self._part("installed"))
        indexes = (label_to_index(srgb, label) for label in sorted(labels))
        rows = [
            label_row(None, index, igp.name) for index in indexes if index is not None and index not in told
        ]
        return rows if labels else None
