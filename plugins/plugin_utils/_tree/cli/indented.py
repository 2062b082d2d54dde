"""Reads CLI text whose blocks are indented, as IOS has it, or are told by their keywords alone."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Optional

from .builder import Block, Builder
from .screen import blanked

# By a regular expression for a whole line: the lines of the mode that it enters, or None if it enters none.
Modes = Mapping[str, Optional["Modes"]]

# The text is free, and may look like configuration. It ends with the character that it began with, or EOF.
# One that is never closed ends at the next banner or IGP, and is then read like any other lines.
_FREE_TEXT = r"(?:(?!\n *(?:banner|comment|router isis|router ospf)\b).)*?"
_BANNER = re.compile(
    rf"\nbanner [\w-]+(?: *(?=\n){_FREE_TEXT}\nEOF|(?: +timeout \d+)? +(\^C|[^\s^]){_FREE_TEXT}\1)"
    rf"|\n *comment *(?=\n){_FREE_TEXT}\n *EOF",
    re.DOTALL,
)
# The first line of a block, with the margin of the next.
_BLOCK_START = re.compile(r"\n[ \t]*(?:interface|router|segment-routing)\b.*\n(?=([ \t]*)[^!\s])")
# Text whose lines spell their whole paths needs no indentation.
_WHOLE_PATH = re.compile(
    r"\n(?:router (?:isis|ospf) \S+ (?:net|interface|area|address-family) |interface \S+ ipv4 "
    r"|segment-routing *\nsegment-routing )"
)
_QUOTED_WORD = re.compile(r'"([^"]*)"|(\S+)')
_CLOSING_ONE = ("exit", "exit-address-family", "exit-vrf", "exit-link-params", "back", "end-group")
_CLOSING_ALL = ("end", "root", "exit all")


def read_indented(text: str, builder: Builder, modes: Modes, plain_lines: Collection[str] = ()) -> str:
    """Returns the text without its banners. `modes` serves for text that has lost its indentation.

    Inside a block, a line that starts with one of `plain_lines` enters no mode. So a line that is indented
    further is its neighbour.
    """
    text = without_banners(f"\n{text}")
    lines: Iterable[str] = text.split("\n")
    if not _is_indented(text):
        lines = _indented_by_keywords(lines, modes)
    # The open blocks with their margins. A block that is left out is None.
    margins: list[int] = [-1]
    blocks: list[Block | None] = [builder.top]
    for number, line in enumerate(lines):
        statement = line.lstrip()
        if not statement or statement[0] in "!#":
            continue
        margin = len(line) - len(statement)
        if blocks[-1] is None and margin > margins[-1]:
            continue
        if "\t" in line[:margin]:
            margin = len(line[:margin].expandtabs())
        while margin <= margins[-1]:
            del margins[-1], blocks[-1]
        parent, texts = blocks[-1], _words(statement)
        if parent is None or texts[0] in _CLOSING_ONE:
            continue
        block = builder.add(parent, texts, number)
        if parent is builder.top or texts[0] not in plain_lines:
            margins.append(margin)
            blocks.append(block)
            builder.check_depth(len(blocks), number)
    return text[1:]


def without_banners(text: str) -> str:
    return _BANNER.sub(blanked, text) if "banner " in text or "EOF" in text else text


def _words(statement: str) -> list[str]:
    if '"' not in statement:
        return statement.split()
    return [quoted or plain for quoted, plain in _QUOTED_WORD.findall(statement)]


def _is_indented(text: str) -> bool:
    margins = _BLOCK_START.findall(text)
    return 2 * margins.count("") <= len(margins) or bool(_WHOLE_PATH.search(text))


def _indented_by_keywords(lines: Iterable[str], modes: Modes) -> Iterator[str]:
    """As on a router, a line belongs to the innermost mode that has it. An unknown one stays where it is."""
    open_modes = [modes]
    for line in map(str.strip, lines):
        depth, entered = _place_of(line, open_modes)
        del open_modes[depth + 1 :]
        if entered is not None:
            open_modes.append(entered)
        yield " " * depth + line


def _place_of(line: str, open_modes: list[Modes]) -> tuple[int, Modes | None]:
    """The depth of a line, and the mode that it enters."""
    innermost = len(open_modes) - 1
    if line in _CLOSING_ALL:
        return 0, None
    if line in _CLOSING_ONE:
        return max(0, innermost - 1), None
    for depth in range(innermost, -1, -1):
        for pattern, entered in open_modes[depth].items():
            if re.fullmatch(pattern, line):
                return depth, entered
    return innermost, None
