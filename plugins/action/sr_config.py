from __future__ import annotations

import contextlib
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_config import DOCUMENTATION
from ..plugin_utils._ansible.action import Result, SrAction
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.plain_references import NotPlainError, plain_value
from ..plugin_utils._ansible.warm_up import before_the_second_fork, load_workflows
from ..plugin_utils._dialects import registry
from ..plugin_utils._files.yaml_text import diff
from ..plugin_utils._model.config import Config
from ..plugin_utils._model.errors import SrMplsError
from ..plugin_utils._model.intent import parse_config, to_data
from ..plugin_utils._model.limits import BRIEF_WORK_BYTES

before_the_second_fork(load_workflows)


class ActionModule(SrAction):
    arguments = Arguments(
        DOCUMENTATION, ModuleDocFragment.TRACE, ModuleDocFragment.DIALECT, ModuleDocFragment.WRITING
    )

    @classmethod
    def finalize_task_arg(cls, name: str, value: Any, templar: Any, context: Any) -> Any:
        """Ansible calls it from 2.19 on."""
        if name == "config":
            with contextlib.suppress(NotPlainError):
                return plain_value(value, templar.available_variables)
        return super().finalize_task_arg(name, value, templar, context)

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
            from ..plugin_utils._workflows.configure import render  # Late: see warm_up.py.

            document, findings = render(self.host, intent or Config(), dialect, options["release"])
            return {**self.verdict(findings), **({"rendered": document} if document else {})}
        return self._write(intent, options)

    def _write(self, intent: Config | None, options: dict[str, Any]) -> Result:
        # Late: see warm_up.py.
        from ..plugin_utils._transaction.fleet import UNREACHABLE
        from ..plugin_utils._transaction.transaction import Settings
        from ..plugin_utils._workflows.configure import configure

        router = self.own_router(options, is_brief=len(repr(options["config"])) < BRIEF_WORK_BYTES)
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
