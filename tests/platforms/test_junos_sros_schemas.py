"""The Junos and SR OS dialects, and the lab's compact YANG and state, against the vendors' schemas."""

import contextlib
import random
import re
import subprocess

import pytest
from lxml import etree
from ncclient.xml_ import to_ele

from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._workflows.configure import render
from tests.lab import PROFILES, Fault
from tests.lab.control_plane.junos_state import ANSWERS
from tests.lab.xmltools import SROS, local_name
from tests.support import cisco, direct, junos_sros
from tests.support.any_intent import whole_intent
from tests.support.cisco_samples import SRGB, connected
from tests.support.schema_trees import OPERATIONS, data_nodes, nodes_of, saved

pytestmark = pytest.mark.vendors

ROUTERS = {name: name for name in ("junos_compliant", "sros", "sros_old")}
# Only this mode of Junos speaks as its schemas do. The other gets the same nodes in another namespace.
KINDS = {"junos": "junos_compliant", "sros": "sros"}
each_dialect = pytest.mark.parametrize("dialect", KINDS)


def published(schemas, dialect):
    folder = schemas / dialect / "modules"
    if dialect == "junos":
        return ["-p", folder, *sorted(folder.glob("junos-conf-*.yang"))]
    return ["-p", folder.with_name("ours"), "-p", folder, folder / "nokia-conf.yang"]


def yanglint(*arguments, accepts=True):
    done = subprocess.run(["yanglint", "-D", *arguments], capture_output=True, text=True, check=False)
    errors = [line for line in done.stderr.splitlines() if not line.startswith("libyang warn")]
    assert (done.returncode == 0 and not errors) == accepts, errors
    return done.stdout


def text(node):
    return etree.tostring(node, encoding="unicode")


def intent_for(dialect, rng):
    return whole_intent(rng, KINDS[dialect], list(ROUTERS).index(KINDS[dialect]) + 1)


def rendered(dialect, seed):
    return render("r1", parse_config(intent_for(dialect, random.Random(seed))), dialect, None)[0]


@each_dialect
def test_yanglint_accepts_every_rendered_document_and_parsed_reads_it(schemas, tmp_path, dialect):
    documents = [rendered(dialect, seed) for seed in range(100)]
    yanglint(*published(schemas, dialect), "-t", "config", "--present", *saved(tmp_path, "good", documents))
    spoilt = saved(tmp_path, "bad", [re.sub("range-end|sr-labels", "labels", documents[0])])
    yanglint(*published(schemas, dialect), "-t", "config", "--present", *spoilt, accepts=False)
    for document in documents:
        parsed, warnings = parsing.parse_with_warnings(document, "auto")
        again = parsing.parse(render("r1", parse_config(to_data(parsed)), dialect, None)[0], dialect)
        assert (direct.in_order(to_data(again)), warnings) == (direct.in_order(to_data(parsed)), [])


@each_dialect
def test_json_that_yanglint_writes_is_parsed_like_the_xml(schemas, tmp_path, dialect):
    document = max((rendered(dialect, seed) for seed in range(12)), key=lambda one: one.count("index>"))
    arguments = ("-t", "config", "--present", "-f", "json", *saved(tmp_path, "document", [document]))
    parsed = to_data(parsing.parse(yanglint(*published(schemas, dialect), *arguments), "auto"))
    assert parsed["connected_prefix_sids"]
    assert direct.in_order(parsed) == direct.in_order(to_data(parsing.parse(document, "auto")))


@each_dialect
def test_yanglint_accepts_every_edit_and_what_it_leads_to(schemas, lab, tmp_path, dialect):
    name, rng, edits, results = KINDS[dialect], random.Random(0), [], []
    with contextlib.closing(direct.router(lab, name)) as watcher:
        watcher.connect()
        for _round in range(25):
            before = watcher.read()
            write = direct.configure(lab, name, "overridden", intent_for(dialect, rng))
            edits += [write.edit, watcher.dialect.edit(watcher.read(), before)]
            results.append(text(junos_sros.whole(lab, name)))
    assert {"remove", "delete"} & {op for edit in edits for op in etree.fromstring(edit).xpath("//@*")}
    (tmp_path / "operations.yang").write_text(OPERATIONS)
    modules = [*published(schemas, dialect), tmp_path / "operations.yang"]
    yanglint(
        *modules, "-t", "edit", *saved(tmp_path, "edit", [text(etree.fromstring(edit)[0]) for edit in edits])
    )
    yanglint(*modules, "-t", "config", "--present", *saved(tmp_path, "result", results))


def with_sids_in_both_igps(lab):
    mapping = {"name": "m", "entries": [{"prefix": "10.0.0.0/24", "start_sid": 200, "range": 2}]}
    for number, name in enumerate(KINDS.values()):
        v4, v6, *_others = cisco.prefixes(lab, name)
        igp = {"name": junos_sros.instance(name), "enabled": True, "advertise_policies": ["m"]}
        sids = connected((v4, 10 * number + 4, {}), (v6, 10 * number + 6, {}))
        direct.configure(
            lab, name, "merged", {**SRGB, **sids, "mapping_policies": [mapping], "isis": [igp], "ospf": [igp]}
        )
    direct.configure(lab, "sros_old", "merged", {**SRGB, "ospf": [{"name": "0", "enabled": True}]})


def as_in_schema(node, namespace):
    """A router answers in a namespace that holds its release."""
    for inner in node.iter():
        inner.tag = f"{{{namespace}}}{local_name(inner)}"
    return node


def test_yanglint_accepts_junoss_state_and_our_requests_for_it(schemas, lab, tmp_path):
    with_sids_in_both_igps(lab)
    lab.clear_rpcs()
    # As before 23.2, so that the link-state database is asked for too.
    lab.inject("junos_compliant", Fault("error", "get-ospf-spring-sid-database-information"))
    direct.facts(lab, "junos_compliant", "sid_db")
    sent = (etree.fromstring(rpc.xml.encode())[0] for rpc in lab.rpcs("junos_compliant"))
    # The last of each name, as <extensive/> is tried first and is not in the schema.
    asked = {local_name(node): node for node in sent if local_name(node)[4:] in ANSWERS}
    assert len(asked) == len(ANSWERS)
    requests, replies = [], []
    with lab.client("junos_compliant") as client:
        for name, request in asked.items():
            namespace = f"http://yang.juniper.net/junos/rpc/{name.split('-')[1]}"
            reply = etree.Element(name)
            reply.extend(etree.fromstring(client.dispatch(to_ele(text(request))).xml.encode()))
            replies.append(text(as_in_schema(reply, namespace)))
            requests.append(text(as_in_schema(request, namespace)))
    assert all(
        name in "".join(replies)
        for name in ("ipv6-address", "label-binding-range", "tlv-range", "srgb-block")
    )
    folder = schemas / "junos" / "modules"
    modules = ["-p", folder, *folder.glob("junos-rpc-isis*"), *folder.glob("junos-rpc-ospf*")]
    yanglint(*modules, "-t", "rpc", *saved(tmp_path, "request", requests))
    # The schema declares once what routers repeat, so each TLV is checked alone.
    yanglint(
        *modules,
        "-t",
        "reply",
        *saved(tmp_path, "reply", [one for reply in replies for one in each_tlv(reply)]),
    )


def each_tlv(reply):
    tlvs = list(etree.fromstring(reply).iterfind(".//{*}isis-tlv/*"))
    for number in range(len(tlvs)):
        root = etree.fromstring(reply)
        for position, tlv in enumerate(root.findall(".//{*}isis-tlv/*")):
            if position != number:
                tlv.getparent().remove(tlv)
        yield text(root)
    yield from [reply] * (not tlvs)


def test_yanglint_accepts_the_state_of_sros(schemas, lab, tmp_path):
    with_sids_in_both_igps(lab)
    replies = []
    sros_request = registry.offline_dialect("sros").state.requests(["sid_db"], None)["sids"]
    for name in ("sros", "sros_old"):
        with lab.client(name) as client:
            replies += map(text, client.get(("subtree", sros_request.content)).data_ele)
    assert all(
        leaf in reply for reply in replies for leaf in ("<destination>", "<advt-router-id>", "<srms>true")
    )
    modules = [*published(schemas, "sros")[:-1], schemas / "sros" / "ours" / "nokia-state.yang"]
    yanglint(*modules, "-t", "get", *saved(tmp_path, "state", replies))
    assert f'"{SROS}state"' in replies[0]


def pruned(info, names):
    """Without the nodes of other names, which are nearly all of 50 MB."""
    kept, position, start = (
        [],
        0,
        re.compile(r"^( *)(?:container|list|leaf|leaf-list) (\S+) \{$", re.MULTILINE),
    )
    while found := start.search(info, position):
        is_wanted = found[2] in names
        kept.append(info[position : found.end() if is_wanted else found.start()])
        position = (
            found.end() if is_wanted else info.index(f"\n{found[1]}}}", found.end()) + len(found[1]) + 2
        )
    return "".join(kept) + info[position:]


def essentials(kind, is_case, details):
    """The lab leaves out patterns, conditions, defaults, and the wildcard that Junos allows in any value."""
    found = {keyword: argument for keyword, argument, _inner in details}
    type_name, limits = next(
        ((name, inner) for keyword, name, inner in details if keyword == "type"), ("", [])
    )
    if type_name == "union":
        _keyword, type_name, limits = max(limits, key=lambda member: (member[1] != "string", not member[2]))
    elif type_name == "leafref":
        _keyword, type_name, limits = next(inner for inner in limits if inner[0] == "type")
    bounds = [argument for keyword, argument, _inner in limits if keyword in ("range", "length")]
    keywords = ("key", "presence", "ordered-by", "max-elements", "mandatory")
    return kind, is_case, type_name, bounds, [found.get(keyword) for keyword in keywords]


def enums(details):
    return {
        name
        for keyword, _name, inner in details
        if keyword == "type"
        for kind, name, _rest in inner
        if kind == "enum"
    }


@each_dialect
def test_the_compact_tree_agrees_with_the_published_one(schemas, dialect):
    files = [path for module_set in PROFILES[dialect].modules for path in module_set.files()]
    compact = data_nodes(nodes_of(yanglint("-p", files[0].parent, *files, "-f", "info")))
    table = registry.offline_dialect(dialect).support.table
    parent = ("configuration", "protocols") if dialect == "junos" else ("router",)
    info = yanglint(*published(schemas, dialect), "-f", "info")
    theirs = data_nodes(nodes_of(pruned(info, {path.rpartition("/")[2] for path in compact})))
    assert len(compact) > 100
    assert [path for path in compact if path not in theirs] == []
    assert {path: essentials(*node) for path, node in compact.items()} == {
        path: essentials(*theirs[path]) for path in compact
    }
    assert [path for path, node in compact.items() if not enums(node[2]) <= enums(theirs[path][2])] == []
    root = (
        "/junos-conf-root:configuration/junos-conf-protocols:protocols"
        if dialect == "junos"
        else "/nokia-conf:configure/router"
    )
    for section in ("isis", "ospf"):
        row = table.field(*parent, section, "sr")
        known, container = row.known_names, row.path
        info = yanglint(*published(schemas, dialect), "-f", "info", "-P", f"{root}/{section}/{container}")
        assert {path.split("/")[2] for path in data_nodes(nodes_of(info)) if path.count("/") == 2} <= set(
            known
        )
