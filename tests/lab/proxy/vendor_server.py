"""A vendor's NETCONF server, imitated over netconfd. Every request of a session goes through one of these."""

from __future__ import annotations

from ..router import Router
from ..xmltools import Element, local_name, parse, text_of
from .edits import OPERATION, Edit, Exchange, is_removed, merged_into
from .messages import OK, Request, rpc_error, succeeded

_DEFAULT_TIMEOUT = "600"
_CASES = {
    "start-label": "own",
    "max-index": "own",
    **{name: name for name in ("index", "label", "dynamic", "global")},
}


class VendorServer:
    def __init__(self, router: Router, exchange: Exchange) -> None:
        self._router = router
        self._exchange = exchange
        self._profile = router.profile

    async def execute(self, request: Request) -> bytes:
        confirmed_commit = self._router.confirmed_commit
        if self._profile.commit_outlives_session and request.name == "commit":
            return await self._commit(request)
        if confirmed_commit.is_pending and request.name == "cancel-commit":
            await confirmed_commit.revert()
            return request.reply(OK)
        if Edit.is_one(request):
            request = await self._with_old_cases_removed(Edit(request))
        reply = await self._exchange(request.body)
        if request.name in ("lock", "unlock") and request.has("target/candidate") and succeeded(reply):
            confirmed_commit.holder = self._ask if request.name == "lock" else None
        return reply

    def rewrite_reply(self, reply: bytes) -> bytes:
        """Every reply goes through this just before it is sent."""
        return reply

    def end(self) -> None:
        if self._router.confirmed_commit.holder == self._ask:
            self._router.confirmed_commit.holder = None

    async def _ask(self, operation: str) -> bytes:
        return await self._exchange(Request.read(b"").instead(operation))

    async def _stored(self, datastore: str) -> Element:
        return parse(await self._ask(f"<get-config><source><{datastore}/></source></get-config>"))[0]

    async def _with_old_cases_removed(self, edit: Edit) -> Request:
        """netconfd keeps the old case of a choice beside the new one, and then refuses or dies."""
        for node, old in list(merged_into(edit.config, await edit.stored(self._exchange))):
            new, held = (
                {_CASES[name] for name in map(local_name, side) if name in _CASES} for side in (node, old)
            )
            if len(new) == 1 and held - new:
                kept = (
                    leaf for leaf in old if local_name(leaf) not in _CASES and node.find(leaf.tag) is None
                )
                node[:] = [*list(kept), *(leaf for leaf in node if not is_removed(leaf))]
                node.set(OPERATION, "replace")
        return edit.request

    async def _commit(self, request: Request) -> bytes:
        confirmed_commit, before = self._router.confirmed_commit, await self._router.whole_config()
        was_pending = confirmed_commit.is_pending
        # First, as a client that is killed ends this task, and not the commit.
        if request.has("confirmed"):
            confirmed_commit.begin(
                before, int(text_of(request.operation, "{*}confirm-timeout", _DEFAULT_TIMEOUT))
            )
        reply = await self._exchange(request.instead("<commit/>"))
        if succeeded(reply):
            if not request.has("confirmed"):
                confirmed_commit.confirm()
        elif not was_pending:
            # The refused commit must leave no timer running.
            confirmed_commit.confirm()
        return reply


def refusal(request: Request, message: str, tag: str = "operation-failed") -> bytes:
    return request.reply(rpc_error(tag, message))
