"""An optional leaf of an IS-IS instance stands in each address family, and the families may differ.

The instance reads as having the leaf if each family with SR has it. So turning SR on or off in a family
can change what is read, although the leaf itself is left alone.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..._model.config import Config
from ..._model.errors import IntentError
from ..._model.schema import ISIS
from ..common.igp_interfaces import IgpInstance, IgpSnapshot
from ..common.igps import igp_of, with_igps_as_stored
from ..refusals import Refusals
from .switches import Switches
from .writer import write_without_copied_leaves


def as_stated(target: Config, state: str, intent: Config, router: IgpSnapshot) -> Config:
    """The target with None for each leaf to leave alone, and with False for each to remove."""
    for instance, leaf in _leaves_in_use(router):
        value = getattr(igp_of(intent, instance), leaf)
        if value is not None and state == "deleted":
            value = False
        if value is False and not getattr(igp_of(router.config, instance), leaf):
            # The instance reads as lacking it, so no edit would follow.
            reason = "only some of its address families have it; give true, or remove it on the router"
            raise IntentError([f"isis[{instance.name}].{leaf}: {reason}"])
        target = _with_leaf(target, instance, leaf, value)
    return target


def as_read_back(stored: Config, stated: Config, router: IgpSnapshot) -> Config:
    """`stored` with each leaf that `stated` leaves alone as it will read after the edit."""
    left_alone = [
        (own, leaf) for own, leaf in _leaves_in_use(router) if getattr(igp_of(stated, own), leaf) is None
    ]
    if not left_alone:
        return stored
    # The real write reports what it refuses.
    tree = write_without_copied_leaves(router, stored, Refusals(""))
    for instance, leaf in left_alone:
        stored = _with_leaf(stored, instance, leaf, getattr(Switches(tree, instance).read(), leaf))
    return with_igps_as_stored(stored)


def _leaves_in_use(router: IgpSnapshot) -> Iterator[tuple[IgpInstance, str]]:
    for instance in router.instances.values():
        for leaf in ISIS.optional:
            if instance.is_isis and Switches(router.tree, instance).is_set_anywhere(leaf):
                yield instance, leaf


def _with_leaf(config: Config, instance: IgpInstance, leaf: str, value: Any) -> Config:
    igps = {igp.name: igp for igp in config.isis or ()}
    igps[instance.name] = replace(igp_of(config, instance), **{leaf: value})
    return replace(config, isis=tuple(igps.values()))
