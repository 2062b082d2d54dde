"""Which hosts take part in a task over the domain, and the plays in which that is not clear."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ansible.module_utils.parsing.convert_bool import boolean

from .._model.errors import SrMplsError
from .._model.findings import WARNING, Finding, some
from .raw_arguments import names_in
from .refusal import RefusalError
from .strategy import QueuedTask, includes_around
from .variables import PlayVariables


class ParticipatingHosts:
    """The task's hosts that `when` does not skip. Each `require_` method raises RefusalError."""

    def __init__(self, queued: QueuedTask, variables: PlayVariables, own_host: str) -> None:
        self._queued = queued
        self._variables = variables
        self._own_host = own_host
        self._copied_results = variables.copy_first_hosts_results() & names_in(queued.conditions)
        # Why `when` cannot be evaluated on a host. Such a host counts as taking part.
        self._when_errors: dict[str, str] = {}
        self.names: list[str] = []
        for name in queued.hosts:
            try:
                if name == own_host or not queued.conditions or variables[name].satisfy(queued.conditions):
                    self.names.append(name)
            except SrMplsError as error:
                self.names.append(name)
                self._when_errors[name] = str(error)

    @property
    def warnings(self) -> list[Finding]:
        if self._queued.is_known_strategy:
            return []
        message = (
            "This strategy does not show which hosts run the task, nor their arguments. So all hosts of the "
            f"play take part, with the options of {self._own_host}. Another router allows a relabel or an "
            "overwrite only by its own sr_mpls_ variable, and a failure may not end the play."
        )
        hint = "use the linear strategy; if this is the linear one, please report the ansible-core release."
        return [Finding("unknown-strategy", WARNING, message, hint)]

    def require_results_on_all(self) -> None:
        """Each host must have the registered results that `when` uses."""
        if self._copied_results:
            results = some(sorted(self._copied_results))
            message = f"when uses {results}, which is registered on one host alone."
            raise RefusalError("invalid-option", message, "give the task that registers it run_once: true.")

    def require_valid_when(self, names: Collection[str]) -> None:
        if failing := [name for name in self._when_errors if name in names]:
            message = f"{some(failing)}: {self._when_errors[failing[0]]}"
            raise RefusalError("invalid-option", message, "give the condition's variables a default.")

    def require_one_check_mode(self) -> None:
        template = self._queued.check_mode
        if not isinstance(template, str):
            return
        modes = {name: self._variables[name].evaluate(template, "check_mode") for name in self.names}
        checking = [name for name, mode in modes.items() if boolean(mode, strict=False)]
        if 0 < len(checking) < len(self.names):
            message = f"check_mode is true on {some(checking)} alone, and a transaction is written or is not."
            hint = "take those routers out with a when, or with --limit."
            raise RefusalError("options-differ", message, hint)

    def require_known_hosts(self) -> None:
        """A write must not reach a router that `when` was meant to skip."""
        if self._queued.conditions and not self._queued.is_known_strategy:
            message = "Under this strategy, we cannot tell which routers a when takes out of a write."
            raise RefusalError("split-play", message, "use --limit, or the linear strategy.")

    def require_a_member(self, members: Sequence[str]) -> None:
        if set(self.names).isdisjoint(members):
            raise RefusalError(
                "no-members",
                f"No member ({some(members)}) is a host of this run, which has {some(self.names)}.",
                "name a member in --limit, and in the play's hosts.",
            )

    def require_whole_include(self, task: Any, task_vars: Mapping[str, Any], members: Sequence[str]) -> None:
        """An include may take members out by its `when`, and in no other way."""
        includes = includes_around(task)
        if not includes:
            return
        if not self._queued.is_known_strategy:
            message = "Under this strategy, we cannot tell which hosts an include has taken."
            raise RefusalError("split-play", message, "import the role, or use the linear strategy.")
        absent = set(task_vars["ansible_play_batch"]) - set(self._queued.hosts)
        conditions = [condition for include in includes for condition in include.when]
        left_out = [name for name in members if name in absent and self._variables[name].satisfy(conditions)]
        if left_out:
            raise RefusalError(
                "split-play",
                f"An include leaves {some(left_out)} out, by run_once or by taking another file for them.",
                "include it once for all members, without run_once; a when on it takes routers out.",
            )
