"""FRRouting."""

from __future__ import annotations

from ..._tree.cli.writer import CliStyle
from ..platform import Platform
from . import writer
from .reader import UNMODELLED
from .table import TABLE

FRR = Platform(
    name="frr",
    title="FRR",
    table=lambda _device, _release: TABLE,
    cli=CliStyle(),
    normalise=writer.normalise,
    write=writer.write,
    document=writer.document,
    unmodelled=UNMODELLED,
)
