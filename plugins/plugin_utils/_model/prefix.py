"""IP prefixes as numbers. inet_pton is several times faster than the ipaddress module."""

from __future__ import annotations

import socket
from typing import NamedTuple

from .errors import quote

_FAMILY = {4: socket.AF_INET, 6: socket.AF_INET6}
_WIDTH = {4: 32, 6: 128}


class Prefix(NamedTuple):
    """The fields are in the order of RFC 8660 2.5.1's tie-break."""

    version: int
    length: int
    address: int

    def __str__(self) -> str:
        packed = self.address.to_bytes(_WIDTH[self.version] // 8, "big")
        return f"{socket.inet_ntop(_FAMILY[self.version], packed)}/{self.length}"

    @property
    def ordinal(self) -> int:
        """This prefix's position among all prefixes of its length."""
        return self.address >> (_WIDTH[self.version] - self.length)

    @property
    def is_host(self) -> bool:
        return self.length == (32 if self.version == 4 else 128)

    @property
    def room(self) -> int:
        """The longest range that can start here."""
        return (1 << self.length) - self.ordinal

    def step(self, count: int) -> Prefix:
        """The prefix `count` places on, in steps of its own size (RFC 8667 2.4.6)."""
        size = 1 << (_WIDTH[self.version] - self.length)
        return Prefix(self.version, self.length, self.address + count * size)


def parse_prefix(value: object, *, mask_host_bits: bool = False) -> Prefix:
    if not isinstance(value, str):
        raise ValueError(f"{quote(value)} is not an IP prefix; write one in quotes, like '192.0.2.1/32'")
    address_text, slash, length_text = value.partition("/")
    version = 6 if ":" in address_text else 4
    width = _WIDTH[version]
    length_text = length_text.strip() if slash else str(width)
    try:
        address = int.from_bytes(socket.inet_pton(_FAMILY[version], address_text.strip()), "big")
    except (OSError, ValueError):
        raise ValueError(f"{quote(value)} is not an IP prefix") from None
    length = (
        int(length_text) if length_text.isascii() and length_text.isdigit() and len(length_text) < 4 else -1
    )
    if not 0 <= length <= width:
        raise ValueError(f"{quote(value)} needs a prefix length from 0 to {width}")
    prefix = Prefix(version, length, address >> (width - length) << (width - length))
    if prefix.address != address and not mask_host_bits:
        host = Prefix(version, width, address)
        raise ValueError(f"{quote(value)} has host bits set; write {prefix} or {host}")
    return prefix
