"""The error that ends a task over the domain before it changes anything."""

from __future__ import annotations

from .._model.errors import SrMplsError
from .._model.findings import ERROR, Finding


class RefusalError(SrMplsError):
    """The task cannot be run as it is written, whatever the routers hold."""

    def __init__(self, code: str, message: str, hint: str) -> None:
        super().__init__(message)
        self.finding = Finding(code, ERROR, message, hint)
