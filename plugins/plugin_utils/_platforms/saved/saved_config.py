"""What is read from one router's saved configuration."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..._model.config import Block, PrefixSid
from ..._model.errors import DocumentError
from ..._model.prefix import Prefix
from ..._model.source import Source
from ..dialect import Dialect
from ..snapshot import Snapshot
from .not_read import UnreadLine
from .syntax import RouterFacts, subnet_of


class NoConfigurationError(DocumentError):
    """The text is no configuration of a platform that we read."""


@dataclass(frozen=True)
class SavedConfig:
    dialect: Dialect
    snapshot: Snapshot
    facts: RouterFacts = field(default_factory=RouterFacts)
    unread_lines: tuple[UnreadLine, ...] = ()
    # In XML or JSON, the paths that look like SR, by the namespace that we do not read.
    unread_modules: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # Where its SR starts.
    source: Source | None = None
    is_cli: bool = False
    # A document's tree has no line numbers. This has the first line with each index or label.
    sources_by_value: Mapping[int | None, Source] = field(default_factory=dict)

    def source_of(self, record: PrefixSid | Block) -> Source | None:
        value = record.start_sid if isinstance(record, PrefixSid) else record.lower_bound
        return record.source or self.sources_by_value.get(value, self.source)

    @property
    def loopbacks(self) -> frozenset[Prefix]:
        """Its host addresses."""
        own = (*filter(None, map(subnet_of, self.snapshot.own_addresses)), *(self.facts.prefixes or ()))
        return frozenset(prefix for prefix in own if prefix.is_host)
