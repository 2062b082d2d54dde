"""Where a router stands in the network: its IGP instances, areas, loopbacks and links."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

ISIS_AREA = "49.0001"
BACKBONE = "0.0.0.0"
# The profile of a real FRR router, which has no netconfd.
FRR = "frr"
# The same, with `runs_frr_10`.
FRR_10 = "frr_10"


@dataclass(frozen=True)
class Process:
    # isis, ospfv2 or ospfv3.
    protocol: str
    name: str
    # Each area's interfaces. IS-IS has one area address.
    areas: Mapping[str, Sequence[str]]
    # level-1, level-2 or level-all.
    level: str = "level-all"
    has_sr: bool = True
    # It passes SIDs on between its levels or areas, under its own address.
    leaks: bool = False

    @property
    def interfaces(self) -> list[str]:
        return list(dict.fromkeys(name for names in self.areas.values() for name in names))


@dataclass(frozen=True)
class Site:
    profile: str = "standard"
    # None stands for the profile's factory configuration.
    igps: Sequence[Process] | None = None
    # Each loopback's prefixes, for IOS XR and for FRR.
    loopbacks: Mapping[str, Sequence[str]] | None = None
    # For FRR, the router at the other end of each interface.
    links: Mapping[str, str] = field(default_factory=dict)
    # The simulated control plane floods within these, in place of the configured levels and areas.
    scopes: Sequence[str] | None = None
    # Debian 13's FRR in place of the machine's.
    runs_frr_10: bool = False

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Site:
        igps = None if data["igps"] is None else [Process(**igp) for igp in data["igps"]]
        return cls(**{**data, "igps": igps})


def is_loopback(interface: str) -> bool:
    return interface.lower().startswith(("lo", "system"))
