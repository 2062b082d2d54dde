"""A run's result for a person: what happened, why, and to which routers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .._domain.impact import ADDED, MOVED, WITHDRAWN, LabelChange
from .._domain.waves import Wave, described
from .._model.findings import ERROR, NAMES_SHOWN, Finding, count, joined, some
from .._transaction.fleet import UNREACHABLE
from .._transaction.write import ABORTED, COMMITTED, ROLLED_BACK, UNCHANGED, UNKNOWN, VALIDATED, WOULD_CHANGE
from .standing import Standings, differences

_MOST_DETAILS = 8
_MOST_IN_PREVIEW = 50
# These work on the members in the play, and only read the others.
PER_HOST_STEPS = ("deploy", "restore", "drift", "adopt")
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


class Summary:
    def __init__(self, step: str, standings: Standings, *, check: bool, verbose: bool) -> None:
        self._step = "deploy" if step == "restore" else step
        self._verb = "Restored" if step == "restore" else "Deployed to"
        self._standings = standings
        self._whole = standings.whole
        self._shares: Mapping[str, Mapping[str, Any]] = standings.whole["routers"]
        self._present = set(standings.hosts)
        self._check = check
        self._verbose = verbose

    @property
    def is_failure(self) -> bool:
        return bool(self._whole.get("failed")) or (self._step == "drift" and bool(self._with(WOULD_CHANGE)))

    def lines(self, *, with_errors: bool) -> list[str]:
        body = [*(self._errors() if with_errors else ()), *self._details(), *self._table()]
        return [self._headline(), *(f"  {line}" for line in body)]

    def _headline(self) -> str:
        failed, everyone = self._whole.get("failed"), count(self._shares)
        if self._standings.is_refusal:
            return "Refused: nothing was changed."
        if self._step == "deploy":
            return self._deploy_headline()
        if self._step == "drift":
            if drifting := self._with(WOULD_CHANGE):
                return f"Drift on {count(drifting)}."
            return "The comparison failed." if failed else f"No drift on {count(self._with(UNCHANGED))}."
        if self._step == "verify":
            verified = f"{self._whole['summary']['verified']} of {everyone} verified."
            return f"Verification failed: {verified}" if failed else verified
        if self._step == "adopt":
            written = count(name for name, share in self._shares.items() if share["changed"])
            done = f"host_vars {'would be ' * self._check}written for {written}."
            return f"Not all routers were adopted: {done}" if failed else f"Adopted: {done}"
        if self._step == "report":
            verb = "Would write" if self._check else "Wrote"
            written = f"{verb} {self._whole['html']} and {self._whole['csv']}"
            if failed:
                return f"{written}, incomplete."
            return f"{written}. The domain has faults:" if self._whole["summary"]["errors"] else f"{written}."
        sids = sum(share.get("sids", 0) for share in self._shares.values())
        return (
            "Refused: the intent has faults." if failed else f"The intent is sound: {everyone}, SIDs: {sids}."
        )

    def _deploy_headline(self) -> str:
        if not self._whole.get("failed"):
            if pending := self._with(WOULD_CHANGE):
                return f"Preview: {count(pending)} would change."
            if validated := self._with(VALIDATED):
                return f"Validated: {count(validated)} accepted the change. Nothing was committed."
            if self._with(ABORTED):
                return "No router had an edit that it could judge. Nothing was committed or saved."
            return f"{self._verb} {count(done)}." if (done := self._with(COMMITTED)) else "Nothing to change."
        if self._with(COMMITTED, UNKNOWN):
            return "Unfinished: run it again once the fault is fixed."
        if self._with(ROLLED_BACK):
            return "Rolled back: every router is as it was."
        if self._with(ABORTED) or len(self._with(UNCHANGED)) < len(self._shares):
            return "Refused: no router was changed."
        return "Nothing to change, but the domain has faults."

    def _errors(self) -> Iterator[str]:
        found = (Finding.from_data(data) for data in self._whole["findings"] if data["severity"] == ERROR)
        by_hint: dict[str, list[str]] = {}
        for finding in joined(found):
            by_hint.setdefault(finding.hint, []).append(finding.message)
        for hint, messages in by_hint.items():
            yield from messages
            yield f"  Hint: {hint}"
        if self._present & self._shares.keys() and (notice := self._standings.stray_notice()):
            yield notice

    def _details(self) -> list[str]:
        if self._step == "drift":
            drifting = self._with(WOULD_CHANGE)
            lines = [f"{name}: {line}" for name in drifting for line in differences(self._shares[name])]
            return self._abridged(lines, 2 * _MOST_DETAILS)
        if self._step != "deploy" or self._standings.is_refusal:
            return []
        risky = [*self._labels(MOVED), *self._labels(WITHDRAWN)]
        if self._whole.get("failed") and not self._with(COMMITTED):
            # A guard's error names the first few only.
            codes = {data["code"] for data in self._whole["findings"] if data["severity"] == ERROR}
            is_cut = len(risky) > NAMES_SHOWN and not codes.isdisjoint(_GUARD_CODES)
            return ["In full, the change would do this:", *(f"  {line}" for line in risky)] if is_cut else []
        if not (self._check or self._with(VALIDATED)):
            # The progress lines have told of the waves.
            return [*risky, *self._abridged(self._labels(ADDED), _MOST_DETAILS), *self._settings()]
        waves = [Wave(**wave) for wave in self._whole.get("waves", ())]
        added = self._abridged(self._labels(ADDED), _MOST_IN_PREVIEW)
        return [*risky, *added, *self._settings(), *self._abridged(list(described(waves)), _MOST_IN_PREVIEW)]

    def _labels(self, action: str) -> list[str]:
        return [str(LabelChange(**data)) for data in self._whole["impact"] if data["action"] == action]

    def _settings(self) -> list[str]:
        """A line for each change beside the labels, with all routers that get it."""
        routers: dict[str, list[str]] = {}
        for name in self._with(WOULD_CHANGE, COMMITTED, VALIDATED):
            for line in self._shares[name]["changes"]:
                routers.setdefault(line, []).append(name)
        return [f"{some(names)}: {line}" for line, names in routers.items()]

    def _table(self) -> list[str]:
        rows: dict[str, list[str]] = {}
        for name, share in self._shares.items():
            rows.setdefault(self._status(name, share), []).append(name)
        if self._standings.is_refusal or (len(rows) < 2 and not self._standings.general_errors):
            return []
        width = max(map(len, rows))
        ranked = sorted(rows.items(), key=lambda row: len(row[1]))
        return [f"{status:<{width}} {len(names):>4}  {some(names)}" for status, names in ranked]

    def _status(self, name: str, share: Mapping[str, Any]) -> str:
        codes = {finding.code for finding in self._standings.own_errors(name)}
        fault = "unreachable" if UNREACHABLE in codes else "at fault" if codes else ""
        if name not in self._present and self._step in PER_HOST_STEPS:
            state = "not in this run"
        elif "locked" in codes and share.get("outcome") == UNCHANGED:
            # What it runs may be about to revert.
            state = ""
        elif "outcome" in share:
            state = (_DRIFT if self._step == "drift" else _OUTCOMES)[share["outcome"]]
        elif fault:
            state = ""
        elif "verified" in share:
            state = "verified" if share["verified"] else "not verified"
        else:
            state = ("to be written" if self._check else "written") if share["changed"] else "ok"
        return ", ".join(filter(None, (fault, state)))

    def _with(self, *outcomes: str) -> list[str]:
        shares = self._shares.items()
        return [name for name, share in shares if share.get("outcome") in outcomes and name in self._present]

    def _abridged(self, lines: Sequence[str], most: int) -> list[str]:
        shown = list(lines if self._verbose else lines[:most])
        hidden = len(lines) - len(shown)
        return [*shown, f"... and {hidden} more; -v shows all"] if hidden > 1 else list(lines)
