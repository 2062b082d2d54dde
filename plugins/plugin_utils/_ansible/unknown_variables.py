"""Variables that look like ours and that nothing reads. A misspelt guard would leave a write unguarded."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Set
from typing import NamedTuple

from .._files.yaml_text import VARIABLE_STEM
from .._model.findings import ERROR, WARNING, Finding
from .._model.spelling import nearest
from .intents import SETTABLE
from .typed_arguments import names_in
from .variables import HostVariables

_GUARDS = (
    "validate_only",
    "max_withdrawn",
    "backup_dir",
    "waves",
    "wave_pause",
    "partial",
    "domain_size",
    "reserved",
)
# What other tools call our guards.
_SYNONYMS = {
    **dict.fromkeys(
        ("dry_run", "dryrun", "check", "check_mode", "check_only", "noop", "preview"), "validate_only"
    ),
    **dict.fromkeys(("backup_path", "backup_folder", "backup_dest"), "backup_dir"),
    **dict.fromkeys(("max_removed", "max_deleted"), "max_withdrawn"),
    "serial": "waves",
}
# Without our prefix, the other guards' names may well be another role's.
_DISTINCT_GUARDS = ("validate_only", "max_withdrawn")
_MISTYPED_STEM = re.compile(r"[srmpl_]{2,9}_(\w+)")
# The role sets the first four, and the rulebook takes the others.
_NOT_SETTINGS = ("result", "holder", "step", "playbook", "routers", "user", "password")


class UnknownVariable(NamedTuple):
    name: str
    # The setting that it was likely meant to be, without our prefix.
    meant: str | None
    # It is a near miss of a guard, and its value would have turned that on.
    is_guard: bool

    def finding(self, host: str, *, is_writing: bool) -> Finding:
        message = f"{host}: the variable {self.name} is not one that we read."
        hint = "rename it if it is your own; `ansible-doc -t role segment_routing.mpls.sr_mpls` lists ours."
        if self.meant:
            hint = f"did you mean {VARIABLE_STEM}{self.meant}?"
        if self.is_guard:
            hint += " Nothing is written while a guard may be misspelt; if the variable is yours, rename it."
        return Finding(
            "unknown-variable", ERROR if self.is_guard and is_writing else WARNING, message, hint, (host,)
        )


def unknown_variables(variables: HostVariables, used_by_task: Set[str]) -> Iterator[UnknownVariable]:
    """Leaves out registered results, and the user's own that the task or one of our variables uses."""
    for key, value in variables.raw.items():
        if not isinstance(key, str) or key in used_by_task or not _looks_like_ours(key):
            continue
        is_result = isinstance(value, dict) and "changed" in value
        if is_result or _is_used_by_ours(key, variables):
            continue
        meant = _likely_meant(key)
        is_guard = meant in _GUARDS and not _is_off(value)
        if is_guard or key not in _DISTINCT_GUARDS:
            yield UnknownVariable(key, meant, is_guard)


@functools.cache
def _looks_like_ours(variable: str) -> bool:
    if variable.startswith(VARIABLE_STEM):
        return variable.removeprefix(VARIABLE_STEM) not in (*SETTABLE, *_NOT_SETTINGS)
    return _tidy(variable).startswith(VARIABLE_STEM) or _likely_meant(variable) is not None


@functools.cache
def _likely_meant(variable: str) -> str | None:
    tidy = _tidy(variable)
    if tidy.startswith(VARIABLE_STEM):
        name = tidy.removeprefix(VARIABLE_STEM)
        return _SYNONYMS.get(name) or nearest(name, SETTABLE, cutoff=0.75)
    if (mistyped := _MISTYPED_STEM.fullmatch(tidy)) and mistyped[1] in _GUARDS:
        return mistyped[1]
    return tidy if tidy in _DISTINCT_GUARDS else None


def _tidy(variable: str) -> str:
    return variable.strip().lower().replace("-", "_")


def _is_used_by_ours(variable: str, variables: HostVariables) -> bool:
    others = (
        value
        for key, value in variables.raw.items()
        if str(key).startswith(VARIABLE_STEM) and key not in (variable, "sr_mpls_result")
    )
    return any(variable in names_in(value) for value in others)


def _is_off(value: object) -> bool:
    """Zero is not off, as it is the strictest max_withdrawn."""
    return value is None or str(value).strip().lower() in ("", "false", "no", "off", "[]")
