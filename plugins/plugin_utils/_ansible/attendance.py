"""Which hosts take part in a task over the domain, and whether they agree on what it is."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ansible.module_utils.parsing.convert_bool import boolean

from .._model.errors import SrMplsError, quote
from .._model.findings import ERROR, Finding, some
from .dispatch import STEP_VARIABLE, Dispatch
from .typed_arguments import TypedArguments, names_in
from .variables import HostVariables, PlayVariables

# What a router allows for itself. Every other option is the domain's.
_CONSENTS = ("allow_relabel", "overwrite")
# A task with one of these reads its result as the whole domain's.
_READS_THE_RESULT = ("register", "changed_when", "failed_when", "notify")
_REPEATS = ("loop", "loop_with", "until", "retries")

Options = dict[str, Any]


class RefusalError(SrMplsError):
    """The task cannot be run as it is written, whatever the routers hold."""

    def __init__(self, code: str, message: str, hint: str) -> None:
        super().__init__(message)
        self.finding = Finding(code, ERROR, message, hint)


@dataclass(frozen=True)
class Agreement:
    # With `members`, and each consent as the set of members that give it.
    options: Options
    members: list[str]


def decide(task: Any, task_vars: Mapping[str, Any], dispatch: Dispatch) -> None:
    """A task runs on every host, so that each gets its own line, unless the play reads one result from it."""
    if any(getattr(task, keyword) for keyword in _REPEATS) or len(dispatch.hosts) == 1:
        return
    if task.run_once and is_read(task):
        return
    # Ansible would skip the task for all hosts if it skips the one that runs it.
    with contextlib.suppress(SrMplsError):
        if not HostVariables(task_vars, task).satisfy(dispatch.conditions):
            dispatch.runs_once = False
        elif not is_read(task):
            dispatch.runs_once = not _every_host_can_run(task, task_vars, dispatch)
    if not dispatch.runs_once:
        task.run_once = False
        dispatch.halts = not dispatch.is_rescued and STEP_VARIABLE not in task.vars


def is_read(task: Any) -> bool:
    return any(getattr(task, keyword) for keyword in (*_READS_THE_RESULT, *_REPEATS))


def _every_host_can_run(task: Any, task_vars: Mapping[str, Any], dispatch: Dispatch) -> bool:
    """Not so where the task uses what an earlier one has registered on the first host alone."""
    variables, typed = PlayVariables(task, task_vars), TypedArguments(dispatch.arguments)
    if PlayVariables(task, task_vars).lend_results() & names_in((dispatch.conditions, dispatch.arguments)):
        return False
    try:
        for name in dispatch.hosts:
            if variables[name].satisfy(dispatch.conditions):
                typed.on(variables[name])
    except SrMplsError:
        return False
    return True


def attending(dispatch: Dispatch, variables: PlayVariables, host: str) -> tuple[list[str], dict[str, str]]:
    """The hosts that `when` does not skip, and why it cannot be evaluated on some of them."""
    hosts, doubts = [], {}
    for name in dispatch.hosts:
        try:
            if name == host or not dispatch.conditions or variables[name].satisfy(dispatch.conditions):
                hosts.append(name)
        except SrMplsError as error:
            hosts.append(name)
            doubts[name] = str(error)
    return hosts, doubts


def require_one_mode(dispatch: Dispatch, variables: PlayVariables, hosts: list[str]) -> None:
    if isinstance(dispatch.check_mode, str):
        modes = {name: variables[name].evaluate(dispatch.check_mode, "check_mode") for name in hosts}
        dry = [name for name, mode in modes.items() if boolean(mode, strict=False)]
        if 0 < len(dry) < len(hosts):
            message = f"check_mode is true on {some(dry)} alone, and a transaction is written or is not."
            raise RefusalError(
                "options-differ", message, "take those routers out with a when, or with --limit."
            )


class Poll:
    """Asks each host for the task's options. One that cannot evaluate them goes along with `host`."""

    def __init__(
        self,
        dispatch: Dispatch,
        variables: PlayVariables,
        host: str,
        given: Mapping[str, Any],
        check: Callable[[Mapping[str, Any]], Options],
    ) -> None:
        self._variables = variables
        self._host = host
        self._given = given
        self._check = check
        self._typed = TypedArguments(dispatch.arguments)
        self._typed.assume(variables[host], given)
        self._checked: dict[tuple[object, ...], tuple[Options, Options]] = {}

    def agreement(self, hosts: list[str]) -> Agreement:
        # The play's first host may be no router, and then knows least about the domain.
        insiders = [name for name in hosts if name in self._options(name)["members"]]
        chair = (insiders or hosts)[0]
        options = dict(self._options(chair))
        members = list(options["members"])
        if not members:
            raise RefusalError(
                "no-members",
                "members is empty: the inventory has no routers in the domain's group.",
                "put them in the group sr_mpls, or name their group with -e sr_mpls_domain=NAME.",
            )
        if unknown := [quote(name) for name in members if name not in self._variables]:
            message = f"members: the inventory has no host {some(unknown)}."
            raise RefusalError("invalid-option", message, "use the names that the inventory gives them.")
        present = {*insiders, *(name for name in hosts if name in options["members"])}
        voters = list(dict.fromkeys((*insiders, *members)))
        for option in options.keys() - _CONSENTS:
            # A member outside the run lacks what the play has set, so only what it does say counts.
            asked = (name for name in voters if name in present or self._says(name, option))
            options[option] = self._unanimous(option, asked, options[option])
        for option in options.keys() & _CONSENTS:
            options[option] = frozenset(name for name in members if self._options(name)[option])
        return Agreement(options, members)

    def _unanimous(self, option: str, names: Iterable[str], otherwise: object) -> object:
        camps: list[tuple[object, list[str]]] = []
        for name in names:
            value = self._options(name)[option]
            camp = next((camp for held, camp in camps if held is value or held == value), None)
            if camp is None:
                camps.append((value, camp := []))
            camp.append(name)
        if len(camps) < 2:
            return camps[0][0] if camps else otherwise
        views = some([f"{_shown(value)} on {some(camp)}" for value, camp in camps])
        if option == "members":
            raise RefusalError(
                "options-differ",
                f"The hosts do not agree on the domain: it is {views}.",
                "run one domain at a time, with -e sr_mpls_domain=NAME; that outranks the hosts' own.",
            )
        raise RefusalError(
            "options-differ",
            f"{option} differs between members: it is {views}.",
            "it holds for the whole domain; set it for the domain's group, or with -e.",
        )

    def _says(self, name: str, option: str) -> bool:
        # Another domain's definition is none of this run's business.
        return option != "members" and self._answer(name)[0].get(option) not in (None, "")

    def _options(self, name: str) -> Options:
        return self._answer(name)[1]

    def _answer(self, name: str) -> tuple[Options, Options]:
        """The options as the host gives them, and as checked."""
        if (name,) not in self._checked:
            try:
                given = {**self._given, **self._typed.on(self._variables[name])}
            except SrMplsError:
                given = dict(self._given)
            key = tuple((option, id(value)) for option, value in given.items())
            if key not in self._checked:
                self._checked[key] = given, self._checked_options(name, given)
            self._checked[name,] = self._checked[key]
        return self._checked[name,]

    def _checked_options(self, name: str, given: Options) -> Options:
        try:
            options = self._check(given)
        except SrMplsError as error:
            where = f"{name}: " if self._checked else ""
            raise RefusalError(
                "invalid-option", f"{where}{error}", "ansible-doc lists the options."
            ) from None
        # A dict's keys keep their order, and compare as a set.
        return {**options, "members": dict.fromkeys("".join(member) for member in options["members"])}


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return f"[{some(list(value))}]"
    return "unset" if value is None else quote(value)
