"""Rows of our state tables, from what vendors' tables tell."""

from __future__ import annotations

import ipaddress
from collections.abc import Iterator

from ..._model import limits
from ..._model.config import Block
from ..._model.operational import LABEL_ROW, LabelBlock, SidBinding
from ..._model.prefix import Prefix

MAPPING = "binding-tlv"


def block_row(block: Block, scope: str, pending: str | None = None) -> LabelBlock:
    return LabelBlock(block.lower_bound, block.upper_bound, block.size, None, None, scope, pending)


def sid_row(
    prefix: Prefix, index: int, algorithm: int, source: str | None, instance: str, used: bool = True
) -> SidBinding:
    return SidBinding(str(prefix), index, algorithm, source, used, instance, "prefix-sid", "global")


def mapping_rows(
    prefix: Prefix, index: int, count: int, source: str | None, instance: str | None
) -> Iterator[SidBinding]:
    for offset in range(min(count, prefix.room, limits.MAX_ENTRIES)):
        yield SidBinding(
            str(prefix.step(offset)), index + offset, 0, source, True, instance, MAPPING, "global"
        )


def label_row(prefix: Prefix | None, index: int, instance: str | None = None) -> SidBinding:
    return SidBinding(prefix and str(prefix), index, None, None, True, instance, LABEL_ROW, "global")


def address_or_none(text: str | None) -> str | None:
    """Routers put a name or zeros where they know no address."""
    try:
        address = ipaddress.ip_address(text or "")
    except ValueError:
        return None
    return None if address.is_unspecified else str(address)
