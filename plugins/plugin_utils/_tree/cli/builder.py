"""Puts the lines of a file into a tree of words, leaving out the sections that nothing reads."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..._model import limits
from ..._model.errors import DocumentError
from ..._model.source import Source
from ..names import Names, names
from .words import Word

ANY_WORD = "*"


def sections(*paths: str, anywhere: Sequence[str] = ()) -> Names:
    """Each path is the first words of the lines to keep. `*` is any word, and commas part alternatives.

    A line that starts with one of `anywhere` is kept in every block on those paths.
    """

    def with_more(kept: Names) -> Names:
        inner = {word: with_more(below) for word, below in kept.items()}
        return inner and {**inner, **names(*anywhere)}

    return with_more(names(*(path.replace(" ", "/") for path in paths)))


class Block(NamedTuple):
    word: Word
    # The sections to keep inside it. Empty where all is kept.
    sections: Names
    # How many words lead to it.
    depth: int


class Builder:
    def __init__(
        self,
        root: Word,
        file: str,
        kept: Names,
        respell: Callable[[list[str]], list[str]],
        group_words: Sequence[str] = (),
    ) -> None:
        """`respell` gives a line the field table's spelling. `group_words` come before a group's name."""
        self._group_words = list(group_words)
        self.file = file
        self.top = Block(root, kept, 0)
        # The lines that went into the tree, and those that are known to have no effect.
        self.seen_lines: set[int] = set()
        self._respell = respell

    def add(self, parent: Block, texts: list[str], line: int) -> Block | None:
        """Returns the block that the line opens, or None if it is in no section to keep."""
        texts = self._respell(texts)
        if texts[:1] == ["no"]:
            self.remove(parent, texts[1:], line)
            kept = _sections_after(parent.sections, texts[1:])
        else:
            kept = _sections_after(parent.sections, texts)
            if "no" in parent.word.after:
                parent.word.remove("no", *texts)
        if kept is None:
            if (
                not parent.depth
                and self._group_words
                and texts[: len(self._group_words)] == self._group_words
            ):
                # The group is defined, although nothing in it is kept.
                parent.word.add(texts[: len(self._group_words) + 1], Source(self.file, line))
            return None
        depth = parent.depth + len(texts)
        if depth > limits.MAX_CLI_WORDS:
            raise DocumentError.at(Source(self.file, line), f"the line is {limits.TOO_MANY_CLI_WORDS}")
        self.seen_lines.add(line)
        return Block(parent.word.add(texts, Source(self.file, line)), kept, depth)

    def remove(self, parent: Block, texts: list[str], line: int) -> None:
        self.seen_lines.add(line)
        if texts:
            parent.word.remove(*self._respell(texts)[: limits.MAX_CLI_WORDS])

    def check_depth(self, open_blocks: int, line: int) -> None:
        if open_blocks > limits.MAX_DEPTH:
            raise DocumentError.at(Source(self.file, line), f"the text is {limits.TOO_DEEP}")


def _sections_after(kept: Names, texts: Sequence[str]) -> Names | None:
    for text in texts:
        if not kept:
            break
        inner: Names | None = kept.get(text, kept.get(ANY_WORD))
        if inner is None:
            return None
        kept = inner
    return kept
