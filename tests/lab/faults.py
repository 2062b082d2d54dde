"""Faults that the proxy injects, and the count of when each is due."""

from __future__ import annotations

from dataclasses import dataclass

from .control_plane.junos_marks import Marks

RPC_ACTIONS = ("drop_before", "drop_after", "stall", "error", "error_after", "warning", "rewrite", "reply")
PERSISTENT_ACTIONS = (
    "refuse",
    "no_hello",
    "hide_sids",
    "unused_sids",
    "isolate",
    "stale",
    "mute",
    "conceal",
    "rename",
    "latin1",
    "slow_logins",
    "inherit",
    "deactivate",
    "end_timer",
    "no_message_id",
)


@dataclass(frozen=True)
class Fault:
    """Hits the `nth` request named `rpc` and those after it, `times` in all (0: for ever).

    A persistent action begins at once or, with `rpc`, at that request.
    """

    action: str
    rpc: str | None = None
    nth: int = 1
    seconds: float = 0.0
    times: int = 1
    tag: str = "operation-failed"
    path: str = ""
    message: str = "injected fault"
    old: str = ""
    new: str = ""
    body: str = ""
    then_refuse: bool = False
    then_kill: bool = False

    def __post_init__(self) -> None:
        if self.action not in RPC_ACTIONS + PERSISTENT_ACTIONS:
            raise ValueError(f"no action {self.action!r}; choose from {RPC_ACTIONS + PERSISTENT_ACTIONS}")
        if self.nth < 1 or self.times < 0:
            raise ValueError("nth counts from 1, and times from 0")
        if self.action == "rewrite" and not self.old:
            raise ValueError("a rewrite needs the old text")
        if self.action == "latin1" and len(self.old.encode()) != len(self.new):
            raise ValueError("latin1 needs two texts of one length, as the framing stays")


@dataclass
class _Armed:
    fault: Fault
    matches: int = 0


class FaultBoard:
    """One router's faults."""

    def __init__(self) -> None:
        self.active: set[str] = set()
        # Texts of the simulated state, with what stands in their place.
        self.renamed: dict[str, str] = {}
        # Bytes of any reply, with as many others that stand in their place.
        self.recoded: dict[bytes, bytes] = {}
        self.marks = Marks()
        self._armed: list[_Armed] = []

    def add(self, fault: Fault) -> None:
        if fault.action in PERSISTENT_ACTIONS and fault.rpc is None:
            self.active.add(fault.action)
            if fault.action == "rename":
                self.renamed[fault.old] = fault.new
            elif fault.action == "latin1":
                self.recoded[fault.old.encode()] = fault.new.encode("latin-1")
            elif fault.action == "inherit":
                self.marks.inherited.append(fault.body)
            elif fault.action == "deactivate":
                self.marks.inactive.append(fault.path)
        else:
            self._armed.append(_Armed(fault))

    def clear(self) -> None:
        self.active.clear()
        self.renamed.clear()
        self.recoded.clear()
        self.marks = Marks()
        self._armed.clear()

    def due(self, operation: str) -> Fault | None:
        """Count one request. Of several faults that are due, the first injected wins."""
        hits = []
        for armed in self._armed:
            fault = armed.fault
            if fault.rpc in (None, operation):
                armed.matches += 1
                if armed.matches >= fault.nth and (
                    not fault.times or armed.matches < fault.nth + fault.times
                ):
                    hits.append(fault)
        return hits[0] if hits else None
