from __future__ import annotations

from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_events import DOCUMENTATION
from ..plugin_utils._ansible.action import SrAction
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_result import Result
from ..plugin_utils._workflows.watch import collect, start_time


class ActionModule(SrAction):
    arguments = Arguments(DOCUMENTATION, ModuleDocFragment.TRACE, ModuleDocFragment.DIALECT)

    def act(self, options: dict[str, Any]) -> Result:
        events, replayed, failure = collect(
            self.own_router(options),
            stream=options["stream"],
            since=start_time(options["since"]) if options["replay"] else None,
            types=options["types"],
            timeout=options["timeout"],
            count=options["count"],
        )
        result: Result = {"events": events, "replayed": replayed}
        if options["since"] and options["replay"] and not replayed:
            result["warnings"] = [
                f"{self.host}: the router keeps no event log, so only new events are returned."
            ]
        if failure:
            result |= {"failed": True, "msg": f"{self.host}: {failure}; events holds what came before that"}
        return result
