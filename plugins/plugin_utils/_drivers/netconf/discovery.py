"""Which modules, features and deviations a router has, from its hello or its YANG library."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import unquote
from xml.sax.saxutils import escape

from ..._model.operational import Deviation, Device, Module
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.xml_reader import reply_data
from ..driver import Features
from ..errors import RefusedError
from .servers import MARKING_MODULES, server_of
from .session import MONITORING, Session

_LIBRARY = "urn:ietf:params:xml:ns:yang:ietf-yang-library"
_PARAMETER = re.compile(r"[?&](module|revision|features|deviations)=([^&]*)")
_YANG_TOKEN = re.compile(r"""//[^\n]*|/\*.*?\*/|("(?:[^"\\]|\\.)*"|'[^']*'|[{};]|[^\s{};"']+)""", re.DOTALL)


class _LibraryQuery(NamedTuple):
    subtree: str
    # Where the reply lists the modules.
    path: str
    nmda: bool = False


class _Statement(NamedTuple):
    keyword: str
    argument: str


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


def features_of(device: Device) -> Features:
    has_candidate, has_startup = device.can("candidate"), device.can("startup")
    return Features(
        has_candidate=has_candidate,
        can_validate=has_candidate or device.can("validate:1.1"),
        has_confirmed_commit=has_candidate and device.can("confirmed-commit"),
        commit_outlives_connection=not device.server.reverts_with_session,
        needs_saving=has_startup or device.server.needs_saving,
        can_read_startup=has_startup and device.server.shows_startup,
    )


def fetch_deviations(
    session: Session, device: Device, modules: Sequence[str]
) -> tuple[Deviation, ...] | None:
    """Read the modules that deviate from `modules`. None if the router refuses to send one."""
    names = dict.fromkeys(
        name for module in modules for name in device.modules.get(module, Module()).deviations
    )
    deviations: list[Deviation] = []
    for name in names:
        request = Request(f"<identifier>{escape(name)}</identifier>", "get-schema", MONITORING)
        try:
            reply = session.call(request)
        except RefusedError:
            return None
        deviations += parse_deviations(reply_data(reply).text)
    return tuple(deviations)


def parse_deviations(yang: str) -> Iterator[Deviation]:
    """Only `deviate not-supported` and `default` matter, which is too little to need a YANG compiler."""
    for statement, parents in _statements(yang):
        target = next((parent.argument for parent in parents if parent.keyword == "deviation"), None)
        if target is None:
            continue
        path = tuple(step.rpartition(":")[2].strip() for step in target.strip("/").split("/"))
        if statement == _Statement("deviate", "not-supported"):
            yield Deviation(path, supported=False, default=None)
        elif statement.keyword == "default" and parents[-1] != _Statement("deviate", "delete"):
            yield Deviation(path, supported=True, default=statement.argument)


def _statements(yang: str) -> Iterator[tuple[_Statement, Sequence[_Statement]]]:
    """Each statement of a module, with the statements around it from the outermost on."""
    words: list[str] = []
    parents: list[_Statement] = []
    for token in filter(None, _YANG_TOKEN.findall(yang)):
        if token == "}":
            del parents[-1:]
        elif token in "{;":
            keyword, *parts = words or [""]
            statement = _Statement(keyword, "".join(part.strip("\"'") for part in parts if part != "+"))
            yield statement, parents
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
            features = frozenset(_split(parameters.get("features", "")))
            deviations = _split(parameters.get("deviations", ""))
            yield parameters["module"], Module(parameters.get("revision", ""), features, deviations)


def _split(parameter: str) -> tuple[str, ...]:
    return tuple(name for name in unquote(parameter).split(",") if name)


def _library_modules(session: Session, device: Device, wanted: Sequence[str]) -> dict[str, Module]:
    selection = "".join(f"<module><name>{name}</name></module>" for name in (*wanted, "ietf-netconf-nmda"))
    rfc8525 = _LibraryQuery(
        f'<yang-library xmlns="{_LIBRARY}"><module-set>{selection}</module-set></yang-library>',
        "yang-library/module-set/module",
    )
    rfc7895 = _LibraryQuery(
        f'<modules-state xmlns="{_LIBRARY}">{selection}</modules-state>', "modules-state/module"
    )
    queries = [rfc7895, rfc8525]
    # Only an NMDA server announces :yang-library:1.1 (RFC 8526 2). It may serve state by get-data alone.
    if device.can("yang-library:1.1"):
        queries = [rfc8525._replace(nmda=True), rfc8525, rfc7895]
    refusals = []
    for query in queries:
        try:
            entries = reply_data(session.get(query.subtree, nmda=query.nmda)).all(_LIBRARY, query.path)
        except RefusedError as error:
            refusals.append(error)
            continue
        if entries:
            return dict(
                _module(entry) for entry in entries if entry.leaf(_LIBRARY, "conformance-type") != "import"
            )
    if len(refusals) == len(queries):
        raise refusals[0]
    return {}


def _module(entry: Node) -> tuple[str, Module]:
    features = frozenset(feature.text.strip() for feature in entry.all(_LIBRARY, "feature"))
    deviations = tuple(
        node.leaf(_LIBRARY, "name") or node.text.strip() for node in entry.all(_LIBRARY, "deviation")
    )
    revision = entry.leaf(_LIBRARY, "revision") or ""
    return entry.leaf(_LIBRARY, "name") or "", Module(revision, features, deviations)
