"""A member's intent, out of its variables."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from .._domain.allocation import parse_pools
from .._files.yaml_text import VARIABLE_PREFIX
from .._model import scalars
from .._model.config import Config
from .._model.errors import IntentError, SrMplsError
from .._model.findings import WARNING, Finding, some
from .._model.intent import parse_list, parse_names
from .._model.schema import CONFIG
from .._platforms import registry
from .._workflows.planning import Intent
from .variables import HostVariables, PlayVariables

_READERS: dict[str, Callable[[object, str], Any]] = {
    **{name: functools.partial(parse_list, schema) for name, schema in CONFIG.lists.items()},
    "pools": parse_pools,
    "reserved": parse_pools,
    "flooding_scopes": parse_names,
}
# The role's argument_specs has these too; a test keeps the two in step.
ROLE_OPTIONS = (
    "domain",
    "members",
    "partial",
    "domain_size",
    "allow_relabel",
    "allow_unreachable",
    "allow_unverifiable",
    "verify",
    "verify_timeout",
    "confirm_timeout",
    "lock_timeout",
    "save",
    "trace_dir",
    "result_file",
    "recap",
    "validate_only",
    "max_withdrawn",
    "waves",
    "wave_pause",
    "backup_dir",
    "restore_from",
    "adopt_dest",
    "adopt_overwrite",
    "configs",
    "report_dest",
    "report_source",
)
SETTABLE = (*_READERS, "dialect", "vtysh", "frr_state_dir", *ROLE_OPTIONS)
_dialect_name = scalars.choice(registry.AUTO, *registry.PLATFORMS)


def read_intent(variables: HostVariables) -> Intent:
    problems: list[str] = []
    values: dict[str, Any] = {}
    for name in _READERS:
        try:
            values[name] = read_variable(variables, name)
        except SrMplsError as error:
            problems += error.problems if isinstance(error, IntentError) else [str(error)]
    if problems:
        raise IntentError(problems)
    pools = values.pop("pools") or ()
    reserved = values.pop("reserved") or ()
    scopes = values.pop("flooding_scopes") or None
    return Intent(Config(**values), pools, read_dialect(variables), reserved, scopes)


def read_without_sections(variables: HostVariables) -> Intent:
    """The dialect and the flooding scopes, which suffice to read a router and check its state."""
    return Intent(dialect=read_dialect(variables), scopes=read_variable(variables, "flooding_scopes") or None)


def read_variable(variables: HostVariables, name: str) -> Any:
    return parse_variable(name, variables.get(VARIABLE_PREFIX + name))


def parse_variable(name: str, data: object) -> Any:
    return None if data is None or data == "" else _READERS[name](data, VARIABLE_PREFIX + name)


def read_dialect(variables: HostVariables) -> str:
    try:
        name: str = _dialect_name(variables.get("sr_mpls_dialect") or registry.AUTO)
    except ValueError as error:
        raise SrMplsError(f"sr_mpls_dialect: {error}") from None
    return registry.for_network_os(variables.get("ansible_network_os")) if name == registry.AUTO else name


def unused_group_values(members: Sequence[str], variables: PlayVariables) -> Iterator[Finding]:
    """A group's value that every one of its routers outranks, as the files that adopt writes do."""
    for name in _READERS:
        variable = VARIABLE_PREFIX + name
        # The members that inherit each value, by its identity.
        inheriting: dict[int, list[str]] = {}
        for member in members:
            # An empty value is only a default.
            value = variables.of_groups(member).get(variable)
            if isinstance(value, (str, list, dict)) and value:
                inheriting.setdefault(id(value), []).append(member)
        for routers in inheriting.values():
            value = variables.of_groups(routers[0])[variable]
            if any(variables[router].raw.get(variable) == value for router in routers):
                continue
            if not any(_has_value(variables[router], name, value) for router in routers):
                yield Finding(
                    "group-value-unused",
                    WARNING,
                    f"The group's {variable} reaches no router: it is outranked on {some(routers)}.",
                    "take it out of their host_vars, where adopt may have put it, or out of the group.",
                    tuple(routers),
                )


def _has_value(variables: HostVariables, name: str, value: object) -> bool:
    """Whether the host's own variable means the same as `value`, however each is written."""
    try:
        return bool(read_variable(variables, name) == parse_variable(name, variables.evaluate(value, name)))
    except SrMplsError:
        return False
