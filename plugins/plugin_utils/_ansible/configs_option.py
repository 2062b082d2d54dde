"""The option `configs`, which puts saved configurations in the routers' place, and who refuses it."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from .._files.saved_configs import SavedConfigs, read_saved_configs
from .._model.errors import SrMplsError
from .refusal import RefusalError
from .variables import HostVariables

_TO_ROUTERS = "To go to the routers, leave the variable out, or pass -e sr_mpls_configs=''."


def read_configs(folder: str) -> SavedConfigs:
    try:
        # Otherwise adopted intent would remove the SID of a loopback that is shut down.
        return read_saved_configs(Path(folder), keeps_shut_down=True)
    except SrMplsError as error:
        hint = "set configs (sr_mpls_configs) to the folder with the routers' saved configurations."
        raise RefusalError("invalid-option", f"configs: {error}.", hint) from None


def has_configs(hosts: Iterable[HostVariables]) -> bool:
    return any(variables.get("sr_mpls_configs") for variables in hosts)


def needs_routers(job: str, instead: str) -> RefusalError:
    """`instead` says what does work on the files."""
    message = f"sr_mpls_configs names saved configurations, and {job} needs the routers themselves."
    return RefusalError("invalid-option", message, f"{instead}. {_TO_ROUTERS}")
