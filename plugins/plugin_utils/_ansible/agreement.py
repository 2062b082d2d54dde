"""The options of a task over the domain: each host's own, and whether the hosts agree."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from .._domain.waves import Size, parse_sizes
from .._files.yaml_text import VARIABLE_STEM
from .._model.errors import SrMplsError, quote
from .._model.findings import some
from .attendance import RefusalError
from .typed_arguments import TypedArguments
from .variables import PlayVariables

# What a router allows for itself, with the role's variable for it. Every other option is the domain's.
_CONSENTS = {"allow_relabel": "sr_mpls_allow_relabel", "overwrite": "sr_mpls_adopt_overwrite"}

Options = dict[str, Any]


class NotEvaluatedError(RefusalError):
    """An argument, or the variable that stands for it, cannot be evaluated on a member of the run."""


@dataclass(frozen=True)
class Agreement:
    # With `members`, and each consent as the set of members that give it.
    options: Options
    members: list[str]


@dataclass(frozen=True)
class TaskArguments:
    # As typed, in layers. Empty where the strategy does not show them.
    typed: tuple[Any, ...]
    # As Ansible has evaluated them for `host`.
    given: Mapping[str, Any]
    host: str
    check: Callable[[Mapping[str, Any]], Options]
    # The options that each host's sr_mpls_ variable sets, where the task does not.
    from_variables: Collection[str] = ()


class _Answer(NamedTuple):
    given: Options
    checked: Options
    # Why some of the options cannot be evaluated on the host.
    problems: list[str]


class Poll:
    """Asks each host for the task's options."""

    def __init__(self, arguments: TaskArguments, variables: PlayVariables) -> None:
        self._arguments = arguments
        self._variables = variables
        self._typed = TypedArguments(arguments.typed)
        self._typed.assume(variables[arguments.host], arguments.given)
        typed_options = self._typed.on(variables[arguments.host]).values
        # We have not seen these as typed, so all hosts get one host's value.
        self._untyped = {name: value for name, value in arguments.given.items() if name not in typed_options}
        self._answers: dict[str, _Answer] = {}
        # By the identity of the values, since checking a long list of members for each of them takes long.
        self._checked: dict[tuple[tuple[str, int], ...], Options] = {}

    def agreement(self, hosts: list[str]) -> Agreement:
        # The play's first host may be no router, and then knows least about the domain.
        insiders = [name for name in hosts if name in self._options(name)["members"]]
        chair = (insiders or hosts)[0]
        options = dict(self._options(chair))
        members = list(options["members"])
        self._require_known(members)
        present = {chair, *insiders, *(name for name in hosts if name in options["members"])}
        self._require_evaluated([name for name in hosts if name in present])
        voters = list(dict.fromkeys((*insiders, *members)))
        for option in options.keys() - _CONSENTS.keys():
            # A member outside the run lacks what the play has set, so only what it does say counts.
            asked = (name for name in voters if name in present or self._says(name, option))
            options[option] = self._unanimous(option, asked, options[option])
        for option in options.keys() & _CONSENTS.keys():
            options[option] = frozenset(name for name in members if self._options(name)[option])
        return Agreement(options, members)

    def _require_known(self, members: list[str]) -> None:
        if not members:
            raise RefusalError(
                "no-members",
                "members is empty: the inventory has no routers in the domain's group.",
                "put them in the group sr_mpls, or name their group with -e sr_mpls_domain=NAME.",
            )
        if unknown := [quote(name) for name in members if name not in self._variables]:
            message = f"members: the inventory has no host {some(unknown)}."
            raise RefusalError("invalid-option", message, "use the names that the inventory gives them.")

    def _require_evaluated(self, hosts: list[str]) -> None:
        if failing := [name for name in hosts if self._answer(name).problems]:
            raise NotEvaluatedError(
                "invalid-option",
                f"{some(failing)}: {self._answer(failing[0]).problems[0]}",
                "define what it uses for every member, or give that a default.",
            )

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
        return option != "members" and self._answer(name).given.get(option) not in (None, "")

    def _options(self, name: str) -> Options:
        return self._answer(name).checked

    def _answer(self, name: str) -> _Answer:
        if name not in self._answers:
            given, problems = self._evaluated(name)
            key = tuple((option, id(value)) for option, value in given.items())
            if key not in self._checked:
                self._checked[key] = self._checked_options(name, given)
            self._answers[name] = _Answer(given, self._checked[key], problems)
        return self._answers[name]

    def _evaluated(self, name: str) -> tuple[Options, list[str]]:
        variables = self._variables[name]
        values, problems = self._typed.on(variables)
        given = {**self._untyped, **values}
        if problems and given.get("members") is None:
            given["members"] = self._arguments.given.get("members")
        wanted = {
            option: VARIABLE_STEM + option
            for option in self._arguments.from_variables
            if given.get(option) in (None, "")
        }
        if name != self._arguments.host:
            # One router's consent is never another's.
            wanted |= {option: _CONSENTS[option] for option in _CONSENTS if self._untyped.get(option)}
        for option, variable in wanted.items():
            try:
                given[option] = self._typed.value(variable, variables.raw.get(variable), variables)
            except SrMplsError as error:
                given[option] = None
                problems.append(str(error))
        return given, problems

    def _checked_options(self, name: str, given: Options) -> Options:
        try:
            options = self._arguments.check(given)
        except SrMplsError as error:
            where = f"{name}: " if self._checked else ""
            raise RefusalError(
                "invalid-option", f"{where}{error}", "ansible-doc lists the options."
            ) from None
        # A dict's keys keep their order, and compare as a set.
        return {**options, "members": dict.fromkeys("".join(member) for member in options["members"])}


def wave_sizes(options: Options) -> tuple[Size, ...]:
    try:
        return parse_sizes(options["waves"], "waves")
    except SrMplsError as error:
        raise RefusalError("invalid-option", str(error), 'give sizes like [1, "10%", "100%"].') from None


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return f"[{some(list(value))}]"
    return "unset" if value is None else quote(value)
