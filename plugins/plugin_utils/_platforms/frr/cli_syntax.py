"""FRR's frr.conf, or its files for each daemon."""

from __future__ import annotations

from ..._tree.cli.indented import Modes
from ..saved import ios_style
from ..saved.syntax import CliSyntax
from .grammar import PASSED_OVER, SECTIONS, respell
from .platform import FRR
from .reader import read_snapshot

_MODES: Modes = {
    r"interface \S+( vrf \S+)?": {"link-params": {}},
    r"router (isis|ospf)\b.*": {
        r"flex-algo \d+": {},
        "segment-routing srv6": {},
        r"(segment-routing|net|is-type) .*": None,
    },
    "segment-routing": {},
    **ios_style.TOP_LINES,
}

FRR_CLI = CliSyntax(
    platform=FRR,
    marks=(
        r"frr (?:version|defaults) ",
        r"segment-routing (?:on$|prefix \S+/|node-msd |global-block \d+ \d+ local-block)",
        r"interface lo$",
        r"(?:no )?ip(?:v6)? forwarding$",
        r"(?:no )?service integrated-vtysh-config",
        r"log (?:file|syslog|stdout)\b",
        r"(?:line vty|router ospf)$",
        r"ospf router-id ",
    ),
    read_lines=ios_style.line_reader(_MODES),
    sections=SECTIONS,
    respell=respell,
    daemons=(
        *("frr", "vtysh", "zebra", "mgmtd", "staticd", "isisd", "ospfd", "ospf6d", "bgpd", "pathd", "ldpd"),
        *("bfdd", "pimd", "ripd", "ripngd", "sharpd", "fabricd"),
    ),
    passed_over=PASSED_OVER,
    drop_shut_down=ios_style.drop_shut_down,
    facts=ios_style.facts_from_interfaces,
    snapshot=read_snapshot,
)
