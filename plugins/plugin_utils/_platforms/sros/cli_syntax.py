"""SR OS's configuration: MD-CLI and the classic CLI, each nested or with whole paths."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..._tree.cli.braces import read_braces
from ..._tree.cli.builder import Builder, sections
from ..._tree.cli.groups import GroupSyntax, regular_expression
from ..._tree.cli.indented import Modes, read_indented
from ..._tree.cli.words import Word
from ..saved.syntax import CliSyntax, Link, RouterFacts, link_of, single_level
from .nodes import SYSTEM
from .platform import SROS
from .reader import snapshot_of

_SECTIONS = (
    "system name",
    "router Base interface * address,ipv4,ipv6,loopback,admin-state,shutdown,no",
    "router Base isis,ospf,ospf3,mpls-labels,router-id",
    "router Base segment-routing sr-mpls",
)
_BRACE_OR_EXIT = re.compile(r"(\{)|\n[ \t]*exit[ \t]*\n")
_ECHO = re.compile(r"\necho .*")
_IGP_LINES: Modes = {
    r"interface \S+": {r"level \d|flex-algo \d+": {}},
    "segment-routing": {r"mapping-server|(in|e)gress-statistics|adjacency-set .*": {}},
    r"loopfree-alternates?": {r"ti-lfa.*": {}},
    r"level \d|multi-topology": {},
}
_ROUTER_LINES: Modes = {
    r"(isis|ospf)( [\d. ]+)?": {**_IGP_LINES, r"area \S+": _IGP_LINES},
    r"interface \S+": {"ipv6": {}},
    r"mpls-labels|mpls|rsvp|ldp|bgp|policy-options": {},
}
_MODES: Modes = {
    r"(/?configure )?router( \"?Base\"?)?": _ROUTER_LINES,
    r"/?configure router( \"?Base\"?)? (isis|ospf)( [\d. ]+)?": {**_IGP_LINES, r"area \S+": _IGP_LINES},
    r"/?configure .*|system|service": {},
}
_ROUTER_WORDS = ("interface", "isis", "ospf", "ospf3", "mpls-labels", "router-id", "segment-routing")


def _read_lines(text: str, builder: Builder) -> str:
    """Only the nested classic CLI ends its blocks with exit."""
    first = _BRACE_OR_EXIT.search(text)
    if first is None or first[1]:
        return read_braces(text, builder)
    # The classic CLI puts echo lines at the margin, inside blocks.
    return read_indented(_ECHO.sub("\n", text), builder, _MODES)


def _respell(words: list[str]) -> list[str]:
    """The classic CLI may leave out the router's name and an instance's number, and adds a router id."""
    if words[0] in ("configure", "/configure"):
        words = words[1:]
    if words[:1] == ["router"] and (len(words) == 1 or words[1] in _ROUTER_WORDS):
        words = ["router", "Base", *words[1:]]
    at = 2 if words[:1] == ["router"] else 0
    if words[at : at + 1] in (["isis"], ["ospf"]):
        # In a group, a pattern stands for the number.
        if not re.match(r"[\d<]", "".join(words[at + 1 : at + 2])):
            words = [*words[: at + 1], "0", *words[at + 1 :]]
        if "".join(words[at + 2 : at + 3]).count(".") == 3:
            words = [*words[: at + 2], *words[at + 3 :]]
    return words


def _wildcard(word: str) -> re.Pattern[str] | None:
    return regular_expression(word[1:-1]) if word.startswith("<") and word.endswith(">") else None


def _is_enabled(block: Word, *, by_default: bool) -> bool:
    states = {
        block.at("admin-state", "enable").precedence: True,
        block.at("admin-state", "disable").precedence: False,
        block.at("no", "shutdown").precedence: True,
        block.at("shutdown").precedence: False,
    }
    given = [precedence for precedence in states if precedence != Word().precedence]
    return states[max(given)] if given else by_default


def _instances(router: Word) -> Iterator[tuple[str, str, Word]]:
    return ((section, name, own) for section in ("isis", "ospf") for name, own in router.each(section))


def _interface_lists(router: Word) -> Iterator[Word]:
    for _section, _name, instance in _instances(router):
        yield instance
        yield from (area for _id, area in instance.each("area"))


def _drop_shut_down(root: Word) -> None:
    """An IGP is off until it is enabled, and an interface on until it is disabled."""
    router = root.at("router", "Base")
    for _section, _name, instance in _instances(router):
        if not _is_enabled(instance, by_default=False):
            instance.at("segment-routing").remove("admin-state")
            instance.at("segment-routing").remove("no", "shutdown")
    for block in _interface_lists(router):
        for name, interface in block.each("interface"):
            if not all(
                _is_enabled(own, by_default=True) for own in (interface, router.at("interface", name))
            ):
                block.remove("interface", name)


def _link(interface: Word) -> Link:
    primary = interface.at("ipv4", "primary")
    addresses = [
        *interface.at("address").after,
        f"{primary.value('address')}/{primary.value('prefix-length')}",
    ]
    for address, word in interface.each("ipv6", "address"):
        addresses.append(address if "/" in address else f"{address}/{word.value('prefix-length')}")
    return link_of(addresses)


def _facts(root: Word) -> RouterFacts:
    router = root.at("router", "Base")
    links = [
        _link(router.at("interface", name))
        for block in _interface_lists(router)
        for name, interface in block.each("interface")
        if name != SYSTEM
        and "loopback" not in router.at("interface", name)
        and ("passive" not in interface or interface.has("passive", "false"))
    ]
    levels = {name: single_level(own.value("level-capability")) for name, own in router.each("isis")}
    lfa_blocks = (
        instance.at(keyword)
        for _section, _name, instance in _instances(router)
        for keyword in ("loopfree-alternate", "loopfree-alternates")
    )
    return RouterFacts(
        tuple(dict.fromkeys(links)),
        has_ti_lfa=any("ti-lfa" in block for block in lfa_blocks),
        isis_levels={name: level for name, level in levels.items() if level},
    )


SROS_CLI = CliSyntax(
    platform=SROS,
    marks=(
        r"# TiMOS-",
        r"/configure \w|configure (?:\{|router|system|port|card)",
        r'router "?Base\b',
        r'(?:echo|interface) "',
        r"admin-state (?:enable|disable)$",
        r"(?:sr-labels|ipv[46]-node-sid|prefix-sid-range|mpls-labels)\b",
    ),
    read_lines=_read_lines,
    sections=sections(
        *_SECTIONS,
        *(f"groups group * {path}" for path in _SECTIONS),
        anywhere=("apply-groups", "apply-groups-exclude"),
    ),
    hostname=("system", "name"),
    respell=_respell,
    groups=GroupSyntax(("groups", "group"), "apply-groups", "apply-groups-exclude", _wildcard),
    passed_over=(r" (set-flags|level|scope|clear-n-flag) ", r" (loopfree-alternates?|igp-shortcut) "),
    drop_shut_down=_drop_shut_down,
    facts=_facts,
    snapshot=lambda tree: snapshot_of(tree, is_saved=False),
)
