"""Reading, comparing and writing a tree, on a small table that has nothing to do with SR."""

import re

import pytest

from plugins.plugin_utils._model import scalars
from plugins.plugin_utils._model.errors import DocumentError
from plugins.plugin_utils._tree.diff import diff, whole_document
from plugins.plugin_utils._tree.fields import (
    FIRST,
    Owner,
    Table,
    container,
    entries,
    flag,
    item,
    leaf,
    read_only,
)
from plugins.plugin_utils._tree.tree import Tree
from plugins.plugin_utils._tree.tree_reader import read_tree
from plugins.plugin_utils._tree.xml_reader import parse_xml
from plugins.plugin_utils._tree.xml_writer import XmlStyle, document_xml, edit_xml, filter_xml

STYLE = XmlStyle({"dns": "urn:dns"})
SERVER = {
    "port": leaf("port", scalars.uint32, default=53),
    "udp": flag("udp", case="udp"),
    "tls_name": leaf("tls-name", case="tls"),
}
VIEW = {
    "servers": entries(
        "servers/server",
        Owner.OURS,
        {"address": leaf("address", scalars.ip_address)},
        SERVER,
        defaulted=("port",),
    ),
    "search": container(
        "search",
        Owner.ROUTER,
        {"domains": entries("domain", Owner.OURS, {"name": leaf("name")}, {}, is_ordered=True)},
    ),
    "our_filter": item("filter", "ours"),
    "owner": read_only(leaf("owner")),
}
TABLE = Table(
    STYLE.namespaces,
    {
        "views": entries(
            "dns:view", Owner.ROUTER, {"name": leaf("name")}, VIEW, is_checked=True, others=("note",)
        )
    },
)


def read(inner):
    return read_tree(TABLE, parse_xml(f'<view xmlns="urn:dns"><name>a</name>{inner}</view>'.encode(), "it"))


def server(address, more=""):
    return f"<servers><server><address>{address}</address>{more}</server></servers>"


def domains(*names):
    return "".join(f"<domain><name>{name}</name></domain>" for name in names)


def edit(found, wanted, **options):
    """What the edit has inside the view, on one line."""
    xml = re.sub(r"\n *", "", edit_xml(diff(found, wanted, **options), STYLE))
    return xml.partition("<name>a</name>")[2].removesuffix("</view></config>").replace("nc:operation", "op")


def test_what_is_not_ours_makes_no_difference():
    before = read("<owner>x</owner><note>1</note>" + server("192.0.2.1", "<port>53</port><weight>1</weight>"))
    assert not diff(before, read("<owner>y</owner>" + server("192.0.2.1")))


def test_an_entry_comes_back_with_its_unknown_children_and_its_spelling():
    before = read(server("2001:DB8::1", '<udp/><weight xmlns="urn:vendor">5</weight>'))
    after = before.copy()
    after.child("views", "a").child("servers", "2001:db8::1").delete()
    assert (
        edit(before, after)
        == '<servers><server op="remove"><address>2001:DB8::1</address></server></servers>'
    )
    assert edit(after, before) == server("2001:DB8::1", '<udp/><weight xmlns="urn:vendor">5</weight>')


def test_a_node_of_the_routers_is_emptied_and_never_removed():
    removal = '<servers><server op="remove"><address>192.0.2.1</address></server></servers>'
    assert edit(read(server("192.0.2.1")), Tree(TABLE.root)) == removal


def test_removals_come_first():
    xml = edit(read(f"<search>{domains('z')}</search>"), read(server("192.0.2.1")))
    assert xml.index('op="remove"') < xml.index("<servers>")


def test_a_new_case_of_a_choice_does_not_name_the_old_one():
    before, after = (read(server("192.0.2.1", case)) for case in ("<udp/>", "<tls-name>x</tls-name>"))
    assert edit(before, after) == server("192.0.2.1", "<tls-name>x</tls-name>")


def test_only_a_new_order_replaces_a_list_and_its_neighbours_stay():
    before = read(f"<search>{domains('x', 'y')}<ndots>2</ndots></search>")
    assert (
        edit(before, read(f"<search>{domains('x', 'y', 'z')}</search>")) == f"<search>{domains('z')}</search>"
    )
    after = before.copy()
    search = after.child("views", "a").child("search")
    search.sort("domains", search.entries("domains")[::-1])
    assert edit(before, after) == f'<search op="replace">{domains("y", "x")}<ndots>2</ndots></search>'


def test_a_server_that_loses_merged_defaults_gets_the_whole_entry():
    before, after = (read(server("192.0.2.1", f"{port}<udp/>")) for port in ("", "<port>54</port>"))
    assert edit(before, after) == server("192.0.2.1", "<port>54</port>")
    assert '<server op="replace"><address>192.0.2.1</address><port>54</port><udp/>' in edit(
        before, after, loses_merged_defaults=True
    )


def test_our_item_goes_before_the_users():
    before = read("<filter>theirs</filter>")
    after = before.copy()
    after.child("views", "a")["our_filter"] = FIRST
    assert re.fullmatch(r'<filter [^>]*yang:insert="first">ours</filter>', edit(before, after))
    assert edit(after, before) == '<filter op="remove">ours</filter>'


def test_a_node_exists_once_something_is_written_to_it():
    tree = Tree(TABLE.root)
    view = tree.child("views", "a")
    view.child("servers", "192.0.2.1")["port"] = None
    assert tree.is_empty
    view.child("servers", "192.0.2.1")["port"] = 54
    assert tree.entries("views") == [view]


@pytest.mark.parametrize("text", ['a<b&"c"', "]]>]]>", "a\n  b\r\nc", "{{ 7*7 }}"])
def test_text_stays_text(text):
    tree = Tree(TABLE.root)
    tree.child("views", text).create()
    document = document_xml(whole_document(tree), STYLE)
    assert read_tree(TABLE, parse_xml(document.encode(), "it")).entries("views")[0].key == (text,)


def test_unknown_nodes_are_named():
    view = read("<note/><cache/>" + server("192.0.2.1", "<weight/>")).child("views", "a")
    assert view.unknown_paths == ("cache", "servers/server/weight")


@pytest.mark.parametrize(
    ("inner", "message"),
    [
        (server("192.0.2.1", "<port>x</port>"), r"view\[0\]: servers/server\[0\]: port: 'x' is not"),
        ("<servers><server/></servers>", "address is missing"),
        ("<owner>x</owner><owner>y</owner>", "owner is given 2 times"),
    ],
)
def test_an_error_names_the_place(inner, message):
    with pytest.raises(DocumentError, match=message):
        read(inner)


def test_the_filter_names_the_wanted_rows():
    xml = re.sub(r"\n *", "", filter_xml(TABLE, lambda names, _row: "servers" not in names))
    assert (
        xml
        == '<view xmlns="urn:dns"><name/><search><domain><name/></domain></search><filter/><owner/></view>'
    )
