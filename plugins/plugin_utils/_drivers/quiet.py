"""Keeps the SSH libraries off stderr.

In a worker of ansible-core 2.16, any thread but the first blocks for ever when it writes there.
"""

from __future__ import annotations

import functools
import logging
import warnings

_LIBRARIES = ("asyncio", "asyncssh", "cryptography", "ncclient", "paramiko")


@functools.cache
def silence_libraries() -> None:
    """The libraries warn of each other's deprecations, which do not concern the operator."""
    warnings.filterwarnings("ignore", module=rf"({'|'.join(_LIBRARIES)})\b")
    for name in _LIBRARIES:
        logging.getLogger(name).addHandler(logging.NullHandler())
