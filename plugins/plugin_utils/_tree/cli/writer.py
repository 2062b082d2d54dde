"""Writes a configuration tree, or the way from one to another, as the lines that an engineer would paste."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import jinja2

from ..._model.errors import IntentError, quote
from ..fields import FIRST, Field, Kind, Owner, Table
from ..tree import Tree
from .patterns import MODE, OVERWRITTEN, OWN_VALUE, REMOVED_BY, Pattern, Slot, patterns_of

_PLAIN_WORD = re.compile(r"[\w.:/@+=,%-]+")
_ELEMENT_NAME = re.compile(r"<([\w.-]+)")


@dataclass(frozen=True)
class CliStyle:
    """How one platform wants its lines. By default they stand in modes, and `no` removes one."""

    margin: str = " "
    comment: str = "!"
    # For a CLI whose lines spell whole paths: the words before a path that is set, and one that is deleted.
    set_words: str = ""
    delete_words: str = ""
    # Puts a name into quotes. None if the CLI has no way to spell it.
    quoted: Callable[[str], str | None] = lambda _name: None


@dataclass
class _Line:
    modes: tuple[str, ...]
    words: list[str]
    # The row, and the node that it is or is in.
    row: Field
    node: Tree
    # The line of the node above it.
    parent: _Line | None
    # How many of the words name the setting. Its values follow.
    key_length: int
    enters_mode: bool = False
    # REMOVED_BY or OVERWRITTEN, where `no` takes only the words that name the setting.
    mark: str = ""
    # Longer lines follow that start with it, so it needs no line of its own.
    is_implied: bool = False

    @property
    def identity(self) -> tuple[object, ...]:
        return self.modes, tuple(self.words)

    @property
    def setting(self) -> tuple[str, ...]:
        return tuple(self.words[: self.key_length])


class _Command(NamedTuple):
    modes: tuple[str, ...]
    # Empty where it only enters the modes.
    text: str


def document_cli(table: Table, tree: Tree, style: CliStyle) -> list[str]:
    """All of a tree, with the router's own nodes. Raises IntentError for a name that the CLI cannot spell."""
    lines = _Lines(table, tree, style, with_read_only=True)
    if lines.unspelt:
        raise IntentError([f"we know no CLI line for {lines.unspelt[0][0]}; use output_format xml"])
    return _render((_addition(line, style) for line in lines if not line.is_implied), style)


def change_cli(table: Table, before: Tree, after: Tree, style: CliStyle) -> list[str]:
    """Removals come first, as a router may check each SID against the others as it arrives."""
    old, new = (_Lines(table, tree, style, with_read_only=False) for tree in (before, after))
    held, wanted = {line.identity for line in old if not line.is_implied}, {line.identity for line in new}
    gone = [line for line in old if line.identity not in wanted]
    added = [line for line in new if line.identity not in held and not line.is_implied]
    # In reverse, as a setting may need one that the table has before it, such as the switch for SR.
    commands = [command for own in reversed(list(_removals(gone, added, style))) for command in own]
    for line in added:
        if line.row.owner is not Owner.ROUTER:
            commands.append(_addition(line, style))
            commands += _after_addition(line, style)
    for path in sorted({path for path, _key, _values in set(old.unspelt) ^ set(new.unspelt)}):
        commands.append(
            _Command((), f"{style.comment} the edit also changes {path}, whose line we do not know")
        )
    return _render(commands, style)


def _removals(gone: list[_Line], added: list[_Line], style: CliStyle) -> Iterator[list[_Command]]:
    set_again = {(line.modes, line.setting): line for line in added}
    removed: set[int] = set()
    for line in gone:
        successor = set_again.get((line.modes, line.setting))
        if id(line.parent) in removed:
            removed.add(id(line))
        elif line.row.owner is Owner.ROUTER:
            continue
        elif style.set_words:
            if successor is None:
                removed.add(id(line))
                yield [_Command((), " ".join((style.delete_words, *line.setting)))]
        elif line.mark:
            # A shorter line might leave the rest of the old one in effect.
            if line.mark == REMOVED_BY or successor is None or len(successor.words) < len(line.words):
                yield [_Command(line.modes, " ".join(("no", *line.setting)))]
        elif line.enters_mode or not line.is_implied:
            removed.add(id(line))
            undone = line.words[1:] if line.words[0] == "no" else ["no", *line.words]
            notes = () if line.enters_mode else _note_on_unknown_nodes(line, style)
            yield [_Command(line.modes, " ".join(undone)), *notes]


def _addition(line: _Line, style: CliStyle) -> _Command:
    text = " ".join(line.words)
    if line.enters_mode:
        return _Command((*line.modes, text), "")
    return _Command(line.modes, f"{style.set_words} {text}".lstrip())


def _after_addition(line: _Line, style: CliStyle) -> Iterator[_Command]:
    row, node = line.row, line.node
    if row.kind is Kind.ITEM:
        rows = node.field.fields
        if any(value == FIRST and rows[name] is row for name, value in node.leaves.items()):
            items = (
                item for name in rows if rows[name].kind is Kind.LEAF_LIST for item in _items(node, name, row)
            )
            if first := next((item for item in items if item != row.item), None):
                before = _spelt(first, style, is_quoted=False)
                yield _Command((), f"insert {' '.join(line.words)} before {before}")
    else:
        yield from _note_on_unknown_nodes(line, style)


def _note_on_unknown_nodes(line: _Line, style: CliStyle) -> Iterator[_Command]:
    if line.row.is_node and line.node.unknown:
        names = ", ".join(found[1] for xml in line.node.unknown if (found := _ELEMENT_NAME.match(xml)))
        yield _Command(line.modes, f"{style.comment} on the router, the line above also has {names}")


def _items(node: Tree, name: str, item_row: Field) -> tuple[str, ...]:
    """The user's items in the list that has ours."""
    return node[name] or () if node.field.fields[name].steps == item_row.steps else ()


class _Place(NamedTuple):
    """Where the lines of a node's rows start."""

    modes: tuple[str, ...]
    words: tuple[str, ...]
    parent: _Line | None


class _Lines:
    def __init__(self, table: Table, tree: Tree, style: CliStyle, *, with_read_only: bool) -> None:
        self._follows_xml = table.cli_follows_xml
        self._style = style
        self._with_read_only = with_read_only
        self._lines: list[_Line] = []
        # The path, key and values of each node whose line is not known.
        self.unspelt: list[tuple[str, object, object]] = []
        self._add_rows(tree, _Place((), (), None))

    def __iter__(self) -> Iterator[_Line]:
        return iter(self._lines)

    def _add_rows(self, node: Tree, place: _Place) -> None:
        rows = node.field.fields if self._with_read_only else node.field.written_fields
        for name, row in rows.items():
            patterns = patterns_of(row, self._follows_xml)
            if row.is_node:
                for child in node.entries(name):
                    self._add_node(child, patterns[0] if patterns else None, place)
            elif name in node.leaves and patterns and not self._is_in_own_line(node, name):
                self._add_leaf(node, name, patterns[0], place)

    def _is_in_own_line(self, node: Tree, leaf: str) -> bool:
        words = (word for own in patterns_of(node.field, self._follows_xml)[:1] for word in own.words)
        return any(isinstance(word, Slot) and leaf in word.names for word in words)

    def _add_leaf(self, node: Tree, name: str, pattern: Pattern, place: _Place) -> None:
        row, value = node.field.fields[name], node.leaves[name]
        if pattern.fixed_value is not None and value != row.type(pattern.fixed_value):
            return
        if pattern.continues is not None:
            self._continue_line(pattern, place, {OWN_VALUE: value})
        elif pattern.words:
            for own in value if row.kind is Kind.LEAF_LIST else (value,):
                self._add_line(row, node, pattern, place, {OWN_VALUE: own})

    def _add_node(self, node: Tree, pattern: Pattern | None, place: _Place) -> None:
        row = node.field
        values = {**dict(zip(row.keys, node.key, strict=False)), **node.spelling, **node.leaves}
        slots = (word for word in (pattern.written if pattern else ()) if isinstance(word, Slot))
        if pattern is None or any(name not in values for slot in slots for name in slot.names):
            self.unspelt.append((row.path, node.key, tuple(node.leaves.values())))
        elif pattern.continues is not None:
            self._continue_line(pattern, place, values)
        elif pattern.words:
            self._add_with_rows(self._add_line(row, node, pattern, place, values), pattern)
        else:
            self._add_rows(node, place)

    def _add_with_rows(self, line: _Line, pattern: Pattern) -> None:
        node, count, length = line.node, len(self._lines), len(line.words)
        if line.enters_mode:
            self._add_rows(node, _Place((*line.modes, " ".join(line.words)), (), line))
        else:
            self._add_rows(node, _Place(line.modes, tuple(line.words), line))
        has_values = len(line.words) > length or any(isinstance(word, Slot) for word in pattern.words)
        says_something = has_values or node.field.has_presence or bool(node.unknown)
        line.is_implied = len(self._lines) > count or not says_something

    def _continue_line(self, pattern: Pattern, place: _Place, values: dict[str, Any]) -> None:
        start = [*place.words, *(pattern.continues or ())]
        if self._lines and self._lines[-1].words[: len(start)] == start:
            self._lines[-1].words += (self._text(word, values) for word in pattern.written)

    def _add_line(
        self, row: Field, node: Tree, pattern: Pattern, place: _Place, values: dict[str, Any]
    ) -> _Line:
        modes, words, key_length, mark = place.modes, list(place.words), None, ""
        enters_mode = pattern.written[-1] == MODE
        for word in pattern.written[: -1 if enters_mode else None]:
            if word == MODE:
                modes, words = (*modes, " ".join(words)), []
                continue
            if word in (REMOVED_BY, OVERWRITTEN):
                key_length, mark = len(words), str(word)
                continue
            is_key = isinstance(word, str) or row.kind is Kind.LEAF_LIST or word.names[0] in row.keys
            if key_length is None and not is_key:
                key_length = len(words)
            words.append(self._text(word, values))
        self._lines.append(
            _Line(
                modes,
                words,
                row,
                node,
                place.parent,
                key_length or len(words),
                enters_mode,
                mark,
            )
        )
        return self._lines[-1]

    def _text(self, word: str | Slot, values: dict[str, Any]) -> str:
        if isinstance(word, str):
            return word
        return "/".join(_spelt(values[name], self._style, is_quoted=word.is_quoted) for name in word.names)


def _spelt(value: object, style: CliStyle, *, is_quoted: bool) -> str:
    """Users' names stay text: one that could end a word or a line is quoted, or refused."""
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if not is_quoted and _PLAIN_WORD.fullmatch(text):
        return text
    quoted = style.quoted(text) if text.isprintable() else None
    if quoted is None:
        raise IntentError([f"the name {quote(text)} cannot be written in this platform's CLI"])
    return quoted


def _load_template() -> jinja2.Template:
    """The environment is not Ansible's templar, so users' text is never evaluated."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent.parent / "templates"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("lines.cli.j2")


# Ansible imports an action before it forks, so its workers inherit the compiled template.
_TEMPLATE = _load_template()


class _Block(NamedTuple):
    line: str
    enters_mode: bool
    inner: list[_Block]


def _render(commands: Iterable[_Command], style: CliStyle) -> list[str]:
    """Commands that follow each other in the same modes share them."""
    top: list[_Block] = []
    for command in commands:
        blocks = top
        for mode in command.modes:
            if not (blocks and blocks[-1].enters_mode and blocks[-1].line == mode):
                blocks.append(_Block(mode, True, []))
            blocks = blocks[-1].inner
        if command.text:
            blocks.append(_Block(command.text, False, []))
    return _TEMPLATE.render(blocks=top, margin=style.margin).splitlines()
