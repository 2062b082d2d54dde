"""An instance's switches. IS-IS has them in each address family, OSPF in the process and in its areas."""

from __future__ import annotations

from typing import Any

from ..._model import scalars
from ..._model.config import Igp
from ..._tree.tree import Tree
from ..common.copied_fields import read_copied, write_copied
from ..common.igp_interfaces import IgpInstance
from ..common.single_policy import POLICY
from .nodes import instance_node, scope_node


class Switches:
    def __init__(self, tree: Tree, instance: IgpInstance) -> None:
        self._instance = instance
        # The segment-routing containers of the process, of each scope, and of what speaks for the instance.
        self._process = instance_node(tree, instance).child("sr")
        self._scopes = {scope: scope_node(tree, instance, scope).child("sr") for scope in instance.scopes}
        self._main = list(self._scopes.values()) if instance.is_isis else [self._process]

    @property
    def is_enabled(self) -> bool:
        return any(sr.child("on").exists for sr in (*self._main, *self._scopes.values()))

    @property
    def areas_with_sr(self) -> list[str]:
        return [area for area in self._instance.areas if self._has_sr(area)]

    @property
    def areas_once_enabled(self) -> list[str]:
        if self.is_enabled:
            return self.areas_with_sr
        return [area for area, sr in self._scopes.items() if not sr.child("off").exists]

    def read(self) -> Igp:
        return Igp(
            self._instance.name,
            None if self._instance.is_isis else 2,
            enabled=self.is_enabled or None,
            receive_bindings=None if self._is_receiving else False,
            advertise_policies=(POLICY,) if self._is_advertising else (),
            **self._copied_leaves(),
        )

    def write(self, wanted: Igp) -> None:
        """Switches that already add up to what is wanted stay as they are."""
        if not wanted.enabled:
            for sr in (*self._main, *self._scopes.values()):
                sr.child("on").delete()
        elif not self.is_enabled:
            self._turn_on()
        if wanted.enabled and not self._instance.is_isis:
            self._write_areas({area.area_id for area in wanted.areas or () if area.enabled is not False})
        self._write_mapping_switches(wanted)

    def write_copied_leaves(self, wanted: Igp) -> None:
        """Call it last, since a new SID can turn SR on in one more address family."""
        held = self.read()
        # In the CLI, such a leaf would turn SR on in an address family that lacks it.
        in_use = [sr for sr in self._main if sr.child("on").exists or read_copied(sr)]
        for sr in in_use or self._main:
            write_copied(sr, held, wanted)

    def is_set_anywhere(self, leaf: str) -> bool:
        return any(leaf in read_copied(sr) for sr in self._main)

    def extend_to_family(self, switch: str, family: str) -> None:
        """An IS-IS switch that is on in the other address family must also cover a new SID in this one."""
        if family in self._scopes and any(sr.child(switch).exists for sr in self._scopes.values()):
            create_switch(self._scopes[family].child(switch))

    def _copied_leaves(self) -> dict[str, Any]:
        """The leaves that each address family with SR has or, while none has SR, that any has."""
        running = [read_copied(sr) for sr in self._main if sr.child("on").exists]
        found = {name: value for sr in self._main for name, value in read_copied(sr).items()}
        return {name: value for name, value in found.items() if all(name in own for own in running)}

    @property
    def _is_advertising(self) -> bool:
        return any(sr.child("advertise").exists for sr in self._main)

    @property
    def _is_receiving(self) -> bool:
        return not any(sr.child("receive")["disable"] for sr in self._main)

    def _has_sr(self, area: str) -> bool:
        """An area follows its process, unless it has a switch of its own."""
        sr = self._scopes[area]
        return sr.child("on").exists or (self._process.child("on").exists and not sr.child("off").exists)

    def _turn_on(self) -> None:
        if not self._instance.is_isis:
            self._process.child("off").delete()
        for sr in self._main:
            create_switch(sr.child("on"))

    def _write_areas(self, wanted: set[str]) -> None:
        if not wanted:
            # No area's own switch is left to say that the instance is enabled.
            self._turn_on()
        for area, sr in self._scopes.items():
            is_wanted = area in wanted
            if is_wanted != self._has_sr(area):
                sr.child("off" if is_wanted else "on").delete()
            if is_wanted != self._has_sr(area):
                sr.child("on" if is_wanted else "off").create()

    def _write_mapping_switches(self, wanted: Igp) -> None:
        advertises, receives = bool(wanted.advertise_policies), wanted.receive_bindings is not False
        if advertises != self._is_advertising:
            for sr in self._main:
                if advertises:
                    sr.child("advertise").create()
                else:
                    sr.child("advertise").delete()
        if receives != self._is_receiving:
            for sr in self._main:
                if receives:
                    sr.child("receive").delete()
                else:
                    sr.child("receive")["disable"] = True


def create_switch(switch: Tree) -> None:
    """The older schema's `mpls` is no presence container, so it needs a leaf to exist."""
    switch.create()
    for name, row in switch.field.fields.items():
        if row.type is scalars.boolean and switch[name] is None:
            switch[name] = False
