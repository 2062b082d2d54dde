"""A prefix that several routers own must not have a Node-SID (RFC 8402 3.2)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from .._model.config import Config
from .._model.findings import WARNING, Finding, some
from .._model.prefix import Prefix
from .._model.source import Source
from .domain import Domain


def with_new_anycast_marked(configs: Mapping[str, Config], live: Domain) -> Mapping[str, Config]:
    """Marks only new SIDs. One that a router has keeps its flag, as changing that moves repair paths."""
    with_node_flag = [name for name, member in live.members.items() if member.unmodelled.has_node_flag]
    shared = _shared_prefixes(configs.values()) if with_node_flag else set()
    if not shared:
        return configs
    marked = dict(configs)
    for name in with_node_flag:
        running = {sid.key for sid in live.members[name].config.prefix_sids}
        sids = []
        for sid in configs[name].prefix_sids:
            is_new_anycast = sid.prefix in shared and sid.key not in running
            sids.append(replace(sid, anycast=True) if is_new_anycast and sid.anycast is None else sid)
        marked[name] = configs[name].with_prefix_sids(sids)
    return marked


def node_flag_findings(domain: Domain, among: Iterable[str]) -> Iterator[Finding]:
    members = [domain.members[name] for name in among if domain.members[name].unmodelled.has_node_flag]
    shared = _shared_prefixes(member.config for member in domain.members.values()) if members else set()
    owners: dict[Prefix, dict[str, None]] = {}
    sources: dict[Prefix, list[Source | None]] = {}
    for member in members:
        for sid in member.config.prefix_sids:
            if sid.prefix in shared and not sid.anycast:
                owners.setdefault(sid.prefix, {})[member.name] = None
                sources.setdefault(sid.prefix, []).append(sid.source)
    for prefix, names in owners.items():
        yield Finding(
            "anycast-node-flag",
            WARNING,
            f"{some(list(names))}: {prefix} has several owners, and its SID is a Node-SID here, "
            "so a repair path may use it to reach the wrong one.",
            "give the entry anycast: true to clear the node flag.",
            tuple(names),
            sources=tuple(filter(None, sources[prefix])),
        )


def _shared_prefixes(configs: Iterable[Config]) -> set[Prefix]:
    owners = Counter(prefix for config in configs for prefix in {sid.prefix for sid in config.prefix_sids})
    return {prefix for prefix, count in owners.items() if count > 1}
