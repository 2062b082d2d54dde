"""What a router says of itself: its hello, and the YANG library of RFC 8525."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from urllib.parse import parse_qsl
from xml.sax.saxutils import escape, unescape
from zlib import crc32

from ..control_plane.state import Subtree
from ..profiles import Profile
from ..xmltools import NETCONF, YANG, leaves

CAPABILITY = "urn:ietf:params:netconf:capability:"
LIBRARY = f"{YANG}ietf-yang-library"
LIBRARY_REVISION = "2019-01-04"
_SIMULATED_REVISION = "2024-07-01"
_NETCONFD_OWN = ("http://yuma123.org/", "http://netconfcentral.org/")


class Announcement:
    """netconfd's hello, as the profile would have it."""

    def __init__(self, hello: bytes, profile: Profile) -> None:
        text = hello.decode()
        self.session_id = int(re.findall(r"<session-id>\s*(\d+)", text)[0])
        self._native = tuple(re.findall(r"<capability>\s*(.*?)\s*</capability>", text, re.DOTALL))
        self._native += tuple(
            f"{namespace}?module={name}&amp;revision={_SIMULATED_REVISION}"
            for name, namespace in profile.simulated_modules.items()
        )
        content = leaves(
            {"capabilities": _capabilities(self._native, profile), "session-id": self.session_id}
        )
        self.hello = (
            f'<?xml version="1.0" encoding="UTF-8"?>\n<hello xmlns="{NETCONF}">{content}</hello>'.encode()
        )
        if profile.vendor_server == "junos":
            self.hello = _junos_hello(self.session_id, is_compliant=profile.is_variant)

    @property
    def library(self) -> Subtree:
        return Subtree((), LIBRARY, "yang-library", lambda _view: [_library(self._native)])


def _junos_hello(session_id: int, *, is_compliant: bool) -> bytes:
    """It names no configuration module and no library, and each capability under an older URN too."""
    uris = [
        f"{stem}{name}:1.0"
        for stem in ("urn:ietf:params:netconf:", "urn:ietf:params:xml:ns:netconf:")
        for name in ("base", "capability:candidate", "capability:confirmed-commit", "capability:validate")
    ]
    uris += (f"{YANG}ietf-netconf-monitoring", "http://xml.juniper.net/netconf/junos/1.0")
    nc = "nc:" if is_compliant else ""
    capabilities = "".join(leaves({f"{nc}capability": uri}) for uri in uris)
    content = leaves({f"{nc}capabilities": capabilities, f"{nc}session-id": session_id})
    start = (
        f'<nc:hello xmlns:nc="{NETCONF}">'
        if is_compliant
        else f'<!-- user lab -->\n<hello xmlns="{NETCONF}">'
    )
    return f"{start}{content}</{nc}hello>".encode()


def offers_chunks(hello: bytes) -> bool:
    return b"urn:ietf:params:netconf:base:1.1" in hello


def _parameters(uri: str) -> dict[str, str]:
    return dict(parse_qsl(uri.partition("?")[2]))


def _content_id(native: tuple[str, ...]) -> int:
    return crc32("".join(native).encode())


def _revised(native: tuple[str, ...]) -> Iterator[str]:
    """The capabilities of a router whose library is RFC 8525's."""
    for uri in map(unescape, native):
        if uri.startswith(f"{CAPABILITY}yang-library:"):
            yield f"{CAPABILITY}yang-library:1.1?revision={LIBRARY_REVISION}&content-id={_content_id(native)}"
        elif uri.startswith(f"{LIBRARY}?"):
            yield f"{LIBRARY}?module=ietf-yang-library&revision={LIBRARY_REVISION}"
        else:
            yield uri


@cache
def _capabilities(native: tuple[str, ...], profile: Profile) -> str:
    uris = list(_revised(native) if profile.library == "rfc8525" else map(unescape, native))
    if not profile.confirmed_commit:
        uris = [uri for uri in uris if not uri.startswith(f"{CAPABILITY}confirmed-commit:")]
    if not profile.modules_in_hello:
        hidden = profile.module_names.difference(profile.still_in_hello)
        if profile.library == "rfc8525":
            hidden |= profile.simulated_modules.keys() - {"cisco-ia"}
        uris = [uri for uri in uris if _parameters(uri).get("module") not in hidden]
    if not profile.is_bare:
        uris = [uri for uri in uris if not uri.startswith(_NETCONFD_OWN)]
    uris += profile.more_capabilities
    if profile.also_writable_running:
        uris.append(f"{CAPABILITY}writable-running:1.0")
    return "".join(f"<capability>{escape(uri)}</capability>" for uri in uris)


@cache
def _library(native: tuple[str, ...]) -> str:
    modules = "".join(_module(uri) for uri in _revised(native) if "module" in _parameters(uri))
    datastores = "".join(
        f'<datastore><name xmlns:ds="{YANG}ietf-datastores">ds:{name}</name><schema>all</schema></datastore>'
        for name in ("running", "candidate", "operational")
    )
    return (
        f"<module-set><name>all</name>{modules}</module-set>"
        "<schema><name>all</name><module-set>all</module-set></schema>"
        f"{datastores}<content-id>{_content_id(native)}</content-id>"
    )


def _module(uri: str) -> str:
    given = _parameters(uri)
    content = leaves(
        {"name": given["module"], "revision": given["revision"], "namespace": uri.partition("?")[0]}
    )
    for leaf in ("feature", "deviation"):
        content += "".join(leaves({leaf: name}) for name in given.get(f"{leaf}s", "").split(",") if name)
    return leaves({"module": content})
