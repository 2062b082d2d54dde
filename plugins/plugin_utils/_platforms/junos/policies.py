"""SIDs in routing policies: those in ours, and those in the user's, which are only audited."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from ipaddress import ip_network
from typing import NamedTuple

from ..._model import scalars
from ..._model.config import PrefixSid
from ..._model.errors import DocumentError
from ..._model.prefix import Prefix
from ..._model.scalars import SHORTEST_PATH, STRICT_SPF
from ..._tree.tree import Tree
from ..common.igp_interfaces import SidKey
from ..common.sids import algorithm_by_number
from .document import ANY
from .nodes import our_policy_node, term_name
from .snapshot import JunosSnapshot
from .table import OUR_POLICY

_NO_PREFIX = Prefix(4, 32, 0)


class UsersSid(NamedTuple):
    policy: str
    sid: PrefixSid
    # False where the prefix is a guess.
    is_certain: bool


def read_policies(
    tree: Tree, own_prefixes: Sequence[Prefix], *, has_choice_ident: bool
) -> tuple[dict[SidKey, PrefixSid], list[UsersSid]]:
    """Returns our SIDs and the user's. The tree keeps only our terms, in the form that we write them."""
    ours: dict[SidKey, PrefixSid] = {}
    users: list[UsersSid] = []
    for policy in tree.child("configuration").entries("policies"):
        is_ours, terms = policy["name"] == OUR_POLICY, policy.entries("terms")
        # A policy's own from and then are a last term.
        users_terms = [policy] if not is_ours or policy.child("then").exists else []
        our_terms = []
        for term in terms:
            prefix = _prefix_of_our_term(term) if is_ours else None
            if prefix is None:
                users_terms.append(term)
            else:
                then = term.child("then")
                our_terms.append(
                    (prefix, list(_sids_of(then, prefix)), then["accepts"], then["default_action"])
                )
        for term in users_terms:
            users += (UsersSid(policy["name"], *found) for found in _users_sids(term, own_prefixes))
        policy.delete()
        if is_ours:
            policy.create().holds_others = bool(users_terms)
        for prefix, sids, accepts, default_action in our_terms:
            ours |= {sid.key: sid for sid in sids}
            _write_term(policy, prefix, sids, has_choice_ident).put(
                accepts=accepts, default_action=default_action
            )
    return ours, users


def write_our_policy(tree: Tree, current: JunosSnapshot, sids: Mapping[SidKey, PrefixSid]) -> None:
    policy = our_policy_node(tree)
    for prefix, _algorithm in current.policy_sids:
        policy.child("terms", term_name(prefix)).delete()
    by_prefix: dict[Prefix, list[PrefixSid]] = {}
    for sid in sids.values():
        by_prefix.setdefault(sid.prefix, []).append(sid)
    for prefix, own in by_prefix.items():
        # A term must not end the chain, as policies of the user's may follow: it sets the default action.
        _write_term(policy, prefix, own, current.has_choice_ident)["default_action"] = "accept"
    if not sids and not policy.holds_others:
        policy.delete()


def _write_term(policy: Tree, prefix: Prefix, sids: Iterable[PrefixSid], has_choice_ident: bool) -> Tree:
    """Returns the term's `then`."""
    term = policy.child("terms", term_name(prefix))
    term["protocols"] = ("direct",)
    match = {"match": "exact", "match_value": True} if has_choice_ident else {"is_exact": True}
    term.child("route_filters", prefix).put(**match)
    segment = term.child("then").child("segment")
    for sid in sids:
        number = scalars.algorithm_number(sid.algorithm)
        node = segment.child("algorithms", str(number)) if number else segment
        node.put(index=sid.start_sid, is_node_sid=(sid.prefix.is_host and not sid.anycast) or None)
    return term.child("then")


def _prefix_of_our_term(term: Tree) -> Prefix | None:
    """None for a term that someone else has added to our policy."""
    filters = term.entries("route_filters")
    if len(filters) != 1 or term["name"] != term_name(filters[0]["prefix"]):
        return None
    prefix: Prefix = filters[0]["prefix"]
    algorithms = (scalars.algorithm_number(sid.algorithm) for sid in _sids_of(term.child("then"), prefix))
    return None if None in algorithms else prefix


def _users_sids(term: Tree, own_prefixes: Sequence[Prefix]) -> Iterator[tuple[PrefixSid, bool]]:
    """Each SID of a term, with whether its prefix is certain."""
    filters = term.entries("route_filters")
    if not filters:
        yield from ((sid, False) for sid in _sids_of(term.child("then"), _NO_PREFIX))
    for node in filters:
        prefix = node["prefix"]
        matched = [prefix]
        if not (node["is_exact"] or node["match"] == "exact" or prefix.is_host):
            network = ip_network(str(prefix))
            matched = [own for own in own_prefixes if ip_network(str(own)).network_address in network]
        # A filter that has actions of its own does not go on to the term's.
        has_actions = node.child("segment").exists or node["accepts"] or node["rejects"]
        is_certain = len(matched) == 1
        sids = _sids_of(node if has_actions else term.child("then"), matched[0] if is_certain else prefix)
        yield from ((sid, is_certain) for sid in sids)


def _sids_of(actions: Tree, prefix: Prefix) -> Iterator[PrefixSid]:
    segment = actions.child("segment")
    by_number = {"0": segment, **{node["name"]: node for node in segment.entries("algorithms")}}
    for number, node in by_number.items():
        if node["index"] is not None:
            is_anycast = prefix.is_host and not node["is_node_sid"]
            yield PrefixSid(prefix, _algorithm(number), node["index"], anycast=is_anycast or None)


def _algorithm(number: str) -> str:
    try:
        return {"0": SHORTEST_PATH, "1": STRICT_SPF}.get(number) or algorithm_by_number(
            scalars.uint8(number), ANY
        )
    except ValueError as error:
        raise DocumentError(f"prefix-segment algorithm: {error}") from None
