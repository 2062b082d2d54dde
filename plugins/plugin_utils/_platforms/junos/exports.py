"""Which SIDs of its policies an IGP instance advertises."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..._model.config import PrefixSid
from ..._model.prefix import Prefix
from ..snapshot import SidStatus
from .nodes import LOOPBACK
from .terms import NO_PREFIX, Match, Policies, RouteFilter, Term, matches, names_in


class PolicySid(NamedTuple):
    sid: PrefixSid
    term: Term
    status: SidStatus
    # False where the prefix stands for a range of them, or for none.
    has_prefix: bool = True
    # What we cannot evaluate. With the status IN_EFFECT, that is an earlier term which may end the chain.
    doubt: str = ""


def exported_sids(policies: Policies, chain: Sequence[str], addresses: Sequence[Prefix]) -> list[PolicySid]:
    """Every SID in the chain's policies. `addresses` are those of lo0.0 that the instance can carry."""
    by_address = {address: list(matches(policies, chain, address)) for address in addresses}
    found = [own for address, matched in by_address.items() for own in _evaluated(address, matched)]
    found = _without_shared_indexes(found)
    used = {(id(own.term), own.route_filter) for matched in by_address.values() for own in matched}
    names = dict.fromkeys(name for item in chain for name in ([item] if item in policies else names_in(item)))
    for term in (term for name in names for term in policies.get(name, ())):
        for route_filter in term.filters or (None,):
            if (id(term), route_filter) not in used:
                found += (_unmatched(own, addresses) for own in _written_sids(term, route_filter))
    return found


def idle_sids(terms: Sequence[Term], addresses: Sequence[Prefix]) -> Iterator[PolicySid]:
    """The SIDs of a policy that no instance names, for the addresses that they would go to."""
    for term in terms:
        for own in exported_sids({term.policy: [term]}, [term.policy], addresses):
            yield own._replace(status=SidStatus.IDLE, doubt="")


def _evaluated(address: Prefix, matched: list[Match]) -> Iterator[PolicySid]:
    """A later term's index replaces an earlier one's, until a term accepts or rejects the route."""
    verdict, has_ended, left_policy, doubt = None, False, None, ""
    latest: dict[str, PolicySid] = {}
    for match in matched:
        term, actions = match.term, match.actions
        sids = actions.sids_for(address)
        if has_ended or term.policy == left_policy:
            status = SidStatus.IDLE if verdict == "reject" else SidStatus.OVERRIDDEN
            yield from (PolicySid(sid, term, status) for sid in sids)
        elif match.doubt:
            yield from (PolicySid(sid, term, SidStatus.UNKNOWN, doubt=match.doubt) for sid in sids)
            if actions.ending and not doubt:
                doubt = f"{match.doubt} in policy {term.policy}"
        else:
            for sid in sids:
                if sid.algorithm in latest:
                    yield latest[sid.algorithm]._replace(status=SidStatus.OVERRIDDEN, doubt="")
                latest[sid.algorithm] = PolicySid(sid, term, SidStatus.IN_EFFECT, doubt=doubt)
            has_ended = actions.ending in ("accept", "reject")
            verdict = actions.ending if has_ended else actions.default_action or verdict
            left_policy = term.policy if actions.ending == "next policy" else None
    for own in latest.values():
        if verdict == "accept":
            yield own
        elif verdict == "reject":
            yield own._replace(status=SidStatus.IDLE, doubt="")
        else:
            yield own._replace(status=SidStatus.UNKNOWN, doubt="a SID for a route that no term accepts")


def _without_shared_indexes(found: list[PolicySid]) -> list[PolicySid]:
    """Which of several addresses keeps a term's one index is not documented."""

    def key(own: PolicySid) -> tuple[object, ...]:
        return id(own.term), own.sid.algorithm, own.sid.start_sid

    uses = Counter(index for index, _prefix in {(key(own), own.sid.prefix) for own in found})
    checked = []
    for own in found:
        if uses[key(own)] == 1:
            checked.append(own)
        elif own.status is SidStatus.IN_EFFECT:
            doubt = "one index for several addresses"
            checked.append(own._replace(status=SidStatus.UNKNOWN, has_prefix=False, doubt=doubt))
        else:
            checked.append(own._replace(has_prefix=False))
    return checked


def _written_sids(term: Term, route_filter: RouteFilter | None) -> Iterator[PolicySid]:
    """A term's SIDs for the prefix that one of its filters names."""
    prefix = route_filter.prefix if route_filter else NO_PREFIX
    actions = route_filter.actions if route_filter and route_filter.actions else term.actions
    has_prefix = route_filter is not None and (route_filter.match == "exact" or prefix.is_host)
    for sid in actions.sids_for(prefix):
        yield PolicySid(sid, term, SidStatus.NO_ADDRESS, has_prefix)


def _unmatched(own: PolicySid, addresses: Sequence[Prefix]) -> PolicySid:
    """A SID that goes to no address of lo0.0 may still go to a route that we do not read."""
    is_for_a_link = own.has_prefix and not own.sid.prefix.is_host and own.sid.prefix not in addresses
    is_elsewhere = bool(own.term.interfaces) and LOOPBACK not in own.term.interfaces
    if is_for_a_link or is_elsewhere or not own.term.takes_direct_routes:
        return own._replace(
            status=SidStatus.UNKNOWN, doubt=f"a term for routes other than those of {LOOPBACK}"
        )
    return own
