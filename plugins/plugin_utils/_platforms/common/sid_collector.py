"""Collects the SIDs that a reader finds on IGP interfaces."""

from __future__ import annotations

from dataclasses import replace

from ..._model.config import Config, PrefixSid
from ..._model.prefix import Prefix
from ..snapshot import ConfiguredSid, SidStatus
from .igp_interfaces import Addresses, IgpInstance, IgpInterface, SidKey

NO_ADDRESS = {"ipv4": Prefix(4, 32, 0), "ipv6": Prefix(6, 128, 0)}


class SidCollector:
    def __init__(self, addresses: Addresses) -> None:
        self._addresses = addresses
        self.connected: dict[SidKey, PrefixSid] = {}
        self.interfaces: dict[SidKey, list[IgpInterface]] = {}
        # SIDs that are only audited.
        self.native: list[PrefixSid] = []
        # Interfaces with a SID of ours, and no address for it.
        self.unaddressed: list[str] = []
        self._configured: list[ConfiguredSid] = []

    def configured(self, all_igps: Config) -> tuple[ConfiguredSid, ...]:
        """Every SID that was added. Those of an instance that has SR off are idle."""
        running = {(igp.section, igp.name) for igp in all_igps.igps if igp.enabled}
        found = (
            own if own.instance in running else own._replace(status=SidStatus.IDLE)
            for own in self._configured
        )
        return tuple(dict.fromkeys(found))

    def prefix_of(self, interface: str, family: str) -> Prefix:
        addresses = self._addresses.get((interface, family))
        return addresses[0] if addresses else NO_ADDRESS[family]

    def reserve(
        self,
        sid: PrefixSid,
        where: str,
        *,
        is_certain: bool = True,
        instance: IgpInstance | None = None,
        status: SidStatus = SidStatus.IDLE,
    ) -> None:
        """Add a SID that is not advertised, and whose index is taken all the same.

        No IGP has an interface named `where`. Where the prefix is a guess, an algorithm of its own keeps it
        from contradicting others, and from passing for anycast.
        """
        self.note(sid, instance, status)
        if is_certain and sid.prefix not in NO_ADDRESS.values():
            self.native.append(replace(sid, interface=where))
        else:
            self.native.append(replace(sid, algorithm=f"(index {sid.start_sid} in {where})"))

    def add(
        self,
        sid: PrefixSid,
        interface: IgpInterface,
        *,
        is_ours: bool,
        status: SidStatus = SidStatus.IN_EFFECT,
    ) -> None:
        """A SID of ours is part of the configuration, whatever its status."""
        if sid.prefix == NO_ADDRESS[interface.family]:
            self.reserve(sid, interface.name, instance=interface.instance, status=SidStatus.NO_ADDRESS)
            if is_ours:
                self.unaddressed.append(interface.name)
            return
        on_interface = replace(sid, interface=interface.name)
        self.note(on_interface, interface.instance, status)
        if is_ours:
            self._add_connected(on_interface, interface)
        else:
            self.native.append(sid)

    def add_native(self, sid: PrefixSid, instance: IgpInstance) -> None:
        """Add a SID that an instance has from elsewhere than an interface, and that is only audited."""
        self.note(sid, instance, SidStatus.IN_EFFECT)
        self.native.append(sid)

    def note(self, sid: PrefixSid, instance: IgpInstance | None, status: SidStatus) -> None:
        """List a SID among the configured ones, without taking its index."""
        self._configured.append(ConfiguredSid(sid, instance.key if instance else None, status))

    def _add_connected(self, sid: PrefixSid, interface: IgpInterface) -> None:
        if sid.is_flex_algo:
            # The intent has no last hop for a Flex-Algo, so that stays as the router has it.
            sid = replace(sid, last_hop_behavior=None)
        first = self.connected.setdefault(sid.key, sid)
        if (first.start_sid, first.value_type) != (sid.start_sid, sid.value_type):
            # The intent has one SID for a prefix. Another instance's other value can only be audited.
            self.native.append(sid)
        if not sid.anycast:
            self.connected[sid.key] = replace(first, anycast=None)
        self.interfaces.setdefault(sid.key, []).append(interface)
