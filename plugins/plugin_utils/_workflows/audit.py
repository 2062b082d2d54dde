"""The audit of a folder of saved configurations."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from .._domain.anycast import node_flag_findings
from .._domain.audit import audit
from .._domain.domain import Domain
from .._domain.networks import Network, Node, networks_of
from .._domain.node_sids import missing_node_sids, node_sids
from .._files.saved_configs import read_saved_configs
from .._model.config import PrefixSid
from .._model.findings import ERROR, NAMES_SHOWN, WARNING, Finding
from .._model.source import Source
from .saved_members import SavedMember, saved_member

# The audit's own hints speak of an intent, and here there is none.
_HINTS = {
    "prefix-conflict": "give the prefix the same index wherever it has one, or correct the address.",
    "index-outside-srgb": "lower the index, or enlarge that SRGB. Check that it is no label.",
    "label-outside-srgb": "use a label of the SRGB, or give the index.",
    "label-out-of-range": "use labels from 16 to 1048575.",
    "label-clash": "give each its own label, from the SRLB.",
    "adj-sid-outside-srlb": "use a label of the SRLB, or an index into it.",
    "adj-sid-outside-srgb": "give it a label, or an index into the SRGB.",
    "block-bounds": "put the first label below the last.",
    "srgb-unknown": "configure one, and the router's labels no longer change with a restart.",
    "anycast-node-flag": "clear the node flag on each owner, or correct the address if it is no anycast.",
    "not-advertised": "turn SR on in the IGP that has the loopback, or remove the SID.",
    "flex-algo-not-joined": "have the router's IGP take part in the algorithm, or remove the SID.",
    "policy-missing": "add the mapping server's entries, or stop advertising them.",
}
_ABOUT_THE_SRGB = ("srgb-differs", "block-bounds", "block-overlap", "label-out-of-range")


@dataclass(frozen=True)
class Audit:
    members: Mapping[str, SavedMember]
    # The routers with SR, in each network that has any.
    networks: Sequence[Domain]
    findings: list[Finding]

    @property
    def domain(self) -> Domain:
        return Domain(own.member for own in self.members.values() if own.runs_sr)


def audit_folder(folder: Path) -> Audit:
    saved = read_saved_configs(folder)
    members = {name: saved_member(router) for name, router in saved.routers.items()}
    networks = networks_of([_node(own) for own in members.values()])
    findings = [finding for router in saved.routers.values() for finding in router.findings]
    domains = []
    for network in networks:
        domain = _domain(network.routers, members)
        findings += _network_findings(domain, [members[name] for name in network.routers])
        domains.append(domain)
    findings += _doubtful_collisions(networks, members, findings)
    # A fault in a saved file is one that the network has already.
    located = (replace(_located(finding, members), is_old=True) for finding in dict.fromkeys(findings))
    return Audit(members, [domain for domain in domains if domain.members], [*saved.findings, *located])


def _node(own: SavedMember) -> Node:
    router, links = own.router, own.router.config.facts.links
    return Node(
        router.name,
        tuple(link.subnet for link in links),
        router.config.loopbacks,
        frozenset(link.address for link in links if link.address),
        router.subfolder,
        router.name.removesuffix(f" ({router.file})"),
    )


def _domain(names: Sequence[str], members: Mapping[str, SavedMember]) -> Domain:
    return Domain(members[name].member for name in names if members[name].runs_sr)


def _network_findings(domain: Domain, members: Sequence[SavedMember]) -> Iterator[Finding]:
    yield from audit(domain)
    yield from node_flag_findings(domain, domain.members)
    own_sids = node_sids(domain)
    advertised = {
        (sid.key, sid.start_sid) for member in domain.members.values() for sid in member.config.prefix_sids
    }
    for own in members:
        name = own.router.name
        # One list of SIDs for all routers, of which each takes its own, is a sound design.
        for sid in (sid for sid in own.without_address if (sid.key, sid.start_sid) not in advertised):
            is_its_only_one = own.runs_sr and not own_sids[name] and bool(own.router.config.loopbacks)
            yield _without_address(name, sid, ERROR if is_its_only_one else WARNING)
        for sid in own.switched_off:
            message = f"{name}: {sid.source}: the SID of {sid.prefix} is not advertised, as SR is off there."
            yield Finding("not-advertised", WARNING, message, "", (name,), sources=_sources([sid]))
    yield from missing_node_sids(domain)


def _without_address(name: str, sid: PrefixSid, severity: str) -> Finding:
    value = f"{'label' if sid.is_absolute else 'index'} {sid.start_sid}"
    lacking = (
        f"is for {sid.prefix}, which the router lacks" if sid.prefix.address else "has no address to go to"
    )
    message = f"{name}: {sid.source}: {value} {lacking}, so it is not advertised."
    hint = "correct the prefix, or give the loopback its address."
    return Finding("sid-without-address", severity, message, hint, (name,), sources=_sources([sid]))


def _sources(sids: Sequence[PrefixSid]) -> tuple[Source, ...]:
    return tuple(sid.source for sid in sids if sid.source)


def _doubtful_collisions(
    networks: Sequence[Network], members: Mapping[str, SavedMember], known: Sequence[Finding]
) -> Iterator[Finding]:
    """Parts with links to routers that have no file may be one network, whatever their addresses suggest."""
    parts = [network for network in networks if not network.is_whole]
    if len(parts) < 2:
        return
    reported = {frozenset(finding.sources) for finding in known}
    hint = "these look like separate networks. If they are one, add the files of the routers between them."
    for finding in audit(_domain([name for part in parts for name in part.routers], members)):
        if finding.code == "sid-collision" and frozenset(finding.sources) not in reported:
            yield replace(finding, code="possible-collision", severity=WARNING, hint=hint)


def _located(finding: Finding, members: Mapping[str, SavedMember]) -> Finding:
    """The finding with a hint for a router's CLI, and with its files and lines in the message."""
    sources = finding.sources or tuple(_source(members[name], finding.code) for name in finding.routers)
    unnamed = [str(source) for source in sources[:NAMES_SHOWN] if str(source) not in finding.message]
    message = f"{finding.message.rstrip('.')}. See {', '.join(unnamed)}." if unnamed else finding.message
    return replace(finding, message=message, hint=_HINTS.get(finding.code, finding.hint), sources=sources)


def _source(own: SavedMember, code: str) -> Source:
    blocks = (block for srgb in own.member.srgbs for block in srgb if code in _ABOUT_THE_SRGB)
    return next(filter(None, map(own.router.config.source_of, blocks)), own.router.source)
