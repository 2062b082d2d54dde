"""What the CLIs of IOS XR, IOS XE, EOS and FRR have in common."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from ..._model.prefix import Prefix
from ..._tree.cli.builder import Builder
from ..._tree.cli.indented import Modes, read_indented
from ..._tree.cli.screen import blanked
from ..._tree.cli.words import Word
from .syntax import Link, RouterFacts, link_of, single_level, subnet_of

_SHORT_FORMS = {
    "int": "interface",
    "inter": "interface",
    "shut": "shutdown",
    "add": "address",
    "addr": "address",
}
# Inside a block, lines that start with these enter no mode.
_PLAIN_LINES = frozenset(
    {
        "description",
        "no",
        "shutdown",
        "ip",
        "isis",
        "net",
        "is-type",
        "router-id",
        "log",
        "log-adjacency-changes",
    }
    | {"passive", "passive-interface", "point-to-point", "metric", "metric-style"}
    | {"prefix-sid", "node-segment", "prefix-segment", "global-block", "local-block"}
)
_LOOPBACK = re.compile(r"lo(?:o|op|opback)?([0-9]+)", re.IGNORECASE)
# Of an interface other than a loopback, in indented text.
_INTERFACE_BLOCK = re.compile(r"\ninterface ([^Ll\s]\S*)(?!\S)[^\n]*(?:\n+[ \t][^\n]*)+")
_BEARS_ON_SR = re.compile(r"isis|ospf|segment|sid|banner|/32|/128|255\.255\.255\.255")
_NAMED_IN_A_BLOCK = re.compile(r"interface(?<=[ \t]interface) (\S+)")
_OSPF_NETWORK = re.compile(r"network [\d./ ]+ area ")
_IGP_WORDS = (("ip", "router", "isis"), ("ipv6", "router", "isis"), ("isis", "enable"), ("isis", "instance"))

# For text without indentation: the lines that end a block of any kind, and whether they start another.
TOP_LINES: Modes = {
    r"(router \S+( \S+)?|(route-map|route-policy|vrf instance|vrf definition|line|management) .*)": {},
    r"(router|interface|hostname|username|banner|mpls label range|ip (route|routing|prefix-list)) .*": None,
}


def line_reader(modes: Modes) -> Callable[[str, Builder], str]:
    return lambda text, builder: read_indented(_without_edge_interfaces(text), builder, modes, _PLAIN_LINES)


def _without_edge_interfaces(text: str) -> str:
    """Customers' interfaces can be most of a file. They have no host address, and no IGP runs on them."""
    if _OSPF_NETWORK.search(text):
        return text
    wanted = set(_NAMED_IN_A_BLOCK.findall(text))
    wanted.update(found[1] for found in _INTERFACE_BLOCK.finditer(text) if _BEARS_ON_SR.search(found[0]))
    return _INTERFACE_BLOCK.sub(lambda found: found[0] if found[1] in wanted else blanked(found), text)


def respell(words: list[str]) -> list[str]:
    """Typed text has short forms, and a loopback's name in any letter case."""
    if not _SHORT_FORMS.keys().isdisjoint(words[:2]):
        words = [*(_SHORT_FORMS.get(word, word) for word in words[:2]), *words[2:]]
    if words[0] == "interface" and len(words) > 1 and words[1][:1] in "Ll":
        is_parted = len(words) == 3 and words[2].isdecimal()
        if found := _LOOPBACK.fullmatch("".join(words[1:3]) if is_parted else words[1]):
            return ["interface", f"Loopback{found[1]}", *words[3 if is_parted else 2 :]]
    return words


def is_loopback(name: str) -> bool:
    return name.startswith("Loopback") or name == "lo"


def is_shut_down(block: Word) -> bool:
    return "shutdown" in block or block.has("protocol", "shutdown")


def processes(root: Word) -> Iterator[tuple[str, str, Word]]:
    """The section, name and block of each IGP instance."""
    for section in ("isis", "ospf"):
        for name, process in root.each("router", section):
            yield section, name, process


def drop_shut_down(root: Word) -> None:
    for _name, interface in root.each("interface"):
        if is_shut_down(interface):
            # Its name stays, to show that the file has its loopbacks.
            interface.after = {"shutdown": Word()}
    for section, name, process in processes(root):
        if is_shut_down(process):
            root.remove("router", section, name)


def addresses_of(interface: Word, ipv4_keyword: str = "ip") -> list[str]:
    """Each with its length or its netmask."""
    found = []
    for keyword in (ipv4_keyword, "ipv6"):
        for address, word in interface.each(keyword, "address"):
            found.append(address if "/" in address else f"{address}/{word.value() or ''}")
    return found


def facts_from_interfaces(root: Word) -> RouterFacts:
    """For the platforms on which an interface names its IGP, or an OSPF network statement covers it."""
    igps = [process for _section, _name, process in processes(root)]
    # An OSPF instance may have no name.
    igps.append(root.at("router", "ospf"))
    networks = [subnet for process in igps for subnet in _ospf_networks(process)]
    passive = {name for process in igps for name, _word in process.each("passive-interface")}
    links: list[Link] = []
    prefixes: set[Prefix | None] = set()
    has_loopback = False
    for name, interface in root.each("interface"):
        if "vrf" in interface or interface.has("ip", "vrf"):
            continue
        addresses = addresses_of(interface)
        prefixes.update(map(subnet_of, addresses))
        if is_loopback(name):
            has_loopback |= bool(addresses) or "shutdown" in interface
        elif name not in passive and not _is_passive(interface):
            link = link_of(addresses)
            if _names_an_igp(interface) or any(_covers(network, link) for network in networks):
                links.append(link)
    blocks = (*igps, *(interface for _name, interface in root.each("interface") if "isis" in interface))
    return RouterFacts(
        links=tuple(links),
        prefixes=frozenset(prefix for prefix in prefixes if prefix and prefix.is_host)
        if has_loopback
        else None,
        has_ti_lfa=any(map(_has_ti_lfa, blocks)),
        isis_levels=levels_of(root),
    )


def levels_of(root: Word) -> dict[str, str]:
    found = {name: single_level(process.value("is-type")) for name, process in root.each("router", "isis")}
    return {name: level for name, level in found.items() if level}


def _names_an_igp(interface: Word) -> bool:
    in_ospf = any(text == "area" for text, _word in interface.at("ip", "ospf").below())
    return in_ospf or any(interface.has(*words) for words in _IGP_WORDS)


def _is_passive(interface: Word) -> bool:
    return interface.has("isis", "passive") or interface.has("ip", "ospf", "passive")


def _ospf_networks(process: Word) -> Iterator[Prefix]:
    for address, word in process.each("network"):
        wildcard = subnet_of(word.value() or "")
        text = f"{address}/{32 - wildcard.address.bit_count()}" if wildcard else address
        if subnet := subnet_of(text):
            yield subnet


def _covers(network: Prefix, link: Link) -> bool:
    return link.address is not None and subnet_of(f"{link.address}/{network.length}") == network


def _has_ti_lfa(block: Word) -> bool:
    return any(text == "ti-lfa" or (text != "no" and _has_ti_lfa(word)) for text, word in block.after.items())
