"""The labels in use that would keep a new block from taking effect."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..._model import scalars
from ..._model.config import Block, Config
from ..._model.errors import DocumentError
from ..._model.findings import some
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.names import subtree_filter
from ..._tree.values import entries, optional, required
from ..._tree.xml_reader import reply_data
from .table import DEFAULT_SRGB, DEFAULT_SRLB, STEM, module_of

_LSD = f"{STEM}Cisco-IOS-XR-mpls-lsd-oper"
MODULE = module_of(_LSD)
_LABELS = "mpls-lsd/labels/label"
REQUEST = Request(
    subtree_filter(_LSD, f"{_LABELS}/label-id,label-context", f"{_LABELS}/application-owner/application-name")
)

# What it takes to apply a pending block, by its scope.
REMEDIES = {
    "global": "a reload of the router",
    "local": 'a reload of the router, or the disruptive "clear segment-routing local-block discrepancy all"',
}
_TITLES = {"global": "SRGB", "local": "SRLB"}


class _Use(NamedTuple):
    labels: Block
    owner: str
    is_sr_block: bool


def new_blocks(running: Config, target: Config) -> list[tuple[str, Block]]:
    held = _blocks(running)
    return [block for block in _blocks(target) if block not in held]


def read_labels_in_use(reply: bytes, running: Config, target: Config) -> Iterator[tuple[str, str]]:
    uses = entries(reply_data(reply), _LSD, _LABELS, _use)
    if not uses:
        # Every router has the reserved labels.
        raise DocumentError(f"there is no {_LABELS}")
    for scope, block in new_blocks(running, target):
        # Labels in a block of the same kind are SR's own, and move with it.
        own = [old for kind, old in _blocks(running) if kind == scope]
        hit = [
            use
            for use in uses
            if _overlap(use.labels, block)
            and not use.is_sr_block
            and not any(_overlap(use.labels, old) for old in own)
        ]
        if hit:
            listed = some([f"{use.labels.lower_bound} ({use.owner})" for use in hit])
            yield (
                f"the new {_TITLES[scope]} {block} covers labels in use: {listed}",
                f"choose a block whose labels are free. This one stays pending until {REMEDIES[scope]}.",
            )


def _blocks(config: Config) -> list[tuple[str, Block]]:
    srgb = (*(config.srgb or (DEFAULT_SRGB,)), *(block for igp in config.igps for block in igp.srgb or ()))
    return [
        *(("global", block) for block in dict.fromkeys(srgb)),
        *(("local", b) for b in config.srlb or (DEFAULT_SRLB,)),
    ]


def _use(node: Node) -> _Use:
    label = required(node, _LSD, "label-id", scalars.uint32)
    key = node.first(_LSD, "label-context/key")
    size = optional(key, _LSD, "label-block-data/size", scalars.uint32) or 1
    return _Use(
        Block(label, label + size - 1),
        node.leaf(_LSD, "application-owner/application-name") or "unknown owner",
        (key.leaf(_LSD, "label-context-type") or "").endswith(("-srgb", "-srlb")),
    )


def _overlap(first: Block, second: Block) -> bool:
    return first.lower_bound <= second.upper_bound and second.lower_bound <= first.upper_bound
