"""The result file of a task over the domain. It never keeps an earlier run's result."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from .._domain.domain import Domain
from .._files.result_file import write_result
from .._model.errors import SrMplsError
from .._model.findings import ERROR, Finding, errors
from .._transaction.write import ABORTED, UNCHANGED
from .._workflows.status import status_of
from .attendance import RefusalError
from .dispatch import Dispatch
from .typed_arguments import TypedArguments
from .variables import HostVariables

_UNFINISHED = Finding("not-done", ERROR, "The run has not ended, or was killed.", "run drift.")


class ResultFile:
    def __init__(self, path: str, *, check: bool = False) -> None:
        self._path = Path(path).absolute()
        self._check = check

    @classmethod
    def named_by(cls, variables: HostVariables, argument: object = None) -> ResultFile | None:
        """For a run whose options cannot be read."""
        try:
            path = argument or variables.get("sr_mpls_result_file")
            return cls(str(Path(path).expanduser())) if path and isinstance(path, str) else None
        except (SrMplsError, RuntimeError):
            return None

    @classmethod
    def begin(cls, path: str, *, check: bool) -> ResultFile:
        """Also proves that the file can be written, before any router is touched."""
        result_file = cls(path, check=check)
        try:
            write_result(result_file._path, "unknown", [_UNFINISHED])
        except SrMplsError as error:
            hint = "set result_file (sr_mpls_result_file) to a file that can be written."
            raise RefusalError("invalid-option", f"result_file: {error}", hint) from None
        return result_file

    def finish(
        self,
        findings: Sequence[Finding],
        shares: Mapping[str, Mapping[str, Any]],
        dialects: Mapping[str, str | None],
        domain: Domain | None,
    ) -> None:
        at_fault: dict[str, list[Finding]] = {}
        for finding in errors(findings):
            for name in finding.at_fault:
                at_fault.setdefault(name, []).append(finding)
        routers = {
            name: {
                "dialect": dialects.get(name),
                "outcome": UNCHANGED,
                "status": self._status(at_fault.get(name, ()), [share]),
                **{key: value for key, value in share.items() if key not in ("errors", "diff")},
            }
            for name, share in shares.items()
        }
        write_result(self._path, self._status(findings, list(shares.values())), findings, routers, domain)

    def _status(self, findings: Sequence[Finding], shares: Sequence[Mapping[str, Any]]) -> str:
        outcomes = {share["outcome"] for share in shares if "outcome" in share}
        status = status_of(findings, outcomes)
        if status == "ok" and any(share["changed"] for share in shares):
            # adopt changes a router's files, and not the router.
            return "changes-pending" if self._check else "changed"
        return "refused" if status == "ok" and outcomes == {ABORTED} else status


def note_bad_arguments(variables: HostVariables, dispatch: Dispatch) -> None:
    """Ansible never starts an action whose arguments it cannot evaluate, so this runs before the fork."""
    with contextlib.suppress(SrMplsError):
        result_file = ResultFile.named_by(variables)
        if result_file is None or not variables.satisfy(dispatch.conditions):
            return
        hint = "fix the variable that it uses."
        problems = TypedArguments(dispatch.arguments).on(variables).problems
        if findings := [Finding("invalid-option", ERROR, problem, hint) for problem in problems]:
            result_file.finish(findings, {}, {}, None)
