"""A fitted configuration into IOS XR's nodes."""

from __future__ import annotations

from ..._model.config import Block, Config, Igp
from ..native.igps import igp_of, link_changes
from ..native.layout import Content, Layout, put, put_block
from ..native.refusals import Refusals
from ..native.seats import Process, family_of
from ..native.sids import sid_changes
from ..native.single_policy import mappings_of
from .links import UNPROTECTED, Link
from .protocols import ADVERTISE, ON
from .schema import BOUNDS, SECONDARY_INDEXES, XrSnapshot, block_place, mapping_place, switch_place
from .sids import XrSeating
from .switches import extend_to_family, set_switches


def lay_out(origin: XrSnapshot, target: Config, refusals: Refusals) -> Layout:
    layout = dict(origin.layout)
    if target.srgb != origin.config.srgb:
        _put_srgb(layout, target.srgb or ())
    put_block(layout, ("local-block",), BOUNDS, target.srlb)
    new_families = _put_mappings(layout, origin.config, target)
    if layout.keys() - origin.layout.keys():
        # The leaf stands for the CLI's segment-routing mode, in which blocks and mappings live.
        layout["enable",] = Content()
    for (section, name), process in origin.processes.items():
        igp = igp_of(target, process)
        if section == "isis" and not process.scopes and _has_switches(igp):
            refusals.add(f"isis[{name}]", "it has no unicast address family; configure one in the IGP first")
        if not igp.enabled and _switch_holds_sids(origin, process):
            refusals.add(
                f"isis[{name}]",
                "on this release, SR off would delete its connected-prefix-sid-map; remove that first",
            )
        set_switches(layout, process, igp)
        put_block(layout, block_place(process), origin.protocol(section).bounds, igp.srgb)
        for family in new_families:
            extend_to_family(layout, process, ADVERTISE, family)
        _put_links(layout, origin, process, igp, refusals)
    XrSeating(layout, origin, target, refusals).seat_all()
    return layout


def with_saved_reroute(layout: Layout, current: XrSnapshot, saved: XrSnapshot) -> Layout:
    """A restore that turns TI-LFA off also takes back the per-prefix fast reroute that came with it."""
    layout = dict(layout)
    for process in current.processes.values() if current.isis == saved.isis else ():
        for _place, seats, before, after in link_changes(current, process, igp_of(saved.config, process)):
            if before.ti_lfa and not after.ti_lfa:
                inherited = current.inherited.get((process, seats[0].scope), UNPROTECTED)
                Link(layout, seats, current.protocol(process.section), inherited).restore_reroute(
                    saved.layout
                )
    return layout


def _switch_holds_sids(origin: XrSnapshot, process: Process) -> bool:
    switches = (origin.layout.get(switch_place(process, scope, ON), Content()) for scope in process.scopes)
    return any("<connected-prefix-sid-map" in content.others for content in switches)


def _put_links(layout: Layout, origin: XrSnapshot, process: Process, wanted: Igp, refusals: Refusals) -> None:
    for place, seats, before, after in link_changes(origin, process, wanted):
        if seats:
            inherited = origin.inherited.get((process, seats[0].scope), UNPROTECTED)
            Link(layout, seats, origin.protocol(process.section), inherited).write(
                before, after, place, refusals
            )
        else:
            refusals.add(place, "it has no unicast address family; configure one in the IGP first")


def _has_switches(igp: Igp) -> bool:
    return bool(igp.enabled or igp.advertise_policies) or igp.receive_bindings is False


def _put_srgb(layout: Layout, blocks: tuple[Block, ...]) -> None:
    """Only the order of the secondary blocks' indexes matters, so those in use are kept where they can be."""
    put_block(layout, ("global-block",), BOUNDS, blocks)
    later = blocks[1:]
    used = {
        index: layout[place] for index in SECONDARY_INDEXES if (place := ("secondary", str(index))) in layout
    }
    index_of = {Block(*(content.leaves[bound] for bound in BOUNDS)): index for index, content in used.items()}
    indexes = [0]
    for block in later:
        indexes.append(max(index_of.get(block, 0), indexes[-1] + 1))
    chosen = dict(
        zip(indexes[1:] if indexes[-1] in SECONDARY_INDEXES else SECONDARY_INDEXES, later, strict=False)
    )
    for index in SECONDARY_INDEXES:
        put_block(layout, ("secondary", str(index)), BOUNDS, (chosen[index],) if index in chosen else ())


def _put_mappings(layout: Layout, before: Config, after: Config) -> list[str]:
    """Returns the address families that gain an entry."""
    families = set()
    for change in sid_changes(mappings_of(before), mappings_of(after)):
        place, entry = mapping_place(change.entry), change.after
        if entry is None:
            layout.pop(place, None)
        else:
            put(layout, place, {"sid-start": entry.start_sid, "sid-range": entry.range})
        if change.before is None:
            families.add(family_of(entry.prefix))
    return sorted(families)
