"""SR OS's NETCONF. The older release takes the other side of each question that the notes leave open."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ..control_plane.sros import read_sros
from ..xmltools import NETCONF, SROS, Element, all_at, text_at
from .edits import OPERATION, is_removed
from .messages import Request
from .vendor_server import VendorServer, refusal

_FIRST_STATIC_LABEL = 32


class Sros(VendorServer):
    async def execute(self, request: Request) -> bytes:
        operation = request.operation
        declared = operation.getroottree().getroot().nsmap.values()
        if any(space != NETCONF and not space.startswith(SROS) for space in declared):
            return refusal(request, "a foreign namespace is declared on rpc", "unknown-namespace")
        if request.name == "get-config" and request.has("source/startup"):
            return refusal(request, "startup cannot be read", "operation-not-supported")
        if self._profile.is_variant and all_at(operation, "*/configure/router/segment-routing"):
            return refusal(request, "segment-routing is unknown here", "unknown-element")
        if any(
            n.get(OPERATION) == "merge" and any(map(is_removed, n.iterancestors())) for n in operation.iter()
        ):
            return refusal(request, "a merge below a remove", "bad-attribute")
        if request.name in ("validate", "commit"):
            candidate, running = await self._stored("candidate"), await self._stored("running")
            for fault in _faults(candidate):
                return refusal(request, fault)
            if self._profile.is_variant and _moves_srgb_in_use(running, candidate):
                return refusal(request, "sr-labels cannot move while segment routing is enabled")
        return await super().execute(request)


def _faults(data: Element) -> Iterator[str]:
    for router in all_at(data, "configure/router"):
        dynamic = _FIRST_STATIC_LABEL + int(text_at(router, "mpls-labels/static-label-range", "18400"))
        for start in (
            *all_at(router, "mpls-labels/sr-labels/start"),
            *all_at(router, "mpls-labels/*/start-label"),
        ):
            if int(start.text or "") < dynamic:
                yield f"label {start.text} is outside the dynamic range"
        reserved = {
            text_at(node, "label-block-name"): range(
                int(text_at(node, "start-label")), int(text_at(node, "end-label")) + 1
            )
            for node in all_at(router, "mpls-labels/reserved-label-block")
        }
        sids = Counter[tuple[str, str]]()
        for igp in (*all_at(router, "isis"), *all_at(router, "ospf")):
            srlb = text_at(igp, "segment-routing/srlb")
            if srlb and srlb not in reserved:
                yield f"the block {srlb} is referred to, and does not exist"
            for link in (*all_at(igp, "interface"), *all_at(igp, "area/interface")):
                label = text_at(link, "ipv4-adjacency-sid/label") or text_at(link, "adjacency-sid/label")
                if label and int(label) not in reserved.get(srlb, ()):
                    yield f"the adjacency SID {label} is outside the instance's srlb"
                indexes = (text_at(link, f"{stem}node-sid/index") for stem in ("", "ipv4-", "ipv6-"))
                sids.update((text_at(link, "interface-name"), index) for index in indexes if index)
        yield from (
            f"two instances use the index {key[1]} on {key[0]}" for key, uses in sids.items() if uses > 1
        )


def _moves_srgb_in_use(running: Element, candidate: Element) -> bool:
    old, new = (read_sros(frozenset(), data) for data in (running, candidate))
    is_in_use = any(igp.enabled and igp.srgb == old.srgb for igp in old.instances)
    return bool(is_in_use and old.srgb and new.srgb and old.srgb != new.srgb)
