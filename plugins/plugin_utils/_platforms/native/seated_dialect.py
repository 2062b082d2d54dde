"""What IOS XR, Junos and SR OS do alike on the way from a target to their nodes."""

from __future__ import annotations

import abc
from dataclasses import replace
from typing import ClassVar

from ..._model import scalars
from ..._model.config import SID_EXTRAS, Area, Config, Igp
from ..._model.operational import Device
from .dialect import NativeDialect
from .igps import igps_as_stored
from .layout import Layout
from .loopbacks import with_loopbacks
from .refusals import Refusals
from .seating import S
from .seats import Process


class SeatedDialect(NativeDialect[S]):
    platform: ClassVar[str]
    sid_extras = SID_EXTRAS
    # Whether a loopback's other addresses can have SIDs too.
    seats_any_address: ClassVar[bool] = False
    # How the capability starts that marks the platform, where its modules may not be announced.
    capability: ClassVar[str | None] = None

    @classmethod
    def serves(cls, device: Device) -> bool:
        stem = cls.capability
        return super().serves(device) or any(stem and uri.startswith(stem) for uri in device.capabilities)

    @classmethod
    def essential_modules(cls) -> list[str]:
        return [] if cls.capability else super().essential_modules()

    @abc.abstractmethod
    def checked(self, target: Config, current: S | None, refusals: Refusals) -> Config:
        """The target as stored, as far as that needs no seats, and without the SIDs that are refused."""

    @abc.abstractmethod
    def laid_out(self, origin: S, target: Config, refusals: Refusals) -> Layout: ...

    @abc.abstractmethod
    def whole_router(self, config: Config, refusals: Refusals) -> S:
        """One that has nothing but what the configuration names."""

    def areas_to_follow(self, router: S, process: Process) -> list[str]:
        """Those that have SR once their process does."""
        return list(process.scopes)

    def translate(self, intent: Config, current: S | None) -> Config:
        """An enabled instance that lists no areas leaves them to follow it."""

        def with_areas(igp: Igp) -> Igp:
            process = current and current.processes.get(("ospf", igp.name))
            if not current or not process or not igp.enabled or igp.areas is not None:
                return igp
            areas = dict.fromkeys(map(scalars.area_id, self.areas_to_follow(current, process)))
            return replace(igp, areas=tuple(map(Area, areas)))

        return replace(intent, ospf=intent.ospf and tuple(map(with_areas, intent.ospf)))

    def fit(self, target: Config, current: S | None) -> Config:
        refusals = Refusals(self.platform)
        if current is None:
            # The instances and areas stay as given, since they tell `render` where the SIDs go.
            fitted = self.checked(target, None, refusals)
        else:
            fitted = self._as_stored(target, current, refusals)
            # Laying it out finds the SIDs that no IGP has a place for.
            self.laid_out(current, fitted, refusals)
        refusals.finish()
        return fitted

    def normalise(self, target: Config, current: S) -> Config:
        refusals = Refusals(self.platform)
        stored = self._as_stored(target, current, refusals)
        refusals.finish()
        return stored

    def _as_stored(self, target: Config, current: S, refusals: Refusals) -> Config:
        checked = self.checked(target, current, refusals)
        sids = with_loopbacks(checked.prefix_sids, current, refusals, only_primary=not self.seats_any_address)
        return replace(
            checked.with_prefix_sids(sids),
            isis=igps_as_stored("isis", checked.isis),
            ospf=igps_as_stored("ospf", checked.ospf),
        )

    def render(self, config: Config) -> str:
        refusals = Refusals(self.platform)
        router = self.whole_router(config, refusals)
        refusals.finish()
        return self.document(router)

    def lay_out(self, origin: S, target: Config) -> Layout:
        refusals = Refusals(self.platform)
        layout = self.laid_out(origin, target, refusals)
        refusals.finish()
        return layout
