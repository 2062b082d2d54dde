"""A router's operational state, as XML text."""

from __future__ import annotations

import random
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from ipaddress import IPv4Address
from typing import NamedTuple
from xml.sax.saxutils import escape

from ..factory import INTERFACES
from ..sites import is_loopback
from ..xmltools import ROUTING, SR, SR_MPLS, YANG, leaves
from .config import Block, RouterConfig, label_of
from .flooding import Domain

IMPOSITION_DEPTH = 10
READABLE_DEPTH = 8
DYNAMIC_LABELS = 900_000


class SidRow(NamedTuple):
    target: str
    sid: int
    source: str
    instance: str
    mapping: bool = False
    algorithm: int = 0
    used: bool = True
    scope: str = "global"

    @property
    def key(self) -> tuple[object, ...]:
        return self[:5]

    def __str__(self) -> str:
        return (
            f"<sid><target>{escape(self.target)}</target><sid>{self.sid}</sid><source>{self.source}</source>"
            f"<source-protocol>{escape(self.instance)}</source-protocol>"
            f"<binding-type>{'binding-tlv' if self.mapping else 'prefix-sid'}</binding-type>"
            f"<algorithm>{self.algorithm}</algorithm><used>{'true' if self.used else 'false'}</used>"
            f"<scope>{self.scope}</scope></sid>"
        )


@dataclass
class Answers:
    """A real control plane's state."""

    # By scope.
    blocks: dict[str, Block] = field(default_factory=dict)
    rows: dict[tuple[object, ...], SidRow] = field(default_factory=dict)

    def add(self, row: SidRow) -> None:
        """Two levels may give one row."""
        if row.used or row.key not in self.rows:
            self.rows[row.key] = row


@dataclass(frozen=True)
class Viewpoint:
    domain: Domain
    router: str
    faults: Collection[str]
    # Rows that stay although nobody advertises them.
    stale_rows: Sequence[SidRow] = ()
    answers: Answers | None = None
    is_unsaved: bool = False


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
    if view.answers:
        for scope, (lower, upper) in view.answers.blocks.items():
            yield leaves(
                {"lower-bound": lower, "upper-bound": upper, "size": upper - lower + 1, "scope": scope}
            )
        return
    config = view.domain.configs[view.router]
    local_labels = {sid for entry in config.local if entry.absolute for _prefix, sid in entry.expand()}
    taken = view.domain.table(view.router).labels | config.adjacency_labels | local_labels
    srgb = dict.fromkeys([*config.srgb, *(block for igp in config.instances for block in igp.srgb)])
    for scope, blocks in (("global", srgb), ("local", config.srlb)):
        for lower, upper in blocks:
            size, used = upper - lower + 1, sum(lower <= label <= upper for label in taken)
            bounds = {"lower-bound": lower, "upper-bound": upper}
            yield leaves({**bounds, "size": size, "free": size - used, "used": used, "scope": scope})


def learnt_rows(view: Viewpoint) -> list[SidRow]:
    if view.answers:
        return list(view.answers.rows.values())
    return [
        SidRow(advert.target, advert.sid, advert.source, instance, advert.mapping, advert.fec[3], used)
        for advert, instance, used in view.domain.table(view.router).rows
    ]


def shown_rows(view: Viewpoint) -> list[SidRow]:
    """What it has learnt, as the faults leave it."""
    rows = {row.key: row for row in (*view.stale_rows, *learnt_rows(view))}.values()
    return [
        row._replace(used=False) if "unused_sids" in view.faults else row
        for row in rows
        if row.source == view.router or "hide_sids" not in view.faults
    ]


def _sid_db(view: Viewpoint) -> Iterable[str]:
    if view.answers or view.stale_rows or "hide_sids" in view.faults:
        texts = list(map(str, shown_rows(view)))
    else:
        table = view.domain.table(view.router)
        if table.rendered is None:
            table.rendered = list(map(str, learnt_rows(view)))
        texts = list(table.rendered)
    if not view.answers:
        config = view.domain.configs[view.router]
        texts += map(str, (*_local_sids(config, view), *_adjacency_sids(config, view.router)))
        # The list is ordered by the system, and no two systems agree.
        random.Random(view.router).shuffle(texts)
    text = "".join(texts)
    yield text.replace("<used>true<", "<used>false<") if "unused_sids" in view.faults else text


def _local_sids(config: RouterConfig, view: Viewpoint) -> Iterator[SidRow]:
    if not config.local or not config.instances:
        return
    instance = next((igp for igp in config.instances if igp.enabled), config.instances[0])
    keys = {
        (own.target, own.sid) for own in learnt_rows(view) if own.source == view.router and not own.mapping
    }
    for entry in config.local:
        for prefix, sid in entry.expand():
            target = str(prefix)
            if (target, sid) not in keys:
                keys.add((target, sid))
                used = entry.absolute or label_of(sid, instance.srgb) is not None
                yield SidRow(target, sid, view.router, instance.name, False, entry.algorithm, used, "local")


def _adjacency_sids(config: RouterConfig, router: str) -> Iterator[SidRow]:
    """The configured labels, and a dynamic one for each link."""
    running = [igp for igp in config.instances if igp.enabled and igp.srgb]
    links = ((igp, name) for igp in running for name in igp.interfaces if not is_loopback(name))
    first = DYNAMIC_LABELS + int(IPv4Address(router)) % 1000 * 100
    for label, (igp, name) in enumerate(links, first):
        yield SidRow(f"adjacency on {name}", label, router, igp.name, scope="local")
    for label in config.adjacency_labels if running else ():
        yield SidRow("configured adjacency", label, router, running[0].name, scope="local")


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

IETF_SUBTREES = {
    "label-blocks": Subtree(_IN_SR_MPLS, SR_MPLS, "label-blocks", _label_blocks),
    "sid-db": Subtree(_IN_SR_MPLS, SR_MPLS, "sid-db", _sid_db),
    "node-capabilities": Subtree(_IN_SR_MPLS, SR_MPLS, "node-capabilities", _node_capabilities),
    "draft-msd": Subtree(_IN_SR_MPLS, SR_MPLS, "msd", _draft_msd),
    "mpls-msd": Subtree(_IN_MPLS, f"{YANG}ietf-mpls-msd", "node-msds", _node_msds),
}
