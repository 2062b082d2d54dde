"""Writes a difference as an edit-config or a document, and a field table as a subtree filter."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
from markupsafe import Markup, escape

from .diff import Difference, Operation
from .fields import FIRST, Field, Kind, Step, Table

_NETCONF = "urn:ietf:params:xml:ns:netconf:base:1.0"
_YANG = "urn:ietf:params:xml:ns:yang:1"
# As references, so that no parser or editor changes them.
_LINE_BREAKS = {ord(character): f"&#{ord(character)};" for character in "\t\n\r\x85\u2028\u2029"}


class XmlElement(NamedTuple):
    name: str
    attributes: dict[str, str]
    text: object
    children: list[XmlElement]
    # More children, as XML that a router has sent.
    unknown: list[str]


@dataclass(frozen=True)
class XmlStyle:
    """How one router wants its XML."""

    # By module.
    namespaces: Mapping[str, str]
    # `remove` or `delete`.
    remove_operation: str = "remove"
    # Whether the attribute `insert` is in YANG's namespace.
    has_yang_insert: bool = True


def _content(value: object) -> Markup:
    if isinstance(value, bool):
        return Markup("true" if value else "false")
    return Markup(str(escape(value)).translate(_LINE_BREAKS))


def _load_template() -> jinja2.Template:
    """The environment is not Ansible's templar, so users' text is never evaluated."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["content"] = _content
    return environment.get_template("elements.xml.j2")


# Ansible imports an action before it forks, so its workers inherit the compiled template.
_TEMPLATE = _load_template()


def edit_xml(difference: Difference, style: XmlStyle) -> str:
    """The <config> element of an edit-config."""
    root = _Parent(_element("config", {"xmlns": _NETCONF, "xmlns:nc": _NETCONF}), _NETCONF, style.namespaces)
    _add_contents(root, difference, style)
    return _render([root.element])


def document_xml(difference: Difference, style: XmlStyle) -> str:
    root = _Parent(_element(""), "", style.namespaces)
    _add_contents(root, difference, style)
    return _render(root.element.children)


def filter_xml(
    table: Table,
    is_wanted: Callable[[tuple[str, ...], Field], bool] = lambda _names, _field: True,
    namespaces: Mapping[str, str] | None = None,
) -> str:
    """A subtree filter for the table's rows. `is_wanted` gets each row with its names from the root."""

    def add_rows(parent: _Parent, field: Field, names: tuple[str, ...]) -> None:
        for name, row in field.fields.items():
            if not is_wanted((*names, name), row):
                continue
            own = parent.descend(row.steps)
            own.add_match(row)
            if row.fields and not row.is_fetched_whole:
                add_rows(own, row, (*names, name))
            elif not row.match:
                fetched_whole.append(own.element)

    fetched_whole: list[XmlElement] = []
    root = _Parent(_element(""), "", namespaces or table.namespaces)
    add_rows(root, table.root, ())
    for element in fetched_whole:
        element.children.clear()
    return _render(root.element.children)


def _render(elements: list[XmlElement]) -> str:
    return _TEMPLATE.render(elements=elements).rstrip("\n")


def _element(name: str, attributes: dict[str, str] | None = None, text: object = None) -> XmlElement:
    return XmlElement(name, attributes or {}, text, [], [])


class _Parent:
    """An element that is being filled. Rows whose paths start alike share the containers on the way."""

    def __init__(self, element: XmlElement, namespace: str, namespaces: Mapping[str, str]) -> None:
        self.element = element
        self._namespace = namespace
        self._namespaces = namespaces
        self._containers: dict[Step, _Parent] = {}

    def descend(self, steps: tuple[Step, ...]) -> _Parent:
        parent = self
        for step in steps:
            if step not in parent._containers:
                parent._containers[step] = parent.add_node(step)
            parent = parent._containers[step]
        return parent

    def add_node(self, step: Step) -> _Parent:
        return _Parent(self.add_leaf(step), self._namespaces[step.module], self._namespaces)

    def add_leaf(self, step: Step, text: object = None) -> XmlElement:
        namespace = self._namespaces[step.module]
        element = _element(step.name, {} if namespace == self._namespace else {"xmlns": namespace}, text)
        self.element.children.append(element)
        return element

    def add_match(self, row: Field) -> None:
        for name, value in row.match.items():
            self.add_leaf(Step(row.module, name), value)


def _add_contents(parent: _Parent, difference: Difference, style: XmlStyle) -> None:
    """Removals come first, as a router may check each SID against the others as it arrives."""
    rows = difference.node.field.fields
    # A removed leaf carries its old value, since some routers check the type even then.
    for name, value in difference.erased.items():
        _add_leaves(parent, rows[name], value, {"nc:operation": style.remove_operation})
    later: dict[str, list[Difference]] = {}
    for name, children in difference.children.items():
        for child in children:
            if not difference.is_new and child.removes_anything:
                _add_node(parent, child, style)
            else:
                later.setdefault(name, []).append(child)
    for name, row in rows.items():
        if name in difference.written:
            value = difference.written[name]
            _add_leaves(parent, row, value, _insert_attributes(row, value, style))
        for child in later.get(name, ()):
            _add_node(parent, child, style)
    parent.element.unknown.extend(difference.unknown)


def _add_node(parent: _Parent, difference: Difference, style: XmlStyle) -> None:
    row = difference.node.field
    if row.kind is Kind.LIST:
        own = parent.descend(row.steps[:-1]).add_node(row.steps[-1])
    else:
        own = parent.descend(row.steps)
    if difference.operation is Operation.REMOVE:
        own.element.attributes["nc:operation"] = style.remove_operation
    elif difference.operation is Operation.REPLACE:
        own.element.attributes["nc:operation"] = "replace"
    # Keys come first (RFC 7950 7.8.5).
    own.add_match(row)
    for name, value in zip(row.keys, difference.node.key, strict=True):
        _add_leaves(own, row.fields[name], difference.spelling.get(name, value), {})
    _add_contents(own, difference, style)


def _add_leaves(parent: _Parent, row: Field, value: Any, attributes: dict[str, str]) -> None:
    texts = [value]
    if row.kind is Kind.LEAF_LIST:
        texts = value
    elif row.kind is Kind.FLAG:
        texts = [None]
    elif row.kind is Kind.ITEM:
        texts = [row.item]
    elif row.spell is not None:
        prefix, namespace, name = row.spell(value)
        texts, attributes = [f"{prefix}:{name}"], {f"xmlns:{prefix}": namespace, **attributes}
    for text in texts:
        parent.descend(row.steps[:-1]).add_leaf(row.steps[-1], text).attributes.update(attributes)


def _insert_attributes(row: Field, value: object, style: XmlStyle) -> dict[str, str]:
    if row.kind is not Kind.ITEM or value != FIRST:
        return {}
    return {"xmlns:yang": _YANG, "yang:insert": "first"} if style.has_yang_insert else {"insert": "first"}
