"""Takes a backup of a domain, and plans the way back to one."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from .._domain.allocation import allocate
from .._domain.audit import audit
from .._domain.domain import Domain
from .._domain.member import Member
from .._domain.verify.sid_database import RouterState
from .._drivers.trace import without_secrets
from .._files.backups import BackupError, RouterBackup, read_backup, write_backup
from .._model.config import Config
from .._model.errors import DocumentError, IntentError
from .._model.findings import ERROR, WARNING, Finding, some
from .._model.states import require_sids
from .._platforms import registry
from .._platforms.dialect import Dialect
from .._platforms.restore import native_differences, with_unrecorded_keys, without_keys
from .._platforms.snapshot import Snapshot
from .._transaction.router import Router
from .._transaction.write import ABORTED, ROLLED_BACK, UNKNOWN, Write
from .planning import Intent, Plan, Scope, plan_live
from .targets import member_of, wanted_config

BAD_BACKUP = "bad-backup"


def back_up(parent: Path, routers: Mapping[str, Router]) -> Path:
    def saved(router: Router) -> RouterBackup:
        return RouterBackup(router.dialect.name, _address(router), list(map(without_secrets, router.replies)))

    return write_backup(parent, {name: (saved(own), own.snapshot.config) for name, own in routers.items()})


@dataclass(frozen=True)
class Restoration:
    folder: Path
    saved: Mapping[str, RouterBackup]
    # The inventory's, where it can be read.
    intents: Mapping[str, Intent | None]

    @classmethod
    def of(cls, folder: Path, scope: Scope, intents: Mapping[str, Intent | None]) -> Restoration:
        """A member that has joined since can be left out of the run, and stays as it is."""
        saved = read_backup(folder)
        if saved.keys().isdisjoint(scope.intents):
            raise BackupError(f"{folder} is of another domain: it holds {some(list(saved))}")
        if gone := [name for name in saved if name not in scope.intents and not scope.partial]:
            raise BackupError(
                f"{folder} is of another domain, or {some(gone)} has left this one since; "
                "if so, partial (sr_mpls_partial) restores the others"
            )
        if lacking := [name for name in scope.intents if name in scope.targets and name not in saved]:
            raise BackupError(f"{folder} lacks {some(lacking)}, which --limit can leave as it is")
        return cls(folder, saved, intents)

    def plan(self, scope: Scope, routers: Mapping[str, Router], views: Mapping[str, RouterState]) -> Plan:
        """`scope` has no sections, so the routers' own configuration is the start."""
        intents = {
            name: own if name in routers else self._stand_in(name, own) for name, own in scope.intents.items()
        }
        at_rest = plan_live(replace(scope, intents=intents), routers, views, None)
        members, snapshots, findings = dict(at_rest.before.members), {}, list[Finding]()
        for name in (name for name in routers if name in scope.targets):
            try:
                snapshots[name], differences = self._restored(routers[name])
                if differences:
                    findings.append(_inexact(name, differences))
                members[name] = replace(members[name], config=snapshots[name].config)
            except (BackupError, DocumentError) as error:
                hint = "name a backup of these routers; variables.yml in it can serve as intent elsewhere."
                findings.append(Finding(BAD_BACKUP, ERROR, f"{name}: {self.folder}: {error}", hint, (name,)))
            except IntentError as error:
                hint = "the router has changed since; fix that, or leave it out with --limit."
                findings += (
                    Finding(BAD_BACKUP, ERROR, f"{name}: {p}", hint, (name,)) for p in error.problems
                )
        after = Domain(members.values(), at_rest.before.other_sids)
        hint = (
            "restore the other routers too, or take the backup's variables.yml as intent, fix it and deploy."
        )
        findings += (
            replace(f, hint=hint) if f.severity == ERROR else f for f in audit(after, at_rest.before)
        )
        return replace(at_rest, after=after, findings=findings, snapshots=snapshots)

    def _stand_in(self, name: str, setting: Intent) -> Intent:
        """For a member that cannot be read: its intent or, failing that, what it had."""
        if (intent := self.intents.get(name)) and intent.config != Config():
            return intent
        with contextlib.suppress(KeyError, DocumentError):
            saved = self.saved[name]
            return replace(
                setting,
                config=registry.offline_dialect(saved.dialect).read_replies(saved.replies).config,
                dialect=registry.AUTO,
            )
        return setting

    def _restored(self, router: Router) -> tuple[Snapshot, list[str]]:
        """What the router is to hold, and a line for each node in which that differs from the backup."""
        # Another instance, as reading tells a dialect which schema the router has.
        saved_dialect = Dialect(router.dialect.platform, router.device)
        keys = self.saved[router.name].unrecorded_keys
        then = with_unrecorded_keys(self._saved_snapshot(router, saved_dialect), router.snapshot, keys)
        restored = router.dialect.restored(router.snapshot, then)
        return restored, native_differences(
            without_keys(restored, router.dialect.support.table, keys),
            without_keys(then, saved_dialect.support.table, keys),
        )

    def _saved_snapshot(self, router: Router, dialect: Dialect) -> Snapshot:
        saved = self.saved[router.name]
        if saved.dialect != router.dialect.name:
            raise BackupError(f"it was saved as {saved.dialect}, and the router speaks {router.dialect.name}")
        then = dialect.read_replies(saved.replies)
        known, now = then.own_addresses, router.snapshot.own_addresses
        if known.isdisjoint(now) if known and now else saved.address != _address(router):
            who = some(sorted(known)) if known and now else saved.address
            raise BackupError(f"it is of another domain: it was saved from the router at {who}")
        return then


def _inexact(name: str, differences: list[str]) -> Finding:
    message = f"{name}: it gets the backup's SR, though not node for node: {some(differences)}."
    hint = "what lies around SR has changed since; compare those nodes with the backup's replies."
    return Finding("restore-inexact", WARNING, message, hint, (name,))


def inventory_findings(
    writes: Mapping[str, Write], intents: Mapping[str, Intent | None]
) -> Iterator[Finding]:
    """Names the restored routers that a deploy would change. None stands for an unreadable intent."""
    targets = _next_targets(writes, intents)
    restored = (
        name for name, write in writes.items() if write.outcome not in (ABORTED, ROLLED_BACK, UNKNOWN)
    )
    if names := [name for name in restored if name not in targets or _differs(writes[name], targets[name])]:
        message = f"{some(names)}: the inventory differs from the backup, so a deploy would undo the restore."
        hint = "take the inventory back too, or run adopt with sr_mpls_adopt_overwrite=true."
        yield Finding("inventory-differs", WARNING, message, hint, tuple(names))


def _next_targets(writes: Mapping[str, Write], intents: Mapping[str, Intent | None]) -> Mapping[str, Config]:
    """What a deploy after the restore would want of each member whose intent can be worked out.

    A prefix without start_sid has the index that a deploy would keep, or none where it needs a new one.
    """
    live = {name: member_of(write.router, write.target) for name, write in writes.items()}
    wanted = []
    for name, intent in intents.items():
        if intent is None:
            continue
        if name not in writes:
            # It may pin the index of an anycast prefix.
            pinned = (sid for sid in intent.config.prefix_sids if sid.start_sid is not None)
            wanted.append(Member(name, Config(srgb=intent.config.srgb).with_prefix_sids(pinned)))
            continue
        with contextlib.suppress(IntentError):
            write = writes[name]
            config = wanted_config("replaced", intent.config, write.router.dialect, write.wanted)
            wanted.append(replace(live[name], config=config))
    no_new_indexes = Finding("allocation-refused", ERROR, "this is only a comparison.", "")
    return allocate(Domain(wanted), Domain(live.values()), {}, no_new_indexes).configs


def _differs(write: Write, target: Config) -> bool:
    try:
        require_sids(target)
        stored = write.router.dialect.normalise(target, write.wanted)
    except IntentError:
        return True
    return bool(write.router.difference(write.target, stored))


def _address(router: Router) -> str:
    return f"{router.driver.host} port {router.driver.port or 'default'}"
