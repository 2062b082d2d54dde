"""The options of a task over the domain. They are evaluated on each host, and the members must agree."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from .._domain.waves import Size, parse_sizes
from .._files.yaml_text import VARIABLE_PREFIX
from .._model.errors import SrMplsError, quote
from .._model.findings import some
from .raw_arguments import RawArguments
from .refusal import RefusalError
from .variables import PlayVariables

# What each router allows for itself, with the role's variable for it. Every other option is the domain's.
_PER_ROUTER = {"allow_relabel": "sr_mpls_allow_relabel", "overwrite": "sr_mpls_adopt_overwrite"}

Options = dict[str, Any]


class NotEvaluatedError(RefusalError):
    """An argument, or the variable that stands for it, cannot be evaluated on a member of the run."""


@dataclass(frozen=True)
class TaskArguments:
    # Untemplated, in layers. Empty where the strategy does not show them.
    raw: tuple[Any, ...]
    # As Ansible has evaluated them for `host`.
    evaluated: Mapping[str, Any]
    host: str
    check: Callable[[Mapping[str, Any]], Options]
    # The options that each host's sr_mpls_ variable sets, where the task does not.
    from_variables: Collection[str] = ()
    # Whether, with these options, the task finds its routers without members.
    finds_members: Callable[[Options], bool] = lambda _options: False


class _HostOptions(NamedTuple):
    given: Options
    # Validated, and with the defaults.
    checked: Options
    # Why some of the options cannot be evaluated on the host.
    problems: list[str]


class _ValueGroup(NamedTuple):
    value: object
    hosts: list[str]


class DomainOptions:
    def __init__(self, arguments: TaskArguments, variables: PlayVariables) -> None:
        self._arguments = arguments
        self._variables = variables
        self._raw = RawArguments(arguments.raw)
        self._raw.reuse(variables[arguments.host], arguments.evaluated)
        seen_raw = self._raw.evaluate(variables[arguments.host]).values
        # We have not seen these untemplated, so all hosts get one host's value.
        self._same_for_all = {
            name: value for name, value in arguments.evaluated.items() if name not in seen_raw
        }
        self._by_host: dict[str, _HostOptions] = {}
        # By the identity of the values, since checking a long list of members for each of them takes long.
        self._checked: dict[tuple[tuple[str, int], ...], Options] = {}

    def agreed_by(self, hosts: list[str]) -> Options:
        """The domain's options. One that is each router's own becomes the set of members that turn it on."""
        # The play's first host may be no router, and then knows least about the domain.
        listing_themselves = [name for name in hosts if name in self._on(name).checked["members"]]
        first = (listing_themselves or hosts)[0]
        options = dict(self._on(first).checked)
        members = list(options["members"])
        if not members and self._arguments.finds_members(options):
            self._require_evaluated([first])
            return options
        self._require_in_inventory(members)
        in_run = {first, *listing_themselves, *(name for name in hosts if name in options["members"])}
        self._require_evaluated([name for name in hosts if name in in_run])
        must_agree = list(dict.fromkeys((*listing_themselves, *members)))
        for option in options:
            if option in _PER_ROUTER:
                options[option] = frozenset(name for name in members if self._on(name).checked[option])
                continue
            # A member outside the run lacks what the play has set, so only what it does set counts.
            names = (name for name in must_agree if name in in_run or self._sets(name, option))
            groups = self._group_by_value(option, names)
            if len(groups) > 1:
                raise _disagreement(option, groups)
            if groups:
                options[option] = groups[0].value
        # The first host's list counts, in its order.
        return {**options, "members": dict.fromkeys(members)}

    def _require_in_inventory(self, members: list[str]) -> None:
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
        if failing := [name for name in hosts if self._on(name).problems]:
            raise NotEvaluatedError(
                "invalid-option",
                f"{some(failing)}: {self._on(failing[0]).problems[0]}",
                "define what it uses for every member, or give that a default.",
            )

    def _group_by_value(self, option: str, names: Iterable[str]) -> list[_ValueGroup]:
        """A list, as the values may not be hashable."""
        groups: list[_ValueGroup] = []
        for name in names:
            value = self._on(name).checked[option]
            for group in groups:
                if group.value is value or group.value == value:
                    group.hosts.append(name)
                    break
            else:
                groups.append(_ValueGroup(value, [name]))
        return groups

    def _sets(self, name: str, option: str) -> bool:
        # A member outside the run may name another domain's members, which does not concern this run.
        return option != "members" and self._on(name).given.get(option) not in (None, "")

    def _on(self, name: str) -> _HostOptions:
        if name not in self._by_host:
            given, problems = self._evaluate(name)
            key = tuple((option, id(value)) for option, value in given.items())
            if key not in self._checked:
                self._checked[key] = self._check(name, given)
            self._by_host[name] = _HostOptions(given, self._checked[key], problems)
        return self._by_host[name]

    def _evaluate(self, name: str) -> tuple[Options, list[str]]:
        variables = self._variables[name]
        values, problems = self._raw.evaluate(variables)
        given = {**self._same_for_all, **values}
        if problems and given.get("members") is None:
            given["members"] = self._arguments.evaluated.get("members")
        from_variables = {
            option: VARIABLE_PREFIX + option
            for option in self._arguments.from_variables
            if given.get(option) in (None, "")
        }
        for option, variable in _PER_ROUTER.items():
            # What one router allows is never taken for another.
            if name != self._arguments.host and self._same_for_all.get(option):
                from_variables[option] = variable
        for option, variable in from_variables.items():
            try:
                given[option] = self._raw.value(variable, variables.raw.get(variable), variables)
            except SrMplsError as error:
                given[option] = None
                problems.append(str(error))
        return given, problems

    def _check(self, name: str, given: Options) -> Options:
        try:
            options = self._arguments.check(given)
        except SrMplsError as error:
            # The host is worth naming only if another's options have passed.
            message = f"{name}: {error}" if self._checked else str(error)
            raise RefusalError("invalid-option", message, "ansible-doc lists the options.") from None
        # join() gives a plain str, without Ansible's tags.
        members = ("".join(member) for member in options["members"])
        # A dict's keys keep their order, and compare as a set.
        return {**options, "members": dict.fromkeys(members)}


def wave_sizes(options: Options) -> tuple[Size, ...]:
    try:
        return parse_sizes(options["waves"], "waves")
    except SrMplsError as error:
        raise RefusalError("invalid-option", str(error), 'give sizes like [1, "10%", "100%"].') from None


def _disagreement(option: str, groups: list[_ValueGroup]) -> RefusalError:
    values = some([f"{_shown(group.value)} on {some(group.hosts)}" for group in groups])
    if option == "members":
        return RefusalError(
            "options-differ",
            f"The hosts do not agree on the domain: it is {values}.",
            "run one domain at a time, with -e sr_mpls_domain=NAME; that outranks the hosts' own.",
        )
    return RefusalError(
        "options-differ",
        f"{option} differs between members: it is {values}.",
        "it holds for the whole domain; set it for the domain's group, or with -e.",
    )


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return f"[{some(list(value))}]"
    return "unset" if value is None else quote(value)
