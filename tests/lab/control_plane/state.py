"""A router's operational state, as XML text."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from xml.sax.saxutils import escape

from ..factory import INTERFACES
from ..xmltools import ROUTING, SR, SR_MPLS, YANG, leaves
from .config import RouterConfig, label_of
from .flooding import Domain, Row

IMPOSITION_DEPTH = 10
READABLE_DEPTH = 8


@dataclass(frozen=True)
class Viewpoint:
    domain: Domain
    router: str
    faults: Collection[str]


@dataclass(frozen=True)
class Subtree:
    """Where a piece of state hangs, and the content of each of its elements."""

    parents: tuple[str, ...]
    namespace: str
    name: str
    contents: Callable[[Viewpoint], Iterable[str]]

    @property
    def tag(self) -> str:
        return f"{{{self.namespace}}}{self.name}"

    def render(self, view: Viewpoint) -> str:
        start, end = f'<{self.name} xmlns="{self.namespace}">', f"</{self.name}>"
        return "".join(start + content + end for content in self.contents(view))


def _label_blocks(view: Viewpoint) -> Iterable[str]:
    config = view.domain.configs[view.router]
    local_labels = {sid for entry in config.local if entry.absolute for _prefix, sid in entry.expand()}
    taken = view.domain.table(view.router).labels | config.adjacency_labels | local_labels
    srgb = dict.fromkeys([*config.srgb, *(block for igp in config.instances for block in igp.srgb)])
    for scope, blocks in (("global", srgb), ("local", config.srlb)):
        for lower, upper in blocks:
            size, used = upper - lower + 1, sum(lower <= label <= upper for label in taken)
            bounds = {"lower-bound": lower, "upper-bound": upper}
            yield leaves({**bounds, "size": size, "free": size - used, "used": used, "scope": scope})


def _sid_db(view: Viewpoint) -> Iterable[str]:
    table = view.domain.table(view.router)
    if "hide_sids" in view.faults:
        text = _global_sids(row for row in table.rows if row.advert.source == view.router)
    else:
        if table.rendered is None:
            table.rendered = _global_sids(table.rows)
        text = table.rendered
    text += _local_sids(view.domain.configs[view.router], view.router, table.rows)
    yield text.replace("<used>true<", "<used>false<") if "unused_sids" in view.faults else text


def _global_sids(rows: Iterable[Row]) -> str:
    return "".join(
        _sid(
            advert.target, advert.sid, advert.source, instance, advert.mapping, advert.fec[3], used, "global"
        )
        for advert, instance, used in rows
    )


def _local_sids(config: RouterConfig, router: str, rows: list[Row]) -> str:
    if not config.local or not config.instances:
        return ""
    instance = next((igp for igp in config.instances if igp.enabled), config.instances[0])
    keys = {(own.target, own.sid) for own, *_rest in rows if own.source == router and not own.mapping}
    entries = []
    for entry in config.local:
        for prefix, sid in entry.expand():
            target = str(prefix)
            if (target, sid) not in keys:
                keys.add((target, sid))
                used = entry.absolute or label_of(sid, instance.srgb) is not None
                entries.append(
                    _sid(target, sid, router, instance.name, False, entry.algorithm, used, "local")
                )
    return "".join(entries)


def _sid(
    target: str, sid: int, source: str, instance: str, mapping: bool, algorithm: int, used: bool, scope: str
) -> str:
    return (
        f"<sid><target>{target}</target><sid>{sid}</sid><source>{source}</source>"
        f"<source-protocol>{escape(instance)}</source-protocol>"
        f"<binding-type>{'binding-tlv' if mapping else 'prefix-sid'}</binding-type>"
        f"<algorithm>{algorithm}</algorithm><used>{'true' if used else 'false'}</used>"
        f"<scope>{scope}</scope></sid>"
    )


def _node_capabilities(_view: Viewpoint) -> Iterable[str]:
    yield leaves({"entropy-readable-label-depth": READABLE_DEPTH})


def _draft_msd(_view: Viewpoint) -> Iterable[str]:
    links = (
        leaves({"link-msds": leaves({"interface": name, "msd": IMPOSITION_DEPTH})}) for name in INTERFACES
    )
    yield leaves({"node-msd": IMPOSITION_DEPTH, "link-msds": "".join(links)})


def _node_msds(_view: Viewpoint) -> Iterable[str]:
    yield "".join(
        f'<node-msd><msd-type xmlns:msd="{YANG}iana-msd-types">msd:{kind}</msd-type>'
        f"<msd-value>{depth}</msd-value></node-msd>"
        for kind, depth in (("base-mpls-imposition-msd", IMPOSITION_DEPTH), ("erld-msd", READABLE_DEPTH))
    )


_IN_SR_MPLS = (f"{{{ROUTING}}}routing", f"{{{SR}}}segment-routing", f"{{{SR_MPLS}}}sr-mpls")
_IN_MPLS = (f"{{{ROUTING}}}routing", f"{{{YANG}ietf-mpls}}mpls")

SUBTREES = {
    "label-blocks": Subtree(_IN_SR_MPLS, SR_MPLS, "label-blocks", _label_blocks),
    "sid-db": Subtree(_IN_SR_MPLS, SR_MPLS, "sid-db", _sid_db),
    "node-capabilities": Subtree(_IN_SR_MPLS, SR_MPLS, "node-capabilities", _node_capabilities),
    "draft-msd": Subtree(_IN_SR_MPLS, SR_MPLS, "msd", _draft_msd),
    "mpls-msd": Subtree(_IN_MPLS, f"{YANG}ietf-mpls-msd", "node-msds", _node_msds),
}
