"""FRRouting."""

from __future__ import annotations

from ..._tree.cli.writer import CliStyle
from ..platform import Platform, Protocol
from . import edits, running_config, writer
from .reader import UNMODELLED
from .state import FrrState
from .table import TABLE

FRR = Platform(
    name="frr",
    title="FRR",
    protocol=Protocol.VTYSH,
    network_os=("frr.frr.frr", "frr"),
    table=lambda _device, _release: TABLE,
    cli=CliStyle(),
    normalise=writer.normalise,
    write=writer.write,
    document=writer.document,
    state=FrrState,
    requests=lambda _dialect, _datastore: running_config.REQUESTS,
    read_text=running_config.read_replies,
    text_edit=edits.edit,
    index_in_use="is already in use by prefix",
    unmodelled=UNMODELLED,
)
