"""Each host's status in the recap (ok, changed, failed, skipped or unreachable), from the domain's result."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .._model.errors import abridge
from .._model.findings import ERROR, Finding, some
from .._transaction.fleet import UNREACHABLE
from .._transaction.write import ABORTED, COMMITTED, ROLLED_BACK, UNKNOWN, WOULD_CHANGE
from .domain_result import Result


@dataclass(frozen=True)
class HostStatuses:
    domain_result: Mapping[str, Any]
    # The hosts that get a line. The first also fails for errors that concern none of them.
    hosts: Sequence[str]
    fail_on_drift: bool = False
    # If one host's failure ends the play, a router that did not get its change need not fail too.
    any_errors_fatal: bool = True

    @property
    def routers(self) -> Mapping[str, Mapping[str, Any]]:
        """Each member's result."""
        routers: Mapping[str, Mapping[str, Any]] = self.domain_result["routers"]
        return routers

    def result_of(self, host: str) -> Result:
        """The task's result on one host, as Ansible takes it."""
        router = self.routers.get(host, {})
        result = {key: value for key, value in router.items() if key not in ("errors", "commands")}
        own_errors = self.own_errors(host)
        if any(finding.code == UNREACHABLE for finding in own_errors):
            return {**result, "unreachable": True, "msg": abridge(list(map(str, own_errors)))}
        if lines := self._failure_lines(host, router, own_errors):
            return {**result, "failed": True, "msg": abridge(lines)}
        if host == self.hosts[0] and (outside := self._errors_outside_run()):
            result.pop("verified", None)
            lines = [self.outside_fault_notice(), *map(str, outside)]
            return {**result, "failed": True, "msg": abridge(lines)}
        if reason := self._skip_reason(host):
            return {**result, "skipped": True, "msg": f"{host}: {reason}"}
        if host == self.hosts[0] and "inventory" in self.domain_result:
            # The routers of a new inventory have no line of their own yet.
            diff = {"diff": self.domain_result["diff"]} if "diff" in self.domain_result else {}
            return {"changed": bool(self.domain_result["summary"]["files_changed"]), **diff}
        return result

    def own_errors(self, host: str) -> list[Finding]:
        return self._findings_at(self.routers.get(host, {}).get("errors", ()))

    def outside_fault_notice(self) -> str:
        """Why the first host fails for a router that is not in the run. Empty if it does not."""
        if not self._errors_outside_run():
            return ""
        host = self.hosts[0]
        if host not in self.routers:
            return "The domain has faults."
        at_fault = [name for name, router in self.routers.items() if router["errors"]]
        return (
            f"The fault is on {some(at_fault)}, outside this run. "
            f"Ansible can only fail a host of the run, so {host} stands in; it is not at fault."
        )

    @cached_property
    def errors(self) -> list[Finding]:
        findings = self.domain_result["findings"]
        return [Finding.from_data(data) for data in findings if data["severity"] == ERROR]

    @cached_property
    def general_errors(self) -> list[Finding]:
        """The errors of the run itself, which no router has caused."""
        findings = self.domain_result["findings"]
        return [Finding.from_data(f) for f in findings if f["severity"] == ERROR and not f["routers"]]

    @cached_property
    def is_refusal(self) -> bool:
        """Whether an error of the run itself has ended it before any router was changed."""
        outcomes = {router.get("outcome") for router in self.routers.values()}
        return bool(self.general_errors) and outcomes.isdisjoint((COMMITTED, ROLLED_BACK, UNKNOWN))

    def _failure_lines(self, host: str, router: Mapping[str, Any], own_errors: list[Finding]) -> list[str]:
        """Empty if the host does not fail."""
        outcome = router.get("outcome")
        lines = list(map(str, own_errors or self.general_errors))
        if outcome == WOULD_CHANGE and self.fail_on_drift:
            return [f"{host} differs from the intent:", *differences(router), *lines]
        is_undone = outcome in (ROLLED_BACK, UNKNOWN) or router.get("discarded")
        must_stop = bool(own_errors) or not (self.any_errors_fatal or self.fail_on_drift)
        if is_undone or (outcome == ABORTED and must_stop and self._first_error):
            cause = "." if lines else f", because of this: {self._first_error}"
            return [f"{host}: {str(outcome).replace('_', ' ')}{cause}", *lines]
        return lines

    def _errors_outside_run(self) -> list[Finding]:
        """The members' errors, if none is on a host of the run. They would otherwise leave it green."""
        if any(self.routers[name]["errors"] for name in self.hosts if name in self.routers):
            return []
        positions = (position for router in self.routers.values() for position in router["errors"])
        return self._findings_at(dict.fromkeys(positions))

    def _skip_reason(self, host: str) -> str | None:
        router = self.routers.get(host)
        if router is None:
            # Where no router is in the play, as on localhost, the first host's line is the domain's.
            if host == self.hosts[0] and self.routers.keys().isdisjoint(self.hosts):
                return None
            return "it is no member of the domain."
        if router.get("outcome") == ABORTED:
            return "it was left as it was."
        return "it could not be verified." if router.get("verified") is False else None

    def _findings_at(self, positions: Iterable[int]) -> list[Finding]:
        return [Finding.from_data(self.domain_result["findings"][position]) for position in positions]

    @cached_property
    def _first_error(self) -> str | None:
        findings = self.domain_result["findings"]
        return next((data["message"] for data in findings if data["severity"] == ERROR), None)


def differences(router: Mapping[str, Any]) -> list[str]:
    return list(router["differences"]) or ["startup differs from running"]
