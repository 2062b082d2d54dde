"""Arista EOS."""

from __future__ import annotations

from ..._tree.cli.writer import CliStyle
from ..common.single_policy import with_policy_renamed
from ..platform import Platform
from . import writer
from .reader import UNMODELLED
from .table import TABLE

EOS = Platform(
    name="eos",
    title="EOS",
    protocol=None,
    table=lambda _device, _release: TABLE,
    cli=CliStyle(margin="   "),
    normalise=writer.normalise,
    write=writer.write,
    document=writer.document,
    translate=with_policy_renamed,
    unmodelled=UNMODELLED,
)
