"""What a schema must provide to carry our intent."""

from __future__ import annotations

import abc
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar

from .._model.config import Config, PrefixSid
from .._model.operational import Device, LabelBlock, Server, SidBinding
from .._model.tree import Node


@dataclass(frozen=True)
class Snapshot:
    """One datastore of one router, as a dialect read it."""

    config: Config = field(default_factory=Config)
    # Every IGP instance, area and interface that is there, with or without SR.
    skeleton: Config = field(default_factory=Config)
    # SIDs configured outside our model. They are never written, and count in the audit.
    native_sids: tuple[PrefixSid, ...] = ()
    # By instance, where the dialect can read them.
    isis_levels: Mapping[str, frozenset[str]] = field(default_factory=dict)
    # Those that the router may go by in others' tables.
    own_addresses: frozenset[str] = frozenset()


class Dialect(abc.ABC):
    """An instance is bound to one router, or to none for the offline states."""

    name: ClassVar[str]
    # Module names and namespaces. The first module is the one that marks the dialect.
    modules: ClassVar[Mapping[str, str]]
    # Whether to fetch the modules that deviate from ours, and pass them in `Device.deviations`.
    reads_deviations: ClassVar[bool] = False

    def __init__(self, device: Device | None = None) -> None:
        self.device = device

    @classmethod
    def main_module(cls) -> str:
        return next(iter(cls.modules))

    @classmethod
    def essential_modules(cls) -> list[str]:
        """Those that could hide a SID if the router had them and we did not know."""
        return list(cls.modules)

    @classmethod
    def serves(cls, device: Device) -> bool:
        return cls.main_module() in device.modules

    @classmethod
    @abc.abstractmethod
    def recognises(cls, data: Node) -> bool:
        """Whether a saved document is in this dialect."""

    @property
    def defaults(self) -> Mapping[str, object]:
        """Leaves that this router fills in beyond the standard's defaults."""
        return {}

    @property
    def remove_operation(self) -> str:
        """`remove` tolerates absence, and came with base 1.1 (RFC 6241 7.2)."""
        return "remove" if self.device is None or self.device.speaks_base_1_1 else "delete"

    @property
    def server(self) -> Server:
        return self.device.server if self.device else Server()

    @abc.abstractmethod
    def config_filter(self) -> str:
        """A subtree filter for all that `read` needs, and as little else as possible."""

    @abc.abstractmethod
    def read(self, data: Node) -> Snapshot: ...

    def translate(self, intent: Config, current: Snapshot | None) -> Config:
        """The intent with its keys as `read` would report them, before a state is applied."""
        sids = intent.connected_prefix_sids
        if not sids or not any(sid.interface for sid in sids):
            return intent
        return replace(intent, connected_prefix_sids=tuple(replace(sid, interface=None) for sid in sids))

    @abc.abstractmethod
    def fit(self, target: Config, current: Snapshot | None) -> Config:
        """The target as this router would store it. Raises IntentError for all that it cannot hold."""

    @abc.abstractmethod
    def render(self, config: Config) -> str:
        """An instance document."""

    @abc.abstractmethod
    def edit(self, current: Snapshot, target: Config) -> str:
        """The <config> element of the smallest edit-config that leads to `target`."""

    def holds(self, found: Snapshot, target: Config) -> bool:
        """Whether what was read back is right also where our model cannot show it."""
        return True

    def state_filter(self, table: str) -> str | None:
        """A subtree filter for `label_blocks`, `sid_db` or `msd`; None where that is not read."""
        return None

    def read_label_blocks(self, data: Node) -> tuple[LabelBlock, ...]:
        return ()

    def read_sid_db(self, reply: bytes) -> tuple[SidBinding, ...]:
        """From the reply itself: every router's table holds the whole domain, so this must be quick."""
        return ()

    def read_msd(self, data: Node) -> dict[str, Any] | None:
        return None

    def event_filter(self) -> str | None:
        """A subtree filter for the SR notifications; None where the schema has none."""
        return None

    def read_events(self, notification: Node) -> Iterator[dict[str, Any]]:
        return iter(())
