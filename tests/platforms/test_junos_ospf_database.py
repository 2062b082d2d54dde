"""Prefix SIDs in Junos's OSPF link-state database, however its TLVs are laid out."""

import re

import pytest

from plugins.plugin_utils._model.errors import DocumentError
from plugins.plugin_utils._platforms.junos import ospf_database
from plugins.plugin_utils._platforms.junos.document import ANY
from plugins.plugin_utils._tree.xml_rows import content_with_rows
from tests.lab.xmltools import leaves, nested

OWNER = "192.0.2.7"
PREFIX = {"Route Type": 1, "Prefix Length": 32, "Prefix": OWNER}
SID = {"Flags": "0x0c", "Algorithm": 0, "SID": 7}


def tlv(tag, name, fields, inner=""):
    text = "\n".join(f"{field} (1), length 1:\n   {value}" for field, value in fields.items())
    return nested(tag, leaves({"tlv-type-name": name, "formatted-tlv-data": text}) + inner)


def prefix(inner="", name="Extended Prefix", **changes):
    return tlv("tlv-block", name, {**PREFIX, **changes}, inner)


def sid(name="Prefix Sid", **changes):
    return tlv("te-subtlv", name, {**SID, **changes})


def read(body, age=5, lsa_id="7.0.0.1", lsa_type="OpaqArea"):
    header = leaves({"lsa-type": lsa_type, "lsa-id": lsa_id, "advertising-router": OWNER, "age": age})
    reply = nested(
        f"rpc-reply/{ospf_database.ROOT}/ospf-database", header + nested("ospf-opaque-area-lsa", body)
    )
    rows = ospf_database.read(
        content_with_rows(reply.encode(), ospf_database.LSA_BODY, namespace=ANY), "default"
    )
    return rows and [row[:4] for row in rows]


@pytest.mark.parametrize("body", [prefix() + sid(), prefix(sid())], ids=["side by side", "nested"])
def test_either_layout(body):
    assert read(body) == [(f"{OWNER}/32", 7, 0, OWNER)]


def test_each_sid_stays_with_its_prefix():
    body = prefix() + sid() + sid(Algorithm=128, SID=8) + prefix(Prefix="192.0.2.9") + sid(SID=9)
    assert [row[:3] for row in read(body)] == [
        (f"{OWNER}/32", 7, 0),
        (f"{OWNER}/32", 8, 128),
        ("192.0.2.9/32", 9, 0),
    ]


def test_a_border_router_is_not_taken_for_the_owner():
    assert read(prefix(**{"Route Type": 3}) + sid()) == [(f"{OWNER}/32", 7, 0, None)]


def test_what_is_no_prefix_sid_is_passed_over():
    assert read(prefix() + sid(), age=3600) == []
    assert read(prefix()) == []
    assert read(prefix(name="Extended Prefix Range") + sid()) == []
    assert read(prefix() + tlv("te-subtlv", "Prefix Sid", {"Label": 16007})) == []
    assert read(sid("Adjacency Sid"), lsa_id="8.0.0.1") == []
    assert read("", lsa_type="Router") is None


@pytest.mark.parametrize(
    "body",
    [
        "",
        prefix(name="Ext Prefix") + sid(),
        prefix() + sid("Node Sid"),
        prefix() + sid("Segment"),
        prefix() + sid(SID="seven"),
        prefix(Prefix="r7") + sid(),
        prefix() + tlv("te-subtlv", "Prefix Sid", {"Algorithm": 0, "Index": 7}),
    ],
)
def test_an_unknown_spelling_is_said(body):
    with pytest.raises(DocumentError, match=f"the LSA 7.0.0.1 of {OWNER}: "):
        read(body)


def test_the_text_of_a_real_router(schemas):
    text = (schemas.parent / "captures" / "junos" / "cli-show-ospf-database-self.txt").read_text()
    (body,) = re.findall(r"Extended Prefix \(1\).*?(?=OpaqArea)", text, re.DOTALL)
    assert read(nested("tlv-block/formatted-tlv-data", body)) == [("10.189.5.252/32", 71, 0, OWNER)]
