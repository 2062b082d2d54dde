"""The quick readers of long lists give what the plain tree gives, however the XML is written."""

import pytest

from plugins.plugin_utils._model.errors import DocumentError
from plugins.plugin_utils._tree.xml_columns import columns
from plugins.plugin_utils._tree.xml_reader import reply_data
from plugins.plugin_utils._tree.xml_rows import data_with_rows, read_rows

NS = "urn:example:a"
ROW = "<row><a>1</a><b>x</b></row>"
WRITINGS = [
    "",
    ROW * 3,
    f"\n  {ROW}\n  <other>1</other>{ROW}\n",
    f'{ROW}<row id="2"><a>2</a></row><row/>{ROW}',
    f"{ROW}<!-- <row><a>9</a></row> -->",
    f"{ROW}<?note <row><a>9</a></row> ?>",
    f"<other><![CDATA[{ROW}]]></other><row><a><![CDATA[<2>]]></a></row>",
    "<p:row><p:a>3</p:a></p:row><row><p:a>4</p:a><b/></row>",
    f"<row><a>5</a></row >{ROW}",
    "<row><a>5</a></row ><row ><a>6</a></row>",
    f"<row><a>6</a>{ROW}</row>",
    f"<other>{ROW}</other><row><a>7</a></row>",
    '<row><a xmlns="urn:example:else">8</a><b>&#233;&amp;é</b></row>',
    f'<row heading="TLVs:"><a>9</a></row>{ROW}',
]


def reply(rows):
    table = f'<table xmlns="{NS}" xmlns:p="{NS}">{rows}</table>'
    return f'<?xml version="1.0"?><rpc-reply><data>{table}</data></rpc-reply>'.encode()


def leaves(node):
    return node.leaf(NS, "a"), node.leaf(NS, "b")


def as_rows(document):
    return list(read_rows(data_with_rows(document, "row").all(NS, "table/row"), leaves))


def as_columns(document):
    return list(
        zip(*columns(document, f"{{{NS}}}table/{{{NS}}}row", [f"{{{NS}}}a", f"{{{NS}}}b"]), strict=True)
    )


@pytest.mark.parametrize("read", [as_rows, as_columns])
@pytest.mark.parametrize("rows", WRITINGS)
def test_they_agree_with_the_tree(read, rows):
    assert read(reply(rows)) == list(map(leaves, reply_data(reply(rows)).all(NS, "table/row")))


@pytest.mark.parametrize("read", [as_rows, as_columns])
@pytest.mark.parametrize(
    "rows", ["<row><a>1</b></row>", "<row><a>1</a>", "<row><q:a/></row>", "<row>&e;</row>"]
)
def test_broken_xml_is_refused(read, rows):
    with pytest.raises(DocumentError, match="not well-formed"):
        read(reply(rows))
