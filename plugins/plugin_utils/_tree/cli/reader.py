"""Reads a tree of words into a configuration tree, row by row of a field table."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..._model import limits
from ..._model.errors import DocumentError
from ..fields import Field, Kind, Owner, Table
from ..tree import Tree
from ..tree_reader import position_of
from .patterns import ANY_VALUE, OWN_VALUE, Pattern, Slot, patterns_of
from .words import Word


class _Match(NamedTuple):
    # The word before the pattern, and then one for each of the pattern's.
    words: tuple[Word, ...]
    # By the names of the slots: as the text has them, and parsed.
    texts: dict[str, str]
    values: dict[str, Any]

    @property
    def end(self) -> Word:
        return self.words[-1]


def read_cli(table: Table, root: Word) -> Tree:
    """Each word that a row takes is marked as read."""
    tree = Tree(table.root)
    _Reader(table.cli_follows_xml).fill(tree, [root])
    return tree


class _Reader:
    def __init__(self, follows_xml: bool) -> None:
        self._follows_xml = follows_xml

    def fill(self, tree: Tree, places: list[Word]) -> None:
        """`places` has the words that the node's rows follow."""
        field = tree.field
        found = self._matches_by_row(field, places)
        _drop_earlier_cases(field, found)
        for name, matches in found.items():
            row = field.fields[name]
            if row.kind is Kind.LIST:
                self._read_list(tree, name, matches)
            elif row.kind is Kind.CONTAINER:
                self._read_container(tree.child(name), matches)
            else:
                _read_leaf(tree, name, matches)
        if field.owner is not Owner.READ_ONLY:
            _note_other_words(tree, places, found)
        if field.is_checked:
            tree.unknown_paths = tuple(_unknown_paths(field, places))
        for name, row in field.fields.items():
            if row.is_required and tree.exists and name not in tree.leaves:
                raise DocumentError.at(places[0].source, f"{row.path} is missing")

    def _matches_by_row(self, field: Field, places: list[Word]) -> dict[str, list[_Match]]:
        found: dict[str, list[_Match]] = {}
        # A line may go on with another leaf, so `places` grows by the end of each.
        for place in places:
            if not place.after:
                continue
            for name, row in field.fields.items():
                for pattern in () if name in field.keys else patterns_of(row, self._follows_xml):
                    for match in _matches(row, pattern, place):
                        found.setdefault(name, []).append(match)
                        if not row.is_node and match.end.after and match.end not in places:
                            places.append(match.end)
        return found

    def _read_container(self, node: Tree, matches: list[_Match]) -> None:
        row, latest = node.field, max(matches, key=_precedence)
        has_words = len(latest.words) > 1
        if latest.values:
            # Such a line takes the place of an earlier one, with all its options.
            _pass_over([match for match in matches if match.end is not latest.end])
            matches = [latest]
        _set_slots(node, latest)
        self.fill(node, [match.end for match in matches])
        is_path = row.owner in (Owner.ROUTER, Owner.READ_ONLY) and any(match.end.after for match in matches)
        if has_words and (row.has_presence or node.holds_others or is_path):
            node.create()

    def _read_list(self, parent: Tree, name: str, matches: list[_Match]) -> None:
        row = parent.field.fields[name]
        if len(matches) > limits.MAX_ENTRIES:
            raise DocumentError.at(matches[-1].end.source, f"the list is {limits.TOO_MANY_ENTRIES}")
        by_key: dict[object, list[_Match]] = {}
        for match in matches:
            key = tuple(match.values[key_name] for key_name in row.keys)
            by_key.setdefault(key or match.end, []).append(match)
        for same in by_key.values():
            latest = max(same, key=_precedence)
            entry = parent.append(name, tuple(latest.values[key_name] for key_name in row.keys))
            entry.spelling = {
                own: latest.texts[own] for own in row.keys if latest.texts[own] != str(latest.values[own])
            }
            for match in sorted(same, key=_precedence):
                _set_slots(entry, match)
            self.fill(entry, [match.end for match in same])


def _matches(row: Field, pattern: Pattern, place: Word) -> Iterator[_Match]:
    first = pattern.words[0] if pattern.words else None
    if (first is None and not row.is_node) or (isinstance(first, str) and first not in place.after):
        return
    found = [_Match((place,), {}, {})]
    for wanted in pattern.words:
        found = [longer for match in found for longer in _extended(row, match, wanted)]
    for match in found:
        if pattern.ends_line and not match.end.ends_line:
            continue
        if pattern.fixed_value is not None:
            match.values[OWN_VALUE] = row.type(pattern.fixed_value)
        for word, wanted in zip(match.words[1:], pattern.words, strict=True):
            word.is_read, word.is_value = True, isinstance(wanted, Slot)
        yield match


def _extended(row: Field, match: _Match, wanted: str | Slot) -> Iterator[_Match]:
    if isinstance(wanted, str):
        if wanted in match.end.after:
            yield _Match((*match.words, match.end.after[wanted]), match.texts, match.values)
        return
    for text, word in match.end.after.items():
        try:
            parts = text.split("/") if len(wanted.names) > 1 else (text,)
            texts = {name: part for name, part in zip(wanted.names, parts, strict=True) if name != ANY_VALUE}
            values = {name: (row.fields[name] if name else row).type(part) for name, part in texts.items()}
        except ValueError:
            # It may be another row's keyword. If none takes it, the line is reported as not read.
            continue
        yield _Match((*match.words, word), match.texts | texts, match.values | values)


def _precedence(match: _Match) -> tuple[object, ...]:
    return match.end.precedence


def _drop_earlier_cases(field: Field, found: dict[str, list[_Match]]) -> None:
    """Of the cases of a choice, such as an index and a label, the later line wins."""
    latest = {name: max(map(_precedence, own)) for name, own in found.items() if field.fields[name].case}
    if len(latest) > 1:
        chosen = field.fields[max(latest, key=latest.__getitem__)].case
        for name in latest:
            if field.fields[name].case != chosen:
                _pass_over(found.pop(name))


def _pass_over(matches: list[_Match]) -> None:
    for match in matches:
        for _text, word in match.end.below():
            word.is_read = True


def _set_slots(node: Tree, match: _Match) -> None:
    node.source = match.end.source
    for name, value in match.values.items():
        if name not in node.field.keys:
            node[name] = value


def _read_leaf(tree: Tree, name: str, matches: list[_Match]) -> None:
    row, latest = tree.field.fields[name], max(matches, key=_precedence)
    if row.kind is Kind.FLAG:
        tree[name] = True
    elif row.kind is Kind.ITEM:
        tree[name] = position_of(row.item, list(latest.words[-2].after))
    elif row.kind is Kind.LEAF_LIST:
        tree[name] = tuple(dict.fromkeys(match.values[OWN_VALUE] for match in matches))
    else:
        tree[name] = latest.values[OWN_VALUE]
    tree.sources = {**tree.sources, name: latest.end.source}


def _unknown_paths(field: Field, places: list[Word]) -> Iterator[str]:
    """As the XML reader gives them, for the first two words."""
    for place in places:
        for text, word in place.after.items():
            if not word.is_read:
                yield text
                continue
            known = field.known_names.get(text) or ()
            unread = (inner for inner, following in word.after.items() if not following.is_read)
            yield from (f"{text}/{inner}" for inner in unread if known and inner not in known)


def _note_other_words(tree: Tree, places: list[Word], found: dict[str, list[_Match]]) -> None:
    """Marks a node that holds the user's settings. Those that the table lists as `others` count as read."""
    written = (match for name, own in found.items() if name in tree.field.written_fields for match in own)
    ours = {word for match in written for word in match.words[1:2]}
    for place in places:
        for text, word in place.after.items():
            if word not in ours:
                tree.holds_others = True
            if not word.is_read and tree.field.lists_as_other(text):
                word.is_read = True
                _pass_over([_Match((word,), {}, {})])
