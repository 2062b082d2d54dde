"""Parsers for single values as people type them. Each raises ValueError with the reason."""

from __future__ import annotations

import ipaddress
import re
from collections.abc import Callable

from .errors import quote

SHORTEST_PATH = "shortest-path"
STRICT_SPF = "strict-spf"
ALGORITHM_NUMBERS = {SHORTEST_PATH: 0, STRICT_SPF: 1}
ALGORITHM_NAMESPACE = "urn:ietf:params:xml:ns:yang:ietf-segment-routing-common"
ALGORITHM_STEM = "prefix-sid-algorithm-"
# RFC 9350.
FLEX_ALGOS = range(128, 256)
_FLEX_STEM = "flex-algo-"

_DIGITS = re.compile(r"\+?[0-9]{1,20}")
_FOREIGN_IDENTITY = re.compile(r"\{([^{}\s]+)\}([A-Za-z_][A-Za-z0-9_.-]*)")
_SYSTEM_ID = re.compile(r"[0-9a-f]{4}\.[0-9a-f]{4}\.[0-9a-f]{4}")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def whole_number(highest: int, lowest: int = 0) -> Callable[[object], int]:
    def parse(value: object) -> int:
        number = int(value) if isinstance(value, str) and _DIGITS.fullmatch(value.strip()) else value
        if isinstance(number, bool) or not isinstance(number, int) or not lowest <= number <= highest:
            raise ValueError(f"{quote(value)} is not a whole number from {lowest} to {highest}")
        return int(number)

    return parse


uint8 = whole_number(0xFF)
_long_number = whole_number(10**20, lowest=-(10**20))
uint32 = whole_number(0xFFFFFFFF)


def boolean(value: object) -> bool:
    parsed = _BOOLEANS.get(value.strip().lower()) if isinstance(value, str) else value
    if not isinstance(parsed, bool):
        raise ValueError(f"{quote(value)} is not true or false")
    return parsed


def choice(*words: str, aliases: dict[str, str] | None = None) -> Callable[[object], str]:
    accepted = {word: word for word in words} | (aliases or {})

    def parse(value: object) -> str:
        word = accepted.get(value.strip().lower().replace("_", "-")) if isinstance(value, str) else None
        if word is None:
            raise ValueError(f"{quote(value)} is not one of {', '.join(words)}")
        return word

    return parse


def name(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, (str, int)):
        raise ValueError(f"{quote(value)} is not text; put the name in quotes")
    # join drops Ansible's tags, so a name that we return is never trusted as a template.
    text = "".join(value if isinstance(value, str) else str(_long_number(value))).strip()
    if not text:
        raise ValueError("the name is empty")
    if unfit := _NOT_IN_XML.search(text):
        raise ValueError(f"{quote(value)} holds U+{ord(unfit[0]):04X}, which XML cannot carry")
    return text


_standard_algorithm = choice(SHORTEST_PATH, STRICT_SPF, aliases={"spf": SHORTEST_PATH})


def algorithm(value: object) -> str:
    """A standard algorithm by any of its names, or another module's as `{namespace}name`."""
    if not isinstance(value, str):
        raise ValueError(f"{quote(value)} is not one of {SHORTEST_PATH}, {STRICT_SPF}")
    foreign = _FOREIGN_IDENTITY.fullmatch(value.strip())
    if foreign and foreign[1] != ALGORITHM_NAMESPACE:
        return name(value)
    word = (foreign[2] if foreign else value).strip().lower().replace("_", "-")
    word = word.removeprefix("ietf-segment-routing-common:").removeprefix("sr-cmn:")
    try:
        return _standard_algorithm(word.removeprefix(ALGORITHM_STEM))
    except ValueError:
        raise ValueError(
            f"{quote(value)} is not {SHORTEST_PATH}, {STRICT_SPF} or a vendor's {{namespace}}name"
        ) from None


flex_algo_number = whole_number(FLEX_ALGOS[-1], lowest=FLEX_ALGOS[0])


def flex_algo(value: object) -> str:
    """By its number, or by the name that messages and the report give it."""
    return (
        f"{_FLEX_STEM}{flex_algo_number(value.removeprefix(_FLEX_STEM) if isinstance(value, str) else value)}"
    )


def any_algorithm(value: object) -> str:
    is_number = isinstance(value, int) or _DIGITS.fullmatch(str(value).strip().removeprefix(_FLEX_STEM))
    return flex_algo(value) if is_number else algorithm(value)


def is_flex_algo(algorithm: str) -> bool:
    return algorithm.startswith(_FLEX_STEM)


def algorithm_number(algorithm: str) -> int | None:
    """None for another module's identity, which tells no number."""
    return (
        int(algorithm.removeprefix(_FLEX_STEM))
        if is_flex_algo(algorithm)
        else ALGORITHM_NUMBERS.get(algorithm)
    )


def area_id(value: object) -> str:
    try:
        dotted = isinstance(value, str) and "." in value
        return str(ipaddress.IPv4Address(str(value).strip() if dotted else uint32(value)))
    except ValueError:
        raise ValueError(f"{quote(value)} is not an area ID like 0 or 0.0.0.0") from None


def system_id(value: object) -> str:
    text = "".join(value).strip().lower() if isinstance(value, str) else ""
    if not _SYSTEM_ID.fullmatch(text):
        raise ValueError(f"{quote(value)} is not an IS-IS system ID like '0000.0000.0002'")
    return text


def ip_address(value: object) -> str:
    try:
        return name(str(ipaddress.ip_address(value.strip() if isinstance(value, str) else "")))
    except ValueError:
        raise ValueError(f"{quote(value)} is not an IP address") from None
