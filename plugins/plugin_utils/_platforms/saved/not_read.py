"""The lines of CLI text that are about SR, and that no row of the field table has taken."""

from __future__ import annotations

import functools
import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ..._model.source import Source
from ..._tree.cli.words import Word

_SR_WORD = re.compile(
    r"segment-routing|source-packet-routing|(^|-)(sr-mpls|sr-labels|srgb|srlb|sids?)($|-)"
    r"|(node|prefix|adjacency)-segment|^(global|local)-block|^(isis|ospf)-sr$|^prefix-sid"
)
# A line that gives a SID or an SRGB, wherever it stands. All start with a hyphen, which is quick to find.
_GIVES_A_SID = re.compile(
    r"-(?:sid(?: algorithm \d+| strict-spf)? (?:index|absolute|label) \d|segment [^\n]{0,50}\bindex \d"
    r"|(?<=label-)index \S|(?<=ipv[46]-)index \d|(?<=global-)block \d)"
)
_GIVES_A_PREFIX_A_SID = re.compile(r"/\d+ (?:index|absolute) \d")
_FREE_TEXT = re.compile(r"\s*(?:[!#]|echo )|.*\b(?:description|remark|annotate) ")
# Nothing from such a word on is shown.
_BEFORE_A_SECRET = re.compile(
    r"passw|secret|key|auth|communit|md5|hmac|hash|token|credential|psk|\$\d\$", re.I
)
_MOST_CHARACTERS = 160
# SRv6, and statements that are taken back.
_NEVER_SR_MPLS = (r"srv6|segment-routing-v6", r"(^| )no ", r"(^| )(description|remark) ", r"apply-macro")


class UnreadLine(NamedTuple):
    source: Source
    # It has no part of the line that may be a secret.
    reason: str


def unread_lines(root: Word, passed_over: tuple[str, ...]) -> list[UnreadLine]:
    known = re.compile("|".join((*_NEVER_SR_MPLS, *passed_over)))
    found: dict[Source, UnreadLine] = {}
    for path, word in _unread_ends(root, [], is_sr=False):
        if not known.search(" ".join(path) + " "):
            found.setdefault(word.source, UnreadLine(word.source, _shown(path)))
    return list(found.values())


def sids_in_other_sections(text: str, file: str, seen_lines: Collection[int]) -> Iterator[UnreadLine]:
    """Such as BGP's label-index, or an IGP in a routing instance."""
    number, counted_to = 1, 0
    starts = (
        found.start() for pattern in (_GIVES_A_SID, _GIVES_A_PREFIX_A_SID) for found in pattern.finditer(text)
    )
    last_number = 0
    for start in sorted(starts):
        number += text.count("\n", counted_to, start)
        counted_to = start
        if number in seen_lines or number == last_number:
            continue
        last_number = number
        line = text[text.rfind("\n", 0, start) + 1 : start + _MOST_CHARACTERS].partition("\n")[0]
        if not _FREE_TEXT.match(line):
            yield UnreadLine(Source(file, number), _shown(line.split()))


@functools.lru_cache(maxsize=4096)
def _is_sr_word(text: str) -> bool:
    return bool(_SR_WORD.search(text))


def _unread_ends(word: Word, path: list[str], *, is_sr: bool) -> Iterator[tuple[list[str], Word]]:
    for text, following in word.after.items():
        is_sr_here = is_sr or (not following.is_value and _is_sr_word(text))
        if following.after:
            yield from _unread_ends(following, [*path, text], is_sr=is_sr_here)
        elif is_sr_here and not following.is_read:
            yield [*path, text], following


def _shown(words: list[str]) -> str:
    shown = []
    for word in words:
        if _BEFORE_A_SECRET.search(word):
            shown.append("...")
            break
        shown.append(word)
    text = " ".join(shown)[:_MOST_CHARACTERS]
    return "we do not understand " + "".join(
        character if character.isprintable() else "?" for character in text
    )
