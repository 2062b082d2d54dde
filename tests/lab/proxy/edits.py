"""An edit's nodes, beside those of the datastore that it goes to."""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Iterator
from copy import deepcopy

from lxml import etree

from ..xmltools import NETCONF, Element, local_name, parse, text_of
from .messages import Request

Exchange = Callable[[bytes], Awaitable[bytes]]
OPERATION = f"{{{NETCONF}}}operation"
_KEYS = frozenset(
    (
        *("name", "type", "prefix", "algorithm", "area-id", "value", "ipprefix", "flex-algo-number"),
        *("process-id", "process-name", "interface-name", "af-name", "saf-name"),
        *("index-number", "absolute-number"),
        *(
            "isis-instance",
            "ospf-instance",
            "sid-index",
            "flex-algo-id",
            "algorithm-number",
            "label-block-name",
        ),
    )
)


class Edit:
    """A copy of an edit-config, free to be changed."""

    def __init__(self, request: Request) -> None:
        self._rpc = deepcopy(request.operation.getroottree().getroot())
        self.config = self._rpc.findall("*/{*}config")[0]
        self.target = local_name(self._rpc.findall("*/{*}target/*")[0])
        self.is_test = text_of(self._rpc, "*/{*}test-option") == "test-only"

    @staticmethod
    def is_one(request: Request) -> bool:
        return request.name == "edit-config" and request.has("config") and request.has("target/*")

    @property
    def request(self) -> Request:
        return Request.read(etree.tostring(self._rpc))

    async def stored(self, exchange: Exchange) -> Element:
        read = f"<get-config><source><{self.target}/></source></get-config>"
        return parse(await exchange(self.request.instead(read)))[0]


def twin(node: Element, among: Element) -> Element | None:
    """The child of `among` that stands for the same data node."""
    return next(
        (other for other in among.iterchildren(node.tag) if _keys(other, node) == _keys(node, node)), None
    )


def merged_into(edit: Element, stored: Element) -> Iterator[tuple[Element, Element]]:
    """Each inner node that is merged into one that is there."""
    for node in edit:
        if len(node) and node.get(OPERATION, "merge") == "merge" and (old := twin(node, stored)) is not None:
            yield node, old
            yield from merged_into(node, old)


def is_removed(node: Element) -> bool:
    return node.get(OPERATION) in ("remove", "delete")


def _keys(node: Element, like: Element) -> list[str]:
    tags = (child.tag for child in like if local_name(child) in _KEYS and not len(child))
    # An identity's prefix is the writer's choice.
    return [
        text_of(node, tag).rpartition(":")[2]
        if tag.endswith(("}type", "}algorithm"))
        else text_of(node, tag).lower()
        for tag in map(str, tags)
    ]
