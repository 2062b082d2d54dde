"""Bytes from a saved file or from a router, as text."""

from __future__ import annotations

import codecs
import re

from .errors import DocumentError

# UTF-32 comes first, as its little-endian mark starts like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
REPLACEMENT = "\ufffd"
_CONTROLS = bytes(code for code in range(0x20) if code not in b"\t\n\r")
# No UTF-8 text has the byte 0xFF.
_CONTROLS_AS_INVALID = bytes.maketrans(_CONTROLS, b"\xff" * len(_CONTROLS))
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([A-Za-z0-9._-]+)["']""")


def as_xml_text(reply: bytes) -> str:
    """Routers pass on descriptions and comments as they were typed. What XML cannot hold becomes U+FFFD."""
    return reply.translate(_CONTROLS_AS_INVALID).decode(errors="replace")


def decode(data: bytes, what: str, *, errors: str = "strict") -> str:
    """Decode by the byte-order mark or the XML declaration, else as UTF-8.

    Unmarked text that is no UTF-8 is taken for Latin-1, as terminals save it. SR itself is all ASCII.
    """
    encoding = _encoding(data)
    if encoding == "utf-16-be" and len(data) % 2:
        # Ansible's file lookup strips the last line break, which here is half a character.
        data = data[:-1]
    try:
        return data.decode(encoding, errors).removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        if encoding == "utf-8" and not _DECLARED.match(data):
            return data.removeprefix(codecs.BOM_UTF8).decode("latin-1")
        line = data.count(b"\n", 0, error.start) + 1
        raise DocumentError(
            f"{what} is not valid {encoding.upper()}: byte 0x{data[error.start]:02X} on line {line}; "
            "save it as UTF-8"
        ) from None
    except (LookupError, UnicodeError):
        raise DocumentError(f"{what} declares the unknown encoding {encoding}; save it as UTF-8") from None


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    declared = _DECLARED.match(data)
    return declared[1].decode() if declared else "utf-8"
