"""A platform as one router speaks it: the way from replies to a snapshot, and from a target to an edit."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from .._model.config import SID_EXTRAS, Config
from .._model.errors import IntentError, UnsupportedError
from .._model.operational import Device
from .._model.server import Request
from .._tree.cli.writer import change_cli, document_cli
from .._tree.diff import diff, whole_document
from .._tree.document import Node
from .._tree.xml_reader import reply_data
from .._tree.xml_writer import XmlStyle, document_xml, edit_xml
from . import restore
from .platform import Platform
from .refusals import Refusals
from .requests import get_config
from .snapshot import Snapshot
from .support import Support
from .table_checks import check_against_table

# With the platform's title, the comment that stands for empty CLI text.
NO_SR = "No SR-MPLS configuration for"


class Dialect:
    def __init__(self, platform: Platform, device: Device | None = None, release: str | None = None) -> None:
        """The offline states have no device. `release` then stands in for what a router would announce."""
        self.platform = platform
        self.name = platform.name
        self.outline = platform.outline
        self.device = device
        # A platform's `read` replaces it when the replies prove that the router has another.
        self.support = Support(platform.table(device, release), device)
        self.state = platform.state(device)

    @property
    def defaults(self) -> Mapping[str, object]:
        """Leaves that this router fills in beyond the standard's defaults."""
        return self.support.defaults

    @property
    def sid_extras(self) -> list[str]:
        """The keys of a connected SID that RFC 9020 lacks, and this platform has."""
        return [name for name in SID_EXTRAS if self.support.table.carries(f"connected_prefix_sids.{name}")]

    def has(self, module: str) -> bool:
        return self.state.has(module)

    def config_requests(self, datastore: str) -> Sequence[Request]:
        if self.platform.requests:
            return self.platform.requests(self, datastore)
        return [get_config(datastore, self.support.config_filter())]

    def read_replies(self, replies: Sequence[bytes]) -> Snapshot:
        if self.platform.read_text:
            return self.platform.read_text(self, replies)
        return self.platform.read(self, reply_data(replies[0]), replies[1] if len(replies) > 1 else b"")

    def read_saved(self, data: Node) -> Snapshot:
        return self.platform.read(self, data, None)

    def translate(self, intent: Config, current: Snapshot | None) -> Config:
        """The intent with its keys as they would be read back, before a state is applied."""
        ignored: dict[str, Any] = dict.fromkeys(set(SID_EXTRAS).difference(self.sid_extras))
        if any(getattr(sid, name) is not None for name in ignored for sid in intent.prefix_sids):
            intent = intent.with_prefix_sids(replace(sid, **ignored) for sid in intent.prefix_sids)
        return self.platform.translate(intent, current) if self.platform.translate else intent

    def keep_unlisted(self, target: Config, state: str, intent: Config | None, current: Snapshot) -> Config:
        """The target with what the state would remove, and this platform leaves alone."""
        if self.platform.keep_unlisted is None:
            return target
        return self.platform.keep_unlisted(target, state, intent or Config(), current)

    def validate(self, target: Config, current: Snapshot | None) -> Config:
        """The target as this router would store it. Raises IntentError with all that it cannot hold."""
        with Refusals(self.platform.title) as refusals:
            stored = self._normalised(target, current, refusals)
            if current is not None:
                # Some refusals only show on writing, such as a SID that no IGP has a place for.
                self.platform.write(self, current, stored, refusals)
        return stored

    def normalise(self, target: Config, current: Snapshot) -> Config:
        """As `validate`, for a comparison: whether an edit can get there is not checked."""
        with Refusals(self.platform.title) as refusals:
            return self._normalised(target, current, refusals)

    def predict(self, current: Snapshot, target: Config) -> Snapshot:
        """The snapshot that the validated target makes of `current`.

        Only its configuration and its tree are new. What the reader noted of where each SID is stays as in
        `current`, so it serves `edit` and `normalise`, and never `validate`. The same holds for `restored`.
        """
        with Refusals(self.platform.title) as refusals:
            return replace(current, config=target, tree=self.platform.write(self, current, target, refusals))

    def restored(self, current: Snapshot, saved: Snapshot) -> Snapshot:
        """What `current` becomes with the SR of an earlier snapshot. It may raise IntentError."""
        return (self.platform.restored or restore.restored)(self, current, saved)

    def edit(self, found: Snapshot, wanted: Snapshot) -> str:
        """The smallest edit from one snapshot to the other: a <config> element, or else CLI lines."""
        if self.platform.text_edit:
            return self.platform.text_edit(self, found, wanted)
        if not self.platform.modules:
            return "\n".join(self.cli(found, wanted))
        loses_defaults = self.device is not None and self.device.server.loses_merged_defaults
        difference = diff(found.tree, wanted.tree, loses_merged_defaults=loses_defaults)
        if self.platform.amend_edit:
            self.platform.amend_edit(self, difference, found, wanted)
        style = self.xml_style
        return edit_xml(
            difference, self.platform.xml_style(style, found) if self.platform.xml_style else style
        )

    def cli(self, found: Snapshot, wanted: Snapshot) -> list[str]:
        """The edit as the lines that an engineer would paste. Empty for a platform without a CLI."""
        style = self.platform.cli
        if style is None:
            return []
        try:
            if self.platform.text_edit:
                # Its comments are for the driver.
                lines = self.platform.text_edit(self, found, wanted).splitlines()
                return [line for line in lines if not line.startswith(style.comment)]
            return change_cli(self.support.table, found.tree, wanted.tree, style)
        except IntentError as error:
            # The name is fine in XML, so the change goes ahead.
            return [f"{style.comment} no lines are shown: {error}"]

    def render(self, config: Config, output_format: str | None = None) -> str:
        """An instance document, or CLI text. The default is XML where the platform has it."""
        title, style = self.platform.title, self.platform.cli
        is_cli = output_format == "cli" if output_format else not self.platform.modules
        if not (style if is_cli else self.platform.modules):
            raise UnsupportedError(f"output_format: dialect {self.name} has no {output_format}")
        with Refusals(title) as refusals:
            tree = self.platform.document(self, config, refusals)
        if not (is_cli and style):
            return document_xml(whole_document(tree), self.xml_style)
        if self.platform.complete_cli:
            self.platform.complete_cli(tree)
        return "\n".join(document_cli(self.support.table, tree, style)) or f"{style.comment} {NO_SR} {title}"

    @property
    def xml_style(self) -> XmlStyle:
        # `remove` tolerates absence, and came with base 1.1 (RFC 6241 7.2).
        has_remove = self.device is None or self.device.speaks_base_1_1
        return XmlStyle(self.platform.modules, "remove" if has_remove else "delete")

    def _normalised(self, target: Config, current: Snapshot | None, refusals: Refusals) -> Config:
        checked = check_against_table(target, self.support, refusals)
        return self.platform.normalise(self, checked, current, refusals)
