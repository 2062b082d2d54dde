"""The IGP instances, levels and areas in which one router advertises and receives SIDs."""

from __future__ import annotations

from typing import NamedTuple

from .._model.config import Igp
from .._model.scalars import algorithm_number, is_flex_algo
from .member import Member, Owner, SidRange

FAMILIES = {"isis": (4, 6), "ospfv2": (4,), "ospfv3": (6,)}
SECTIONS = {"isis": "isis", "ospfv2": "ospf", "ospfv3": "ospf"}
_LOOPBACK_STEMS = ("lo", "system")


class IgpInstance(NamedTuple):
    """An IGP instance that runs SR. A field is None where the dialect cannot read it."""

    protocol: str
    name: str | None = None
    # OSPF areas, or IS-IS levels.
    areas: frozenset[str] | None = None
    # The SID is in only one of the areas, and it is not known in which.
    is_in_one_area: bool = False
    # The Flex-Algos that the instance takes part in.
    algorithms: frozenset[int] | None = None

    def __str__(self) -> str:
        return f"{self.protocol} {self.name}"

    def covers(self, other: IgpInstance) -> bool:
        """Whether this is the same instance as `other`, with at least its areas."""
        is_same = self.protocol == other.protocol and self.name == other.name
        return is_same and (self.areas or frozenset()) >= (other.areas or frozenset())

    def floods_to(self, receiver: IgpInstance) -> bool:
        """Whether the areas let a SID pass to another instance of the same IGP."""
        if self.areas is None or receiver.areas is None:
            return True
        if self.is_in_one_area:
            return self.areas <= receiver.areas
        return not self.areas.isdisjoint(receiver.areas)


def receiving_instances(member: Member, *, for_mappings: bool) -> tuple[IgpInstance, ...]:
    if not member.has_igp_settings:
        return () if for_mappings else tuple(IgpInstance(protocol) for protocol in FAMILIES)
    igps = [igp for igp in member.config.igps if igp.enabled]
    if for_mappings:
        igps = [igp for igp in igps if igp.receive_bindings is not False]
    return tuple(_instance(member, igp) for igp in igps)


def advertising_instances(
    member: Member, sid_range: SidRange, owner: Owner
) -> tuple[IgpInstance, ...] | None:
    """The instances that advertise a range of SIDs. None where that is not known."""
    algorithm = algorithm_number(sid_range.algorithm)
    is_flex = is_flex_algo(sid_range.algorithm)
    if sid_range.in_labels or algorithm is None or (is_flex and owner.section != owner.entry.section):
        return None
    family = sid_range.prefix.version
    if not member.has_igp_settings:
        if sid_range.is_mapping:
            return None
        return tuple(IgpInstance(protocol) for protocol in FAMILIES if family in FAMILIES[protocol])
    found = []
    for igp in member.config.igps:
        if not igp.enabled or family not in FAMILIES[igp.protocol]:
            continue
        if sid_range.is_mapping and owner.policy not in (igp.advertise_policies or ()):
            continue
        instance = _instance_for_sid(member, igp, owner)
        if instance and (not is_flex or instance.algorithms is None or algorithm in instance.algorithms):
            found.append(instance)
    return tuple(found)


def _on_router(member: Member, igp: Igp) -> Igp | None:
    """The instance as the router has it: with all its areas and interfaces, whether they run SR or not."""
    igps = member.igp_facts.instances.igps if member.igp_facts.instances else ()
    return next((each for each in igps if (each.protocol, each.name) == (igp.protocol, igp.name)), None)


def _instance(member: Member, igp: Igp) -> IgpInstance:
    algorithms = member.igp_facts.flex_algos.get((SECTIONS[igp.protocol], igp.name))
    if igp.protocol == "isis":
        levels = member.igp_facts.isis_levels.get(igp.name)
        return IgpInstance(igp.protocol, igp.name, levels, algorithms=algorithms)
    on_router = _on_router(member, igp)
    areas = on_router.areas if on_router else None
    all_areas = frozenset(area.area_id for area in areas or ())
    with_sr = all_areas.intersection(area.area_id for area in igp.areas or () if area.enabled is not False)
    # Where no area has been given SR, the instance's switch counts for all.
    return IgpInstance(igp.protocol, igp.name, with_sr or all_areas or None, algorithms=algorithms)


def _instance_for_sid(member: Member, igp: Igp, owner: Owner) -> IgpInstance | None:
    """The instance, narrowed to the SID's areas. None if the SID's interface is not in it."""
    instance = _instance(member, igp)
    on_router = _on_router(member, igp)
    if on_router is None:
        return instance
    interface = owner.entry.interface
    if interface and all(each.name != interface for each in on_router.all_interfaces):
        return None
    if igp.protocol == "isis" or instance.areas is None:
        return instance
    # OSPF floods a SID in its prefix's area, which RFC 9020 does not name.
    areas = instance.areas & _areas_of_prefix(on_router, owner)
    return instance._replace(areas=areas or instance.areas, is_in_one_area=True)


def _areas_of_prefix(ospf: Igp, owner: Owner) -> set[str]:
    """The areas with the SID's interface or, where it names none, with any loopback."""
    if owner.policy is not None:
        return set()

    def may_have_prefix(name: str) -> bool:
        if owner.entry.interface:
            return name == owner.entry.interface
        return name.lower().startswith(_LOOPBACK_STEMS)

    return {
        area.area_id
        for area in ospf.areas or ()
        if any(may_have_prefix(interface.name) for interface in area.interfaces or ())
    }
