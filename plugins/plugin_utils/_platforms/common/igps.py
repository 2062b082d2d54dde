"""The `isis` and `ospf` sections, as platforms that keep their SIDs in the IGPs store them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from ..._model.config import AdjSid, Area, Config, Igp, Interface
from ..._model.schema import CONFIG
from ..._model.states import with_sr_only
from .igp_interfaces import SECTIONS, IgpInstance, IgpInterface, IgpSnapshot
from .sids import value_type_of

S = TypeVar("S", bound=IgpSnapshot)


class LinkChange(NamedTuple):
    """A change of one interface's Adj-SIDs or TI-LFA."""

    # For messages.
    place: str
    # IS-IS has one for each address family.
    interfaces: list[IgpInterface]
    before: Interface
    after: Interface


def each_igp(config: Config) -> Iterator[tuple[str, Igp]]:
    """Each instance with its place, for messages."""
    for section in SECTIONS:
        for igp in getattr(config, section) or ():
            yield f"{section}[{CONFIG.lists[section].label(igp)}]", igp


def running_igps(config: Config) -> list[Igp]:
    return [igp for igp in config.igps if igp.enabled]


def each_interface(place: str, igp: Igp) -> Iterator[tuple[str, Interface]]:
    for (area_id, name), interface in _by_area(igp).items():
        yield _interface_place(place, area_id, name), interface


def igp_of(config: Config, instance: IgpInstance) -> Igp:
    igps = getattr(config, instance.section) or ()
    return next((igp for igp in igps if igp.name == instance.name), Igp(instance.name))


def isis_levels(level: str | None, areas: Iterable[str]) -> frozenset[str]:
    """The levels that an instance floods in. `level` starts with level-1 or level-2 if it has only that."""
    level_1 = frozenset(f"level-1 {area.strip().lower()}" for area in areas)
    if level == "level-1":
        return level_1
    if level and level.startswith("level-2"):
        return frozenset({"level-2"})
    return level_1 | {"level-2"}


def area_of_net(net: str) -> str:
    """A NET ends in the system id and the selector."""
    return net.strip().rsplit(".", 4)[0]


def link_changes(current: IgpSnapshot, instance: IgpInstance, wanted: Igp) -> Iterator[LinkChange]:
    old, new = _by_area(igp_of(current.config, instance)), _by_area(wanted)
    if old == new:
        return
    interfaces: dict[tuple[str, str], list[IgpInterface]] = {}
    for own in current.interfaces:
        if own.instance == instance:
            interfaces.setdefault(("" if instance.is_isis else own.scope, own.name), []).append(own)
    for key in {**old, **new}:
        area_id, name = key
        before, after = old.get(key, Interface(name)), new.get(key, Interface(name))
        if (bool(before.ti_lfa), before.adj_sids or ()) != (bool(after.ti_lfa), after.adj_sids or ()):
            place = _interface_place(f"{instance.section}[{wanted.name}]", area_id, name)
            yield LinkChange(place, interfaces.get(key, []), before, after)


def with_default_areas(
    intent: Config, current: S | None, areas_of: Callable[[S, IgpInstance], Iterable[str]]
) -> Config:
    """An enabled OSPF instance that lists no areas gets those that have SR once their instance does."""

    def with_areas(igp: Igp) -> Igp:
        if current is None or ("ospf", igp.name) not in current.instances:
            return igp
        if not igp.enabled or igp.areas is not None:
            return igp
        return replace(igp, areas=tuple(map(Area, areas_of(current, current.instances["ospf", igp.name]))))

    return replace(intent, ospf=intent.ospf and tuple(map(with_areas, intent.ospf)))


def with_igps_as_stored(config: Config) -> Config:
    """Without the leaves, areas and instances that say nothing."""
    return replace(
        config,
        isis=config.isis and with_sr_only(CONFIG.lists["isis"], tuple(map(_igp_as_stored, config.isis))),
        ospf=config.ospf and with_sr_only(CONFIG.lists["ospf"], tuple(map(_igp_as_stored, config.ospf))),
    )


def _igp_as_stored(igp: Igp) -> Igp:
    areas = tuple(
        Area(
            area.area_id,
            None if igp.enabled and area.enabled is not False else False,
            _interfaces_as_stored(area.interfaces),
        )
        for area in igp.areas or ()
    )
    schema = CONFIG.lists[igp.section]
    defaults: dict[str, Any] = {
        name: None for name in schema.leaves if getattr(igp, name) == schema.defaults.get(name)
    }
    return replace(igp, **defaults, interfaces=_interfaces_as_stored(igp.interfaces), areas=areas or None)


def _interfaces_as_stored(interfaces: tuple[Interface, ...] | None) -> tuple[Interface, ...]:
    def adj_sid(sid: AdjSid) -> AdjSid:
        return AdjSid(
            sid.value, value_type_of(str(sid.value_type)), sid.protected or None, None, sid.neighbor
        )

    return tuple(
        Interface(own.name, ti_lfa=own.ti_lfa or None, adj_sids=tuple(map(adj_sid, own.adj_sids or ())))
        for own in interfaces or ()
    )


def _interface_place(igp_place: str, area_id: str, name: str) -> str:
    parent = f"{igp_place}.areas[{area_id}]" if area_id else igp_place
    return f"{parent}.interfaces[{name}]"


def _by_area(igp: Igp) -> dict[tuple[str, str], Interface]:
    """The interfaces by area and name. Those of IS-IS have the area ""."""
    in_areas = {(area.area_id, own.name): own for area in igp.areas or () for own in area.interfaces or ()}
    return {("", own.name): own for own in igp.interfaces or ()} | in_areas
