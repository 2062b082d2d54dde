"""Which rows of a field table one router implements, by its modules, features and deviations."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from .._model.operational import Device
from .._tree.fields import Field, Row, Table
from .._tree.xml_writer import filter_xml


class Support:
    def __init__(self, table: Table, device: Device | None) -> None:
        self.table = table
        self.defaults = announced_defaults(device)
        lacking = [(row, reason) for row in table.rows if device and (reason := _why_missing(row, device))]
        self._lacking_rows = {row.names for row, _reason in lacking}
        # Why a key of the intent, such as isis.interfaces.ti_lfa, cannot be given.
        self.gaps = {**table.gaps, **{row.intent: reason for row, reason in lacking if row.intent}}

    def config_filter(self, is_wanted: Callable[[Field], bool] = lambda _field: True) -> str:
        """A router may refuse a name that it lacks, so the filter leaves those out."""
        return filter_xml(self.table, lambda names, row: names not in self._lacking_rows and is_wanted(row))


def announced_defaults(device: Device | None) -> Mapping[str, object]:
    """The leaves that a router fills in by a deviation, by their names in the intent."""
    if device is None:
        return {}
    if device.deviations is None:
        # PHP is what the IGPs do unless told otherwise, and the one default seen in the wild.
        return {"last_hop_behavior": "php"}
    for deviation in device.deviations:
        if deviation.default and deviation.path[-1] == "last-hop-behavior":
            return {"last_hop_behavior": deviation.default}
    return {}


def deviation_of(xml_path: tuple[str, ...], device: Device) -> str | None:
    """The name of the node on the path that the router announces as not supported."""
    for deviation in device.deviations or ():
        if not deviation.supported and xml_path[: len(deviation.path)] == deviation.path:
            return deviation.path[-1]
    return None


def _why_missing(row: Row, device: Device) -> str | None:
    for module, feature in row.field.needs:
        if not feature and module not in device.modules:
            return f"the router lacks the module {module}"
        if feature and not device.has_feature(module, feature):
            return f"the router lacks the feature {feature} of {module}"
    if device.deviations and (name := deviation_of(row.xml_path, device)):
        return f"the router does not implement {name} (it announces a deviation)"
    return None
