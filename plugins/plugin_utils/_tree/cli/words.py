"""CLI text as a tree of words. A nested block and a line that spells its whole path give the same tree.

interface Loopback0                  interface ─ Loopback0 ┬ ipv4 ─ address ─ 192.0.2.1/32
 ipv4 address 192.0.2.1/32                                 └ shutdown
interface Loopback0 shutdown
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..._model.source import Source

NOWHERE = Source("", 0)


class Word:
    """One word, with those that follow it on its line or in its block."""

    __slots__ = ("after", "ends_line", "group_rank", "is_read", "is_value", "source")

    def __init__(self, source: Source = NOWHERE, group_rank: int = 0) -> None:
        self.after: dict[str, Word] = {}
        # The last line that has the word.
        self.source = source
        # 0 for the router's own lines. Of two groups, the one with the lower rank wins.
        self.group_rank = group_rank
        self.ends_line = False
        # A field table has taken it: as a keyword, or as a name or a number.
        self.is_read = False
        self.is_value = False

    def __contains__(self, text: str) -> bool:
        return text in self.after

    @property
    def precedence(self) -> tuple[int, Source]:
        """Of two values for one setting, the router keeps the one with the higher precedence."""
        return -self.group_rank, self.source

    def at(self, *path: str) -> Word:
        """The word at the end of a path, or an empty one, so that steps can be chained."""
        word = self
        for text in path:
            word = word.after.get(text, _ABSENT)
        return word

    def has(self, *path: str) -> bool:
        return self.at(*path) is not _ABSENT

    def each(self, *path: str) -> list[tuple[str, Word]]:
        """The words that follow a path, such as the names after `interface`."""
        return list(self.at(*path).after.items())

    def value(self, *path: str) -> str | None:
        """The word that follows a path on the line that counts."""
        following = self.at(*path).after
        return max(following, key=lambda text: following[text].precedence, default=None)

    def add(self, texts: Sequence[str], source: Source) -> Word:
        """Adds a line, and returns its last word."""
        word = self
        for text in texts:
            following = word.after.get(text)
            if following is None:
                following = word.after[text] = Word(source)
            else:
                following.source = source
            word = following
        word.ends_line = True
        return word

    def remove(self, *path: str) -> None:
        """Removes the last word of a path with all below it, and the words that only led to it."""
        following = self.after.get(path[0]) if path else None
        if following is None:
            return
        if len(path) > 1:
            following.remove(*path[1:])
        if len(path) == 1 or not (following.after or following.ends_line):
            del self.after[path[0]]

    def holds(self, text: str) -> bool:
        """Whether the word is anywhere below."""
        return text in self.after or any(word.holds(text) for word in self.after.values() if word.after)

    def below(self) -> Iterator[tuple[str, Word]]:
        for text, word in self.after.items():
            yield text, word
            yield from word.below()


_ABSENT = Word()
