"""Changes some variables of a YAML or JSON file.

The text is edited rather than loaded and dumped, which would lose comments, templates and vault tags.
"""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import yaml

from .._model.errors import SrMplsError
from .yaml_text import as_block, as_flow, as_json

_COMMA = re.compile(r"\s*,[ \t]*")
_TRAILING_COMMENTS = re.compile(r"(?m)(^[ \t]*(#.*)?\r?\n)+\Z")


class KeptItem(NamedTuple):
    """An item of the file's list that stays as the user wrote it, apart from `new_keys`."""

    position: int
    new_keys: Mapping[str, Any]


class NewValue(NamedTuple):
    data: list[Any] | str
    # For each item of `data`, the file's item that says the same.
    kept: Sequence[KeptItem | None] = ()
    # How many items the file's list has, to make sure that it is the one that was compared.
    old_length: int = 0


class _Span(NamedTuple):
    start: int
    end: int


class _Edit(NamedTuple):
    start: int
    end: int
    text: str


class VariablesFile:
    def __init__(self, name: str, text: str) -> None:
        self._name = name
        self._bom = "\ufeff" if text.startswith("\ufeff") else ""
        self._text = text.removeprefix("\ufeff")
        self._is_json = _is_json(self._text) and (name.endswith(".json") or self._text.strip() != "{}")
        self._root = self._compose()

    def text_of(self, variables: Collection[str]) -> str:
        """The text of these variables alone, since others may be secrets."""
        spans = (self._span(key, value) for key, value in self._pairs if key.value in variables)
        return "".join(f"{self._text[start:end].rstrip()}\n" for start, end in spans)

    def updated(self, values: Mapping[str, NewValue]) -> str:
        edits = [
            edit
            for key, node in self._pairs
            if key.value in values
            for edit in self._replacement(key, node, values[key.value])
        ]
        present = {key.value for key, _node in self._pairs}
        if missing := {name: value.data for name, value in values.items() if name not in present}:
            edits.append(self._addition(missing))
        text = self._text
        newline = "\r\n" if "\r\n" in text else "\n"
        # From the end, so that positions stay valid. Edits at one place keep their order.
        for start, end, new in sorted(edits, key=lambda edit: edit.start)[::-1]:
            text = text[:start] + new.replace("\n", newline) + text[end:]
        try:
            VariablesFile(self._name, text)
        except SrMplsError:
            raise self._refusal("what would be replaced has an anchor that other variables use") from None
        return self._bom + text

    @property
    def _pairs(self) -> list[tuple[Any, Any]]:
        pairs = self._root.value if isinstance(self._root, yaml.MappingNode) else []
        return [(key, value) for key, value in pairs if isinstance(key.value, str)]

    def _compose(self) -> Any:
        if self._text.startswith("$ANSIBLE_VAULT"):
            raise self._refusal("it is encrypted")
        try:
            # JSON may be indented with tabs, and YAML may not.
            root = yaml.compose(self._text.replace("\t", " ") if self._is_json else self._text, _Composer)
        except yaml.YAMLError as error:
            raise self._refusal(" ".join(str(error).split())) from None
        if root is not None and not isinstance(root, yaml.MappingNode) and not root.tag.endswith(":null"):
            raise self._refusal("it is not a mapping of variables")
        return root

    def _refusal(self, reason: str) -> SrMplsError:
        return SrMplsError(f"{self._name} cannot be edited safely, so it was left alone: {reason}")

    def _span(self, key: Any, node: Any) -> _Span:
        """Where a variable is in the text: its whole lines, unless the file is in flow style."""
        start = key.start_mark.index
        if self._root.flow_style:
            return _Span(start, node.end_mark.index)
        following = (other.start_mark for other, _value in self._root.value if other.start_mark.index > start)
        end = next(following, self._root.end_mark)
        return _Span(start - key.start_mark.column, self._before_comments(start, end))

    def _before_comments(self, start: int, mark: Any) -> int:
        """Comments after a value are about what follows."""
        end = mark.index if mark.index == len(self._text) else mark.index - mark.column
        return start + len(_TRAILING_COMMENTS.sub("", self._text[start:end]))

    def _inline(self, data: object) -> str:
        return as_json(data) if self._is_json else as_flow(data)

    def _replacement(self, key: Any, node: Any, value: NewValue) -> Iterator[_Edit]:
        is_list = isinstance(node, yaml.SequenceNode) and len(node.value) == value.old_length
        if is_list and any(value.kept) and not any(isinstance(item, _Alias) for item in node.value):
            if node.flow_style and (self._is_json or node.start_mark.line == node.end_mark.line):
                yield self._flow_items(node, value)
            elif node.flow_style:
                yield from self._flow_lines(node, value)
            else:
                yield from self._block_items(node, value, self._span(key, node).end)
        elif self._root.flow_style:
            yield _Edit(node.start_mark.index, node.end_mark.index, self._inline(value.data))
        else:
            block = textwrap.indent(as_block({key.value: value.data}), " " * key.start_mark.column)
            yield _Edit(*self._span(key, node), block)

    def _flow_items(self, node: Any, value: NewValue) -> _Edit:
        items = []
        for data, kept in zip(value.data, value.kept, strict=True):
            if kept is None:
                items.append(self._inline(data))
                continue
            item = node.value[kept.position]
            text = self._text[item.start_mark.index : item.end_mark.index]
            for start, end, new in sorted(self._set_keys(item, kept), reverse=True):
                text = text[: start - item.start_mark.index] + new + text[end - item.start_mark.index :]
            items.append(text.replace("\r\n", "\n"))
        return _Edit(node.start_mark.index, node.end_mark.index, f"[{', '.join(items)}]")

    def _flow_lines(self, node: Any, value: NewValue) -> Iterator[_Edit]:
        """Edits a flow list of several lines in place, as there may be comments between the items."""
        kept = {kept.position: kept for kept in value.kept if kept}
        for position, item in enumerate(node.value):
            if position in kept:
                yield from self._set_keys(item, kept[position])
            else:
                comma = _COMMA.match(self._text, item.end_mark.index)
                yield _Edit(item.start_mark.index, comma.end() if comma else item.end_mark.index, "")
        first = node.value[min(kept)].start_mark
        added = (data for data, own in zip(value.data, value.kept, strict=True) if own is None)
        yield _Edit(
            first.index, first.index, "".join(f"{self._inline(d)},\n{' ' * first.column}" for d in added)
        )

    def _block_items(self, node: Any, value: NewValue, end: int) -> Iterator[_Edit]:
        dashes = [item.dash for item in node.value]
        kept = {kept.position: kept for kept in value.kept if kept}
        for position, (item, dash) in enumerate(zip(node.value, dashes, strict=True)):
            if position in kept:
                yield from self._set_keys(item, kept[position])
            else:
                is_last = position + 1 == len(dashes)
                item_end = end if is_last else self._before_comments(dash.index, dashes[position + 1])
                yield _Edit(dash.index - dash.column, item_end, "")
        if added := [data for data, own in zip(value.data, value.kept, strict=True) if own is None]:
            yield self._lines_at(end, textwrap.indent(as_block(added), " " * dashes[0].column))

    def _set_keys(self, item: Any, kept: KeptItem) -> Iterator[_Edit]:
        new_keys = dict(kept.new_keys)
        for key, node in item.value:
            if (name := str(key.value).strip().lower().replace("-", "_")) in new_keys:
                text = self._inline([new_keys.pop(name)])[1:-1]
                yield _Edit(node.start_mark.index, node.end_mark.index, text if node.value else f" {text}")
        if not new_keys:
            return
        first_key, first_value = item.value[0]
        at = first_value.end_mark.index
        if item.flow_style:
            yield _Edit(at, at, f", {self._inline(new_keys)[1:-1]}")
        else:
            line_end = self._text.find("\n", at - 1) + 1 or len(self._text)
            block = textwrap.indent(as_block(new_keys), " " * first_key.start_mark.column)
            yield self._lines_at(line_end, block)

    def _addition(self, data: dict[str, Any]) -> _Edit:
        """The edit that adds variables to the file."""
        root = self._root
        if root is None:
            return self._lines_at(len(self._text), as_block(data))
        if not self._is_json and not self._pairs:
            # The new lines replace a `{}` or a `~`.
            return self._lines_at(root.start_mark.index, as_block(data))._replace(end=root.end_mark.index)
        return self._flow_addition(data) if root.flow_style else self._block_addition(data)

    def _block_addition(self, data: dict[str, Any]) -> _Edit:
        first_key, _first_value = self._root.value[0]
        last_key, last_value = self._root.value[-1]
        column = first_key.start_mark.column
        end = self._root.end_mark.index
        if end < len(self._text):
            end -= self._root.end_mark.column
        if getattr(last_value, "style", None) in ("|", ">") and not self._text[:end].endswith("\n"):
            # A line break after that value would become a part of its text.
            end = last_key.start_mark.index - column
        return self._lines_at(end, textwrap.indent(as_block(data), " " * column))

    def _flow_addition(self, data: dict[str, Any]) -> _Edit:
        root = self._root
        pairs = [self._inline({name: value})[1:-1] for name, value in data.items()]
        if not root.value:
            at = root.end_mark.index - 1
            return _Edit(at, at, ",".join(f"\n  {pair}" for pair in pairs) + "\n")
        first_key, _first_value = root.value[0]
        _last_key, last_value = root.value[-1]
        first, at = first_key.start_mark, last_value.end_mark.index
        indent = "  "
        if first.line > root.start_mark.line:
            indent = self._text[first.index - first.column : first.index]
        return _Edit(at, at, "".join(f",\n{indent}{pair}" for pair in pairs))

    def _lines_at(self, at: int, lines: str) -> _Edit:
        return _Edit(at, at, lines if not at or self._text[at - 1] == "\n" else f"\n{lines}")


class _Alias(yaml.ScalarNode):
    pass


class _Composer(yaml.SafeLoader):
    """Gives an alias its own place in the text, and a list's item that of its dash."""

    def compose_node(self, parent: Any, index: Any) -> Any:
        event: Any = self.peek_event()  # type: ignore[no-untyped-call]
        dash = getattr(self, "_dash", None)
        is_alias = self.check_event(yaml.AliasEvent)
        node: Any = super().compose_node(parent, index)
        if is_alias:
            node = _Alias("alias", "", event.start_mark, event.end_mark)
        node.dash = dash
        return node

    def get_token(self) -> Any:
        token = super().get_token()
        if isinstance(token, yaml.BlockEntryToken):
            self._dash = token.start_mark
        return token


def _is_json(text: str) -> bool:
    try:
        json.loads(text)
    except ValueError:
        return False
    return True
