"""What a platform is made of: a field table, a state reader, and functions for what no table can say."""

from __future__ import annotations

import enum
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .._model.config import Config
from .._model.operational import Device
from .._model.server import Request
from .._model.unmodelled import Unmodelled
from .._tree.cli.writer import CliStyle
from .._tree.diff import Difference
from .._tree.document import Node
from .._tree.fields import Table
from .._tree.tree import Tree
from .._tree.xml_writer import XmlStyle
from .refusals import Refusals
from .requests import Outline
from .snapshot import Snapshot
from .state_reader import StateReader

if TYPE_CHECKING:
    from .dialect import Dialect

# A platform's functions get the subclass of Snapshot that its own `read` returns.
OwnSnapshot = Any


class Protocol(enum.Enum):
    NETCONF = enum.auto()
    VTYSH = enum.auto()


@dataclass(frozen=True, kw_only=True)
class Platform:
    # The value of `dialect`, and the name in messages.
    name: str
    title: str
    # How a router is reached. None for a platform that is known only from files.
    protocol: Protocol | None = Protocol.NETCONF
    # The values of ansible_network_os that choose it, where no hello can.
    network_os: Sequence[str] = ()
    # The field table for a router or, with no router, for a release.
    table: Callable[[Device | None, str | None], Table]
    # How its CLI is written. None for a standard model, which has no CLI.
    cli: CliStyle | None = None

    # The target as the router would store it. Adds a refusal for whatever the table alone cannot judge.
    normalise: Callable[[Dialect, Config, OwnSnapshot | None, Refusals], Config]
    # The snapshot's tree, changed as little as it takes to read as the normalised target.
    write: Callable[[Dialect, OwnSnapshot, Config, Refusals], Tree]
    # The tree of a router that has nothing but what the configuration names.
    document: Callable[[Dialect, Config, Refusals], Tree]

    # The namespace of each YANG module. The first module marks a router of this platform.
    # A platform that has only a CLI has none, and needs neither `recognises` nor `read`.
    modules: Mapping[str, str] = field(default_factory=dict)
    state: type[StateReader] = StateReader
    # Whether a saved document is of this platform.
    recognises: Callable[[Node], bool] = lambda _data: False
    # Reads the data of the first reply. The second reply is empty if there is none, and None for a file.
    read: Callable[[Dialect, Node, bytes | None], Snapshot] = lambda _dialect, _data, _second: Snapshot()

    # For a protocol that has no XML: they take the place of `read`, and of the XML edit.
    read_text: Callable[[Dialect, Sequence[bytes]], Snapshot] | None = None
    text_edit: Callable[[Dialect, OwnSnapshot, OwnSnapshot], str] | None = None
    # The daemons that hold its SR configuration, and a command that shows the lines that we write.
    daemons: Sequence[str] = ()
    written_lines: str = ""
    # A pattern for its refusal of an index that it still sees on another prefix. With it, the transaction
    # withdraws, waits and adds. An edit that was refused in this way is sent again.
    index_in_use: str | None = None

    # Adds to the tree of `document` the lines that only its CLI text needs.
    complete_cli: Callable[[Tree], None] | None = None
    # The requests for a datastore, where one get-config with the table's filter will not do.
    requests: Callable[[Dialect, str], Sequence[Request]] | None = None
    # Narrows those requests before each read.
    outline: Outline | None = None
    # Gives the intent the keys that `read` reports, before a state is applied.
    translate: Callable[[Config, OwnSnapshot | None], Config] | None = None
    # Puts back into a state's result what the intent did not list: (result, state, intent, current).
    keep_unlisted: Callable[[Config, str, Config, OwnSnapshot], Config] | None = None
    # Takes the place of `restore.restored`: (dialect, current, saved).
    restored: Callable[[Dialect, OwnSnapshot, OwnSnapshot], Snapshot] | None = None
    # Adds to an edit what a server needs beyond the difference: (dialect, difference, found, wanted).
    amend_edit: Callable[[Dialect, Difference, OwnSnapshot, OwnSnapshot], None] | None = None
    # For a router whose XML has other namespaces than its modules'.
    xml_style: Callable[[XmlStyle, OwnSnapshot], XmlStyle] | None = None
    namespaces_in: Callable[[Node], Collection[str]] | None = None

    # How a capability starts that marks the platform, where its modules may not be announced.
    capability: str | None = None
    # Whether a revision of the first module is this platform's.
    has_revision: Callable[[str], bool] = lambda _revision: True
    # The modules that could hide a SID if the router had them and we did not know.
    essential_modules: Sequence[str] = ()
    # More modules to look for on a router, which hold no configuration that we read.
    side_modules: Sequence[str] = ()
    # Whether to fetch the modules that deviate from ours, and pass them in `Device.deviations`.
    reads_deviations: bool = False
    # What holds for the audit on every router of the platform. A snapshot may add to it.
    unmodelled: Unmodelled = field(default_factory=Unmodelled)

    @property
    def main_module(self) -> str:
        return next(iter(self.modules))

    def serves(self, device: Device) -> bool:
        if self.capability and any(uri.startswith(self.capability) for uri in device.capabilities):
            return True
        module = device.modules.get(self.main_module) if self.modules else None
        return module is not None and self.has_revision(module.revision)
