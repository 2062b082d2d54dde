"""Writes connected SIDs on Junos. node-segment holds one address's Node-SID, and our policy the rest."""

from __future__ import annotations

from ..._model.config import PrefixSid
from ..._model.scalars import SHORTEST_PATH
from ..._tree.fields import FIRST, LISTED
from ..._tree.tree import Tree
from ..common.igp_interfaces import IgpInstance, IgpInterface, family_of
from ..common.igps import igp_of
from ..common.sid_placement import SidPlacement
from ..refusals import place_of
from . import switches
from .nodes import LOOPBACK, chain_node, has_users_policies, sr_node
from .policies import write_our_policy
from .snapshot import JunosSnapshot
from .table import HIGHEST_SHORT_INDEX


class JunosSidPlacement(SidPlacement[JunosSnapshot]):
    """Where the address of node-segment is in doubt, it only keeps the index that it has, or is removed."""

    def place_all(self) -> None:
        current = self.current
        self._policy_sids = {
            key: sid for key, sid in current.policy_sids.items() if key in current.sid_interfaces
        }
        self._is_policy_changing = False
        super().place_all()
        if self._is_policy_changing:
            self._detach_where_unused()
            write_our_policy(self.tree, current, self._policy_sids)

    def runs_sr(self, tree: Tree, interface: IgpInterface) -> bool:
        # SR is turned off last, so the new tree does not show that yet.
        if tree is self.tree and not igp_of(self.target, interface.instance).enabled:
            return False
        if interface.instance.is_isis:
            return switches.is_enabled(tree, interface.instance)
        return interface.scope in switches.areas_with_sr(tree, interface.instance)

    def erase(self, interface: IgpInterface, sid: PrefixSid) -> None:
        if self._policy_sids.pop(sid.key, None):
            self._is_policy_changing = True
        if self._has_node_segment(sid):
            sr_node(self.tree, interface.instance).child("node_segment")[interface.family] = None

    def write(self, interface: IgpInterface, sid: PrefixSid, old: PrefixSid | None) -> None:
        instance = interface.instance
        users = self.current.users_sids.get((instance, sid.key))
        if users and users.sid.start_sid != sid.start_sid:
            reason = (
                f"policy {users.policy} gives it index {users.sid.start_sid} in {instance}, "
                "which outranks ours; take the SID out of that policy, or out of the intent"
            )
            self.refusals.add(place_of(sid), reason)
        node_segment = sr_node(self.tree, instance).child("node_segment")
        is_certain = (
            node_segment[interface.family] == sid.start_sid
            or sid.prefix in self.current.node_segment_prefixes
        )
        self.erase(interface, sid)
        self._set_last_hop(instance, sid)
        if is_certain and self._has_node_segment(sid) and not sid.anycast:
            if not instance.is_isis:
                self.refusals.check_range(place_of(sid), "start_sid", sid.start_sid, 0, HIGHEST_SHORT_INDEX)
            node_segment[interface.family] = sid.start_sid
            return
        self._policy_sids[sid.key], self._is_policy_changing = sid, True
        chain = chain_node(self.tree, instance)
        if not chain["our_policy"]:
            chain["our_policy"] = FIRST if has_users_policies(self.tree, instance) else LISTED

    def _detach_where_unused(self) -> None:
        """An idle instance names the policy only for the SIDs that no running one could keep."""
        wanted = {sid.key: sid for sid in self.target.prefix_sids}
        attached = [
            own for own in self.current.instances.values() if chain_node(self.tree, own)["our_policy"]
        ]
        running = [instance for instance in attached if igp_of(self.target, instance).enabled]
        for instance in attached:
            sids = [sid for sid in self._policy_sids.values() if _carries(instance, sid)]
            are_kept_elsewhere = all(any(_carries(other, sid) for other in running) for sid in sids)
            if not sids or (instance not in running and are_kept_elsewhere):
                chain_node(self.tree, instance)["our_policy"] = None
            elif instance not in running:
                for sid in sids:
                    self._set_last_hop(instance, wanted[sid.key])

    def _set_last_hop(self, instance: IgpInstance, sid: PrefixSid) -> None:
        if not sid.is_flex_algo:
            sr_node(self.tree, instance)["explicit_null"] = sid.last_hop_behavior == "explicit-null" or None

    def _has_node_segment(self, sid: PrefixSid) -> bool:
        addresses = self.current.addresses.get((LOOPBACK, family_of(sid.prefix)), ())
        return sid.algorithm == SHORTEST_PATH and addresses[:1] == (sid.prefix,)


def _carries(instance: IgpInstance, sid: PrefixSid) -> bool:
    return instance.is_isis or sid.prefix.version == 4
