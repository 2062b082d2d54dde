"""What the inventory says of all members of a domain, and what is wrong with it."""

from __future__ import annotations

from collections.abc import Callable, Sequence, Set

from .._drivers.trace import TraceError
from .._model.config import Config
from .._model.errors import IntentError, SrMplsError
from .._model.findings import ERROR, Finding, errors, some
from .._platforms.registry import AUTO
from .._workflows.planning import Intent
from .._workflows.targets import refusals
from . import adopted, intents
from .unknown_variables import unknown_variables
from .variables import HostVariables, PlayVariables


class MemberReader:
    def __init__(
        self,
        variables: PlayVariables,
        add_router: Callable[[str, HostVariables, str], object] | None,
        *,
        used_by_task: Set[str],
        is_writing: bool,
        has_files: bool = False,
    ) -> None:
        """`add_router` gets each member's name, variables and dialect. It is None if none is connected to."""
        self._variables = variables
        self._add_router = add_router
        self._used_by_task = used_by_task
        self._is_writing = is_writing
        self._reads_routers = has_files or add_router is not None
        self.intents: dict[str, Intent] = {}
        # Without those that are left to be detected.
        self.dialects: dict[str, str] = {}
        self.findings: list[Finding] = []

    @property
    def has_intent(self) -> bool:
        """Whether any member defines a section, or may have tried to."""
        is_faulty = bool(errors(self.findings))
        return is_faulty or any(intent.config != Config() for intent in self.intents.values())

    def read(self, members: Sequence[str], *, with_sections: bool) -> None:
        for name in members:
            variables = self._variables[name]
            variables.adopted = adopted.newer_values(name, variables)
            self._read_member(name, variables, with_sections)
            for unknown in unknown_variables(variables, self._used_by_task):
                self.findings.append(unknown.finding(name, is_writing=self._is_writing))
        if with_sections:
            self.findings += intents.unused_group_values(members, self._variables)

    def _read_member(self, name: str, variables: HostVariables, with_sections: bool) -> None:
        read = intents.read_intent if with_sections else intents.read_without_sections
        dialect = AUTO
        try:
            dialect = intents.read_dialect(variables)
            if dialect != AUTO:
                self.dialects[name] = dialect
            self._try_add_router(name, variables, dialect)
            self.intents[name] = read(variables)
        except SrMplsError as error:
            problems = error if isinstance(error, IntentError) else IntentError([str(error)])
            self.findings += refusals(name, problems)
            if self._reads_routers:
                # A router whose intent is faulty is still read, as its SIDs count for the others.
                self.intents[name] = Intent(dialect=dialect)

    def _try_add_router(self, name: str, variables: HostVariables, dialect: str) -> None:
        if self._add_router is None:
            return
        try:
            self._add_router(name, variables, dialect)
        except SrMplsError as error:
            hint = "fix that variable; nothing was written."
            if isinstance(error, TraceError):
                hint = "set trace_dir (sr_mpls_trace_dir) to a folder that can be written."
            self.findings.append(Finding("invalid-option", ERROR, f"{name}: {error}", hint, (name,)))


def no_intent(members: Sequence[str], severity: str) -> Finding:
    message = f"No intent was loaded: {some(members)} have no sr_mpls_srgb, nor any other section."
    hint = (
        "Ansible reads group_vars and host_vars beside the inventory, and beside a playbook that calls "
        "the role, but not beside one that imports ours. adopt writes them from the routers."
    )
    return Finding("no-intent", severity, message, hint)
