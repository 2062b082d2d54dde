"""Runs one case, and checks the routers with plain ncclient."""

import contextlib
import os
import re
import signal
import subprocess
import time

import psutil

from tests.lab import Fault
from tests.support import direct, junos_sros, plain
from tests.support.runs import Ansible

from .cases import NAMES, SIGNALS, VICTIM, cases_for, intents, profile_of, waves_of

COMMAND_TIMEOUT = 1.5
HOLD_SECONDS = 0.6
SIDE_OF = {"committed": "new", "aborted": "old", "rolled_back": "old"}
REVERTS_BY_ITSELF = ("standard", "bare", "both", "startup", "base10", "iosxr", "iosxr_old", *junos_sros.KINDS)


class Runner:
    def __init__(self, kind, lab, folder):
        self.lab = lab
        self.ansible = Ansible(folder)
        self.old, self.new = intents(kind, 1), intents(kind, 2)
        self.cases = cases_for(kind, lab)
        new = plain.all_settled(lab)
        direct.deploy(lab, self.old)
        self.sides = {"old": plain.all_settled(lab), "new": new}

    def run(self, case):
        """Returns what was reported, or where the routers ended when nobody was left to report."""
        self.lab.reset()
        assert not direct.messages(direct.deploy(self.lab, self.old).findings)
        self.lab.clear_rpcs()
        verdict = self._signal(case) if case.fault in SIGNALS else self._break(case)
        rerun = direct.deploy(self.lab, self.new, lock_timeout=5)
        assert not direct.messages(rerun.findings), f"the rerun failed: {direct.messages(rerun.findings)}"
        assert set(self._sides().values()) == {"new"}, "the rerun did not converge"
        if case.kind == "startup":
            assert plain.read(self.lab, VICTIM, "startup") == self.sides["new"][VICTIM], (
                "the rerun did not save"
            )
        if case.kind == "iosxe_17":
            self.lab.restart(VICTIM)
            assert plain.read(self.lab, VICTIM) == self.sides["new"][VICTIM], "the rerun did not save"
        return verdict

    def _sides(self):
        """plain.settled has made sure that no lock and no dirty candidate is left."""
        for name in NAMES:
            # A confirmed commit that has outlived its session would end by then.
            self.lab.inject(name, Fault("end_timer"))
        sides = {}
        for name, found in plain.all_settled(self.lab).items():
            sides[name] = next((side for side, configs in self.sides.items() if configs[name] == found), None)
            assert sides[name], f"{name} holds half a change"
        return sides

    def _break(self, case):
        fault = {
            "stall": {"action": "stall", "seconds": COMMAND_TIMEOUT + 0.5},
            "drop_for_good": {"action": "drop_after", "then_refuse": True},
            "power cut": {"action": "drop_after", "then_kill": True},
        }.get(case.fault, {"action": case.fault})
        self.lab.inject(VICTIM, Fault(rpc=case.rpc, nth=case.nth, **fault))
        stays_away = case.fault in ("drop_for_good", "power cut")
        done = direct.deploy(
            self.lab,
            self.new,
            command_timeout=COMMAND_TIMEOUT,
            lock_timeout=0 if stays_away else 5,
            policy={"verify_timeout": 2, "waves": waves_of(case.kind)},
        )
        self.lab.clear_faults()
        if case.fault == "power cut":
            self.lab.restart(VICTIM)
        sides = self._sides()
        outcomes = {**dict.fromkeys(NAMES, "aborted"), **direct.outcomes(done)}
        failed = direct.messages(done.findings)
        assert "internal-error" not in {finding.code for finding in done.findings}, failed
        assert failed or set(sides.values()) == {"new"}, f"false success: {sides}"
        for name, outcome in outcomes.items():
            if outcome == "unknown":
                assert failed and stays_away and name == VICTIM, f"{name} could have been read: {failed}"
            else:
                assert SIDE_OF[outcome] == sides[name], f"{name} is reported {outcome}, and is {sides[name]}"
        assert stays_away or len(set(sides.values())) == 1, f"the domain is split: {sides}"
        return "success" if not failed else "unknown" if "unknown" in outcomes.values() else "clean failure"

    def _signal(self, case):
        hosts = {
            name: {f"sr_mpls_{section}": value for section, value in intent.items()}
            for name, intent in self.new.items()
        }
        inventory = self.ansible.inventory(hosts, {"sr_mpls_waves": waves_of(case.kind)})
        command = self.ansible.command([inventory, self.lab.inventory], "deploy")
        self.lab.inject(VICTIM, Fault("stall", case.rpc, case.nth, seconds=HOLD_SECONDS))
        log = self.ansible.folder / "output"
        # A shell leaves SIGINT ignored in a background job, and its children inherit that.
        command = ["env", "--default-signal=INT", *command]
        with (
            log.open("w") as output,
            psutil.Popen(
                command, env=self.ansible.env, stdin=subprocess.DEVNULL, stdout=output, stderr=output
            ) as controller,
        ):
            while sum(rpc.name == case.rpc for rpc in self.lab.rpcs(VICTIM)) < case.nth:
                assert controller.poll() is None, "the deploy ended before the RPC"
                time.sleep(0.01)
            family = [*controller.children(recursive=True), controller]
            for process in _receivers(case.fault, family):
                with contextlib.suppress(psutil.NoSuchProcess):
                    process.send_signal(signal.SIGINT if case.fault == "SIGINT" else signal.SIGKILL)
            _await_end(family)
        had_begun = bool(plain.writes(self.lab, VICTIM))
        self.lab.clear_faults()
        sides = self._sides()
        if case.fault != "SIGKILL" and had_begun:
            told = re.search(r"^Interrupted\. (.*)\.$", log.read_text(), re.MULTILINE)
            assert told, f"no outcome was printed: {log.read_text()}"
            groups = (group.split(": ") for group in told[1].split("; "))
            assert {
                name: SIDE_OF[outcome] for outcome, names in groups for name in names.split(", ")
            } == sides
        whole = len(set(sides.values())) == 1
        # Only SIGKILL can split a domain: in the confirming round, or on routers without confirmed commit.
        may_split = case.in_confirming_round or profile_of(case.kind) not in REVERTS_BY_ITSELF
        excused = case.fault == "SIGKILL" and may_split
        assert whole or excused, f"the domain is split: {sides}"
        return f"all {sides[VICTIM]}" if whole else "split until the rerun"


def _receivers(fault, family):
    """A terminal's Ctrl-C reaches the process group, which newer workers have left."""
    controller = family[-1]
    if fault == "SIGKILL":
        return family
    if fault == "SIGINT":
        return [process for process in family if _group(process) == _group(controller)]
    return [controller]


def _group(process):
    with contextlib.suppress(OSError):
        return os.getpgid(process.pid)


def _await_end(family):
    def alive(process):
        with contextlib.suppress(psutil.NoSuchProcess):
            return process.is_running() and process.status() != psutil.STATUS_ZOMBIE

    deadline = time.monotonic() + 20
    while any(map(alive, family)) and time.monotonic() < deadline:
        time.sleep(0.02)
    left = [process for process in family if alive(process)]
    for process in left:
        process.kill()
    assert not left, "the controller did not end"
