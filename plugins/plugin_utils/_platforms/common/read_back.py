"""For a platform whose target is normalised by writing it into a tree and reading that again."""

from __future__ import annotations

from dataclasses import replace

from ..._model.config import Config
from ..refusals import Refusals
from .igps import each_igp


def with_positions(stored: Config, target: Config) -> Config:
    """Messages name a SID by its position in the intent."""
    positions = {sid.key: sid.position for sid in target.prefix_sids}
    return stored.with_prefix_sids(
        replace(sid, position=positions.get(sid.key)) for sid in stored.prefix_sids
    )


def check_instances(target: Config, refusals: Refusals) -> None:
    """Here SR has one switch for an instance, and none for an area."""
    for place, igp in each_igp(target):
        if igp.version == 3:
            refusals.add(place, f"OSPFv3 is not managed on {refusals.platform}")
        for area in igp.areas or ():
            if igp.enabled and area.enabled is False and area.position is not None:
                refusals.lacks(f"{place}.areas[{area.area_id}]", "switch for one area")
