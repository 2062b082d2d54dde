"""What the operator sees."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

from ansible import constants
from ansible.errors import AnsibleActionFail
from ansible.utils.display import Display

from .dispatch import CORE

# From then on, Ansible expects its own record of a loop behind an ok result.
_FOLDS_OK = CORE < (2, 21)
_MOST_WARNINGS = 8
_PLAIN_CALLBACKS = ("default", "ansible.builtin.default")


class _ShownFailure(AnsibleActionFail):  # type: ignore[misc]
    # Otherwise ansible-core 2.19 and later print the message once more, around the task's YAML.
    omit_exception_key = True


def stopwatch() -> Callable[[str], None]:
    started = time.monotonic()
    # On stderr, so that a JSON callback's output stays JSON.
    return lambda phase: Display().display(f"[{time.monotonic() - started:5.1f} s] {phase}", stderr=True)


def warn(text: str) -> None:
    # Display.warning waits for the task's end since ansible-core 2.19.
    Display().display(f"[WARNING]: {_printable(text)}", color=constants.COLOR_WARN, stderr=True)


def warn_of(warnings: Sequence[str]) -> None:
    shown = warnings if is_verbose() or len(warnings) <= _MOST_WARNINGS + 1 else warnings[:_MOST_WARNINGS]
    for text in shown:
        warn(text)
    if len(shown) < len(warnings):
        warn("There are more warnings; -v shows them.")


def show(lines: Sequence[str], *, failed: bool) -> None:
    Display().display(
        "\n".join(map(_printable, lines)),
        color=constants.COLOR_ERROR if failed else None,
        stderr=constants.DEFAULT_STDOUT_CALLBACK not in _PLAIN_CALLBACKS,
    )


def is_verbose() -> bool:
    return bool(Display().verbosity)


def folded(task: Any, result: dict[str, Any]) -> dict[str, Any]:
    """An ok result that counts in the recap and reaches every callback, and gets no line of its own.

    The default callback leaves the lines of a loop to its items, so the result poses as one.
    """
    if not _FOLDS_OK or is_verbose() or task.no_log or task.notify:
        return result
    task.loop = [None]
    return {**result, "results": [{key: result[key] for key in result.keys() & {"ansible_stats"}}]}


def fail_without_repeating(task: Any, result: dict[str, Any]) -> NoReturn:
    """For a failure that the summary has told."""
    if not (is_verbose() or task.no_log):
        task.loop = [None]
        result = {**result, "results": []}
    failure = _ShownFailure(result["msg"], result=result)
    if "exception" in vars(failure).get("result", ()):
        # Before ansible-core 2.19 it holds a traceback, which is announced.
        del failure.result["exception"]
    raise failure


def _printable(text: str) -> str:
    """A router's message must not steer the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)
