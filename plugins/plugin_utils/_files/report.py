"""A domain as one self-contained HTML page."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import jinja2

from .._domain.domain import Domain
from .._model import labels
from .._model.config import Block
from .._model.findings import ERROR, Finding, some
from .sid_table import Row
from .srgb_picture import KINDS, picture_of

_TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def to_html(title: str, domain: Domain, rows: Sequence[Row], findings: Sequence[Finding]) -> str:
    srgbs: dict[tuple[Block, ...], list[str]] = {}
    for member in domain.members.values():
        for srgb in member.srgbs or ((),):
            srgbs.setdefault(srgb, []).append(member.name)
    return _TEMPLATES.get_template("report.html.j2").render(
        title=title,
        routers=len(domain.members),
        rows=rows,
        findings=sorted(findings, key=lambda finding: finding.severity != ERROR),
        srgbs=[
            (labels.shown(srgb), labels.capacity(srgb), len(names), some(names))
            for srgb, names in srgbs.items()
        ],
        picture=picture_of(rows, domain.capacity or 0),
        kinds=KINDS,
    )
