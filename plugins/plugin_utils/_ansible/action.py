"""The base of all our actions: it checks the arguments, and turns findings and errors into a result."""

from __future__ import annotations

import abc
import contextlib
import functools
import importlib.util
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from ansible import constants
from ansible.module_utils.basic import missing_required_lib
from ansible.plugins.action import ActionBase

from .._drivers.errors import UnreachableError
from .._model.errors import SrMplsError, abridge, quote
from .._model.findings import ERROR, INTERRUPTED, Finding, errors, internal_error, joined
from .._platforms import registry
from .._transaction.fleet import failure
from .._transaction.interruption import Interruption
from .._transaction.router import Router
from .._transaction.write import Write
from .._workflows.routers import new_router
from . import compat, console, terminal
from .arguments import Arguments
from .domain_result import Result
from .endpoints import Endpoints, load_connection_plugin
from .intents import read_dialect
from .module_defaults import group_defaults
from .variables import HostVariables, PlayVariables
from .vtysh_variables import read_vtysh_command

_MISSING_LIBRARIES = [
    name for name in ("ncclient", "xmltodict", "asyncssh", "lxml") if not importlib.util.find_spec(name)
]

# Ansible imports an action before it forks, so the workers inherit the plugin.
load_connection_plugin()


class SrAction(compat.NeedsNoConnection, ActionBase, abc.ABC):  # type: ignore[misc]
    arguments: ClassVar[Arguments]

    @abc.abstractmethod
    def act(self, options: dict[str, Any]) -> Result:
        """The module's own work, given its checked options."""

    def run(self, tmp: None = None, task_vars: dict[str, Any] | None = None) -> Result:
        result: Result = {"changed": False, **super().run(tmp, task_vars)}
        self.task_vars = task_vars or {}
        self.host = str(self.task_vars.get("inventory_hostname"))
        self._warned: set[Finding] = set()
        self.routers: list[Router] = []
        # What a transaction did and found. The operator must learn that, whatever happens after it.
        self.writes: Mapping[str, Write] = {}
        self.transaction_findings: Sequence[Finding] = ()
        if _MISSING_LIBRARIES:
            return {**result, "failed": True, "msg": missing_required_lib(_MISSING_LIBRARIES[0])}
        with Interruption(self._report_interruption) as self.interruption:
            try:
                return {**result, **self.host_result()}
            except Exception as error:
                if isinstance(error, compat.ShownFailure) or not self.writes:
                    raise
                lines = [f"{self._outcomes()}.", *self._transaction_errors(), str(internal_error(error))]
                changed = any(write.changed for write in self.writes.values())
                return {**result, "changed": changed, "failed": True, "msg": "\n".join(lines)}

    def host_result(self) -> Result:
        """The task's result on this worker's host."""
        try:
            result = self.act(self.check(self._task.args))
            if warnings := console.warning_lines(self.connection_warnings):
                result["warnings"] = [*warnings, *result.get("warnings", ())]
            return result
        except UnreachableError as error:
            return {"unreachable": True, "msg": f"{self.host}: {error}"}
        except SrMplsError as error:
            return {"failed": True, "msg": f"{self.host}: {error}"}

    def check(self, given: Mapping[str, Any]) -> dict[str, Any]:
        return self.arguments.check(given, group_defaults(self._task))

    @functools.cached_property
    def variables(self) -> PlayVariables:
        return PlayVariables(self._task, self.task_vars)

    @property
    def connection_warnings(self) -> list[Finding]:
        return [finding for router in self.routers for finding in router.warnings]

    def own_router(self, options: Mapping[str, Any]) -> Router:
        name, variables = self.own_host()
        dialect = options["dialect"]
        if dialect == registry.AUTO:
            # Only a NETCONF router announces what it speaks, so the others go by the inventory.
            with contextlib.suppress(SrMplsError):
                named = read_dialect(variables)
                dialect = dialect if registry.is_netconf(named) else named
        return self.add_router(name, variables, dialect, options)

    def own_host(self) -> tuple[str, HostVariables]:
        """The name and the variables of the router that the task works on."""
        name, variables = self.host, HostVariables(self.task_vars, self._task)
        if self._task.delegate_to in constants.LOCALHOST:
            # An old habit for network modules, which still means this host's router. task_vars now
            # has the controller's address in it.
            variables = self.variables[name]
        elif self._task.delegate_to:
            name = str(self._task.delegate_to)
            variables = HostVariables(self.task_vars["ansible_delegated_vars"][name], self._task)
        return name, variables

    def add_router(
        self, name: str, variables: HostVariables, dialect: str, options: Mapping[str, Any]
    ) -> Router:
        trace_dir = options["trace_dir"] or variables.get("sr_mpls_trace_dir") or None
        if not isinstance(trace_dir, (str, type(None))):
            raise SrMplsError(f"sr_mpls_trace_dir: {quote(trace_dir)} is not a folder's name")
        timeouts = {"busy_timeout": options["lock_timeout"]} if "lock_timeout" in options else {}
        is_netconf = registry.is_netconf(dialect)
        endpoint = self._endpoints.of(name, variables, is_netconf=is_netconf)
        vtysh = None if is_netconf else read_vtysh_command(variables)
        router = new_router(name, endpoint, dialect, trace_dir=trace_dir, vtysh=vtysh, **timeouts)
        self.routers.append(router)
        return router

    def pending_commit_warning(self, router: Router) -> Result:
        """For a task that only returns what it has read."""
        if not router.has_pending_commit:
            return {}
        return {
            "warnings": console.warning_lines([failure(router.name, router.driver.pending_commit_error())])
        }

    def warn_now(self, finding: Finding) -> None:
        if finding not in self._warned:
            self._warned.add(finding)
            console.warn(*console.warning_lines([finding]))

    def findings_result(self, findings: Sequence[Finding]) -> Result:
        """The findings as keys of a result, which is a failure if any is an error."""
        result: Result = {"findings": [finding.to_data() for finding in findings]}
        not_shown = (f for f in findings if f.severity != ERROR and f not in self._warned)
        if warnings := console.warning_lines(not_shown):
            result["warnings"] = warnings
        if failures := [str(finding) for finding in joined(errors(findings))]:
            result |= {"failed": True, "msg": abridge(failures)}
        return result

    @functools.cached_property
    def _endpoints(self) -> Endpoints:
        return Endpoints(self._task, self.task_vars, self._play_context)

    def _report_interruption(self) -> None:
        """An interrupted task has no result, so this is all that the operator gets to see."""
        terminal.write(f"Interrupted. {self._outcomes()}.")
        if not self._task.no_log:
            for text in self._transaction_errors():
                terminal.write("\n".join(map(console.printable, text.splitlines())))

    def _outcomes(self) -> str:
        by_outcome: dict[str, list[str]] = {}
        for name, write in self.writes.items():
            by_outcome.setdefault(write.outcome, []).append(name)
        return "; ".join(f"{outcome}: {', '.join(names)}" for outcome, names in by_outcome.items())

    def _transaction_errors(self) -> list[str]:
        found = joined(errors(self.transaction_findings))
        return [str(finding) for finding in found if finding.code != INTERRUPTED]
