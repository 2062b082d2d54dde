"""A transcript of one router's sessions, fit to attach to a bug report."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Iterable
from datetime import datetime, timezone
from pathlib import Path
from urllib.parse import quote
from xml.sax.saxutils import escape

from .._model.errors import SrMplsError

with contextlib.suppress(ImportError):  # The action reports a missing library.
    from lxml import etree

_HIDDEN = "(hidden)"
# A router that ignores our filter sends its own secrets along.
_SECRET_NAME = (
    r"(?:[\w.-]+:)?"
    r"(?:[\w.-]*(?:passw|passphrase|pwd|secret|community|auth|credential|psk|token|md5|hmac|crypt)[\w.-]*"
    r"|(?:[\w.-]+-)?key(?:s|-?(?:string|data|value|chains?))?|hexadecimal-string"
    r"|(?:[\w.-]+-)?(?:cak|sak|enc|pap|chap))"
)
_SECRET = re.compile(rf"(<({_SECRET_NAME})(?:\s[^>]*)?(?<!/)>).*?(</\2\s*>|\Z)", re.IGNORECASE | re.DOTALL)
# Vendors' stored forms give a secret away under any name: `$9$...` and its like, and `... hash2`.
_STORED_SECRET = re.compile(r"(?<=>)\s*(?:\$(?:\d+[a-z]?|sha\d+)\$[^\s<]+|[\w+/=.]{16,} hash\d?)\s*(?=<)")
_LONGEST_NAME = 200


class TraceError(SrMplsError):
    """The transcript cannot be written."""


class Trace:
    def __init__(self, folder: str, router: str, secrets: Iterable[str | None]) -> None:
        """Tasks add to the same file, so it is made here, before any router is touched."""
        spellings = {spelling for secret in secrets if secret for spelling in (secret, escape(secret))}
        # Only as a word: a password such as "cisco" would show by the holes that it left in namespaces.
        self._secrets = [
            re.compile(rf"""(?<![^\s>"'=]){re.escape(spelling)}(?=[.,;:]?(?:[\s<"']|\Z))""")
            for spelling in sorted(spellings, key=len, reverse=True)
        ]
        try:
            self._path = (
                Path(folder).expanduser().absolute() / f"{quote(router, safe='')[:_LONGEST_NAME]}.log"
            )
            self._path.parent.mkdir(parents=True, exist_ok=True)
            self._append("")
        except (OSError, RuntimeError, ValueError) as error:
            reason = getattr(error, "strerror", None) or error
            raise TraceError(f"trace_dir: cannot write {folder}: {reason}") from None

    def note(self, what: str, message: bytes = b"") -> None:
        text = _SECRET.sub(rf"\1{_HIDDEN}\3", f"{what}\n{_indented(message)}".strip())
        text = _STORED_SECRET.sub(_HIDDEN, text)
        for secret in self._secrets:
            text = secret.sub(_HIDDEN, text)
        # A full disk must not break a transaction.
        with contextlib.suppress(OSError):
            self._append(f"=== {datetime.now(timezone.utc).isoformat(timespec='milliseconds')} {text}\n\n")

    def _append(self, text: str) -> None:
        with os.fdopen(os.open(self._path, os.O_WRONLY | os.O_APPEND | os.O_CREAT, 0o600), "wb") as file:
            file.write(text.encode(errors="replace"))


def without_secrets(message: bytes) -> bytes:
    """The message with the elements that hold secrets emptied."""
    return _STORED_SECRET.sub("", _SECRET.sub(r"\1\3", message.decode())).encode()


def _indented(message: bytes) -> str:
    """The message pretty-printed or, if it is not plain XML, as it came."""
    if b"<!" not in message:
        with contextlib.suppress(etree.XMLSyntaxError):
            root = etree.fromstring(message, etree.XMLParser(remove_blank_text=True))
            for node in [node for node in root.iter("*") if len(node) and _is_secret(str(node.tag))]:
                node[:], node.text = [], _HIDDEN
            return etree.tostring(root, encoding="unicode", pretty_print=True)
    return message.decode(errors="replace")


def _is_secret(tag: str) -> bool:
    return bool(re.fullmatch(_SECRET_NAME, tag.rpartition("}")[2], re.IGNORECASE))
