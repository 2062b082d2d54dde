"""Junos's configuration, in braces or as set commands."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Iterator

from ..._tree.cli.braces import read_braces
from ..._tree.cli.builder import sections
from ..._tree.cli.groups import GroupSyntax
from ..._tree.cli.words import Word
from ..saved.syntax import CliSyntax, Link, RouterFacts, link_of
from .nodes import DEFAULT, LEVELS
from .platform import JUNOS
from .reader import snapshot_of
from .table import OUR_POLICY
from .terms import names_in

_SECTIONS = (
    "system host-name",
    "interfaces * disable",
    "interfaces * unit * disable",
    "interfaces * unit * family inet,inet6,iso address",
    "policy-options policy-statement",
    "protocols isis,isis-instance,ospf,ospf-instance,ospf3",
    "protocols mpls disable,interface,label-range",
    "routing-options router-id,ipv6-router-id,source-packet-routing",
)
_NO_LINKS = re.compile(r"lo0|fxp|em\d|me\d|vme|re\d:mgmt")


def _respell(words: list[str]) -> list[str]:
    """In a set command, lo0.0 may stand for lo0 unit 0."""
    if words[0] == "interfaces" and len(words) > 1 and "." in words[1] and words[1][0] != "<":
        interface, _dot, unit = words[1].rpartition(".")
        return ["interfaces", interface, "unit", unit, *words[2:]]
    return words


def _wildcard(word: str) -> re.Pattern[str] | None:
    return re.compile(fnmatch.translate(word[1:-1])) if word.startswith("<") and word.endswith(">") else None


def _instances(root: Word) -> Iterator[tuple[str, str, Word]]:
    for section in ("isis", "ospf"):
        if root.has("protocols", section):
            yield section, DEFAULT, root.at("protocols", section)
        yield from ((section, name, own) for name, own in root.each("protocols", f"{section}-instance"))


def _prune(root: Word) -> None:
    """BGP's policies and customers' interfaces can be most of a file."""
    chains = (
        own.at(*path)
        for _section, _name, own in _instances(root)
        for path in (("export",), ("source-packet-routing", "prefix-segment"))
    )
    named = {
        OUR_POLICY,
        *(name for chain in chains for item in chain.after for name in (item, *names_in(item))),
    }
    for name, policy in root.each("policy-options", "policy-statement"):
        if name not in named and not policy.holds("prefix-segment"):
            root.remove("policy-options", "policy-statement", name)
    for name, _interface in root.each("interfaces"):
        if name != "lo0":
            root.remove("interfaces", name)


def _links(root: Word) -> Iterator[Link]:
    units = {
        f"{name}.{number}": unit
        for name, interface in root.each("interfaces")
        for number, unit in interface.each("unit")
        if not (_NO_LINKS.match(name) or "disable" in interface or "disable" in unit)
    }
    for section, _name, instance in _instances(root):
        for block in (instance, *(area for _id, area in instance.each("area"))):
            listed = {name if "." in name else f"{name}.0": own for name, own in block.each("interface")}
            for name, unit in units.items():
                has_family = unit.has("family", "iso" if section == "isis" else "inet")
                own = listed.get(name, listed.get("all.0") if has_family else None)
                if own is not None and "passive" not in own and "disable" not in own:
                    families = (unit.at("family", family, "address") for family in ("inet", "inet6"))
                    yield link_of([address for family in families for address in family.after])


def _facts(root: Word) -> RouterFacts:
    levels = {}
    for section, name, instance in _instances(root):
        running = [level for level in LEVELS if not instance.has("level", level, "disable")]
        if section == "isis" and len(running) == 1:
            levels[name] = running[0]
    return RouterFacts(tuple(dict.fromkeys(_links(root))), isis_levels=levels)


JUNOS_CLI = CliSyntax(
    platform=JUNOS,
    marks=(
        r"set (?:version|system|groups|chassis|interfaces|protocols|routing-options|policy-options) ",
        r"(?:interfaces|protocols|source-packet-routing|unit \d+|family (?:inet|inet6|iso)) \{",
        r"(?:host-name|version|router-id|address) \S+;",
        r"set (?:logical-systems|routing-instances) ",
        r"## Last (?:commit|changed): ",
    ),
    read_lines=read_braces,
    sections=sections(
        *_SECTIONS,
        *(f"groups * {path}" for path in _SECTIONS),
        anywhere=("apply-groups", "apply-groups-except"),
    ),
    hostname=("system", "host-name"),
    respell=_respell,
    groups=GroupSyntax(
        ("groups",), "apply-groups", "apply-groups-except", _wildcard, ("junos-defaults", "${node}")
    ),
    passed_over=(
        r" prefix-segment (algorithm \d+ )?redistribute ",
        r"^policy-options (?!.* prefix-segment )",
        r" (backup-spf-options|traffic-engineering|spf-options|traceoptions) ",
        r" adjacency-segment (hold-time|sensor-based-stats) ",
        r"^routing-options source-packet-routing (?!mapping-server-entry )",
    ),
    prune=_prune,
    facts=_facts,
    snapshot=snapshot_of,
)
