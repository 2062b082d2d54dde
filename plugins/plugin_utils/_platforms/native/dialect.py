"""What vendors' own schemas have in common: our model is a view of them, and loses some of what they say."""

from __future__ import annotations

import abc
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from ..._model.changes import compare
from ..._model.config import Config
from ..dialect import Dialect, Snapshot
from ..templating import environment
from .layout import Content, Layout, Place, steps_between
from .paths import path_of, shown

_TEMPLATES = environment(Path(__file__).parent.parent)
_OPENING_TAG = re.compile(r"<[^/<][^<]*(?<!/)>")
_NETCONF = "urn:ietf:params:xml:ns:netconf:base:1.0"


@dataclass(frozen=True)
class NativeSnapshot(Snapshot):
    layout: Layout = field(default_factory=dict)

    @property
    def surroundings(self) -> tuple[object, ...]:
        """All that is the user's, and that the layout rests on."""
        return self.native_sids, self.strange_nodes, self.unmodelled.adj_sids


S = TypeVar("S", bound=NativeSnapshot)


class NativeDialect(Dialect[S]):
    """Its folder has its name, and holds templates/document.xml.j2 and templates/filter.xml.j2."""

    has_tentative_state = True
    has_flex_algo = True
    # The case of each leaf that is in a choice, for a layout of paths.
    cases: ClassVar[Mapping[str, str]] = {}

    @abc.abstractmethod
    def lay_out(self, origin: S, target: Config) -> Layout:
        """The layout of `origin`, changed as little as it takes to read as the fitted `target`."""

    def foresee(self, current: S, target: Config) -> S:
        return replace(current, config=target, layout=self.lay_out(current, target))

    def restored(self, current: S, saved: S) -> S:
        """Node for node, unless the user has since changed what lies around ours."""
        layout = saved.layout
        if current.surroundings != saved.surroundings:
            super().restored(current, saved)
            is_same = not compare(current.config, saved.config)
            layout = current.layout if is_same else self.lay_out(current, saved.config)

        def with_flags(place: Place, content: Content) -> Content:
            """Those that were added since stay."""
            then, now = (side.layout.get(place, Content()) for side in (saved, current))
            return replace(content, others=then.others if then.flags - now.flags else now.others)

        flagged = {place: with_flags(place, content) for place, content in layout.items()}
        return replace(current, config=saved.config, layout=flagged, is_restored=True)

    def lacking_flags(self, found: S, wanted: S) -> list[str]:
        return [
            f"{shown(path_of(place))} lacks a native flag"
            for place, content in wanted.layout.items()
            if content.flags - found.layout.get(place, Content()).flags
        ]

    def native_differences(self, found: S, wanted: S) -> list[str]:
        places = (p for p in {**found.layout, **wanted.layout} if found.layout.get(p) != wanted.layout.get(p))
        return [f"the native setting {shown(path_of(place))} differs" for place in places]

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
