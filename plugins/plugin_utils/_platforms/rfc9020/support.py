"""Which parts of the model one router implements, by its modules, features and deviations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from ..._model.config import Config
from ..._model.errors import IntentError
from ..._model.operational import Device
from ..._model.shapes import CONFIG, Shape

_MPLS = "ietf-segment-routing-mpls"
_SR_MPLS = ("routing", "segment-routing", "sr-mpls")
_PROTOCOL = ("routing", "control-plane-protocols", "control-plane-protocol")
_ADJACENCY = "segment-routing/adjacency-sid"
_MAPPING_SERVER = (_MPLS, "mapping-server")


class _Place(NamedTuple):
    # Below the parent's place. A leaf that is not listed has its own name, with hyphens.
    path: str
    # Module and feature; an empty feature asks for the module alone. {igp} is the section's name.
    needs: tuple[tuple[str, str], ...] = ()


_PLACES = {
    "Config.srgb": _Place("/".join((*_SR_MPLS, "srgb/srgb"))),
    "Config.srlb": _Place("/".join((*_SR_MPLS, "srlb/srlb"))),
    "Config.connected_prefix_sids": _Place(
        "/".join((*_SR_MPLS, "bindings/connected-prefix-sid-map/connected-prefix-sid"))
    ),
    "Config.local_prefix_sids": _Place("/".join((*_SR_MPLS, "bindings/local-prefix-sid/local-prefix-sid"))),
    "Config.mapping_policies": _Place(
        "/".join((*_SR_MPLS, "bindings/mapping-server/policy")), (_MAPPING_SERVER,)
    ),
    "Config.isis": _Place("/".join((*_PROTOCOL, "isis")), (("ietf-isis-sr-mpls", ""),)),
    "Config.ospf": _Place("/".join((*_PROTOCOL, "ospf")), (("ietf-ospf-sr-mpls", ""),)),
    "Policy.entries": _Place("entries/mapping-entry"),
    "PrefixSid.last_hop_behavior": _Place(
        "last-hop-behavior", (("ietf-segment-routing-common", "sid-last-hop-behavior"),)
    ),
    "Igp.enabled": _Place("segment-routing/enabled"),
    "Igp.receive_bindings": _Place("segment-routing/bindings/receive", (_MAPPING_SERVER,)),
    "Igp.advertise_policies": _Place("segment-routing/bindings/advertise/policies", (_MAPPING_SERVER,)),
    "Igp.srgb": _Place("protocol-srgb/srgb", ((_MPLS, "protocol-srgb"),)),
    "Igp.interfaces": _Place("interfaces/interface"),
    "Igp.areas": _Place("areas/area"),
    "Area.enabled": _Place("segment-routing"),
    "Area.interfaces": _Place("interfaces/interface"),
    "Interface.advertise_protection": _Place(f"{_ADJACENCY}/advertise-protection"),
    "Interface.adj_group_ids": _Place(f"{_ADJACENCY}/advertise-adj-group-sid"),
    "Interface.adj_sids": _Place(f"{_ADJACENCY}/adj-sids"),
    "Interface.ti_lfa": _Place(
        "fast-reroute/lfa/ti-lfa/enabled",
        (("ietf-{igp}-sr-mpls", "ti-lfa"), ("ietf-{igp}", "fast-reroute"), ("ietf-{igp}", "lfa")),
    ),
}


class Support:
    def __init__(self, device: Device) -> None:
        self._device = device
        self._removed = {deviation.path for deviation in device.deviations or () if not deviation.supported}
        # Why a node is missing, by its names in the intent, such as ("isis", "interfaces", "ti_lfa").
        self._gaps = dict(self._find_gaps(CONFIG, (), ()))

    def has(self, *names: str) -> bool:
        return not any(names[:length] in self._gaps for length in range(1, len(names) + 1))

    def has_state(self, container: str) -> bool:
        return (*_SR_MPLS, container) not in self._removed

    @property
    def defaults(self) -> dict[str, object]:
        if self._device.deviations is None:
            # PHP is what the IGPs do unless told otherwise, and the one default seen in the wild.
            return {"last_hop_behavior": "php"}
        return {
            deviation.path[-1].replace("-", "_"): deviation.default
            for deviation in self._device.deviations
            if deviation.default and deviation.path[-1] == "last-hop-behavior"
        }

    def fit(self, target: Config) -> Config:
        """Drop missing leaves that only repeat a default, and refuse the rest."""
        problems: list[str] = []
        fitted: Config = self._fit(CONFIG, target, (), "", problems)
        if problems:
            raise IntentError(problems)
        return fitted

    def _fit(self, shape: Shape, record: Any, names: tuple[str, ...], place: str, problems: list[str]) -> Any:
        updates: dict[str, Any] = {}
        for name in shape.contents:
            value, here = getattr(record, name), (*names, name)
            if value is None:
                continue
            if here in self._gaps:
                if value != () and value != shape.defaults.get(name):
                    problems.append(f"{place}{name}: {self._gaps[here]}")
                updates[name] = None
            elif name in shape.lists and any(gap[: len(here)] == here for gap in self._gaps):
                child = shape.lists[name]
                updates[name] = tuple(
                    self._fit(child, entry, here, f"{place}{name}[{child.label(entry)}].", problems)
                    for entry in value
                )
        return replace(record, **updates) if updates else record

    def _find_gaps(
        self, shape: Shape, names: tuple[str, ...], parent: tuple[str, ...]
    ) -> Iterator[tuple[tuple[str, ...], str]]:
        for name in shape.contents:
            place = _PLACES.get(f"{shape.record.__name__}.{name}") or _Place(name.replace("_", "-"))
            here, path = (*names, name), (*parent, *place.path.split("/"))
            if reason := self._why_missing(place, path, igp=here[0]):
                yield here, reason
            elif name in shape.lists:
                yield from self._find_gaps(shape.lists[name], here, path)

    def _why_missing(self, place: _Place, path: tuple[str, ...], igp: str) -> str | None:
        for template, feature in place.needs:
            module = template.format(igp=igp)
            if not feature and module not in self._device.modules:
                return f"the router lacks the module {module}"
            if feature and not self._device.has_feature(module, feature):
                return f"the router lacks the feature {feature} of {module}"
        for removed in self._removed:
            if path[: len(removed)] == removed:
                return f"the router does not implement {removed[-1]} (it announces a deviation)"
        return None
