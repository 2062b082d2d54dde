"""The requests that read a Junos configuration. BGP's policies can be huge, so an outline comes first."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from xml.sax.saxutils import escape

from ..._model.server import Request
from ..._tree.names import subtree_filter
from ..._tree.xml_reader import data_of, reply_content
from ..._tree.xml_writer import filter_xml
from ..requests import get_config
from .document import CHAINS, Document
from .table import MODULES, OUR_POLICY, TABLE
from .terms import names_in

_NOT_IMPLEMENTED = ("operation-not-supported", "unknown-element", "operation-failed", "access-denied")
_ALL_POLICIES = "<policy-statement/>"
_POLICY = "configuration/policy-options/policy-statement"
_SIDS = ("name", "then/prefix-segment", "from/route-filter/prefix-segment")
# The filters declare no namespace, as in Juniper's examples.
_NO_NAMESPACES = dict.fromkeys(MODULES, "")
_OUTLINE = subtree_filter(
    "",
    "configuration/protocols",
    *(f"{parent}/{path}" for parent in (_POLICY, f"{_POLICY}/term") for path in _SIDS),
).replace(' xmlns=""', "")
# A release that lacks ipv6-router-id refuses the name, and is asked again without it.
_NEWER = filter_xml(TABLE, namespaces=_NO_NAMESPACES)
_OLDER = filter_xml(TABLE, lambda _names, row: not row.only_newer_releases, _NO_NAMESPACES)


def config_requests(datastore: str, policies: Collection[str] | None = None) -> Sequence[Request]:
    """With None, all policies are asked for."""
    entries = _ALL_POLICIES
    if policies is not None:
        entries = "".join(
            f"<policy-statement><name>{escape(name)}</name></policy-statement>" for name in sorted(policies)
        )
    newer, older = (subtree.replace(_ALL_POLICIES, entries) for subtree in (_NEWER, _OLDER))
    return [
        ask(datastore, newer)._replace(otherwise=ask(datastore, older)) for ask in (get_config, _with_groups)
    ]


def outline_request(datastore: str) -> Request:
    """The protocols, and of each policy only its SIDs."""
    plain = get_config(datastore, _OUTLINE)._replace(optional_on=_NOT_IMPLEMENTED)
    return _with_groups(datastore, _OUTLINE)._replace(otherwise=plain)


def requests_after_outline(datastore: str, reply: bytes) -> Sequence[Request]:
    """Asks for the policies that an IGP names, and for those with SIDs, whose indexes are taken."""
    if not reply:
        return config_requests(datastore)
    content = reply_content(reply)
    outline = Document(data_of(content) if "data" in content.names else content)
    wanted = {OUR_POLICY}
    for _root, (section, _key), *below in outline.active:
        if section == "policy-options" and below and below[-1][0] == "prefix-segment":
            wanted.add(below[0][1])
        elif section == "protocols" and below and below[0][0].startswith(("isis", "ospf")):
            name, item = below[-1]
            if name in CHAINS:
                wanted.update(names_in(item))
    # A name that was not UTF-8 cannot be sent back as the router has it.
    is_unusable = outline.namespace is None or any("\ufffd" in name for name in wanted)
    return config_requests(datastore, None if is_unusable else wanted - {""})


def _with_groups(datastore: str, subtree: str) -> Request:
    """get-config does not show what is inherited from groups."""
    database = "committed" if datastore == "running" else datastore
    attributes = (("database", database), ("inherit", "inherit"), ("groups", "groups"))
    return Request(subtree, "get-configuration", attributes=attributes, optional_on=_NOT_IMPLEMENTED)
