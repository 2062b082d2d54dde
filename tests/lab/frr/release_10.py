"""Debian 13's FRR, as scripts/fetch-frr-10 unpacks it. A router mounts it over the machine's FRR."""

from __future__ import annotations

import shlex
from pathlib import Path

from ..netconfd import program

_FOLDER = Path(__file__).resolve().parents[3] / ".build" / "frr-10"


def why_missing() -> str | None:
    return None if _FOLDER.is_dir() else "FRR 10 is missing: scripts/fetch-frr-10 gets it, on Debian only"


def mount_commands() -> list[str]:
    return [
        f"mount -n --bind {shlex.quote(str(_FOLDER))} /usr/lib/frr",
        f"mount -n --bind /usr/lib/frr/vtysh {program('vtysh', 'frr')}",
    ]
