"""Cisco IOS XR."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..._model.config import Config
from ..._model.optional_keys import with_keys_from
from ..._model.server import Request
from ..._tree.cli.writer import CliStyle
from ..._tree.document import Node
from .. import restore
from ..common.igp_interfaces import IgpSnapshot
from ..common.igps import igp_of, link_changes, with_default_areas
from ..common.single_policy import with_policy_renamed
from ..common.unlisted import with_unlisted_kept
from ..dialect import Dialect
from ..platform import Platform
from ..requests import get_config
from ..snapshot import Snapshot
from . import flex_algos, labels_in_use, optional_leaves, state, writer
from .links import Link, refuse_unknown_ti_lfa
from .nodes import has_older_isis
from .normalise import normalise
from .reader import UNMODELLED, read, snapshot_of
from .releases import announced_table
from .switches import Switches
from .table import MODULES, OTHER_MODELS, module_of


def _recognises(data: Node) -> bool:
    roots = (*OTHER_MODELS, *OTHER_MODELS.values())
    return any(module_of(namespace) in roots for namespace, _name, _node in data.children())


def _requests(dialect: Dialect, datastore: str) -> Sequence[Request]:
    first, second = (
        get_config(datastore, dialect.support.config_filter()),
        flex_algos.request(dialect, datastore),
    )
    return [first, second] if second else [first]


def _translate(intent: Config, current: IgpSnapshot | None) -> Config:
    return with_default_areas(
        with_policy_renamed(intent, current),
        current,
        lambda router, instance: Switches(router.tree, instance).areas_once_enabled,
    )


def _keep_unlisted(target: Config, state: str, intent: Config, current: IgpSnapshot) -> Config:
    refuse_unknown_ti_lfa(intent, current)
    return optional_leaves.as_stated(
        with_unlisted_kept(target, state, intent, current), state, intent, current
    )


def _restored(dialect: Dialect, current: IgpSnapshot, saved: IgpSnapshot) -> Snapshot:
    """A restore that turns TI-LFA off also takes back the per-prefix fast reroute that came with it."""
    keys = saved.unrecorded_keys
    if has_older_isis(current.tree):
        # There it goes with SR, so its present value must not keep the restore from turning SR off.
        saved = replace(saved, config=with_keys_from(saved.config, Config(), keys & {"isis.sr_prefer"}))
    restored = restore.restored(dialect, current, saved)
    if has_older_isis(current.tree) == has_older_isis(saved.tree):
        for instance in current.instances.values():
            for change in link_changes(current, instance, igp_of(saved.config, instance)):
                if change.before.ti_lfa and not change.after.ti_lfa:
                    Link(restored.tree, change.interfaces).restore_reroute(saved.tree)
    if not keys:
        return restored
    # A leaf that is left alone may read differently once SR is on in other address families.
    read_back = snapshot_of(dialect, restored.tree).config
    return replace(restored, config=with_keys_from(restored.config, read_back, keys))


IOSXR = Platform(
    name="iosxr",
    title="IOS XR",
    modules=MODULES,
    table=announced_table,
    cli=CliStyle(),
    state=state.XrState,
    recognises=_recognises,
    read=read,
    normalise=normalise,
    write=writer.write,
    document=writer.document,
    requests=_requests,
    translate=_translate,
    keep_unlisted=_keep_unlisted,
    restored=_restored,
    essential_modules=tuple(MODULES),
    side_modules=(*state.MODULES, labels_in_use.MODULE, *OTHER_MODELS),
    unmodelled=UNMODELLED,
)
