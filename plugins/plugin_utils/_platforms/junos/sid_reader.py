"""The prefix SIDs of a Junos router: those of node-segment, of our policy, and of the user's policies."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..._model.config import PrefixSid
from ..._tree.settings import path_below, walk
from ..._tree.tree import Tree
from ..common.igp_interfaces import FAMILIES, IgpInstance, IgpInterface, SidKey, family_of
from ..common.sid_collector import SidCollector
from ..snapshot import ConfigWarning, SidStatus
from .exports import PolicySid, exported_sids, idle_sids
from .loopback import is_loopback_disabled
from .nodes import LOOPBACK, chain_node, sr_node
from .snapshot import JunosSnapshot, UsersSid
from .table import OUR_POLICY
from .terms import names_in


class _Unused(NamedTuple):
    """A SID that is not known to be in effect."""

    sid: PrefixSid
    where: str
    instance: IgpInstance | None
    status: SidStatus
    has_prefix: bool = True


class SidReader:
    def __init__(self, router: JunosSnapshot) -> None:
        """`router` has all but its SIDs."""
        self._router = router
        self._addresses = [prefix for prefixes in router.addresses.values() for prefix in prefixes]
        self.sids = SidCollector(router.addresses)
        self.warnings: list[ConfigWarning] = []
        self.users_sids: dict[tuple[IgpInstance, SidKey], UsersSid] = {}
        self._unused: list[_Unused] = []

    def read(self) -> None:
        router, named = self._router, set()
        for instance in router.instances.values():
            chain = chain_node(router.tree, instance)["policies"] or ()
            named |= {*chain, *(name for item in chain for name in names_in(item))}
            self._read_instance(instance, chain)
        for name, terms in router.policies.items():
            for own in () if name in named else idle_sids(terms, self._addresses):
                if not own.term.is_ours:
                    self._add_unused(own, None)
        self._reserve_unused()

    def _read_instance(self, instance: IgpInstance, chain: tuple[str, ...]) -> None:
        addresses = [prefix for prefix in self._addresses if instance.is_isis or prefix.version == 4]
        if is_loopback_disabled(self._router.tree):
            addresses = []
        exported = exported_sids(self._router.policies, chain, addresses)
        in_effect = {own.sid.key: own for own in exported if own.status is SidStatus.IN_EFFECT}
        loopbacks = [
            own for own in self._router.interfaces if (own.instance, own.name) == (instance, LOOPBACK)
        ]
        for interface in loopbacks:
            self._add_node_segment(interface, in_effect)
            if OUR_POLICY in chain:
                self._add_our_sids(interface, exported, in_effect)
        if not loopbacks:
            self._reserve_node_segments(instance)
        for own in exported:
            if not own.term.is_ours:
                self._add_users_sid(own, instance, in_effect)

    def _add_node_segment(self, interface: IgpInterface, in_effect: dict[SidKey, PolicySid]) -> None:
        instance, family = interface.instance, interface.family
        node = sr_node(self._router.tree, instance).child("node_segment")
        if node[family] is None:
            return
        sid = self._with_last_hop(self._node_segment(node, family), instance)
        is_ours = not self._is_inherited(node, family)
        if not self._note_if_overridden(sid, "node-segment", instance, in_effect):
            self.sids.add(sid, interface, is_ours=is_ours)
        if not is_ours:
            node[family] = None

    def _node_segment(self, node: Tree, family: str) -> PrefixSid:
        prefix = self.sids.prefix_of(LOOPBACK, family)
        return PrefixSid(prefix, start_sid=node[family], source=node.source_of(family))

    def _reserve_node_segments(self, instance: IgpInstance) -> None:
        """Without lo0.0 in the IGP, the address that a node-segment belongs to is not known."""
        sr = sr_node(self._router.tree, instance)
        node = sr.child("node_segment")
        for family in FAMILIES.values():
            if node[family] is not None:
                sid = self._node_segment(node, family)
                self.sids.reserve(sid, f"{instance} node-segment", instance=instance)
                node[family], sr.holds_others = None, True

    def _add_our_sids(
        self, interface: IgpInterface, exported: list[PolicySid], in_effect: dict[SidKey, PolicySid]
    ) -> None:
        instance = interface.instance
        statuses = {own.sid.key: own.status for own in exported if own.term.is_ours}
        for sid in self._router.policy_sids.values():
            if family_of(sid.prefix) != interface.family:
                continue
            if not self._note_if_overridden(sid, f"policy {OUR_POLICY}", instance, in_effect):
                status = (
                    SidStatus.IN_EFFECT if sid.key in in_effect else statuses.get(sid.key, SidStatus.IDLE)
                )
                self.sids.add(self._with_last_hop(sid, instance), interface, is_ours=True, status=status)

    def _add_users_sid(
        self, own: PolicySid, instance: IgpInstance, in_effect: dict[SidKey, PolicySid]
    ) -> None:
        sid, policy = own.sid, own.term.policy
        if own.doubt:
            message = (
                f"we cannot tell whether {instance} advertises index {sid.start_sid} of policy {policy}, "
                f"as we do not evaluate {own.doubt}."
            )
            hint = "the index counts as taken; check the SID on the router."
            self.warnings.append(ConfigWarning("not-read", message, hint, sid if own.has_prefix else None))
        if own.status is SidStatus.IN_EFFECT:
            self.sids.add_native(sid, instance)
            self.users_sids[instance, sid.key] = UsersSid(policy, sid)
        elif own.status is not SidStatus.OVERRIDDEN or not self._note_if_overridden(
            sid, f"policy {policy}", instance, in_effect
        ):
            self._add_unused(own, instance)

    def _note_if_overridden(
        self, sid: PrefixSid, where: str, instance: IgpInstance, in_effect: dict[SidKey, PolicySid]
    ) -> bool:
        """Returns whether a policy gives the prefix another index."""
        winner = in_effect.get(sid.key)
        if winner is None or winner.sid.start_sid == sid.start_sid:
            return False
        message = (
            f"{sid.prefix} has two SIDs in {instance}: index {winner.sid.start_sid} from policy "
            f"{winner.term.policy} is in effect, and index {sid.start_sid} from {where} is not."
        )
        self.warnings.append(ConfigWarning("two-sids", message, "delete the one that is not meant.", sid))
        self._unused.append(_Unused(sid, where, instance, SidStatus.OVERRIDDEN))
        return True

    def _add_unused(self, own: PolicySid, instance: IgpInstance | None) -> None:
        self._unused.append(
            _Unused(own.sid, f"policy {own.term.policy}", instance, own.status, own.has_prefix)
        )

    def _reserve_unused(self) -> None:
        """One that differs from its prefix's SID only takes its index, and is no second SID of the prefix."""
        indexes: dict[SidKey, set[int | None]] = {}
        for sid in (*self.sids.connected.values(), *self.sids.native):
            indexes.setdefault(sid.key, set()).add(sid.start_sid)
        taken = {sid.start_sid for sid in self.sids.native}
        for sid, where, instance, status, has_prefix in self._unused:
            if has_prefix and sid.start_sid in indexes.setdefault(sid.key, {sid.start_sid}):
                self.sids.reserve(sid, where, instance=instance, status=status)
            elif sid.start_sid in taken:
                # With no prefix of its own, it would collide with the SID that it repeats.
                self.sids.note(sid, instance, status)
            else:
                self.sids.reserve(sid, where, is_certain=False, instance=instance, status=status)
            taken.add(sid.start_sid)

    def _with_last_hop(self, sid: PrefixSid, instance: IgpInstance) -> PrefixSid:
        is_set = sr_node(self._router.tree, instance)["explicit_null"]
        return replace(sid, last_hop_behavior="explicit-null" if is_set else None)

    def _is_inherited(self, node: Tree, leaf: str) -> bool:
        inherited = self._router.inherited
        paths = (
            path_below(path, node.field.fields[leaf]) for path, own in walk(self._router.tree) if own is node
        )
        return bool(inherited) and any(path in inherited for path in paths)
