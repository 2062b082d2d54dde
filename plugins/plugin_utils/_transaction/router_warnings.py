"""What the routers tell of a change before and after it is written. None of it stops the change."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple, TypeVar

from .fleet import Fleet
from .router import Router
from .state_fetcher import LabelsInUse
from .write import Write

_Item = TypeVar("_Item")


class RouterWarning(NamedTuple):
    code: str
    routers: list[str]
    # Without the routers' names.
    message: str
    hint: str


class Answers(NamedTuple):
    warnings: list[RouterWarning]
    # Of the routers that could not be asked.
    errors: dict[str, Exception]


def labels_in_use(fleet: Fleet, writes: Mapping[str, Write]) -> Answers:
    found: dict[str, list[LabelsInUse]] = {}

    def read(router: Router) -> None:
        found[router.name] = router.state.read_labels_in_use(router.snapshot, writes[router.name].target)

    errors = fleet.each(read, writes)
    warnings = [
        RouterWarning("labels-in-use", names, f"{in_use.message}.", in_use.hint)
        for in_use, names in _routers_with_each({name: found[name] for name in sorted(found)}).items()
    ]
    return Answers(warnings, errors)


def backup_engines(fleet: Fleet, writes: Mapping[str, Write]) -> Answers:
    names: list[str] = []

    def ask(router: Router) -> None:
        if router.driver.leaves_backup_behind():
            names.append(router.name)

    errors = fleet.each(ask, writes)
    message = "a commit may not reach the backup Routing Engine, so a switchover would undo the change."
    hint = "run commit synchronize on the router after this change, and set system commit synchronize."
    return Answers([RouterWarning("not-synchronized", sorted(names), message, hint)] if names else [], errors)


def commit_warnings(fleet: Fleet) -> Iterator[RouterWarning]:
    texts = {name: dict.fromkeys(router.driver.commit_warnings) for name, router in fleet.routers.items()}
    for text, names in _routers_with_each(texts).items():
        message = f"the router warns: {text.rstrip('.')}."
        yield RouterWarning("router-warning", names, message, "check on the router whether that matters.")


def _routers_with_each(by_router: Mapping[str, Iterable[_Item]]) -> dict[_Item, list[str]]:
    routers: dict[_Item, list[str]] = {}
    for name, items in by_router.items():
        for item in items:
            routers.setdefault(item, []).append(name)
    return routers
