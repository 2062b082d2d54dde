"""The IOS XE and IOS XR dialects, and the lab's compact YANG for them, against Cisco's schemas."""

import contextlib
import random
import re
import subprocess

import pytest
from lxml import etree

from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._model.operational import SidFilter
from plugins.plugin_utils._model.prefix import parse_prefix
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.iosxr.table import NEWER, OLDER
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._platforms.snapshot import Snapshot
from plugins.plugin_utils._workflows.configure import render
from tests.support import cisco, direct, junos_sros, plain
from tests.support.any_intent import whole_intent
from tests.support.cisco_samples import XE_NATIVE, connected
from tests.support.schema_trees import OPERATIONS, saved

pytestmark = pytest.mark.vendors

ROUTERS = {name: name for name in ("iosxr", "iosxe", "iosxr_old", "iosxe_17", "iosxr_old_sparse")}
# Each with its dialect and a release.
KINDS = {"iosxr": ("iosxr", None), "iosxe": ("iosxe", None), "iosxr_old": ("iosxr", "24.1.1")}
ISIS = "Cisco-IOS-XR-um-router-isis-cfg"


def intent_for(kind, rng):
    return whole_intent(rng, kind, list(ROUTERS).index(kind) + 1)


def published(schemas, kind):
    dialect = KINDS[kind][0]
    files = {module: schemas / dialect / f"{module}.yang" for module in registry.PLATFORMS[dialect].modules}
    return [
        *(files | ({ISIS: schemas / "iosxr-24.1" / f"{ISIS}.yang"} if kind == "iosxr_old" else {})).values()
    ]


def yanglint(modules, *arguments, accepts=True):
    command = ["yanglint", "-D", "-p", modules[0].parent, *modules, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    errors = [line for line in done.stderr.splitlines() if not line.startswith("libyang warn")]
    assert (done.returncode == 0 and not errors) == accepts, errors
    return done.stdout


def children(element):
    return "".join(etree.tostring(child, encoding="unicode") for child in element if "cisco.com" in child.tag)


def rendered(kind, seed):
    return render("r1", parse_config(intent_for(kind, random.Random(seed))), *KINDS[kind])[0]


@pytest.mark.parametrize("kind", KINDS)
def test_yanglint_accepts_every_rendered_document(schemas, tmp_path, kind):
    files = saved(tmp_path, "rendered", [rendered(kind, seed) for seed in range(100)])
    modules = published(schemas, kind)
    yanglint(modules, "-t", "config", "--present", *files)
    spoilt = [files[0].read_text().replace("global-block", "global-blocks")]
    yanglint(modules, "-t", "config", "-e", *saved(tmp_path, "bad", spoilt), accepts=False)


@pytest.mark.parametrize("kind", KINDS)
def test_yanglint_accepts_every_edit_and_what_it_leads_to(schemas, lab, tmp_path, kind):
    rng, edits, results = random.Random(0), [], []
    with contextlib.closing(direct.router(lab, kind)) as watcher:
        watcher.connect()
        for _round in range(12):
            before = watcher.read()
            write = direct.configure(lab, kind, "overridden", intent_for(kind, rng))
            edits += [write.edit, watcher.dialect.edit(watcher.read(), before)]
            results.append(children(cisco.running(lab, kind)))
    assert {"remove"} <= {op for edit in edits for op in etree.fromstring(edit).xpath("//@*")}
    (tmp_path / "operations.yang").write_text(OPERATIONS)
    modules = [*published(schemas, kind), tmp_path / "operations.yang"]
    payloads = [children(etree.fromstring(edit)) for edit in edits]
    yanglint(modules, "-t", "edit", *saved(tmp_path, "edit", payloads))
    yanglint(modules, "-t", "config", "--present", *saved(tmp_path, "result", results))


@pytest.mark.parametrize("kind", ["iosxr", "iosxr_old"])
def test_yanglint_accepts_sr_prefer(schemas, tmp_path, kind):
    igps = {section: [{"name": "core", "enabled": True, "sr_prefer": True}] for section in ("isis", "ospf")}
    document, _findings = render("r1", parse_config(igps), *KINDS[kind])
    assert document.count("<sr-prefer") == 2
    yanglint(published(schemas, kind), "-t", "config", "--present", *saved(tmp_path, "document", [document]))


@pytest.mark.parametrize("kind", KINDS)
def test_json_that_yanglint_writes_is_parsed_like_the_xml(schemas, tmp_path, kind):
    documents = [
        document for seed in range(12) if "<isis>" in (document := rendered(kind, seed)) or kind == "iosxe"
    ]
    document = max(documents, key=len)
    arguments = ("-t", "config", "--present", "-f", "json", *saved(tmp_path, "document", [document]))
    parsed = to_data(parsing.parse(yanglint(published(schemas, kind), *arguments), "auto"))
    assert parsed["connected_prefix_sids"]
    assert direct.in_order(parsed) == direct.in_order(to_data(parsing.parse(document, "auto")))


STATE = {
    "iosxr-oper": [
        f"Cisco-IOS-XR-{name}-oper" for name in ("clns-isis", "mpls-lsd", "segment-routing-ms", "fib-common")
    ],
    "iosxr-ospf-oper": ["Cisco-IOS-XR-ipv4-ospf-oper@2024-11-26"],
    "iosxe-oper": ["Cisco-IOS-XE-mpls-forwarding-oper"],
}


def state_modules(schemas, folder):
    return [schemas / folder / f"{name}.yang" for name in STATE[folder]]


def test_yanglint_accepts_the_labs_state(schemas, lab, tmp_path):
    plain.push(lab, "iosxe", XE_NATIVE)
    junos_sros.join(lab, "iosxr", 128)
    v4, v6, *_others = cisco.prefixes(lab, "iosxr")
    mapping = {"name": "m", "entries": [{"prefix": "2001:db8:a::/64", "start_sid": 200}]}
    igps = {
        section: [{"name": "core", "enabled": True, "advertise_policies": ["m"]}]
        for section in ("isis", "ospf")
    }
    direct.configure(
        lab, "iosxr", "merged", {**connected((v4, 4, {}), (v6, 6, {})), "mapping_policies": [mapping], **igps}
    )
    direct.configure(lab, "iosxe_17", "merged", connected(("192.0.2.9/32", 9, {})))
    replies = []
    for name in ROUTERS:
        with lab.client(name) as client:
            replies += client.get().data_ele
    seen = {etree.QName(node).localname for reply in replies for node in reply.iter()}
    assert {"nodal-sid", "ipv4-flex-route", "sr-label", "policy-mi", "forwarding-detail", "info-str"} <= seen
    for folder, names in STATE.items():
        spaces = {f"http://cisco.com/ns/yang/{name.partition('@')[0]}" for name in names}
        own = [
            etree.tostring(node, encoding="unicode")
            for node in replies
            if etree.QName(node).namespace in spaces
        ]
        yanglint(state_modules(schemas, folder), "-t", "get", *saved(tmp_path, folder, own))


def schema_paths(modules):
    """Those of the data nodes, from the tree that yanglint prints."""
    paths, above = set(), []
    for line in yanglint(modules, "-f", "tree").splitlines():
        if found := re.match(r"([ |]*)[+xo]--(?:r[wo] (?:[\w-]+:)?([\w-]+)|.*)", line):
            above = [*(step for step in above if step[0] < len(found[1])), (len(found[1]), found[2])]
            paths.add("/".join(name for _depth, name in above if name))
    return paths


def named_paths(subtree):
    return {
        "/".join(etree.QName(step).localname for step in reversed([node, *node.iterancestors()][:-1]))
        for node in etree.fromstring(f"<filter>{subtree}</filter>").iterdescendants()
    }


@pytest.mark.parametrize("kind", ["iosxr", "iosxr_old"])
def test_no_filter_names_a_node_that_the_release_lacks(schemas, kind):
    requests = registry.offline_dialect("iosxr", KINDS[kind][1]).config_requests("running")
    filters = (
        re.findall(r"<filter [^>]*>(.*)</filter>", request.content, re.DOTALL)[0] for request in requests
    )
    assert named_paths("".join(filters)) <= schema_paths(published(schemas, kind))


def test_no_state_request_names_a_node_that_the_schemas_lack(schemas):
    running = Snapshot(
        config=parse_config({section: [{"name": "a", "enabled": True}] for section in ("isis", "ospf")})
    )
    xr, xe = (registry.offline_dialect(name).state for name in ("iosxr", "iosxe"))
    sid_filter = SidFilter(frozenset(map(parse_prefix, ("192.0.2.1/32", "2001:db8::1/128"))), frozenset({1}))
    requests = [
        *xr.requests(["sid_db"], running).values(),
        xr.labels_request(running.config, parse_config({"srgb": "30000-30999"})),
        *xe.requests(["sid_db"], running).values(),
        *xr.filtered_requests(sid_filter, running).values(),
    ]
    known = set().union(*(schema_paths(state_modules(schemas, folder)) for folder in STATE))
    assert named_paths("".join(request.content for request in requests)) <= known


@pytest.mark.parametrize(("kind", "section"), [("iosxr", "isis"), ("iosxr_old", "isis"), ("iosxr", "ospf")])
def test_every_sr_node_of_the_igp_schemas_is_known(schemas, kind, section):
    def is_known(tree, steps):
        return not steps or not tree or (steps[0] in tree and is_known(tree[steps[0]], steps[1:]))

    family = r"(?:/address-families/[\w-]+)?"
    ours = rf"router/{{}}/processes/process(?:/areas/area|.*/interfaces/interface)?{family}/{{}}/(.*)"
    paths = schema_paths(published(schemas, kind))
    table = OLDER if kind == "iosxr_old" else NEWER
    link = table.field(
        section, *(("interfaces", "families") if section == "isis" else ("areas", "interfaces"))
    )
    for row in (table.field(section, "sr"), *(own for own in link.fields.values() if own.is_checked)):
        pattern, tree = ours.format(section, row.path), row.known_names
        if (section, row.path) == ("isis", "fast-reroute"):
            # That of an instance's address family is not read.
            pattern = f"(?=.*/interfaces/interface/address-families/){pattern}"
        below = [found[1] for path in paths if (found := re.fullmatch(pattern, path))]
        assert below
        assert [path for path in below if not is_known(tree, path.split("/"))] == []
