"""A run's result for a person: what happened, why, and to which routers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .._domain.impact import ADDED, MOVED, WITHDRAWN, LabelChange
from .._domain.waves import Wave, described
from .._model.findings import NAMES_SHOWN, Finding, count, joined, some
from .._transaction.fleet import UNREACHABLE
from .._transaction.write import ABORTED, COMMITTED, ROLLED_BACK, UNCHANGED, UNKNOWN, VALIDATED, WOULD_CHANGE
from .host_status import HostStatuses, differences

_MOST_DETAILS = 8
_MOST_IN_PREVIEW = 50
# These work on the members in the play, and only read the others.
_PER_HOST_STEPS = ("deploy", "restore", "drift", "adopt")
_GUARD_CODES = ("relabel", "too-many-withdrawn")
_OUTCOMES = {
    COMMITTED: "changed",
    WOULD_CHANGE: "would change",
    VALIDATED: "validated",
    UNCHANGED: "as intended",
    ABORTED: "not changed",
    ROLLED_BACK: "rolled back",
    UNKNOWN: "state unknown",
}
_DRIFT = {WOULD_CHANGE: "differs", UNCHANGED: "as intended", ABORTED: "not compared"}


def is_per_host(step: str, result: Mapping[str, Any]) -> bool:
    """The routers of a new inventory are no hosts of the play, and were worked on all the same."""
    return step in _PER_HOST_STEPS and "inventory" not in result


def error_lines(errors: Sequence[Finding]) -> Iterator[str]:
    """Errors with the same hint share it."""
    by_hint: dict[str, list[str]] = {}
    for finding in joined(errors):
        by_hint.setdefault(finding.hint, []).append(finding.message)
    for hint, messages in by_hint.items():
        yield from messages
        yield f"  Hint: {hint}"


class Summary:
    def __init__(self, step: str, statuses: HostStatuses, *, check: bool, verbose: bool) -> None:
        self._step = "deploy" if step == "restore" else step
        self._verb = "Restored" if step == "restore" else "Deployed to"
        self._statuses = statuses
        self._result = statuses.domain_result
        self._routers = statuses.routers
        self._hosts = set(statuses.hosts)
        self._failed = bool(self._result.get("failed"))
        self._check = check
        self._verbose = verbose

    @property
    def is_failure(self) -> bool:
        return self._failed or (self._step == "drift" and bool(self._routers_with(WOULD_CHANGE)))

    def lines(self, *, with_errors: bool) -> list[str]:
        body = list(self._errors()) if with_errors else []
        body += [*self._details(), *self._table(), *self._about_files()]
        return [self._headline(), *(f"  {line}" for line in body)]

    def _headline(self) -> str:
        if self._statuses.is_refusal:
            return "Refused: nothing was changed."
        headlines = {
            "adopt": self._adopt_headline,
            "deploy": self._deploy_headline,
            "drift": self._drift_headline,
            "plan": self._plan_headline,
            "report": self._report_headline,
            "verify": self._verify_headline,
        }
        return headlines[self._step]()

    def _adopt_headline(self) -> str:
        written = count(name for name, router in self._routers.items() if router["changed"])
        verb = "would be written" if self._check else "written"
        start = "Not all routers were adopted" if self._failed else "Adopted"
        return f"{start}: host_vars {verb} for {written}."

    def _drift_headline(self) -> str:
        if drifting := self._routers_with(WOULD_CHANGE):
            return f"Drift on {count(drifting)}."
        if self._failed:
            return "The comparison failed."
        return f"No drift on {count(self._routers_with(UNCHANGED))}."

    def _plan_headline(self) -> str:
        if self._failed:
            return "Refused: the intent has faults."
        sids = sum(router.get("sids", 0) for router in self._routers.values())
        return f"The intent is sound: {count(self._routers)}, SIDs: {sids}."

    def _report_headline(self) -> str:
        verb = "Would write" if self._check else "Wrote"
        written = f"{verb} {self._result['html']} and {self._result['csv']}"
        if self._failed:
            return f"{written}, incomplete."
        return f"{written}. The domain has faults:" if self._result["summary"]["errors"] else f"{written}."

    def _verify_headline(self) -> str:
        verified = f"{self._result['summary']['verified']} of {count(self._routers)} verified."
        return f"Verification failed: {verified}" if self._failed else verified

    def _deploy_headline(self) -> str:
        if not self._failed:
            if pending := self._routers_with(WOULD_CHANGE):
                return f"Preview: {count(pending)} would change."
            if validated := self._routers_with(VALIDATED):
                return f"Validated: {count(validated)} accepted the change. Nothing was committed."
            if self._routers_with(ABORTED):
                return "No router had an edit that it could judge. Nothing was committed or saved."
            if committed := self._routers_with(COMMITTED):
                return f"{self._verb} {count(committed)}."
            return "Nothing to change."
        if self._routers_with(COMMITTED, UNKNOWN):
            return "Unfinished: run it again once the fault is fixed."
        if self._routers_with(ROLLED_BACK):
            return "Rolled back: every router is as it was."
        if self._routers_with(ABORTED) or len(self._routers_with(UNCHANGED)) < len(self._routers):
            return "Refused: no router was changed."
        return "Nothing to change, but the domain has faults."

    def _about_files(self) -> Iterator[str]:
        if "configs" not in self._result or self._statuses.is_refusal:
            return
        verb = "Read" if self._step == "adopt" else "Compared with"
        yield f"{verb} the saved configurations in {self._result['configs']}; no router was asked."
        if inventory := self._result.get("inventory"):
            if inventory["changed"]:
                yield f"{'Would write' if self._check else 'Wrote'} the inventory {inventory['path']}."
            if not self._check:
                yield f"To compare them with the intent: {inventory['command']}"

    def _errors(self) -> Iterator[str]:
        yield from error_lines(self._statuses.errors)
        if self._hosts & self._routers.keys() and (notice := self._statuses.outside_fault_notice()):
            yield notice

    def _details(self) -> list[str]:
        if self._step == "drift":
            drifting = self._routers_with(WOULD_CHANGE)
            lines = [f"{name}: {line}" for name in drifting for line in differences(self._routers[name])]
            return self._abridged(lines, 2 * _MOST_DETAILS)
        if self._step != "deploy" or self._statuses.is_refusal:
            return []
        risky = [*self._label_lines(MOVED), *self._label_lines(WITHDRAWN)]
        if self._failed and not self._routers_with(COMMITTED):
            # A guard's error names the first few only.
            codes = {finding.code for finding in self._statuses.errors}
            is_cut = len(risky) > NAMES_SHOWN and not codes.isdisjoint(_GUARD_CODES)
            return ["In full, the change would do this:", *(f"  {line}" for line in risky)] if is_cut else []
        if not (self._check or self._routers_with(VALIDATED)):
            # The progress lines have told of the waves.
            return [*risky, *self._abridged(self._label_lines(ADDED), _MOST_DETAILS), *self._other_changes()]
        waves = [Wave(**wave) for wave in self._result.get("waves", ())]
        added = self._abridged(self._label_lines(ADDED), _MOST_IN_PREVIEW)
        return [
            *risky,
            *added,
            *self._other_changes(),
            *self._abridged(list(described(waves)), _MOST_IN_PREVIEW),
        ]

    def _label_lines(self, action: str) -> list[str]:
        return [str(LabelChange(**data)) for data in self._result["impact"] if data["action"] == action]

    def _other_changes(self) -> list[str]:
        """A line for each change beside the labels, with all routers that get it."""
        routers: dict[str, list[str]] = {}
        for name in self._routers_with(WOULD_CHANGE, COMMITTED, VALIDATED):
            for line in self._routers[name]["changes"]:
                routers.setdefault(line, []).append(name)
        return [f"{some(names)}: {line}" for line, names in routers.items()]

    def _table(self) -> list[str]:
        rows: dict[str, list[str]] = {}
        for name, router in self._routers.items():
            rows.setdefault(self._table_status(name, router), []).append(name)
        if self._statuses.is_refusal or (len(rows) < 2 and not self._statuses.general_errors):
            return []
        width = max(map(len, rows))
        rarest_first = sorted(rows, key=lambda status: len(rows[status]))
        return [f"{status:<{width}} {len(rows[status]):>4}  {some(rows[status])}" for status in rarest_first]

    def _table_status(self, name: str, router: Mapping[str, Any]) -> str:
        codes = {finding.code for finding in self._statuses.own_errors(name)}
        fault = ""
        if codes:
            fault = "unreachable" if UNREACHABLE in codes else "at fault"
        if name not in self._hosts and is_per_host(self._step, self._result):
            state = "not in this run"
        elif "locked" in codes and router.get("outcome") == UNCHANGED:
            # What it runs may be about to revert.
            state = ""
        elif "outcome" in router:
            state = (_DRIFT if self._step == "drift" else _OUTCOMES)[router["outcome"]]
        elif fault:
            state = ""
        elif "verified" in router:
            state = "verified" if router["verified"] else "not verified"
        elif router["changed"]:
            state = "to be written" if self._check else "written"
        else:
            state = "ok"
        return ", ".join(filter(None, (fault, state)))

    def _routers_with(self, *outcomes: str) -> list[str]:
        """The members in this run that have one of the outcomes."""
        return [
            name
            for name, router in self._routers.items()
            if router.get("outcome") in outcomes and name in self._hosts
        ]

    def _abridged(self, lines: Sequence[str], most: int) -> list[str]:
        shown = list(lines if self._verbose else lines[:most])
        hidden = len(lines) - len(shown)
        return [*shown, f"... and {hidden} more; -v shows all"] if hidden > 1 else list(lines)
