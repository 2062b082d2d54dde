"""The errors that a user can cause or meet. Any other exception is a bug."""

from __future__ import annotations

from collections.abc import Iterable

from .source import Source

_SHOWN_PROBLEMS = 50
_SHOWN_CHARACTERS = 80


class SrMplsError(Exception):
    """An error whose text is fit to show as it is."""


class DocumentError(SrMplsError):
    """XML, JSON or CLI text that cannot be read."""

    def __init__(self, message: str, source: Source | None = None) -> None:
        super().__init__(message)
        self.source = source

    @classmethod
    def at(cls, source: Source, reason: str) -> DocumentError:
        return cls(f"{source}: {reason}", source)


class UnsupportedError(SrMplsError):
    """A router lacks the model or the protocol feature that the task needs."""


class IntentError(SrMplsError):
    """Everything that is wrong with an intent, each problem with its place."""

    def __init__(self, problems: Iterable[str]) -> None:
        self.problems = tuple(problems)
        super().__init__(abridge(self.problems))


def abridge(lines: tuple[str, ...] | list[str]) -> str:
    hidden = len(lines) - _SHOWN_PROBLEMS
    return "\n".join([*lines[:_SHOWN_PROBLEMS], *([f"... and {hidden} more"] if hidden > 0 else [])])


def quote(value: object) -> str:
    """Show a value in a message, cut to a length that a terminal can take."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int) and value.bit_length() > 256:
        return "a very large number"
    if isinstance(value, dict):
        return "a mapping"
    if isinstance(value, (list, tuple)):
        return "a list"
    text = repr(value[: _SHOWN_CHARACTERS + 1] if isinstance(value, str) else value)
    return text if len(text) <= _SHOWN_CHARACTERS else text[:_SHOWN_CHARACTERS] + "..."
