"""How a NETCONF server behaves, and a request to one."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import NamedTuple

_LOCKED = re.compile(r"\blocked\b", re.IGNORECASE)
# Cisco's own tools wait 120 s for a sync, which is four of our default timeouts.
_SYNC_TIMEOUT_FACTOR = 4


class Request(NamedTuple):
    # The operation's arguments or, for a get, its subtree filter.
    content: str
    operation: str = "get"
    namespace: str = "urn:ietf:params:xml:ns:netconf:base:1.0"
    attributes: tuple[tuple[str, str], ...] = ()
    # Asked in its place if the router refuses it.
    otherwise: Request | None = None
    # The error tags that only say that this release lacks what is asked. The reply is then empty.
    optional_on: tuple[str, ...] = ()


_COPY_TO_STARTUP = Request("<target><startup/></target><source><running/></source>", "copy-config")


@dataclass(frozen=True)
class Server:
    """The defaults are the RFCs'."""

    # None where a commit persists.
    saves_with: Request | None = _COPY_TO_STARTUP
    # It announces no startup datastore, and still may lose what running shows.
    needs_saving: bool = False
    # A pattern for the <result> that it gives a good save in place of <ok/>.
    saved_result: str | None = None
    # Its own process does the saving, which our lock may keep out.
    saves_unlocked: bool = False
    shows_startup: bool = True
    # The namespace and path of a leaf that is true while anything in running is unsaved.
    unsaved_flag: tuple[str, str] | None = None
    # The operation, and the capability that announces it. Without that, ending the session cancels.
    cancels_with: tuple[str, str] = ("cancel-commit", "confirmed-commit:1.1")
    # Where it is false, a confirmed commit may outlive its session until its timer ends.
    reverts_with_session: bool = True
    # Asks for the commit history, whose newest entry shows a confirmed commit that is pending.
    commit_history: Request | None = None
    # It may have a backup Routing Engine, which a commit reaches only if the router is set up for that.
    has_routing_engines: bool = False
    # Its ok and its errors may lie at any depth, in an element that it fails to close.
    nests_answers: bool = False
    # It takes confirm-timeout in seconds, and keeps time in steps of this many.
    timer_seconds: int = 1
    lock_order: tuple[str, ...] = ("candidate", "running")
    busy_tags: tuple[str, ...] = ("in-use", "lock-denied")
    # A pattern for the refusals that it gives while it is busy with itself.
    syncing: str | None = None
    # For how long after a commit it may answer get-config with nothing.
    blank_seconds: float = 0
    # It answers an RPC that came in the same read as our hello only when another comes.
    sits_on_first_rpc: bool = False
    # After validate, commit and discard-changes say ok and do nothing.
    forgets_edits_on_validate: bool = False
    # While running is locked, it keeps a confirmed commit without a word.
    cannot_revert_while_locked: bool = False
    # In a list entry, it goes on taking a leaf for its default after a merge has set it, and later loses it.
    loses_merged_defaults: bool = False

    def is_busy(self, tag: str, message: str) -> bool:
        """Not every server uses the tags that are meant for this."""
        says_locked = tag == "operation-failed" and bool(_LOCKED.search(message))
        return tag in self.busy_tags or says_locked or self.timeout_factor(message) > 1

    def timeout_factor(self, refusal: str) -> int:
        """How many times the usual wait this refusal deserves."""
        return _SYNC_TIMEOUT_FACTOR if self.syncing and re.search(self.syncing, refusal, re.IGNORECASE) else 1
