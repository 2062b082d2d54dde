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
    notes = {name: [_digest(variables.raw.get(name)), data] for name, data in written.items()}
    _path(host).write_text(json.dumps(notes))


def newer_values(host: str, variables: HostVariables) -> dict[str, Any]:
    """Without the variables that the play has loaded or set anew since."""
    notes = json.loads(_path(host).read_text()) if _path(host).exists() else {}
    return {name: data for name, (old, data) in notes.items() if _digest(variables.raw.get(name)) == old}


def _path(host: str) -> Path:
    # Ansible keeps this folder private, and removes it at the end of the run.
    return Path(constants.DEFAULT_LOCAL_TMP, f"sr-mpls-adopted-{_digest(str(host))}")


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()
