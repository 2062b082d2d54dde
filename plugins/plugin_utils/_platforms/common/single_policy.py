"""A mapping server that is one table, without a name."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..._model.config import Config, Igp, Policy, PrefixSid
from ..refusals import Refusals, place_of
from ..snapshot import Snapshot

POLICY = "default"


def as_policies(entries: tuple[PrefixSid, ...], igps: tuple[Igp, ...] = ()) -> tuple[Policy, ...]:
    """An empty table shows only while an IGP advertises it, since an advertised policy must exist."""
    return (Policy(POLICY, entries),) if entries or any(igp.advertise_policies for igp in igps) else ()


def with_policy_renamed(intent: Config, current: Snapshot | None) -> Config:
    """Whatever the intent calls its one policy, it means the router's table."""
    names = [policy.name for policy in intent.mapping_policies or ()]
    if intent.mapping_policies is None and (current is None or current.config.mapping_policies):
        names = [name for igp in intent.igps for name in igp.advertise_policies or ()]
    if not names or POLICY in names:
        return intent

    def renamed(name: str) -> str:
        return POLICY if name == names[0] else name

    def advertising(igps: tuple[Igp, ...] | None) -> tuple[Igp, ...] | None:
        return igps and tuple(
            replace(igp, advertise_policies=tuple(dict.fromkeys(map(renamed, igp.advertise_policies))))
            if igp.advertise_policies
            else igp
            for igp in igps
        )

    policies = intent.mapping_policies
    return replace(
        intent,
        mapping_policies=policies
        and tuple(replace(policy, name=renamed(policy.name)) for policy in policies),
        isis=advertising(intent.isis),
        ospf=advertising(intent.ospf),
    )


def checked_mappings(target: Config, refusals: Refusals) -> Iterator[tuple[str, PrefixSid]]:
    """Each mapping with its place. A second policy is refused on the way."""
    for policy in target.mapping_policies or ():
        place = f"mapping_policies[{policy.name}]"
        if policy.name != POLICY:
            refusals.lacks(place, "second mapping policy; put all entries in one")
        for entry in policy.entries or ():
            yield place_of(entry, f"{place}.entries"), entry


def check_advertised(place: str, igp: Igp, refusals: Refusals) -> None:
    for name in igp.advertise_policies or ():
        if name != POLICY:
            refusals.add(f"{place}.advertise_policies", f"{name} is not the router's one mapping policy")


def stored_policies(target: Config, entries: tuple[PrefixSid, ...]) -> tuple[Policy, ...] | None:
    """The target's policies as they would be read back, with these entries."""
    return as_policies(entries, target.igps) or (None if target.mapping_policies is None else ())


def mappings_of(config: Config) -> tuple[PrefixSid, ...]:
    return tuple(entry for policy in config.mapping_policies or () for entry in policy.entries or ())
