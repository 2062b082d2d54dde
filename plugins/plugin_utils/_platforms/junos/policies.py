"""SIDs in routing policies: those in ours, and those in the user's, which are only audited."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from ipaddress import ip_network

from ..._model import scalars
from ..._model.config import PrefixSid
from ..._model.prefix import Prefix
from ..._model.scalars import SHORTEST_PATH, STRICT_SPF
from ..._tree.document import EMPTY, Node
from ..native.layout import Content, Layout, Place, entry, present
from ..native.paths import OURS, claim, clear, note_leaf, set_leaf
from ..native.sids import flex_algorithm
from ..reading import optional, prefix_of
from .document import by_name
from .schema import ANY, POLICY, JunosSnapshot, Sids, named, term_name


def read_ours(policy: Node, router: JunosSnapshot) -> list[Node]:
    """Returns the terms that someone else has added to it."""
    others = [policy] * ("then" in policy.names)
    claim(router.layout, POLICY)
    for name, term in by_name(policy, "term").items():
        filters = term.all(ANY, "from/route-filter")
        prefix = optional(filters[0], ANY, "address", prefix_of) if len(filters) == 1 else None
        sids = list(_segment_sids(term.first(ANY, "then"), prefix)) if prefix else []
        if not prefix or name != term_name(prefix) or any("{" in sid.algorithm for sid in sids):
            others.append(term)
            continue
        router.by_policy.update({(sid.prefix, sid.algorithm): sid for sid in sids})
        place = _put_term(router.layout, prefix, sids, router)
        note_leaf(router.layout, place, term, ANY, "then/accept", present)
        note_leaf(router.layout, place, term, ANY, "then/default-action", scalars.name)
    return others


def write_ours(layout: Layout, origin: JunosSnapshot, sids: Sids) -> None:
    """A term must not end the chain, as policies of the user's may follow: it sets the default action."""
    for prefix, _algorithm in origin.by_policy:
        clear(layout, (*POLICY, named("term", term_name(prefix))))
    for prefix in dict.fromkeys(prefix for prefix, _algorithm in sids):
        place = _put_term(layout, prefix, (sid for sid in sids.values() if sid.prefix == prefix), origin)
        set_leaf(layout, place, "then/default-action", "accept")
        claim(layout, POLICY)


def _put_term(layout: Layout, prefix: Prefix, sids: Iterable[PrefixSid], router: JunosSnapshot) -> Place:
    place = (*POLICY, named("term", term_name(prefix)))
    claim(layout, place)
    set_leaf(layout, place, "from/protocol", "direct")
    match = {"choice_ident": "exact", "choice_value": True} if router.has_choice_ident else {"exact": True}
    layout[(*place, "from", entry("route-filter", address=str(prefix), **match))] = OURS
    segment = (*place, "then", "prefix-segment")
    for sid in sids:
        leaves = {"index": sid.start_sid, **dict.fromkeys(["node-segment"] * _is_node_sid(sid), True)}
        if number := scalars.algorithm_number(sid.algorithm):
            layout[(*segment, named("algorithm", str(number)))] = Content(leaves)
        for name, value in () if number else leaves.items():
            set_leaf(layout, segment, name, value)
    return place


def _is_node_sid(sid: PrefixSid) -> bool:
    return sid.prefix.is_host and not sid.anycast


def users_sids(term: Node, own: Sequence[Prefix]) -> Iterator[tuple[PrefixSid, bool]]:
    """Of a term, or of a policy's own from and then. Each comes with whether its prefix is certain."""
    for node in term.all(ANY, "from/route-filter") or [EMPTY]:
        prefix = optional(node, ANY, "address", prefix_of)
        is_exact = "exact" in (*node.names, node.leaf(ANY, "choice-ident")) or (prefix and prefix.is_host)
        network = ip_network(str(prefix)) if prefix else ()
        inside = [prefix] if prefix and is_exact else [p for p in own if ip_network(str(p))[0] in network]
        # A filter that has actions of its own does not go on to the term's.
        actions = node if node.names & {"prefix-segment", "accept", "reject"} else term.first(ANY, "then")
        sids = _segment_sids(actions, inside[0] if len(inside) == 1 else prefix or Prefix(4, 32, 0))
        yield from ((sid, len(inside) == 1) for sid in sids)


def _segment_sids(actions: Node, prefix: Prefix) -> Iterator[PrefixSid]:
    segment = actions.first(ANY, "prefix-segment")
    for name, node in {"0": segment, **by_name(segment, "algorithm")}.items():
        if (index := optional(node, ANY, "index", scalars.uint32)) is not None:
            algorithm = {"0": SHORTEST_PATH, "1": STRICT_SPF}.get(name) or flex_algorithm(node, ANY, "name")
            is_anycast = prefix.is_host and "node-segment" not in node.names
            yield PrefixSid(prefix, algorithm, index, anycast=is_anycast or None)
