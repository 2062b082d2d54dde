"""What a running FRR is asked for its configuration, and the reading of its replies."""

from __future__ import annotations

import ipaddress
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ..._model.errors import DocumentError
from ..._model.server import Request
from ..._tree.cli.builder import Block, Builder
from ..._tree.cli.reader import read_cli
from ..._tree.cli.words import Word
from ..._tree.tree import Tree
from ..saved.not_read import sids_in_other_sections, unread_lines
from ..snapshot import Snapshot
from .grammar import PASSED_OVER, SECTIONS, opens_a_vrf_block, respell
from .reader import read_snapshot
from .table import Address, interface_address

if TYPE_CHECKING:
    from ..dialect import Dialect

_FIRST_LINE, _LAST_LINE = "Current configuration:", "end"
# Replies go into backups and traces, so each line is named by keywords that no secret or free text follows.
# Every `router` line is kept, or its block's lines would read as those of the block before.
_TOP_LINES = (
    f"{_FIRST_LINE}$",
    f"{_LAST_LINE}$",
    "frr version ",
    "interface ",
    "ip router-id ",
    "router ",
    "mpls label global-block ",
)
_INNER_LINES = (
    *("segment-routing ", "flex-algo ", "net ", "is-type ", "fast-reroute ti-lfa"),
    *("capability opaque", "router-info ", "network [^ ]+ area ", "passive-interface "),
    *("ospf router-id ", "mpls-te router-address "),
    *("ip router isis ", "ipv6 router isis ", "isis circuit-type ", "isis fast-reroute "),
    *("ip ospf area ", "ip ospf passive", " network [^ ]+ label-index "),
)
REQUESTS: Sequence[Request] = (
    Request(f"show running-config | include ^({'|'.join(_TOP_LINES)})|^ ({'|'.join(_INNER_LINES)})"),
    # Most addresses are the kernel's. Without `json`, it shows only one IPv6 address of an interface.
    Request("show interface brief json"),
)
# With the lines that show that vtysh and the daemons have answered.
WRITTEN_LINES = (
    "show running-config | include ^end$|^router (isis|ospf)"
    "|^ (segment-routing |(isis )?fast-reroute ti-lfa|capability opaque|router-info )"
)
# The link-state databases name a router by one of these, which need be on no interface.
_ROUTER_ID = re.compile(r"^ ?(?:ip router-id|ospf router-id|mpls-te router-address) ([\d.]+)$", re.MULTILINE)
_WHAT = "running-config"


def read_replies(dialect: Dialect, replies: Sequence[bytes]) -> Snapshot:
    if len(replies) != len(REQUESTS):
        raise DocumentError(
            f"FRR's configuration takes {len(REQUESTS)} replies, and there are {len(replies)}"
        )
    lines = list(_outside_vrfs(_whole_configuration(replies[0])))
    root = Word()
    builder = Builder(root, _WHAT, SECTIONS, respell)
    _add_lines(builder, lines)
    tree = read_cli(dialect.support.table, root)
    if root.at("router", "ospf").ends_line:
        # It may have no line that we read.
        tree.child("ospf").create()
    else:
        # Only numbered instances are there. They have daemons of their own, and `router ospf` would add one.
        tree.child("ospf").delete()
    addresses = _addresses_by_interface(replies[1])
    _put_addresses(tree, addresses)
    unread = (
        *unread_lines(root, PASSED_OVER),
        *sids_in_other_sections("\n".join(lines), _WHAT, builder.seen_lines),
    )
    unknown = dict.fromkeys(" ".join(lines[own.source.line - 1].split()) for own in sorted(unread))
    own_addresses = _host_addresses(addresses).union(_ROUTER_ID.findall("\n".join(lines)))
    return replace(read_snapshot(tree), unknown_nodes=tuple(unknown), own_addresses=own_addresses)


def _whole_configuration(reply: bytes) -> list[str]:
    lines = [line.rstrip() for line in reply.decode(errors="replace").split("\n") if line.strip()]
    if _FIRST_LINE not in lines:
        raise DocumentError("the reply to show running-config is no configuration of FRR")
    if lines[-1] != _LAST_LINE:
        raise DocumentError("the reply to show running-config is cut short")
    return lines[lines.index(_FIRST_LINE) + 1 : -1]


def _outside_vrfs(lines: list[str]) -> Iterator[str]:
    is_in_vrf = False
    for line in lines:
        if not line.startswith(" "):
            is_in_vrf = opens_a_vrf_block(line.split())
        if not is_in_vrf:
            yield line


def _add_lines(builder: Builder, lines: list[str]) -> None:
    """The reader of saved text would take the quotes off a name. To FRR they are part of it."""
    block: Block | None = None
    for number, line in enumerate(lines, 1):
        words = [word for word in line.split(" ") if word]
        if not line.startswith(" "):
            block = builder.add(builder.top, words, number)
        elif block and not line.startswith("  "):
            builder.add(block, words, number)


def _addresses_by_interface(reply: bytes) -> dict[str, tuple[Address, ...]]:
    try:
        found = {
            name: tuple(map(interface_address, interface["addresses"]))
            for name, interface in json.loads(reply.decode(errors="replace")).items()
        }
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        found = {}
    if not found:
        raise DocumentError("the reply to show interface brief json is cut short, or lists no interface")
    return found


def _put_addresses(tree: Tree, addresses: dict[str, tuple[Address, ...]]) -> None:
    for interface in tree.entries("interfaces"):
        if interface["name"] not in addresses:
            # It is in a VRF, which the configuration need not say, or the kernel lacks it.
            interface.delete()
    for name, own in addresses.items():
        if own:
            tree.child("interfaces", name)["addresses"] = own


def _host_addresses(addresses: dict[str, tuple[Address, ...]]) -> frozenset[str]:
    """Of any interface, as a dummy one often serves as a loopback."""
    hosts = (address.host for own in addresses.values() for address in own if address.subnet.is_host)
    texts = (str(host).partition("/")[0] for host in hosts)
    return frozenset(text for text in texts if not ipaddress.ip_address(text).is_loopback)
