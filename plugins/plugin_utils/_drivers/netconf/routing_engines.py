"""Whether a commit on Junos reaches its backup Routing Engine."""

from __future__ import annotations

from ..._model.server import Request
from ..._tree.document import EMPTY, Node
from ..._tree.xml_reader import reply_content
from ..errors import RefusedError
from .session import Session

_ENGINES = Request("", "get-route-engine-information")
# With inherit, Junos shows what groups set, and leaves out what is inactive.
_COMMIT_SETTINGS = Request(
    "<configuration><system><commit/></system></configuration>",
    "get-configuration",
    attributes=(("database", "committed"), ("inherit", "inherit")),
)


def leaves_backup_behind(session: Session) -> bool:
    """Whether the router shows a backup, and does not show `system commit synchronize`."""
    engines = _answer(session, _ENGINES).descendants()
    if not any(name == "mastership-state" and node.text.strip() == "backup" for name, node in engines):
        return False
    settings = _answer(session, _COMMIT_SETTINGS).descendants()
    return not any(name == "commit" and "synchronize" in node.names for name, node in settings)


def _answer(session: Session, request: Request) -> Node:
    try:
        return reply_content(session.ask(request))
    except RefusedError:
        return EMPTY
