"""Expands configuration groups into the places that apply them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..._model.errors import quote
from ..._model.source import Source
from .words import Word

_MOST_REPEATS = 4


class GroupSyntax(NamedTuple):
    # The words before a group's name, where it is defined.
    definition: tuple[str, ...]
    apply: str
    exclude: str
    # The pattern that a word of a group stands for. None for a plain word. It may raise ValueError.
    wildcard: Callable[[str], re.Pattern[str] | None]
    # Groups that the router has without showing them.
    built_in: tuple[str, ...] = ()


def regular_expression(text: str) -> re.Pattern[str]:
    """Raises ValueError for one that could take very long, or that Python would read differently."""
    if re.search(r"\)[*+{]|\[\[", text) or len(re.findall(r"[*+{]", text)) > _MOST_REPEATS:
        raise ValueError(text)
    try:
        return re.compile(text)
    except re.error:
        raise ValueError(text) from None


def expand_groups(root: Word, syntax: GroupSyntax) -> list[tuple[Source, str]]:
    """Returns each use of a group that cannot be followed, with the reason."""
    definitions = dict(root.each(*syntax.definition))
    root.remove(syntax.definition[0])
    problems = []
    # The innermost place goes first, as its groups win.
    uses = sorted(_uses(root, syntax.apply, ()), key=lambda use: -len(use[0]))
    rank = 0
    for path, place in uses:
        for name, word in place.after.pop(syntax.apply).below():
            rank += 1
            if name not in definitions:
                if name not in syntax.built_in:
                    problems.append((word.source, f"the group {quote(name)} is applied, and not defined"))
                continue
            inheritance = _Inheritance(syntax, name, rank)
            try:
                for part in inheritance.parts_at(definitions[name], path):
                    inheritance.merge(part, place)
            except ValueError as error:
                problems.append(
                    (word.source, f"we do not evaluate {quote(str(error))} in the group {quote(name)}")
                )
    return problems


def _uses(word: Word, keyword: str, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Word]]:
    for text, following in word.after.items():
        if text == keyword:
            yield path, word
        elif following.after:
            yield from _uses(following, keyword, (*path, text))


class _Inheritance:
    def __init__(self, syntax: GroupSyntax, group: str, rank: int) -> None:
        self._syntax = syntax
        self._group = group
        self._rank = rank

    def parts_at(self, definition: Word, path: tuple[str, ...]) -> list[Word]:
        parts = [definition]
        for step in path:
            parts = [word for part in parts for text, word in part.after.items() if self._fits(text, step)]
        return parts

    def merge(self, part: Word, place: Word) -> None:
        """A wildcard reaches only the entries that are there. A plain word is added."""
        if any(name == self._group for name, _word in place.at(self._syntax.exclude).below()):
            return
        for text, word in part.after.items():
            if self._syntax.wildcard(text) is not None:
                for name, entry in place.each():
                    if name not in (self._syntax.apply, self._syntax.exclude) and self._fits(text, name):
                        self.merge(word, entry)
            elif not place.has("no", text):
                self._merge_word(text, word, place)

    def _merge_word(self, text: str, word: Word, place: Word) -> None:
        own = place.after.get(text) or Word(word.source, self._rank)
        own.ends_line |= word.ends_line
        self.merge(word, own)
        if own.after or not word.after:
            place.after[text] = own

    def _fits(self, text: str, name: str) -> bool:
        pattern = self._syntax.wildcard(text)
        return text == name if pattern is None else bool(pattern.fullmatch(name))
