"""What a result over the domain means for each host's line in the recap."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .._model.errors import abridge
from .._model.findings import ERROR, Finding, some
from .._transaction.fleet import UNREACHABLE
from .._transaction.write import ABORTED, COMMITTED, ROLLED_BACK, UNKNOWN, WOULD_CHANGE

Result = dict[str, Any]


@dataclass(frozen=True)
class Standings:
    whole: Mapping[str, Any]
    # The hosts that get a line. The first carries what concerns none of them.
    hosts: Sequence[str]
    fail_on_drift: bool = False
    # Something else keeps a router that did not get its change from going on with the play.
    halts: bool = True

    def line(self, host: str) -> Result:
        share = self.whole["routers"].get(host)
        result = {key: value for key, value in (share or {}).items() if key not in ("errors", "commands")}
        own = self.own_errors(host)
        if any(finding.code == UNREACHABLE for finding in own):
            return {**result, "unreachable": True, "msg": abridge(list(map(str, own)))}
        if lines := self._failure(host, share or {}, own):
            return {**result, "failed": True, "msg": abridge(lines)}
        if host == self.hosts[0] and (strays := self._strays()):
            result.pop("verified", None)
            return {**result, "failed": True, "msg": abridge([self.stray_notice(), *map(str, strays)])}
        if reason := self._skip_reason(share, host):
            return {**result, "skipped": True, "msg": f"{host}: {reason}"}
        return result

    def own_errors(self, host: str) -> list[Finding]:
        positions = self.whole["routers"].get(host, {}).get("errors", ())
        return [Finding.from_data(self.whole["findings"][position]) for position in positions]

    def stray_notice(self) -> str:
        """Empty unless the first host has to fail for others."""
        strays = self._strays()
        host = self.hosts[0]
        if not strays or self.own_errors(host) or host not in self.whole["routers"]:
            return "The domain has faults." if strays and host not in self.whole["routers"] else ""
        absent = [name for name, share in self.whole["routers"].items() if share["errors"]]
        return (
            f"The fault is on {some(absent)}, outside this run. "
            f"Ansible can only fail a host of the run, so {host} stands in; it is not at fault."
        )

    @cached_property
    def general_errors(self) -> list[Finding]:
        """Those of the run itself, which no router has caused."""
        findings = self.whole["findings"]
        return [Finding.from_data(f) for f in findings if f["severity"] == ERROR and not f["routers"]]

    @cached_property
    def is_refusal(self) -> bool:
        """Whether an error of the run itself has ended it before any router was changed."""
        outcomes = {share.get("outcome") for share in self.whole["routers"].values()}
        return bool(self.general_errors) and outcomes.isdisjoint((COMMITTED, ROLLED_BACK, UNKNOWN))

    def _failure(self, host: str, share: Mapping[str, Any], own: list[Finding]) -> list[str]:
        outcome = share.get("outcome")
        lines = list(map(str, own or self.general_errors))
        if outcome == WOULD_CHANGE and self.fail_on_drift:
            return [f"{host} differs from the intent:", *differences(share), *lines]
        is_undone = outcome in (ROLLED_BACK, UNKNOWN) or share.get("discarded")
        must_stop = bool(own) or not (self.halts or self.fail_on_drift)
        if is_undone or (outcome == ABORTED and must_stop and self._first_error):
            cause = "." if lines else f", because of this: {self._first_error}"
            return [f"{host}: {str(outcome).replace('_', ' ')}{cause}", *lines]
        return lines

    def _strays(self) -> list[Finding]:
        """Errors that would otherwise leave the run green."""
        shares = self.whole["routers"]
        if any(shares[name]["errors"] for name in self.hosts if name in shares):
            return []
        positions = dict.fromkeys(position for share in shares.values() for position in share["errors"])
        return [Finding.from_data(self.whole["findings"][position]) for position in positions]

    def _skip_reason(self, share: Mapping[str, Any] | None, host: str) -> str | None:
        if share is None:
            # Where no router is in the play, as on localhost, the line is the domain's.
            stands_in = host == self.hosts[0] and self.whole["routers"].keys().isdisjoint(self.hosts)
            return None if stands_in else "it is no member of the domain."
        if share.get("outcome") == ABORTED:
            return "it was left as it was."
        return "it could not be verified." if share.get("verified") is False else None

    @cached_property
    def _first_error(self) -> str | None:
        return next((f["message"] for f in self.whole["findings"] if f["severity"] == ERROR), None)


def differences(share: Mapping[str, Any]) -> list[str]:
    return list(share["differences"]) or ["startup differs from running"]
