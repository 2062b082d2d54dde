"""The SIDs in IOS XR's IS-IS routes, its mapping policy and its label tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..._model import scalars
from ..._model.config import Block
from ..._model.errors import DocumentError
from ..._model.labels import label_to_index
from ..._model.operational import SidBinding
from ..._model.prefix import Prefix
from ..._tree.document import Node
from ..._tree.values import optional, prefix_at, required
from ..._tree.xml_rows import flat, read_rows
from ..common.igp_interfaces import FAMILIES, Addresses
from ..common.state_rows import address_or_none, label_row, mapping_rows, sid_row
from .table import STEM

ISIS, OSPF, MAPPING_SERVER, FIB = (
    f"{STEM}Cisco-IOS-XR-{name}-oper"
    for name in ("clns-isis", "ipv4-ospf", "segment-routing-ms", "fib-common")
)
ROUTES = [f"topologies/topology/{family}-routes/{family}-route" for family in FAMILIES.values()]
FLEX_ROUTES = [
    f"topologies/topology/{family}-flex-route-tables/{family}-flex-route-table/{family}-flex-route"
    for family in FAMILIES.values()
]
DETAILS = "native-status/native-details"
ADVERTS = "per-level-advertising-detail"
POLICIES = {
    family: f"srms/policy/policy-{family}/policy-{family}-active/policy-mi" for family in FAMILIES.values()
}
INSTALLED = "mpls-forwarding/nodes/node/label-fib/forwarding-details/forwarding-detail"


# The lists that grow with the domain.
ROWS = tuple(
    path.rpartition("/")[2] for path in (*ROUTES, *FLEX_ROUTES, *POLICIES.values(), INSTALLED, "sr-label")
)


class Route(NamedTuple):
    own: tuple[SidBinding, ...]
    learnt: tuple[SidBinding, ...]
    # Its prefix, if it has a SID of the router's own or a label.
    explained: str | None
    has_status: bool


def routes(nodes: list[Node], srgb: tuple[Block, ...], instance: str) -> list[Route]:
    return list(read_rows(nodes, _route, srgb, instance))


def _route(node: Node, srgb: Sequence[Block], instance: str) -> Route:
    own = tuple(_own_rows(node, instance))
    return Route(
        own,
        tuple(_learnt_rows(node, srgb, instance)),
        str(route_prefix(node)) if own or node.all(ISIS, f"{DETAILS}/local-label") else None,
        bool(node.all(ISIS, "native-status")),
    )


def _learnt_rows(route: Node, srgb: Sequence[Block], instance: str) -> Iterator[SidBinding]:
    details = route.first(ISIS, DETAILS)
    label = optional(details, ISIS, "local-label", scalars.uint32)
    labelled = label_to_index(srgb, label or 0)
    sids = [
        (index, algorithm, address_or_none(source.leaf(ISIS, "source-address")))
        for source in details.all(ISIS, "primary/source")
        for index, algorithm in _nodal_sids(source)
    ]
    # The route's label speaks for one algorithm only.
    judged = min((algorithm for _index, algorithm, _source in sids if algorithm != 1), default=None)
    for index, algorithm, source in sids:
        # In which order the secondary blocks count is not certain.
        is_used = (
            label is None
            or algorithm != judged
            or index == labelled
            or (bool(labelled) and index >= srgb[0].size)
        )
        yield sid_row(route_prefix(route), index, algorithm, source, instance, is_used)
    if not sids and labelled is not None:
        yield label_row(route_prefix(route), labelled, instance)


def _own_rows(route: Node, instance: str) -> Iterator[SidBinding]:
    for advert in route.all(ISIS, ADVERTS):
        if (advert.leaf(ISIS, "advertising-origin") or "-interface").endswith("-interface"):
            for index, algorithm in _nodal_sids(advert):
                prefix = route_prefix(route)
                yield sid_row(prefix, index, algorithm, str(prefix).partition("/")[0], instance)


def label_rows(
    labels: list[Node], srgb: tuple[Block, ...], addresses: Addresses, instance: str
) -> Iterator[SidBinding]:
    for row, interface in filter(None, read_rows(labels, _label, srgb, instance)):
        own = addresses.get(interface) if interface else None
        yield row._replace(target=str(own[0])) if own else row


def mapped_rows(data: Node) -> list[tuple[SidBinding, bool]]:
    """Each with whether it is another router's."""
    lists = (read_rows(data.all(MAPPING_SERVER, path), _mapping, family) for family, path in POLICIES.items())
    return flat(flat(lists))


def _mapping(node: Node, family: str) -> list[tuple[SidBinding, bool]]:
    length, index, count = (
        required(node, MAPPING_SERVER, leaf, scalars.uint32)
        for leaf in ("prefix-xr", "sid-start", "sid-count")
    )
    prefix = prefix_at(node, MAPPING_SERVER, f"addr/{family}", length)
    source = address_or_none(node.leaf(MAPPING_SERVER, "router"))
    is_remote = node.leaf(MAPPING_SERVER, "src") == "remote"
    return [(row, is_remote) for row in mapping_rows(prefix, index, count, source, None)]


def installed_labels(data: Node) -> set[int]:
    return set(read_rows(data.all(FIB, INSTALLED), required, FIB, "label-value", scalars.uint32))


def route_prefix(route: Node) -> Prefix:
    return prefix_at(route, ISIS, "prefix", required(route, ISIS, "prefix-length", scalars.uint8))


def _nodal_sids(holder: Node) -> Iterator[tuple[int, int]]:
    nodes = holder.all(ISIS, "nodal-sid")
    for _namespace, name, _node in () if nodes else holder.children():
        if name.endswith(("-sid", "-sids")) and "srv6" not in name:
            raise DocumentError(f"a route has {name}, and no nodal-sid")
    for node in nodes:
        # With the V flag, the value is a label of local meaning.
        if any(node.children()) and not optional(node, ISIS, "vflag", scalars.uint8):
            yield (
                required(node, ISIS, "sid-value", scalars.uint32),
                optional(node, ISIS, "algorithm", scalars.uint8) or 0,
            )


def _label(
    node: Node, srgb: Sequence[Block], instance: str
) -> tuple[SidBinding, tuple[str, str] | None] | None:
    """Where it has no prefix, with the interface and the address family that it is for."""
    value = "label-value" if node.all(ISIS, "label-value") else "label"
    index = label_to_index(srgb, required(node, ISIS, value, scalars.uint32))
    if index is None:
        return None
    for family in FAMILIES.values():
        for inner in node.all(ISIS, f"label-prefix/{family}"):
            if (prefix := route_prefix(inner)).length:
                return label_row(prefix, index, instance), None
    if (interface := node.leaf(ISIS, "label-interface")) is None and not node.all(ISIS, "label-prefix"):
        raise DocumentError("it has neither a prefix nor an interface")
    return label_row(None, index, instance), (interface or "", node.leaf(ISIS, "label-af-id") or "ipv4")
