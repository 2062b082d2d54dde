"""Writes the table of keys in docs/dialects.md from the platforms' field tables.

After `make setup`, run it as `.venv/bin/python -m scripts.document_features`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from plugins.plugin_utils._model.config import SID_EXTRAS
from plugins.plugin_utils._model.schema import CONFIG, Schema
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.table_checks import has_key
from plugins.plugin_utils._tree.fields import Table

PAGE = Path(__file__).resolve().parents[1] / "docs" / "dialects.md"
GENERATED = re.compile(r"(?<=<!-- generated -->\n).*(?=<!-- end -->)", re.DOTALL)
# draft29 has the rows of rfc9020.
DIALECTS = [name for name in registry.PLATFORMS if name != "draft29"]


def keys_of(schema: Schema, parent: str = "") -> Iterator[str]:
    for name in schema.contents:
        yield parent + name
        if name in schema.lists:
            yield from keys_of(schema.lists[name], f"{parent}{name}.")


def cell(table: Table, key: str) -> str:
    parent, _dot, name = key.rpartition(".")
    if parent and not table.carries(parent):
        return "No"
    if not has_key(table, key):
        return "Ignored" if name in SID_EXTRAS else "No"
    row, lower_bound = table.by_intent.get(key), table.by_intent.get(f"{key}.lower_bound")
    if row and row.max_entries and lower_bound and lower_bound.limits:
        blocks = "One block" if row.max_entries == 1 else f"Up to {row.max_entries} blocks"
        return f"{blocks}, from label {lower_bound.limits[0]}"
    return f"{row.limits[0]} to {row.limits[1]}" if row and row.limits else "Yes"


def page_text() -> str:
    tables = [registry.offline_dialect(name).support.table for name in DIALECTS]
    rows: dict[str, list[str]] = {}
    for key in keys_of(CONFIG):
        cells = [cell(table, key) for table in tables]
        in_isis = re.sub(r"^ospf(\.areas(?=\.interfaces))?", "isis", key)
        repeats_isis = in_isis != key and "." in key and rows.get(in_isis) == cells
        repeats_connected = key.startswith(("flex_algo_sids.", "local_prefix_sids."))
        if not repeats_isis and not repeats_connected:
            rows[key] = cells
    lines = [
        ["Key", *(f"`{name}`" for name in DIALECTS)],
        ["---"] * (len(DIALECTS) + 1),
        *([f"`{key}`", *cells] for key, cells in rows.items()),
    ]
    return GENERATED.sub("".join(f"| {' | '.join(line)} |\n" for line in lines), PAGE.read_text())


if __name__ == "__main__":
    PAGE.write_text(page_text())
