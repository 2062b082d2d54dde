"""Which of IOS XR's state is asked for, and how its parts make our two tables."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping

from ..._model import scalars
from ..._model.config import Config, Igp
from ..._model.labels import label_to_index
from ..._model.names import subtree_filter
from ..._model.operational import Gap, SidBinding, State
from ..._model.server import Request
from ..._model.tree import EMPTY, Node
from ..._model.xml_reader import reply_data
from ..native.state_rows import label_row
from ..reading import optional
from . import state_sids
from .schema import XrSnapshot, module_of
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
)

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


def requests(tables: Collection[str], config: Config, has: Callable[[str], bool]) -> dict[str, Request]:
    running = {_section(igp) for igp in config.igps if igp.enabled}
    return {
        name: Request(subtree_filter(*selection))
        for name, (section, selection) in (_FOR_BLOCKS | (_FOR_SIDS if "sid_db" in tables else {})).items()
        if (section in running if section else running) and has(module_of(selection[0]))
    }


def read_state(replies: Mapping[str, bytes], running: XrSnapshot) -> State:
    return _Reading(replies, running).state()


def _section(igp: Igp) -> str:
    return "isis" if igp.version is None else "ospf"


class _Reading:
    def __init__(self, replies: Mapping[str, bytes], running: XrSnapshot) -> None:
        self._data = {name: reply_data(reply) for name, reply in replies.items()}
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
        if _section(igp) == "isis":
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
            read = self._isis_rows if _section(igp) == "isis" else self._ospf_rows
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
        routes = self._in_instance("routes", igp, *ROUTES)
        labels = self._in_instance("labels", igp, "sr-labels/sr-label")
        if not labels and not any(route.all(ISIS, "native-status") for route in routes):
            return None
        own: list[SidBinding] = []
        learnt: list[SidBinding] = []
        explained = set()
        for route in (*routes, *self._in_instance("flex routes", igp, *FLEX_ROUTES)):
            own += (rows := list(state_sids.own_rows(route, igp.name)))
            learnt += state_sids.learnt_rows(route, srgb, igp.name)
            if rows or route.all(ISIS, f"{DETAILS}/local-label"):
                explained.add(str(state_sids.route_prefix(route)))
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
