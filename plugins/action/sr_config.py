from __future__ import annotations

import contextlib
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_config import DOCUMENTATION
from ..plugin_utils._ansible.action import Result, SrAction
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._dialects import registry
from ..plugin_utils._dialects.templating import compile_all
from ..plugin_utils._files.yaml_text import diff
from ..plugin_utils._model.config import Config
from ..plugin_utils._model.errors import SrMplsError
from ..plugin_utils._model.intent import parse_config, to_data
from ..plugin_utils._transaction.fleet import UNREACHABLE
from ..plugin_utils._transaction.transaction import Settings
from ..plugin_utils._workflows.configure import configure, render

compile_all()


class ActionModule(SrAction):
    arguments = Arguments(
        DOCUMENTATION, ModuleDocFragment.TRACE, ModuleDocFragment.DIALECT, ModuleDocFragment.WRITING
    )

    def act(self, options: dict[str, Any]) -> Result:
        state, dialect = options["state"], options["dialect"]
        needed = "running_config" if state == "parsed" else None if state == "gathered" else "config"
        for name in ("config", "running_config"):
            if options[name] is not None and name != needed:
                raise SrMplsError(f"{name}: state {state} does not take it")
            if options[name] is None and name == needed and state != "deleted":
                raise SrMplsError(f"{name}: state {state} needs it")
        if state == "parsed":
            config, findings = registry.parse_with_warnings(
                options["running_config"], dialect, options["release"]
            )
            return {**self.verdict(findings), "parsed": to_data(config)}
        if state == "gathered":
            with contextlib.closing(self.own_router(options)) as router:
                router.connect()
                return {"gathered": to_data(router.read().config)}
        intent = None if options["config"] is None else parse_config(options["config"])
        if state == "rendered":
            document, findings = render(self.host, intent or Config(), dialect, options["release"])
            return {**self.verdict(findings), **({"rendered": document} if document else {})}
        return self._write(intent, options)

    def _write(self, intent: Config | None, options: dict[str, Any]) -> Result:
        router = self.own_router(options)
        settings = Settings(
            self._task.check_mode,
            *(options[name] for name in ("confirm_timeout", "lock_timeout", "save", "validate_only")),
        )
        write, findings = configure(router, options["state"], intent, settings, self.warn_now)
        result = self.verdict(findings)
        if write is None:
            if any(finding.code == UNREACHABLE for finding in findings):
                result |= {"unreachable": True, "failed": False}
            return {**result, "outcome": "aborted"}
        result |= {
            "changed": write.changed,
            "outcome": write.outcome,
            "before": to_data(write.before),
            "after": None if write.result is None else to_data(write.result),
            "commands": write.commands,
        }
        if self._task.diff and write.changed:
            result["diff"] = diff(
                router.name, write.before, write.result or write.target, router.dialect.defaults
            )
        return result
