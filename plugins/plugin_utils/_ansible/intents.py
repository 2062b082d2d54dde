"""A member's intent, out of its variables."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from typing import Any

from .._dialects import registry
from .._domain.allocation import parse_pools
from .._files.yaml_text import VARIABLE_STEM
from .._model import scalars
from .._model.config import Config
from .._model.errors import IntentError, SrMplsError
from .._model.findings import WARNING, Finding
from .._model.intent import parse_list, parse_names
from .._model.shapes import CONFIG
from .._model.spelling import nearest
from .._workflows.planning import Intent
from .variables import HostVariables

_READERS: dict[str, Callable[[object, str], Any]] = {
    **{name: functools.partial(parse_list, shape) for name, shape in CONFIG.lists.items()},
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
    "recap",
    "validate_only",
    "max_withdrawn",
    "waves",
    "wave_pause",
    "backup_dir",
    "restore_from",
    "adopt_dest",
    "adopt_overwrite",
    "report_dest",
    "report_source",
)
_ROLES_OWN = ("result", "holder", "step", "playbook")
_SETTABLE = (*_READERS, "dialect", *ROLE_OPTIONS)
_dialect_name = scalars.choice(registry.AUTO, *registry.DIALECTS)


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
    pools, reserved, scopes = (values.pop(name) for name in ("pools", "reserved", "flooding_scopes"))
    return Intent(Config(**values), pools or (), read_dialect(variables), reserved or (), scopes or None)


def read_setting(variables: HostVariables) -> Intent:
    """All that is needed to read a router and judge its state."""
    return Intent(dialect=read_dialect(variables), scopes=read_variable(variables, "flooding_scopes") or None)


def read_variable(variables: HostVariables, name: str) -> Any:
    return parse_variable(name, variables.get(VARIABLE_STEM + name))


def parse_variable(name: str, data: object) -> Any:
    return None if data is None or data == "" else _READERS[name](data, VARIABLE_STEM + name)


def read_dialect(variables: HostVariables) -> str:
    try:
        return _dialect_name(variables.get("sr_mpls_dialect") or registry.AUTO)
    except ValueError as error:
        raise SrMplsError(f"sr_mpls_dialect: {error}") from None


def misspelt_variables(name: str, variables: HostVariables) -> Iterator[Finding]:
    """A misspelt section would otherwise be left unmanaged without a word."""
    for variable in variables.raw:
        if (
            isinstance(variable, str)
            and variable[:2].lower() == "sr"
            and (meant := _likely_meant("".join(variable)))
            # The user's own, which a template uses.
            and not any(variable in str(variables.raw.get(VARIABLE_STEM + known)) for known in _SETTABLE)
        ):
            message = f"{name}: the variable {variable} is not one that we read."
            yield Finding("unknown-variable", WARNING, message, f"did you mean {meant}?", (name,))


@functools.cache
def _likely_meant(variable: str) -> str | None:
    tidy = variable.strip().lower().replace("-", "_")
    if not tidy.startswith(VARIABLE_STEM) or variable.removeprefix(VARIABLE_STEM) in (
        *_SETTABLE,
        *_ROLES_OWN,
    ):
        return None
    meant = nearest(tidy.removeprefix(VARIABLE_STEM), _SETTABLE, cutoff=0.75)
    return meant and VARIABLE_STEM + meant
