"""The `cli` column of a field table is enough to read a saved configuration into the tree that XML gives.

The product reads no CLI. This holds the column's form to a public network, for the rows that have it.
"""

import json
import re

from plugins.plugin_utils._platforms.iosxr.table import NEWER
from plugins.plugin_utils._tree.tree import Tree


def whole_lines(text):
    """Each line with the lines above it that it is nested in."""
    parents = {}
    for line in text.splitlines():
        if line.strip() and not line.strip().startswith("!"):
            depth = len(line) - len(line.lstrip())
            parents = {own: words for own, words in parents.items() if own < depth} | {depth: line.strip()}
            yield " ".join(parents.values())


def read_line(node, line):
    for name, row in node.field.fields.items():
        if not row.cli:
            if row.is_node and not row.steps:
                read_line(node.child(name), line)
        elif found := re.match(re.sub(r"\{(\w+)\}", r"(?P<\1>\\S+)", row.cli) + "( |$)", line):
            values = {leaf: row.fields[leaf].type(text) for leaf, text in found.groupdict().items()}
            child = node.child(name, *(values.pop(key) for key in row.keys))
            for leaf, value in values.items():
                child[leaf] = value
            read_line(child, line[found.end() :])


def test_the_srgb_and_the_node_sid_of_ios_xr(schemas):
    folder = schemas.parent / "configs" / "iosxr-xrd-sr"
    routers = json.loads((folder / "expected.json").read_text())["routers"].values()
    with_sids = [router for router in routers if router["sids"]]
    assert len(with_sids) >= 5
    for router in with_sids:
        tree = Tree(NEWER.root)
        for line in whole_lines((folder / router["file"]).read_text()):
            read_line(tree, line)
        srgb = tree.child("sr").child("srgb")
        assert [f"{srgb['lower']}-{srgb['upper']}"] == router["srgb"]
        families = [
            family
            for process in tree.entries("isis")
            for interface in process.entries("interfaces")
            for family in interface.entries("families")
        ]
        indexes = {own.child("prefix_sid").child("shortest-path").child("index")["value"] for own in families}
        assert indexes == {sid["index"] for sid in router["sids"] if sid["algorithm"] == 0}
