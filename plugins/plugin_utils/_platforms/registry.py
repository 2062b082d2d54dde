"""The platforms, in the order that `auto` tries them."""

from __future__ import annotations

from .._model.errors import UnsupportedError
from .._model.findings import some
from .._model.operational import Device
from .dialect import Dialect
from .eos.platform import EOS
from .frr.platform import FRR
from .iosxe.platform import IOSXE
from .iosxr.platform import IOSXR
from .junos.platform import JUNOS
from .platform import Platform, Protocol
from .rfc9020.platform import DRAFT29, RFC9020
from .sros.platform import SROS

AUTO = "auto"
PLATFORMS = {own.name: own for own in (RFC9020, DRAFT29, IOSXE, IOSXR, JUNOS, SROS, EOS, FRR)}


def candidates(name: str) -> list[Platform]:
    if name != AUTO and name not in PLATFORMS:
        raise UnsupportedError(f"dialect {name!r} is not one of {AUTO}, {', '.join(PLATFORMS)}")
    return list(PLATFORMS.values()) if name == AUTO else [PLATFORMS[name]]


def is_netconf(name: str) -> bool:
    return candidates(name)[0].protocol is Protocol.NETCONF


def for_network_os(network_os: object) -> str:
    return next((own.name for own in PLATFORMS.values() if network_os in own.network_os), AUTO)


def offline_dialect(name: str, release: str | None = None) -> Dialect:
    return Dialect(candidates(name)[0], release=release)


def wanted_modules(name: str) -> list[str]:
    wanted = (module for own in candidates(name) for module in (*own.modules, *own.side_modules))
    return list(dict.fromkeys(wanted))


def for_device(name: str, device: Device) -> Platform:
    if not is_netconf(name):
        return PLATFORMS[name]
    platform = next((own for own in candidates(name) if own.serves(device)), None)
    wanted = dict.fromkeys(own.main_module for own in candidates(name) if own.modules)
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
