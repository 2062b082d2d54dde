"""The kinds of router. A new kind is a new row, with its YANG."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from .control_plane.cisco import read_iosxe, read_iosxr
from .control_plane.cisco_state import XE_LABELS, XE_UNSAVED, XR_SPARSE_STATE, XR_STATE
from .control_plane.config import RouterConfig, read_ietf
from .control_plane.junos import read_junos
from .control_plane.sros import SROS_OLD_STATE, SROS_STATE, read_sros
from .control_plane.state import IETF_SUBTREES, Subtree
from .factory import ietf_factory, iosxe_factory, iosxr_factory, iosxr_old_factory
from .schemas import ModuleSet
from .sites import Site
from .vendor_factories import junos_factory, sros_factory
from .xmltools import CISCO, CISCO_IA, SROS, Element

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
IOSXR_BASE = replace(IOSXR, names=IOSXR.names[:-1])
# The same goes for this one.
IOSXR_OLD_ISIS = ModuleSet("iosxr-old", IOSXR.names[-1:])
IOSXR_7_3_ISIS = replace(
    IOSXR_OLD_ISIS,
    rewrites=(
        ("2023-08-22", "2021-01-20"),
        (
            r"(?s)container computation \{.*?container per-prefix \{",
            'container per-link { container per-link-computation { presence "set"; } }'
            ' container per-prefix { container per-prefix-computation { presence "set"; }',
        ),
    ),
)
IOSXR_24_3_ISIS = ModuleSet(
    "iosxr", IOSXR.names[-1:], rewrites=(("2026-01-20", "2024-07-16"), ("leaf per-", "leaf pre-"))
)
# netconfd takes 410 MB for Juniper's modules, and rejects Nokia's.
JUNOS = ModuleSet(
    "junos",
    tuple(
        f"junos-conf-{name}"
        for name in ("root", "interfaces", "policy-options", "routing-options", "protocols")
    ),
)
NOKIA = ModuleSet("sros", ("nokia-conf",))

STANDARD = (BASE, RFC9020, IGP, IGP_SR, MSD)


def _ietf(*names: str) -> tuple[Subtree, ...]:
    return tuple(IETF_SUBTREES[name] for name in names)


@dataclass(frozen=True)
class Profile:
    modules: tuple[ModuleSet, ...] = STANDARD
    # netconfd's command-line options.
    options: tuple[str, ...] = ()
    # Given the module names, the router's number and its site, its first configuration.
    factory: Callable[[frozenset[str], int, Site], str] = ietf_factory
    # Given the module names and the running configuration, what the control plane needs of it.
    reader: Callable[[frozenset[str], Element], RouterConfig] = read_ietf
    # The simulated state, and the operations that serve it.
    state: tuple[Subtree, ...] = _ietf("label-blocks", "sid-db", "mpls-msd")
    state_operations: tuple[str, ...] = ("get",)
    srgb_notification: str = "segment-routing-srgb-collision"
    confirmed_commit: bool = True
    # The proxy adds writable-running to a netconfd that has a candidate.
    also_writable_running: bool = False
    modules_in_hello: bool = True
    # The exceptions, where that is false.
    still_in_hello: tuple[str, ...] = ()
    # The proxy neither hides netconfd nor makes up for its faults.
    is_bare: bool = False
    is_strict: bool = False
    library: Literal["rfc7895", "rfc8525"] = "rfc7895"
    # It has cisco-ia's save-config, and boots from what that saved.
    has_save_config: bool = False
    # It refuses save-config while it is locked.
    saves_unlocked: bool = False
    # A new block waits for its labels, as on IOS XR.
    has_label_manager: bool = False
    # What it leaves out of its replies to get-config.
    unshown: tuple[bytes, ...] = ()
    # The vendor whose server the proxy imitates, and whether in its second form.
    vendor_server: Literal["junos", "sros"] | None = None
    is_variant: bool = False
    commit_outlives_session: bool = False
    more_capabilities: tuple[str, ...] = ()

    @property
    def simulated_modules(self) -> dict[str, str]:
        """Those that netconfd does not load, with their namespaces."""
        namespaces = [subtree.namespace for subtree in self.state if subtree.namespace.startswith(CISCO)]
        if self.has_save_config:
            namespaces.append(CISCO_IA)
        return {space.rpartition("/")[2]: space for space in namespaces}

    @property
    def has_startup(self) -> bool:
        return "--with-startup=true" in self.options

    @property
    def module_names(self) -> frozenset[str]:
        return frozenset(name for module_set in self.modules for name in module_set.names)


_IOSXE = Profile((IOSXE,), factory=iosxe_factory, reader=read_iosxe, state=(XE_LABELS,), has_save_config=True)
_IOSXR = Profile(
    (IOSXR, IOSXR_OSPF), factory=iosxr_factory, reader=read_iosxr, state=XR_STATE, has_label_manager=True
)
_IOSXR_OLD = replace(_IOSXR, modules=(IOSXR_BASE, IOSXR_OLD_ISIS, IOSXR_OSPF), factory=iosxr_old_factory)
_JUNOS = Profile(
    (JUNOS,),
    ("--protocols=netconf1.0",),
    junos_factory,
    read_junos,
    state=(),
    has_label_manager=True,
    vendor_server="junos",
)
_SROS = Profile(
    (NOKIA,),
    ("--with-startup=true",),
    sros_factory,
    read_sros,
    (SROS_STATE,),
    modules_in_hello=False,
    vendor_server="sros",
    more_capabilities=(f"{SROS}major-release-25",),
)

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
        state=_ietf("label-blocks", "sid-db", "node-capabilities", "draft-msd"),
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
    "iosxe_17": replace(
        _IOSXE,
        options=("--with-nmda=true", "--default-style=explicit"),
        state=(XE_LABELS, XE_UNSAVED),
        state_operations=("get", "get-data"),
        confirmed_commit=False,
        also_writable_running=True,
        modules_in_hello=False,
        library="rfc8525",
        saves_unlocked=True,
    ),
    "iosxe_no_state": replace(_IOSXE, state=()),
    "iosxr": _IOSXR,
    "iosxr_old": _IOSXR_OLD,
    # The other answer to each open question about that release and about IOS XR's state.
    "iosxr_old_sparse": replace(
        _IOSXR_OLD, state=XR_SPARSE_STATE, unshown=(b"<sr-prefer>false</sr-prefer>",)
    ),
    "iosxr_7_3": replace(_IOSXR_OLD, modules=(IOSXR_BASE, IOSXR_7_3_ISIS, IOSXR_OSPF)),
    "iosxr_24_3": replace(_IOSXR, modules=(IOSXR_BASE, IOSXR_24_3_ISIS, IOSXR_OSPF)),
    "iosxr_no_state": replace(_IOSXR, state=()),
    "iosxr_strict": replace(_IOSXR, modules_in_hello=False, still_in_hello=IOSXR.names[:1], is_strict=True),
    "iosxr_running": replace(_IOSXR, options=("--target=running",)),
    "junos": replace(_JUNOS, commit_outlives_session=True),
    "junos_compliant": replace(_JUNOS, is_variant=True),
    "sros": _SROS,
    "sros_old": replace(
        _SROS,
        state=(SROS_OLD_STATE,),
        is_variant=True,
        commit_outlives_session=True,
        more_capabilities=(f"{SROS}major-release-20",),
    ),
}
