"""What the audit, a transaction or a verification has to tell."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

ERROR = "error"
WARNING = "warning"
INTERRUPTED = "interrupted"
_NAMES_SHOWN = 5


@dataclass(frozen=True, slots=True)
class Finding:
    code: str
    severity: str
    message: str
    hint: str
    routers: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.message}\nHint: {self.hint}"

    def to_data(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "severity": self.severity,
            "message": self.message,
            "hint": self.hint,
            "routers": list(self.routers),
        }


def errors(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.severity == ERROR]


def some(names: Sequence[str]) -> str:
    """A few names for a message, however many there are."""
    hidden = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + (f" and {hidden} more" if hidden > 0 else "")


def span(first: int, count: int, one: str = "", many: str = "") -> str:
    return (f"{one} {first}" if count == 1 else f"{many} {first}-{first + count - 1}").lstrip()
