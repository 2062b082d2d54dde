"""The mapping server's entries. A range has a name of its own, which we make from its prefix."""

from __future__ import annotations

from collections.abc import Iterator

from ..._model.config import Config, Policy, PrefixSid
from ..._model.scalars import uint32
from ..._model.shapes import Parser
from ..._tree.document import Node
from ..native.layout import Content, Layout, Place, read_content
from ..native.paths import OURS, claim, clear
from ..native.sids import mapping_as_stored, sid_changes
from ..reading import prefix_of, required
from .document import by_name
from .schema import ANY, SPR, JunosSnapshot, named, term_name

_SINGLE, _RANGE = "prefix-segment", "prefix-segment-range"
_LEAVES: dict[str, Parser] = {
    "index": uint32,
    "start-prefix": prefix_of,
    "start-index": uint32,
    "size": uint32,
}


def read_policies(root: Node, router: JunosSnapshot) -> Iterator[Policy]:
    for name, server in by_name(root, f"routing-options/{SPR}/mapping-server-entry").items():
        claim(router.layout, _place(name))
        entries = []
        for kind, prefix_leaf, index in ((_SINGLE, "name", "index"), (_RANGE, "start-prefix", "start-index")):
            for key, node in by_name(server, kind).items():
                prefix, place = required(node, ANY, prefix_leaf, prefix_of), (*_place(name), named(kind, key))
                content = router.layout[place] = read_content(node, ANY, _LEAVES, keys=("name",))
                router.mapping_places[name, prefix] = place
                start, size = required(node, ANY, index, uint32), content.leaves.get("size")
                entries.append(mapping_as_stored(PrefixSid(prefix, start_sid=start, range=size)))
        yield Policy(name, tuple(entries))


def write_policies(layout: Layout, origin: JunosSnapshot, target: Config) -> None:
    old, new = ({p.name: p.entries for p in side.mapping_policies or ()} for side in (origin.config, target))
    for name in old.keys() - new.keys():
        clear(layout, _place(name))
    for name, entries in new.items():
        claim(layout, _place(name))
        for change in sid_changes(old.get(name), entries):
            was = origin.mapping_places.get((name, change.entry.prefix), ())
            held = layout.pop(was, OURS)
            if sid := change.after:
                step, leaves = named(_SINGLE, str(sid.prefix)), {"index": sid.start_sid}
                if sid.range:
                    step = named(_RANGE, term_name(sid.prefix))
                    leaves = {"start-prefix": sid.prefix, "start-index": sid.start_sid, "size": sid.range}
                stays = was and ("index" in held.leaves) == ("index" in leaves)
                layout[was if stays else (*_place(name), step)] = Content(leaves, held.others)


def _place(name: str) -> Place:
    return "routing-options", SPR, named("mapping-server-entry", name)
