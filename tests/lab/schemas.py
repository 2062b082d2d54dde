"""Gather the YANG files that a router loads."""

from __future__ import annotations

import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from .manifest import LabError

COMPACT = Path(__file__).parent / "yang"


@dataclass(frozen=True)
class ModuleSet:
    """Modules in load order. `published` is their folder among published schemas, if netconfd takes them."""

    folder: str
    names: tuple[str, ...]
    published: str | None = None
    # What the published modules import beyond these.
    imports: tuple[str, ...] = ()
    # Regular expressions and their replacements, which make another release of the lab's own modules.
    rewrites: tuple[tuple[str, str], ...] = ()

    def files(self, schemas: Path | None = None) -> list[Path]:
        folder = schemas / self.published if schemas and self.published else COMPACT / self.folder
        return [_find(folder, name) for name in self.names]

    def rewritten(self, text: str) -> str:
        for pattern, replacement in self.rewrites:
            text = re.sub(pattern, replacement, text)
        return text

    def imported_files(self, schemas: Path | None) -> list[Path]:
        if not schemas or not self.published:
            return []
        return [_find(schemas / self.published, name) for name in self.imports]


def _find(folder: Path, name: str) -> Path:
    for path in (*folder.glob(f"{name}@*.yang"), *folder.glob(f"{name}.yang")):
        return path
    raise LabError(f"module {name} is not in {folder}")


def stage(module_sets: tuple[ModuleSet, ...], schemas: Path | None, target: Path) -> list[Path]:
    """Copy the modules into one folder, so that an import can find no other revision."""
    shutil.rmtree(target, ignore_errors=True)
    target.mkdir(parents=True)
    for source in (path for module_set in module_sets for path in module_set.imported_files(schemas)):
        shutil.copyfile(source, target / source.name)
    staged = []
    for module_set in module_sets:
        for source in module_set.files(schemas):
            # The file's name has the revision too.
            staged.append(target / module_set.rewritten(source.name))
            staged[-1].write_text(module_set.rewritten(source.read_text("utf-8")), "utf-8")
    return staged
