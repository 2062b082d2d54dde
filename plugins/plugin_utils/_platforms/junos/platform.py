"""Juniper's Junos."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ..._model.config import Config
from ..._tree.cli.writer import CliStyle
from ..._tree.document import Node
from ..._tree.xml_writer import XmlStyle
from .. import restore
from ..common.igps import with_default_areas
from ..dialect import Dialect
from ..platform import Platform
from ..requests import Outline
from ..snapshot import Snapshot
from . import switches, writer
from .loopback import with_ipv6_router_id
from .normalise import normalise
from .reader import UNMODELLED, read
from .requests import config_requests, outline_request, requests_after_outline
from .snapshot import JunosSnapshot
from .state import JunosState
from .table import MODULES, ROOT, TABLE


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


def _quoted(name: str) -> str | None:
    """Accounts differ on what a backslash does, so a name with one has no spelling."""
    return None if "\\" in name else '"' + name.replace('"', '\\"') + '"'


JUNOS = Platform(
    name="junos",
    title="Junos",
    modules=MODULES,
    table=lambda _device, _release: TABLE,
    cli=CliStyle(comment="#", set_words="set", delete_words="delete", quoted=_quoted),
    state=JunosState,
    recognises=lambda data: "configuration" in data.names,
    read=read,
    normalise=normalise,
    write=writer.write,
    document=writer.document,
    requests=lambda _dialect, datastore: config_requests(datastore),
    outline=Outline(outline_request, requests_after_outline),
    translate=_translate,
    restored=_restored,
    xml_style=_xml_style,
    namespaces_in=_namespaces_in,
    capability="http://xml.juniper.net/netconf/junos/",
    unmodelled=UNMODELLED,
)
