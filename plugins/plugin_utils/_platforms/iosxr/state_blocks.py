"""The blocks that IOS XR's IGPs hold, beside those that are configured."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ..._model import scalars
from ..._model.config import Block, Config, Igp
from ..._model.errors import DocumentError
from ..._model.labels import capacity
from ..._model.operational import LabelBlock
from ..._tree.document import Node
from ..._tree.values import optional, required
from ..common.state_rows import block_row
from .labels_in_use import REMEDIES
from .table import DEFAULT_SRGB, DEFAULT_SRLB

_ALLOCATED = {
    "true": True,
    "allocated": True,
    **dict.fromkeys(("false", "pending", "not-allocated", "unknown"), False),
}


class Held(NamedTuple):
    """By one instance. None stands for a block that is not allocated."""

    srgb: Block | None
    srlb: Block | None
    # The range that it names while its SRGB is not allocated, which may be the old one or the new.
    unsettled: Block | None = None


def read_held(summary: Node, namespace: str, status: str) -> Held | None:
    """`status` ends the name of the leaf that tells whether a block is allocated."""

    def is_allocated(name: str) -> bool:
        word = optional(summary, namespace, f"{name}-{status}", scalars.choice(*_ALLOCATED))
        return _ALLOCATED[word] if word else bool(summary.all(namespace, f"{name}-start"))

    def block(name: str) -> Block | None:
        if not is_allocated(name) and not summary.all(namespace, f"{name}-start"):
            return None
        lower, upper = (
            required(summary, namespace, f"{name}-{end}", scalars.uint32) for end in ("start", "end")
        )
        return Block(lower, upper) if lower else None

    if summary.all(namespace, f"srgb-{status}") or summary.all(namespace, "srgb-start"):
        srlb = block("srlb") if is_allocated("srlb") else None
        return Held(block("srgb"), srlb) if is_allocated("srgb") else Held(None, srlb, block("srgb"))
    for _namespace, name, _node in summary.children():
        if "srgb" in name:
            raise DocumentError(f"it has {name}, and no srgb-start")
    return None


def srgb_in_effect(config: Config, igp: Igp, held: Held | None) -> tuple[Block, ...]:
    first, *secondary = igp.srgb or config.srgb or (DEFAULT_SRGB,)
    shown = held and (held.srgb or held.unsettled)
    # One range may stand for them all.
    ends = (
        first.lower_bound + capacity((first, *secondary)) - 1,
        *(block.upper_bound for block in secondary[-1:]),
    )
    is_as_configured = not shown or shown in (Block(first.lower_bound, end) for end in ends)
    return (shown if shown and not is_as_configured else first), *secondary


def knows_its_labels(config: Config, igp: Igp, held: Held | None) -> bool:
    """While the SRGB is pending, only another range than the configured one can be that in effect."""
    return (
        not held or bool(held.srgb) or srgb_in_effect(config, igp, held) != srgb_in_effect(config, igp, None)
    )


def block_rows(
    config: Config, held: Mapping[Igp, Held], has_srlb_conflict: bool
) -> tuple[tuple[LabelBlock, ...], tuple[LabelBlock, ...]]:
    """The blocks that are reported, and those that only the configuration tells of."""
    rows: list[LabelBlock] = []
    assumed: list[LabelBlock] = []
    for igp, own in held.items():
        wanted = igp.srgb or config.srgb
        first, *secondary = srgb_in_effect(config, igp, own)
        if own.srgb:
            rows.append(block_row(first, "global"))
        if not own.srgb or (wanted and first != wanted[0]):
            rows.append(block_row((wanted or (DEFAULT_SRGB,))[0], "global", REMEDIES["global"]))
        assumed += (block_row(block, "global") for block in secondary)
    local = [own.srlb for own in held.values() if own.srlb]
    rows += (block_row(block, "local") for block in local)
    (srlb,) = config.srlb or (DEFAULT_SRLB,)
    if has_srlb_conflict or (config.srlb and any(block != srlb for block in local)):
        rows = [row for row in rows if row != block_row(srlb, "local")]
        rows.append(block_row(srlb, "local", REMEDIES["local"]))
    elif config.srlb and not local:
        # An IGP may take the SRLB only once it has an Adj-SID to put in it.
        assumed.append(block_row(srlb, "local"))
    return tuple(dict.fromkeys(rows)), tuple(dict.fromkeys(assumed))
