"""Compares the routers' label-blocks and sid-db with what the domain's configuration should give."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from .._model.findings import ERROR, WARNING, Finding, some
from .._model.operational import Focus, Gap
from .baseline import Baseline, sole_bindings
from .block_checks import block_problems
from .domain import Domain
from .duties import Duties, Duty
from .flooding import Binding, Flooding, Target, bindings
from .label_tables import Namer, configured, sighted
from .problems import HINTS, Problem, finding_of
from .sightings import Table, View, shown, shown_target, works
from .undeployed import Undeployed

NOT_VERIFIABLE = "not-verifiable"

_SCOPES_HINT = " If it is not meant to come this far, name each router's areas in sr_mpls_flooding_scopes."
_OWNER_HINT = "{} does not advertise it; check that it has the prefix, and that its IGP announces it."
_UNDEPLOYED_HINT = "the configuration of {} differs from the intent; run deploy, or change the intent."


class Verdict(NamedTuple):
    # Their messages leave the router's name out, for `merge` to put in.
    findings: list[Finding]
    may_improve: bool


class Verifier:
    """Judges a network at rest, where every fault is an error."""

    def __init__(self, domain: Domain, baseline: Baseline) -> None:
        self.domain = domain
        self._baseline = baseline
        self._flooding = Flooding(domain)
        self._duties = Duties(self._flooding, baseline)
        # For each member, the SIDs of its own that it did not show when it was last read.
        self._unshown: dict[str, set[Binding]] = {}
        # What has been seen to work on a router other than its owner.
        self._arrived: set[Binding] = set()
        # Each member's sid-db when it was last read.
        self._tables: dict[str, Table] = {}
        # The members on which no other router's SID works.
        self._cut_off: set[str] = set()
        self._gaps: dict[str, frozenset[Gap]] = {}

    @cached_property
    def needs_settling(self) -> bool:
        """Whether tables that match may only be late."""
        return False

    def focus(self, _name: str) -> Focus | None:
        """The part of the router's table that is in doubt. None for all."""
        return None

    def whole_view(self, _name: str, _focus: Focus, _part: View) -> View | None:
        """None where the router's whole table is needed after all."""
        return None

    def check(self, views: Mapping[str, View]) -> dict[str, Verdict]:
        views = self._namer.named(views)
        self._gaps |= {name: view.gaps for name, view in views.items()}
        tables = {name: view.sid_db for name, view in views.items() if view.sid_db is not None}
        self._tables |= tables
        self._cut_off = {name for name, table in self._tables.items() if self._hears_nobody(name, table)}
        for name, table in tables.items():
            self._baseline.sources.learn(name, self._sole.get(name, ()), table)
        for name, table in tables.items():
            unshown = (b for b in self._own.get(name, ()) if not self._shows(name, table, b))
            self._unshown[name] = {binding for binding in unshown if not self._gap(name, binding)}
            fresh = set(table) - self._arrived - set(self._own.get(name, ()))
            self._arrived.update(binding for binding in fresh if table[binding].is_used)
        return {name: self._verdict(name, view) for name, view in views.items()}

    def _verdict(self, name: str, view: View) -> Verdict:
        has_blocks = view.label_blocks is not None or Gap.BLOCKS in view.gaps
        problems = [
            *(self._block_problems(name, view) if has_blocks else ()),
            *(() if view.sid_db is None else self._sid_problems(name, view.sid_db)),
            *self._scope_problems(name),
        ]
        grouped: dict[Problem, list[str]] = {}
        for problem in problems:
            grouped.setdefault(problem._replace(text=""), []).append(problem.text)
        findings = [finding_of(name, kind, texts) for kind, texts in grouped.items()]
        hint = "check the labels on the router itself."
        if absent := ["label-blocks"] * (not has_blocks) + ["sid-db"] * (view.sid_db is None):
            reason = view.doubt or f"no {' or '.join(absent)} is served"
            message = f"not verifiable: {reason}, so only the configuration was read back."
            findings.append(Finding(NOT_VERIFIABLE, WARNING, message, hint, (name,)))
        elif unchecked := view.gaps and self._unchecked(name, view):
            message = f"verified in part. Its state does not show: {'; '.join(unchecked)}."
            findings.append(
                Finding("partly-verified", WARNING, message, "check those on the router itself.", (name,))
            )
        return Verdict(findings, any(kind.severity == ERROR and not kind.is_final for kind in grouped))

    def _block_problems(self, name: str, view: View) -> Iterator[Problem]:
        return (self._judge_block(name, found) for found in block_problems(self.domain.members[name], view))

    def _unchecked(self, name: str, view: View) -> list[str]:
        """Only what this domain has, and the router should."""
        gaps = set(view.gaps & {Gap.PREFIXES})
        for binding in self._lacking(name, view.sid_db or {}):
            if (gap := self._gap(name, binding)) and gap not in gaps:
                adverts = self._flooding.adverts[binding]
                is_own = any(advert.router == name for advert in adverts)
                # Without its IGP settings, it is not known whether it should have a mapping.
                is_unknown = gap == Gap.MAPPINGS and not self.domain.members[name].config.igps
                gaps.update([gap] * bool(is_own or is_unknown or self._duties.of(binding, name)))
        scopes = dict.fromkeys(
            f"{row.scope} block {row.lower_bound}-{row.upper_bound}" for row in view.assumed_blocks
        )
        return [*(f"the {block}" for block in scopes), *(gap.value for gap in Gap if gap in gaps)]

    def _gap(self, name: str, binding: Binding) -> Gap | None:
        """Why the router's table may lack a SID that works there."""
        gaps = self._gaps.get(name)
        if not gaps:
            return None
        adverts, (prefix, algorithm) = self._flooding.adverts[binding], binding[0]
        is_own, is_mapping = any(advert.router == name for advert in adverts), adverts[0].claim.is_mapping
        if is_own and not self._is_configured(binding):
            return None
        applies = {
            Gap.OWN_SIDS: is_own and not is_mapping,
            Gap.OWN_MAPPINGS: is_own and is_mapping,
            Gap.MAPPINGS: is_mapping and not is_own,
            Gap.IPV6: prefix.version == 6,
            Gap.STRICT_SPF: algorithm == 1,
            Gap.FLEX_ALGO: algorithm > 1,
        }
        return next((gap for gap, is_so in applies.items() if is_so and gap in gaps), None)

    def _scope_problems(self, name: str) -> Iterator[Problem]:
        if name in self._flooding.alone:
            text = f"no other member names {some(sorted(self.domain.members[name].scopes or ()))}"
            yield Problem("scope-alone", WARNING, f"{text}, so SIDs to and from here are not checked")

    def _sid_problems(self, name: str, table: Table) -> Iterator[Problem]:
        configured = {b for claim, _owner in self.domain.members[name].claims for b in bindings(claim)}
        strays: dict[Target, list[Binding]] = {}
        for binding in sorted(set(table) - self._advertised - self._flooding.tolerated - configured):
            if binding[0] not in self._without_index and not self._is_an_absentees(binding, table):
                strays.setdefault(binding[0], []).append(binding)
        for binding in self._lacking(name, table, strays):
            if binding not in table and self._gap(name, binding):
                continue
            # A wrong SID in the place of the right one is one fault.
            rivals = () if binding in table else strays.pop(binding[0], ())
            if problem := self._lack(name, table, binding, rivals):
                yield problem
        for binding in (binding for found in strays.values() for binding in found):
            if problem := self._stray(name, table, binding):
                yield problem

    def _lacking(self, name: str, table: Table, rivalled: Iterable[Target] = ()) -> list[Binding]:
        """What is advertised, does not work, and may matter here. Sets are far quicker than a loop."""
        absent = self._advertised.difference(table)
        found = absent & self._mappings.union(self._own.get(name, ()))
        if len(found) < len(absent):
            found |= self._duties.conceivable(absent, name)
            found.update(b for target in rivalled for b in self._by_target.get(target, ()) if b in absent)
        found.update(self._unshown.get(name, ()), [b for b, seen in table.items() if not seen.is_used])
        return sorted(found & self._advertised, key=self._positions.__getitem__)

    def _lack(self, name: str, table: Table, binding: Binding, rivals: Iterable[Binding]) -> Problem | None:
        adverts = self._flooding.adverts[binding]
        owners = tuple(dict.fromkeys(advert.router for advert in adverts))
        duty = self._own_duty(name, binding) if name in owners else self._duties.of(binding, name)
        wrong = [(rival, self._stray(name, table, rival)) for rival in rivals]
        duty = max([duty, *(Duty.MUST if p.severity == ERROR else Duty.OLD for _rival, p in wrong if p)])
        if duty == Duty.NONE:
            return None
        problem = Problem("sid-missing", ERROR, shown(binding))
        if wrong:
            text = f"{shown_target(binding)} has index {wrong[0][0][1]}, not {binding[1]}"
            problem = Problem("sid-different", ERROR, text)
        elif binding in table and binding not in self._unshown[name]:
            problem = Problem("sid-unused", ERROR, shown(binding))
            if adverts[0].claim.is_mapping and not self._worked(name, binding):
                # A mapping may cover prefixes that nobody announces (RFC 8661 3.2).
                return problem._replace(severity=WARNING)
        silent = tuple(owner for owner in owners if binding in self._unshown.get(owner, ()))
        if name in silent or silent == owners:
            blamed = (name,) if name in silent else silent
            problem = problem._replace(hint=_OWNER_HINT.format(some(blamed)), blamed=blamed)
        elif self._is_owners_fault(name, binding, owners):
            problem = problem._replace(blamed=owners)
        if (
            problem.code == "sid-missing"
            and not problem.hint
            and self._flooding.shares_scope(adverts[0], name) is None
        ):
            problem = problem._replace(hint=HINTS[problem.code] + _SCOPES_HINT)
        return self._judge_lack(name, binding, problem, duty)

    def _hears_nobody(self, name: str, table: Table) -> bool:
        own = set(self._own.get(name, ()))
        return not any(seen.is_used and binding not in own for binding, seen in table.items())

    def _shows(self, name: str, table: Table, binding: Binding) -> bool:
        """A row that only others' addresses stand behind is their copy of an anycast SID."""
        sources = self._baseline.sources
        return binding in table and any(
            name in sources.behind(source) or not (sources.behind(source) or source in self._strangers)
            for source in table[binding].sources or (None,)
        )

    def _is_an_absentees(self, binding: Binding, table: Table) -> bool:
        """Nothing is known of what a member that could not be read advertises."""
        owners = {advert.router for advert in self._baseline.flooding.adverts.get(binding, ())}
        owners.update(*map(self._baseline.sources.behind, table[binding].sources))
        return not owners <= self.domain.members.keys()

    def _is_owners_fault(self, name: str, binding: Binding, owners: tuple[str, ...]) -> bool:
        """Of two routers that do not hear each other, the one that hears nobody is cut off."""
        if self._cut_off.issuperset(owners) and name not in self._cut_off:
            others = (table for router, table in self._tables.items() if router not in owners)
            # A link-state database keeps a cut-off router's SID, so what that router lacks counts too.
            lack_sids = all(not self._flooding.due_on(owner) <= set(self._own[owner]) for owner in owners)
            if lack_sids or not any(works(table, binding) for table in others):
                return True
        return self._reaches_nobody(binding)

    def _reaches_nobody(self, binding: Binding) -> bool:
        """Then the owner is the likelier cause, unless only one router should have it."""
        adverts = self._flooding.adverts[binding]
        others = self._unshown.keys() - {advert.router for advert in adverts}
        due = (name for name in others if any(self._flooding.is_due(advert, name) for advert in adverts))
        return binding not in self._arrived and len(list(itertools.islice(due, 2))) == 2

    def _is_configured(self, binding: Binding) -> bool:
        return binding in self._configured_before

    def _own_duty(self, _name: str, _binding: Binding) -> Duty:
        return Duty.MUST

    def _worked(self, _name: str, _binding: Binding) -> bool:
        return False

    def _judge_block(self, name: str, problem: Problem) -> Problem:
        is_explained = problem.severity == ERROR and self._undeployed.blocks_differ(name)
        return _explained(problem, (name,) if is_explained else ())

    def _judge_lack(self, name: str, binding: Binding, problem: Problem, _duty: Duty) -> Problem:
        owners = (advert.router for advert in self._flooding.adverts[binding])
        return _explained(problem, self._undeployed.behind(binding, name, owners))

    def _stray(self, name: str, table: Table, binding: Binding) -> Problem | None:
        """An outsider's SID is the audit's business."""
        owners = [advert.router for advert in self._baseline.flooding.adverts.get(binding, ())]
        is_ours = (
            binding in self._configured_before
            or binding in self._baseline.fading
            or self._baseline.sources.are_members(table[binding])
        )
        if not is_ours or binding in self._baseline.outsiders:
            return None
        problem = Problem("sid-unexpected", ERROR, shown(binding))
        return _explained(problem, self._undeployed.behind(binding, name, owners))

    @cached_property
    def _advertised(self) -> set[Binding]:
        return set(self._flooding.adverts)

    @cached_property
    def _positions(self) -> dict[Binding, int]:
        return {binding: position for position, binding in enumerate(self._flooding.adverts)}

    @cached_property
    def _namer(self) -> Namer:
        before = self._baseline
        return Namer(
            itertools.chain(configured(self.domain), sighted(before.outsiders)),
            itertools.chain(configured(before.domain), sighted(before.fading)),
        )

    @cached_property
    def _undeployed(self) -> Undeployed:
        return Undeployed(self.domain, self._baseline.domain)

    @cached_property
    def _sole(self) -> dict[str, list[Binding]]:
        return sole_bindings(self._flooding)

    @property
    def _own(self) -> dict[str, list[Binding]]:
        return self._duties.advertised_by

    @cached_property
    def _mappings(self) -> set[Binding]:
        return {binding for binding, adverts in self._flooding.adverts.items() if adverts[0].claim.is_mapping}

    @cached_property
    def _by_target(self) -> dict[Target, list[Binding]]:
        found: dict[Target, list[Binding]] = {}
        for binding in self._flooding.adverts:
            found.setdefault(binding[0], []).append(binding)
        return found

    @cached_property
    def _strangers(self) -> set[str]:
        return {source for seen in self._baseline.outsiders.values() for source in seen.sources if source}

    @cached_property
    def _configured_before(self) -> set[Binding]:
        return {binding for claim in self._baseline.domain.owners for binding in bindings(claim)}

    @cached_property
    def _without_index(self) -> set[Target]:
        return {target for claim in self.domain.owners if claim.in_labels for target, _sid in bindings(claim)}


def _explained(problem: Problem, undeployed: tuple[str, ...]) -> Problem:
    if not undeployed:
        return problem
    return problem._replace(
        hint=_UNDEPLOYED_HINT.format(some(undeployed)), blamed=undeployed, is_final=True, is_drift=True
    )
