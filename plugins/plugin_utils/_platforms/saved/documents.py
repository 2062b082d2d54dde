"""A saved XML or JSON document, in whichever dialect it is."""

from __future__ import annotations

import re

from ..._model.errors import DocumentError
from ..._model.schema import SECTIONS
from ..._model.source import Source
from ..._tree.document import Node
from ..._tree.saved import is_document, parse_saved
from ..dialect import Dialect
from ..registry import PLATFORMS, candidates, offline_dialect
from ..snapshot import Snapshot
from ..unknown_nodes import sr_in_other_modules
from .saved_config import NoConfigurationError, SavedConfig

_NAMESPACES = {module: space for own in PLATFORMS.values() for module, space in own.modules.items()}
_INDEX_OR_LABEL = re.compile(r'(?:sid|index|label|start|bound|absolute)[a-z-]*"?\s*[>:]\s*"?(\d{1,10})\b')
_AFTER_A_PROMPT = re.compile(r"^\s*<(rpc-reply|data|config|configuration)[ >]", re.MULTILINE)
_PROMPT_CHARACTERS = 2000


def read_document(source: object, what: str, dialect_name: str, release: str | None = None) -> SavedConfig:
    """`what` names the source in errors."""
    data = parse_saved(source, _NAMESPACES, what)
    dialect, snapshot = _read(data, what, dialect_name, release)
    platform = dialect.platform
    known = platform.namespaces_in(data) if platform.namespaces_in else platform.modules.values()
    unread: dict[str, list[str]] = {}
    for namespace, path in sr_in_other_modules(data, set(known)):
        unread.setdefault(namespace or "no namespace", []).append(path)
    sources = _sources_by_value(source, what) if isinstance(source, str) else {}
    first = min(sources.values(), default=Source(what, 1))
    return SavedConfig(dialect, snapshot, unread_modules=unread, source=first, sources_by_value=sources)


def document_in(text: str) -> str | None:
    """The XML or JSON of a text, without the prompts around it. None for CLI text."""
    if is_document(text):
        return text
    found = _AFTER_A_PROMPT.search(text, 0, _PROMPT_CHARACTERS)
    end = text.rfind(f"</{found[1]}>") if found else -1
    if not found or end < 0:
        return None
    return "\n" * text.count("\n", 0, found.start()) + text[found.start() : end] + f"</{found[1]}>"


def names_a_model(text: str) -> bool:
    """Whether a document that cannot be read was meant as a router's configuration."""
    marks = ("<rpc-reply", "<configuration>", "<configuration ", *_NAMESPACES.values())
    return any(mark in text for mark in (*marks, *(f'"{module}:' for module in _NAMESPACES)))


def _sources_by_value(text: str, file: str) -> dict[int | None, Source]:
    found: dict[int | None, Source] = {}
    line, counted_to = 1, 0
    for value in _INDEX_OR_LABEL.finditer(text):
        line += text.count("\n", counted_to, value.start())
        counted_to = value.start()
        found.setdefault(int(value[1]), Source(file, line))
    return found


def _read(data: Node, what: str, name: str, release: str | None) -> tuple[Dialect, Snapshot]:
    empty = None
    for platform in candidates(name):
        if platform.recognises(data):
            dialect = Dialect(platform, release=release)
            try:
                snapshot = dialect.read_saved(data)
            except DocumentError as error:
                raise DocumentError(f"{what}: {error}") from None
            # A vendor's whole configuration may have an ietf-routing without SR beside its own model.
            if any(getattr(snapshot.config, section) for section in SECTIONS):
                return dialect, snapshot
            empty = empty or (dialect, snapshot)
    if empty is not None:
        return empty
    for namespace, element, _node in data.children():
        found = f"<{element}> in " + (f"the namespace {namespace}" if namespace else "no namespace")
        known = ", ".join(platform.name for platform in candidates(name) if platform.modules) or name
        raise NoConfigurationError(
            f"{what} starts with {found}, and holds no SR-MPLS model that we read ({known}); "
            "give the reply to a get-config that includes the router's SR and IGP settings"
        )
    # An empty <data/> is how a router says that it has none.
    return offline_dialect(name), Snapshot()
