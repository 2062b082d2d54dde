"""The result file of a task over the domain. It never keeps an earlier run's result."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping, Sequence, Set
from dataclasses import replace
from pathlib import Path
from typing import Any

from .._domain.domain import Domain
from .._files.result_file import write_result
from .._model.errors import SrMplsError
from .._model.findings import ERROR, Finding
from .._transaction.fleet import UNREACHABLE
from .._transaction.write import UNCHANGED
from .._workflows.status import status_of
from .raw_arguments import RawArguments
from .refusal import RefusalError
from .strategy import QueuedTask
from .variables import HostVariables

_UNFINISHED = Finding("not-done", ERROR, "The run has not ended, or was killed.", "run drift.")


class ResultFile:
    def __init__(self, path: str, *, check: bool = False) -> None:
        self._path = Path(path).absolute()
        self._check = check

    @classmethod
    def named_by(cls, variables: HostVariables, argument: object = None) -> ResultFile | None:
        """The file of a run whose options cannot be read."""
        try:
            path = argument or variables.get("sr_mpls_result_file")
            return cls(str(Path(path).expanduser())) if path and isinstance(path, str) else None
        except (SrMplsError, RuntimeError):
            return None

    @classmethod
    def begin(cls, path: str, *, check: bool) -> ResultFile:
        result_file = cls(path, check=check)
        result_file.mark_unfinished()
        return result_file

    def mark_unfinished(self) -> None:
        """That also proves that the file can be written."""
        try:
            write_result(self._path, "unknown", [_UNFINISHED])
        except SrMplsError as error:
            hint = "set result_file (sr_mpls_result_file) to a file that can be written."
            raise RefusalError("invalid-option", f"result_file: {error}", hint) from None

    def finish(
        self,
        findings: Sequence[Finding],
        results: Mapping[str, Mapping[str, Any]],
        dialects: Mapping[str, str | None],
        domain: Domain | None,
        *,
        is_comparison: bool = False,
        left_out: Set[str] = frozenset(),
    ) -> None:
        """`left_out` has the members that were read, and not compared with their intent."""
        own_errors = _errors_by_router(findings)
        routers = {}
        for name, result in results.items():
            status = self._status(own_errors.get(name, ()), [result], is_comparison)
            routers[name] = {
                "dialect": dialects.get(name),
                "outcome": UNCHANGED,
                "status": None if status == "ok" and name in left_out else status,
                **{key: value for key, value in result.items() if key not in ("errors", "diff")},
            }
        reached = [result for name, result in results.items() if routers[name]["status"] != UNREACHABLE]
        write_result(self._path, self._status(findings, reached, is_comparison), findings, routers, domain)

    def _status(
        self, findings: Sequence[Finding], results: Sequence[Mapping[str, Any]], is_comparison: bool
    ) -> str:
        outcomes = {result["outcome"] for result in results if "outcome" in result}
        status = status_of(findings, outcomes, is_comparison=is_comparison)
        if status == "ok" and any(result["changed"] for result in results):
            # adopt changes a router's files, and not the router.
            return "changes-pending" if self._check else "changed"
        return status


def record_bad_arguments(variables: HostVariables, queued: QueuedTask) -> None:
    """Ansible never starts an action whose arguments it cannot evaluate, so this runs before the fork."""
    has_option = any("result_file" in layer for layer in queued.arguments if isinstance(layer, Mapping))
    if not has_option and "sr_mpls_result_file" not in variables.raw:
        return
    with contextlib.suppress(SrMplsError):
        if not variables.satisfy(queued.conditions):
            return
        values, problems = RawArguments(queued.arguments).evaluate(variables)
        result_file = ResultFile.named_by(variables, values.get("result_file"))
        if result_file and problems:
            hint = "fix the variable that it uses."
            findings = [Finding("invalid-option", ERROR, problem, hint) for problem in problems]
            result_file.finish(findings, {}, {}, None)


def _errors_by_router(findings: Sequence[Finding]) -> dict[str, list[Finding]]:
    by_router: dict[str, list[Finding]] = {}
    for finding in findings:
        # A router that allow_unreachable excuses is unreachable all the same.
        if finding.severity == ERROR or finding.code == UNREACHABLE:
            error = replace(finding, severity=ERROR)
            for name in error.at_fault:
                by_router.setdefault(name, []).append(error)
    return by_router
