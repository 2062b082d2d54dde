"""The state `parsed`: a saved configuration of any form, in the intent's terms."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ..._model.config import Area, Config, Igp, Interface
from ..._model.findings import WARNING, Finding, some
from ..._tree.saved import as_text
from ..registry import candidates
from ..snapshot import SidStatus, Snapshot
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
        *(f"{line.source}: {line.reason}." for line in saved.unread_lines),
        *(
            f"{_WHAT} has SR in {space}, which was not read: {some(paths)}."
            for space, paths in saved.unread_modules.items()
        ),
        *_sids_without_address(saved),
    ]
    config = _with_loopbacks_in_areas(saved.snapshot) if saved.is_cli else saved.snapshot.config
    return config, [
        *not_understood(_WHAT, saved.snapshot.unknown_nodes),
        *(Finding("not-read", WARNING, message, _HINT) for message in messages),
        *(warning.finding(_WHAT) for warning in saved.snapshot.warnings),
        *_native_sids(saved),
    ]


def _with_loopbacks_in_areas(snapshot: Snapshot) -> Config:
    """Where OSPF has several areas, `rendered` must be told in which one a SID's loopback is."""
    config = snapshot.config
    loopbacks = {sid.interface for sid in config.prefix_sids}
    on_router = {
        (igp.name, area.area_id): area for igp in snapshot.all_igps.ospf or () for area in igp.areas or ()
    }

    def with_loopbacks(igp: Igp, area: Area) -> Area:
        names = {own.name for own in on_router[igp.name, area.area_id].interfaces or ()} & loopbacks
        added = map(Interface, sorted(names - {own.name for own in area.interfaces or ()}))
        return replace(area, interfaces=(*(area.interfaces or ()), *added))

    igps = tuple(
        replace(igp, areas=tuple(with_loopbacks(igp, area) for area in igp.areas))
        if igp.areas and len(igp.areas) > 1
        else igp
        for igp in config.ospf or ()
    )
    return replace(config, ospf=igps) if igps else config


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
