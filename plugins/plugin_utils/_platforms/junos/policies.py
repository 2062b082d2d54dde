"""Reads the routing policies, and writes the one that is ours."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..._model import scalars
from ..._model.config import PrefixSid
from ..._model.prefix import Prefix
from ..._tree.tree import Tree
from ..common.igp_interfaces import SidKey
from .nodes import chain_node, our_policy_node, term_name
from .snapshot import JunosSnapshot
from .table import OUR_POLICY
from .terms import Policies, Term, matches, read_actions, read_term


def read_policies(tree: Tree, *, has_choice_ident: bool) -> tuple[dict[SidKey, PrefixSid], Policies]:
    """Returns our SIDs, and all terms. The tree keeps only our terms, in the form that we write them."""
    ours: dict[SidKey, PrefixSid] = {}
    policies: dict[str, list[Term]] = {}
    for policy in tree.child("configuration").entries("policies"):
        name = policy["name"]
        terms = [
            read_term(name, node, is_ours=name == OUR_POLICY and _is_our_term(node))
            for node in policy.entries("terms")
        ]
        # A policy's own from and then are a last term.
        if policy.child("then").exists or policy.entries("route_filters"):
            terms.append(read_term(name, policy, is_ours=False))
        policies[name] = terms
        policy.delete()
        if name == OUR_POLICY:
            policy.create().holds_others = not all(term.is_ours for term in terms)
        for term in (term for term in terms if term.is_ours):
            prefix, actions = term.filters[0].prefix, term.actions
            ours |= {sid.key: sid for sid in actions.sids_for(prefix)}
            _write_term(policy, prefix, actions.sids_for(prefix), has_choice_ident).put(
                accepts=actions.ending == "accept" or None, default_action=actions.default_action
            )
    return ours, policies


def write_our_policy(tree: Tree, current: JunosSnapshot, sids: Mapping[SidKey, PrefixSid]) -> None:
    policy = our_policy_node(tree)
    for prefix, _algorithm in current.policy_sids:
        policy.child("terms", term_name(prefix)).delete()
    by_prefix: dict[Prefix, list[PrefixSid]] = {}
    for sid in sids.values():
        by_prefix.setdefault(sid.prefix, []).append(sid)
    for prefix, own in by_prefix.items():
        then = _write_term(policy, prefix, own, current.has_choice_ident)
        if _would_hide_users_terms(tree, current, prefix):
            then["default_action"] = "accept"
        else:
            then["accepts"] = True
    if not sids and not policy.holds_others:
        policy.delete()


def _would_hide_users_terms(tree: Tree, current: JunosSnapshot, prefix: Prefix) -> bool:
    """Whether `accept` would keep the route from a term of the user's that sees it now."""
    has_accepted = our_policy_node(current.tree).child("terms", term_name(prefix)).child("then")["accepts"]
    for instance in current.instances.values():
        old_chain = chain_node(current.tree, instance)
        if not chain_node(tree, instance)["our_policy"] or (has_accepted and old_chain["our_policy"]):
            continue
        chain = (OUR_POLICY, *(old_chain["policies"] or ()))
        if any(not match.term.is_ours for match in matches(current.policies, chain, prefix)):
            return True
    return False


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


def _is_our_term(term: Tree) -> bool:
    """False for a term that someone else has added to our policy."""
    filters = term.entries("route_filters")
    if len(filters) != 1 or term["name"] != term_name(filters[0]["prefix"]):
        return False
    sids = read_actions(term.child("then")).sids
    return all(scalars.algorithm_number(sid.algorithm) is not None for sid in sids)
