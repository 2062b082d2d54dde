"""Compares a router's label-blocks and sid-db with what the domain's configuration should give."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from .._model.config import Block
from .._model.findings import ERROR, WARNING, Finding, some
from .._model.operational import LabelBlock, SidBinding, State
from .._model.prefix import parse_prefix
from .._model.scalars import ALGORITHM_NUMBERS
from .audit import disputed_claims
from .domain import Domain
from .flooding import OTHER_ALGORITHM, Expectation, Listener, Target, bindings, expectation, listener_of
from .member import Claim, Member

NOT_VERIFIABLE = "not-verifiable"
_NEARLY_FULL = 0.9
_ALGORITHM_SUFFIXES = {0: "", 1: " strict-spf", OTHER_ALGORITHM: " (another algorithm)"}
_HINTS = {
    "sid-missing": "check that the IGP is up between the owner and this router, "
    "or raise verify_timeout (sr_mpls_verify_timeout), and confirm_timeout to a quarter above it.",
    "sid-different": "mend the router that gives the prefix that SID; if none does, wait for the IGP.",
    "sid-unused": "check that the prefix has a route, and that the SID collides with none and fits the SRGB.",
    "sid-unexpected": "find the router that advertises it, and add the router or the SID to the intent.",
    "block-missing": "some routers take a new block only after a restart, or when its labels are free.",
    "block-unexpected": "some routers free a block only after a restart, or when its labels are out of use.",
    "block-nearly-full": "append a block before it fills up.",
}
_UNDEPLOYED_HINT = "the configuration of {} differs from the intent; run deploy, or change the intent."


class _Problem(NamedTuple):
    code: str
    severity: str
    text: str
    # The routers whose configuration explains it.
    blamed: tuple[str, ...] = ()


class _Mismatch(NamedTuple):
    code: str
    target: Target
    sid: int
    # The configuration behind the SID that was expected.
    claim: Claim | None
    text: str


class Verifier:
    """With `before`, it judges a change: a stranger's SID, or one that the audit warned of, only warns.

    With `running`, a mismatch is blamed on the routers whose configuration is not the domain's.
    """

    def __init__(
        self,
        domain: Domain,
        before: Domain | None = None,
        *,
        partial: bool = False,
        running: Domain | None = None,
    ) -> None:
        self._running = running or domain
        self._domain = domain
        self._before = before
        self._partial = partial
        self._expectations: dict[Listener, Expectation] = {}
        # By the table's identity: routers that gave the same reply share one table.
        self._compared: dict[tuple[int, Listener], tuple[object, list[_Mismatch]]] = {}

    def check(self, name: str, state: State) -> list[Finding]:
        """Messages leave the router's name out, for `merge` to put in."""
        member = self._domain.members[name]
        problems: list[_Problem] = []
        if state.label_blocks is not None:
            running = self._running.members[name]
            as_intended = (running.srgbs, running.srlb) == (member.srgbs, member.srlb)
            problems += (
                _Problem(code, severity, text, () if as_intended or severity != ERROR else (name,))
                for code, severity, text in _block_problems(member, state.label_blocks)
            )
        if state.sid_db is not None:
            problems += self._sid_problems(member, state.sid_db)
        grouped: dict[tuple[str, str, tuple[str, ...]], list[str]] = {}
        for problem in problems:
            grouped.setdefault((problem.code, problem.severity, problem.blamed), []).append(problem.text)
        findings = [
            Finding(
                code,
                severity,
                f"{code.replace('-', ' ').replace('sid', 'SID')}: {some(texts)}.",
                _UNDEPLOYED_HINT.format(some(blamed)) if blamed else _HINTS[code],
                (name,),
                blamed,
            )
            for (code, severity, blamed), texts in grouped.items()
        ]
        if absent := [table.replace("_", "-") for table, rows in state._asdict().items() if rows is None]:
            message = (
                f"not verifiable: no {' or '.join(absent)} is served, "
                "so only the configuration was read back."
            )
            findings.append(
                Finding(NOT_VERIFIABLE, WARNING, message, "check the labels on the router itself.", (name,))
            )
        return findings

    def forget_tables(self) -> None:
        self._compared.clear()

    def _sid_problems(self, member: Member, sid_db: tuple[SidBinding, ...]) -> Iterator[_Problem]:
        listener = listener_of(member)
        if listener not in self._expectations:
            self._expectations[listener] = expectation(self._domain, listener)
        key = (id(sid_db), listener)
        if key not in self._compared:
            self._compared[key] = sid_db, list(_mismatches(self._expectations[listener], sid_db))
        mismatches = self._compared[key][1]
        own = (
            {binding for claim, _owner in member.claims for binding in bindings(claim)}
            if mismatches
            else set()
        )
        for mismatch in mismatches:
            stray = mismatch.claim is None
            if stray and ((mismatch.target, mismatch.sid) in own or mismatch.target in self._without_index):
                continue
            # Any SID may belong to a router that a partial view does not hold.
            if not (stray and self._partial):
                blamed = self._undeployed.get((mismatch.target, mismatch.sid), ())
                if not blamed and self._switches_differ(member.name):
                    blamed = (member.name,)
                elif not blamed and mismatch.claim is not None:
                    owners = (owner.router for owner in self._domain.owners[mismatch.claim])
                    blamed = tuple(filter(self._switches_differ, owners))
                yield _Problem(mismatch.code, self._severity(member, mismatch), mismatch.text, blamed)

    def _switches_differ(self, name: str) -> bool:
        wanted, running = (
            {
                (igp.protocol, igp.name, igp.receive_bindings is not False, *(igp.advertise_policies or ()))
                for igp in domain.members[name].config.igps
                if igp.enabled
            }
            for domain in (self._domain, self._running)
        )
        return wanted != running

    @cached_property
    def _undeployed(self) -> dict[tuple[Target, int], tuple[str, ...]]:
        """The bindings that only the intent or only the running configuration has, with their routers."""
        found: dict[tuple[Target, int], tuple[str, ...]] = {}
        for name, member in self._domain.members.items():
            running = self._running.members[name]
            if running.config != member.config:
                wanted, held = (
                    {binding for claim, _owner in side.claims for binding in bindings(claim)}
                    for side in (member, running)
                )
                for binding in wanted ^ held:
                    found[binding] = (*found.get(binding, ()), name)
        return found

    def _severity(self, member: Member, mismatch: _Mismatch) -> str:
        if mismatch.claim is None:
            ours = self._before is None or (mismatch.target, mismatch.sid) in self._withdrawn
            return ERROR if ours else WARNING
        if mismatch.code == "sid-unused" and mismatch.claim.is_mapping:
            # A mapping may cover prefixes that nobody announces (RFC 8661 3.2).
            return WARNING
        fits = member.capacity is not None and mismatch.sid < member.capacity
        excused = (not fits and mismatch.code == "sid-unused") or (
            mismatch.target,
            mismatch.sid,
        ) in self._disputed
        return WARNING if self._before is not None and excused else ERROR

    @cached_property
    def _disputed(self) -> set[tuple[Target, int]]:
        return {binding for claim in disputed_claims(self._domain) for binding in bindings(claim)}

    @cached_property
    def _withdrawn(self) -> set[tuple[Target, int]]:
        if self._before is None:
            return set()
        old, new = (
            {b for claim in domain.owners for b in bindings(claim)} for domain in (self._before, self._domain)
        )
        return old - new

    @cached_property
    def _without_index(self) -> set[Target]:
        return {
            target for claim in self._domain.owners if claim.in_labels for target, _sid in bindings(claim)
        }


def merge(findings: Iterable[Finding]) -> list[Finding]:
    """One finding for all routers that have the same to tell."""
    routers: dict[Finding, list[str]] = {}
    for finding in findings:
        routers.setdefault(replace(finding, routers=()), []).extend(finding.routers)
    return [
        replace(f, message=f"{some(names)}: {f.message}", routers=tuple(names))
        for f, names in routers.items()
    ]


def _mismatches(expected: Expectation, sid_db: Sequence[SidBinding]) -> Iterator[_Mismatch]:
    held = _by_target(sid_db)
    for target, sids in expected.required.items():
        found = held.get(target, {})
        for sid, claim in sids.items():
            if found.get(sid):
                continue
            if sid in found:
                yield _Mismatch("sid-unused", target, sid, claim, f"{_shown(target)} index {sid}")
            elif others := found.keys() - sids.keys():
                yield _Mismatch(
                    "sid-different",
                    target,
                    sid,
                    claim,
                    f"{_shown(target)} has index {min(others)}, not {sid}",
                )
            else:
                yield _Mismatch("sid-missing", target, sid, claim, f"{_shown(target)} index {sid}")
    for target, found in held.items():
        sids = expected.required.get(target, {})
        if sids.keys() <= found.keys():
            for sid in sorted(found.keys() - sids.keys()):
                if (target, sid) not in expected.tolerated:
                    yield _Mismatch("sid-unexpected", target, sid, None, f"{_shown(target)} index {sid}")


def _by_target(sid_db: Sequence[SidBinding]) -> dict[Target, dict[int, bool]]:
    """For each prefix its global SIDs, and whether any source's copy is in use."""
    held: dict[Target, dict[int, bool]] = {}
    for row in sid_db:
        if row.sid is None or row.scope == "local":
            continue
        try:
            prefix = parse_prefix(row.target, mask_host_bits=True)
        except ValueError:
            # A target "can be a prefix or something else", such as an adjacency.
            continue
        algorithm = row.algorithm or 0
        sids = held.setdefault(
            (prefix, algorithm if algorithm in ALGORITHM_NUMBERS.values() else OTHER_ALGORITHM), {}
        )
        sids[row.sid] = sids.get(row.sid, False) or row.used is not False
    return held


def _shown(target: Target) -> str:
    return f"{target[0]}{_ALGORITHM_SUFFIXES[target[1]]}"


def _block_problems(member: Member, reported: Sequence[LabelBlock]) -> Iterator[tuple[str, str, str]]:
    config = member.config
    configured = {*(config.srgb or ()), *(block for igp in config.igps for block in igp.srgb or ())}
    in_force = [block for srgb in member.srgbs for block in srgb if block in configured]
    for scope, wanted, allowed in (
        ("global", in_force, configured),
        ("local", config.srlb or (), set(config.srlb or ())),
    ):
        rows = (row for row in reported if row.scope in (scope, None))
        found = {Block(row.lower_bound or 0, row.upper_bound or 0): row for row in rows}
        yield from (("block-missing", ERROR, f"{scope} {block}") for block in wanted if block not in found)
        # A router with no block configured may hold a default one.
        extra = (block for block, row in found.items() if allowed and row.scope and block not in allowed)
        yield from (("block-unexpected", ERROR, f"{scope} {block}") for block in extra)
        scoped = [(block, row) for block, row in found.items() if row.scope]
        size = sum(block.size for block, _row in scoped)
        used = sum(_used(block, row) for block, row in scoped)
        if size and used >= _NEARLY_FULL * size:
            yield "block-nearly-full", WARNING, f"{used} of {size} {scope} labels are in use"


def _used(block: Block, row: LabelBlock) -> int:
    if row.used is not None:
        return row.used
    return 0 if row.free is None else block.size - row.free
