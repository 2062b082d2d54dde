"""Compares a router's label-blocks with its configuration."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from .._model.config import Block
from .._model.findings import ERROR, WARNING
from .._model.operational import LabelBlock
from .member import Member
from .problems import Problem
from .sightings import View

_NEARLY_FULL = 0.9
_STAGING = (
    "To leave it pending until then, deploy with verify: false (sr_mpls_verify); "
    "or choose a block whose labels are free."
)


def pending_blocks(reported: Sequence[LabelBlock]) -> Iterator[Problem]:
    for row in reported:
        if row.pending:
            text = f"{row.scope} {row.lower_bound}-{row.upper_bound} is configured, and not in effect"
            yield Problem("block-pending", ERROR, text, f"it takes {row.pending}. {_STAGING}")


def block_problems(member: Member, view: View) -> Iterator[Problem]:
    reported = (*(view.label_blocks or ()), *view.assumed_blocks)
    yield from pending_blocks(reported)
    config = member.config
    configured = {*(config.srgb or ()), *(block for igp in config.igps for block in igp.srgb or ())}
    in_force = [block for srgb in member.srgbs for block in srgb if block in configured]
    # A router may take its blocks only once an IGP asks for them.
    is_idle = (config.isis, config.ospf) != (None, None) and not any(igp.enabled for igp in config.igps)
    for scope, wanted, allowed in (
        ("global", in_force, configured and configured.union(() if config.srgb else member.shared_srgb)),
        ("local", config.srlb or (), set(config.srlb or ())),
    ):
        rows = [row for row in reported if row.scope in (scope, None)]
        found = {Block(row.lower_bound or 0, row.upper_bound or 0): row for row in rows}
        missing = (block for block in wanted if block not in found and not is_idle)
        yield from (Problem("block-missing", ERROR, f"{scope} {block}") for block in missing)
        # A router with no block configured may hold a default one.
        extra = (block for block, row in found.items() if allowed and row.scope and block not in allowed)
        if not any(row.pending for row in rows):
            yield from (Problem("block-unexpected", ERROR, f"{scope} {block}") for block in extra)
        scoped = [(block, row) for block, row in found.items() if row.scope]
        size = sum(block.size for block, _row in scoped)
        used = sum(_used(block, row) for block, row in scoped)
        if size and used >= _NEARLY_FULL * size:
            yield Problem("block-nearly-full", WARNING, f"{used} of {size} {scope} labels are in use")


def _used(block: Block, row: LabelBlock) -> int:
    if row.used is not None:
        return row.used
    return 0 if row.free is None else block.size - row.free
