"""What one IGP instance of FRR knows of SR."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ..._model.config import Block
from ..._model.prefix import Prefix


class SeenSid(NamedTuple):
    """A SID in the link-state database."""

    prefix: Prefix
    value: int
    algorithm: int
    source: str
    is_own: bool
    # The incoming label, if FRR has computed one and a next hop for it.
    label: int | None


@dataclass
class Advertisements:
    # The router's own, by scope: global or local.
    blocks: dict[str, Block] = field(default_factory=dict)
    sids: list[SeenSid] = field(default_factory=list)
