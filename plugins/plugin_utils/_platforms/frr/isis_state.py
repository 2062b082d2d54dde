"""IS-IS's link-state database and labels, from the text: before 10.1 the JSON form loses prefixes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..._model.config import Block
from ..._model.errors import DocumentError
from ..._model.prefix import Prefix
from ..._tree.values import prefix_of
from ..common.state_rows import address_or_none
from .advertisements import Advertisements, SeenSid

_INSTANCE = re.compile(r"^Area (\S+):", re.MULTILINE)
# A purged LSP has its holdtime in brackets.
_LSP = re.compile(
    r"^(?P<system>\S+)\.[0-9a-f]{2}-[0-9a-f]{2} *(?P<own>\*?) +\d+ +0x\w+ +0x\w+ +(?P<purged>\(?).*\n"
    r"(?P<body>(?:  .*\n)*)",
    re.MULTILINE,
)
_ROUTER_ID = re.compile(r"^  (?:Router Capability|TE Router ID): ([\d.]+)", re.MULTILINE)
_BLOCK = re.compile(r"^    .*\b(Global|Local) Block Base: (\d+) Range: (\d+)", re.MULTILINE)
_REACHABILITY = re.compile(
    r"^  (?:MT |Extended )?IP(?:v6)? Reachability: (\S+).*\n((?:    .*\n)*)", re.MULTILINE
)
_SID = re.compile(r"Prefix-SID (Index|Label): (\d+), Algorithm: (\d+)")
# A further next hop leaves the prefix out. A route without a label has "-" or "no-op." as its operation.
_ROUTE = re.compile(r" (?:(?P<prefix>\S+/\d+) +\d+)? +\S+ +\S+ +(?P<sid>\d+) +(?:Pop|Swap)\((?P<label>\d+)")
_ROUTE_START = re.compile(r" (\S+/\d+) ")


class _System(NamedTuple):
    is_own: bool
    # The bodies of its LSPs, of both levels.
    text: str


def read_isis(database: str, routes_by_algorithm: Mapping[int, str]) -> dict[str, Advertisements]:
    """By instance."""
    routes = {number: _by_instance(text) for number, text in routes_by_algorithm.items()}
    found = {}
    for name, text in _by_instance(database).items():
        labels = {number: dict(_labels(own.get(name, ""))) for number, own in routes.items()}
        found[name] = _advertisements(_systems(text), labels)
    return found


def _by_instance(text: str) -> dict[str, str]:
    _before, *parts = _INSTANCE.split(f"{text}\n")
    found: dict[str, str] = {}
    for name, body in zip(parts[::2], parts[1::2], strict=True):
        found[name] = found.get(name, "") + body
    return found


def _systems(text: str) -> dict[str, _System]:
    """A long host name is cut short in an LSP's id, so a new router id starts another system."""
    systems: dict[str, _System] = {}
    source = last_name = ""
    sids_read = 0
    for lsp in _LSP.finditer(text):
        sids_read += len(_SID.findall(lsp["body"]))
        if lsp["purged"]:
            continue
        router_id = next(filter(None, map(address_or_none, _ROUTER_ID.findall(lsp["body"]))), None)
        if router_id or lsp["system"] != last_name:
            source, last_name = router_id or lsp["system"], lsp["system"]
        earlier = systems.get(source, _System(is_own=False, text=""))
        systems[source] = _System(earlier.is_own or bool(lsp["own"]), earlier.text + lsp["body"])
    if sids_read != text.count("Prefix-SID "):
        raise DocumentError("the IS-IS database has a Prefix-SID in a form or a place that we do not know")
    return systems


def _labels(routes: str) -> Iterator[tuple[tuple[Prefix, int], int]]:
    """The incoming label of each prefix and SID that has one."""
    prefix = None
    for line in routes.splitlines():
        if start := _ROUTE_START.match(line):
            prefix = start[1]
        if prefix and (route := _ROUTE.match(line)):
            yield (prefix_of(prefix), int(route["sid"])), int(route["label"])


def _advertisements(
    systems: Mapping[str, _System], labels: Mapping[int, Mapping[tuple[Prefix, int], int]]
) -> Advertisements:
    found = Advertisements()
    for source, system in systems.items():
        blocks = {
            kind.lower(): Block(int(base), int(base) + int(size) - 1)
            for kind, base, size in _BLOCK.findall(system.text)
        }
        if system.is_own:
            found.blocks.update(blocks)
        for text, subtlvs in _REACHABILITY.findall(system.text):
            for kind, value, algorithm in _SID.findall(subtlvs):
                prefix = prefix_of(text)
                index = int(value) if kind == "Index" else _index_of(int(value), blocks.get("global"))
                label = labels.get(int(algorithm), {}).get((prefix, int(value)))
                if index is not None:
                    found.sids.append(SeenSid(prefix, index, int(algorithm), source, system.is_own, label))
    return found


def _index_of(label: int, srgb: Block | None) -> int | None:
    """An absolute SID outside its owner's SRGB has no index."""
    return label - srgb.lower_bound if srgb and srgb.lower_bound <= label <= srgb.upper_bound else None
