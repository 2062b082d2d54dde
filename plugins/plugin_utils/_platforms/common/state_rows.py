"""Rows of our state tables, from what vendors' tables tell."""

from __future__ import annotations

import ipaddress
from collections.abc import Iterable, Iterator, Sequence

from ..._model import limits
from ..._model.config import Block, Config
from ..._model.labels import index_to_label
from ..._model.operational import LABEL_ROW, Gap, LabelBlock, SidBinding, SidFilter
from ..._model.prefix import Prefix

MAPPING = "binding-tlv"


def block_row(block: Block, scope: str, pending: str | None = None) -> LabelBlock:
    return LabelBlock(block.lower_bound, block.upper_bound, block.size, None, None, scope, pending)


def configured_blocks(config: Config) -> tuple[LabelBlock, ...]:
    """For a platform that shows none."""
    srgb = dict.fromkeys((*(config.srgb or ()), *(block for igp in config.igps for block in igp.srgb or ())))
    return *(block_row(block, "global") for block in srgb), *(
        block_row(b, "local") for b in config.srlb or ()
    )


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


def labels_in(sid_filter: SidFilter, srgb: Sequence[Block]) -> list[int]:
    return sorted(filter(None, (index_to_label(srgb, index) for index in sid_filter.indexes)))


def own_gaps(own_rows: Iterable[SidBinding]) -> set[Gap]:
    """For a table that may or may not show what the router itself advertises."""
    shown = {Gap.OWN_MAPPINGS if row.binding_type == MAPPING else Gap.OWN_SIDS for row in own_rows}
    return {Gap.OWN_SIDS, Gap.OWN_MAPPINGS} - shown


def address_or_none(text: str | None) -> str | None:
    """Routers put a name or zeros where they know no address."""
    try:
        address = ipaddress.ip_address(text or "")
    except ValueError:
        return None
    return None if address.is_unspecified else str(address)
