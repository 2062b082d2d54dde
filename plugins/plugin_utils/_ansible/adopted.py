"""What adopt has written during this run. Ansible has read those files already, and does not again."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ansible import constants

from .variables import HostVariables


def remember(host: str, variables: HostVariables, written: Mapping[str, Any]) -> None:
    records = {
        name: {"old_digest": _digest(variables.raw.get(name)), "value": value}
        for name, value in written.items()
    }
    _path(host).write_text(json.dumps(records))


def newer_values(host: str, variables: HostVariables) -> dict[str, Any]:
    """The values that adopt has written, but for variables that the play has loaded or set anew since."""
    path = _path(host)
    if not path.exists():
        return {}
    return {
        name: record["value"]
        for name, record in json.loads(path.read_text()).items()
        if record["old_digest"] == _digest(variables.raw.get(name))
    }


def _path(host: str) -> Path:
    # Ansible keeps this folder private, and removes it at the end of the run.
    return Path(constants.DEFAULT_LOCAL_TMP, f"sr-mpls-adopted-{_digest(str(host))}")


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()
