"""What is noted of a Junos router beside its tree."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..._model.config import PrefixSid
from ..._model.prefix import Prefix
from ..._tree.fields import Owner
from ..._tree.settings import Path, settings, shown, walk
from ..common.igp_interfaces import IgpInstance, IgpSnapshot, SidKey
from .commit_rules import users_statements
from .nodes import has_users_policies, instance_node, interface_node, running_levels
from .table import OUR_POLICY, ROOT
from .terms import Policies

_NODE_SEGMENT = ("node-segment", "")
# A router may take one of them, and answer with the other.
_SPELLINGS_OF_EXACT = ("exact", "choice-ident", "choice-value")


class UsersSid(NamedTuple):
    policy: str
    sid: PrefixSid


@dataclass(frozen=True, kw_only=True)
class JunosSnapshot(IgpSnapshot):
    # An edit follows the router's own reply in its namespace, and in how it spells a route filter.
    namespace: str = ROOT
    has_choice_ident: bool = True
    inactive: frozenset[Path] = frozenset()
    inherited: frozenset[Path] = frozenset()
    # node-segment belongs to the first of a family's `addresses`. For these, all accounts of Junos say so.
    node_segment_prefixes: frozenset[Prefix] = frozenset()
    # The SIDs in our policy.
    policy_sids: Mapping[SidKey, PrefixSid] = field(default_factory=dict)
    policies: Policies = field(default_factory=dict)
    # The SIDs that are in effect through the user's policies.
    users_sids: Mapping[tuple[IgpInstance, SidKey], UsersSid] = field(default_factory=dict)
    has_node_segment_without_address: bool = False

    @property
    def users_settings(self) -> tuple[object, ...]:
        tree, instances = self.tree, self.instances.values()
        holding_users = {
            path for path, node in walk(tree) if node.field.owner is Owner.SHARED and node.holds_others
        }
        levels: dict[object, tuple[str, ...]] = {
            **{own: running_levels(instance_node(tree, own)) for own in instances if own.is_isis},
            **{
                own: running_levels(interface_node(tree, own))
                for own in self.interfaces
                if own.instance.is_isis
            },
        }
        return (
            *super().users_settings,
            (self.inactive, self.inherited, holding_users, levels),
            {instance for instance in instances if has_users_policies(tree, instance)},
            (self.node_segment_prefixes, self.has_choice_ident),
            users_statements(tree),
        )

    @property
    def native_settings(self) -> Mapping[str, object]:
        """Each IGP's copy of a SID, a group's that ours may have hidden, and our policy with its position."""
        found: dict[str, object] = {
            shown(path[1:]): "inherited" for path in self.inherited if _is_index(path)
        }
        for path, setting in settings(self.tree).items():
            is_in_our_policy = any(key == OUR_POLICY for _name, key in path)
            if _is_index(path) or (is_in_our_policy and path[-1][0] not in _SPELLINGS_OF_EXACT):
                found[shown(path[1:])] = setting.leaves
        return found


def _is_index(path: Path) -> bool:
    return path[-2:-1] == (_NODE_SEGMENT,)
