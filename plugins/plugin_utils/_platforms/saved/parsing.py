"""The state `parsed`: a saved configuration of any form, in the intent's terms."""

from __future__ import annotations

from collections.abc import Mapping

from ..._model.config import Config
from ..._model.findings import WARNING, Finding, some
from ..._tree.saved import as_text
from ..registry import candidates
from ..snapshot import SidStatus
from ..unknown_nodes import not_understood
from .cli_text import read_cli_text
from .documents import document_in, read_document
from .saved_config import SavedConfig

_WHAT = "running_config"
_HINT = "the result lacks it; add it by hand if it belongs to the intent."


def parse(source: object, name: str) -> Config:
    return parse_with_warnings(source, name)[0]


def parse_with_warnings(
    source: object, name: str, release: str | None = None
) -> tuple[Config, list[Finding]]:
    """Read a saved configuration in whichever of the candidate dialects it is."""
    candidates(name)
    if isinstance(source, Mapping):
        saved = read_document(source, _WHAT, name, release)
    elif document := document_in(text := as_text(source, _WHAT)):
        saved = read_document(document, _WHAT, name, release)
    else:
        saved = read_cli_text({_WHAT: text}, name)
    messages = [
        *(f"{line.source}: we do not understand {line.text}." for line in saved.unread_lines),
        *(
            f"{_WHAT} has SR in {space}, which was not read: {some(paths)}."
            for space, paths in saved.unread_modules.items()
        ),
        *_sids_without_address(saved),
    ]
    return saved.snapshot.config, [
        *not_understood(_WHAT, saved.snapshot.unknown_nodes),
        *(Finding("not-read", WARNING, message, _HINT) for message in messages),
        *(warning.finding(_WHAT) for warning in saved.snapshot.warnings),
        *_native_sids(saved),
    ]


def _sids_without_address(saved: SavedConfig) -> set[str]:
    return {
        f"{own.sid.source}: the SID {own.sid.start_sid} is for an address that the text lacks."
        for own in saved.snapshot.configured_sids
        if own.status is SidStatus.NO_ADDRESS and own.sid.source
    }


def _native_sids(saved: SavedConfig) -> list[Finding]:
    snapshot = saved.snapshot
    given = {(sid.key, sid.start_sid) for sid in snapshot.config.prefix_sids}
    lacking = {
        f"{own.sid.start_sid} for {own.sid.prefix}": None
        for own in snapshot.configured_sids
        if own.status is SidStatus.IN_EFFECT and (own.sid.key, own.sid.start_sid) not in given
    }
    message = (
        f"{_WHAT} has SIDs that the intent cannot express, so the result lacks them: {some(list(lacking))}."
    )
    hint = "they stay the router's own, and the audit counts them."
    return [Finding("native-sids", WARNING, message, hint)] if lacking else []
