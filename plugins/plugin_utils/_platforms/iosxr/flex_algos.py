"""The Flex-Algos that each IGP takes part in. They are asked for apart, as their names differ by release."""

from __future__ import annotations

from collections.abc import Iterator

from ..._model.server import Request
from ..._tree.fields import Field, Owner, Table, entries, leaf, leaf_list
from ..._tree.tree_reader import read_tree
from ..._tree.xml_reader import reply_data
from ..._tree.xml_writer import filter_xml
from ..common.igp_interfaces import SECTIONS
from ..common.sids import joined_algorithms
from ..dialect import Dialect
from ..requests import get_config
from .igp_fields import NEWER_ISIS, OSPF
from .table import MODULES, OLDER_TABLES

_LACKS = ("unknown-element", "unknown-namespace", "operation-failed", "operation-not-supported")
_NUMBERS = {
    "in_newer_isis": leaf_list("flex-algoes/flex-algo/flex-algo-number"),
    "elsewhere": leaf_list("flex-algos/flex-algo/algorithm-number"),
}


def _processes(igp: Field) -> Field:
    return entries(igp.path, Owner.READ_ONLY, {"name": leaf(igp.fields["name"].path)}, _NUMBERS)


_TABLE = Table(MODULES, {"isis": _processes(NEWER_ISIS), "ospf": _processes(OSPF)})


def request(dialect: Dialect, datastore: str) -> Request | None:
    """Where the router refuses it, IS-IS is tried in its other schema."""
    sections = [section for section in SECTIONS if section not in dialect.support.gaps]

    def asking(*, has_newer_isis: bool) -> Request:
        def is_wanted(names: tuple[str, ...], _row: Field) -> bool:
            unwanted = "elsewhere" if has_newer_isis and names[0] == "isis" else "in_newer_isis"
            return names[0] in sections and names[-1] != unwanted

        return get_config(datastore, filter_xml(_TABLE, is_wanted))

    if not sections:
        return None
    is_newer = dialect.support.table not in OLDER_TABLES
    other_schema = asking(has_newer_isis=not is_newer)._replace(optional_on=_LACKS)
    return asking(has_newer_isis=is_newer)._replace(otherwise=other_schema)


def joined(reply: bytes) -> Iterator[tuple[tuple[str, str], frozenset[int]]]:
    tree = read_tree(_TABLE, reply_data(reply))
    for section in SECTIONS:
        for process in tree.entries(section):
            numbers = (number for name in _NUMBERS for number in process[name] or ())
            yield (section, process["name"]), joined_algorithms(numbers)
