"""An independent NETCONF client: ncclient as it comes."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ncclient import NCClientError, manager  # type: ignore[import-untyped, unused-ignore]

HELLO_GAP = 0.15


@contextmanager
def connect(
    host: str, port: int, user: str, password: str, known_hosts: Path, timeout: float
) -> Iterator[Any]:
    keys = {name: key for name, _type, key in map(str.split, known_hosts.read_text().splitlines())}
    session = manager.connect(
        host=host,
        port=port,
        username=user,
        password=password,
        hostkey_b64=keys[f"[{host}]:{port}"],
        allow_agent=False,
        look_for_keys=False,
        timeout=timeout,
    )
    session.timeout = timeout
    # ncclient may not have sent its hello yet, and netconfd ignores an RPC that it reads with one.
    time.sleep(HELLO_GAP)
    try:
        yield session
    finally:
        with suppress(NCClientError, OSError, EOFError):
            if session.connected:
                session.close_session()
