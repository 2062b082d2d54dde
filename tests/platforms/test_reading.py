import json
import re

import pytest

from plugins.plugin_utils._model.errors import DocumentError
from plugins.plugin_utils._model.intent import to_data
from plugins.plugin_utils._platforms.saved import parsing
from tests.support.plain import BASE, YANG, block, connected, sr_mpls

COMMON = f"{YANG}ietf-segment-routing-common"
POLICY = "<bindings><mapping-server><policy><name>Zürich</name></policy></mapping-server></bindings>"
DOCUMENT = sr_mpls(block() + connected("192.0.2.1/32", 1) + POLICY)
SID = {"prefix": "192.0.2.1/32", "algorithm": "shortest-path", "start_sid": 1}
EXPECTED = {
    "srgb": [{"lower_bound": 16000, "upper_bound": 23999}],
    "connected_prefix_sids": [SID],
    "mapping_policies": [{"name": "Zürich"}],
}
JSON = {
    "ietf-routing:routing": {
        "ietf-segment-routing:segment-routing": {
            "ietf-segment-routing-mpls:sr-mpls": {
                "srgb": {"srgb": [{"lower-bound": 16000, "upper-bound": 23999}]},
                "bindings": {
                    "mapping-server": {"policy": [{"name": "Zürich"}]},
                    "connected-prefix-sid-map": {
                        "connected-prefix-sid": [
                            {
                                "prefix": "192.0.2.1/32",
                                "algorithm": "ietf-segment-routing-common:prefix-sid-algorithm-shortest-path",
                                "start-sid": 1,
                                "vendor:note": "ignored",
                            }
                        ]
                    },
                },
            }
        }
    }
}


def parsed(source, dialect="auto"):
    return to_data(parsing.parse(source, dialect))


def as_looked_up(data):
    """What Ansible's file lookup makes of a file's bytes."""
    return data.decode("utf-8", "surrogateescape").rstrip()


def with_prefixes(document):
    prefixes = {"routing": "r", "segment-routing": "s"}
    body = re.sub(r"<(/?)([a-z-]+)", lambda tag: f"<{tag[1]}{prefixes.get(tag[2], 'm')}:{tag[2]}", document)
    return re.sub(r"<(\w):([a-z-]+) xmlns=", r"<\1:\2 xmlns:\1=", body)


@pytest.mark.parametrize(
    "source",
    [
        DOCUMENT,
        DOCUMENT.replace("><", ">\r\n  <"),
        re.sub(r">([^<]+)<", r">\n   \1\n  <", DOCUMENT),
        with_prefixes(DOCUMENT),
        f"\ufeff<?xml version='1.0' encoding='UTF-8'?>\n{DOCUMENT}\n]]>]]>\n",
        f"<?xml version='1.0' encoding='ISO-8859-1'?><!-- saved -->{DOCUMENT}",
        f'<rpc-reply xmlns="{BASE}" message-id="1"><data>{DOCUMENT}</data></rpc-reply>',
        f"<data>{DOCUMENT}</data>",
        as_looked_up(DOCUMENT.encode("cp1252")),
        f'<config xmlns="{BASE}">{DOCUMENT}</config>',
        f'<interfaces xmlns="{YANG}ietf-interfaces"/>{DOCUMENT}',
        DOCUMENT.replace(
            "<start-sid>", '<x:note xmlns:x="urn:x">a</x:note><start-sid xmlns:x="urn:x" x:y="z">'
        ),
        DOCUMENT.replace("<start-sid>", '<start-sid xmlns="urn:x">7</start-sid><start-sid>'),
        DOCUMENT.replace(f'<algorithm xmlns:c="{COMMON}">c:', "<algorithm>"),
        DOCUMENT.replace(f' xmlns:c="{COMMON}"', "").replace("<routing", f'<routing xmlns:c="{COMMON}"'),
        re.search("<sr-mpls.*</sr-mpls>", DOCUMENT)[0],
        *(
            as_looked_up(f"\ufeff{DOCUMENT}\n".encode(code))
            for code in ("utf-16-le", "utf-16-be", "utf-32-le")
        ),
        as_looked_up(f"<?xml version='1.0' encoding='windows-1252'?>{DOCUMENT}".encode("cp1252")),
        JSON,
        "\ufeff" + json.dumps(JSON, indent=1).replace("\n", "\r\n"),
        as_looked_up(json.dumps(JSON, ensure_ascii=False).encode("utf-16")),
        {"ietf-restconf:data": JSON},
    ],
)
def test_any_form_of_one_document_reads_the_same(source):
    assert parsed(source) == EXPECTED


@pytest.mark.parametrize("count", [0, 1, 2])
def test_a_list_is_always_a_list(count):
    document = sr_mpls("".join(connected(f"192.0.2.{n}/32", n) for n in range(count)))
    assert [sid["start_sid"] for sid in parsed(document).get("connected_prefix_sids", [])] == list(
        range(count)
    )


def test_host_bits_from_a_router_are_masked():
    assert parsed(sr_mpls(connected("10.0.0.8/24", 1)))["connected_prefix_sids"][0]["prefix"] == "10.0.0.0/24"


def test_a_vendors_algorithm_keeps_its_namespace_even_under_a_standard_name():
    document = DOCUMENT.replace(COMMON, "urn:example:v")
    assert (
        parsed(document)["connected_prefix_sids"][0]["algorithm"]
        == "{urn:example:v}prefix-sid-algorithm-shortest-path"
    )


def test_the_draft_is_told_by_its_container():
    draft = sr_mpls(block(container="global-srgb"))
    assert parsed(draft) == parsed(draft, "draft29") == {"srgb": EXPECTED["srgb"]}
    with pytest.raises(DocumentError, match="rfc9020"):
        parsed(draft, "rfc9020")


def test_an_empty_reply_is_an_empty_configuration():
    assert parsed(f'<rpc-reply xmlns="{BASE}"><data/></rpc-reply>') == {}


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ('<routing xmlns="urn:example:other"/>', "in the namespace urn:example:other"),
        (re.sub(r' xmlns="[^"]*"', "", DOCUMENT), "in no namespace"),
        (DOCUMENT.replace("ietf-segment-routing-mpls", "other"), "holds no SR-MPLS model"),
        ("", "is empty"),
        (DOCUMENT[:-30], "truncated"),
        (DOCUMENT + DOCUMENT, "sr-mpls is given 2 times"),
        (f'<!DOCTYPE r [<!ENTITY a "b">]>{DOCUMENT}', "has a DTD"),
        (f'<!DOCTYPE r SYSTEM "r.dtd">{DOCUMENT}', "has a DTD"),
        (f'<rpc-reply xmlns="{BASE}"><rpc-error/></rpc-reply>', "is an rpc-error"),
        (
            DOCUMENT.replace(">1<", ">one<"),
            r"connected-prefix-sid\[0\]: start-sid: 'one' is not a whole number",
        ),
        (DOCUMENT.replace("<start-sid>1</start-sid>", ""), "start-sid is missing"),
        (DOCUMENT.replace("start-sid>", "Start-SID>"), "Start-SID"),
        (
            DOCUMENT.replace("<srgb><srgb>", "<SRGB><srgb>").replace("</srgb></srgb>", "</srgb></SRGB>"),
            "SRGB",
        ),
        (json.dumps(JSON)[:-3], "not valid JSON"),
        (json.dumps(JSON).replace('"start-sid": 1', '"start-sid": 1, "start-sid": 2'), "'start-sid' twice"),
        (
            json.dumps(JSON).replace(
                "ietf-segment-routing-common:prefix-sid-algorithm-shortest-path", "v:flex"
            ),
            "'v:flex'",
        ),
        ({"srgb": ["16000-23999"]}, "holds no SR-MPLS model"),
    ],
)
def test_what_cannot_be_read_says_why(source, cause):
    with pytest.raises(DocumentError, match=cause):
        parsed(source)
