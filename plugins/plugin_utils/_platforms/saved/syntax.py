"""What it takes to read one platform's CLI text, beside its field table."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..._model.config import Config
from ..._model.prefix import Prefix
from ..._tree.cli.builder import Builder
from ..._tree.cli.groups import GroupSyntax
from ..._tree.cli.words import Word
from ..._tree.names import Names
from ..._tree.tree import Tree
from ..._tree.values import prefix_of
from ..platform import Platform
from ..snapshot import Snapshot


class Link(NamedTuple):
    """An interface on which an IGP looks for neighbours. An unnumbered one has neither field."""

    subnet: Prefix | None
    address: str | None


@dataclass(frozen=True)
class RouterFacts:
    """What a file says of a router beside its SR."""

    links: tuple[Link, ...] = ()
    hostname: str | None = None
    # Its host addresses, where a SID names its prefix. None if the file has no loopback.
    prefixes: frozenset[Prefix] | None = None
    # TI-LFA that the snapshot does not show.
    has_ti_lfa: bool = False
    # The IGP instances, where the field table has none.
    igps: Config | None = None
    # By IS-IS instance that does not run both levels: "1" or "2".
    isis_levels: Mapping[str, str] = field(default_factory=dict)
    # The Flex-Algos that each instance takes part in, where the field table has no row for them.
    flex_algos: Mapping[tuple[str, str], frozenset[int]] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class CliSyntax:
    platform: Platform
    # Regular expressions for the start of lines that other platforms lack.
    marks: tuple[str, ...]
    # Puts the lines into the builder, and returns the text without its banners.
    read_lines: Callable[[str, Builder], str]
    # The lines to keep. All that the other fields look at must be among them.
    sections: Names
    # The words before the router's name.
    hostname: tuple[str, ...] = ("hostname",)
    # The daemons that may each have a file, as NAME.conf.
    daemons: tuple[str, ...] = ()
    respell: Callable[[list[str]], list[str]] = list
    groups: GroupSyntax | None = None
    # Regular expressions for parts of SR lines that hold no prefix SID and no block, such as SR-TE's.
    passed_over: tuple[str, ...] = ()
    # Takes out of the words what is shut down.
    drop_shut_down: Callable[[Word], None] = lambda _root: None
    # Takes out what cannot bear on SR, so that a large file is read quickly.
    prune: Callable[[Word], None] = lambda _root: None
    facts: Callable[[Word], RouterFacts]
    snapshot: Callable[[Tree], Snapshot]


def link_of(addresses: list[str]) -> Link:
    """`addresses` has an interface's, each with its length or mask, and IPv4 first."""
    for text in addresses:
        subnet = subnet_of(text)
        if subnet and not subnet.is_host and not text.lower().startswith("fe80"):
            return Link(subnet, text.partition("/")[0])
    return Link(None, None)


def subnet_of(text: str) -> Prefix | None:
    """Of an address with its length or its netmask. None for any other word, such as dhcp."""
    address, _slash, length = text.partition("/")
    try:
        if "." in length:
            length = str(prefix_of(length).address.bit_count())
        return prefix_of(f"{address}/{length}" if length else address)
    except ValueError:
        return None


def single_level(is_type: str | None) -> str | None:
    """Of the word after is-type or level-capability."""
    return {"level-1": "1", "level-2": "2", "level-2-only": "2", "1": "1", "2": "2"}.get(is_type or "")
