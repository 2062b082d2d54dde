"""Which of a router's sections its variables do not say yet."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .._files.variables_file import KeptItem, NewValue
from .._model.changes import compare
from .._model.config import SID_EXTRAS, SID_SECTIONS, Config, PrefixSid
from .._model.errors import IntentError
from .._model.intent import to_data
from .._model.schema import CONFIG, Schema
from .._model.states import require_sids
from .._transaction.router import Router
from .targets import wanted_config

Entries = tuple[Any, ...]
# A deploy leaves this section alone until the user has asked otherwise.
FLEX_ALGO = "flex_algo_sids"


def is_worth_adopting(router: Router, section: str) -> bool:
    """Whether a section gets a variable, if the user has given it none."""
    on_router = getattr(router.snapshot.config, section)
    return bool(on_router) if section == FLEX_ALGO else on_router is not None


def matches(router: Router, section: str, typed: Entries) -> bool:
    """Whether a deploy of this section would change nothing."""
    snapshot = router.snapshot
    intent: dict[str, Any] = {section: _with_indexes(snapshot.config, section, typed)}
    try:
        target = wanted_config("replaced", Config(**intent), router.dialect, snapshot)
        require_sids(target)
        return not router.difference(snapshot.config, router.dialect.validate(target, snapshot))
    except IntentError:
        return False


def needs_its_dialect(router: Router) -> bool:
    """Whether `plan`, which asks no router, would misjudge its Adj-SIDs."""
    links = (link for igp in router.snapshot.config.igps for link in igp.all_interfaces)
    return router.snapshot.unmodelled.adj_sids_are_local and any(link.adj_sids for link in links)


def is_pinned(typed: Entries) -> bool:
    return not any(isinstance(entry, PrefixSid) and entry.start_sid is None for entry in typed)


def new_value(router: Router, section: str, typed: Entries, typed_items: int) -> NewValue:
    """The router's section, with the typed entries that can stay."""
    schema = CONFIG.lists[section]
    held: Entries = getattr(router.snapshot.config, section) or ()
    data = [to_data(entry, schema) for entry in held]
    if section in ("isis", "ospf"):
        # Said outright, so that it does not read as forgotten.
        data = [{**igp, "enabled": igp.get("enabled", False)} for igp in data]
    if schema.ordered:
        return NewValue(data)
    mine = {schema.key(entry): entry for entry in typed}
    lacking = [name for name in SID_EXTRAS if name not in router.dialect.sid_extras]
    kept: list[KeptItem | None] = []
    result = []
    for entry in held:
        own = mine.get(schema.key(entry))
        changes = {} if own is None else _leaves_to_set(schema, entry, own, lacking)
        own = own and replace(own, **changes)
        is_kept = own is not None and not _differs(router, section, entry, own)
        kept.append(KeptItem(own.position, changes) if own and is_kept else None)
        result.append(own if is_kept else entry)
    return NewValue(data, kept, typed_items) if matches(router, section, tuple(result)) else NewValue(data)


def _leaves_to_set(schema: Schema, held: Any, typed: Any, lacking: list[str]) -> dict[str, Any]:
    def meaning(entry: Any, name: str) -> Any:
        return schema.defaults.get(name) if getattr(entry, name) is None else getattr(entry, name)

    names = (
        name for name in schema.leaves if name not in lacking and (name != "interface" or typed.interface)
    )
    return {
        name: meaning(held, name) for name in names if meaning(held, name) not in (None, meaning(typed, name))
    }


def _differs(router: Router, section: str, held: Any, typed: Any) -> bool:
    if isinstance(typed, PrefixSid) and typed.interface is None:
        # The dialect finds the loopback by itself.
        typed = replace(typed, interface=held.interface)
    if isinstance(typed, PrefixSid) and "anycast" not in router.dialect.sid_extras:
        typed = replace(typed, anycast=None)
    sides: list[dict[str, Any]] = [{section: (entry,)} for entry in (held, typed)]
    return bool(compare(Config(**sides[0]), Config(**sides[1]), router.dialect.defaults))


def _with_indexes(config: Config, section: str, typed: Entries) -> Entries:
    """A prefix without start_sid keeps the one that it has."""
    if section not in SID_SECTIONS:
        return typed
    held = {sid.key: sid for sid in config.prefix_sids}

    def filled(entry: PrefixSid) -> PrefixSid:
        old = held.get(entry.key)
        if old is None or entry.start_sid is not None:
            return entry
        return replace(entry, start_sid=old.start_sid, value_type=entry.value_type or old.value_type)

    return tuple(map(filled, typed))
