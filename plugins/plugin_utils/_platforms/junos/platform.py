"""Juniper's Junos."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from ..._model.config import Config
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.xml_writer import XmlStyle, filter_xml
from .. import restore
from ..common.igps import with_default_areas
from ..dialect import Dialect
from ..platform import Platform
from ..requests import get_config
from ..snapshot import Snapshot
from . import switches, writer
from .loopback import with_ipv6_router_id
from .normalise import normalise
from .reader import UNMODELLED, read
from .snapshot import JunosSnapshot
from .state import JunosState
from .table import MODULES, ROOT, TABLE

_NOT_IMPLEMENTED = ("operation-not-supported", "unknown-element", "operation-failed", "access-denied")


def _requests(_dialect: Dialect, datastore: str) -> Sequence[Request]:
    """A release that lacks ipv6-router-id refuses the name, and is asked again without it."""
    # The filter declares no namespace, as in Juniper's examples.
    namespaces = dict.fromkeys(MODULES, "")
    newer = _plain_and_inherited(datastore, filter_xml(TABLE, namespaces=namespaces))
    older = _plain_and_inherited(
        datastore, filter_xml(TABLE, lambda _names, row: not row.only_newer_releases, namespaces)
    )
    return [first._replace(otherwise=second) for first, second in zip(newer, older, strict=True)]


def _plain_and_inherited(datastore: str, subtree: str) -> tuple[Request, Request]:
    """get-config does not show what is inherited from groups."""
    database = "committed" if datastore == "running" else datastore
    attributes = (("database", database), ("inherit", "inherit"), ("groups", "groups"))
    inherited = Request(subtree, "get-configuration", attributes=attributes, optional_on=_NOT_IMPLEMENTED)
    return get_config(datastore, subtree), inherited


def _translate(intent: Config, current: JunosSnapshot | None) -> Config:
    return with_default_areas(
        intent,
        current,
        lambda router, instance: switches.scopes_left_on(router.tree, instance) or instance.areas,
    )


def _restored(dialect: Dialect, current: JunosSnapshot, saved: JunosSnapshot) -> Snapshot:
    return restore.restored(dialect, current, with_ipv6_router_id(saved, current))


def _xml_style(style: XmlStyle, router: JunosSnapshot) -> XmlStyle:
    """Unless it is told to follow YANG, Junos has all its configuration in one namespace."""
    if router.namespace == ROOT:
        return style
    return replace(style, namespaces=dict.fromkeys(MODULES, router.namespace), has_yang_insert=False)


def _namespaces_in(data: Node) -> Collection[str]:
    found = set()
    for namespace, name, root in data.children():
        if name == "configuration":
            found |= {namespace, *(inner for inner, _name, _node in root.children())}
    return found


JUNOS = Platform(
    name="junos",
    title="Junos",
    modules=MODULES,
    table=lambda _device, _release: TABLE,
    state=JunosState,
    recognises=lambda data: "configuration" in data.names,
    read=read,
    normalise=normalise,
    write=writer.write,
    document=writer.document,
    requests=_requests,
    translate=_translate,
    restored=_restored,
    xml_style=_xml_style,
    namespaces_in=_namespaces_in,
    capability="http://xml.juniper.net/netconf/junos/",
    unmodelled=UNMODELLED,
)
