"""A prefix that several routers own must not have a Node-SID (RFC 8402 3.2)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from .._model.config import Config
from .._model.findings import WARNING, Finding, some
from .._model.prefix import Prefix
from .domain import Domain


def with_new_anycast_marked(configs: Mapping[str, Config], live: Domain) -> Mapping[str, Config]:
    """A SID that a router has keeps its flag: changing that moves repair paths."""
    flagged = [name for name, member in live.members.items() if member.unmodelled.has_node_flag]
    shared = _shared(configs.values()) if flagged else set()
    marked = dict(configs)
    for name in flagged if shared else ():
        held = {(sid.prefix, sid.algorithm) for sid in live.members[name].config.prefix_sids}
        marked[name] = configs[name].with_prefix_sids(
            replace(sid, anycast=True)
            if sid.anycast is None and sid.prefix in shared and (sid.prefix, sid.algorithm) not in held
            else sid
            for sid in configs[name].prefix_sids
        )
    return marked


def node_flag_findings(domain: Domain, among: Iterable[str]) -> Iterator[Finding]:
    flagged = [member for member in map(domain.members.__getitem__, among) if member.unmodelled.has_node_flag]
    shared = _shared(member.config for member in domain.members.values()) if flagged else set()
    owners: dict[Prefix, dict[str, None]] = {}
    for member in flagged:
        for sid in member.config.prefix_sids:
            if sid.prefix in shared and not sid.anycast:
                owners.setdefault(sid.prefix, {})[member.name] = None
    for prefix, names in owners.items():
        yield Finding(
            "anycast-node-flag",
            WARNING,
            f"{some(list(names))}: {prefix} has several owners, and its SID is a Node-SID here, "
            "so a repair path may use it to reach the wrong one.",
            "give the entry anycast: true to clear the node flag.",
            tuple(names),
        )


def _shared(configs: Iterable[Config]) -> set[Prefix]:
    owners = Counter(prefix for config in configs for prefix in {sid.prefix for sid in config.prefix_sids})
    return {prefix for prefix, count in owners.items() if count > 1}
