"""The driver of a router that is known only by its saved configuration."""

from __future__ import annotations

from collections.abc import Sequence

from .._model.errors import UnsupportedError
from .._model.operational import Device
from .._model.server import Request
from .driver import ConnectionWarning, Driver, Features

_ONLY_A_FILE = "a saved configuration stands in for the router, and can only be compared"


class SavedFileDriver(Driver):
    """It opens no connection, serves no state and writes nothing."""

    # A file does not tell how its router commits, so a preview warns of nothing that it may lack.
    features = Features(has_confirmed_commit=True)

    def __init__(self, file: str) -> None:
        super().__init__(file, None)

    def open(self) -> list[ConnectionWarning]:
        return []

    def discover(self, wanted: Sequence[str], expected: Sequence[str]) -> Device:
        raise UnsupportedError(_ONLY_A_FILE)

    def close(self) -> None:
        pass

    def disconnect(self) -> None:
        pass

    def recover(self) -> None:
        raise UnsupportedError(_ONLY_A_FILE)

    def fetch_config(self, requests: Sequence[Request]) -> list[bytes]:
        raise UnsupportedError(_ONLY_A_FILE)

    def fetch_state(self, request: Request, *, is_vendor_model: bool) -> bytes:
        return b""

    def check_writable(self, edit: str) -> None:
        """A preview asks this too. `lock` stops a real write."""

    def lock(self) -> None:
        raise UnsupportedError(_ONLY_A_FILE)

    def unlock(self) -> None:
        pass

    def stage(self, edit: str) -> None:
        raise UnsupportedError(_ONLY_A_FILE)

    def validate(self) -> None:
        raise UnsupportedError(_ONLY_A_FILE)

    def commit(self, confirm_timeout: int | None) -> None:
        raise UnsupportedError(_ONLY_A_FILE)
