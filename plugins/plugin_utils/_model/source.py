"""Where something stands in a saved configuration."""

from __future__ import annotations

from typing import NamedTuple


class Source(NamedTuple):
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"
