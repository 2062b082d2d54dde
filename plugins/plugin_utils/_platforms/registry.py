"""The dialects, in the order that `auto` tries them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .._model.config import Config
from .._model.errors import DocumentError, UnsupportedError
from .._model.findings import WARNING, Finding, some
from .._model.operational import Device
from .._model.shapes import SECTIONS
from .._tree.document import Node
from .._tree.saved import parse_saved
from .dialect import Dialect, Snapshot
from .draft29.dialect import Draft29
from .iosxe.dialect import IosXe
from .iosxr.dialect import IosXr
from .junos.dialect import Junos
from .rfc9020.dialect import Rfc9020
from .sros.dialect import Sros
from .unread import not_understood, unread_nodes

AUTO = "auto"
DIALECTS: dict[str, type[Dialect[Any]]] = {
    dialect.name: dialect
    for dialect in (
        Rfc9020,
        Draft29,
        IosXe,
        IosXr,
        Junos,
        Sros,
    )
}


def candidates(name: str) -> list[type[Dialect[Any]]]:
    if name != AUTO and name not in DIALECTS:
        raise UnsupportedError(f"dialect {name!r} is not one of {AUTO}, {', '.join(DIALECTS)}")
    return list(DIALECTS.values()) if name == AUTO else [DIALECTS[name]]


def wanted_modules(name: str) -> list[str]:
    wanted = (module for dialect in candidates(name) for module in (*dialect.modules, *dialect.side_modules))
    return list(dict.fromkeys(wanted))


def for_device(name: str, device: Device) -> type[Dialect[Any]]:
    dialect = next((dialect for dialect in candidates(name) if dialect.serves(device)), None)
    if device.library_refusal:
        needed = dialect.essential_modules() if dialect else [one.main_module() for one in candidates(name)]
        if unknown := [module for module in dict.fromkeys(needed) if module not in device.modules]:
            raise UnsupportedError(
                f"its hello does not name {some(unknown)}, and its YANG library cannot be read: "
                f"{device.library_refusal}"
            )
    if dialect:
        return dialect
    wanted = dict.fromkeys(dialect.main_module() for dialect in candidates(name))
    for module in wanted.keys() & device.modules.keys():
        raise UnsupportedError(
            f"the router has {module} in revision {device.modules[module].revision}, "
            f"which is not dialect {name}"
        )
    raise UnsupportedError(
        f"the router has no SR-MPLS model: neither its hello nor its YANG library names {' or '.join(wanted)}"
    )


def parse(source: object, name: str) -> Config:
    return parse_with_warnings(source, name)[0]


def parse_with_warnings(
    source: object, name: str, release: str | None = None
) -> tuple[Config, list[Finding]]:
    """Read a saved configuration in whichever of the candidate dialects it is."""
    namespaces = {module: space for dialect in DIALECTS.values() for module, space in dialect.modules.items()}
    data = parse_saved(source, namespaces)
    snapshot, known = _read(data, name, release)
    unread: dict[str, list[str]] = {}
    for namespace, path in unread_nodes(data, set(known)):
        unread.setdefault(namespace or "no namespace", []).append(path)
    hint = "the result lacks it; add it by hand if it belongs to the intent."
    return snapshot.config, not_understood("running_config", snapshot.strange_nodes) + [
        Finding(
            "not-read",
            WARNING,
            f"running_config has SR in {space}, which was not read: {some(paths)}.",
            hint,
        )
        for space, paths in unread.items()
    ]


def _read(data: Node, name: str, release: str | None) -> tuple[Snapshot, Iterable[str]]:
    """With the namespaces of the dialect that read it."""
    empty = None
    for dialect in candidates(name):
        if dialect.recognises(data):
            try:
                snapshot = dialect(release=release).read(data)
            except DocumentError as error:
                raise DocumentError(f"running_config: {error}") from None
            # A vendor's whole configuration may have an ietf-routing without SR beside its own model.
            if any(getattr(snapshot.config, section) for section in SECTIONS):
                return snapshot, dialect.namespaces_in(data)
            empty = empty or (snapshot, dialect.namespaces_in(data))
    if empty is not None:
        return empty
    for namespace, element, _node in data.children():
        found = f"<{element}> in " + (f"the namespace {namespace}" if namespace else "no namespace")
        known = ", ".join(dialect.name for dialect in candidates(name))
        raise DocumentError(
            f"running_config starts with {found}, and holds no SR-MPLS model that we read ({known}); "
            "give the reply to a get-config that includes the router's SR and IGP settings"
        )
    # An empty <data/> is how a router says that it has none.
    return Snapshot(), ()
