"""asyncssh sends an empty packet before each real one, which doubles the SSH work at both ends."""

from __future__ import annotations

from typing import Any

_IGNORE = 2


def omit_empty_packets(connection: Any) -> None:
    """They guard a CBC cipher's chaining (RFC 4251 9.3.1), and stay there. asyncssh has no option for it."""
    send = getattr(connection, "send_packet", None)
    if send is None:
        return

    def send_unless_empty(kind: int, *content: bytes, **how: object) -> None:
        if kind != _IGNORE or "cbc" in connection.get_extra_info("send_cipher", "cbc"):
            send(kind, *content, **how)

    connection.send_packet = send_unless_empty
