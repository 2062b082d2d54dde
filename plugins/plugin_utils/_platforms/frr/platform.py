"""FRRouting."""

from __future__ import annotations

from ..._tree.cli.writer import CliStyle
from ..common.unlisted import with_unlisted_kept
from ..platform import Platform, Protocol
from . import edits, restore, running_config, table, writer
from .reader import UNMODELLED
from .state import FrrState

FRR = Platform(
    name="frr",
    title="FRR",
    protocol=Protocol.VTYSH,
    network_os=("frr.frr.frr", "frr"),
    table=table.table_for,
    cli=CliStyle(),
    normalise=writer.normalise,
    write=writer.write,
    document=writer.document,
    keep_unlisted=with_unlisted_kept,
    restored=restore.restored,
    state=FrrState,
    requests=lambda _dialect, _datastore: running_config.REQUESTS,
    read_text=running_config.read_replies,
    text_edit=edits.edit,
    daemons=tuple(edits.DAEMONS),
    written_lines=running_config.WRITTEN_LINES,
    index_in_use="is already in use by prefix",
    unmodelled=UNMODELLED,
)
