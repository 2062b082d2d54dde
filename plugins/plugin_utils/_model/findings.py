"""What the audit, a transaction or a verification has to tell."""

from __future__ import annotations

import traceback
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any

from .source import Source

ERROR = "error"
WARNING = "warning"
INTERRUPTED = "interrupted"
INTERNAL_ERROR = "internal-error"
NAMES_SHOWN = 5


@dataclass(frozen=True, slots=True)
class Finding:
    code: str
    severity: str
    message: str
    hint: str
    routers: tuple[str, ...] = ()
    # The routers at fault, where those are not all that it concerns.
    blamed: tuple[str, ...] = ()
    # The routers have the fault already, so a change is not to blame for it.
    is_old: bool = False
    # The routers differ from the intent, which explains the fault.
    is_drift: bool = False
    # Where it stands in saved configurations, the place to fix first.
    sources: tuple[Source, ...] = ()

    @property
    def at_fault(self) -> tuple[str, ...]:
        return self.blamed or self.routers

    def __str__(self) -> str:
        return f"{self.message}\nHint: {self.hint}"

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Finding:
        return cls(data["code"], data["severity"], data["message"], data["hint"], tuple(data["routers"]))

    def to_data(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "severity": self.severity,
            "message": self.message,
            "hint": self.hint,
            "routers": list(self.routers),
            **(self.sources[0]._asdict() if self.sources else {}),
        }


def internal_error(error: Exception, router: str | None = None) -> Finding:
    """A bug of ours, with the place that a report needs."""
    frames = traceback.extract_tb(error.__traceback__)
    place = f" at {PurePath(frames[-1].filename).name}:{frames[-1].lineno}" if frames else ""
    hint = "this is a bug; please report it."
    if router is None:
        return Finding(INTERNAL_ERROR, ERROR, f"{error!r}{place}", hint)
    return Finding(INTERNAL_ERROR, ERROR, f"{router}: {error!r}{place}", hint, (router,))


def errors(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.severity == ERROR]


def joined(findings: Iterable[Finding]) -> list[Finding]:
    """One finding for all that differ only in the router's name, as a slip in group_vars gives."""
    alike: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in findings:
        text = finding.message
        if len(finding.routers) == 1:
            text = text.removeprefix(f"{finding.routers[0]}: ")
        alike.setdefault((finding.code, text, finding.hint), []).append(finding)
    merged = []
    for (_code, text, _hint), (first, *others) in alike.items():
        routers = tuple(dict.fromkeys(name for finding in (first, *others) for name in finding.routers))
        is_named = others and text != first.message
        merged.append(
            replace(first, message=f"{some(routers)}: {text}", routers=routers) if is_named else first
        )
    return merged


def some(names: Sequence[str]) -> str:
    """A few names for a message, however many there are."""
    hidden = len(names) - NAMES_SHOWN
    return ", ".join(names[:NAMES_SHOWN]) + (f" and {hidden} more" if hidden > 0 else "")


def span(first: int, count: int, one: str = "", many: str = "") -> str:
    return (f"{one} {first}" if count == 1 else f"{many} {first}-{first + count - 1}").lstrip()


def count(routers: Iterable[object]) -> str:
    number = len(list(routers))
    return f"{number} router{'' if number == 1 else 's'}"
