"""Bounds on input, far above real use, so that a runaway peer or file fails fast."""

from __future__ import annotations

MAX_DOCUMENT_BYTES = 64 * 1024 * 1024
MAX_DEPTH = 64
MAX_ELEMENTS = 2_000_000
MAX_ENTRIES = 200_000
MAX_FILES = 100_000
# In a line of CLI text, with those of the blocks around it.
MAX_CLI_WORDS = 256

TOO_LARGE = f"larger than the limit of {MAX_DOCUMENT_BYTES // 1024 // 1024} MiB"
TOO_DEEP = f"nested deeper than the limit of {MAX_DEPTH} levels"
TOO_MANY_ELEMENTS = f"longer than the limit of {MAX_ELEMENTS:,} elements"
TOO_MANY_FILES = f"more than the limit of {MAX_FILES:,} files"
TOO_MANY_CLI_WORDS = f"longer than the limit of {MAX_CLI_WORDS} words"
TOO_MANY_ENTRIES = f"longer than the limit of {MAX_ENTRIES:,} entries"
