"""A parsed document, read by namespace and never by prefix."""

from __future__ import annotations

import functools
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import Any
from xml.sax.saxutils import escape, quoteattr

# No URI holds a space, so it can part a namespace from a name.
SEPARATOR = " "
_LINE_BREAKS = {"\n": "&#10;", "\r": "&#13;"}


@functools.cache
def _keys(namespace: str, path: str) -> tuple[str, ...]:
    return tuple(f"{namespace}{SEPARATOR}{name}" for name in path.split("/"))


class Node:
    """One element, over xmltodict's form: a dict, the text of a leaf, or None when empty."""

    __slots__ = ("content", "prefixes")

    def __init__(self, content: Any, prefixes: Mapping[str, str]) -> None:
        declared = content.get("@xmlns") if isinstance(content, dict) else None
        self.content = content
        self.prefixes: Mapping[str, str] = (
            {**prefixes, **declared} if isinstance(declared, dict) else prefixes
        )

    @property
    def text(self) -> str:
        text = self.content.get("#text") if isinstance(self.content, dict) else self.content
        return text if isinstance(text, str) else ""

    def all(self, namespace: str, path: str) -> list[Node]:
        """Every element at a path such as `a/b` whose steps are in one namespace."""
        first, *rest = _keys(namespace, path)
        nodes = self._named(first)
        for key in rest:
            nodes = [child for node in nodes for child in node._named(key)]
        return nodes

    def texts(self, namespace: str, path: str) -> Sequence[str]:
        """The text of each element at a path. It runs for every leaf, so the usual case makes no Node."""
        keys = _keys(namespace, path)
        if len(keys) == 1 and isinstance(self.content, dict):
            found = self.content.get(keys[0], ())
            if isinstance(found, str):
                return (found,)
            if found == ():
                return ()
        return [node.text for node in self.all(namespace, path)]

    def first(self, namespace: str, path: str) -> Node:
        """The element at a path, or an empty one, so that steps can be chained."""
        return next(iter(self.all(namespace, path)), EMPTY)

    def leaf(self, namespace: str, path: str) -> str | None:
        texts = self.texts(namespace, path)
        return texts[0].strip() if texts else None

    def identity(self) -> tuple[str | None, str]:
        """An identityref's namespace, None if its prefix is undeclared, and name (RFC 7950 9.10.3)."""
        prefix, _colon, name = self.text.strip().rpartition(":")
        return self.prefixes.get(prefix) if prefix else self.prefixes.get("") or "", name

    def children(self) -> Iterator[tuple[str, str, Node]]:
        """Each child's namespace, name and element."""
        for key in self.content if isinstance(self.content, dict) else ():
            if not key.startswith(("@", "#")):
                namespace, _separator, name = key.rpartition(SEPARATOR)
                for child in self._named(key):
                    yield namespace, name, child

    @property
    def names(self) -> set[str]:
        """Those of its children."""
        keys = self.content if isinstance(self.content, dict) else ()
        return {key.rpartition(SEPARATOR)[2] for key in keys if not key.startswith(("@", "#"))}

    def topmost(self, matches: Callable[[str, str], bool]) -> list[tuple[str, str]]:
        """The namespace and path of the highest elements whose namespace and name match, each once.

        It makes no Node, and asks once for each name, as a document may have a long list.
        """
        found: dict[tuple[str, str], None] = {}

        @functools.cache
        def judged(key: str) -> tuple[str, str, bool]:
            namespace, _separator, name = key.rpartition(SEPARATOR)
            return namespace, name, matches(namespace, name)

        def walk(content: Any, parent: str) -> None:
            for entry in content if isinstance(content, list) else (content,):
                for key, inner in entry.items() if isinstance(entry, dict) else ():
                    if key[:1] not in "@#" and inner != []:
                        namespace, name, is_match = judged(key)
                        if is_match:
                            found[namespace, f"{parent}/{name}"] = None
                        elif not isinstance(inner, str):
                            walk(inner, f"{parent}/{name}")

        walk(self.content, "")
        return list(found)

    def moved_to(self, namespace: str) -> Node:
        """With every element in one namespace and without attributes, to be read by local names."""
        return Node(_moved(self.content, f"{namespace}{SEPARATOR}"), {})

    def descendants(self) -> Iterator[tuple[str, Node]]:
        """Each element below, with its name."""
        for _namespace, name, child in self.children():
            yield name, child
            yield from child.descendants()

    def children_except(self, known: Collection[tuple[str, str]]) -> list[tuple[str, str, Node]]:
        """As `children`, without those whose namespace and name are known."""
        found: list[tuple[str, str, Node]] = []
        for key in self.content if isinstance(self.content, dict) else ():
            namespace, _separator, name = key.rpartition(SEPARATOR)
            if (namespace, name) not in known and not key.startswith(("@", "#")):
                found += ((namespace, name, child) for child in self._named(key))
        return found

    def as_xml(self, namespace: str, name: str, parent_namespace: str) -> str:
        declarations = "" if namespace == parent_namespace else f" xmlns={quoteattr(namespace)}"
        inner = "".join(child.as_xml(space, own, namespace) for space, own, child in self.children())
        if not inner and self.text.strip():
            inner = escape(self.text, _LINE_BREAKS)
            # The text may be an identityref, whose prefix must stay declared.
            prefix, colon, _name = self.text.strip().partition(":")
            if prefix and colon and prefix in self.prefixes:
                declarations += f" xmlns:{prefix}={quoteattr(self.prefixes[prefix])}"
        return f"<{name}{declarations}>{inner}</{name}>"

    def _named(self, key: str) -> list[Node]:
        if not isinstance(self.content, dict) or key not in self.content:
            return []
        found = self.content[key]
        return [Node(item, self.prefixes) for item in (found if isinstance(found, list) else (found,))]


def _moved(content: Any, stem: str) -> Any:
    if isinstance(content, list):
        return [_moved(item, stem) for item in content]
    if not isinstance(content, dict):
        return content
    return {
        key if key == "#text" else stem + key.rpartition(SEPARATOR)[2]: _moved(inner, stem)
        for key, inner in content.items()
        if not key.startswith("@")
    }


EMPTY = Node(None, {})
