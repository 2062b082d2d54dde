"""A router in memory, for quick tests of the transaction: a driver, a tiny dialect and a clock."""

import contextlib
import json
from collections import Counter
from types import MappingProxyType, SimpleNamespace

from plugins.plugin_utils._drivers.driver import Driver, Features
from plugins.plugin_utils._drivers.errors import LockedError, SessionLostError, UnreachableError
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._model.operational import Device
from plugins.plugin_utils._model.server import Request
from plugins.plugin_utils._platforms.platform import Protocol
from plugins.plugin_utils._platforms.snapshot import Snapshot
from plugins.plugin_utils._platforms.state_reader import StateReader

CONFIRMED_COMMIT = Features(has_candidate=True, can_validate=True, has_confirmed_commit=True)


def as_text(config):
    return json.dumps(to_data(config))


MEMORY_PLATFORM = SimpleNamespace(
    main_module="memory",
    modules=(),
    side_modules=(),
    reads_deviations=False,
    serves=lambda _device: True,
    protocol=Protocol.NETCONF,
    index_in_use=None,
)


class MemoryDialect:
    """A datastore holds one JSON text, and an edit is the text that replaces it."""

    name = "memory"
    platform = MEMORY_PLATFORM
    outline = None
    defaults = MappingProxyType({})

    def __init__(self, _platform, device):
        self.state = StateReader(device)

    def config_requests(self, datastore):
        return [Request(datastore)]

    def read_replies(self, replies):
        return Snapshot(config=parse_config(json.loads(replies[0])))

    def predict(self, _current, target):
        return Snapshot(config=target)

    def edit(self, _found, wanted):
        return as_text(wanted.config)


class Clock:
    """Stands in for the module `time`. Time passes only in `sleep`, and at once."""

    def __init__(self):
        self._now = 0.0

    def monotonic(self):
        return self._now

    def sleep(self, seconds):
        self._now += seconds


class MemoryDriver(Driver):
    """The driver and the router behind it. `before` and `after` make something happen at a step."""

    def __init__(self, host, running, clock, features=CONFIRMED_COMMIT):
        super().__init__(host, None)
        self.features = features
        self.running = self.startup = running
        self.candidate = None
        self.is_locked = False
        # Someone else who holds the lock.
        self.lock_holder = None
        self.is_reachable = True
        # The steps that have reached the router, in order.
        self.steps = []
        self._clock = clock
        self._is_connected = False
        # While a confirmed commit is pending: what the router goes back to, and when.
        self._rollback_config = None
        self._timer_end = None
        self._hooks = {}
        self._counts = Counter()

    def before(self, step, action, nth=1):
        """Before the router takes the step for the nth time, raise `action` or call it."""
        self._hooks["before", step, nth] = action

    def after(self, step, action, nth=1):
        self._hooks["after", step, nth] = action

    def lose_connection(self, *, for_good=False):
        self.disconnect()
        self.is_reachable = not for_good
        raise SessionLostError("the connection was lost")

    @property
    def awaits_confirm(self):
        return self._timer_end is not None

    def open(self):
        if not self.is_reachable:
            raise UnreachableError("no route to host")
        self._is_connected = True
        return []

    def discover(self, wanted, expected):
        return Device()

    def close(self):
        self.disconnect()

    def disconnect(self):
        self._is_connected = self.is_locked = False
        self.candidate = None
        if not self.features.commit_outlives_connection:
            self._revert()

    def recover(self):
        if not self._is_connected:
            self.open()
            self.has_reconnected = True
            self.steps.append("reconnect")
        if not self.is_locked:
            self.lock()
        self.candidate = None

    def fetch_config(self, requests):
        datastore = requests[0].content
        with self._step(f"fetch {datastore}"):
            text = {"running": self.running, "candidate": self.candidate, "startup": self.startup}[datastore]
        return [text.encode()]

    def fetch_state(self, request, *, is_vendor_model):
        raise NotImplementedError

    def describe_lock_holder(self, holder):
        return f"user {holder}"

    def check_writable(self, edit):
        pass

    def lock(self):
        with self._step("lock"):
            if self.lock_holder:
                raise LockedError("it is locked", self.lock_holder)
            self.is_locked = True

    def unlock(self):
        if self.is_locked:
            self.steps.append("unlock")
        self.is_locked = False
        self.candidate = None

    def stage(self, edit):
        with self._step("stage"):
            assert self.is_locked
            self.candidate = edit

    def validate(self):
        with self._step("validate"):
            assert self.candidate is not None

    def commit(self, confirm_timeout):
        with self._step("commit" if confirm_timeout is None else "commit confirmed"):
            assert self.is_locked and self.candidate is not None
            if confirm_timeout is None:
                self._timer_end = None
            else:
                assert self.features.has_confirmed_commit
                self._rollback_config = self.running
                self._timer_end = self._clock.monotonic() + confirm_timeout
            self.running, self.candidate = self.candidate, None

    def confirm(self):
        with self._step("confirm"):
            self._timer_end = None

    def cancel(self):
        if self._is_connected:
            with self._step("cancel"):
                self._revert()

    def save(self):
        with self._step("save"):
            assert not self.awaits_confirm
            self.startup = self.running

    @contextlib.contextmanager
    def _step(self, step):
        if not self._is_connected:
            raise SessionLostError("the connection is gone")
        self.steps.append(step)
        self._counts[step] += 1
        self._run_hook("before", step)
        if self.awaits_confirm and self._clock.monotonic() > self._timer_end:
            self._revert()
        yield
        self._run_hook("after", step)

    def _run_hook(self, when, step):
        action = self._hooks.get((when, step, self._counts[step]))
        if isinstance(action, Exception):
            raise action
        if action:
            action()

    def _revert(self):
        if self.awaits_confirm:
            self.running, self._timer_end = self._rollback_config, None
