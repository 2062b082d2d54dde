"""A validated configuration into RFC 9020's tree."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..._model.config import Area, Config
from ..._model.schema import CONFIG, Schema
from ..._tree.diff import Difference
from ..._tree.tree import Key, Tree
from ..common.copied_fields import copied_rows
from ..dialect import Dialect
from ..refusals import Refusals
from ..snapshot import Snapshot


def write(dialect: Dialect, current: Snapshot, target: Config, _refusals: Refusals) -> Tree:
    tree = current.tree.copy()
    _Writer(dialect.defaults).record(CONFIG, tree, target, is_new=False)
    return tree


def document(dialect: Dialect, config: Config, _refusals: Refusals) -> Tree:
    """It has the leaves that only repeat a default too."""
    tree = Tree(dialect.support.table.root)
    _Writer({}).record(CONFIG, tree, config, is_new=True)
    routing = tree.child("routing").create()
    for instance in routing.children:
        instance.child("protocol").create()
    return tree


def remove_dormant_containers(dialect: Dialect, edit: Difference, found: Snapshot, wanted: Snapshot) -> None:
    """Where SR goes off in OSPF, each interface's segment-routing container is removed whole.

    A server may keep that container, though empty, and then find its `when` false.
    """
    # `delete` would fail where the container is not there.
    tolerates_absence = dialect.xml_style.remove_operation == "remove"
    for routing in edit.children.get("routing", ()):
        for instance in routing.children.get("ospf", ()):
            before, after = (
                side.tree.child("routing").child("ospf", *instance.node.key).child("protocol")
                for side in (found, wanted)
            )
            all_go = before.child("sr")["enabled"] and not any(own["sr"] for own in after.entries("areas"))
            for area in before.entries("areas"):
                goes_off = area["sr"] and not after.child("areas", *area.key)["sr"]
                if not (all_go or goes_off):
                    continue
                for interface in area.entries("interfaces"):
                    had_adj_sids = interface.children or interface["advertise_protection"]
                    if tolerates_absence or had_adj_sids:
                        area_edit = instance.below("protocol").below("areas", *area.key)
                        _remove_sr_container(area_edit.below("interfaces", *interface.key))


def _remove_sr_container(interface: Difference) -> None:
    interface.children.clear()
    interface.written.pop("advertise_protection", None)
    interface.erased.pop("advertise_protection", None)
    interface.erased["sr"] = True


class _Writer:
    def __init__(self, router_defaults: Mapping[str, object]) -> None:
        self._router_defaults = router_defaults

    def record(self, schema: Schema, node: Tree, record: Any, *, is_new: bool) -> None:
        """In a node that is there, a leaf stays as it is unless its meaning changes."""
        for holder, name in list(copied_rows(node)):
            value = getattr(record, name)
            if name in schema.lists:
                self._entries(schema.lists[name], holder, name, value or (), is_new=is_new)
            elif holder.field.fields[name].is_node:
                _write_keys(holder, name, value or ())
            elif name in schema.leaf_lists:
                holder[name] = value or None
            elif is_new or not self._means_the_same(schema, name, holder[name], value):
                holder[name] = value
        if isinstance(record, Area):
            node["sr"] = None if record.enabled is False else True

    def _means_the_same(self, schema: Schema, name: str, old: object, new: object) -> bool:
        default = self._router_defaults.get(name, schema.defaults.get(name))
        return (default if old is None else old) == (default if new is None else new)

    def _entries(
        self, schema: Schema, parent: Tree, name: str, records: tuple[Any, ...], *, is_new: bool
    ) -> None:
        row = parent.field.fields[name]
        # A router may hold one key twice, in two spellings.
        unmatched: dict[Key, list[Tree]] = {}
        for node in parent.entries(name):
            unmatched.setdefault(node.key, []).append(node)
        written = []
        for record in records:
            key = tuple(getattr(record, key_name) for key_name in row.keys)
            is_there = bool(unmatched.get(key))
            written.append(unmatched[key].pop(0) if is_there else parent.append(name, key))
            self.record(schema, written[-1], record, is_new=is_new or not is_there)
        for node in (node for nodes in unmatched.values() for node in nodes):
            if schema.without_sr is None:
                node.delete()
            else:
                without_sr = schema.record(**dict(zip(row.keys, node.key, strict=True)), **schema.without_sr)
                self.record(schema, node, without_sr, is_new=False)
        if row.is_ordered:
            parent.sort(name, written)


def _write_keys(parent: Tree, name: str, values: tuple[int, ...]) -> None:
    """For a list whose entries have nothing but their key."""
    for node in parent.entries(name):
        if node["id"] not in values:
            node.delete()
    for value in values:
        parent.child(name, value).create()
