"""draft-ietf-spring-sr-yang-29: RFC 9020's namespaces, two other names, and MSD state of its own."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, ClassVar

from ..._model import scalars
from ..._model.operational import Device
from ..._model.server import Request
from ..._tree.document import Node
from ..reading import entries, optional
from ..rfc9020.dialect import Rfc9020, sr_mpls_filter
from ..rfc9020.namespaces import SR_MPLS
from ..rfc9020.reader import sr_mpls_of
from ..rfc9020.state_reader import msd_facts


class Draft29(Rfc9020):
    name = "draft29"
    srgb_container = "global-srgb"
    event_types: ClassVar[Mapping[str, str]] = {
        "segment-routing-global-srgb-collision" if kind == "srgb_collision" else name: kind
        for name, kind in Rfc9020.event_types.items()
    }

    @classmethod
    def serves(cls, device: Device) -> bool:
        return cls.main_module() in device.modules and cls._is_draft(device)

    def read_msd(self, data: Node) -> dict[str, Any] | None:
        def link(node: Node) -> tuple[str | None, int | None]:
            return node.leaf(SR_MPLS, "interface"), optional(node, SR_MPLS, "msd", scalars.uint8)

        sr_mpls = sr_mpls_of(data)
        return msd_facts(
            optional(sr_mpls, SR_MPLS, "msd/node-msd", scalars.uint8),
            optional(sr_mpls, SR_MPLS, "node-capabilities/entropy-readable-label-depth", scalars.uint8),
            dict(entries(sr_mpls, SR_MPLS, "msd/link-msds/link-msds", link)),
        )

    def msd_request(self) -> Request:
        has_msd = self.device is None or self.device.has_feature(self.main_module(), "max-sid-depth")
        return Request(sr_mpls_filter("<node-capabilities/>" + ("<msd/>" if has_msd else "")))
