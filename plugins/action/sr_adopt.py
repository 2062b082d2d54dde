from __future__ import annotations

from pathlib import Path
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_adopt import DOCUMENTATION
from ..plugin_utils._ansible.action import Result
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_action import DomainAction
from ..plugin_utils._files import host_vars
from ..plugin_utils._files.saving import save
from ..plugin_utils._model.config import Config
from ..plugin_utils._model.errors import SrMplsError
from ..plugin_utils._model.findings import ERROR, Finding
from ..plugin_utils._workflows.fleet import failures

_HINT = (
    "overwrite (sr_mpls_adopt_overwrite) replaces a file's SR variables and keeps the rest; "
    "dest names another folder."
)


class ActionModule(DomainAction):
    arguments = Arguments(DOCUMENTATION, ModuleDocFragment.MEMBERS)

    def act(self, options: dict[str, Any]) -> Result:
        findings = self.read_inventory(options, intents=False)
        with self.fleet(self.scope.targets) as fleet:
            findings += failures(fleet.open())
        routers = {}
        for name, router in fleet.routers.items():
            try:
                routers[name] = self._adopt(name, router.snapshot.config, options)
            except SrMplsError as error:
                findings.append(Finding("not-adopted", ERROR, f"{name}: {error}", _HINT, (name,)))
        result = self.domain_result(
            findings, routers, files_changed=sum(share["changed"] for share in routers.values())
        )
        if diffs := [share["diff"] for share in routers.values() if "diff" in share]:
            result["diff"] = diffs
        return result

    def _adopt(self, name: str, config: Config, options: dict[str, Any]) -> Result:
        inventory = self.inventory_folders[name]
        if not options["dest"] and not inventory:
            raise SrMplsError("its inventory is not a file, so there is no host_vars folder beside it")
        path = host_vars.path_for(Path(options["dest"] or Path(str(inventory), "host_vars")).absolute(), name)
        old = host_vars.read(path)
        new = host_vars.updated(path, old, config)
        if new == old:
            return {"changed": False, "path": str(path)}
        if old is not None and not options["overwrite"]:
            raise SrMplsError(f"{path} exists, and was left alone")
        share: Result = {"changed": save(path, new, check=self._task.check_mode), "path": str(path)}
        if self._task.diff:
            # The file's other variables may be secrets, which a diff's context would show.
            before = "" if old is None else host_vars.our_part(path, old)
            share["diff"] = {
                "before": before,
                "after": host_vars.our_part(path, new),
                "before_header": str(path),
                "after_header": str(path),
            }
        return share
