"""A domain's routers as rows of a table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .._domain.member import Member
from .._model import labels
from .._model.config import Igp, PrefixSid
from .._platforms.registry import PLATFORMS

_PROTOCOLS = {"isis": "IS-IS", "ospfv2": "OSPF", "ospfv3": "OSPFv3"}


class RouterRow(NamedTuple):
    router: str
    platform: str
    # Such as "IS-IS core", each with its levels or areas.
    igps: list[tuple[str, str]]
    srgb: list[str]
    srlb: list[str]
    node_sids: list[str]
    # None where the platform's TI-LFA is not read.
    ti_lfa: bool | None
    file: str = ""


def router_row(
    member: Member,
    dialect: str | None,
    node_sids: Sequence[PrefixSid],
    *,
    isis_levels: Mapping[str, str] | None = None,
    has_ti_lfa: bool | None = None,
) -> RouterRow:
    """A saved file tells more than a member holds: the level of an instance that has only one, and TI-LFA."""
    platform = PLATFORMS.get(dialect or "")
    igps = (member.igp_facts.instances or member.config).igps
    if any(link.ti_lfa for igp in member.config.igps for link in igp.all_interfaces):
        has_ti_lfa = True
    elif has_ti_lfa is None and platform and platform.table(None, None).carries("isis.interfaces.ti_lfa"):
        has_ti_lfa = False
    return RouterRow(
        member.name,
        platform.title if platform else "",
        [(_name(igp), _scope(igp, member, isis_levels)) for igp in igps],
        [labels.shown(srgb) for srgb in member.srgbs],
        [str(block) for block in member.srlb],
        [f"{sid.prefix} {'label' if sid.is_absolute else 'index'} {sid.start_sid}" for sid in node_sids],
        has_ti_lfa,
    )


def _name(igp: Igp) -> str:
    return f"{_PROTOCOLS[igp.protocol]} {igp.name}{'' if igp.enabled else ' (no SR)'}"


def _scope(igp: Igp, member: Member, isis_levels: Mapping[str, str] | None) -> str:
    if igp.section == "ospf":
        return ", ".join(f"area {area.area_id}" for area in igp.areas or ())
    if isis_levels is not None:
        return f"level {isis_levels.get(igp.name, '1-2')}"
    flooded = member.igp_facts.isis_levels.get(igp.name, ())
    numbers = sorted({level.split()[0].removeprefix("level-") for level in flooded})
    return f"level {'-'.join(numbers)}" if numbers else ""
