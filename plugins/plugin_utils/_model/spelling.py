"""What a name that we do not know was likely meant to be."""

from __future__ import annotations

import difflib
from collections.abc import Sequence

_LONGEST_NAME = 100
# Words of the trade for what RFC 9020 names otherwise.
_SYNONYMS = {"node": "connected", "mappings": "mapping", "maps": "mapping"}


def nearest(typed: str, known: Sequence[str], cutoff: float = 0.6) -> str | None:
    """A shortened name fits the first of `known` that has all its words, so list the usual ones first."""
    typed = typed[:_LONGEST_NAME]
    words = _words(typed)
    if shortened := next((name for name in known if words and words <= _words(name)), None):
        return shortened
    close = difflib.get_close_matches(typed, known, cutoff=cutoff)
    # Swapped letters come first.
    return min(close, key=lambda name: sorted(name) != sorted(typed), default=None)


def _words(name: str) -> set[str]:
    return {_SYNONYMS.get(word, word).removesuffix("s") for word in name.split("_") if word}
