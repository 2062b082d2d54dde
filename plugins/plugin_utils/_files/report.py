"""A domain as one self-contained HTML page."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timezone
from pathlib import Path

import jinja2

from .._domain.domain import Domain
from .._model import labels
from .._model.config import Block
from .._model.findings import ERROR, Finding, some
from .router_table import RouterRow
from .saving import save
from .sid_table import Row, to_csv
from .srgb_picture import KINDS, picture_of

_TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def write_report(
    folder: Path,
    title: str,
    domain: Domain,
    routers: Sequence[RouterRow],
    rows: Sequence[Row],
    findings: Sequence[Finding],
    *,
    check: bool,
) -> dict[str, object]:
    """Writes the page and the CSV file, and returns the keys of a module's result."""
    html, csv = folder.absolute() / "report.html", folder.absolute() / "sids.csv"
    texts = {html: to_html(title, domain, routers, rows, findings), csv: to_csv(rows)}
    written = [save(path, text, check=check) for path, text in texts.items()]
    return {"changed": any(written), "html": str(html), "csv": str(csv)}


def to_html(
    title: str, domain: Domain, routers: Sequence[RouterRow], rows: Sequence[Row], findings: Sequence[Finding]
) -> str:
    srgbs: dict[tuple[Block, ...], list[str]] = {}
    for member in domain.members.values():
        for srgb in member.srgbs or ((),):
            srgbs.setdefault(srgb, []).append(member.name)
    return _TEMPLATES.get_template("report.html.j2").render(
        title=title,
        date=datetime.now(timezone.utc).date().isoformat(),
        routers=routers,
        rows=rows,
        findings=sorted(findings, key=lambda finding: finding.severity != ERROR),
        srgbs=[
            (labels.shown(srgb), labels.capacity(srgb), len(names), some(names))
            for srgb, names in srgbs.items()
        ],
        picture=picture_of(rows, domain.capacity or 0),
        kinds=KINDS,
    )
