"""Takes a backup of a domain, and plans the way back to one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from .._dialects.dialect import Snapshot
from .._domain.audit import audit
from .._domain.domain import Domain
from .._domain.sightings import View
from .._files.backups import BackupError, Saved, read_backup, write_backup
from .._model.config import Config
from .._model.errors import DocumentError, IntentError
from .._model.findings import ERROR, WARNING, Finding, some
from .._model.shapes import SECTIONS
from .._netconf.trace import without_secrets
from .._transaction.router import Router
from .._transaction.write import ABORTED, ROLLED_BACK, UNKNOWN, Write
from . import adopt
from .planning import Intent, Plan, Scope, plan_live

BAD_BACKUP = "bad-backup"


def back_up(parent: Path, routers: Mapping[str, Router]) -> Path:
    def saved(router: Router) -> Saved:
        return Saved(router.dialect.name, _address(router), list(map(without_secrets, router.replies)))

    return write_backup(parent, {name: (saved(own), own.snapshot.config) for name, own in routers.items()})


@dataclass(frozen=True)
class Restoration:
    folder: Path
    saved: Mapping[str, Saved]

    @classmethod
    def of(cls, folder: Path, scope: Scope) -> Restoration:
        """A member that has joined since can be left out of the run, and stays as it is."""
        saved = read_backup(folder)
        if strangers := [name for name in saved if name not in scope.intents and not scope.partial]:
            raise BackupError(f"{folder} is of another domain: {some(strangers)} is no member of this one")
        if lacking := [name for name in scope.intents if name in scope.targets and name not in saved]:
            raise BackupError(
                f"{folder} is of another domain: it lacks {some(lacking)}, which --limit can leave as it is"
            )
        return cls(folder, saved)

    def plan(self, scope: Scope, routers: Mapping[str, Router], views: Mapping[str, View]) -> Plan:
        """`scope` has no sections, so the routers' own configuration is the start."""
        at_rest = plan_live(scope, routers, views, None)
        members, snapshots, findings = dict(at_rest.before.members), {}, list[Finding]()
        for name in (name for name in routers if name in scope.targets):
            try:
                snapshots[name] = self._snapshot(routers[name])
                members[name] = replace(members[name], config=snapshots[name].config)
            except (BackupError, DocumentError) as error:
                hint = "name a backup of these routers; variables.yml in it can serve as intent elsewhere."
                findings.append(Finding(BAD_BACKUP, ERROR, f"{name}: {self.folder}: {error}", hint, (name,)))
            except IntentError as error:
                hint = "the router has changed since; mend that, or leave it out with --limit."
                findings += (
                    Finding(BAD_BACKUP, ERROR, f"{name}: {p}", hint, (name,)) for p in error.problems
                )
        after = Domain(members.values(), at_rest.before.outside)
        return replace(
            at_rest, after=after, findings=[*findings, *audit(after, at_rest.before)], snapshots=snapshots
        )

    def _snapshot(self, router: Router) -> Snapshot:
        saved = self.saved[router.name]
        if saved.dialect != router.dialect.name:
            raise BackupError(f"it was saved as {saved.dialect}, and the router speaks {router.dialect.name}")
        # Another instance, as reading tells a dialect which layout the router has.
        then = type(router.dialect)(router.device).read_replies(saved.replies)
        known, now = then.own_addresses, router.snapshot.own_addresses
        if known.isdisjoint(now) if known and now else saved.address != _address(router):
            who = some(sorted(known)) if known and now else saved.address
            raise BackupError(f"it is of another domain: it was saved from the router at {who}")
        snapshot: Snapshot = router.dialect.restored(router.snapshot, then)
        return snapshot


def inventory_findings(
    writes: Mapping[str, Write], intents: Mapping[str, Intent | None]
) -> Iterator[Finding]:
    """None stands for an intent that cannot be read."""

    def differs(write: Write, config: Config) -> bool:
        given = ((section, getattr(config, section)) for section in SECTIONS)
        return not all(
            adopt.matches(write.router, name, typed, write.wanted)
            for name, typed in given
            if typed is not None
        )

    restored = (
        name for name, write in writes.items() if write.outcome not in (ABORTED, ROLLED_BACK, UNKNOWN)
    )
    if names := [
        name for name in restored if not (own := intents[name]) or differs(writes[name], own.config)
    ]:
        message = f"{some(names)}: the inventory differs from the backup, so a deploy would undo the restore."
        hint = "take the inventory back too, or run adopt with sr_mpls_adopt_overwrite=true."
        yield Finding("inventory-differs", WARNING, message, hint, tuple(names))


def _address(router: Router) -> str:
    return f"{router.endpoint.host} port {router.endpoint.port or 'default'}"
