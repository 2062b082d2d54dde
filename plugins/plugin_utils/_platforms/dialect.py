"""What a schema must provide to carry our intent."""

from __future__ import annotations

import abc
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Generic, TypeVar

from .._model.changes import describe, lost_nodes
from .._model.config import SID_EXTRAS, Config, PrefixSid
from .._model.operational import Device, Focus, State
from .._model.server import Request, Server
from .._model.states import require_anchors
from .._model.unmodelled import Unmodelled
from .._tree.document import Node
from .._tree.xml_reader import reply_data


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
    unmodelled: Unmodelled = field(default_factory=Unmodelled)
    # SR nodes that the dialect does not know.
    strange_nodes: tuple[str, ...] = ()
    # It comes from a backup, so the vendor's flags in it are wanted even on entries that the router has.
    is_restored: bool = field(default=False, kw_only=True)
    # The Flex-Algos that each instance takes part in, by section and name. One that is absent does not tell.
    flex_algos: Mapping[tuple[str, str], frozenset[int]] = field(default_factory=dict, kw_only=True)

    @property
    def native_settings(self) -> Mapping[str, object]:
        """What a read-back must match beside `config`, by its place."""
        return {}


S = TypeVar("S", bound=Snapshot)


class Dialect(abc.ABC, Generic[S]):
    """An instance is bound to one router, or to none for the offline states."""

    name: ClassVar[str]
    # Module names and namespaces. The first module is the one that marks the dialect.
    modules: ClassVar[Mapping[str, str]]
    # Whether to fetch the modules that deviate from ours, and pass them in `Device.deviations`.
    reads_deviations: ClassVar[bool] = False
    # More modules to look for on a router, which hold no configuration that we read.
    side_modules: ClassVar[Sequence[str]] = ()
    # The leaves of a connected SID that RFC 9020 lacks, and this schema has.
    sid_extras: ClassVar[Collection[str]] = ()
    # What holds for the audit on every router of this kind. A snapshot may add to it.
    unmodelled: ClassVar[Unmodelled] = Unmodelled()
    # Its state differs between releases, so a reply that is refused or not understood proves nothing.
    has_tentative_state: ClassVar[bool] = False
    has_flex_algo: ClassVar[bool] = False

    def __init__(self, device: Device | None = None, release: str | None = None) -> None:
        """`release` stands in for what a router would announce."""
        self.device = device
        self.release = release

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

    @classmethod
    def namespaces_in(cls, data: Node) -> Collection[str]:
        """Those of a saved document that the dialect reads."""
        return cls.modules.values()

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

    def config_requests(self, datastore: str) -> Sequence[Request]:
        selection = f'<filter type="subtree">{self.config_filter()}</filter>'
        return [Request(f"<source><{datastore}/></source>{selection}", "get-config")]

    def read_replies(self, replies: Sequence[bytes]) -> S:
        return self.read(reply_data(replies[0]))

    @abc.abstractmethod
    def read(self, data: Node) -> S: ...

    def translate(self, intent: Config, current: S | None) -> Config:
        """The intent with its keys as `read` would report them, before a state is applied."""
        sids = intent.prefix_sids
        lacking: dict[str, Any] = {name: None for name in SID_EXTRAS if name not in self.sid_extras}
        if all(getattr(sid, name) is None for name in lacking for sid in sids):
            return intent
        return intent.with_prefix_sids(replace(sid, **lacking) for sid in sids)

    def spare(self, target: Config, state: str, intent: Config | None, current: S) -> Config:
        """The target with what the state would remove, and this dialect leaves alone."""
        return target

    @abc.abstractmethod
    def fit(self, target: Config, current: S | None) -> Config:
        """The target as this router would store it. Raises IntentError for all that it cannot hold."""

    def normalise(self, target: Config, current: S) -> Config:
        """The target as `fit` gives it, for a comparison: whether an edit can get there is not checked."""
        return self.fit(target, current)

    @abc.abstractmethod
    def render(self, config: Config) -> str:
        """An instance document."""

    def foresee(self, current: S, target: Config) -> S:
        """The snapshot that the fitted `target` makes of `current`.

        Only its configuration and its nodes are new. What the reader noted of where each SID is stays as in
        `current`, so it serves `edit` and `normalise`, and never `fit`. The same holds for `restored`.
        """
        return replace(current, config=target)

    def restored(self, current: S, saved: S) -> S:
        """What `current` becomes with the SR of an earlier snapshot. It may raise IntentError."""
        require_anchors(saved.config, current.skeleton)
        return replace(current, config=self.fit(saved.config, current), is_restored=True)

    def lacking_flags(self, found: S, wanted: S) -> list[str]:
        """A line for each entry that lacks nodes outside our model."""
        return [
            f"{line}, with its vendor's nodes"
            for line in describe(lost_nodes(found.config, wanted.config, self.defaults))
        ]

    def native_differences(self, found: S, wanted: S) -> list[str]:
        """Between two snapshots with the same `config`."""
        return self.lacking_flags(found, wanted)

    @abc.abstractmethod
    def edit(self, found: S, wanted: S) -> str:
        """The <config> element of the smallest edit-config from one snapshot to the other."""

    def state_requests(self, tables: Collection[str], running: S) -> Mapping[str, Request]:
        """What to ask for `label_blocks` and `sid_db`, under names of the dialect's own."""
        return {}

    def focused_requests(self, focus: Focus, running: S) -> Mapping[str, Request]:
        """Those that take the place of some `state_requests`, to ask by prefix or by index."""
        return {}

    def read_state(self, replies: Mapping[str, bytes], running: S) -> State:
        """`replies` lacks those that the router does not implement."""
        return State()

    def labels_request(self, running: S, target: Config) -> Request | None:
        """For the labels in use, where the target has a block that they could keep from taking effect."""
        return None

    def read_blockers(self, reply: bytes, running: S, target: Config) -> Iterator[tuple[str, str]]:
        """Each new block that covers labels in use, and what it would then take to apply it."""
        return iter(())

    def msd_request(self) -> Request | None:
        return None

    def read_msd(self, data: Node) -> dict[str, Any] | None:
        return None

    def event_filter(self) -> str | None:
        """A subtree filter for the SR notifications; None where the schema has none."""
        return None

    def read_events(self, notification: Node) -> Iterator[dict[str, Any]]:
        return iter(())
