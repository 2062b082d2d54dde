"""One router's saved configuration as CLI text, into a snapshot."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..._model.errors import DocumentError
from ..._model.source import Source
from ..._tree.cli.builder import Builder
from ..._tree.cli.groups import expand_groups
from ..._tree.cli.reader import read_cli
from ..._tree.cli.screen import as_typed
from ..._tree.cli.words import Word
from ..dialect import Dialect
from ..registry import AUTO
from .detection import SYNTAXES, syntax_of
from .not_read import UnreadLine, sids_in_other_sections, unread_lines
from .saved_config import NoConfigurationError, SavedConfig
from .syntax import CliSyntax

# IOS prints these first, and `end` last.
_WHOLE_OUTPUT = re.compile(r"^(?:Current configuration|!! IOS XR Configuration)", re.MULTILINE)
_END = re.compile(r"\n\s*end\b(?!-)")
_HEADER_CHARACTERS = 2000
# What a router is called until someone names it.
FACTORY_NAMES = (
    "router",
    "switch",
    "ios",
    "localhost",
    *(name for own in SYNTAXES.values() for name in own.daemons),
)


def read_cli_text(
    texts: Mapping[str, str], dialect_name: str = AUTO, *, keeps_shut_down: bool = False
) -> SavedConfig:
    """`texts` has the router's files by name. There are several only where each daemon has one.

    With `keeps_shut_down`, it reads as the router itself would over NETCONF.
    """
    texts = {file: as_typed(text) for file, text in texts.items()}
    syntax = _syntax(texts, dialect_name)
    root, unread = Word(), list[UnreadLine]()
    for file, text in texts.items():
        builder = Builder(
            root, file, syntax.sections, syntax.respell, syntax.groups.definition if syntax.groups else ()
        )
        unread += sids_in_other_sections(syntax.read_lines(text, builder), file, builder.seen_lines)
        unread += _missing_end(file, text)
    _require_one_router(root.at(*syntax.hostname))
    if syntax.groups and any(syntax.groups.definition[0] in text for text in texts.values()):
        unread += (UnreadLine(*problem) for problem in expand_groups(root, syntax.groups))
    if not keeps_shut_down:
        syntax.drop_shut_down(root)
    facts = replace(syntax.facts(root), hostname=root.value(*syntax.hostname))
    syntax.prune(root)
    dialect = Dialect(syntax.platform)
    tree = read_cli(dialect.support.table, root)
    unread += unread_lines(root, syntax.passed_over)
    try:
        snapshot = syntax.snapshot(tree)
    except DocumentError as error:
        raise DocumentError(f"{', '.join(texts)}: {error}") from None
    return SavedConfig(
        dialect,
        # The unread lines say the same, with their numbers.
        replace(snapshot, unknown_nodes=(), flex_algos=facts.flex_algos or snapshot.flex_algos),
        facts,
        tuple(sorted(set(unread))),
        source=min(_sr_sources(root), default=None),
        is_cli=True,
    )


def _syntax(texts: Mapping[str, str], dialect_name: str) -> CliSyntax:
    syntax, files = syntax_of("\n".join(texts.values()), dialect_name), ", ".join(texts)
    if syntax is None:
        titles = ", ".join(own.platform.title for own in SYNTAXES.values())
        raise NoConfigurationError(f"{files} is neither XML, JSON nor the CLI text of {titles}")
    if dialect_name not in (AUTO, syntax.platform.name):
        raise DocumentError(
            f"{files} is the CLI text of {syntax.platform.title}, and not of dialect {dialect_name}"
        )
    return syntax


def _require_one_router(hostnames: Word) -> None:
    """Two routers in one file would be merged, and their collision with them."""
    first_in: dict[str, Source] = {}
    for name, word in hostnames.each():
        if (
            name.lower() not in FACTORY_NAMES
            and first_in.setdefault(word.source.file, word.source) != word.source
        ):
            raise DocumentError.at(
                word.source, "this is a second host name; give each router a file of its own"
            )


def _missing_end(file: str, text: str) -> Iterator[UnreadLine]:
    if _WHOLE_OUTPUT.search(text, 0, _HEADER_CHARACTERS) and not _END.search(text):
        yield UnreadLine(
            Source(file, text.rstrip().count("\n") + 1), "the text stops before its end, and may be cut short"
        )


def _sr_sources(word: Word) -> Iterator[Source]:
    for text, following in word.after.items():
        if following.is_read and text in ("segment-routing", "source-packet-routing"):
            yield following.source
        elif following.is_read and text != "interface":
            yield from _sr_sources(following)
