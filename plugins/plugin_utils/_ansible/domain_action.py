"""Actions that run once for the play, over all members of a domain."""

from __future__ import annotations

import abc
import collections
import difflib
import functools
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from ansible.utils.display import Display

from .._dialects import registry
from .._domain.allocation import parse_pools
from .._files.yaml_text import VARIABLE_STEM
from .._model import scalars
from .._model.config import Config, PrefixSid
from .._model.errors import IntentError, SrMplsError
from .._model.findings import ERROR, WARNING, Finding, errors
from .._model.intent import parse_list, to_data
from .._model.shapes import CONFIG, PREFIX_SID
from .._workflows.fleet import Fleet
from .._workflows.planning import Intent, Scope
from .._workflows.router import Router
from .._workflows.targets import refusals
from .action import Result, SrAction
from .variables import HostVariables

_READERS: dict[str, Callable[[object, str], object]] = {
    **{name: functools.partial(parse_list, shape) for name, shape in CONFIG.lists.items()},
    "pools": parse_pools,
}
_INTENT_VARIABLES = tuple(VARIABLE_STEM + name for name in (*_READERS, "dialect"))
_dialect_name = scalars.choice(registry.AUTO, *registry.DIALECTS)


class DomainAction(SrAction, abc.ABC):
    BYPASS_HOST_LOOP = True

    def read_inventory(
        self, options: Mapping[str, Any], *, intents: bool = True, routers: bool = True
    ) -> list[Finding]:
        """Sets `scope` and `routers`, and returns what is wrong with any member's variables."""
        members = list(dict.fromkeys("".join(name) for name in options["members"]))
        if not members:
            raise SrMplsError(
                "members is empty: the inventory has no routers in the domain's group (sr_mpls by default)"
            )
        findings: list[Finding] = []
        found: dict[str, Intent] = {}
        self.routers: list[Router] = []
        self.inventory_folders: dict[str, str | None] = {}
        for name, variables in self.variables_of(members):
            self.inventory_folders[name] = variables.raw.get("inventory_dir")
            try:
                found[name] = _read_intent(variables) if intents else Intent(dialect=_read_dialect(variables))
                if routers:
                    self.routers.append(Router(name, self.endpoint(name, variables), found[name].dialect))
            except SrMplsError as error:
                findings += refusals(
                    name, error if isinstance(error, IntentError) else IntentError([str(error)])
                )
            if intents:
                findings += _misspelt_variables(name, variables)
        partial = bool(options.get("partial")) or len(members) < (options.get("domain_size") or 0)
        if partial:
            message = (
                f"This job sees {len(members)} routers, a part of the domain: the audit covers only them."
            )
            findings.append(
                Finding("partial-view", WARNING, message, "audit the whole domain in a job of its own.")
            )
        self.members = members
        self.scope = Scope(
            found, frozenset(members) & frozenset(self.task_vars["ansible_play_batch"]), partial
        )
        return list(dict.fromkeys(findings))

    def fleet(self, names: Iterable[str] | None = None) -> Fleet:
        started = time.monotonic()

        def progress(phase: str) -> None:
            # On stderr, so that a JSON callback's output stays JSON.
            Display().display(f"[{time.monotonic() - started:5.1f} s] {phase}", stderr=True)

        chosen = set(self.members if names is None else names)
        return Fleet((router for router in self.routers if router.name in chosen), progress)

    def domain_result(
        self, findings: Sequence[Finding], routers: Mapping[str, Result], **summary: object
    ) -> Result:
        """Each member's share also lists its errors, by their position in `findings`."""
        shares = {name: {"changed": False, **routers.get(name, {}), "errors": []} for name in self.members}
        for position, finding in enumerate(findings):
            for name in dict.fromkeys(finding.routers) if finding.severity == ERROR else ():
                shares[name]["errors"].append(position)
        outcomes = collections.Counter(share["outcome"] for share in shares.values() if "outcome" in share)
        failures = len(errors(findings))
        totals = {"routers": len(shares), "errors": failures, "warnings": len(findings) - failures}
        return {
            "changed": any(share["changed"] for share in shares.values()),
            **self.verdict(findings),
            "routers": shares,
            "summary": {**totals, **({"outcomes": dict(outcomes)} if outcomes else {}), **summary},
        }


def allocated_data(entries: Sequence[PrefixSid] | None) -> list[Result]:
    return [to_data(entry, PREFIX_SID) for entry in entries or ()]


def _read_intent(variables: HostVariables) -> Intent:
    problems: list[str] = []
    values: dict[str, Any] = {}
    for name, read in _READERS.items():
        try:
            data = variables.get(VARIABLE_STEM + name)
            if data is not None and data != "":
                values[name] = read(data, VARIABLE_STEM + name)
        except SrMplsError as error:
            problems += error.problems if isinstance(error, IntentError) else [str(error)]
    if problems:
        raise IntentError(problems)
    pools = values.pop("pools", ())
    return Intent(Config(**values), pools, _read_dialect(variables))


def _read_dialect(variables: HostVariables) -> str:
    try:
        return _dialect_name(variables.get("sr_mpls_dialect") or registry.AUTO)
    except ValueError as error:
        raise SrMplsError(f"sr_mpls_dialect: {error}") from None


def _misspelt_variables(name: str, variables: HostVariables) -> Iterable[Finding]:
    """A misspelt section would otherwise be left unmanaged without a word."""
    for variable in variables.raw:
        if (
            isinstance(variable, str)
            and variable[:2].lower() == "sr"
            and (meant := _likely_meant("".join(variable)))
        ):
            message = f"{name}: the variable {variable} is not one that we read."
            yield Finding("unknown-variable", WARNING, message, f"did you mean {meant}?", (name,))


@functools.cache
def _likely_meant(variable: str) -> str | None:
    tidy = variable.strip().lower().replace("-", "_")
    if variable in _INTENT_VARIABLES or not tidy.startswith(VARIABLE_STEM):
        return None
    sections = [known.removeprefix(VARIABLE_STEM) for known in _INTENT_VARIABLES]
    nearest = difflib.get_close_matches(tidy.removeprefix(VARIABLE_STEM), sections, n=1, cutoff=0.75)
    return VARIABLE_STEM + nearest[0] if nearest else None
