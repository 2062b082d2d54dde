"""Cisco IOS XR: blocks and mappings in its SR model, prefix SIDs on the loopbacks of IS-IS and OSPF."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from ..._model import scalars
from ..._model.config import Area, Config, Igp
from ..._model.errors import DocumentError
from ..._model.tree import Node
from ..dialect import Snapshot
from ..native.dialect import NativeDialect
from ..native.layout import Layout
from ..native.refusals import Refusals
from ..native.single_policy import with_policy_renamed
from . import fitting, schema, writer
from .loopbacks import with_loopbacks
from .offline import whole_layout
from .reader import read_snapshot
from .schema import XrSnapshot, module_of
from .switches import areas_to_follow

_PLATFORM = "IOS XR"
# IOS XR has a second model of each of these, which we do not read.
_TWINS = {
    "Cisco-IOS-XR-um-segment-routing-cfg": schema.SR,
    "Cisco-IOS-XR-clns-isis-cfg": schema.ISIS,
    "Cisco-IOS-XR-ipv4-ospf-cfg": schema.OSPF,
}


class IosXr(NativeDialect[XrSnapshot]):
    name = "iosxr"
    modules = schema.MODULES

    @classmethod
    def recognises(cls, data: Node) -> bool:
        return any(space in (schema.SR, schema.ISIS, schema.OSPF) for space, _name, _node in data.children())

    def read_native(self, data: Node) -> XrSnapshot:
        given = {module_of(space) for space, _name, _node in data.children()}
        for twin, ours in _TWINS.items():
            if twin in given and module_of(ours) not in given and self.device is None:
                raise DocumentError(
                    f"what it has in {twin} would be lost; give that part in {module_of(ours)}"
                )
        return read_snapshot(data, self.has, is_saved=self.device is None)

    def translate(self, intent: Config, current: Snapshot | None) -> Config:
        intent = with_policy_renamed(intent, current)
        if current is None or not intent.ospf:
            return intent
        return replace(
            intent, ospf=tuple(_with_areas(igp, cast("XrSnapshot", current)) for igp in intent.ospf)
        )

    def holds(self, found: Snapshot, target: Config) -> bool:
        """Each IGP has its own copy of a SID, and the model shows only the first."""
        return not self._steps(found, target)

    def fit(self, target: Config, current: Snapshot | None) -> Config:
        refusals = Refusals(_PLATFORM)
        fitted = fitting.fit(target, current.config if current else Config(), self.has, refusals)
        if current is None:
            # The instances and areas stay as given, since they tell `render` where the SIDs go.
            fitting.check_process_names(fitted, refusals)
        else:
            router, sids = cast("XrSnapshot", current), fitted.connected_prefix_sids
            fitted = replace(
                fitted,
                connected_prefix_sids=sids and with_loopbacks(sids, router, refusals),
                isis=fitting.igps_as_stored("isis", fitted.isis),
                ospf=fitting.igps_as_stored("ospf", fitted.ospf),
            )
            # Laying it out finds the SIDs that no IGP has a place for.
            writer.lay_out(router, fitted, refusals)
        refusals.finish()
        return fitted

    def render(self, config: Config) -> str:
        refusals = Refusals(_PLATFORM)
        layout = whole_layout(config, refusals)
        refusals.finish()
        return self.document(layout)

    def lay_out(self, origin: XrSnapshot, target: Config) -> Layout:
        refusals = Refusals(_PLATFORM)
        layout = writer.lay_out(origin, target, refusals)
        refusals.finish()
        return layout


def _with_areas(igp: Igp, router: XrSnapshot) -> Igp:
    """An enabled instance that lists no areas leaves them to follow the process, as they do on IOS XR."""
    process = router.processes.get(("ospf", igp.name))
    if process is None or not igp.enabled or igp.areas is not None:
        return igp
    scopes = areas_to_follow(router.layout, process)
    return replace(igp, areas=tuple(map(Area, dict.fromkeys(map(scalars.area_id, scopes)))))
