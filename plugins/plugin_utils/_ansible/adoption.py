"""Which file each of a router's sections must go to, for Ansible to read it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ansible import constants, template
from ansible.errors import AnsibleError

from .._files import host_vars
from .._files.variables_file import NewValue, VariablesFile
from .._files.yaml_text import VARIABLE_PREFIX
from .._model.errors import SrMplsError
from .._model.findings import some
from .._model.schema import SECTIONS
from .._platforms.registry import AUTO
from .._transaction.router import Router
from .._workflows import adopt
from .intents import parse_variable, read_variable
from .variables import PlayVariables

# Since ansible-core 2.19 a file's templates are evaluated only if it is loaded so.
_TRUSTED = {"trusted_as_template": True} if hasattr(template, "trust_as_template") else {}
_DIALECT = f"{VARIABLE_PREFIX}dialect"
_OVERWRITE = "set overwrite (sr_mpls_adopt_overwrite); --check --diff shows what that would replace."
_OTHER_FOLDER = "name a host_vars folder with dest (sr_mpls_adopt_dest)."


class NotAdoptedError(SrMplsError):
    def __init__(self, message: str, hint: str) -> None:
        super().__init__(message)
        self.hint = hint


@dataclass
class HostEdits:
    """The new values for one host's files."""

    # Where a variable goes that no file has yet.
    default_file: Path
    by_file: dict[Path, dict[str, NewValue]] = field(default_factory=dict)
    # The intent leaves indexes to be allocated, and may not be overwritten.
    stays_unpinned: bool = False
    # The user's variables that the edits replace or outrank, as a message names them.
    replaced: list[str] = field(default_factory=list)

    @property
    def values(self) -> dict[str, object]:
        """The new value of each variable, whichever file it goes to."""
        return {name: value.data for values in self.by_file.values() for name, value in values.items()}


class _Definition(NamedTuple):
    """A variable in a file."""

    path: Path
    raw: object


class Adoption:
    def __init__(
        self, variables: PlayVariables, loader: Any, task_vars: Mapping[str, Any], dest: str | None
    ) -> None:
        self._variables = variables
        self._loader = loader
        self._inventory_folders = host_vars.folders_of(task_vars.get("ansible_inventory_sources") or ())
        self._folders = [*self._inventory_folders, Path(task_vars["playbook_dir"]).resolve() / "host_vars"]
        self._dest = Path(dest).absolute() if dest else None
        # Ansible does not read such a folder in this run, so only what its files hold counts.
        self.is_export = self._dest is not None and self._dest.resolve() not in map(
            Path.resolve, self._folders
        )

    def files_of(self, name: str) -> list[Path]:
        """The files that Ansible reads for the host, the lowest rank first."""
        host_vars.require_file_name(name)
        folders = [self._dest] if self.is_export else self._folders
        return [Path(path) for folder in folders for path in self._loader.find_vars_files(str(folder), name)]

    def edits_for(self, router: Router, shared: Set[Path], *, overwrite: bool) -> HostEdits:
        """`shared` has the files that links give to several members."""
        self._require_usable(router.name)
        files = self.files_of(router.name)
        contents = {path: self._load(path) for path in files}
        # A later file outranks an earlier one.
        definitions = {
            section: _Definition(path, contents[path][VARIABLE_PREFIX + section])
            for path in files
            for section in SECTIONS
            if VARIABLE_PREFIX + section in contents[path]
        }
        defining = {definition.path for definition in definitions.values()}
        edits = HostEdits(self._default_file(router.name, [path for path in files if path in defining]))
        for section in SECTIONS:
            self._edit_section(edits, router, section, definitions.get(section), overwrite=overwrite)
        if not overwrite:
            _leave_existing_files(edits)
        if self._lacks_dialect(router, contents.values(), edits) and (
            path := _file_for_dialect(edits, shared, overwrite=overwrite)
        ):
            edits.by_file.setdefault(path, {})[_DIALECT] = NewValue(router.dialect.name)
        return edits

    def _edit_section(
        self,
        edits: HostEdits,
        router: Router,
        section: str,
        definition: _Definition | None,
        *,
        overwrite: bool,
    ) -> None:
        """Adds the section to `edits`, unless the variable says already what the router has."""
        variable = VARIABLE_PREFIX + section
        in_file = definition.raw if definition else None
        raw = in_file if self.is_export else self._variables[router.name].raw.get(variable)
        is_given, entries = self._read(router.name, section, raw)
        matches = entries is not None and adopt.matches(router, section, entries)
        if matches and adopt.is_pinned(entries or ()):
            return
        if not (is_given or adopt.is_worth_adopting(router, section)):
            return
        takes_effect = raw == in_file if definition else self._host_vars_can_set(router.name, variable)
        if matches and not (overwrite and takes_effect):
            edits.stays_unpinned = True
            return
        if not takes_effect:
            raise NotAdoptedError(
                f"{variable} differs from the router, and is set where host_vars cannot outrank it",
                "take it out of the play's variables, or of the extra ones.",
            )
        if is_given:
            edits.replaced.append(
                f"{variable} in {definition.path}" if definition else f"the inventory's {variable}"
            )
        item_count = len(in_file) if isinstance(in_file, list) else 0
        old_entries = entries if entries and item_count else ()
        path = definition.path if definition else edits.default_file
        edits.by_file.setdefault(path, {})[variable] = adopt.new_value(
            router, section, old_entries, item_count
        )

    def _lacks_dialect(self, router: Router, contents: Iterable[Mapping[str, Any]], edits: HostEdits) -> bool:
        """The user's dialect stays. Only `auto` is replaced, where `plan` would misjudge the new sections."""
        sources = contents if self.is_export else [self._variables[router.name].raw]
        given = [source[_DIALECT] for source in sources if _DIALECT in source]
        if edits.by_file and adopt.needs_its_dialect(router):
            return all(value == AUTO for value in given)
        return not given

    def _require_usable(self, name: str) -> None:
        if self.is_export:
            return
        if self._variables[name].adopted:
            raise NotAdoptedError("its files have been written once in this run", "adopt it in another run.")
        try:
            for setting in ("pools", "reserved", "flooding_scopes"):
                read_variable(self._variables[name], setting)
        except SrMplsError as error:
            raise NotAdoptedError(str(error), "fix it, as drift and deploy would fail on it.") from None

    def _default_file(self, name: str, files_with_sections: Sequence[Path]) -> Path:
        """The highest ranking file that has a section already, or else a new one."""
        folder = self._dest
        for path in reversed(files_with_sections):
            if folder is None or path.is_relative_to(folder.resolve()):
                return path
        if folder is None:
            if not self._inventory_folders:
                raise NotAdoptedError("the inventory is not a file, so it has no host_vars", _OTHER_FOLDER)
            source = Path(self._variables[name].raw.get("inventory_dir") or "/").resolve()
            around = [path for path in self._inventory_folders if source.is_relative_to(path.parent)]
            folder = max(around, key=lambda path: len(path.parts), default=self._inventory_folders[0])
        return host_vars.new_file(folder, name, constants.YAML_FILENAME_EXTENSIONS)

    def _host_vars_can_set(self, name: str, variable: str) -> bool:
        if self.is_export or variable not in self._variables[name].raw:
            return True
        return self._variables.host_vars_can_set(name, variable)

    def _read(self, name: str, section: str, raw: object) -> tuple[bool, adopt.Entries | None]:
        """Whether the user gave the section, and its entries if they can be read."""
        try:
            entries = parse_variable(section, self._variables[name].evaluate(raw, section))
        except SrMplsError:
            return True, None
        return entries is not None, entries

    def _load(self, path: Path) -> Mapping[str, Any]:
        try:
            content = self._loader.load_from_file(str(path), unsafe=True, **_TRUSTED)
        except AnsibleError as error:
            reason = error.message.splitlines()[0]
            raise NotAdoptedError(f"{path} cannot be read: {reason}", "fix the file.") from None
        return content if isinstance(content, Mapping) else {}


def _file_for_dialect(edits: HostEdits, shared: Set[Path], *, overwrite: bool) -> Path | None:
    """The dialect alone is not worth a refusal, so it goes only to a file that may be written."""
    path = edits.default_file
    if path in edits.by_file or not path.exists():
        return path
    if edits.by_file:
        return next(iter(edits.by_file))
    if not overwrite or path.resolve() in shared:
        return None
    try:
        VariablesFile(str(path), host_vars.read(path) or "")
    except SrMplsError:
        return None
    return path


def _leave_existing_files(edits: HostEdits) -> None:
    """Without `overwrite`, only new files are written. Raises if that would leave drift."""
    if edits.replaced:
        message = f"the router differs from {some(edits.replaced)}, which was left alone"
        raise NotAdoptedError(message, _OVERWRITE)
    for path in [path for path in edits.by_file if path.exists()]:
        # An empty section and Flex-Algo SIDs are not worth a refusal: without them there is no drift either.
        missing = [
            variable
            for variable, value in edits.by_file[path].items()
            if value.data and variable != VARIABLE_PREFIX + adopt.FLEX_ALGO
        ]
        if missing:
            raise NotAdoptedError(f"{path} exists and lacks {some(missing)}; it was left alone", _OVERWRITE)
        del edits.by_file[path]
