"""The kinds of router. A new kind is a new row, with its YANG."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from .control_plane.cisco import read_iosxe, read_iosxr
from .control_plane.config import RouterConfig, read_ietf
from .factory import ietf_factory, iosxe_factory, iosxr_factory
from .schemas import ModuleSet
from .sites import Site
from .xmltools import Element

_SR_NAMES = ("ietf-segment-routing", "ietf-segment-routing-common", "ietf-segment-routing-mpls")

BASE = ModuleSet("base", ("ietf-interfaces", "iana-if-type", "ietf-routing-types", "ietf-routing"), "ietf")
RFC9020 = ModuleSet("rfc9020", _SR_NAMES, "ietf")
DRAFT29 = ModuleSet("draft29", _SR_NAMES, "draft-29")
IGP = ModuleSet("igp", ("ietf-isis", "ietf-ospf"))
IGP_SR = ModuleSet("igp", ("ietf-isis-sr-mpls", "ietf-ospf-sr-mpls"))
MSD = ModuleSet("msd", ("iana-msd-types", "ietf-mpls", "ietf-mpls-msd"), "ietf")
VENDOR = ModuleSet("lab", ("lab-vendor",))
PARTIAL = ModuleSet("lab", ("lab-partial",))
# netconfd rejects the published Cisco-IOS-XE-native.
IOSXE = ModuleSet("iosxe", ("Cisco-IOS-XE-native", "Cisco-IOS-XE-segment-routing"))
IOSXR = ModuleSet(
    "iosxr",
    (
        "Cisco-IOS-XR-segment-routing-ms-cfg",
        "Cisco-IOS-XR-um-interface-cfg",
        "Cisco-IOS-XR-um-if-ip-address-cfg",
        "Cisco-IOS-XR-um-router-isis-cfg",
    ),
    "iosxr",
    imports=(
        "Cisco-IOS-XR-types",
        "Cisco-IOS-XR-um-snmp-server-cfg",
        "cisco-semver",
        "tailf-common",
        "tailf-cli-extensions",
        "tailf-meta-extensions",
    ),
)
# netconfd loads the published module, but then drops every prefix SID that is written to it.
IOSXR_OSPF = ModuleSet("iosxr", ("Cisco-IOS-XR-um-router-ospf-cfg",))

STANDARD = (BASE, RFC9020, IGP, IGP_SR, MSD)


@dataclass(frozen=True)
class Profile:
    modules: tuple[ModuleSet, ...] = STANDARD
    # netconfd's command-line options.
    options: tuple[str, ...] = ()
    # Given the module names, the router's number and its site, its first configuration.
    factory: Callable[[frozenset[str], int, Site], str] = ietf_factory
    # Given the module names and the running configuration, what the control plane needs of it.
    reader: Callable[[frozenset[str], Element], RouterConfig] = read_ietf
    # Keys of control_plane.state.SUBTREES, and the operations that serve them.
    state: tuple[str, ...] = ("label-blocks", "sid-db", "mpls-msd")
    state_operations: tuple[str, ...] = ("get",)
    srgb_notification: str = "segment-routing-srgb-collision"
    confirmed_commit: bool = True
    # The front adds writable-running to a netconfd that has a candidate.
    also_writable_running: bool = False
    modules_in_hello: bool = True
    # The exceptions, where that is false.
    still_in_hello: tuple[str, ...] = ()
    # The front neither hides netconfd nor makes up for its faults.
    is_bare: bool = False
    is_strict: bool = False
    library: Literal["rfc7895", "rfc8525"] = "rfc7895"

    @property
    def has_startup(self) -> bool:
        return "--with-startup=true" in self.options

    @property
    def module_names(self) -> frozenset[str]:
        return frozenset(name for module_set in self.modules for name in module_set.names)


_IOSXE = Profile(modules=(IOSXE,), factory=iosxe_factory, reader=read_iosxe, state=())
_IOSXR = Profile(modules=(IOSXR, IOSXR_OSPF), factory=iosxr_factory, reader=read_iosxr, state=())

PROFILES = {
    "standard": Profile(),
    "bare": Profile(is_bare=True),
    "strict": Profile(options=("--with-startup=true",), modules_in_hello=False, is_strict=True),
    "running": Profile(options=("--target=running",)),
    "both": Profile(also_writable_running=True),
    "no_confirm": Profile(confirmed_commit=False),
    "startup": Profile(options=("--with-startup=true",)),
    "no_sr": Profile(modules=(BASE, IGP), state=()),
    "no_state": Profile(state=()),
    "vendor": Profile(modules=(*STANDARD, VENDOR)),
    "draft29": Profile(
        modules=(BASE, DRAFT29, IGP),
        state=("label-blocks", "sid-db", "node-capabilities", "draft-msd"),
        srgb_notification="segment-routing-global-srgb-collision",
    ),
    "explicit": Profile(options=("--default-style=explicit",)),
    "trim": Profile(options=("--default-style=trim",)),
    "report_all": Profile(options=("--default-style=report-all",)),
    "library_7895": Profile(modules_in_hello=False),
    "library_8525": Profile(
        options=("--with-nmda=true",),
        state_operations=("get", "get-data"),
        modules_in_hello=False,
        library="rfc8525",
    ),
    "nmda": Profile(options=("--with-nmda=true",), state_operations=("get-data",), library="rfc8525"),
    "base10": Profile(options=("--protocols=netconf1.0",)),
    "partial": Profile(
        # netconfd cannot load the IGPs' SR modules without mapping-server: their leafref points into it.
        modules=(BASE, RFC9020, IGP, PARTIAL),
        options=(
            "--deviation=lab-partial",
            "--feature-disable=ietf-segment-routing-mpls:mapping-server",
            "--default-style=report-all",
        ),
        state=(),
    ),
    "iosxe": _IOSXE,
    "iosxe_running": replace(_IOSXE, options=("--target=running",), modules_in_hello=False),
    "iosxe_trim": replace(_IOSXE, options=("--default-style=trim",)),
    "iosxe_report_all": replace(_IOSXE, options=("--default-style=report-all",)),
    "iosxe_bare": replace(_IOSXE, is_bare=True),
    "iosxe_strict": replace(_IOSXE, is_strict=True),
    "iosxr": _IOSXR,
    "iosxr_strict": replace(_IOSXR, modules_in_hello=False, still_in_hello=IOSXR.names[:1], is_strict=True),
    "iosxr_running": replace(_IOSXR, options=("--target=running",)),
}
