"""Saved configurations for tests: the example folder, and small routers to vary."""

import textwrap

from plugins.plugin_utils._model.intent import to_data
from plugins.plugin_utils._platforms.saved.parsing import parse_with_warnings
from plugins.plugin_utils._workflows.audit import audit_folder
from tests.support.direct import in_order
from tests.support.runs import ROOT

EXAMPLES = ROOT / "examples" / "backups"
FILES = {
    "iosxr": "p1.cfg",
    "junos": "p2.conf",
    "iosxe": "pe1.cfg",
    "sros": "pe2.cfg",
    "eos": "pe3.cfg",
    "frr": "pe4/frr.conf",
}


def example(dialect, *replacements):
    """The platform's example, with each pair of `replacements` applied."""
    text = (EXAMPLES / FILES[dialect]).read_text()
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new)
    return text


def parsed(text, dialect="auto"):
    """The intent's data, of a text that gives no warning."""
    config, warnings = parse_with_warnings(textwrap.dedent(text) if isinstance(text, str) else text, dialect)
    assert [warning.message for warning in warnings] == []
    return in_order(to_data(config))


def indexes(text):
    return {sid["prefix"]: sid["start_sid"] for sid in parsed(text).get("connected_prefix_sids", ())}


def frr(name, loopback, index, *links):
    """A small router. Each link is an address with its length."""
    lines = [f"hostname {name}", "interface lo", f" ip address {loopback}/32"]
    for number, address in enumerate(links):
        lines += [f"interface eth{number}", f" ip address {address}", " ip router isis 1"]
    lines += ["router isis 1", " segment-routing on", f" segment-routing prefix {loopback}/32 index {index}"]
    return "\n".join(lines) + "\n"


def write_folder(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def audited(folder, files):
    return audit_folder(write_folder(folder, files))


def with_examples(**texts):
    """The files of the example folder, with some platforms' replaced."""
    return {file: texts.get(dialect) or example(dialect) for dialect, file in FILES.items()}


def line_of(text, words):
    (number,) = (number for number, line in enumerate(text.splitlines(), 1) if words in line)
    return number
