"""FRR's commands for a site, and for what has been committed."""

from __future__ import annotations

from ..control_plane.config import Instance, RouterConfig
from ..factory import router_id, system_id
from ..sites import FRR, Process, Site

LOOPBACK = "lo"
DAEMONS = {"isis": "isisd", "ospfv2": "ospfd"}
_IS_TYPES = {"level-1": "level-1", "level-2": "level-2-only", "level-all": "level-1-2"}


def heading(igp: Process) -> str:
    return f"router isis {igp.name}" if igp.protocol == "isis" else "router ospf"


def daemons(site: Site) -> list[str]:
    return ["zebra", *dict.fromkeys(DAEMONS[igp.protocol] for igp in site.igps or ())]


def zebra(number: int) -> str:
    return f"ip router-id {router_id(number)}"


def startup(igp: Process, number: int, site: Site, *, is_fast: bool) -> list[str]:
    return (_isis if igp.protocol == "isis" else _ospf)(igp, number, site, is_fast)


def _is_loopback(name: str, site: Site) -> bool:
    return name == LOOPBACK or name in (site.loopbacks or {})


def _isis(igp: Process, number: int, site: Site, is_fast: bool) -> list[str]:
    # The timers stand before the address, or the first LSP would not have them.
    lines = [heading(igp)]
    link = ["isis network point-to-point"]
    if is_fast:
        lines += ["lsp-gen-interval 1", "spf-interval 1"]
        link += ["isis hello-interval 1", "isis hello-multiplier 3"]
    lines.append(f"is-type {_IS_TYPES[igp.level]}")
    lines += [f"net {area}.{system_id(number)}.00" for area in igp.areas]
    for name in igp.interfaces:
        lines += ["exit", f"interface {name}", f"ip router isis {igp.name}", f"ipv6 router isis {igp.name}"]
        lines += ["isis passive"] if _is_loopback(name, site) else link
    return lines


def _ospf(igp: Process, number: int, site: Site, is_fast: bool) -> list[str]:
    lines = [heading(igp), f"ospf router-id {router_id(number)}"]
    if site.profile != FRR:
        # SR needs these. On a real router they are for the collection to set.
        lines += ["capability opaque", "router-info area"]
    link = ["ip ospf network point-to-point"]
    if is_fast:
        lines += ["timers throttle lsa all 0", "timers lsa min-arrival 0"]
        link += ["ip ospf hello-interval 1", "ip ospf dead-interval 3"]
    for area, names in igp.areas.items():
        for name in names:
            lines += ["exit", f"interface {name}", f"ip ospf area {area}"]
            if name != LOOPBACK:
                lines += ["ip ospf passive"] if _is_loopback(name, site) else link
    return lines


def segment_routing(config: RouterConfig, instance: Instance | None) -> dict[str, str]:
    """Each command, under the one that takes it back. FRR has one range in a block, and no mapping server."""
    if instance is None or not instance.enabled:
        return {}
    commands = {"no segment-routing on": "segment-routing on"}
    if instance.srgb:
        local = "".join(f" local-block {lower} {upper}" for lower, upper in config.srlb[:1])
        commands["no segment-routing global-block"] = (
            f"segment-routing global-block {instance.srgb[0][0]} {instance.srgb[0][1]}{local}"
        )
    for entry in config.connected:
        if not entry.algorithm and (entry.prefix.version == 4 or instance.protocol == "isis"):
            for prefix, value in entry.expand():
                commands[f"no segment-routing prefix {prefix}"] = (
                    f"segment-routing prefix {prefix} {'absolute' if entry.absolute else 'index'} {value}"
                )
    return commands
