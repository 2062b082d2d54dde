"""The terms of routing policies, and what a chain of them does to an address of lo0.0."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..._model import scalars
from ..._model.config import PrefixSid
from ..._model.errors import DocumentError
from ..._model.prefix import Prefix
from ..._model.scalars import SHORTEST_PATH, STRICT_SPF
from ..._tree.tree import Tree
from ..common.sids import algorithm_by_number
from .document import ANY
from .nodes import LOOPBACK
from .table import WIDER_MATCHES

NO_PREFIX = Prefix(4, 32, 0)
_FAMILIES = {4: "inet", 6: "inet6"}
# Conditions that only routes from elsewhere meet.
_NEVER_MET = frozenset(
    f"from {name}" for name in ("as-path", "as-path-group", "community", "igp-instance", "tag")
)


class Actions(NamedTuple):
    # Their prefix is NO_PREFIX.
    sids: tuple[PrefixSid, ...] = ()
    # "accept", "reject", "next policy", or empty to go on to the next term.
    ending: str = ""
    default_action: str | None = None

    def sids_for(self, prefix: Prefix) -> list[PrefixSid]:
        """Only a host prefix can have the node flag."""
        return [
            replace(sid, prefix=prefix, anycast=sid.anycast if prefix.is_host else None) for sid in self.sids
        ]


class RouteFilter(NamedTuple):
    prefix: Prefix
    match: str
    argument: str
    # A filter that has actions of its own does not go on to the term's.
    actions: Actions | None


class Term(NamedTuple):
    policy: str
    is_ours: bool
    protocols: tuple[str, ...]
    interfaces: tuple[str, ...]
    family: str | None
    filters: tuple[RouteFilter, ...]
    # Such as "from prefix-list".
    other_conditions: tuple[str, ...]
    actions: Actions

    @property
    def takes_direct_routes(self) -> bool:
        return (not self.protocols or "direct" in self.protocols) and _NEVER_MET.isdisjoint(
            self.other_conditions
        )


class Match(NamedTuple):
    term: Term
    actions: Actions
    # The filter that matched, if the term has any.
    route_filter: RouteFilter | None
    # The condition that we cannot evaluate, or empty if the match is certain.
    doubt: str


# The terms of each policy, by its name.
Policies = Mapping[str, Sequence[Term]]


def read_term(policy: str, node: Tree, *, is_ours: bool) -> Term:
    """`node` is a term, or a policy for its own from and then."""
    paths = (path for path in node.unknown_paths if re.fullmatch(r"(to|from)/[^/]+", path))
    return Term(
        policy,
        is_ours,
        node["protocols"] or (),
        node["interfaces"] or (),
        node["family"],
        tuple(map(_route_filter, node.entries("route_filters"))),
        tuple(path.replace("/", " ") for path in paths if not path.startswith("from/apply-")),
        read_actions(node.child("then")),
    )


def read_actions(node: Tree) -> Actions:
    segment = node.child("segment")
    by_number = {"0": segment, **{own["name"]: own for own in segment.entries("algorithms")}}
    sids = tuple(
        PrefixSid(
            NO_PREFIX,
            _algorithm(number),
            own["index"],
            anycast=None if own["is_node_sid"] else True,
            source=own.source_of("index"),
        )
        for number, own in by_number.items()
        if own["index"] is not None
    )
    endings = {"accept": node["accepts"], "reject": node["rejects"], "next policy": node["next"] == "policy"}
    return Actions(
        sids, next((name for name, is_set in endings.items() if is_set), ""), node["default_action"]
    )


def names_in(item: str) -> list[str]:
    """An item of a chain may be an expression over several policies."""
    return re.findall(r"[^\s()!&|]+", item) if re.search(r"[()!&|]", item) else [item]


def matches(policies: Policies, chain: Sequence[str], address: Prefix) -> Iterator[Match]:
    """The terms that may match the address's direct route, in order, even past one that ends the chain."""
    for item in chain:
        is_expression = item not in policies
        for name in names_in(item) if is_expression else [item]:
            for term in policies.get(name, ()):
                if match := _match(term, address):
                    yield match._replace(doubt=f"the expression {item}") if is_expression else match


def _match(term: Term, address: Prefix) -> Match | None:
    if not term.takes_direct_routes or term.family not in (None, _FAMILIES[address.version]):
        return None
    doubts = list(term.other_conditions)
    if term.interfaces and {LOOPBACK, "lo0", "all"}.isdisjoint(term.interfaces):
        # An interface may also be given by a wildcard or an address.
        if not any("*" in name or not name[:1].isalpha() for name in term.interfaces):
            return None
        doubts.append("from interface")
    chosen = None
    if term.filters:
        # Junos picks the longest prefix that covers the route, and only then looks at the match type.
        covering = [own for own in term.filters if _covers(own.prefix, address)]
        longest = max((own.prefix.length for own in covering), default=None)
        fitting = (
            own for own in covering if own.prefix.length == longest and _fits(own, address) is not False
        )
        chosen = next(fitting, None)
        if chosen is None and any(
            name.endswith(("prefix-list", "-filter", "-filter-list")) for name in doubts
        ):
            # Lists of prefixes add to the route filters.
            return Match(term, term.actions, None, doubts[0])
        if chosen is None:
            return None
        if _fits(chosen, address) is None:
            doubts.append(f"route-filter {chosen.match}")
    actions = chosen.actions if chosen and chosen.actions else term.actions
    return Match(term, actions, chosen, doubts[0] if doubts else "")


def _covers(outer: Prefix, inner: Prefix) -> bool:
    is_comparable = outer.version == inner.version and outer.length <= inner.length
    return is_comparable and inner._replace(length=outer.length).ordinal == outer.ordinal


def _fits(route_filter: RouteFilter, address: Prefix) -> bool | None:
    """Whether the address has a length that the filter takes. None for a match type that we cannot read."""
    own, lengths = route_filter.prefix.length, re.findall(r"\d{1,3}", route_filter.argument)
    match route_filter.match, [int(length) for length in lengths]:
        case "exact", _:
            return address.length == own
        case "orlonger", _:
            return True
        case "longer", _:
            return address.length > own
        case "upto", [longest]:
            return address.length <= longest
        case "prefix-length-range", [shortest, longest]:
            return shortest <= address.length <= longest
    return None


def _route_filter(node: Tree) -> RouteFilter:
    match, argument = node["match"] or "exact", node["match_argument"]
    for name in WIDER_MATCHES:
        if node[name] is not None:
            match, argument = name, node[name]
    actions = read_actions(node)
    has_actions = actions != Actions() or node.child("segment").exists or node["next"]
    return RouteFilter(node["prefix"], match, argument or "", actions if has_actions else None)


def _algorithm(number: str) -> str:
    try:
        return {"0": SHORTEST_PATH, "1": STRICT_SPF}.get(number) or algorithm_by_number(
            scalars.uint8(number), ANY
        )
    except ValueError as error:
        raise DocumentError(f"prefix-segment algorithm: {error}") from None
