"""The IOS XE and IOS XR dialects, and the lab's compact YANG for them, against Cisco's schemas."""

import random
import subprocess

import pytest
from lxml import etree

from plugins.plugin_utils._dialects import registry
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._workflows.configure import render
from tests.support import cisco, direct, plain

ROUTERS = {"iosxr": "iosxr", "iosxe": "iosxe"}
# It lets yanglint read an edit's operation attributes, and check their values.
OPERATIONS = f"""module operations {{
  namespace "{plain.BASE}";
  prefix nc;
  import ietf-yang-metadata {{ prefix md; }}
  md:annotation operation {{ type enumeration {{ enum replace; enum remove; enum delete; }} }}
}}"""


def intent_for(dialect, rng):
    return cisco.random_xe_intent(rng) if dialect == "iosxe" else cisco.random_xr_intent(rng, 1)


def published(schemas, dialect):
    return [schemas / dialect / f"{module}.yang" for module in registry.DIALECTS[dialect].modules]


def yanglint(schemas, dialect, modules, *arguments, accepts=True):
    command = ["yanglint", "-D", "-p", schemas / dialect, *modules, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    errors = [line for line in done.stderr.splitlines() if not line.startswith("libyang warn")]
    assert (done.returncode == 0 and not errors) == accepts, errors
    return done.stdout


def saved(folder, stem, documents):
    paths = [folder / f"{stem}{number}.xml" for number in range(len(documents))]
    for path, document in zip(paths, documents, strict=True):
        path.write_text(document)
    return paths


def children(element):
    return "".join(etree.tostring(child, encoding="unicode") for child in element if "cisco.com" in child.tag)


@pytest.mark.parametrize("dialect", ROUTERS)
def test_yanglint_accepts_every_rendered_document(schemas, tmp_path, dialect):
    intents = [parse_config(intent_for(dialect, random.Random(seed))) for seed in range(100)]
    files = saved(tmp_path, "rendered", [render("r1", intent, dialect)[0] for intent in intents])
    modules = published(schemas, dialect)
    yanglint(schemas, dialect, modules, "-t", "config", "--present", *files)
    spoilt = [files[0].read_text().replace("global-block", "global-blocks")]
    yanglint(schemas, dialect, modules, "-t", "config", "-e", *saved(tmp_path, "bad", spoilt), accepts=False)


@pytest.mark.parametrize("dialect", ROUTERS)
def test_yanglint_accepts_every_edit_and_what_it_leads_to(schemas, lab, tmp_path, monkeypatch, dialect):
    monkeypatch.setattr("ncclient.transport.session.TICK", 0.002)
    rng, edits, results = random.Random(0), [], []
    for _round in range(12):
        write = direct.configure(lab, dialect, "overridden", intent_for(dialect, rng))
        # The same step for a router that is not netconfd, and the edit that would undo it.
        offline = registry.DIALECTS[dialect]()
        after = write.after.origin
        edits += [
            write.edit,
            offline.edit(write.before.origin, write.target),
            offline.edit(after, write.before),
        ]
        results.append(children(cisco.running(lab, dialect)))
    assert {"remove"} <= {op for edit in edits for op in etree.fromstring(edit).xpath("//@*")}
    (tmp_path / "operations.yang").write_text(OPERATIONS)
    modules = [*published(schemas, dialect), tmp_path / "operations.yang"]
    payloads = [children(etree.fromstring(edit)) for edit in edits]
    yanglint(schemas, dialect, modules, "-t", "edit", *saved(tmp_path, "edit", payloads))
    yanglint(schemas, dialect, modules, "-t", "config", "--present", *saved(tmp_path, "result", results))


@pytest.mark.parametrize("dialect", ROUTERS)
def test_json_that_yanglint_writes_is_parsed_like_the_xml(schemas, tmp_path, dialect):
    document = render("r1", parse_config(intent_for(dialect, random.Random(5))), dialect)[0]
    arguments = ("-t", "config", "--present", "-f", "json", *saved(tmp_path, "document", [document]))
    parsed = to_data(
        registry.parse(yanglint(schemas, dialect, published(schemas, dialect), *arguments), "auto")
    )
    assert parsed["connected_prefix_sids"]
    assert direct.in_order(parsed) == direct.in_order(to_data(registry.parse(document, "auto")))
