"""The `cli` column of a field table.

| In a pattern         | Means                                                                     |
|----------------------|---------------------------------------------------------------------------|
| `{name}`, `"{name}"` | The value of the row's key or leaf of that name; in quotes when written   |
| `{}`                 | The value of the leaf itself                                              |
| `{_}`                | Any word, in a pattern that is only read                                  |
| `>`                  | The line ends, and enters a mode                                          |
| `;`                  | `no` takes only the words before it                                       |
| `;=`                 | The same, and a new value takes the old one's place without a `no`        |
| `$` at the end       | The line must end here                                                    |
| `...`                | When written, the rest continues the line before, if that starts alike    |
| `= text` at the end  | The leaf's value, where the line does not spell it                        |
"""

from __future__ import annotations

import functools
import re
from typing import NamedTuple

from ..fields import Field, Kind

MODE, REMOVED_BY, OVERWRITTEN = _MARKS = (">", ";", ";=")
OWN_VALUE, ANY_VALUE = "", "_"
_SLOT = re.compile(r"\{(\w*)\}")


class Slot(NamedTuple):
    # Several for a word such as {address}/{length}.
    names: tuple[str, ...]
    is_quoted: bool


class Pattern(NamedTuple):
    # Without the marks, for reading.
    words: tuple[str | Slot, ...]
    # With the marks and quotes, for writing. Of a pattern that continues a line, only what it adds.
    written: tuple[str | Slot, ...]
    # The keywords that the line to continue starts with. None if it is a line of its own.
    continues: tuple[str, ...] | None
    ends_line: bool
    fixed_value: str | None


@functools.cache
def patterns_of(row: Field, follows_xml: bool) -> tuple[Pattern, ...]:
    """All are read, and the first is written. `follows_xml` says what a row without `cli` has."""
    texts = row.cli
    if texts is None and follows_xml:
        texts = _from_xml_path(row)
    elif texts is None:
        texts = "" if row.kind is Kind.CONTAINER else ()
    return tuple(map(_pattern, (texts,) if isinstance(texts, str) else texts))


def _from_xml_path(row: Field) -> str:
    words = [*(step.name for step in row.steps), *row.match.values(), *(f"{{{key}}}" for key in row.keys)]
    if row.kind is Kind.ITEM:
        words.append(row.item)
    elif row.kind in (Kind.LEAF, Kind.LEAF_LIST):
        words.append("{}")
    return " ".join(words)


def _pattern(text: str) -> Pattern:
    text, _equals, fixed_value = text.partition(" = ")
    words = [_word(word) for word in text.split() if word not in ("...", "$")]
    start, dots, _rest = text.partition("...")
    return Pattern(
        words=tuple(
            word.strip('"') if isinstance(word, str) else word for word in words if word not in _MARKS
        ),
        written=tuple(words[len(start.split()) :] if dots else words),
        continues=tuple(start.partition("{")[0].split()) if dots else None,
        ends_line=text.endswith("$"),
        fixed_value=fixed_value or None,
    )


def _word(text: str) -> str | Slot:
    names = _SLOT.findall(text)
    return Slot(tuple(names), text.startswith('"')) if names else text
