"""What vendors' own schemas have in common: our model is a view of them, and loses some of what they say."""

from __future__ import annotations

import abc
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Generic, TypeVar, cast

from ..._model.config import Config
from ..._model.shapes import SECTIONS
from ..._model.tree import Node
from ..dialect import Dialect, Snapshot
from ..templating import environment
from .layout import Layout, Steps, steps_between

_TEMPLATES = environment(Path(__file__).parent.parent)
_OPENING_TAG = re.compile(r"<[^/<][^<]*(?<!/)>")
_NETCONF = "urn:ietf:params:xml:ns:netconf:base:1.0"


@dataclass(frozen=True)
class NativeSnapshot(Snapshot):
    layout: Layout = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class _Traced(Config):
    """A configuration that knows the snapshot that it, or the one that it was derived from, was read from.

    A rollback is given only a Config, and must also put back what that cannot say: a flag on a SID, or
    which of two IGPs had it.
    """

    origin: Any = field(default=None, repr=False, kw_only=True)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Config) and _sections(self) == _sections(other)

    __hash__ = Config.__hash__


def _sections(config: Config) -> dict[str, Any]:
    return {name: getattr(config, name) for name in SECTIONS}


S = TypeVar("S", bound=NativeSnapshot)


class NativeDialect(Dialect, Generic[S]):
    """Its folder has its name, and holds templates/document.xml.j2 and templates/filter.xml.j2."""

    @abc.abstractmethod
    def read_native(self, data: Node) -> S: ...

    @abc.abstractmethod
    def lay_out(self, origin: S, target: Config) -> Layout:
        """The layout of `origin`, changed as little as it takes to read as the fitted `target`."""

    def read(self, data: Node) -> S:
        snapshot = self.read_native(data)
        return replace(snapshot, config=_Traced(**_sections(snapshot.config), origin=snapshot))

    def edit(self, current: Snapshot, target: Config) -> str:
        body = self._fill("document", steps=self._steps(current, target))
        return _indented(f'<config xmlns="{_NETCONF}" xmlns:nc="{_NETCONF}">\n{body}\n</config>')

    def config_filter(self) -> str:
        return _indented(self._fill("filter"))

    def has(self, module: str) -> bool:
        return self.device is None or module in self.device.modules

    def document(self, layout: Layout) -> str:
        return _indented(self._fill("document", steps=steps_between({}, layout), editing=False))

    def _steps(self, current: Snapshot, target: Config) -> Steps:
        found = cast("S", current)
        origin = target.origin if isinstance(target, _Traced) else found
        return steps_between(found.layout, self.lay_out(origin, target))

    def _fill(self, template: str, editing: bool = True, **values: object) -> str:
        return _TEMPLATES.get_template(f"{self.name}/templates/{template}.xml.j2").render(
            ns=self.modules,
            has=self.has,
            editing=editing,
            remove=self.remove_operation,
            server=self.server,
            **values,
        )


def _indented(xml: str) -> str:
    """Templates give an element or a tag to a line, at any indentation."""
    lines, depth = [], 0
    for line in filter(None, map(str.strip, xml.split("\n"))):
        depth -= line.startswith("</")
        lines.append("  " * depth + line)
        depth += bool(_OPENING_TAG.fullmatch(line))
    return "\n".join(lines)
