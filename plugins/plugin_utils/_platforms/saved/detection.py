"""Tells from its lines which platform a text is of."""

from __future__ import annotations

import re
from collections import Counter

from ..._tree.cli.indented import without_banners
from ..dialect import NO_SR
from ..eos.cli_syntax import EOS_CLI
from ..frr.cli_syntax import FRR_CLI
from ..iosxe.cli_syntax import IOSXE_CLI
from ..iosxr.cli_syntax import IOSXR_CLI
from ..junos.cli_syntax import JUNOS_CLI
from ..sros.cli_syntax import SROS_CLI
from .syntax import CliSyntax

SYNTAXES = {own.platform.name: own for own in (IOSXR_CLI, IOSXE_CLI, JUNOS_CLI, SROS_CLI, EOS_CLI, FRR_CLI)}

# NX-OS, Huawei's VRP and OcNOS look like IOS, and would be misread. So would Markdown and templates.
_OTHER = "other"
_OTHER_MARKS = (
    r"(?<=\n)feature (?:isis|ospf|bgp|lldp|nxapi|mpls segment-routing)$",
    r"(?<=\n)(?:!Command: show running|sysname \S+$|! ?Software version: .*OcNOS|```|\{%)",
)
# A lead of so many lines ends the search.
_CLEAR_LEAD = 5


def _marks() -> re.Pattern[str]:
    marks = {name: (*own.marks, f". {NO_SR} {own.platform.title}") for name, own in SYNTAXES.items()}
    groups = (f"(?P<{name}>{'|'.join(own)})" for name, own in {**marks, _OTHER: _OTHER_MARKS}.items())
    return re.compile(rf"\n[ \t]*(?={'|'.join(groups)})".replace("$", r"[ \t]*$"), re.MULTILINE)


_MARKS = _marks()


def syntax_of(text: str, preferred: str | None = None) -> CliSyntax | None:
    """None for text of no platform that we read. `preferred` wins a tie."""
    votes: Counter[str | None] = Counter()
    for found in _MARKS.finditer(without_banners(f"\n{text}")):
        if found.lastgroup == _OTHER:
            return None
        votes[found.lastgroup] += 1
        if 2 * votes[found.lastgroup] - votes.total() >= _CLEAR_LEAD:
            break
    most = max(votes.values(), default=0)
    if preferred in SYNTAXES and votes[preferred] == most:
        return SYNTAXES[preferred]
    return next((own for name, own in SYNTAXES.items() if most and votes[name] == most), None)
