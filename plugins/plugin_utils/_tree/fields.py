"""Field tables: each row says where a setting stands in a router's schema, and who owns it."""

from __future__ import annotations

import enum
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from .document import Node
from .names import Names, names

# For `Field.others`.
ANYTHING = ("*",)
# The values of an `item`.
FIRST, LISTED = "first", "listed"


class Kind(enum.Enum):
    LEAF = enum.auto()
    FLAG = enum.auto()
    IDENTITY = enum.auto()
    LEAF_LIST = enum.auto()
    ITEM = enum.auto()
    CONTAINER = enum.auto()
    LIST = enum.auto()


class Owner(enum.Enum):
    # We create and remove the node. Children that are not in the table go and come back with it.
    OURS = enum.auto()
    # We create and remove the node. Children that are not in the table are the user's, and never written.
    SHARED = enum.auto()
    # The node only leads to ours, as an IGP instance does. It is never removed.
    ROUTER = enum.auto()
    # No edit touches it or anything below it.
    READ_ONLY = enum.auto()


class Step(NamedTuple):
    module: str
    name: str


def text(value: object) -> str:
    return str(value).strip()


@dataclass(frozen=True, eq=False)
class Field:
    kind: Kind
    # The path in XML below the parent row. As in RESTCONF, `module:` before a name changes the module.
    path: str
    # Parses a leaf's text, or an identity's element.
    type: Callable[[Any], Any] = text
    # The rows below a container or a list, by the names that the code uses.
    fields: Mapping[str, Field] = field(default_factory=dict)
    keys: tuple[str, ...] = ()
    owner: Owner = Owner.OURS
    # The words of the CLI below the parent row's, as cli/patterns.py describes them. Of several spellings,
    # the first is written. "" is a row that needs no words of its own, and () one whose line is not known.
    cli: str | tuple[str, ...] | None = None

    # The key of the intent that it carries, below the parent row's. A leading slash starts from the top.
    intent: str = ""
    # The lowest and highest value of that key, and its most entries.
    limits: tuple[int, int] | None = None
    max_entries: int | None = None
    # The modules that a router must announce to have the field, each with a feature or with "".
    needs: tuple[tuple[str, str], ...] = ()
    # Older releases lack it, and refuse a filter that names it.
    only_newer_releases: bool = False

    is_required: bool = False
    # A leaf with this value means the same as none.
    default: object = None
    # A leaf's case in a YANG choice.
    case: str = ""
    # A container that means something even when it is empty.
    has_presence: bool = False
    # The order of a list's entries is configuration.
    is_ordered: bool = False
    # The filter asks for all of the node, and not row by row.
    is_fetched_whole: bool = False
    # Nodes below that are neither rows nor among `others` are reported.
    is_checked: bool = False
    # Paths below that the schema has, and that we do not read.
    others: tuple[str, ...] = ()
    # An edit that changes one of the node's leaves writes them all.
    is_written_together: bool = False
    # Writing one of these rows takes a replace of the node, on a server that loses merged defaults.
    defaulted: tuple[str, ...] = ()
    # Makes a container of one list entry: the one whose keys have these values.
    match: Mapping[str, str] = field(default_factory=dict)
    # Picks this row's entries from a list that has several kinds.
    select: Callable[[Node], bool] | None = None
    # For an identity: the prefix, the namespace and the name to write for a value.
    spell: Callable[[Any], tuple[str, str, str]] | None = None
    # For an item: its text.
    item: str = ""

    # `Table` fills these in: the path with each step's module, and the module of the last.
    steps: tuple[Step, ...] = ()
    module: str = ""

    @cached_property
    def is_node(self) -> bool:
        return self.kind in (Kind.CONTAINER, Kind.LIST)

    @cached_property
    def written_fields(self) -> Mapping[str, Field]:
        """The rows below that an edit may change."""
        return {
            name: row
            for name, row in self.fields.items()
            if row.owner is not Owner.READ_ONLY and name not in self.keys
        }

    @cached_property
    def own_children(self) -> frozenset[Step]:
        """The child elements that are the node's keys, or that lead to what we write."""
        steps = {Step(self.module, name) for name in self.match}
        for name, row in self.fields.items():
            if name in self.keys or name in self.written_fields:
                steps.update(row.steps[:1] or row.own_children)
        return frozenset(steps)

    def lists_as_other(self, name: str) -> bool:
        return name in self._first_others

    @cached_property
    def _first_others(self) -> Names:
        return names(*self.others)

    @cached_property
    def known_names(self) -> Names:
        if self.others == ANYTHING:
            return {}
        known = names(*self.others)
        for row in self.fields.values():
            branch = known
            for step in row.steps:
                branch = branch.setdefault(step.name, {})
            branch.update(row.known_names)
        return known


def leaf(path: str, parse: Callable[[Any], Any] = text, **options: Any) -> Field:
    return Field(Kind.LEAF, path, parse, **options)


def flag(path: str, **options: Any) -> Field:
    """A leaf of type empty. Its value in a tree is True."""
    return Field(Kind.FLAG, path, **options)


def identity(path: str, parse: Callable[[Node], Any], **options: Any) -> Field:
    return Field(Kind.IDENTITY, path, parse, **options)


def leaf_list(path: str, parse: Callable[[Any], Any] = text, **options: Any) -> Field:
    return Field(Kind.LEAF_LIST, path, parse, **options)


def item(path: str, value: str, **options: Any) -> Field:
    """Our one item in a leaf-list of the user's. In a tree it is FIRST, before other items, or LISTED."""
    return Field(Kind.ITEM, path, item=value, **options)


def container(path: str, owner: Owner, fields: Mapping[str, Field], **options: Any) -> Field:
    return Field(Kind.CONTAINER, path, fields=fields, owner=owner, **options)


def entries(
    path: str, owner: Owner, keys: Mapping[str, Field], fields: Mapping[str, Field], **options: Any
) -> Field:
    return Field(Kind.LIST, path, fields={**keys, **fields}, keys=tuple(keys), owner=owner, **options)


def read_only(row: Field) -> Field:
    return replace(row, owner=Owner.READ_ONLY)


class Row(NamedTuple):
    """A field with its whole paths."""

    names: tuple[str, ...]
    xml_path: tuple[str, ...]
    # Such as isis.interfaces.ti_lfa. Empty where the field carries no key.
    intent: str
    field: Field


class Table:
    def __init__(
        self,
        namespaces: Mapping[str, str],
        fields: Mapping[str, Field],
        *,
        implied: Collection[str] = (),
        reasons: Mapping[str, str] | None = None,
        gaps: Mapping[str, str] | None = None,
        cli_follows_xml: bool = False,
    ) -> None:
        """`namespaces` has that of each module. The next three are about keys of the intent that no row has.

        `implied` keys follow from where a node stands, or are judged by the platform's own code. Any other is
        refused: in the words of `reasons` at each entry that has it, or in those of `gaps` once.
        With `cli_follows_xml`, a row without `cli` has the words of its XML path.
        """
        self.namespaces = namespaces
        self.cli_follows_xml = cli_follows_xml
        self.implied = implied
        self.reasons = reasons or {}
        self.gaps = gaps or {}
        self.root = _with_steps(container("", Owner.ROUTER, fields), "")
        self.rows = list(_rows_below(Row((), (), "", self.root), ""))
        # The first field that carries each key of the intent.
        self.by_intent = {row.intent: row.field for row in reversed(self.rows) if row.intent}

    def field(self, *path: str) -> Field:
        found = self.root
        for name in path:
            found = found.fields[name]
        return found

    def carries(self, key: str) -> bool:
        return key in self.by_intent or key in self.implied


def _with_steps(row: Field, module: str) -> Field:
    steps = []
    for step in filter(None, row.path.split("/")):
        prefix, _colon, name = step.rpartition(":")
        module = prefix or module
        steps.append(Step(module, name))
    fields = {name: _with_steps(inner, module) for name, inner in row.fields.items()}
    return replace(row, steps=tuple(steps), module=module, fields=fields)


def _rows_below(parent: Row, parent_intent: str) -> Iterator[Row]:
    for name, inner in parent.field.fields.items():
        intent = inner.intent.removeprefix("/")
        if intent and parent_intent and not inner.intent.startswith("/"):
            intent = f"{parent_intent}.{intent}"
        xml_path = (*parent.xml_path, *(step.name for step in inner.steps))
        row = Row((*parent.names, name), xml_path, intent, inner)
        yield row
        yield from _rows_below(row, intent or parent_intent)
