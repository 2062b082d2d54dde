"""Which release of SR OS a router runs, and which rows of the field table it therefore lacks."""

from __future__ import annotations

import re

from ..._model.operational import Device
from .table import FIRST_RELEASE

CAPABILITY = "urn:nokia.com:sros:ns:yang:sr:major-release-"
_MAJOR = re.compile(re.escape(CAPABILITY) + r"([0-9]{1,3})\b")
_LIBRARY_ID = re.compile(r":yang-library:.*[?&](?:module-set|content)-id=([0-9]{1,3})\.([0-9]{1,2})\.")
_LAST_MINOR = 10


def lacking_rows(device: Device | None) -> frozenset[tuple[str, ...]]:
    """A router that names no release, like a saved document, is taken to have them all."""
    release = _release(device) if device else None
    return frozenset(row for row, first in FIRST_RELEASE.items() if release and release < first)


def _release(device: Device) -> tuple[int, int] | None:
    """The YANG library's id is the release, such as 24.10.R2. Nokia's capability has only the year."""
    for found in filter(None, map(_LIBRARY_ID.search, device.capabilities)):
        return int(found[1]), int(found[2])
    for found in filter(None, map(_MAJOR.match, device.capabilities)):
        return int(found[1]), _LAST_MINOR
    return None
