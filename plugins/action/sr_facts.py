from __future__ import annotations

from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_facts import DOCUMENTATION
from ..plugin_utils._ansible.action import SrAction
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_result import Result
from ..plugin_utils._workflows.facts import SUBSETS, gather


class ActionModule(SrAction):
    arguments = Arguments(DOCUMENTATION, ModuleDocFragment.TRACE, ModuleDocFragment.DIALECT)

    def act(self, options: dict[str, Any]) -> Result:
        asked = options["gather_subset"]
        everything = "all" in asked or all(name.startswith("!") for name in asked)
        subsets = [name for name in SUBSETS if (everything or name in asked) and f"!{name}" not in asked]
        router = self.own_router(options)
        facts = gather(router, subsets)
        return {"ansible_facts": {"sr_mpls": facts}, **self.pending_commit_warning(router)}
