"""IOS XE's running-config."""

from __future__ import annotations

from dataclasses import replace

from ..._model import scalars
from ..._model.config import Area, Config, Igp
from ..._tree.cli.builder import sections
from ..._tree.cli.indented import Modes
from ..._tree.cli.words import Word
from ..saved import ios_style
from ..saved.syntax import CliSyntax, RouterFacts
from .platform import IOSXE
from .reader import read_snapshot

_FAMILIES: Modes = {r"address-family .*": {"!": None}}
# `segment-routing mpls` is a line in an IGP and a mode at the top, so here `!` must end an IGP.
_MODES: Modes = {
    r"interface \S+( \d+)?": {},
    r"router (isis|ospf)( .*)?": {r"address-family .*|flex-algo \d+": {}, r"segment-routing .*": None},
    "segment-routing mpls": {
        "connected-prefix-sid-map|set-attributes": _FAMILIES,
        "mapping-server": {"prefix-sid-map": _FAMILIES},
        r"(global|local)-block .*": None,
    },
    "segment-routing traffic-eng": {},
    **ios_style.TOP_LINES,
}
# The name that we give an IS-IS instance without a tag.
_UNNAMED = "null"


def _respell(words: list[str]) -> list[str]:
    return [*words, _UNNAMED] if words == ["router", "isis"] else ios_style.respell(words)


def _drop_shut_down(root: Word) -> None:
    ios_style.drop_shut_down(root)
    if root.has("segment-routing", "mpls", "shutdown"):
        root.remove("segment-routing", "mpls")


def _facts(root: Word) -> RouterFacts:
    has_sr = root.has("segment-routing", "mpls")
    igps: dict[str, list[Igp]] = {"isis": [], "ospf": []}
    for section, name, process in ios_style.processes(root):
        if "vrf" not in process:
            sr = process.at("segment-routing")
            is_enabled = has_sr and ("mpls" in sr or any("mpls" in area for _id, area in sr.each("area")))
            areas = _areas(root, name, process) if section == "ospf" else None
            igps[section].append(Igp(name, None if section == "isis" else 2, enabled=is_enabled, areas=areas))
    found = Config(isis=tuple(igps["isis"]), ospf=tuple(igps["ospf"]))
    return replace(ios_style.facts_from_interfaces(root), igps=found)


def _areas(root: Word, name: str, process: Word) -> tuple[Area, ...]:
    holders = [word for text, word in process.at("network").below() if text == "area"]
    holders += (interface.at("ip", "ospf", name, "area") for _name, interface in root.each("interface"))
    numbers = {text for holder in holders for text in holder.after if text.replace(".", "").isdecimal()}
    return tuple(Area(area) for area in sorted(set(map(scalars.area_id, numbers))))


IOSXE_CLI = CliSyntax(
    platform=IOSXE,
    marks=(
        r"ip address [\d.]+ 255\.",
        r"version \d+\.\d+$",
        r"Current configuration : ",
        r"(?:boot-start-marker|service timestamps (?:debug|log) datetime|vrf definition \S+\s+(?:rd|!|desc))",
        r"line (?:con|aux|vty) \d",
        r"(?<=\n)segment-routing mpls[\s!]+(?:\w+-block|connected-prefix|mapping-server|set-attr|exit)",
        r"[\d./]+ (?:index|absolute) \d+(?: range \d+)?$",
        r"address-family ipv4 algorithm ",
    ),
    read_lines=ios_style.line_reader(_MODES),
    sections=sections(
        "hostname", "interface * ip,ipv6,isis,vrf,shutdown", "router isis,ospf", "segment-routing mpls"
    ),
    respell=_respell,
    passed_over=(
        # The IGPs only switch SR on, and send what the maps hold.
        r"^router .* segment-routing (mpls|area \S+ mpls|prefix-sid-map|disable|adjacency-sid protected) ",
        r" (microloop avoidance|tie-break|ti-lfa) ",
    ),
    drop_shut_down=_drop_shut_down,
    facts=_facts,
    snapshot=read_snapshot,
)
