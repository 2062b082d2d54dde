"""Findings on a change's impact: labels that move, too many withdrawals, and indexes reused at once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence, Set
from typing import NamedTuple

from .._model.findings import ERROR, WARNING, Finding, some
from .domain import Domain
from .impact import MOVED, WITHDRAWN, LabelChange
from .intervals import Interval, Lookup

_RELABEL_RISK = "traffic on them is lost until every router has converged"
_CONSENT = "allow_relabel (sr_mpls_allow_relabel)"


def relabel_findings(
    changes: Sequence[LabelChange], written: Set[str], consenting: Set[str]
) -> Iterator[Finding]:
    """A move needs the consent of each written router that it names, or of all where it names none."""
    accepted: list[LabelChange] = []
    refused: list[LabelChange] = []
    without_consent: set[str] = set()
    for change in changes:
        if change.action != MOVED:
            continue
        must_consent = written & set(change.routers) or written
        if must_consent <= consenting:
            accepted.append(change)
        else:
            refused.append(change)
            without_consent |= must_consent - consenting
    if refused:
        blamed = tuple(sorted(without_consent))
        message = f"Labels in use would move: {_listed(refused)}."
        hint = f"{_RELABEL_RISK}; set {_CONSENT} for {some(blamed)} to accept that."
        yield Finding("relabel", ERROR, message, hint, _routers(refused), blamed)
    if accepted:
        message = f"Labels in use would move, with consent: {_listed(accepted)}."
        yield Finding("relabel", WARNING, message, f"{_RELABEL_RISK}.", _routers(accepted))


def withdrawal_findings(
    changes: Sequence[LabelChange], written: Set[str], limit: int | None
) -> Iterator[Finding]:
    withdrawn = [change for change in changes if change.action == WITHDRAWN]
    total = sum(change.range for change in withdrawn)
    if limit is not None and total > limit:
        routers = _routers(withdrawn)
        yield Finding(
            "too-many-withdrawn",
            ERROR,
            f"Labels withdrawn would be {total}, and at most {limit} may be: {_listed(withdrawn)}.",
            f"check that the intent is whole, and then set max_withdrawn (sr_mpls_max_withdrawn) to {total}.",
            routers,
            tuple(name for name in routers if name in written),
        )


class _Freed(NamedTuple):
    """A run of indexes or local labels that its prefix or adjacency gives up."""

    first: int
    target: str
    owners: str


# The routers whose local labels these are, or None for the domain's indexes.
_NumberSpace = tuple[str, ...] | None


def reuse_findings(changes: Sequence[LabelChange], after: Domain) -> Iterator[Finding]:
    """Warns of an index or a local label that gets a new meaning while packets with the old are under way."""
    freed: dict[_NumberSpace, list[Interval[_Freed]]] = {None: []}
    for stale, owners in after.other_sids.stale.items():
        given_up = _Freed(stale.first, stale.target_at(stale.first), owners)
        freed[None].append((stale.first, stale.end, given_up))
    taken = []
    for change in changes:
        space: _NumberSpace
        if change.old_index is None and change.new_index is None:
            space, old, new = change.routers, change.old_label, change.new_label
        else:
            space, old, new = None, change.old_index, change.new_index
        if old == new or change.igps:
            continue
        if old is not None:
            given_up = _Freed(old, change.target, some(change.routers))
            freed.setdefault(space, []).append((old, old + change.range, given_up))
        if new is not None:
            taken.append((space, new, change))
    lookups = {space: Lookup(intervals) for space, intervals in freed.items()}
    texts = []
    reusing = []
    for space, first, change in taken:
        previous = lookups[space].item_in(first, first + change.range) if space in lookups else None
        if previous and (previous.first, previous.target) != (first, change.target):
            texts.append(
                f"{'label' if space else 'index'} {max(first, previous.first)} passes from "
                f"{previous.target} on {previous.owners} to {change.target} on {some(change.routers)}"
            )
            reusing.append(change)
    if texts:
        message = f"Packets under way may go to the wrong router: {some(texts)}."
        hint = "withdraw it in one change, and give it out again in a later one."
        yield Finding("sid-reused", WARNING, message, hint, _routers(reusing))


def _listed(changes: Iterable[LabelChange]) -> str:
    return some([str(change) for change in changes])


def _routers(changes: Iterable[LabelChange]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(router for change in changes for router in change.routers))
