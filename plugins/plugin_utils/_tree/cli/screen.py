"""Takes out of saved text what the terminal put in. Every line keeps its number."""

from __future__ import annotations

import re

_ESCAPE_SEQUENCE = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")
_PAGER_MARKS = ("--More--", "-- MORE --", "---(more", "--(more)--", "Press any key", "Press Q to quit")
# A pager wipes its prompt with backspaces or a carriage return. Logs without those keep nine spaces.
_PAGER = re.compile(
    r"(?: ?<?-{2,3} ?\(?(?:More|MORE|more)(?: \d+%)?\)? ?-{2,3}>?"
    r"|Press any key to continue \(Q to quit\)|Press Q to quit[^.\n]{0,100}\.)"
    r"(?:(?:[ \x00]*(?:[\x08\r]|\^H))+| {9}| )?"
)
# What follows a prompt of configuration mode is configuration. A show command is not.
_PROMPT = re.compile(r"\n[\w./:-]+(?:\(config[\w./-]*\)#|# ?sh.*)")
_INVISIBLE = {0: None, 0x1A: None, 0xFEFF: None, 0x200B: None, 0xA0: " "}


def as_typed(text: str) -> str:
    """The text with plain line ends, and without prompts, pager remains and escape sequences."""
    if "\r" in text:
        text = text.replace("\r\n", "\n") if "\n" in text else text.replace("\r", "\n")
    if "\x1b" in text:
        # Here the pager wipes its prompt with "erase line".
        text = _ESCAPE_SEQUENCE.sub("", text.replace("\x1b[K", "\r"))
    if any(mark in text for mark in _PAGER_MARKS):
        text = _PAGER.sub("", text)
    if any(chr(code) in text for code in _INVISIBLE):
        text = text.translate(_INVISIBLE)
    if any(mark in text for mark in (")#", "#sh", "# sh")):
        text = _PROMPT.sub("\n", f"\n{text}")[1:]
    return text.replace("\r", "")


def blanked(found: re.Match[str]) -> str:
    """What takes the place of a comment or a banner."""
    return "\n" * found[0].count("\n")
