"""Namespaces, safe parsing and subtree filtering."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import deepcopy
from typing import TypeAlias

from lxml import etree

Element: TypeAlias = etree._Element

NETCONF = "urn:ietf:params:xml:ns:netconf:base:1.0"
YANG = "urn:ietf:params:xml:ns:yang:"
CISCO = "http://cisco.com/ns/yang/Cisco-IOS-"
CISCO_IA = "http://cisco.com/yang/cisco-ia"
JUNOS = "http://yang.juniper.net/junos/conf/"
SROS = "urn:nokia.com:sros:ns:yang:sr:"
ROUTING = f"{YANG}ietf-routing"
SR = f"{YANG}ietf-segment-routing"
SR_MPLS = f"{YANG}ietf-segment-routing-mpls"

_PARSER = etree.XMLParser(resolve_entities=False, huge_tree=True, remove_comments=True, remove_pis=True)


def parse(document: bytes) -> Element:
    return etree.fromstring(document.strip(), _PARSER)


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def text_of(element: Element, path: str, default: str = "") -> str:
    return (element.findtext(path) or default).strip()


def all_at(parent: Element, path: str) -> list[Element]:
    """Whatever their namespaces."""
    return parent.findall("/".join(f"{{*}}{step}" for step in path.split("/")))


def text_at(parent: Element, path: str, default: str = "") -> str:
    return next((text_of(node, ".") for node in all_at(parent, path)), default)


def nested(path: str, inner: object = "") -> str:
    for name in reversed(path.split("/")):
        inner = f"<{name}>{inner}</{name}>"
    return str(inner)


def leaves(values: Mapping[str, object]) -> str:
    """XML for leaves whose values are already escaped."""
    return "".join(f"<{name}>{value}</{name}>" for name, value in values.items())


def names(selector: Element, tag: str) -> bool:
    """Whether a filter node names `tag`. One with no namespace matches any (RFC 6241 6.2.1)."""
    own = str(selector.tag).removeprefix(f"{{{NETCONF}}}")
    return own in (tag, tag.rpartition("}")[2])


def _is_content_match(selector: Element) -> bool:
    return not len(selector) and bool((selector.text or "").strip())


def _selects_all(selector: Element) -> bool:
    return not len(selector) and not _is_content_match(selector)


def selectors_below(subtree_filter: Element | None, path: Sequence[str]) -> list[Element] | None:
    """The filter nodes that apply to the children of `path`; None when all of them are selected."""
    if subtree_filter is None:
        return None
    selectors = list(subtree_filter)
    for tag in path:
        matching = [selector for selector in selectors if names(selector, tag)]
        if any(map(_selects_all, matching)):
            return None
        selectors = [child for selector in matching for child in selector]
    return selectors


def select(fragment: str, tag: str, selectors: list[Element]) -> str:
    """What the selectors keep of sibling elements named `tag`, parsing them only if it must."""
    matching = [selector for selector in selectors if names(selector, tag)]
    if not matching:
        return ""
    if any(map(_selects_all, matching)):
        return fragment
    kept = (_pruned(node, matching) for node in parse(f"<all>{fragment}</all>".encode()))
    return "".join(etree.tostring(node, encoding="unicode") for node in kept if node is not None)


def _pruned(node: Element, selectors: list[Element]) -> Element | None:
    """RFC 6241 6.2: the union of what the selectors keep of `node`."""
    below: list[Element] = []
    for selector in selectors:
        if not len(selector):
            if _selects_all(selector) or text_of(selector, ".") == text_of(node, "."):
                return deepcopy(node)
            continue
        conditions = [child for child in selector if _is_content_match(child)]
        if all(_satisfies(node, condition) for condition in conditions):
            if len(conditions) == len(selector):
                return deepcopy(node)
            below.extend(selector)
    result = etree.Element(node.tag, node.attrib, node.nsmap)  # type: ignore[arg-type]
    needs = [{text_of(leaf, ".") for leaf in selector if _is_content_match(leaf)} for selector in below]
    for child in node if below else ():
        # A quick look first, as a long list has few entries that match.
        texts = {(leaf.text or "").strip() for leaf in child}
        fitting = [
            own for own, need in zip(below, needs, strict=True) if need <= texts and names(own, child.tag)
        ]
        if fitting and (kept := _pruned(child, fitting)) is not None:
            result.append(kept)
    return result if len(result) else None


def _satisfies(node: Element, condition: Element) -> bool:
    return any(names(condition, leaf.tag) and text_of(leaf, ".") == text_of(condition, ".") for leaf in node)
