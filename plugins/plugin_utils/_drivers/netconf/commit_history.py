"""Finds a pending confirmed commit in Junos's commit history."""

from __future__ import annotations

from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.xml_reader import reply_content
from ..errors import RefusedError
from .session import Session


def has_pending_commit(session: Session, request: Request) -> bool:
    """`request` asks for the history, in which the newest commit comes first."""
    try:
        history = reply_content(session.ask(request))
    except RefusedError:
        return False
    for name, commit in history.descendants():
        if name == "commit-history":
            return _is_pending(commit)
    return False


def _is_pending(commit: Node) -> bool:
    """Junos marks the entry. What the user wrote about the commit proves nothing."""
    for _namespace, name, node in commit.children():
        text = node.text.strip()
        is_users_text = name == "log" or (name == "comment" and not text.startswith("commit confirmed"))
        if name == "rollback-pending" and text not in ("false", "0"):
            return True
        if "rollback pending" in text and not is_users_text:
            return True
    return False
