"""A second opinion on a router, through plain ncclient and none of the collection's code."""

import time
from concurrent.futures import ThreadPoolExecutor

from lxml import etree
from ncclient.operations import RPCError

YANG = "urn:ietf:params:xml:ns:yang:"
BASE = "urn:ietf:params:xml:ns:netconf:base:1.0"
WRITES = {
    "lock",
    "unlock",
    "edit-config",
    "commit",
    "copy-config",
    "discard-changes",
    "cancel-commit",
    "validate",
}


def sr_mpls(inner):
    return (
        f'<routing xmlns="{YANG}ietf-routing"><segment-routing xmlns="{YANG}ietf-segment-routing">'
        f'<sr-mpls xmlns="{YANG}ietf-segment-routing-mpls">{inner}</sr-mpls></segment-routing></routing>'
    )


def sid_entry(prefix, index, more=""):
    algorithm = (
        f'<algorithm xmlns:c="{YANG}ietf-segment-routing-common">'
        "c:prefix-sid-algorithm-shortest-path</algorithm>"
    )
    return f"<prefix>{prefix}</prefix>{algorithm}<start-sid>{index}</start-sid>{more}"


def connected(prefix, index, more=""):
    entry = f"<connected-prefix-sid>{sid_entry(prefix, index, more)}</connected-prefix-sid>"
    return f"<bindings><connected-prefix-sid-map>{entry}</connected-prefix-sid-map></bindings>"


def block(lower=16000, upper=23999, name="srgb", container=None, more=""):
    bounds = f"<lower-bound>{lower}</lower-bound><upper-bound>{upper}</upper-bound>"
    return f"<{container or name}><{name}>{bounds}</{name}>{more}</{container or name}>"


def config(document):
    return f'<config xmlns="{BASE}">{document}</config>'


def push(lab, name, document):
    with lab.client(name) as client:
        candidate = ":candidate" in client.server_capabilities
        client.edit_config(config(document), target="candidate" if candidate else "running")
        if candidate:
            client.commit()
        if ":startup" in client.server_capabilities:
            client.copy_config("running", "startup")


def read(lab, name, source="running"):
    with lab.client(name) as client:
        return flatten(client.get_config(source).data_ele)


def flatten(element):
    """A comparable form, in which only the label blocks have an order."""
    children = [child for child in element if isinstance(child.tag, str)]
    if not children:
        text = (element.text or "").strip()
        prefix, _colon, name = text.partition(":")
        return f"{{{element.nsmap[prefix]}}}{name}" if prefix in element.nsmap else text
    pairs = [(etree.QName(child).localname, flatten(child)) for child in children]
    # An empty container says nothing, except for OSPF's presence container in an area.
    in_area = etree.QName(element).localname == "area"
    pairs = [(name, inner) for name, inner in pairs if inner or (in_area and name == "segment-routing")]
    return tuple(sorted(pairs, key=lambda pair: pair[0] if pair[0] in ("srgb", "srlb") else repr(pair)))


def values(tree, name):
    """Everything under that name, at any depth."""
    if isinstance(tree, str):
        return []
    return [found for key, inner in tree for found in ([inner] if key == name else values(inner, name))]


def indexes(lab, name):
    entries = map(dict, values(read(lab, name), "connected-prefix-sid"))
    return {entry["prefix"]: int(entry["start-sid"]) for entry in entries}


def all_indexes(lab):
    with ThreadPoolExecutor(len(lab.routers)) as pool:
        return dict(zip(lab.routers, pool.map(lambda name: indexes(lab, name), lab.routers), strict=True))


def sid_db(lab, name):
    with lab.client(name) as client:
        found = values(flatten(client.get(("subtree", sr_mpls("<sid-db/>"))).data_ele), "sid-db")
    return [dict(row) for table in found for _name, row in table]


def all_sid_dbs(lab):
    with ThreadPoolExecutor(len(lab.routers)) as pool:
        return dict(zip(lab.routers, pool.map(lambda name: sid_db(lab, name), lab.routers), strict=True))


def writes(lab, name):
    return [rpc.name for rpc in lab.rpcs(name) if rpc.name in WRITES]


def settled(lab, name, timeout=5):
    """Running, after making sure that no lock, uncommitted edit or unconfirmed commit is left."""
    deadline = time.monotonic() + timeout
    with lab.client(name) as client:
        stores = ["candidate", "running"] if ":candidate" in client.server_capabilities else ["running"]
        for store in stores:
            while not _locked(client, store, give_up=time.monotonic() > deadline):
                time.sleep(0.05)
        found = [flatten(client.get_config(store).data_ele) for store in stores]
        for store in stores:
            client.unlock(store)
    assert found[0] == found[-1], f"{name}: the candidate differs from running"
    return found[-1]


def all_settled(lab, names=None):
    """Side by side, as plain ncclient spends most of its time asleep."""
    names = list(names or lab.routers)
    with ThreadPoolExecutor(len(names)) as pool:
        return dict(zip(names, pool.map(lambda name: settled(lab, name), names), strict=True))


def _locked(client, store, give_up):
    try:
        client.lock(store)
    except RPCError:
        if give_up:
            raise
        return False
    return True
