from __future__ import annotations

import collections
import contextlib
import re
import shlex
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ansible import constants

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_adopt import DOCUMENTATION
from ..plugin_utils._ansible import adopted
from ..plugin_utils._ansible.adoption import Adoption, HostEdits, NotAdoptedError
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.configs_option import read_configs
from ..plugin_utils._ansible.domain_action import DomainAction
from ..plugin_utils._ansible.domain_result import Result
from ..plugin_utils._ansible.refusal import RefusalError
from ..plugin_utils._domain.domain import Domain
from ..plugin_utils._files import host_vars
from ..plugin_utils._files.inventory import new_inventory_path
from ..plugin_utils._files.saving import FileChange, save, save_all
from ..plugin_utils._files.variables_file import VariablesFile
from ..plugin_utils._model.errors import SrMplsError, quote
from ..plugin_utils._model.findings import ERROR, WARNING, Finding, errors, some
from ..plugin_utils._transaction.fleet import failures
from ..plugin_utils._transaction.router import Router
from ..plugin_utils._transaction.write import Write
from ..plugin_utils._workflows.file_names import inventory_names
from ..plugin_utils._workflows.file_routers import FileRouter
from ..plugin_utils._workflows.first_inventory import host_vars_change, inventory_change
from ..plugin_utils._workflows.targets import member_of

_GROUP = "sr_mpls"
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

    @property
    def guards(self) -> Sequence[str]:
        return ("configs",)

    def finds_members(self, options: Mapping[str, Any]) -> bool:
        """The files name the routers, if the inventory has no host."""
        return bool(options["configs"]) and set(self.task_vars["groups"]["all"]).issubset(constants.LOCALHOST)

    def act(self, options: dict[str, Any]) -> Result:
        if not self.members:
            return self._new_inventory(options)
        findings = self.read_inventory(options, with_sections=False)
        self.require_targets()
        findings = [
            own for own in findings if not own.routers or self.scope.targets.intersection(own.routers)
        ]
        if any(not finding.routers for finding in errors(findings)):
            return self.domain_result(findings, {}, files_changed=0)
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

    def _new_inventory(self, options: Mapping[str, Any]) -> Result:
        """Writes an inventory and its host_vars for all the saved configurations, or nothing."""
        saved = read_configs(options["configs"])
        if errors(saved.findings):
            return self.domain_result(saved.findings, {}, files_changed=0)
        group = self._group()
        path = new_inventory_path(options["dest"], self.task_vars.get("ansible_inventory_sources") or ())
        self.routers += (
            FileRouter(name, own) for name, own in inventory_names(saved.routers.values()).items()
        )
        self.members = [router.name for router in self.routers]
        self.domain = Domain(map(member_of, self.routers))
        folder, suffixes = path.parent / "host_vars", constants.YAML_FILENAME_EXTENSIONS
        of_hosts = {router.name: host_vars_change(folder, router, suffixes) for router in self.routers}
        inventory = inventory_change(path, group, self.members)
        changes = [change for change in (*of_hosts.values(), inventory) if change.is_needed]
        if not options["overwrite"]:
            _require_new(changes, path)
        if not self._task.check_mode:
            save_all(changes)
        routers = {
            name: {"changed": own.is_needed, "path": str(own.path.absolute())}
            for name, own in of_hosts.items()
        }
        result = self.domain_result(saved.findings, routers, files_changed=len(changes))
        command = _drift_command(path, group, options["configs"])
        result["changed"] = bool(changes)
        result["inventory"] = {
            "path": str(path.absolute()),
            "changed": inventory.is_needed,
            "command": command,
        }
        if self._task.diff and changes:
            result["diff"] = [_diff(str(own.path), own.old or "", own.new) for own in changes]
        return result

    def _group(self) -> str:
        group = self.variables[self.host].get("sr_mpls_domain") or _GROUP
        if not isinstance(group, str) or not re.fullmatch(r"[\w-]+", group):
            message = f"sr_mpls_domain: {quote(group)} cannot be a group's name."
            raise RefusalError("invalid-option", message, "use letters, digits and underscores.")
        # join() gives a plain str, without Ansible's tags.
        return "".join(group)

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
            result["diff"] = _diff(", ".join(map(str, texts)), before, after)
        return result


def _diff(header: str, before: str, after: str) -> Result:
    return {"before": before, "after": after, "before_header": header, "after_header": header}


def _require_new(changes: Sequence[FileChange], inventory: Path) -> None:
    if existing := [str(change.path) for change in changes if (change.old or "").strip()]:
        raise RefusalError(
            "not-adopted",
            f"Files that exist would change, so nothing was written: {some(existing)}.",
            f"if {inventory} is your inventory, name it with -i. Or name another folder with dest "
            "(sr_mpls_adopt_dest), or set overwrite (sr_mpls_adopt_overwrite).",
        )


def _drift_command(inventory: Path, group: str, configs: str) -> str:
    words = ["ansible-playbook", "-i", str(inventory), "segment_routing.mpls.drift"]
    if group != _GROUP:
        words += ["-e", f"sr_mpls_domain={group}"]
    return shlex.join([*words, "-e", f"sr_mpls_configs={shlex.quote(configs)}"])


def _unsaved(router: Router) -> list[Finding]:
    write = Write(router, router.snapshot.config)
    write.check_startup()
    if not write.only_saves:
        return []
    message = f"{router.name}: startup lacks what running has, which drift will report."
    return [Finding("unsaved", WARNING, message, "deploy saves it.", (router.name,))]
