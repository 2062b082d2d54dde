"""Which modules, features and deviations a router has, from its hello or its YANG library."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from urllib.parse import unquote
from xml.sax.saxutils import escape

from ..._model.operational import Deviation, Device, Module
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.xml_reader import reply_data
from ..errors import RefusedError
from .servers import MARKING_MODULES, server_of
from .session import MONITORING, Session

_LIBRARY = "urn:ietf:params:xml:ns:yang:ietf-yang-library"
_PARAMETER = re.compile(r"[?&](module|revision|features|deviations)=([^&]*)")
_YANG_TOKEN = re.compile(r"""//[^\n]*|/\*.*?\*/|("(?:[^"\\]|\\.)*"|'[^']*'|[{};]|[^\s{};"']+)""", re.DOTALL)


def discover(session: Session, wanted: Sequence[str], expected: Sequence[str]) -> Device:
    """Look for the `wanted` modules, in the library too unless the hello names all that are `expected`."""
    device = Device(
        session.capabilities, dict(_hello_modules(session.capabilities, wanted)), server=session.server
    )
    # YANG 1.1 modules need not be in the hello (RFC 7950 5.6.4).
    has_library = device.can("yang-library") or "ietf-yang-library" in device.modules
    if not has_library or device.modules.keys() >= set(expected):
        return device
    try:
        modules = {**device.modules, **_library_modules(session, device, [*wanted, *MARKING_MODULES])}
    except RefusedError as error:
        return replace(device, library_refusal=str(error))
    marks = (namespace for module, namespace in MARKING_MODULES.items() if module in modules)
    session.server = server_of([*session.capabilities, *marks])
    return replace(device, modules=modules, server=session.server)


def with_deviations(session: Session, device: Device, modules: Sequence[str]) -> Device:
    """Read the modules that deviate from `modules`, to know what the router leaves out or fills in."""
    names = dict.fromkeys(
        name for module in modules for name in device.modules.get(module, Module()).deviations
    )
    deviations: list[Deviation] = []
    for name in names:
        try:
            reply = session.call(
                Request(f"<identifier>{escape(name)}</identifier>", "get-schema", MONITORING)
            )
        except RefusedError:
            return replace(device, deviations=None)
        deviations += parse_deviations(reply_data(reply).text)
    return replace(device, deviations=tuple(deviations))


def parse_deviations(yang: str) -> Iterator[Deviation]:
    """Only `deviate not-supported` and `default` matter to us, which is too little to need a YANG
    compiler.
    """
    words: list[str] = []
    parents: list[list[str]] = []
    for token in filter(None, _YANG_TOKEN.findall(yang)):
        if token == "}":
            del parents[-1:]
        elif token in "{;":
            statement = (
                [words[0], "".join(word.strip("\"'") for word in words[1:] if word != "+")] if words else []
            )
            target = next((parent[1] for parent in parents if parent[:1] == ["deviation"]), None)
            if target is not None:
                path = tuple(step.rpartition(":")[2].strip() for step in target.strip("/").split("/"))
                if statement == ["deviate", "not-supported"]:
                    yield Deviation(path, supported=False, default=None)
                elif statement[:1] == ["default"] and parents[-1] != ["deviate", "delete"]:
                    yield Deviation(path, supported=True, default=statement[1])
            if token == "{":
                parents.append(statement)
            words = []
        else:
            words.append(token)


def _hello_modules(capabilities: Sequence[str], wanted: Sequence[str]) -> Iterator[tuple[str, Module]]:
    names = {*wanted, "ietf-yang-library", "ietf-netconf-nmda"}
    for capability in capabilities:
        parameters = dict(_PARAMETER.findall(capability))
        if parameters.get("module") in names:
            features, deviations = (
                tuple(filter(None, unquote(parameters.get(name, "")).split(",")))
                for name in ("features", "deviations")
            )
            yield (
                parameters["module"],
                Module(parameters.get("revision", ""), frozenset(features), deviations),
            )


def _library_modules(session: Session, device: Device, wanted: Sequence[str]) -> dict[str, Module]:
    selection = "".join(f"<module><name>{name}</name></module>" for name in (*wanted, "ietf-netconf-nmda"))
    rfc8525 = (
        f'<yang-library xmlns="{_LIBRARY}"><module-set>{selection}</module-set></yang-library>',
        "yang-library/module-set/module",
    )
    rfc7895 = (f'<modules-state xmlns="{_LIBRARY}">{selection}</modules-state>', "modules-state/module")
    # Only an NMDA server announces :yang-library:1.1 (RFC 8526 2), and it may serve state through get-
    # data alone.
    attempts = [(rfc7895, False), (rfc8525, False)]
    if device.can("yang-library:1.1"):
        attempts = [(rfc8525, True), *reversed(attempts)]
    refusals = []
    for (subtree, path), nmda in attempts:
        try:
            entries = reply_data(session.get(subtree, nmda=nmda)).all(_LIBRARY, path)
        except RefusedError as error:
            refusals.append(error)
            continue
        if entries:
            return dict(
                _module(entry) for entry in entries if entry.leaf(_LIBRARY, "conformance-type") != "import"
            )
    if len(refusals) == len(attempts):
        raise refusals[0]
    return {}


def _module(entry: Node) -> tuple[str, Module]:
    features = frozenset(feature.text.strip() for feature in entry.all(_LIBRARY, "feature"))
    deviations = tuple(
        node.leaf(_LIBRARY, "name") or node.text.strip() for node in entry.all(_LIBRARY, "deviation")
    )
    return entry.leaf(_LIBRARY, "name") or "", Module(
        entry.leaf(_LIBRARY, "revision") or "", features, deviations
    )
