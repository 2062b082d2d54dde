"""The timer of a confirmed commit, as the controller keeps it."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence

from .._model.findings import ERROR, Finding

# The share of the confirm timeout that is kept free for confirming.
_RESERVE = 0.2
# The time to commit a wave and read it back.
_SECONDS_PER_WAVE = 2


class ConfirmTimeoutError(Exception):
    """Routers may have reverted by now, so what their state lacks is not their fault."""

    def __init__(self, unmet: Sequence[Finding]) -> None:
        """`unmet` is what the routers lacked when they were last read in time."""
        super().__init__()
        self.unmet = unmet


class ConfirmTimer:
    def __init__(self, seconds: int, *, reverts: bool) -> None:
        """`reverts` is whether any router runs the timer."""
        self._seconds = seconds
        self._reverts = reverts
        # When the routers revert.
        self.end = time.monotonic() + seconds
        # When verification must be over.
        self.deadline = self.end - _RESERVE * seconds

    @property
    def is_too_late_to_confirm(self) -> bool:
        """Whether half of the time that was kept for confirming is gone."""
        return time.monotonic() > (self.deadline + self.end) / 2

    @property
    def seconds_left(self) -> float:
        """The time left for verification."""
        return max(0, self.deadline - time.monotonic())

    @property
    def has_ended(self) -> bool:
        return self._reverts and time.monotonic() > self.end

    def finding(self, routers: list[str], unmet: Sequence[Finding] = ()) -> Finding:
        message = f"The confirm timeout of {self._seconds} s ran out before the change was verified."
        if unmet:
            message += f" Last seen on {unmet[0].message}"
        hint = "raise confirm_timeout (sr_mpls_confirm_timeout)."
        named = dict.fromkeys([*routers, *(name for finding in unmet for name in finding.routers)])
        return Finding("confirm-timeout", ERROR, message, hint, tuple(named))


def check_waves_fit(seconds: int, waves: int, pause: float, verify_timeout: float) -> Finding | None:
    """An error if the waves cannot fit into a confirm timeout of `seconds`, even if verified at once."""
    least = waves * _SECONDS_PER_WAVE + (waves - 1) * pause
    if waves < 2 or least <= (1 - _RESERVE) * seconds:
        return None
    enough = math.ceil((least + waves * verify_timeout) / (1 - _RESERVE))
    return Finding(
        "waves-do-not-fit",
        ERROR,
        f"{waves} waves with pauses of {pause:g} s cannot be confirmed within {seconds} s.",
        f"set confirm_timeout (sr_mpls_confirm_timeout) to {enough}, so that each wave can take its time.",
    )
