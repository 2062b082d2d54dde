from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..modules.sr_outcome import DOCUMENTATION
from ..plugin_utils._ansible.action import Result, SrAction
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._model.errors import SrMplsError, abridge
from ..plugin_utils._workflows.fleet import UNREACHABLE
from ..plugin_utils._workflows.write import ABORTED, ROLLED_BACK, UNKNOWN, WOULD_CHANGE


class ActionModule(SrAction):
    arguments = Arguments(DOCUMENTATION)

    def act(self, options: dict[str, Any]) -> Result:
        # The raw variables: hostvars would template the whole domain's result again for every host.
        holder = self.task_vars["hostvars"].raw_get(options["host"])
        whole = holder.get(options["registered"]) if isinstance(holder, Mapping) else None
        if not isinstance(whole, Mapping):
            raise SrMplsError(f"registered: {options['host']} has no result named {options['registered']}")
        if "routers" not in whole:
            return {
                "failed": True,
                "msg": whole.get("msg") or whole.get("module_stderr") or "the run gave no result",
            }
        share = whole["routers"].get(self.host, {"errors": []})
        result = {key: value for key, value in share.items() if key not in ("errors", "commands")}
        findings, outcome = whole["findings"], share.get("outcome")
        own = [findings[position] for position in share["errors"]]
        if self.host == options["host"]:
            own += self._orphans(whole)
        lines = [_shown(finding) for finding in own]
        if outcome in (ABORTED, ROLLED_BACK, UNKNOWN):
            cause = next(finding for finding in findings if finding["severity"] == "error")
            lines.insert(
                0,
                f"{self.host}: {outcome.replace('_', ' ')}"
                + ("." if own else f", because of this: {cause['message']}"),
            )
        if outcome == WOULD_CHANGE and options["fail_on_drift"]:
            lines = [
                f"{self.host} differs from the intent:",
                *(share["differences"] or ["startup differs from running"]),
            ]
        if lines:
            unreachable = any(f["code"] == UNREACHABLE and self.host in f["routers"] for f in own)
            result |= {"unreachable" if unreachable else "failed": True, "msg": abridge(lines)}
        return result

    def _orphans(self, whole: Mapping[str, Any]) -> list[Any]:
        """Errors that no host of the play would show otherwise."""
        shown = {
            position
            for name in self.task_vars["ansible_play_batch"]
            for position in whole["routers"].get(name, {}).get("errors", ())
        }
        listed = {position for share in whole["routers"].values() for position in share["errors"]}
        return [
            finding
            for position, finding in enumerate(whole["findings"])
            if finding["severity"] == "error"
            and position not in shown
            and (position in listed or not finding["routers"])
        ]


def _shown(finding: Mapping[str, Any]) -> str:
    return f"{finding['message']}\nHint: {finding['hint']}"
