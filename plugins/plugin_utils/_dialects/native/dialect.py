"""What vendors' own schemas have in common: our model is a view of them, and loses some of what they say."""

from __future__ import annotations

import abc
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from ..._model.config import Config
from ..dialect import Dialect, Snapshot
from ..templating import environment
from .layout import Layout, steps_between

_TEMPLATES = environment(Path(__file__).parent.parent)
_OPENING_TAG = re.compile(r"<[^/<][^<]*(?<!/)>")
_NETCONF = "urn:ietf:params:xml:ns:netconf:base:1.0"


@dataclass(frozen=True)
class NativeSnapshot(Snapshot):
    layout: Layout = field(default_factory=dict)


S = TypeVar("S", bound=NativeSnapshot)


class NativeDialect(Dialect[S]):
    """Its folder has its name, and holds templates/document.xml.j2 and templates/filter.xml.j2."""

    has_tentative_state = True
    # The case of each leaf that is in a choice, for a layout of paths.
    cases: ClassVar[Mapping[str, str]] = {}

    @abc.abstractmethod
    def lay_out(self, origin: S, target: Config) -> Layout:
        """The layout of `origin`, changed as little as it takes to read as the fitted `target`."""

    def foresee(self, current: S, target: Config) -> S:
        return replace(current, config=target, layout=self.lay_out(current, target))

    def edit(self, found: S, wanted: S) -> str:
        body = self.fill("document", steps=steps_between(found.layout, wanted.layout), router=found)
        return _indented(f'<config xmlns="{_NETCONF}" xmlns:nc="{_NETCONF}">\n{body}\n</config>')

    def config_filter(self) -> str:
        return self.fill("filter")

    def has(self, module: str) -> bool:
        return self.device is None or module in self.device.modules

    def document(self, router: S) -> str:
        return self.fill("document", steps=steps_between({}, router.layout), router=router, editing=False)

    def fill(self, template: str, editing: bool = True, **values: Any) -> str:
        text = _TEMPLATES.get_template(f"{self.name}/templates/{template}.xml.j2").render(
            ns=self.modules,
            has=self.has,
            cases=self.cases,
            editing=editing,
            remove=self.remove_operation,
            server=self.server,
            **values,
        )
        return _indented(text)


def _indented(xml: str) -> str:
    """Templates give an element or a tag to a line, at any indentation."""
    lines, depth = [], 0
    for line in filter(None, map(str.strip, xml.split("\n"))):
        depth -= line.startswith("</")
        lines.append("  " * depth + line)
        depth += bool(_OPENING_TAG.fullmatch(line))
    return "\n".join(lines)
