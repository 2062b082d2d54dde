"""IOS XR's running-config, nested or formal."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..._tree.cli.builder import sections
from ..._tree.cli.groups import GroupSyntax, regular_expression
from ..._tree.cli.indented import Modes
from ..._tree.cli.words import Word
from ..common.sids import joined_algorithms
from ..dialect import Dialect
from ..saved import ios_style
from ..saved.syntax import CliSyntax, RouterFacts, link_of
from .platform import IOSXR
from .reader import snapshot_of

_FAMILY = r"address-family ipv[46]( \w+)?"
# An interface in an IGP is told from the router's own by the lines that only the latter has.
_MODES: Modes = {
    r"interface \S+( \d+)?": {},
    r"router isis \S+": {
        r"interface \S+( \d+)?": {_FAMILY: {}},
        rf"{_FAMILY}|flex-algo \d+": {},
        r"(net|is-type|segment-routing global-block) .*": None,
    },
    r"router ospf \S+": {r"area \S+": {r"interface \S+( \d+)?": {}}, r"(vrf|flex-algo) \S+": {}},
    "segment-routing": {
        "mapping-server": {"prefix-sid-map": {_FAMILY: {}}},
        "traffic-eng|srv6|adjacency-sid": {},
        r"(global|local)-block .*": None,
    },
    r"mpls (ldp|traffic-eng|oam)|rsvp|l2vpn|evpn|group \S+": {},
    **ios_style.TOP_LINES,
}
_SECTIONS = (
    "hostname",
    "apply-group",
    "interface * ipv4,ipv6,vrf,shutdown,apply-group,exclude-group",
    "router isis,ospf",
    "segment-routing",
)


def _respell(words: list[str]) -> list[str]:
    if words[0] == "address-family" and len(words) == 2:
        return [*words, "unicast"]
    return ios_style.respell(words)


def _wildcard(word: str) -> re.Pattern[str] | None:
    return regular_expression(word[1:-1]) if len(word) > 1 and word[0] == word[-1] == "'" else None


def _interface_lists(root: Word) -> Iterator[Word]:
    """The blocks that list an IGP's interfaces."""
    for _section, _name, process in ios_style.processes(root):
        yield process
        yield from (area for _id, area in process.each("area"))


def _drop_shut_down(root: Word) -> None:
    down = {name for name, interface in root.each("interface") if ios_style.is_shut_down(interface)}
    ios_style.drop_shut_down(root)
    for block in _interface_lists(root):
        for name, interface in block.each("interface"):
            if name in down or ios_style.is_shut_down(interface):
                block.remove("interface", name)


def _igp_interfaces(root: Word) -> dict[str, Word]:
    return {name: own for block in _interface_lists(root) for name, own in block.each("interface")}


def _prune(root: Word) -> None:
    """Only the addresses of these interfaces can have a SID."""
    in_igps = _igp_interfaces(root)
    for name, interface in root.each("interface"):
        if "vrf" in interface or not (
            ios_style.is_loopback(name) or in_igps.get(name, Word()).holds("prefix-sid")
        ):
            root.remove("interface", name)


def _facts(root: Word) -> RouterFacts:
    links = (
        link_of(ios_style.addresses_of(root.at("interface", name), "ipv4"))
        for name, interface in _igp_interfaces(root).items()
        if not ios_style.is_loopback(name)
        and ("passive" not in interface or interface.has("passive", "disable"))
    )
    flex_algos = {
        (section, name): joined_algorithms(process.at("flex-algo").after)
        for section, name, process in ios_style.processes(root)
    }
    return RouterFacts(tuple(links), isis_levels=ios_style.levels_of(root), flex_algos=flex_algos)


IOSXR_CLI = CliSyntax(
    platform=IOSXR,
    marks=(
        r"!! IOS XR|! ?RANCID-CONTENT-TYPE: (?:cisco-xr|ios-?xr)",
        r"(?:interface \S+ )?ipv4 (?:address [\d./]+(?: 255\.[\d.]+)?$|unnumbered )",
        r"prefix-sid (?:algorithm \d+ |strict-spf )?(?:index|absolute) ",
        r"router (?:isis|ospf) \S+ (?:net|interface|address-family|area|is-type) ",
        r"(?:end-policy|end-group|end-set|router static)$",
        r"interface (?:MgmtEth|Bundle-Ether|\w+\d+/\d+/\d+/\d+)",
        r"segment-routing (?:local-block|mapping-server prefix-sid-map) ",
        r"(?<=\n)segment-routing global-block \d+ \d+$",
        r"segment-routing$[\s!]+(?:global-block|local-block|mapping-server|exit)",
        r"address-family ipv[46] unicast\s+(?:metric-style |segment-routing (?:mpls|prefix-sid-map))",
        r"area [\d.]+\s+interface \w",
        r"router ospf \S+\s+segment-routing mpls\s+(?:area \S+$|segment-routing|exit)",
        r"adjacency-sid (?:index|absolute) ",
    ),
    read_lines=ios_style.line_reader(_MODES),
    sections=sections(*_SECTIONS, *(f"group * {path}" for path in _SECTIONS)),
    respell=_respell,
    groups=GroupSyntax(("group",), "apply-group", "exclude-group", _wildcard),
    passed_over=(
        r"^segment-routing (traffic-eng|logging) ",
        r" (microloop avoidance|tiebreaker|data-plane|mpls oam|flex-algo \d+) ",
        r" segment-routing (forwarding|bundle-member-adj-sid|labeled-only|protected-adjacency-sid-delay) ",
        r" segment-routing (mpls unlabeled|sr-prefer prefix-list) ",
        r"^segment-routing (mapping-server .* attached|adjacency-sid .* next-hop) ",
    ),
    drop_shut_down=_drop_shut_down,
    facts=_facts,
    prune=_prune,
    snapshot=lambda tree: snapshot_of(Dialect(IOSXR), tree),
)
