"""EOS's running-config."""

from __future__ import annotations

from ..._tree.cli.builder import sections
from ..._tree.cli.indented import Modes
from ..._tree.cli.words import Word
from ..saved import ios_style
from ..saved.syntax import CliSyntax
from .platform import EOS
from .reader import read_snapshot

_IGP_MODES: Modes = {
    r"address-family .*|traffic-engineering": {},
    "segment-routing mpls": {},
    r"(net|is-type|network|passive-interface) .*": None,
}
_MODES: Modes = {
    r"interface \S+( \d+)?": {},
    r"router (isis|ospf) .*": _IGP_MODES,
    "router traffic-engineering": {"flex-algo": {r"flex-algo \d+ \S+": {}}, "segment-routing": {}},
    **ios_style.TOP_LINES,
}


def _drop_shut_down(root: Word) -> None:
    ios_style.drop_shut_down(root)
    for name, interface in root.each("interface"):
        if "vrf" in interface:
            root.remove("interface", name)


EOS_CLI = CliSyntax(
    platform=EOS,
    marks=(
        r"! ?(?:device: .*EOS|RANCID-CONTENT-TYPE: arista)",
        r"node-segment ipv[46] (?:index|label) ",
        r"(?:prefix|proxy-node)-segment \S+/\d+ (?:index|label) [^;\n]*$",
        r"mpls label range [a-z]",
        r"isis (?:enable|instance) \S+$",
        r"segment-routing mpls\s+(?:no shutdown|router-id )",
        r"(?:vrf instance|management api|transceiver qsfp|service routing protocols model) ",
        r"interface (?:Ethernet|Management)\d+$",
        r"router traffic-engineering$",
    ),
    read_lines=ios_style.line_reader(_MODES),
    sections=sections(
        "hostname",
        "mpls ip,label",
        "interface * ip,ipv6,isis,vrf,shutdown,node-segment,adjacency-segment",
        "router isis,ospf",
        "router traffic-engineering flex-algo",
    ),
    respell=ios_style.respell,
    passed_over=(
        r"adjacency-segment (allocation|hold-time|.* label \d+ backup-eligible) ",
        r" mpls flex-algo \S+ (level-\S+|advertised) ",
        r" mpls (fast-reroute|tunnel|maximum-sid-depth) ",
    ),
    drop_shut_down=_drop_shut_down,
    facts=ios_style.facts_from_interfaces,
    snapshot=read_snapshot,
)
