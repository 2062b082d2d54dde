"""Reads a folder of saved configurations. Nothing but names and SR lines of a file reaches a message."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from .._model import limits
from .._model.errors import DocumentError, SrMplsError
from .._model.findings import ERROR, WARNING, Finding, some
from .._model.source import Source
from .._model.text import decode
from .._platforms.registry import AUTO
from .._platforms.saved.cli_text import FACTORY_NAMES, read_cli_text
from .._platforms.saved.documents import document_in, names_a_model, read_document
from .._platforms.saved.not_read import sids_in_other_sections
from .._platforms.saved.saved_config import NoConfigurationError, SavedConfig
from .._platforms.unknown_nodes import not_understood
from .saved_folder import files_by_router, name_by_file

NOT_READ, SKIPPED = "not-read", "file-skipped"
_FIRST_BYTES = 4096
_CONTROLS = re.compile(r"[\x00-\x02\x04-\x06\x0e-\x19\x1c-\x1f]")
_OLD_COPY = re.compile(r"[._ -](?:bak|old|orig|copy)\b|~$", re.IGNORECASE)
_HOST_NAME = re.compile(r"\w[\w.:-]{0,252}")


@dataclass(frozen=True)
class SavedRouter:
    name: str
    # Its file, relative to the folder. Of several, the one with its SR.
    file: str
    config: SavedConfig
    # The folder below the top one that holds it.
    subfolder: tuple[str, ...] = ()

    @property
    def source(self) -> Source:
        return self.config.source or Source(self.file, 1)

    @property
    def findings(self) -> list[Finding]:
        """What was not understood in its files, and what its platform's reader warns of."""
        name, saved = self.name, self.config
        hint = "check that it takes no index or label of another SID."
        found = [
            Finding(
                NOT_READ,
                WARNING,
                f"{name}: {line.source}: {line.reason}.",
                hint,
                (name,),
                sources=(line.source,),
            )
            for line in saved.unread_lines
        ]
        paths = [
            *saved.snapshot.unknown_nodes,
            *(path for own in saved.unread_modules.values() for path in own),
        ]
        found += (replace(finding, hint=hint) for finding in not_understood(name, paths, name))
        for warning in saved.snapshot.warnings:
            source = saved.source_of(warning.sid) if warning.sid else None
            found.append(replace(warning.finding(name, name), sources=(source or self.source,)))
        return found


@dataclass
class SavedConfigs:
    routers: dict[str, SavedRouter] = field(default_factory=dict)
    # About the files that gave no router.
    findings: list[Finding] = field(default_factory=list)


def read_saved_configs(folder: Path, *, keeps_shut_down: bool = False) -> SavedConfigs:
    """With `keeps_shut_down`, each file reads as its router would over NETCONF."""
    found = SavedConfigs()
    top = folder.parent if folder.is_file() else folder
    routers = []
    for paths in files_by_router(folder):
        files = {_shown(path.relative_to(top)): path for path in paths}
        try:
            routers.append(_read_router(files, keeps_shut_down, paths[0].parent.relative_to(top).parts))
        except NoConfigurationError as error:
            if not paths[0].name.startswith("."):
                found.findings.append(_skipped(next(iter(files)), error))
        except DocumentError as error:
            source = error.source or Source(next(iter(files)), 1)
            hint = "save the file again, or take it out of the folder; its router was not audited."
            found.findings.append(Finding(NOT_READ, ERROR, f"{error}.", hint, sources=(source,)))
    _name_routers(routers, found)
    if not found.routers and not any(finding.severity == ERROR for finding in found.findings):
        with_sr = [finding.message.rstrip(".") for finding in found.findings if finding.code == NOT_READ]
        skipped = with_sr[:1] or [finding.sources[0].file for finding in found.findings]
        raise SrMplsError(
            f"{folder} holds no router's configuration"
            + (f"; it has only {some(skipped)}" if skipped else "")
        )
    return found


def _shown(path: Path) -> str:
    return "".join(character if character.isprintable() else "?" for character in path.as_posix())


def _read_router(files: dict[str, Path], keeps_shut_down: bool, subfolder: tuple[str, ...]) -> SavedRouter:
    texts = {file: _text_of(file, path) for file, path in files.items()}
    first = next(iter(files))
    if document := document_in(texts[first]):
        try:
            config = read_document(document, first, AUTO)
        except DocumentError:
            if names_a_model(document):
                raise
            raise NoConfigurationError("it holds no SR model that we read") from None
    else:
        try:
            config = read_cli_text(texts, keeps_shut_down=keeps_shut_down)
        except NoConfigurationError:
            sid_line = next(sids_in_other_sections(texts[first], first, ()), None)
            reason = "it is no configuration of a platform that we read"
            if sid_line:
                raise NoConfigurationError(f"{reason}, although it has SR", sid_line.source) from None
            raise NoConfigurationError(reason) from None
    hostname = config.facts.hostname or ""
    is_named = _HOST_NAME.fullmatch(hostname) and hostname.lower() not in FACTORY_NAMES
    name = hostname if is_named else _shown(Path(name_by_file(files[first])))
    return SavedRouter(name, config.source.file if config.source else first, config, subfolder)


def _text_of(file: str, path: Path) -> str:
    try:
        if path.exists() and not path.is_file():
            raise NoConfigurationError("it is no regular file")
        with path.open("rb") as stream:
            start = stream.read(_FIRST_BYTES)
            if len(_CONTROLS.findall(_decoded(start, file))) > len(start) // 20:
                raise NoConfigurationError("it is no text")
            if path.stat().st_size > limits.MAX_DOCUMENT_BYTES:
                raise DocumentError(f"{file} is {limits.TOO_LARGE}")
            return decode(start + stream.read(limits.MAX_DOCUMENT_BYTES), file)
    except OSError as error:
        raise DocumentError(f"{file} cannot be read: {error.strerror}") from None


def _decoded(start: bytes, file: str) -> str:
    """The first bytes of a file may end inside a character."""
    text = decode(start, file, errors="replace")
    # Binary data that starts with a zero byte passes for UTF-16.
    return text if "\n" in text or len(start) < _FIRST_BYTES else start.decode("latin-1")


def _skipped(file: str, error: NoConfigurationError) -> Finding:
    if error.source:
        hint = "check by hand that its SIDs differ from those in the report."
        return Finding(NOT_READ, WARNING, f"{error.source}: {error}.", hint, sources=(error.source,))
    hint = "if it is a router's, save the whole running configuration in it."
    return Finding(SKIPPED, WARNING, f"{file} was skipped: {error}.", hint, sources=(Source(file, 1),))


def _name_routers(routers: Sequence[SavedRouter], found: SavedConfigs) -> None:
    """A second file of one router in one folder is left out. Other routers of one name get their file's."""
    kept: dict[tuple[str, tuple[str, ...]], list[SavedRouter]] = {}
    # A name with a later date sorts last.
    newest_first = sorted(routers, key=lambda own: (not _OLD_COPY.search(own.file), own.file), reverse=True)
    for router in newest_first:
        alike = kept.setdefault((router.name, router.subfolder), [])
        if original := next((own for own in alike if _is_same_router(own, router)), None):
            differs = original.config.snapshot.config != router.config.snapshot.config
            kind = "a copy with other SR settings" if differs else "a copy"
            message = (
                f"{router.file} was skipped: it is {kind} of {router.name}. {original.file} was audited."
            )
            hint = "keep only the newest in the folder."
            found.findings.append(Finding(SKIPPED, WARNING, message, hint, sources=(Source(router.file, 1),)))
        else:
            alike.append(router)
    unique = sorted((router for alike in kept.values() for router in alike), key=lambda own: own.file)
    uses = Counter(router.name for router in unique)
    for router in unique:
        name = router.name if uses[router.name] == 1 else f"{router.name} ({router.file})"
        found.routers[name] = replace(router, name=name)


def _is_same_router(first: SavedRouter, second: SavedRouter) -> bool:
    return first.config.loopbacks == second.config.loopbacks and bool(first.config.loopbacks)
