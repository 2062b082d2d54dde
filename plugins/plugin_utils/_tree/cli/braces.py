"""Reads CLI text whose blocks are in braces, or whose lines spell whole paths, as in `set a b c`."""

from __future__ import annotations

import re

from ..._model.errors import DocumentError
from ..._model.source import Source
from .builder import Block, Builder
from .screen import blanked

# A string may span lines. A quote that is never closed must not swallow the IGPs, though.
_STRING = r'"(?<![^\s[]")(?:[^"\\\n]|\\.|\n(?!\s*(?:set |/configure|protocols \{|router "Base)))*"'
_EXPRESSION = r'\((?<=[ \[]\()[^;\n"]{0,500}\)'
_COMMENT = r"/(?<!\S/)\*(?:(?! /\*).)*?\*/|#(?<![^\s;]#)[^\n]*"
_STRING_OR_COMMENT = re.compile(f"{_STRING}|{_EXPRESSION}|{_COMMENT}", re.DOTALL)
# Above its prompt, MD-CLI names the place that the output is of.
_CONTEXT = re.compile(r"[*!]?(?:\(\w+\))?\[(?:\w+:)?/?(?:configure\b(.*))?\]")
_LIST_OVER_LINES = re.compile(r"\[(?<= \[)[^][{};\n]*\n[^][{};]*\]")
_ENDS = re.compile(r"([{};])")
# Inside a string these mean nothing, so they go by private characters until the line is split into words.
_HIDING = {ord(character): 0xE000 + ord(character) for character in " \t\n{};[]"}
_SHOWING = {hidden: code for code, hidden in _HIDING.items()}
_ESCAPED = re.compile(r"\\(.)")
_IGNORED_MARKS = ("replace:", "protect:")
_IN_EFFECT_ANYWAY = ("protect", "unprotect", "annotate")


def read_braces(text: str, builder: Builder) -> str:
    """Returns the text without its comments."""
    text = _STRING_OR_COMMENT.sub(_as_one_word, text)
    text = _LIST_OVER_LINES.sub(lambda found: found[0].replace("\n", " ") + blanked(found), text)
    reader = _Reader(builder)
    for number, line in enumerate(text.split("\n"), 1):
        reader.read_line(line, number)
    reader.finish()
    return text


def _as_one_word(found: re.Match[str]) -> str:
    """A string, or an expression over policies. A comment gives nothing."""
    text = found[0]
    if text[0] not in '"(':
        return blanked(found)
    return text.translate(_HIDING) + blanked(found)


def _words(statement: str) -> list[str]:
    if "[" in statement:
        statement = statement.replace("[", " [ ").replace("]", " ] ")
    return statement.split()


def _unquoted(words: list[str]) -> list[str]:
    return [_unquoted_word(word) if word[0] in '"(' else word for word in words]


def _unquoted_word(word: str) -> str:
    text = word.translate(_SHOWING)
    return _ESCAPED.sub(r"\1", text[1:-1]) if word[0] == '"' else text


class _Reader:
    def __init__(self, builder: Builder) -> None:
        self._builder = builder
        # The open blocks. One that is left out is None.
        self._blocks: list[Block | None] = [builder.top]
        self._last_top_line = 0
        self._context: list[str] = []
        # How many blocks are open outside the inactive one that the reader is in.
        self._inactive_from: int | None = None
        self._deactivated: list[tuple[Block, list[str]]] = []

    def read_line(self, line: str, number: int) -> None:
        if self._inactive_from is not None:
            self._builder.seen_lines.add(number)
        braces = line.count("{") + line.count("}")
        # Nearly every line is of one of the first three kinds, which need no splitting.
        if not braces:
            for statement in line.removesuffix(";").split(";") if self._blocks[-1] else ():
                self._read_statement(statement, number)
        elif line.strip() == "}":
            self._close(number)
        elif braces == 1 and line.endswith("{") and ";" not in line:
            self._open(self._read_statement(line[:-1], number), line, number)
        else:
            self._read_pieces(line, number)

    def _read_pieces(self, line: str, number: int) -> None:
        pieces = _ENDS.split(line)
        for statement, end in zip(pieces[::2], (*pieces[1::2], ""), strict=True):
            block = self._read_statement(statement, number)
            if end == "{":
                self._open(block, statement, number)
            elif end == "}":
                self._close(number)

    def finish(self) -> None:
        if len(self._blocks) > 1:
            source = Source(self._builder.file, self._last_top_line)
            raise DocumentError.at(source, "the text is cut short, as this block is never closed")
        for parent, path in self._deactivated:
            self._builder.remove(parent, path, 0)

    def _open(self, block: Block | None, statement: str, number: int) -> None:
        if len(self._blocks) == 1:
            self._last_top_line = number
        if self._inactive_from is None and "inactive:" in statement:
            self._inactive_from = len(self._blocks)
        self._blocks.append(block)
        self._builder.check_depth(len(self._blocks), number)

    def _close(self, number: int) -> None:
        if len(self._blocks) == 1:
            raise DocumentError.at(Source(self._builder.file, number), "this brace closes no block")
        self._blocks.pop()
        if self._inactive_from == len(self._blocks):
            self._inactive_from = None

    def _read_statement(self, statement: str, number: int) -> Block | None:
        """Returns the block that the statement would open."""
        parent = self._blocks[-1]
        if parent is None or not (words := _words(statement)):
            return None
        if len(self._blocks) == 1 and (context := _CONTEXT.fullmatch(statement.strip())):
            self._context = _words(context[1] or "")
            return None
        while words and words[0] in _IGNORED_MARKS:
            del words[0]
        if not words or words[0] in ("inactive:", "delete:"):
            self._builder.seen_lines.add(number)
            return None
        if parent.depth:
            return self._add(parent, words, number)
        return self._run_command(parent, words, number)

    def _run_command(self, top: Block, words: list[str], number: int) -> Block | None:
        if words[0] in ("configure", "/configure", "configuration", "set"):
            del words[0]
        elif len(self._blocks) == 1:
            words = [*self._context, *words]
        command = words[0] if words else ""
        if command not in ("delete", "deactivate", "activate", "insert", *_IN_EFFECT_ANYWAY):
            return self._add(top, words, number) if words else top
        path = _unquoted([word for word in words[1:] if word not in ("/configure", "[", "]")])
        self._builder.seen_lines.add(number)
        if command == "delete":
            self._builder.remove(top, path, number)
        elif command == "deactivate":
            self._deactivated.append((top, path))
        elif command == "activate":
            self._deactivated = [own for own in self._deactivated if own != (top, path)]
        elif command == "insert":
            _insert(top, path)
        return None

    def _add(self, parent: Block, words: list[str], number: int) -> Block | None:
        if "[" not in words:
            return self._builder.add(parent, _unquoted(words), number)
        start = words.index("[")
        for item in words[start + 1 :]:
            if item != "]":
                self._builder.add(parent, _unquoted([*words[:start], item]), number)
        return None


def _insert(top: Block, words: list[str]) -> None:
    """`insert PATH NAME before|after [term] OTHER` moves an entry of a list."""
    at = next((index for index, word in enumerate(words) if word in ("before", "after")), 0)
    if not at:
        return
    siblings, moved, other = top.word.at(*words[: at - 1]).after, words[at - 1], words[-1]
    if moved in siblings and other in siblings and moved != other:
        order = [name for name in siblings if name != moved]
        order.insert(order.index(other) + (words[at] == "after"), moved)
        for name in order:
            siblings[name] = siblings.pop(name)
