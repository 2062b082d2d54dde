"""The golden files: what each platform reads from a router, and the edit and the undo that it writes.

A folder holds a series of changes on one lab router. `NN.xml` has the router's replies and an intent,
and then what the collection makes of them. The undo starts from the replies in the next file.
Siblings in what we write are sorted, except where their order is configuration.
"""

import json
import re
import textwrap
from pathlib import Path
from typing import NamedTuple

import yaml
from lxml import etree

from plugins.plugin_utils._drivers.netconf.servers import server_of
from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._model.operational import Deviation, Device, Module
from plugins.plugin_utils._model.states import require_sids
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.dialect import Dialect
from plugins.plugin_utils._workflows.configure import render
from plugins.plugin_utils._workflows.targets import wanted_config

FOLDER = Path(__file__).parent
_WITHOUT_BLANKS = etree.XMLParser(remove_blank_text=True, ns_clean=True)
_KEY = re.compile(r"(^|-)(name|id|instance|number)$|^(af|ip|mask|ipprefix|prefix|algorithm|type|value)$")
_WORDS = re.compile(r">([^<]+)<")
_ORDERED_LISTS = ("srgb", "srlb")


class Case(NamedTuple):
    replies: list[bytes]
    # The last file of a series has no change.
    state: str | None = None
    intent: dict | None = None


def series():
    return sorted(path.parent for path in FOLDER.glob("*/device.yml"))


def load_device(folder):
    data = yaml.safe_load((folder / "device.yml").read_text())
    modules = {
        name: Module(module["revision"], frozenset(module["features"]))
        for name, module in data["modules"].items()
    }
    deviations = tuple(Deviation(tuple(path), *rest) for path, *rest in data["deviations"])
    return Device(tuple(data["capabilities"]), modules, deviations, server_of(data["capabilities"]))


def device_text(device):
    data = {
        "capabilities": [uri for uri in device.capabilities if "module=" not in uri or "yuma123" in uri][:40],
        "modules": {
            name: {"revision": module.revision, "features": sorted(module.features)}
            for name, module in device.modules.items()
        },
        "deviations": json.loads(json.dumps(device.deviations)),
    }
    return yaml.safe_dump(data, default_flow_style=None, width=110)


def load_case(path):
    root = etree.parse(path, _WITHOUT_BLANKS).getroot()
    replies = [etree.tostring(reply[0]) if len(reply) else b"" for reply in root.iterfind("reply")]
    change = root.find("intent")
    if change is None:
        return Case(replies)
    return Case(replies, change.get("state"), yaml.safe_load(change.text))


def expected_files(folder):
    """Each file of the series as today's code would write it from the same replies and intents."""
    paths = sorted(folder.glob("*.xml"))
    return dict(zip(paths, texts(load_device(folder), list(map(load_case, paths))), strict=True))


def texts(device, cases):
    for case, following in zip(cases, [*cases[1:], None], strict=True):
        dialect = Dialect(registry.for_device(registry.AUTO, device), device)
        found = dialect.read_replies(case.replies)
        parts = [_pretty(_element("reply", reply.decode())) for reply in case.replies]
        parts.append(_yaml("gathered", to_data(found.config)))
        if case.state:
            parts.append(_yaml("intent", case.intent, f' state="{case.state}"'))
            parts += _change(dialect, found, case, following)
        if case.state == "overridden":
            parts.append(_rendered(dialect.name, case.intent))
        yield f"<case>\n{textwrap.indent(''.join(parts), '  ')}</case>\n"


def _change(dialect, found, case, following):
    try:
        target = wanted_config(case.state, case.intent and parse_config(case.intent), dialect, found)
        require_sids(target)
        wanted = dialect.predict(found, dialect.validate(target, found))
    except IntentError as error:
        return [_yaml("refused", sorted(error.problems))]
    changed = dialect.read_replies(following.replies)
    return [_xml("edit", dialect.edit(found, wanted)), _xml("undo", dialect.edit(changed, found))]


def _rendered(dialect, intent):
    try:
        document, findings = render("r1", parse_config(intent), dialect)
    except IntentError as error:
        return _yaml("not-rendered", sorted(error.problems))
    if document is None:
        return _yaml("not-rendered", [finding.code for finding in findings])
    return _xml("rendered", document)


def _xml(tag, document):
    return _pretty(_element(tag, _sorted(_element(tag, document), is_root=True)))


def _sorted(element, is_root=False):
    """As text, since lxml drops the declaration of an identity's prefix from an element that it moves."""
    if not len(element):
        return etree.tostring(element, encoding="unicode")

    def rank(child):
        node, text = child
        name = etree.QName(node).localname
        is_key = not len(node) and bool(_KEY.search(name))
        return not is_key, len(node) > 0, name, [] if name in _ORDERED_LISTS else _WORDS.findall(text)

    inner = "".join(text for _child, text in sorted(((child, _sorted(child)) for child in element), key=rank))
    opening = etree.tostring(element, encoding="unicode").partition(">")[0]
    return inner if is_root else f"{opening}>{inner}</{etree.QName(element).localname}>"


def _element(tag, document):
    document = re.sub(r"^<\?xml.*?\?>", "", document)
    root = etree.fromstring(f"<{tag}>{document}</{tag}>", _WITHOUT_BLANKS)
    for element in root.iter():
        if element.text and not element.text.strip():
            element.text = None
    return root


def _pretty(root):
    return etree.tostring(root, pretty_print=True, encoding="unicode")


def _yaml(tag, data, attributes=""):
    text = yaml.safe_dump(data, default_flow_style=None, sort_keys=False, width=100).removesuffix("...\n")
    return f"<{tag}{attributes}><![CDATA[\n{textwrap.indent(text, '  ')}]]></{tag}>\n"
