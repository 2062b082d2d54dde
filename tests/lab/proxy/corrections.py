"""Makes up for netconfd's faults, so that a client meets a server that behaves as the RFCs say."""

from __future__ import annotations

from copy import deepcopy

from lxml import etree

from ..router import Router
from ..xmltools import Element, leaves, local_name, parse
from .edits import OPERATION, Edit, Exchange, is_removed, merged_into
from .messages import OK, Request, rpc_error, succeeded

# Leaves of a list entry or a block that have a default.
_DEFAULTED = ("value-type", "protected", "last-hop-behavior", "range", "range-start", "range-end")
_ENDS_EDITS = ("commit", "cancel-commit", "discard-changes")


class Corrections:
    """One session's. Every request that `concerns` it must go through `execute`."""

    def __init__(self, router: Router, session_id: int, exchange: Exchange) -> None:
        self._router = router
        self._id = session_id
        self._exchange = exchange
        self._edits: list[bytes] = []
        self._locks_running = False

    @staticmethod
    def concerns(request: Request) -> bool:
        return request.name in ("edit-config", "copy-config", "validate", "lock", "unlock", *_ENDS_EDITS)

    async def execute(self, request: Request) -> bytes:
        touches_running = request.name == "commit" or request.has("target/running")
        if touches_running and self._router.running_holder not in (None, self._id):
            return self._refuse(request)
        if request.name in ("lock", "unlock") and touches_running:
            return await self._lock_running(request)
        if Edit.is_one(request):
            return await self._edit(request)
        if request.name == "validate" and request.has("source/candidate"):
            return await self._validate(request)
        reply = await (self._commit(request) if request.name == "commit" else self._exchange(request.body))
        if succeeded(reply) and (request.name in _ENDS_EDITS or request.has("target/candidate")):
            self._edits.clear()
        return reply

    def end(self) -> None:
        if self._router.running_holder == self._id:
            self._router.running_holder = None

    def _refuse(self, request: Request) -> bytes:
        error = rpc_error("lock-denied" if request.name == "lock" else "in-use", "running is locked")
        holder = leaves({"error-info": leaves({"session-id": self._router.running_holder})})
        return request.reply(error.replace("</rpc-error>", f"{holder}</rpc-error>"))

    async def _lock_running(self, request: Request) -> bytes:
        if self._router.running_holder == self._id:
            if request.name == "lock":
                return self._refuse(request)
            self.end()
            return request.reply(OK)
        reply = await self._exchange(request.body)
        if succeeded(reply):
            self._locks_running = request.name == "lock"
        return reply

    async def _commit(self, request: Request) -> bytes:
        if request.has("confirmed") and self._locks_running:
            # netconfd could not revert under its own lock, so the proxy keeps it from here on.
            self._router.running_holder, self._locks_running = self._id, False
            await self._exchange(request.instead("<unlock><target><running/></target></unlock>"))
        if request.has("confirmed") or not self._router.profile.has_startup:
            return await self._exchange(request.body)
        # A confirming commit would write startup too.
        read = await self._exchange(request.instead("<get-config><source><startup/></source></get-config>"))
        saved = "".join(etree.tostring(node, encoding="unicode") for node in parse(read)[0])
        reply = await self._exchange(request.body)
        source = f"<source><config>{saved}</config></source>"
        await self._exchange(
            request.instead(f"<copy-config><target><startup/></target>{source}</copy-config>")
        )
        return reply

    async def _validate(self, request: Request) -> bytes:
        """netconfd forgets which nodes were edited, so they are edited again."""
        reply = await self._exchange(request.body)
        if self._edits:
            reset = "<copy-config><target><candidate/></target><source><running/></source></copy-config>"
            for body in (request.instead(reset), *self._edits):
                await self._exchange(body)
        return reply

    async def _edit(self, request: Request) -> bytes:
        edit = Edit(request)
        if any(f"<{name}".encode() in request.body for name in _DEFAULTED):
            for node, old in list(merged_into(edit.config, await edit.stored(self._exchange))):
                if any(local_name(leaf) in _DEFAULTED for leaf in node):
                    _replace_whole(node, old)
            request = edit.request
        reply = await self._exchange(request.body)
        if edit.target == "candidate" and succeeded(reply):
            self._edits.append(request.body)
        return reply


def _replace_whole(node: Element, old: Element) -> None:
    """netconfd would go on taking a merged leaf for its default, and later lose it."""
    _fill(node, old)
    # It drops the old case of a choice, so the replace must too.
    if sum(local_name(child) in ("index", "absolute") for child in node) > 1:
        node.remove(next(child for child in reversed(node) if local_name(child) in ("index", "absolute")))
    node.set(OPERATION, "replace")


def _fill(node: Element, old: Element) -> None:
    for kept in old:
        own = node.find(kept.tag)
        if own is None:
            node.append(deepcopy(kept))
        elif len(own) and own.get(OPERATION, "merge") == "merge":
            _fill(own, kept)
    for child in [child for child in node.iterdescendants() if is_removed(child)]:
        child.getparent().remove(child)  # type: ignore[union-attr]
