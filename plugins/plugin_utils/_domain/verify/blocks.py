"""Compares a router's label-blocks with its configuration."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..._model.config import Block
from ..._model.findings import ERROR, WARNING
from ..._model.operational import LabelBlock
from ..member import Member
from .problems import Problem
from .sid_database import RouterState

_NEARLY_FULL = 0.9
_PENDING_HINT = (
    "To leave it pending until then, deploy with verify: false (sr_mpls_verify); "
    "or choose a block whose labels are free."
)


def pending_blocks(reported: Sequence[LabelBlock]) -> Iterator[Problem]:
    for row in reported:
        if row.pending:
            text = f"{row.scope} {row.lower_bound}-{row.upper_bound} is configured, and not in effect"
            yield Problem("block-pending", ERROR, text, f"it takes {row.pending}. {_PENDING_HINT}")


def block_problems(member: Member, state: RouterState) -> Iterator[Problem]:
    reported = (*(state.label_blocks or ()), *state.assumed_blocks)
    yield from pending_blocks(reported)
    config = member.config
    srgb = {*(config.srgb or ()), *(block for igp in config.igps for block in igp.srgb or ())}
    required_srgb = [block for blocks in member.srgbs for block in blocks if block in srgb]
    required_srlb = config.srlb or ()
    # A router may take its blocks only once an IGP asks for them.
    if member.has_igp_settings and not any(igp.enabled for igp in config.igps):
        required_srgb, required_srlb = [], ()
    if srgb and not config.srgb:
        # Beside the IGPs' own SRGBs, the router may hold its default one.
        srgb.update(member.shared_srgb)
    yield from _scope_problems("global", reported, required_srgb, allowed=srgb)
    srlb = {*config.srlb, *member.unmodelled.other_srlbs} if config.srlb else set()
    yield from _scope_problems("local", reported, required_srlb, allowed=srlb)


def _scope_problems(
    scope: str, reported: Sequence[LabelBlock], required: Sequence[Block], allowed: set[Block]
) -> Iterator[Problem]:
    rows = [row for row in reported if row.scope in (scope, None)]
    found = {Block(row.lower_bound or 0, row.upper_bound or 0): row for row in rows}
    for block in required:
        if block not in found:
            yield Problem("block-missing", ERROR, f"{scope} {block}")
    in_scope = {block: row for block, row in found.items() if row.scope}
    # A router with no block configured may hold a default one.
    if allowed and not any(row.pending for row in rows):
        for block in in_scope:
            if block not in allowed:
                yield Problem("block-unexpected", ERROR, f"{scope} {block}")
    size = sum(block.size for block in in_scope)
    used = sum(_used(block, row) for block, row in in_scope.items())
    if size and used >= _NEARLY_FULL * size:
        yield Problem("block-nearly-full", WARNING, f"{used} of {size} {scope} labels are in use")


def _used(block: Block, row: LabelBlock) -> int:
    if row.used is not None:
        return row.used
    return 0 if row.free is None else block.size - row.free
