"""Cisco IOS XE."""

from __future__ import annotations

from ..._tree.cli.writer import CliStyle
from ..._tree.document import Node
from ..common.single_policy import with_policy_renamed
from ..platform import Platform
from . import state, writer
from .normalise import normalise
from .reader import read
from .table import MODULES, NATIVE, SR, TABLE


def _recognises(data: Node) -> bool:
    roots = {(NATIVE, "native"), (NATIVE, "segment-routing"), (SR, "mpls")}
    return any((namespace, name) in roots for namespace, name, _node in data.children())


IOSXE = Platform(
    name="iosxe",
    title="IOS XE",
    modules=MODULES,
    table=lambda _device, _release: TABLE,
    cli=CliStyle(),
    state=state.XeState,
    recognises=_recognises,
    read=read,
    normalise=normalise,
    write=writer.write,
    document=writer.document,
    translate=with_policy_renamed,
    essential_modules=tuple(MODULES),
    side_modules=(state.MODULE,),
)
