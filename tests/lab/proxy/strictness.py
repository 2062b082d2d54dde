"""What netopeer2 2.4.5 was found to do differently, imitated."""

from __future__ import annotations

from collections.abc import Iterator

from ..xmltools import Element, local_name, text_of
from .edits import OPERATION, Edit, Exchange, is_removed, merged_into, twin
from .messages import Request, rpc_error, succeeded

_CASES = {"index", "absolute"}
_DEFAULT_BLOCKS = {"global-block": ["16000", "23999"], "local-block": ["15000", "15999"]}


class Strictness:
    """One session's. The candidate takes an edit, and its faults show at validate and commit."""

    def __init__(self, exchange: Exchange) -> None:
        self._exchange = exchange
        self._fault: str | None = None

    async def execute(self, request: Request) -> bytes:
        if Edit.is_one(request):
            return await self._edit(Edit(request))
        if self._fault and request.name in ("validate", "commit"):
            return request.reply(rpc_error("operation-failed", self._fault, layer="application"))
        reply = await self._exchange(request.body)
        if request.name in ("discard-changes", "unlock"):
            self._fault = None
        elif request.name == "lock" and request.has("target/candidate") and b"resource-denied" in reply:
            return request.reply(rpc_error("operation-failed", "the candidate has been modified"))
        return reply

    async def _edit(self, edit: Edit) -> bytes:
        before = await edit.stored(self._exchange)
        faults = list(_both_cases(edit.config, before))
        for block in edit.config.iter(*(f"{{*}}{name}" for name in _DEFAULT_BLOCKS)):
            is_default = [text_of(leaf, ".") for leaf in block] == _DEFAULT_BLOCKS[local_name(block)]
            if is_default and block.get(OPERATION) == "replace":
                block[:] = []
                block.set(OPERATION, "remove")
        faults += _false_whens(edit.config, before)
        reply = await self._exchange(edit.request.body)
        if faults and succeeded(reply):
            self._fault = faults[0]
        return reply


def _both_cases(edit: Element, stored: Element) -> Iterator[str]:
    for node, old in merged_into(edit, stored):
        cases = {local_name(child) for child in (*old, *node)} & _CASES
        if cases - {local_name(child) for child in node if is_removed(child)} == _CASES:
            yield 'Data for both cases "index" and "absolute" exist.'


def _false_whens(edit: Element, stored: Element) -> Iterator[str]:
    """Each OSPF interface has an implicit segment-routing container while some area runs SR."""
    had_sr = stored.findall(".//{*}ospf/{*}areas/{*}area/{*}segment-routing")
    edits = {old: node for node, old in merged_into(edit, stored)}
    losing = [switch for switch in had_sr if _loses_sr(switch, edits)]
    for switch in losing if len(losing) == len(had_sr) else ():
        for interface in switch.iterfind("../{*}interfaces/{*}interface"):
            if not _removes(edits.get(interface), "{*}segment-routing"):
                yield f"When condition not satisfied, at interface {text_of(interface, '{*}name')}."


def _loses_sr(switch: Element, edits: dict[Element, Element]) -> bool:
    area, _areas, ospf = list(switch.iterancestors())[:3]
    own = edits.get(ospf)
    is_off = own is not None and text_of(own, "{*}segment-routing/{*}enabled") == "false"
    gone = ("{*}segment-routing", "{*}segment-routing/{*}enabled")
    in_area = twin(switch, edits[area]) if area in edits else None
    return (
        is_off or any(_removes(own, path) for path in gone) or (in_area is not None and is_removed(in_area))
    )


def _removes(node: Element | None, path: str) -> bool:
    return node is not None and any(map(is_removed, node.iterfind(path)))
