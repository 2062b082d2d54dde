"""Junos configurations that are read and edited with no router."""

from lxml import etree

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._workflows.targets import wanted_config
from tests.lab.xmltools import nested
from tests.support.junos_sros import junos, named

DIALECT = registry.offline_dialect("junos")
LO0 = named("interface", "lo0.0")


def loopback(*addresses, more=""):
    families = "".join(
        nested(family, "".join(named("address", own) for own in addresses if (":" in own) == is_ipv6))
        for family, is_ipv6 in (("inet", False), ("inet6", True))
    )
    return named("interface", "lo0", named("unit", 0, more + nested("family", families)))


def snapshot(**parts):
    return DIALECT.read_replies([f"<rpc-reply><data>{junos(**parts)}</data></rpc-reply>".encode()])


def edit(current, intent, state="merged"):
    """A line for each leaf, empty node and removal of the edit. A removal starts with a minus."""
    target = DIALECT.validate(wanted_config(state, parse_config(intent), DIALECT, current), current)
    root = etree.fromstring(DIALECT.edit(current, DIALECT.predict(current, target)))
    return {line for configuration in root for child in configuration for line in _lines(child, "")}


def _lines(node, parent):
    path = f"{parent} {etree.QName(node).localname} {node.findtext('{*}name', '')}".strip()
    below = [child for child in node if etree.QName(child).localname != "name"]
    if any(name.endswith("operation") for name in node.attrib):
        return [f"- {path}"]
    if not below:
        return [f"{path} {(node.text or '').strip()}".strip()]
    return [line for child in below for line in _lines(child, path)]
