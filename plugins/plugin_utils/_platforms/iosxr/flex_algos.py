"""The Flex-Algos that each IGP takes part in. They are asked for apart, as their names differ by release."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..._model.server import Request
from ..._tree.names import subtree_filter
from ..._tree.xml_reader import reply_data
from ..native.sids import joined_algorithms
from .protocols import ISIS_NEW, OSPF, Protocol

_PATHS = ("flex-algoes/flex-algo/flex-algo-number", "flex-algos/flex-algo/algorithm-number")
_LACKS = ("unknown-element", "unknown-namespace", "operation-failed", "operation-not-supported")


def request(datastore: str, protocols: Sequence[Protocol]) -> Request:
    """Where the router refuses it, IS-IS is tried in its other layout."""

    def asking(is_other: bool) -> Request:
        subtrees = "".join(
            subtree_filter(
                own.namespace, *(f"{_process(own)}/{path}" for path in (own.name_leaf, _path(own, is_other)))
            )
            for own in protocols
        )
        return Request(
            f'<source><{datastore}/></source><filter type="subtree">{subtrees}</filter>', "get-config"
        )

    return asking(False)._replace(otherwise=asking(True)._replace(optional_on=_LACKS))


def joined(reply: bytes) -> Iterator[tuple[tuple[str, str], frozenset[int]]]:
    data = reply_data(reply)
    for own in (ISIS_NEW, OSPF):
        for node in data.all(own.namespace, _process(own)):
            numbers = (leaf for path in _PATHS for leaf in node.all(own.namespace, path))
            yield (own.section, node.leaf(own.namespace, own.name_leaf) or ""), joined_algorithms(numbers)


def _process(protocol: Protocol) -> str:
    return f"router/{protocol.section}/processes/process"


def _path(protocol: Protocol, is_other: bool) -> str:
    return _PATHS[protocol is OSPF or protocol.is_old != is_other]
