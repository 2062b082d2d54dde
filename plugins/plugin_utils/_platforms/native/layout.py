"""A vendor's configuration as the nodes that we own, and the steps from one set of them to another."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from markupsafe import Markup

from ..._model import scalars
from ..._model.config import Block
from ..._model.shapes import Parser
from ..._tree.document import Node
from ..reading import optional, required

_ELEMENT = re.compile(r"<([\w.-]+) xmlns=.*?</\1>", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Content:
    """One node. A leaf whose value is True has none: it is of type empty, or a presence container."""

    leaves: Mapping[str, Any] = field(default_factory=dict)
    # Its children outside our model, as XML, so that a node that we move or put back is whole.
    others: str = ""
    # The container that holds all this, where the node has a choice of them.
    case: str = ""

    @property
    def flags(self) -> set[str]:
        """Each of `others`."""
        return {found[0] for found in _ELEMENT.finditer(self.others)}


class Entry(NamedTuple):
    """A step of a place that is a list entry."""

    name: str
    keys: tuple[tuple[str, object], ...]


def entry(name: str, /, **keys: object) -> Entry:
    return Entry(name, tuple((key.replace("_", "-"), value) for key, value in keys.items()))


# A place is a path of names and keys, which the dialect's templates turn into the schema's.
Place = tuple[str | Entry, ...]
Layout = dict[Place, Content]


@dataclass(frozen=True, slots=True)
class Step:
    before: Content | None
    after: Content | None

    @property
    def is_fresh(self) -> bool:
        """Nothing of the node stays, so all of it is written."""
        return self.before is None or self.after is None or self.before.case != self.after.case

    @property
    def written(self) -> Mapping[str, Any]:
        old = {} if self.before is None or self.is_fresh else self.before.leaves
        new = self.after.leaves if self.after else {}
        return {name: value for name, value in new.items() if name not in old or old[name] != value}

    @property
    def erased(self) -> Mapping[str, Any]:
        if self.before is None or self.after is None or self.is_fresh:
            return {}
        return {name: value for name, value in self.before.leaves.items() if name not in self.after.leaves}

    def among(self, cases: Mapping[str, str]) -> Step:
        """`cases` has each leaf's case. An edit names one, which removes the others (RFC 7950 7.9, 8.3.1)."""
        chosen = {cases[name] for name in self.written if name in cases}
        if not chosen or self.before is None:
            return self
        kept = {
            name: value for name, value in self.before.leaves.items() if {cases.get(name)} <= {None, *chosen}
        }
        return Step(Content(kept, self.before.others), self.after)


class Steps(dict[str | Entry, Any]):
    """Steps nested by their places. A branch that has none is empty, so templates need not ask first."""

    def __missing__(self, _name: str | Entry) -> Steps:
        return Steps()


def steps_between(before: Layout, after: Layout) -> Steps:
    """Removals come first, as a router may check each SID against the others as it arrives."""
    tree = Steps()
    for place in (*(place for place in before if place not in after), *after):
        if before.get(place) != after.get(place):
            branch = tree
            for name in place[:-1]:
                branch = branch.setdefault(name, Steps())
            branch[place[-1]] = Step(before.get(place), after.get(place))
    return tree


def read_content(
    node: Node, namespace: str, parsers: Mapping[str, Parser], case: str = "", keys: tuple[str, ...] = ()
) -> Content:
    values = {name: optional(node, namespace, name, parse) for name, parse in parsers.items()}
    others = (
        Markup('<{0} xmlns="{1}">{2}</{0}>').format(
            name, space, Markup(child.foreign(())) or " ".join(child.text.split("\n")).strip()
        )
        for space, name, child in node.children()
        if space != namespace or not (name in parsers or name in keys)
    )
    return Content(
        {name: value for name, value in values.items() if value is not None}, "".join(others), case
    )


def read_cases(node: Node, namespace: str, parsers: Mapping[str, Mapping[str, Parser]]) -> Iterator[Content]:
    """Each of the node's containers that `parsers` names."""
    for case, leaves in parsers.items():
        for inner in node.all(namespace, case):
            yield read_content(inner, namespace, leaves, case)


def present(_text: object) -> bool:
    """The parser of a leaf that has no value."""
    return True


def put(layout: Layout, place: Place, leaves: Mapping[str, Any], case: str = "") -> None:
    """Set a node's leaves, and keep the rest of it."""
    others = layout[place].others if place in layout else ""
    layout[place] = Content(
        {name: value for name, value in leaves.items() if value is not None}, others, case
    )


def put_block(
    layout: Layout, place: Place, bounds: tuple[str, str], blocks: tuple[Block, ...] | None
) -> None:
    """Make the node the first of the blocks, or remove it."""
    if blocks:
        put(layout, place, {bounds[0]: blocks[0].lower_bound, bounds[1]: blocks[0].upper_bound})
    else:
        layout.pop(place, None)


def read_block(
    node: Node,
    namespace: str,
    bounds: tuple[str, str],
    layout: Layout,
    place: Place,
    keys: tuple[str, ...] = (),
) -> tuple[Block, ...]:
    """The node's block, if it has one, which is also noted in the layout."""
    content = read_content(node, namespace, dict.fromkeys(bounds, scalars.uint32), keys=keys)
    if not content.leaves:
        return ()
    layout[place] = content
    return (Block(*(required(node, namespace, bound, scalars.uint32) for bound in bounds)),)
