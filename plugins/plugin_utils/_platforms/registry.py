"""The platforms, in the order that `auto` tries them."""

from __future__ import annotations

from collections.abc import Iterable

from .._model.config import Config
from .._model.errors import DocumentError, UnsupportedError
from .._model.findings import WARNING, Finding, some
from .._model.operational import Device
from .._model.schema import SECTIONS
from .._tree.document import Node
from .._tree.saved import parse_saved
from .dialect import Dialect
from .iosxe.platform import IOSXE
from .iosxr.platform import IOSXR
from .junos.platform import JUNOS
from .platform import Platform
from .rfc9020.platform import DRAFT29, RFC9020
from .snapshot import Snapshot
from .sros.platform import SROS
from .unknown_nodes import not_understood, sr_in_other_modules

AUTO = "auto"
PLATFORMS = {platform.name: platform for platform in (RFC9020, DRAFT29, IOSXE, IOSXR, JUNOS, SROS)}


def candidates(name: str) -> list[Platform]:
    if name != AUTO and name not in PLATFORMS:
        raise UnsupportedError(f"dialect {name!r} is not one of {AUTO}, {', '.join(PLATFORMS)}")
    return list(PLATFORMS.values()) if name == AUTO else [PLATFORMS[name]]


def offline_dialect(name: str, release: str | None = None) -> Dialect:
    return Dialect(candidates(name)[0], release=release)


def wanted_modules(name: str) -> list[str]:
    wanted = (module for own in candidates(name) for module in (*own.modules, *own.side_modules))
    return list(dict.fromkeys(wanted))


def for_device(name: str, device: Device) -> Platform:
    platform = next((own for own in candidates(name) if own.serves(device)), None)
    wanted = dict.fromkeys(own.main_module for own in candidates(name))
    if device.library_refusal:
        needed = platform.essential_modules if platform else wanted
        if unknown := [module for module in needed if module not in device.modules]:
            raise UnsupportedError(
                f"its hello does not name {some(unknown)}, and its YANG library cannot be read: "
                f"{device.library_refusal}"
            )
    if platform:
        return platform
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
    namespaces = {module: space for own in PLATFORMS.values() for module, space in own.modules.items()}
    data = parse_saved(source, namespaces)
    snapshot, known = _read(data, name, release)
    unread: dict[str, list[str]] = {}
    for namespace, path in sr_in_other_modules(data, set(known)):
        unread.setdefault(namespace or "no namespace", []).append(path)
    hint = "the result lacks it; add it by hand if it belongs to the intent."
    return snapshot.config, not_understood("running_config", snapshot.unknown_nodes) + [
        Finding(
            "not-read",
            WARNING,
            f"running_config has SR in {space}, which was not read: {some(paths)}.",
            hint,
        )
        for space, paths in unread.items()
    ]


def _read(data: Node, name: str, release: str | None) -> tuple[Snapshot, Iterable[str]]:
    """Returns the snapshot, and the namespaces that the platform which read it knows."""
    empty = None
    for platform in candidates(name):
        if platform.recognises(data):
            try:
                snapshot = Dialect(platform, release=release).read_saved(data)
            except DocumentError as error:
                raise DocumentError(f"running_config: {error}") from None
            known = platform.namespaces_in(data) if platform.namespaces_in else platform.modules.values()
            # A vendor's whole configuration may have an ietf-routing without SR beside its own model.
            if any(getattr(snapshot.config, section) for section in SECTIONS):
                return snapshot, known
            empty = empty or (snapshot, known)
    if empty is not None:
        return empty
    for namespace, element, _node in data.children():
        found = f"<{element}> in " + (f"the namespace {namespace}" if namespace else "no namespace")
        known = ", ".join(platform.name for platform in candidates(name))
        raise DocumentError(
            f"running_config starts with {found}, and holds no SR-MPLS model that we read ({known}); "
            "give the reply to a get-config that includes the router's SR and IGP settings"
        )
    # An empty <data/> is how a router says that it has none.
    return Snapshot(), ()
