"""An edit in the form that netconfd 2.13 stores rightly."""

from __future__ import annotations

from collections.abc import Collection

from ..._model.changes import Change
from ..._model.shapes import CONFIG, Shape

_HAVE_A_YANG_DEFAULT = ("value_type", "protected")


def replace_defaulted_entries(change: Change, more_defaults: Collection[str], shape: Shape = CONFIG) -> None:
    """netconfd goes on taking a leaf for its default after a merge has set it, and later loses the value.

    Replacing the entry that holds the leaf does work.
    """
    for name, changes in change.lists.items():
        child = shape.lists[name]
        for position, inner in enumerate(changes):
            if child.lists:
                replace_defaulted_entries(inner, more_defaults, child)
            elif inner.before is not None and not inner.written.keys().isdisjoint(
                (*_HAVE_A_YANG_DEFAULT, *more_defaults)
            ):
                leaves = {
                    leaf: value for leaf in child.leaves if (value := getattr(inner.after, leaf)) is not None
                }
                changes[position] = Change(None, inner.after, leaves, replaces=True)
