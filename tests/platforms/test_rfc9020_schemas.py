"""The collection against the published schemas and the RFCs' own examples."""

import json
import random
import re

import pytest
from lxml import etree

from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._workflows.configure import render
from tests.lab import Lab
from tests.support import plain
from tests.support.intents import random_intent
from tests.support.runs import task
from tests.support.yanglint import IETF_MODULES, IGP_MODULES, yanglint

INTERFACES = "".join(
    f'<interface><name>eth{n}</name><type xmlns:t="{plain.YANG}iana-if-type">t:ethernetCsmacd</type>'
    "</interface>"
    for n in range(2)
)


def with_igp_basics(document):
    """Add what the IGP's own schema demands around our nodes, and what a router would have already."""
    root = etree.fromstring(document)
    for isis in root.iter(f"{{{plain.YANG}ietf-isis}}isis"):
        etree.SubElement(isis, f"{{{plain.YANG}ietf-isis}}area-address").text = "49.0001"
    for interface in root.iter(f"{{{plain.YANG}ietf-ospf}}interface"):
        etree.SubElement(interface, f"{{{plain.YANG}ietf-ospf}}interface-type").text = "broadcast"
    return (
        f'<interfaces xmlns="{plain.YANG}ietf-interfaces">{INTERFACES}</interfaces>'
        f"{etree.tostring(root).decode()}"
    )


def rendered_files(folder, dialect, *, igps, finish=str):
    for seed in range(150):
        intent = random_intent(random.Random(seed), igps=igps, absolute=seed % 2 == 0)
        path = folder / f"{seed}.xml"
        path.write_text(finish(render("r1", parse_config(intent), dialect)[0]))
        yield path


@pytest.mark.parametrize(("dialect", "folder"), [("rfc9020", "ietf"), ("draft29", "draft-29")])
def test_yanglint_accepts_every_rendered_document(schemas, tmp_path, dialect, folder):
    files = list(rendered_files(tmp_path, dialect, igps=False))
    assert yanglint([schemas / folder, schemas / "ietf"], IETF_MODULES, "-t", "config", *files) == ""


def test_yanglint_accepts_the_igp_documents(schemas, tmp_path):
    modules = (*IETF_MODULES, *IGP_MODULES)
    assert (
        yanglint([schemas / "ietf"], modules, "-t", "edit", *rendered_files(tmp_path, "rfc9020", igps=True))
        == ""
    )
    whole = rendered_files(tmp_path, "rfc9020", igps=True, finish=with_igp_basics)
    assert yanglint([schemas / "ietf"], modules, "-t", "config", *whole) == ""


@pytest.mark.parametrize("example", ["A1", "A2"])
def test_the_rfcs_example_survives_a_router(schemas, tmp_path, ansible, example):
    xml, as_json = (schemas.parent / "vectors" / f"rfc9020-{example}.{suffix}" for suffix in ("xml", "json"))
    tasks = [
        task(
            "sr_config",
            path.suffix,
            {"register": "read"},
            state="parsed",
            running_config=f"{{{{ lookup('file', '{path}') }}}}",
        )
        for path in (xml, as_json)
    ]
    with Lab.start(tmp_path / "lab", 1, schemas=schemas) as lab:
        run = ansible.play(lab.inventory, [*tasks, task("sr_config", config="{{ read.parsed }}")]).succeeded()
        subtree = (
            f'<routing xmlns="{plain.YANG}ietf-routing"><segment-routing '
            f'xmlns="{plain.YANG}ietf-segment-routing"/></routing>'
        )
        with lab.client("r1") as client:
            (routing,) = client.get_config("running", ("subtree", subtree)).data_ele
    assert run.result(".xml")["parsed"] == run.result(".json")["parsed"]
    (tmp_path / "read.xml").write_bytes(etree.tostring(routing))
    ours, theirs = (
        json.loads(yanglint([schemas / "ietf"], IETF_MODULES, "-t", "config", "-f", "json", path))
        for path in (tmp_path / "read.xml", xml)
    )
    assert ours == theirs == json.loads(as_json.read_text())


def appendix_examples(schemas, rfc):
    appendix = (schemas.parent / "rfc" / f"rfc{rfc}.txt").read_text().rpartition("\nAppendix A.")[2]
    unfolded = re.sub(r"\\\n\s*", "", appendix)
    xml = unfolded[unfolded.index("<?xml") : unfolded.index("</routing>") + len("</routing>")]
    return xml, json.JSONDecoder().raw_decode(unfolded[unfolded.index("{", unfolded.index("</routing>")) :])[
        0
    ]


@pytest.mark.parametrize(("rfc", "section"), [(9902, "isis"), (9903, "ospf")])
def test_the_igp_rfcs_examples_parse_and_render_back(schemas, rfc, section):
    xml, as_json = appendix_examples(schemas, rfc)
    config = parsing.parse(xml, "auto")
    assert to_data(config) == to_data(parsing.parse(as_json, "auto"))
    assert to_data(config)[section][0]["srgb"] == [{"lower_bound": 4000, "upper_bound": 5000}]

    def sr_parts(document):
        root = etree.fromstring(document[document.index("<routing") :])
        inside = f"{{{plain.YANG}ietf-{section}-sr-mpls}}*"
        return sorted(
            ("/".join(node.tag for node in (leaf, *leaf.iterancestors())), (leaf.text or "").strip())
            for leaf in root.iter(inside)
        )

    assert sr_parts(render("r1", config, "auto")[0]) == sr_parts(xml) != []
