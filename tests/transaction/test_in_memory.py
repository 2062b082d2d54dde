"""The transaction on three routers in memory. r2 takes the faults."""

import signal
import threading
from dataclasses import replace

import pytest

from plugins.plugin_utils._drivers.driver import Features
from plugins.plugin_utils._drivers.errors import ErrorDetail, RefusedError
from plugins.plugin_utils._model.findings import ERROR, Finding
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._transaction import confirm_timer, interruption, locking, write
from plugins.plugin_utils._transaction.fleet import Fleet
from plugins.plugin_utils._transaction.router import Router
from plugins.plugin_utils._transaction.transaction import Planner, Settings, Transaction
from tests.support.memory_driver import (
    CONFIRMED_COMMIT,
    MEMORY_PLATFORM,
    Clock,
    MemoryDialect,
    MemoryDriver,
    as_text,
)

NAMES = ("r1", "r2", "r3")
TARGET = parse_config({"srgb": "20000-27999"})
NEW = as_text(TARGET)
OLD = as_text(parse_config({"srgb": "16000-23999"}))
SOMEONE_ELSES = as_text(parse_config({"srgb": "30000-37999"}))

WITH_STARTUP = replace(CONFIRMED_COMMIT, needs_saving=True, can_read_startup=True)
OUTLIVES_CONNECTION = replace(CONFIRMED_COMMIT, commit_outlives_connection=True)
CANDIDATE_ONLY = Features(has_candidate=True, can_validate=True)
RUNNING_ONLY = Features()

READ = "fetch running"
SID_MISSING = Finding("sid-missing", ERROR, "a SID did not arrive.", "")
ALL_COMMITTED = ["committed"] * 3
ALL_ABORTED = ["aborted"] * 3
ALL_ROLLED_BACK = ["rolled_back"] * 3


def refusal():
    return RefusedError("the request", [ErrorDetail("invalid-value", message="no such label")])


class Network(Planner):
    """The routers, and a planner that wants TARGET on each of them."""

    def __init__(self, clock):
        self.clock = clock
        self.drivers = {name: MemoryDriver(name, OLD, clock) for name in NAMES}
        self.r1, self.r2, self.r3 = self.drivers.values()
        self.planned_waves = None
        self.on_verify = lambda: None
        self.plan_count = 0
        # For each verification: the routers that ran the new configuration, and those of later waves.
        self.verifications = []

    def plan(self):
        self.plan_count += 1
        return dict.fromkeys(NAMES, TARGET), []

    def waves(self, changing):
        return self.planned_waves or [changing]

    def verify(self, timer, interruption, waiting):
        changed = {name for name, driver in self.drivers.items() if driver.running == NEW}
        self.verifications.append((changed, set(waiting)))
        return self.on_verify() or []

    def run(self, report=lambda: None, **settings):
        routers = [Router(name, driver, MemoryDialect.name) for name, driver in self.drivers.items()]
        with interruption.Interruption(report) as signals, Fleet(routers) as fleet:
            assert not fleet.open()
            self.transaction = Transaction(fleet, self, Settings(**settings), signals)
            self.transaction.run()
            # Checked before the connections close, which would unlock too.
            assert not any(driver.is_locked or driver.candidate for driver in self.drivers.values())

    @property
    def outcomes(self):
        return [self.transaction.writes[name].outcome for name in NAMES]

    @property
    def codes(self):
        return [finding.code for finding in self.transaction.findings]

    @property
    def message(self):
        return self.transaction.findings[-1].message

    @property
    def running(self):
        assert not any(driver.awaits_confirm for driver in self.drivers.values())
        return [driver.running for driver in self.drivers.values()]

    @property
    def steps(self):
        return {step for driver in self.drivers.values() for step in driver.steps}


@pytest.fixture
def network(monkeypatch):
    clock = Clock()
    for module in (confirm_timer, interruption, locking, write):
        monkeypatch.setattr(module, "time", clock)
    monkeypatch.setitem(registry.PLATFORMS, MemoryDialect.name, MEMORY_PLATFORM)
    monkeypatch.setattr("plugins.plugin_utils._transaction.router.Dialect", MemoryDialect)
    return Network(clock)


def setter(driver, attribute, value):
    return lambda: setattr(driver, attribute, value)


def test_a_change_is_verified_before_it_is_confirmed(network):
    network.on_verify = lambda: network.r2.steps.append("verify")
    network.run()
    assert (network.outcomes, network.codes, network.running) == (ALL_COMMITTED, [], [NEW] * 3)
    assert network.r2.steps == [
        *(READ, "lock", READ, "stage", "validate"),
        *("commit confirmed", READ, "verify", READ),
        *("confirm", READ, "unlock"),
    ]


def test_no_change_takes_no_lock_and_is_still_verified(network):
    for driver in network.drivers.values():
        driver.running = NEW
    network.run()
    assert (network.outcomes, network.steps) == (["unchanged"] * 3, {READ})
    assert len(network.verifications) == 1


def test_a_router_without_a_change_is_locked_and_not_written(network):
    network.r2.running = NEW
    network.run()
    assert network.outcomes == ["committed", "unchanged", "committed"]
    assert network.r2.steps == [READ, "lock", READ, READ, "unlock"]


def test_check_mode_only_reads(network):
    network.run(check=True)
    assert (network.outcomes, network.steps, network.verifications) == (["would_change"] * 3, {READ}, [])


def test_validate_only_commits_nothing(network):
    network.r2.before("validate", refusal())
    network.r3.features = RUNNING_ONLY
    network.run(validate_only=True)
    assert (network.outcomes, network.running) == (["validated", "aborted", "aborted"], [OLD] * 3)
    assert network.codes == ["no-confirmed-commit", "rejected", "not-validated"]
    assert "stage" not in network.r3.steps


def test_a_lock_is_waited_for_while_none_is_held(network):
    network.r2.lock_holder = "alice"
    network.r2.before("lock", setter(network.r2, "lock_holder", None), nth=3)
    network.run()
    assert network.outcomes == ALL_COMMITTED
    assert network.r1.steps[:6] == [READ, "lock", "unlock", "lock", "unlock", "lock"]


def test_a_lock_that_stays_held_names_its_holder(network):
    network.r2.lock_holder = "alice"
    network.run(lock_timeout=5)
    assert (network.outcomes, network.codes) == (ALL_ABORTED, ["locked"])
    assert network.message == "r2: it is locked (user alice); gave up after 5 s"
    assert network.clock.monotonic() == pytest.approx(5)
    assert "stage" not in network.steps


def test_a_change_before_the_lock_is_planned_again(network):
    network.r2.before("lock", setter(network.r2, "running", SOMEONE_ELSES))
    network.run()
    assert (network.outcomes, network.plan_count) == (ALL_COMMITTED, 2)
    assert as_text(network.transaction.writes["r2"].before) == SOMEONE_ELSES


def test_a_change_under_the_lock_rolls_back(network):
    network.on_verify = setter(network.r2, "running", SOMEONE_ELSES)
    network.run()
    assert (network.outcomes, network.codes) == (ALL_ROLLED_BACK, ["config-changed"])
    assert network.running == [OLD] * 3


@pytest.mark.parametrize("step", ["stage", "validate"])
def test_a_refused_edit_is_committed_nowhere(network, step):
    network.r2.before(step, refusal())
    network.run()
    assert (network.outcomes, network.codes) == (ALL_ABORTED, ["rejected"])
    assert "commit confirmed" not in network.steps


def test_a_refused_commit_rolls_the_others_back(network):
    network.r2.before("commit confirmed", refusal())
    network.run()
    assert (network.outcomes, network.codes) == (["rolled_back", "aborted", "rolled_back"], ["rejected"])
    assert network.running == [OLD] * 3
    assert "cancel" in network.r1.steps


def test_a_read_back_that_differs_rolls_back(network):
    network.r2.after("validate", setter(network.r2, "candidate", SOMEONE_ELSES))
    network.run()
    assert (network.outcomes, network.codes) == (ALL_ROLLED_BACK, ["readback-differs"])
    assert (network.running, network.verifications) == ([OLD] * 3, [])


def test_a_failed_verification_rolls_back(network):
    network.on_verify = lambda: [SID_MISSING]
    network.run()
    assert (network.outcomes, network.codes, network.running) == (ALL_ROLLED_BACK, ["sid-missing"], [OLD] * 3)
    assert not network.steps & {"confirm", "commit"}


def test_a_bug_in_the_verification_rolls_back_and_is_reported(network):
    network.on_verify = lambda: 1 / 0
    network.run()
    assert (network.outcomes, network.codes) == (ALL_ROLLED_BACK, ["internal-error"])
    assert network.running == [OLD] * 3


def test_each_wave_is_verified_before_the_next(network):
    network.planned_waves = [["r2"], ["r1", "r3"]]
    network.run(wave_pause=10)
    assert network.verifications == [({"r2"}, {"r1", "r3"}), (set(NAMES), set())]
    assert (network.outcomes, network.clock.monotonic()) == (ALL_COMMITTED, 10)


def test_a_failed_wave_rolls_earlier_ones_back_and_leaves_later_ones_alone(network):
    network.planned_waves = [["r1"], ["r2"], ["r3"]]
    network.on_verify = lambda: [SID_MISSING] if network.r2.running == NEW else []
    network.run()
    assert (network.outcomes, network.running) == (["rolled_back", "rolled_back", "aborted"], [OLD] * 3)
    assert "commit confirmed" not in network.r3.steps


def test_waves_that_cannot_fit_the_confirm_timeout_are_refused(network):
    network.planned_waves = [["r1"], ["r2"], ["r3"]]
    network.run(confirm_timeout=60, wave_pause=30)
    assert (network.codes, network.steps) == (["waves-do-not-fit"], {READ})


@pytest.mark.parametrize("features", [CANDIDATE_ONLY, RUNNING_ONLY])
def test_without_confirmed_commit_a_change_is_a_plain_commit(network, features):
    network.r2.features = features
    network.run()
    assert (network.outcomes, network.codes) == (ALL_COMMITTED, ["no-confirmed-commit"])
    assert not {"commit confirmed", "confirm"} & set(network.r2.steps)
    assert ("fetch candidate" in network.r2.steps) == features.has_candidate


def test_without_confirmed_commit_a_router_commits_last(network):
    network.r2.features = RUNNING_ONLY
    network.r3.before("commit confirmed", refusal())
    network.run()
    assert network.outcomes == ["rolled_back", "aborted", "aborted"]
    assert "commit" not in network.r2.steps


def test_without_confirmed_commit_the_rollback_is_a_second_edit(network):
    network.r2.features = RUNNING_ONLY
    network.on_verify = lambda: [SID_MISSING]
    network.run()
    assert (network.outcomes, network.running) == (ALL_ROLLED_BACK, [OLD] * 3)
    assert network.r2.steps.count("commit") == 2


@pytest.mark.parametrize("features", [CONFIRMED_COMMIT, OUTLIVES_CONNECTION])
@pytest.mark.parametrize("when", ["before", "after"])
def test_a_session_lost_at_the_commit_rolls_back(network, features, when):
    network.r2.features = features
    getattr(network.r2, when)("commit confirmed", network.r2.lose_connection)
    network.run()
    assert (network.outcomes, network.codes, network.running) == (
        ALL_ROLLED_BACK,
        ["session-lost"],
        [OLD] * 3,
    )
    assert "reconnect" in network.r2.steps


def test_a_router_that_stays_away_is_unknown(network):
    network.r2.after("commit confirmed", lambda: network.r2.lose_connection(for_good=True))
    network.run(lock_timeout=20)
    assert network.outcomes == ["rolled_back", "unknown", "rolled_back"]
    assert network.codes == ["session-lost", "rollback-failed"]
    assert network.clock.monotonic() >= 20


def test_a_change_by_someone_else_while_we_were_away_is_left_alone(network):
    network.r2.after("commit confirmed", network.r2.lose_connection)
    network.r2.before("lock", setter(network.r2, "running", SOMEONE_ELSES), nth=2)
    network.run()
    assert (network.outcomes[1], network.running) == ("unknown", [OLD, SOMEONE_ELSES, OLD])
    assert "left alone" in network.message


@pytest.mark.parametrize(
    ("features", "when", "codes"),
    [
        (CONFIRMED_COMMIT, "before", ["reapplied"]),
        (CONFIRMED_COMMIT, "after", []),
        (OUTLIVES_CONNECTION, "before", []),
        (OUTLIVES_CONNECTION, "after", []),
    ],
)
def test_a_session_lost_at_the_confirm_still_ends_committed(network, features, when, codes):
    network.r2.features = features
    getattr(network.r2, when)("confirm", network.r2.lose_connection)
    network.run()
    assert (network.outcomes, network.codes, network.running) == (ALL_COMMITTED, codes, [NEW] * 3)


def test_a_router_that_stays_away_after_the_confirm_is_unknown(network):
    network.r2.after("confirm", lambda: network.r2.lose_connection(for_good=True))
    network.run()
    assert (network.outcomes, network.codes) == (["committed", "unknown", "committed"], ["confirm-failed"])


def test_one_router_may_be_read_back_before_another_is_confirmed(network):
    """So a controller that is killed during that read may leave the domain split."""
    r2_is_read_back = threading.Event()
    waits = []
    # The fifth read is the one after the confirm.
    network.r2.after(READ, r2_is_read_back.set, nth=5)
    network.r1.before("confirm", lambda: waits.append(r2_is_read_back.wait(10)))
    network.run()
    assert (waits, network.outcomes) == ([True], ALL_COMMITTED)


@pytest.mark.parametrize("seconds", [95, 101])
def test_a_timer_that_runs_out_or_nearly_does_rolls_back(network, seconds):
    network.on_verify = lambda: network.clock.sleep(seconds)
    network.run(confirm_timeout=100)
    assert (network.outcomes, network.codes) == (ALL_ROLLED_BACK, ["confirm-timeout"])
    assert (network.running, "confirm" in network.steps) == ([OLD] * 3, False)


def test_an_ok_to_a_confirm_after_the_timer_is_not_believed(network):
    network.r1.running = network.r3.running = NEW
    network.r2.before("confirm", lambda: network.clock.sleep(101))
    network.run(confirm_timeout=100)
    assert (network.outcomes[1], network.codes, network.running) == ("committed", ["reapplied"], [NEW] * 3)


@pytest.mark.parametrize(("save", "startup"), [(True, NEW), (False, OLD)], ids=["save", "no save"])
def test_a_confirmed_change_is_saved_on_request(network, save, startup):
    network.r2.features = WITH_STARTUP
    network.run(save=save)
    assert (network.codes, network.r2.startup) == ([], startup)
    assert "save" not in network.r1.steps


def test_a_failed_save_is_tried_once_more(network):
    network.r2.features = WITH_STARTUP
    network.r2.before("save", network.r2.lose_connection)
    network.run()
    assert (network.codes, network.r2.startup) == ([], NEW)


def test_a_router_that_is_lost_before_it_saves_may_have_rebooted(network):
    network.r2.features = WITH_STARTUP
    network.r2.before("save", lambda: network.r2.lose_connection(for_good=True))
    network.run()
    assert (network.outcomes, network.codes) == (["committed", "unknown", "committed"], ["save-failed"])


def test_a_save_that_fails_again_is_an_error_and_the_next_run_saves(network):
    network.r2.features = WITH_STARTUP
    network.r2.before("save", refusal())
    network.r2.before("save", refusal(), nth=2)
    network.run()
    assert (network.outcomes, network.codes, network.r2.startup) == (ALL_COMMITTED, ["save-failed"], OLD)
    network.run()
    assert (network.outcomes, network.codes) == (["unchanged", "committed", "unchanged"], ["unsaved"])
    assert network.r2.startup == NEW


def test_ctrl_c_rolls_back_and_reports_before_it_takes_effect(network):
    reported = []
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    network.on_verify = lambda: signal.raise_signal(signal.SIGINT)
    try:
        with pytest.raises(KeyboardInterrupt):
            network.run(report=lambda: reported.append(network.outcomes))
    finally:
        signal.signal(signal.SIGINT, previous)
    assert (reported, network.codes, network.running) == ([ALL_ROLLED_BACK], ["interrupted"], [OLD] * 3)
