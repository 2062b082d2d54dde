"""The rule that each router with SR has a SID of its own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from .._model.config import PrefixSid
from .._model.findings import WARNING, Finding
from .._model.scalars import SHORTEST_PATH
from .domain import Domain
from .member import Member

_HINT = "give its loopback a prefix SID, or no path can end on it or be steered through it."


def node_sids(domain: Domain) -> dict[str, list[PrefixSid]]:
    """Each member's SIDs for a host prefix, but for those that are shared as anycast."""
    on_hosts = {name: _host_sids(member) for name, member in domain.members.items()}
    owners = Counter(prefix for sids in on_hosts.values() for prefix in {sid.prefix for sid in sids})
    found = {}
    for name, sids in on_hosts.items():
        # Where the node flag is set on a shared prefix, another rule says so.
        found[name] = [sid for sid in sids if owners[sid.prefix] == 1] or [
            sid for sid in sids if not sid.anycast
        ]
    return found


def missing_node_sids(domain: Domain) -> Iterator[Finding]:
    """Every member is taken to run SR. Its SID must be in the address family that most others have."""
    families = {name: {sid.prefix.version for sid in sids} for name, sids in node_sids(domain).items()}
    counts = Counter(version for own in families.values() for version in own)
    usual = 6 if counts[6] > counts[4] else 4
    for name, own in families.items():
        if not own:
            yield Finding("no-node-sid", WARNING, f"{name}: it runs SR, and has no node SID.", _HINT, (name,))
        elif usual not in own:
            message = f"{name}: it has no node SID for IPv{usual}, which {counts[usual]} of the others have."
            yield Finding("no-node-sid", WARNING, message, _HINT, (name,))


def _host_sids(member: Member) -> list[PrefixSid]:
    sids = (*member.config.prefix_sids, *member.native_sids)
    return [
        sid for sid in sids if sid.prefix.is_host and sid.prefix.address and sid.algorithm == SHORTEST_PATH
    ]
