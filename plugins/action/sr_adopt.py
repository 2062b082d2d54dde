from __future__ import annotations

import collections
import contextlib
from pathlib import Path
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_adopt import DOCUMENTATION
from ..plugin_utils._ansible import adopted
from ..plugin_utils._ansible.adoption import Adoption, HostEdits, NotAdoptedError
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_action import DomainAction
from ..plugin_utils._ansible.domain_result import Result
from ..plugin_utils._domain.domain import Domain
from ..plugin_utils._files import host_vars
from ..plugin_utils._files.saving import save
from ..plugin_utils._files.variables_file import VariablesFile
from ..plugin_utils._model.errors import SrMplsError
from ..plugin_utils._model.findings import ERROR, WARNING, Finding
from ..plugin_utils._transaction.fleet import failures
from ..plugin_utils._transaction.router import Router
from ..plugin_utils._transaction.write import Write
from ..plugin_utils._workflows.targets import member_of

_BY_HAND = "fix that, or name another folder with dest (sr_mpls_adopt_dest) and merge its files by hand."


class ActionModule(DomainAction):
    arguments = Arguments(
        DOCUMENTATION,
        ModuleDocFragment.TRACE,
        ModuleDocFragment.MEMBERS,
        ModuleDocFragment.RECAP,
        ModuleDocFragment.RESULT,
    )
    step = "adopt"

    def act(self, options: dict[str, Any]) -> Result:
        findings = self.read_inventory(options, with_sections=False)
        self.require_targets()
        findings = [finding for finding in findings if not self.scope.targets.isdisjoint(finding.routers)]
        adoption = Adoption(self.variables, self._loader, self.task_vars, options["dest"])
        with self.fleet(self.scope.targets) as fleet:
            findings += failures(fleet.open(lambda router: findings.extend(_unsaved(router))))
            findings += fleet.pending_commits()
        readable = {name: router for name, router in fleet.routers.items() if not router.has_pending_commit}
        self.domain = Domain(map(member_of, readable.values()))
        shared = self._shared_files(adoption)
        routers = {}
        for name, router in readable.items():
            try:
                edits = adoption.edits_for(router, shared, overwrite=name in options["overwrite"])
                routers[name] = self._write(edits, shared)
                if not (adoption.is_export or self._task.check_mode):
                    adopted.remember(name, self.variables[name], edits.values)
            except SrMplsError as error:
                hint = error.hint if isinstance(error, NotAdoptedError) else _BY_HAND
                message = f"{name}: {str(error).rstrip('.')}."
                findings.append(Finding("not-adopted", ERROR, message, hint, (name,)))
                continue
            if edits.stays_unpinned:
                message = f"{name}: the intent matches, and still leaves indexes to be allocated."
                hint = "overwrite (sr_mpls_adopt_overwrite) pins them in host_vars."
                findings.append(Finding("not-pinned", WARNING, message, hint, (name,)))
        if adoption.is_export:
            message = f"Ansible does not read {options['dest']} in this run."
            hint = "to use its files, move them to host_vars beside the inventory."
            findings.append(Finding("not-loaded", WARNING, message, hint))
        files_changed = sum(own["changed"] for own in routers.values())
        result = self.domain_result(findings, routers, files_changed=files_changed)
        if diffs := [own["diff"] for own in routers.values() if "diff" in own]:
            result["diff"] = diffs
        return result

    def _shared_files(self, adoption: Adoption) -> set[Path]:
        """The files that links give to several members."""
        readers: collections.Counter[Path] = collections.Counter()
        for name in self.members:
            with contextlib.suppress(SrMplsError):
                readers.update({path.resolve() for path in adoption.files_of(name)})
        return {path for path, count in readers.items() if count > 1}

    def _write(self, edits: HostEdits, shared: set[Path]) -> Result:
        texts, before, after = {}, "", ""
        for path, values in edits.by_file.items():
            if path.resolve() in shared:
                raise SrMplsError(f"{path} is a file that other routers read too, and was left alone")
            text = host_vars.read(path)
            old = VariablesFile(str(path), "---\n" if text is None else text)
            texts[path] = old.updated(values)
            before += old.text_of(values)
            after += VariablesFile(str(path), texts[path]).text_of(values)
        saved = [save(path, text, check=self._task.check_mode) for path, text in texts.items()]
        result: Result = {"changed": any(saved), "path": str(next(iter(texts), edits.default_file))}
        if self._task.diff and texts:
            header = ", ".join(map(str, texts))
            result["diff"] = {
                "before": before,
                "after": after,
                "before_header": header,
                "after_header": header,
            }
        return result


def _unsaved(router: Router) -> list[Finding]:
    write = Write(router, router.snapshot.config)
    write.check_startup()
    if not write.only_saves:
        return []
    message = f"{router.name}: startup lacks what running has, which drift will report."
    return [Finding("unsaved", WARNING, message, "deploy saves it.", (router.name,))]
