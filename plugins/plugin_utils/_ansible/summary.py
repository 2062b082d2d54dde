"""A run's result for a person: what happened, why, and to which routers."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .._model.findings import ERROR, Finding, count, joined, some
from .._transaction.fleet import UNREACHABLE
from .._transaction.write import ABORTED, COMMITTED, ROLLED_BACK, UNCHANGED, UNKNOWN, VALIDATED, WOULD_CHANGE
from .standing import Standings, differences

_MOST_ERRORS = 12
_MOST_DETAILS = 8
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
        if self._standings.general_errors and not self._with(COMMITTED, ROLLED_BACK, UNKNOWN):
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
            return f"{verb} {self._whole['html']} and {self._whole['csv']}{', incomplete' * bool(failed)}."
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
            return "Unfinished: run it again once the fault is mended."
        if self._with(ROLLED_BACK):
            return "Rolled back: every router is as it was."
        if self._with(ABORTED) or len(self._with(UNCHANGED)) < len(self._shares):
            return "Refused: no router was changed."
        return "Nothing to change, but the domain has faults."

    def _errors(self) -> Iterator[str]:
        failing = {position for share in self._shares.values() for position in share["errors"]}
        found = (
            Finding.from_data(data)
            for position, data in enumerate(self._whole["findings"])
            if data["severity"] == ERROR and (position in failing or not data["routers"])
        )
        by_hint: dict[str, list[str]] = {}
        for finding in joined(found):
            by_hint.setdefault(finding.hint, []).append(finding.message)
        # Every kind of fault gets its turn before one kind takes all the room.
        room = max(1, _MOST_ERRORS // max(1, len(by_hint)))
        for hint, messages in self._first(list(by_hint.items()), _MOST_ERRORS):
            yield from self._abridged(messages, room)
            yield f"  Hint: {hint}"
        if len(by_hint) > _MOST_ERRORS and not self._verbose:
            yield f"... and {len(by_hint) - _MOST_ERRORS} more; -v shows all"
        if self._present & self._shares.keys() and (notice := self._standings.stray_notice()):
            yield notice

    def _details(self) -> list[str]:
        differing = self._with(WOULD_CHANGE, COMMITTED, VALIDATED)
        lines = [f"{name}: {line}" for name in differing for line in differences(self._shares[name])]
        if self._step == "drift":
            return self._abridged(lines, 2 * _MOST_DETAILS)
        if self._step != "deploy" or self._whole.get("failed"):
            return []
        # Labels say most. A router whose change touches none shows its settings.
        named = {name for change in self._whole["impact"] for name in change["routers"]}
        silent = tuple(f"{name}: " for name in differing if name not in named)
        # The waves follow the labels. In a run that commits, the progress lines have told of them.
        is_preview = self._check or bool(self._with(VALIDATED))
        labels = itertools.takewhile(
            lambda line: is_preview or not line.startswith("Wave 1, "), self._whole["preview"]
        )
        lines = [*labels, *(line for line in lines if line.startswith(silent))]
        # A preview is there to be read in full.
        return lines if is_preview else self._abridged(lines, _MOST_DETAILS)

    def _table(self) -> list[str]:
        rows: dict[str, list[str]] = {}
        for name, share in self._shares.items():
            rows.setdefault(self._status(name, share), []).append(name)
        if len(rows) < 2 or self._standings.general_errors:
            return []
        width = max(map(len, rows))
        ranked = sorted(rows.items(), key=lambda row: len(row[1]))
        return [f"{status:<{width}} {len(names):>4}  {some(names)}" for status, names in ranked]

    def _status(self, name: str, share: Mapping[str, Any]) -> str:
        codes = {finding.code for finding in self._standings.own_errors(name)}
        fault = "unreachable" if UNREACHABLE in codes else "at fault" if codes else ""
        if name not in self._present and self._step in ("deploy", "drift", "adopt"):
            state = "not in this run"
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

    def _first(self, items: Sequence[Any], most: int) -> Sequence[Any]:
        return items if self._verbose else items[:most]

    def _abridged(self, lines: Sequence[str], most: int) -> list[str]:
        shown = list(self._first(lines, most))
        hidden = len(lines) - len(shown)
        return [*shown, f"... and {hidden} more; -v shows all"] if hidden > 1 else list(lines)
