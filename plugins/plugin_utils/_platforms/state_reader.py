"""What a platform tells of its state. Each platform overrides the parts that it has."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import Any, ClassVar

from .._model.config import Config
from .._model.operational import Device, SidFilter, State
from .._model.server import Request
from .._tree.document import Node


class StateReader:
    """`running` is the snapshot of the running configuration, in the platform's own subclass."""

    # Its state differs between releases, so a reply that is refused or not understood proves nothing.
    differs_by_release: ClassVar[bool] = True

    def __init__(self, device: Device | None) -> None:
        self.device = device

    def has(self, module: str) -> bool:
        return self.device is None or module in self.device.modules

    def requests(self, tables: Collection[str], running: Any) -> Mapping[str, Request]:
        """The requests for `label_blocks` and `sid_db`, under names of the reader's own."""
        return {}

    def filtered_requests(self, sid_filter: SidFilter, running: Any) -> Mapping[str, Request]:
        """Requests that take the place of some others, to ask for certain prefixes or indexes only."""
        return {}

    def read(self, replies: Mapping[str, bytes], running: Any) -> State:
        """`replies` lacks those that the router does not implement."""
        return State()

    def labels_request(self, running: Config, target: Config) -> Request | None:
        """Asks for the labels in use, if they could keep a block of the target from taking effect."""
        return None

    def read_labels_in_use(self, reply: bytes, running: Config, target: Config) -> Iterator[tuple[str, str]]:
        """A message and a hint for each new block that covers labels in use."""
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
