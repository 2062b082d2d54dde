"""A saved configuration as the audit sees it: with the SIDs that its IGPs would advertise."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from .._domain.member import IgpFacts, Member
from .._files.saved_configs import SavedRouter
from .._model.config import Config, PrefixSid
from .._model.prefix import Prefix
from .._model.unmodelled import Unmodelled
from .._platforms.saved.saved_config import SavedConfig
from .._platforms.snapshot import ConfiguredSid, SidStatus


@dataclass(frozen=True)
class SavedMember:
    router: SavedRouter
    member: Member
    runs_sr: bool
    without_address: tuple[PrefixSid, ...]
    # In an IGP that has SR off.
    switched_off: tuple[PrefixSid, ...]


def saved_member(router: SavedRouter) -> SavedMember:
    saved, snapshot = router.config, router.config.snapshot
    igps = saved.facts.igps or snapshot.all_igps
    running = {(igp.section, igp.name) for igp in igps.igps if igp.enabled}
    configured = list(_configured_sids(saved, is_off=bool(igps.igps) and not running))
    counted: dict[tuple[object, ...], PrefixSid] = {}
    instances: dict[tuple[object, ...], set[object]] = {}
    for sid, instance, status in configured:
        if status not in (SidStatus.IDLE, SidStatus.NO_ADDRESS) and sid.prefix.address:
            key = *sid.key, sid.start_sid
            counted.setdefault(key, sid)
            instances.setdefault(key, set()).update([] if status is SidStatus.OVERRIDDEN else [instance])
    runs_sr = (
        bool(running)
        if igps.igps
        else bool(counted or snapshot.config.mapping_policies or snapshot.config.srgb)
    )
    config = replace(snapshot.config, connected_prefix_sids=(), flex_algo_sids=())
    config = _with_sources(config, saved).with_prefix_sids(counted.values())
    facts = IgpFacts(igps, snapshot.isis_levels, snapshot.own_addresses, snapshot.flex_algos, instances)
    # A router without SR has no default blocks.
    member = Member(
        router.name, config, igp_facts=facts, unmodelled=snapshot.unmodelled if runs_sr else Unmodelled()
    )
    idle = [own for own in configured if own.status is SidStatus.IDLE and own.instance not in running]
    switched_off = (
        own.sid
        for own in idle
        if (own.instance or not running) and (*own.sid.key, own.sid.start_sid) not in counted
    )
    without_address = (own.sid for own in configured if own.status is SidStatus.NO_ADDRESS)
    return SavedMember(
        router, member, runs_sr, tuple(dict.fromkeys(without_address)), tuple(dict.fromkeys(switched_off))
    )


def _configured_sids(saved: SavedConfig, *, is_off: bool) -> Iterator[ConfiguredSid]:
    """A platform that keeps its SIDs outside the IGPs gives them to whichever runs SR."""
    snapshot, prefixes = saved.snapshot, saved.facts.prefixes
    status = SidStatus.IDLE if is_off else SidStatus.IN_EFFECT
    outside = (
        ConfiguredSid(sid, None, status) for sid in (*snapshot.config.prefix_sids, *snapshot.native_sids)
    )
    for own in snapshot.configured_sids or outside:
        sid = replace(own.sid, source=saved.source_of(own.sid))
        is_lacking = prefixes is not None and sid.count == 1 and _lacks(prefixes, sid.prefix)
        if (
            is_lacking
            and own.status is SidStatus.IN_EFFECT
            and (own.instance or sid in snapshot.config.prefix_sids)
        ):
            yield ConfiguredSid(sid, own.instance, SidStatus.NO_ADDRESS)
        else:
            yield own._replace(sid=sid)


def _lacks(addresses: frozenset[Prefix], prefix: Prefix) -> bool:
    """A file that has only the other family's addresses may leave this one's to the operating system."""
    has_family = not addresses or any(own.version == prefix.version for own in addresses)
    return has_family and prefix.is_host and prefix not in addresses


def _with_sources(config: Config, saved: SavedConfig) -> Config:
    policies = tuple(
        replace(
            policy,
            entries=tuple(replace(entry, source=saved.source_of(entry)) for entry in policy.entries or ()),
        )
        for policy in config.mapping_policies or ()
    )
    return replace(config, mapping_policies=policies) if policies else config
