"""Which file each of a router's sections must go to, for Ansible to read it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ansible import constants, template
from ansible.errors import AnsibleError

from .._files import host_vars
from .._files.variables_file import NewValue, VariablesFile
from .._files.yaml_text import VARIABLE_STEM
from .._model.errors import SrMplsError
from .._model.findings import some
from .._model.shapes import SECTIONS
from .._platforms.registry import AUTO
from .._transaction.router import Router
from .._workflows import adopt
from .intents import parse_variable, read_variable
from .variables import PlayVariables

# Since ansible-core 2.19 a file's templates are evaluated only if it is loaded so.
_TRUSTED = {"trusted_as_template": True} if hasattr(template, "trust_as_template") else {}
# A deploy leaves it alone until the user has asked otherwise.
_FLEX_ALGO = "flex_algo_sids"
_DIALECT = f"{VARIABLE_STEM}dialect"
_OVERWRITE = "set overwrite (sr_mpls_adopt_overwrite); --check --diff shows what that would replace."
_OTHER_FOLDER = "name a host_vars folder with dest (sr_mpls_adopt_dest)."


class NotAdoptedError(SrMplsError):
    def __init__(self, message: str, hint: str) -> None:
        super().__init__(message)
        self.hint = hint


@dataclass
class Placement:
    # The file for variables that none has yet.
    home: Path
    edits: dict[Path, dict[str, NewValue]] = field(default_factory=dict)
    # The intent leaves indexes to be allocated, and may not be overwritten.
    stays_unpinned: bool = False


class Adoption:
    def __init__(
        self, variables: PlayVariables, loader: Any, task_vars: Mapping[str, Any], dest: str | None
    ) -> None:
        self._variables = variables
        self._loader = loader
        self._inventory_folders = host_vars.folders_of(task_vars.get("ansible_inventory_sources") or ())
        self._folders = [*self._inventory_folders, Path(task_vars["playbook_dir"]).resolve() / "host_vars"]
        self._dest = Path(dest).absolute() if dest else None
        # The files are then for some other run, and only what they hold counts.
        self.is_export = self._dest is not None and self._dest.resolve() not in map(
            Path.resolve, self._folders
        )

    def files_of(self, name: str) -> list[Path]:
        """Those that Ansible reads for the host, the lowest rank first."""
        host_vars.require_file_name(name)
        folders = [self._dest] if self.is_export else self._folders
        return [Path(path) for folder in folders for path in self._loader.find_vars_files(str(folder), name)]

    def place(self, router: Router, shared: Set[Path], *, overwrite: bool) -> Placement:
        """`shared` has the files that links give to several members."""
        self._require_usable(router.name)
        contents = [(path, self._load(path)) for path in self.files_of(router.name)]
        definers = {
            section: (path, content[VARIABLE_STEM + section])
            for path, content in contents
            for section in SECTIONS
            if VARIABLE_STEM + section in content
        }
        placement = Placement(self._home(router.name, contents, [path for path, _raw in definers.values()]))
        overridden = []
        for section in SECTIONS:
            path, in_file = definers.get(section, (None, None))
            variable = VARIABLE_STEM + section
            raw = in_file if self.is_export else self._variables[router.name].raw.get(variable)
            is_given, typed = self._read(router.name, section, raw)
            is_right = typed is not None and adopt.matches(router, section, typed)
            if is_right and adopt.is_pinned(typed or ()):
                continue
            held = getattr(router.snapshot.config, section)
            if not is_given and (held is None or (section == _FLEX_ALGO and not held)):
                continue
            is_reachable = raw == in_file if path else self._yields(router.name, variable)
            if is_right and not (overwrite and is_reachable):
                placement.stays_unpinned = True
                continue
            if not is_reachable:
                raise NotAdoptedError(
                    f"{variable} differs from the router, and is set where host_vars cannot outrank it",
                    "take it out of the play's variables, or of the extra ones.",
                )
            if is_given:
                overridden.append(f"{variable} in {path}" if path else f"the inventory's {variable}")
            items = len(in_file) if isinstance(in_file, list) else 0
            value = adopt.new_value(router, section, (typed or ()) if items else (), items)
            placement.edits.setdefault(path or placement.home, {})[variable] = value
        if not overwrite:
            _spare_files(placement, overridden)
        if self._lacks_dialect(router, contents, placement) and (
            path := _file_for_dialect(placement, shared, overwrite=overwrite)
        ):
            placement.edits.setdefault(path, {})[_DIALECT] = NewValue(router.dialect.name)
        return placement

    def _lacks_dialect(
        self, router: Router, contents: Sequence[tuple[Path, Mapping[str, Any]]], placement: Placement
    ) -> bool:
        """The user's value stays. Only `auto` gives way, to sections that `plan` would misjudge with it."""
        sources = [own for _path, own in contents] if self.is_export else [self._variables[router.name].raw]
        given = [own[_DIALECT] for own in sources if _DIALECT in own]
        if placement.edits and adopt.needs_its_dialect(router):
            return all(value == AUTO for value in given)
        return not given

    def _require_usable(self, name: str) -> None:
        if self.is_export:
            return
        if self._variables[name].newer:
            raise NotAdoptedError("its files have been written once in this run", "adopt it in another run.")
        try:
            for setting in ("pools", "reserved", "flooding_scopes"):
                read_variable(self._variables[name], setting)
        except SrMplsError as error:
            raise NotAdoptedError(str(error), "fix it, as drift and deploy would fail on it.") from None

    def _home(self, name: str, contents: Sequence[tuple[Path, object]], definers: Sequence[Path]) -> Path:
        folder = self._dest
        ranked: list[Path] = [path for path, _content in reversed(contents) if path in definers]
        if own := [path for path in ranked if folder is None or path.is_relative_to(folder.resolve())]:
            return own[0]
        if folder is None:
            if not self._inventory_folders:
                raise NotAdoptedError("the inventory is not a file, so it has no host_vars", _OTHER_FOLDER)
            source = Path(self._variables[name].raw.get("inventory_dir") or "/").resolve()
            around = [path for path in self._inventory_folders if source.is_relative_to(path.parent)]
            folder = max(around, key=lambda path: len(path.parts), default=self._inventory_folders[0])
        return host_vars.new_file(folder, name, constants.YAML_FILENAME_EXTENSIONS)

    def _yields(self, name: str, variable: str) -> bool:
        if self.is_export or variable not in self._variables[name].raw:
            return True
        return self._variables.yields_to_host_vars(name, variable)

    def _read(self, name: str, section: str, raw: object) -> tuple[bool, adopt.Entries | None]:
        """Whether the user gave the section, and its entries if they can be read."""
        try:
            typed = parse_variable(section, self._variables[name].evaluate(raw, section))
        except SrMplsError:
            return True, None
        return typed is not None, typed

    def _load(self, path: Path) -> Mapping[str, Any]:
        try:
            content = self._loader.load_from_file(str(path), unsafe=True, **_TRUSTED)
        except AnsibleError as error:
            reason = error.message.splitlines()[0]
            raise NotAdoptedError(f"{path} cannot be read: {reason}", "fix the file.") from None
        return content if isinstance(content, Mapping) else {}


def _file_for_dialect(placement: Placement, shared: Set[Path], *, overwrite: bool) -> Path | None:
    """The dialect alone is not worth a refusal, so it goes only to a file that may be written."""
    home = placement.home
    if home in placement.edits or not home.exists():
        return home
    if placement.edits:
        return next(iter(placement.edits))
    if not overwrite or home.resolve() in shared:
        return None
    try:
        VariablesFile(str(home), host_vars.read(home) or "")
    except SrMplsError:
        return None
    return home


def _spare_files(placement: Placement, overridden: Sequence[str]) -> None:
    if overridden:
        raise NotAdoptedError(f"the router differs from {some(overridden)}, which was left alone", _OVERWRITE)
    for path in [path for path in placement.edits if path.exists()]:
        if missing := [
            variable
            for variable, value in placement.edits[path].items()
            if value.data and variable != VARIABLE_STEM + _FLEX_ALGO
        ]:
            raise NotAdoptedError(f"{path} exists and lacks {some(missing)}; it was left alone", _OVERWRITE)
        # Those are not worth a refusal: without them there is no drift either.
        del placement.edits[path]
