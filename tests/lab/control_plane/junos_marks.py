"""Junos's groups and inactive statements. netconfd cannot store them, so faults lay them over its data."""

from __future__ import annotations

from copy import deepcopy
from dataclasses import dataclass, field

from lxml import etree

from ..xmltools import JUNOS, Element, all_at, local_name, parse, text_at

GROUP = "lab"


@dataclass
class Marks:
    # <configuration> documents.
    inherited: list[str] = field(default_factory=list)
    # XPath expressions from <configuration>, in which names have no prefix.
    inactive: list[str] = field(default_factory=list)

    def effective(self, data: Element) -> Element:
        for root in all_at(data, "configuration"):
            self.inherit(root, "group")
            for node in self.deactivated(root):
                next(node.iterancestors()).remove(node)
        return data

    def name_group(self, root: Element) -> None:
        if self.inherited:
            etree.SubElement(root, f"{{{JUNOS}root}}apply-groups").text = GROUP

    def inherit(self, root: Element, attribute: str) -> None:
        for document in self.inherited:
            _merge(parse(document.encode()), root, attribute)

    def deactivated(self, root: Element) -> list[Element]:
        bare = deepcopy(root)
        for node in bare.iter():
            node.tag = local_name(node)
        twins = dict(zip(bare.iter(), root.iter(), strict=True))
        return [twins[node] for path in self.inactive for node in bare.findall(path)]


def _merge(group: Element, own: Element, attribute: str) -> None:
    """What the router says itself outranks the group."""
    for node in list(group):
        alike = (n for n in all_at(own, local_name(node)) if text_at(n, "name") == text_at(node, "name"))
        twin = next(alike, None)
        if twin is not None:
            _merge(node, twin, attribute)
            continue
        for inner in node.iter():
            inner.set(attribute, GROUP)
        own.append(node)
