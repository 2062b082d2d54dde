"""Progress lines, warnings and summaries on the operator's console."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Sequence

from ansible import constants
from ansible.utils.display import Display

from .._model.findings import Finding, joined

_MOST_OF_A_KIND = 4
# These tell of labels that go or move, or of a setting that has no effect.
_NEVER_CUT = ("relabel", "sid-reused", "sr-off", "unknown-variable", "group-value-unused")
_PLAIN_CALLBACKS = ("default", "ansible.builtin.default")


def stopwatch() -> Callable[[str], None]:
    started = time.monotonic()
    # On stderr, so that a JSON callback's output stays JSON.
    return lambda phase: Display().display(f"[{time.monotonic() - started:5.1f} s] {phase}", stderr=True)


def warn(text: str) -> None:
    # Display.warning waits for the task's end since ansible-core 2.19.
    Display().display(f"[WARNING]: {printable(text)}", color=constants.COLOR_WARN, stderr=True)


def warning_lines(warnings: Iterable[Finding]) -> list[str]:
    """Groups warnings by code, with one line for each hint. A long group is cut, and none is left out."""
    by_code: dict[str, list[Finding]] = {}
    for finding in joined(warnings):
        by_code.setdefault(finding.code, []).append(finding)
    lines: list[str] = []
    for code, alike in by_code.items():
        shows_all = is_verbose() or code in _NEVER_CUT or len(alike) <= _MOST_OF_A_KIND + 1
        shown = alike if shows_all else alike[:_MOST_OF_A_KIND]
        by_hint: dict[str, list[str]] = {}
        for finding in shown:
            by_hint.setdefault(finding.hint, []).append(finding.message)
        lines += (f"{' '.join(messages)} Hint: {hint}" for hint, messages in by_hint.items())
        if not shows_all:
            lines[-1] += f" There are {len(alike) - len(shown)} more like it; -v shows all."
    return [" ".join(line.splitlines()) for line in lines]


def show(lines: Sequence[str], *, failed: bool) -> None:
    Display().display(
        "\n".join(map(printable, lines)),
        color=constants.COLOR_ERROR if failed else None,
        stderr=constants.DEFAULT_STDOUT_CALLBACK not in _PLAIN_CALLBACKS,
    )


def is_verbose() -> bool:
    return bool(Display().verbosity)


def printable(text: str) -> str:
    """A router's message must not steer the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)
