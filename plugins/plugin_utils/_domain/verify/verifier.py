"""Checks the routers' label blocks and SID databases against the domain's configuration.

`expected` says which SIDs a router must have, and `observed` holds what the routers show.
`comparison` and `blocks` find the differences, and `rules` or `change_rules` grade them.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from ..._model.findings import ERROR, WARNING, Finding, some
from ..._model.operational import Gap
from ..domain import Domain
from ..flooding import Flooding
from .baseline import Baseline
from .blocks import block_problems
from .change_rules import Change, ChangeRules
from .comparison import SidComparison
from .expected import ExpectedAfterChange, ExpectedSids
from .filtered_reads import FilteredReads
from .label_tables import LabelResolver, known_sids
from .observed import ObservedSids
from .problems import Problem, findings_of
from .rules import Rules, SteadyStateRules
from .sid_database import RouterState

NOT_VERIFIABLE = "not-verifiable"


class Verdict(NamedTuple):
    # Their messages leave the router's name out, for `merge` to put in.
    findings: list[Finding]
    # The router has an error that waiting for the IGP may fix.
    may_converge: bool


class Verifier:
    def __init__(self, domain: Domain, baseline: Baseline, change: Change | None = None) -> None:
        """With `change`, only the faults that the change has caused are errors."""
        self.domain = domain
        self._baseline = baseline
        self._change = change
        self._flooding = Flooding(domain)
        self._expected: ExpectedSids
        self._rules: Rules
        if change is None:
            self._expected = ExpectedSids(self._flooding, baseline)
            self._rules = SteadyStateRules(self._expected)
        else:
            self._expected = ExpectedAfterChange(self._flooding, baseline)
            self._rules = ChangeRules(self._expected, change)
        self._observed = ObservedSids(self._expected)
        self._resolver = LabelResolver(
            known_sids(domain, baseline.unmanaged), known_sids(baseline.domain, baseline.stale)
        )

    @cached_property
    def needs_settling(self) -> bool:
        """Whether the change can break working SIDs without giving a new entry to wait for."""
        if self._change is None or not any(self._baseline.sid_dbs.values()):
            return False
        return any(
            _label_settings(self._baseline.flooding, name) != _label_settings(self._flooding, name)
            for name in self.domain.members
            if self._baseline.had_srgb(name)
        )

    @cached_property
    def filtered_reads(self) -> FilteredReads | None:
        """None where every SID database must be read whole."""
        if self._change is None or not self._change.only_sids_on or self.needs_settling:
            return None
        return FilteredReads(self._baseline, self._flooding, self._change.only_sids_on, self._resolver)

    def check(self, states: Mapping[str, RouterState]) -> dict[str, Verdict]:
        states = self._resolver.resolve_all(states)
        self._observed.update(states)
        return {name: self._verdict(name, state) for name, state in states.items()}

    def _verdict(self, name: str, state: RouterState) -> Verdict:
        comparison = SidComparison(name, state.sid_db or {}, self._expected, self._observed, self._rules)
        problems: list[Problem] = []
        missing_tables = []
        if state.label_blocks is None and Gap.BLOCKS not in state.gaps:
            missing_tables.append("label-blocks")
        else:
            for problem in block_problems(self.domain.members[name], state):
                problems.append(self._rules.wrong_block(name, problem))
        if state.sid_db is None:
            missing_tables.append("sid-db")
        else:
            problems += comparison.problems()
        problems += self._scope_problems(name)

        findings = findings_of(name, problems)
        if missing_tables:
            findings.append(_not_verifiable(name, state, missing_tables))
        elif state.gaps:
            findings += _partly_verified(name, state, comparison.gaps())
        # No waiting fixes drift.
        return Verdict(findings, any(each.severity == ERROR and not each.is_drift for each in problems))

    def _scope_problems(self, name: str) -> Iterator[Problem]:
        if name in self._flooding.alone_in_scope:
            text = f"no other member names {some(sorted(self.domain.members[name].scopes or ()))}"
            yield Problem("scope-alone", WARNING, f"{text}, so SIDs to and from here are not checked")


def _label_settings(flooding: Flooding, router: str) -> tuple[object, ...]:
    """What a router's labels depend on, beside the indexes."""
    member = flooding.domain.members[router]
    absolute = {sid_range for sid_range, owner in member.sid_ranges if owner.entry.is_absolute}
    return member.srgbs, flooding.receiving(router), absolute


def _not_verifiable(name: str, state: RouterState, missing_tables: list[str]) -> Finding:
    reason = state.why_missing or f"no {' or '.join(missing_tables)} is served"
    message = f"not verifiable: {reason}, so only the configuration was read back."
    return Finding(NOT_VERIFIABLE, WARNING, message, "check the labels on the router itself.", (name,))


def _partly_verified(name: str, state: RouterState, sid_gaps: set[Gap]) -> Iterator[Finding]:
    blocks = [f"the {row.scope} block {row.lower_bound}-{row.upper_bound}" for row in state.assumed_blocks]
    gaps = sid_gaps | (state.gaps & {Gap.PREFIXES, Gap.ALGORITHMS})
    unchecked = [*dict.fromkeys(blocks), *(gap.value for gap in Gap if gap in gaps)]
    if unchecked:
        message = f"verified in part. Its state does not show: {'; '.join(unchecked)}."
        yield Finding("partly-verified", WARNING, message, "check those on the router itself.", (name,))
