"""Variables that look like ours and that nothing reads. A misspelt guard would leave a write unguarded."""

from __future__ import annotations

import difflib
import functools
import re
from collections.abc import Iterator, Set
from typing import NamedTuple

from .._files.yaml_text import VARIABLE_PREFIX
from .._model.findings import ERROR, WARNING, Finding
from .._model.spelling import nearest
from .intents import SETTABLE
from .raw_arguments import TemplateNames
from .variables import HostVariables, is_registered_result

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
_SWITCHES = ("validate_only", "partial")
# What other tools call our guards.
_SYNONYMS = {
    **dict.fromkeys(("check", "check_mode", "check_only", "verify_only", "noop", "preview"), "validate_only"),
    **dict.fromkeys(("backup_path", "backup_folder", "backup_dest", "backup_directory"), "backup_dir"),
    **dict.fromkeys(("max_removed", "max_deleted"), "max_withdrawn"),
    "serial": "waves",
}
# Without our prefix, the other guards' names may well be another role's.
_DISTINCT_GUARDS = ("validate_only", "max_withdrawn")
_PREFIX_AND_NAME = re.compile(r"(?P<prefix>[a-z]{2}_?[a-z]{3,5})_(?P<name>\w{3,})")
# The role sets the first four, and the rulebook takes the others.
_NOT_SETTINGS = ("result", "holder", "step", "playbook", "routers", "user", "password")


class UnknownVariable(NamedTuple):
    name: str
    # The setting that it was likely meant to be, without our prefix.
    meant: str | None
    # It looks like a misspelt guard, and its value would have turned that on.
    is_guard: bool

    def finding(self, host: str, *, is_writing: bool) -> Finding:
        message = f"{host}: the variable {self.name} is not one that we read."
        hint = "rename it if it is your own; `ansible-doc -t role segment_routing.mpls.sr_mpls` lists ours."
        if self.meant:
            hint = f"did you mean {VARIABLE_PREFIX}{self.meant}?"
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
        if is_registered_result(value):
            continue
        guard = _guard_meant(key)
        is_guard = guard is not None and _would_turn_on(guard, value)
        has_our_prefix = _normalise(key).startswith(VARIABLE_PREFIX)
        if (is_guard or has_our_prefix) and not _is_used_by_ours(key, variables):
            name = _normalise(key).removeprefix(VARIABLE_PREFIX)
            yield UnknownVariable(key, guard or nearest(name, SETTABLE, cutoff=0.75), is_guard)


@functools.cache
def _looks_like_ours(variable: str) -> bool:
    if variable.startswith(VARIABLE_PREFIX):
        return variable.removeprefix(VARIABLE_PREFIX) not in (*SETTABLE, *_NOT_SETTINGS)
    return _normalise(variable).startswith(VARIABLE_PREFIX) or _guard_meant(variable) is not None


@functools.cache
def _guard_meant(variable: str) -> str | None:
    """The guard that the variable's name is likely a misspelling of."""
    normalised = _normalise(variable)
    if normalised.removeprefix("sr_") in _DISTINCT_GUARDS:
        return normalised.removeprefix("sr_")
    parts = _PREFIX_AND_NAME.fullmatch(normalised)
    if parts is None or not _is_near(parts["prefix"].replace("_", ""), "srmpls", 0.8):
        return None
    name = parts["name"]
    if name.startswith(("valid", "dry")):
        return "validate_only"
    if name in _SYNONYMS:
        return _SYNONYMS[name]
    if name in SETTABLE and name not in _GUARDS:
        return None
    return next((guard for guard in _GUARDS if guard.startswith(name) or _is_near(name, guard, 0.85)), None)


def _is_near(given: str, known: str, least_ratio: float) -> bool:
    return difflib.SequenceMatcher(None, given, known).ratio() >= least_ratio


def _normalise(variable: str) -> str:
    return variable.strip().lower().replace("-", "_")


def _is_used_by_ours(variable: str, variables: HostVariables) -> bool:
    names = TemplateNames()
    others = (
        value
        for key, value in variables.raw.items()
        if str(key).startswith(VARIABLE_PREFIX) and key not in (variable, "sr_mpls_result")
    )
    return any(variable in names.of(value) for value in others)


def _would_turn_on(guard: str, value: object) -> bool:
    if guard in _SWITCHES and isinstance(value, (list, dict)):
        return False
    if not isinstance(value, (str, int, float)):
        return value is not None
    text = str(value).strip().lower()
    # Zero is the strictest max_withdrawn.
    return text not in ("", "false", "no", "off") and not (text == "0" and guard in _SWITCHES)
