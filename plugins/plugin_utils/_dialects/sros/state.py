"""The prefix-sid lists of nokia-state. It shows no blocks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..._model import scalars
from ..._model.config import Block, Config
from ..._model.errors import DocumentError
from ..._model.labels import capacity, label_to_index
from ..._model.operational import Gap, SidBinding, State
from ..._model.server import Request
from ..._model.tree import Node
from ..native.igps import running_igps
from ..native.state_rows import MAPPING, configured_blocks, own_gaps, sid_row
from ..reading import optional, prefix_of, required
from .schema import STATE


class _Names(NamedTuple):
    own_id: str
    prefix: str
    source: str


_PROTOCOLS = {
    "isis": _Names("oper-system-id", "destination", "advertising-system-id"),
    "ospf": _Names("oper-router-id", "prefix", "advt-router-id"),
}
# The whole instance would bring its link-state database along.
REQUEST = Request(
    f'<state xmlns="{STATE}"><router><router-name>Base</router-name>'
    + "".join(
        f"<{name}><{name}-instance/><{own.own_id}/><prefix-sid/></{name}>" for name, own in _PROTOCOLS.items()
    )
    + "</router></state>"
)


def read_state(data: Node, config: Config) -> State:
    rows: list[SidBinding] = []
    gaps = {Gap.BLOCKS, Gap.STRICT_SPF}
    running = running_igps(config)
    for section, igp in running:
        instances = (
            node
            for node in data.all(STATE, f"state/router/{section}")
            if node.leaf(STATE, f"{section}-instance") == igp.name
        )
        for node in instances:
            names = _PROTOCOLS[section]
            found = list(_rows(node, names, igp.srgb or config.srgb or (), igp.name))
            gaps |= own_gaps(row for row in found if row.source == node.leaf(STATE, names.own_id))
            rows += _with_addresses(found, node, names) if section == "isis" else found
    # An empty list and one that this release lacks look the same.
    is_served = bool(rows) or not running
    return State(
        None,
        tuple(dict.fromkeys(rows)) if is_served else None,
        frozenset(gaps),
        configured_blocks(config),
        is_served,
    )


def _rows(instance: Node, names: _Names, srgb: Sequence[Block], name: str) -> Iterator[SidBinding]:
    nodes = instance.all(STATE, "prefix-sid")
    for _namespace, child, _node in () if nodes else instance.children():
        if "sid" in child:
            raise DocumentError(f"an instance has {child}, and no prefix-sid")
    for node in nodes:
        value = required(node, STATE, "label", scalars.uint32)
        # Whatever its name, it is known to hold the index in IS-IS. No index is as large as the SRGB.
        as_label = label_to_index(srgb, value) if value >= capacity(srgb) else None
        if as_label is None and "bit-v" in (node.leaf(STATE, "flags") or ""):
            continue
        algorithm = optional(node, STATE, "algorithm", scalars.uint8) or 0
        prefix, source = required(node, STATE, names.prefix, prefix_of), node.leaf(STATE, names.source)
        row = sid_row(prefix, value if as_label is None else as_label, algorithm, source, name)
        is_mapping = node.leaf(STATE, "srms") == "true"
        yield (
            row._replace(binding_type=MAPPING, used=node.leaf(STATE, "srms-selected") != "false")
            if is_mapping
            else row
        )


def _with_addresses(rows: list[SidBinding], instance: Node, names: _Names) -> Iterator[SidBinding]:
    """Other routers go by addresses, so a system id gives way to that of its own Node-SID."""
    addresses: dict[str | None, str] = {}
    for node in instance.all(STATE, "prefix-sid"):
        flags, prefix = (
            (node.leaf(STATE, "flags") or "").split(),
            required(node, STATE, names.prefix, prefix_of),
        )
        if (
            "bit-n" in flags
            and "bit-r" not in flags
            and node.leaf(STATE, "srms") != "true"
            and prefix.is_host
        ):
            source, address = node.leaf(STATE, names.source), str(prefix).partition("/")[0]
            addresses[source] = min(
                address, addresses.get(source, address), key=lambda text: (":" in text, text)
            )
    return (row._replace(source=addresses.get(row.source, row.source)) for row in rows)
