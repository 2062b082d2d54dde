# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ansible.errors import AnsibleFilterError

from ..plugin_utils._model import labels, limits
from ..plugin_utils._model.config import Block
from ..plugin_utils._model.errors import SrMplsError
from ..plugin_utils._model.intent import parse_list, parse_record, to_data
from ..plugin_utils._model.scalars import uint32
from ..plugin_utils._model.schema import BLOCK, CONNECTED_SID


@contextlib.contextmanager
def _errors_of(name: str) -> Iterator[None]:
    try:
        yield
    except (SrMplsError, ValueError) as error:
        raise AnsibleFilterError(f"{name}: {error}") from None


def _convert(
    value: object, srgb: object, noun: str, convert: Callable[[Sequence[Block], int], int | None]
) -> int:
    blocks = parse_list(BLOCK, srgb, "srgb")
    result = convert(blocks, uint32(value))
    if result is None:
        raise ValueError(f"{noun} {value} is outside the SRGB ({labels.shown(blocks)})")
    return result


def sid_to_label(index: object, srgb: object) -> int:
    with _errors_of("sid_to_label"):
        return _convert(index, srgb, "index", labels.index_to_label)


def label_to_sid(label: object, srgb: object) -> int:
    with _errors_of("label_to_sid"):
        return _convert(label, srgb, "label", labels.label_to_index)


def expand_range(entry: object) -> list[dict[str, Any]]:
    with _errors_of("expand_range"):
        sid = parse_record(CONNECTED_SID, entry, "entry")
        if sid.start_sid is None:
            raise ValueError(f"{sid.prefix} has no start_sid")
        if sid.count > sid.prefix.room:
            raise ValueError(f"range {sid.count} from {sid.prefix} runs past the end of the address space")
        if sid.count > limits.MAX_ENTRIES:
            raise ValueError(f"range {sid.count} is {limits.TOO_MANY_ENTRIES}")
        singles = (
            replace(sid, prefix=sid.prefix.step(n), start_sid=sid.start_sid + n, range=None)
            for n in range(sid.count)
        )
        return [to_data(single, CONNECTED_SID) for single in singles]


class FilterModule:
    def filters(self) -> dict[str, Callable[..., object]]:
        return {"sid_to_label": sid_to_label, "label_to_sid": label_to_sid, "expand_range": expand_range}
