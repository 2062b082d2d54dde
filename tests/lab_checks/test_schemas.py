"""The lab's compact YANG and simulated state, against the published schemas."""

import os
import re
import subprocess
import time
from pathlib import Path

import pytest
from lxml import etree

from tests.lab import PROFILES, Lab
from tests.lab.snippets import (
    blocks,
    commit,
    connected,
    get,
    igp,
    local,
    policy,
    routing,
    sid,
    sr_mpls,
    switches,
)
from tests.lab.xmltools import YANG, local_name, parse
from tests.support.schema_trees import data_nodes, nodes_of

SR_NODES = re.compile(r"/(segment-routing[^/]*|protocol-srgb|ti-lfa|use-segment-routing-path|\w+-msds)(/|$)")


@pytest.fixture(scope="module")
def schemas():
    if not os.environ.get("SR_MPLS_SCHEMAS"):
        pytest.skip("SR_MPLS_SCHEMAS does not name a folder of published schemas")
    return Path(os.environ["SR_MPLS_SCHEMAS"]).resolve()


def compact_files(profile):
    return [path for module_set in PROFILES[profile].modules for path in module_set.files()]


def published_files(profile, schemas):
    return [
        next(found for folder in ("ietf", "draft-29") if (found := schemas / folder / path.name).exists())
        for path in compact_files(profile)
    ]


def yanglint(modules, *options, features=None, data=()):
    """`features` maps a module to those enabled; the other modules have all of theirs."""
    folders = dict.fromkeys(path.parent for path in modules)
    names = [path.stem.partition("@")[0] for path in modules]
    command = [
        "yanglint",
        "--disable-searchdir",
        *(f"--path={folder}" for folder in folders),
        *(f"--features={name}:{(features or {}).get(name, '*')}" for name in names),
        *options,
        *modules,
        *data,
    ]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr
    return result.stdout


def compiled(modules, features, *options):
    return nodes_of(yanglint(modules, "--format=info", *options, features=features))


def is_modelled_sr(path, details):
    """The IGPs' own SR state, their link-state databases above all, is not the lab's business."""
    igp_state = "/control-plane-protocol/" in path and ("config", "false", []) in details[1]
    return bool(SR_NODES.search(path)) and not igp_state


@pytest.mark.parametrize(
    ("profile", "features"),
    [
        ("standard", {}),
        ("standard", {"ietf-segment-routing-mpls": "mapping-server", "ietf-isis-sr-mpls": "ti-lfa"}),
        ("standard", {"ietf-segment-routing-mpls": "protocol-srgb", "ietf-ospf-sr-mpls": "ti-lfa"}),
        ("standard", {"ietf-segment-routing-common": "", "ietf-isis-sr-mpls": "", "ietf-ospf-sr-mpls": ""}),
        ("standard", {"ietf-isis": "fast-reroute", "ietf-ospf": "fast-reroute,lfa"}),
        ("draft29", {}),
        ("draft29", {"ietf-segment-routing-mpls": "", "ietf-segment-routing-common": ""}),
    ],
)
def test_the_compact_tree_agrees_with_the_published_one(schemas, profile, features):
    features = {"ietf-ospf": "fast-reroute,lfa,remote-lfa", **features}
    compact = compiled(compact_files(profile), features)
    published = compiled(published_files(profile, schemas), features)

    assert "/routing/segment-routing/sr-mpls/sid-db/sid/target" in compact
    assert compact == {path: published.get(path) for path in compact}
    assert {path for path, details in published.items() if is_modelled_sr(path, details)} <= set(compact)


@pytest.mark.parametrize(
    ("profile", "part", "leaf"),
    [
        ("iosxe", ["--schema-node=/Cisco-IOS-XE-native:native/segment-routing"], "/global-block/range-start"),
        ("iosxr", [], "/prefix-sid/index/sid-index"),
        ("iosxr_old", [], "/prefix-sid/sid/index/sid-index"),
    ],
    ids=["iosxe", "iosxr", "iosxr_old"],
)
def test_the_compact_cisco_tree_agrees_with_the_published_one(schemas, profile, part, leaf):
    ours = compact_files(profile)
    folders = {"iosxr-old": "iosxr-24.1"}
    theirs = [
        schemas / folders.get(path.parent.name, path.parent.name) / f"{path.name.partition('@')[0]}.yang"
        for path in ours
    ]
    # Cisco ships its own revision of ietf-inet-types, and an import must find that one.
    options = (f"--path={theirs[0].parent}", *part)
    if profile == "iosxr_old":
        # That release has another revision again, so its IS-IS module is compared alone.
        ours, theirs = ([path for path in files if "isis" in path.name] for files in (ours, theirs))
        options = (f"--path={theirs[0].parent}",)
    compact, published = (data_nodes(compiled(files, {}, *options)) for files in (ours, theirs))

    assert any(path.endswith(leaf) for path in compact)
    assert compact == {path: published.get(path) for path in compact}
    assert {path for path in published if path.startswith("/segment-routing/mpls/")} <= set(compact)


@pytest.fixture(scope="module", params=["compact", "published"])
def lab(request, schemas, tmp_path_factory):
    """Two routers with every kind of SID and of conflict."""
    routers = {"standard": "standard", "draft29": "draft29"}
    loaded = schemas if request.param == "published" else None
    with Lab.start(tmp_path_factory.mktemp("lab"), routers, loaded) as lab:
        with lab.client("standard") as client:
            sids = connected(sid("192.0.2.1/32", 1), sid("2001:db8::1/128", 900, algorithm="strict-spf"))
            mapping = policy("edge", sid("198.51.100.0/24", 10, "<range>3</range>"))
            advertise = switches("<bindings><advertise><policies>edge</policies></advertise></bindings>")
            commit(
                client,
                sr_mpls(
                    blocks((16000, 16099)) + blocks((15000, 15099), container="srlb", entry="srlb") + sids
                ),
                sr_mpls(local(sid("192.0.2.9/32", 9))),
                sr_mpls(mapping) + igp("isis", advertise),
            )
        with lab.client("draft29") as client:
            sids = connected(sid("192.0.2.2/32", 1), sid("192.0.2.3/32", 901))
            commit(client, sr_mpls(blocks((16050, 16199), container="global-srgb") + sids))
        time.sleep(0.3)
        yield lab


def saved(path, elements):
    path.write_bytes(b"".join(map(etree.tostring, elements)))
    return path


def state_of(client):
    return [*get(client, f'<interfaces xmlns="{YANG}ietf-interfaces"/>'), *get(client, routing(""))]


@pytest.mark.parametrize(("profile", "depths"), [("standard", "node-msds"), ("draft29", "link-msds")])
def test_yanglint_accepts_the_state(lab, schemas, tmp_path, profile, depths):
    with lab.client(profile) as client:
        state = state_of(client)
    assert {"label-blocks", "binding-type", depths} <= {local_name(node) for node in state[1].iter()}
    yanglint(published_files(profile, schemas), "--type=get", data=[saved(tmp_path / "state.xml", state)])


@pytest.mark.parametrize("profile", ["standard", "draft29"])
def test_yanglint_accepts_the_notifications(lab, schemas, tmp_path, profile):
    with lab.client(profile) as client:
        state = saved(tmp_path / "state.xml", state_of(client))
        client.create_subscription(start_time="2000-01-01T00:00:00Z")
        events = {}
        while len(events) < 3:
            event = parse(client.take_notification(timeout=5).notification_xml.encode())
            if local_name(event[1]) != "replayComplete":
                events[local_name(event[1])] = event
    for name, event in events.items():
        data = [saved(tmp_path / f"{name}.xml", [event[1]])]
        yanglint(published_files(profile, schemas), "--type=notif", f"--operational={state}", data=data)
