"""Every leaf of the published RFC 9020 modules is written or read. The proof is in what the code does."""

import random
import re

from lxml import etree

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._tree.xml_reader import parse_xml
from tests.support import plain
from tests.support.intents import random_intent
from tests.support.yanglint import IETF_MODULES, yanglint

YIN = "{urn:ietf:params:xml:ns:yang:yin:1}"
MPLS = "ietf-segment-routing-mpls"


class Schema:
    def __init__(self, schemas):
        self.modules = {
            name: etree.fromstring(yanglint([schemas / "ietf"], [name], "-f", "yin").encode())
            for name in IETF_MODULES[1:]
        }
        self.groupings = {
            node.get("name"): node
            for module in self.modules.values()
            for node in module.iter(f"{YIN}grouping")
        }

    def leaves(self, node, path=(), state=False):
        """Each leaf's path, its definition, and whether it is state."""
        state = state or node.find(f"{YIN}config[@value='false']") is not None
        for child in node:
            kind = child.tag.removeprefix(YIN)
            if kind in ("leaf", "leaf-list"):
                yield (*path, child.get("name")), child, state
            elif kind in ("container", "list"):
                yield from self.leaves(child, (*path, child.get("name")), state)
            elif kind == "uses":
                yield from self.leaves(self.groupings[child.get("name").rpartition(":")[2]], path, state)

    def top(self, kind):
        return [node for module in self.modules.values() for node in module.findall(f"{YIN}{kind}")]


def written_paths():
    paths = set()
    for seed in range(100):
        root = etree.fromstring(
            registry.offline_dialect("rfc9020").render(parse_config(random_intent(random.Random(seed))))
        )
        for leaf in root.iter():
            paths.add(
                "/".join(etree.QName(node).localname for node in reversed([leaf, *leaf.iterancestors()]))
            )
    return paths


def lone_leaf(path, definition):
    value = "true" if definition.find(f"{YIN}type").get("name") == "boolean" else "77"
    return "".join(f"<{name}>" for name in path) + value + "".join(f"</{name}>" for name in reversed(path))


def is_read(result, name):
    return re.search(rf"\b{name.replace('-', '_')}'?(=|: )('?77'?|True|'true')", repr(result))


def test_every_leaf_is_written_or_read(schemas):
    schema, written, dialect = Schema(schemas), written_paths(), registry.offline_dialect("rfc9020")
    missed, seen = [], 0

    def expect(path, covered):
        nonlocal seen
        seen += 1
        if not covered:
            missed.append("/".join(path))

    for augment in schema.top("augment"):
        for path, definition, state in schema.leaves(augment):
            if state:
                content = plain.sr_mpls(lone_leaf(path[1:], definition))
                reply = f'<rpc-reply xmlns="{plain.BASE}"><data>{content}</data></rpc-reply>'
                expect(
                    path,
                    is_read(
                        dialect.state.read(dict.fromkeys(("label_blocks", "sid_db"), reply.encode()), None),
                        path[-1],
                    ),
                )
            else:
                expect(path, "/".join(("routing", "segment-routing", *path)) in written)
    for name, grouping in schema.groupings.items():
        users = {
            "sr-control-plane": ("/isis", "/ospf"),
            "igp-interface": ("/isis/interfaces/interface", "/area/interfaces/interface"),
        }
        for path, _definition, _state in schema.leaves(grouping):
            ends = ["/".join((user, *path)) for user in users.get(name, ("",))]
            expect((name, *path), all(any(found.endswith(end) for found in written) for end in ends))
    for notification in schema.top("notification"):
        name = notification.get("name")
        for path, definition, _state in schema.leaves(notification):
            document = f'<{name} xmlns="{plain.YANG}{MPLS}">{lone_leaf(path, definition)}</{name}>'
            expect(
                (name, *path),
                is_read(list(dialect.state.read_events(parse_xml(document.encode(), "event"))), path[-1]),
            )
    assert missed == []
    assert seen > 80
