"""Nokia SR OS in model-driven mode."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..._model.config import Config
from ..._model.server import Request
from ..._tree.cli.writer import CliStyle
from ..._tree.xml_writer import filter_xml
from ..common.igps import with_default_areas
from ..common.single_policy import with_policy_renamed
from ..dialect import Dialect
from ..platform import Platform
from ..requests import get_config
from . import writer
from .normalise import normalise
from .reader import UNMODELLED, SrosSnapshot, read
from .releases import CAPABILITY
from .state import SrosState
from .table import CONF, MODULES, TABLE


def _requests(dialect: Dialect, datastore: str) -> Sequence[Request]:
    """The shared SIDs are asked for apart, as older releases lack their container."""
    in_all_releases = dialect.support.config_filter(lambda row: not row.only_newer_releases)
    shared_sids = filter_xml(TABLE, lambda names, row: names == ("router",) or row.only_newer_releases)
    return [
        get_config(datastore, in_all_releases),
        get_config(datastore, shared_sids)._replace(optional_on=("unknown-element",)),
    ]


def _translate(intent: Config, current: SrosSnapshot | None) -> Config:
    return with_default_areas(with_policy_renamed(intent, current), current, lambda _router, own: own.areas)


def _quoted(name: str) -> str | None:
    """A string has no way to hold a quote, and the CLI expands $(...) in it."""
    return None if re.search(r'["\\]|\$\(', name) else f'"{name}"'


SROS = Platform(
    name="sros",
    title="SR OS",
    modules=MODULES,
    table=lambda _device, _release: TABLE,
    cli=CliStyle(comment="#", set_words="/configure", delete_words="/configure delete", quoted=_quoted),
    complete_cli=writer.enable_igps,
    state=SrosState,
    recognises=lambda data: bool(data.all(CONF, "configure")),
    read=read,
    normalise=normalise,
    write=writer.write,
    document=writer.document,
    requests=_requests,
    translate=_translate,
    capability=CAPABILITY,
    unmodelled=UNMODELLED,
)
