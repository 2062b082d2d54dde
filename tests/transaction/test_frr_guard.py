"""All or none on real FRR routers, when the controller dies or meets another job."""

import json
import os
import signal
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from plugins.plugin_utils._drivers.errors import DaemonDownError
from plugins.plugin_utils._drivers.vtysh.driver import VtyshDriver
from tests.lab import Lab
from tests.support import direct, dying_controller, frr
from tests.support.frr import NAMES, SWAPPED, USUAL

pytestmark = pytest.mark.igp

RELABEL = {"allow_relabel": True}
MOVED = {"r1": 11, "r2": 12, "r3": 13}
BOTH_IGPS = pytest.mark.parametrize("igp", frr.PROCESSES)


@pytest.fixture
def igp():
    return "isis"


@pytest.fixture
def routers(tmp_path, igp):
    with Lab.start(tmp_path / "lab", frr.sites(igp)) as lab:
        assert not direct.messages(direct.deploy(lab, frr.intents(igp)).findings)
        yield lab


def await_the_old_configuration(lab, before):
    frr.await_value(lambda: frr.running(lab), before)
    frr.await_value(lambda: [frr.records(lab, name) for name in NAMES], [set()] * len(NAMES))


def killed(lab, intents, step, **when):
    with dying_controller.start(lab, intents, signal.SIGKILL, step, **when) as controller:
        assert controller.wait(120) == -signal.SIGKILL


@BOTH_IGPS
def test_a_controller_killed_before_the_confirm_leaves_the_old_configuration(routers, igp):
    before, saved = frr.running(routers), frr.saved(routers, "r1")
    phases = {
        "locked": ("lock", 1, 1),
        "validated": ("validate", 1, 2),
        "withdrawn": ("commit", 1, 2),
        "added": ("commit", 2, 2),
    }
    for step, nth, count in phases.values():
        killed(routers, frr.intents(igp, SWAPPED), step, nth=nth, routers=count)
        await_the_old_configuration(routers, before)
        frr.await_labels(routers, igp, USUAL)
    assert frr.saved(routers, "r1") == saved


@BOTH_IGPS
def test_a_controller_killed_after_the_confirm_leaves_the_save_to_the_next_run(routers, igp):
    intents = frr.intents(igp, SWAPPED)
    killed(routers, intents, "confirm", routers=2)
    frr.await_labels(routers, igp, SWAPPED)
    assert "index 1" in frr.saved(routers, "r1")
    again = direct.deploy(routers, intents)
    assert (direct.codes(again.findings), direct.outcomes(again)["r1"]) == (
        {("unsaved", "warning")},
        "committed",
    )
    assert "index 2" in frr.saved(routers, "r1")

    killed(routers, frr.intents(igp, MOVED), "save", routers=3)
    assert set(direct.outcomes(direct.deploy(routers, frr.intents(igp, MOVED))).values()) == {"unchanged"}
    assert "index 11" in frr.saved(routers, "r1")


@BOTH_IGPS
def test_ansible_killed_in_the_middle_of_a_first_edit(tmp_path, igp, ansible):
    slow = 'vtysh "$@" && case "$*" in *"d -f "*) touch /tmp/applied; sleep 2;; esac'
    with Lab.start(tmp_path / "lab", frr.sites(igp)) as lab:
        before = frr.running(lab)
        variables = {"sr_mpls_vtysh": ["sh", "-c", slow, "vtysh"]}
        inventory = ansible.inventory(frr.as_variables(frr.intents(igp)), variables)
        command = ansible.command([lab.inventory, inventory], "deploy")
        quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        with subprocess.Popen(command, env=ansible.env, start_new_session=True, **quiet) as controller:
            frr.await_value(lambda: lab.run_on("r1", ["test", "-e", "/tmp/applied"]).returncode, 0, 120)
            assert frr.running(lab, ["r1"])["r1"] != before["r1"]
            # Its workers may lead sessions of their own.
            workers = subprocess.run(["pgrep", "-P", str(controller.pid)], capture_output=True, check=False)
            for process_id in (controller.pid, *map(int, workers.stdout.split())):
                os.kill(process_id, signal.SIGKILL)
        await_the_old_configuration(lab, before)


@BOTH_IGPS
def test_the_timer_reverts_under_a_frozen_controller(routers, igp):
    before = frr.running(routers)
    intents = frr.intents(igp, MOVED)
    with dying_controller.start(
        routers, intents, signal.SIGSTOP, "commit", routers=3, confirm_timeout=8
    ) as job:
        try:
            os.waitpid(job.pid, os.WUNTRACED)
            assert frr.records(routers, "r1") == {"pending"}
            await_the_old_configuration(routers, before)
        finally:
            job.send_signal(signal.SIGCONT)
        assert json.loads(job.stdout.read()) == dict.fromkeys(NAMES, "rolled_back")
    assert frr.running(routers) == before


@BOTH_IGPS
def test_two_jobs_at_once_leave_one_jobs_intent(routers, igp):
    wishes = [MOVED, {"r1": 21, "r2": 22, "r3": 23}]

    def job(indexes):
        intents = frr.intents(igp, indexes)
        with dying_controller.start(routers, intents, 0, "lock", lock_timeout=90) as controller:
            return json.loads(controller.stdout.read())

    with ThreadPoolExecutor() as pool:
        assert list(pool.map(job, wishes)) == [dict.fromkeys(NAMES, "committed")] * 2
    last = wishes[frr.labels(routers, igp, "r1")["r2"] == 16022]
    frr.await_labels(routers, igp, last)
    assert all(f"index {last[name]}\n" in frr.saved(routers, name) for name in NAMES)


def test_a_second_job_is_told_who_holds_the_lock_and_takes_no_unconfirmed_change_for_done(routers):
    intents = frr.intents("isis", MOVED)
    with dying_controller.start(routers, intents, signal.SIGSTOP, "commit", routers=3) as first:
        try:
            os.waitpid(first.pid, os.WUNTRACED)
            other = direct.deploy(routers, frr.intents("isis"), policy=RELABEL, lock_timeout=1)
            assert "another job holds the lock on /tmp/sr-mpls-r" in direct.messages(other.findings)
            assert "(user " in direct.messages(other.findings)
            assert "awaits confirmation" in direct.messages(direct.deploy(routers, intents).findings)
        finally:
            first.send_signal(signal.SIGCONT)
        assert json.loads(first.stdout.read()) == dict.fromkeys(NAMES, "committed")


def test_a_guard_that_was_killed_stops_the_next_job_and_leaves_its_undo(routers):
    before = frr.running(routers)
    intents = frr.intents("isis", {**USUAL, "r1": 11})
    with dying_controller.start(routers, intents, signal.SIGSTOP, "commit") as controller:
        os.waitpid(controller.pid, os.WUNTRACED)
        # Only the guard has the folder open. The router has a PID namespace of its own.
        find = "find /proc/[0-9]*/fd/9 -lname /tmp/sr-mpls-r1 | cut -d/ -f3"
        routers.run_on("r1", ["sh", "-c", f"kill -9 $({find})"])
        controller.kill()
    for wish in (intents, frr.intents("isis")):
        refused = direct.deploy(routers, wish, policy=RELABEL)
        assert "/tmp/sr-mpls-r1/pending has its undo" in direct.messages(refused.findings)
    routers.run_on("r1", ["sh", "-c", "cd /tmp/sr-mpls-r1 && vtysh -d isisd -f pending && rm pending"])
    assert frr.running(routers) == before


def test_a_router_whose_igp_is_down_is_not_taken_for_one_without_sr(routers):
    before = frr.running(routers, NAMES[1:])
    routers.run_on("r1", ["sh", "-c", "kill -9 $(pidof isisd)"])
    with pytest.raises(DaemonDownError, match=r"isisd is not running, and /etc/frr/frr\.conf configures it"):
        direct.gathered(routers, "r1")
    failed = direct.deploy(routers, frr.intents("isis", MOVED), policy=RELABEL)
    assert ("daemon-down", "error") in direct.codes(failed.findings)
    assert frr.running(routers, NAMES[1:]) == before


def test_nothing_is_saved_while_a_daemon_is_down_or_the_disk_is_full(routers):
    routers.run_on("r1", ["sh", "-c", "echo 'router bgp 64496' >>/etc/frr/frr.conf"])
    shrink = (
        "cp -a /etc/frr /tmp/etc && mount -t tmpfs -o size=64k none /etc/frr && cp -a /tmp/etc/. /etc/frr"
    )
    assert routers.run_on("r2", ["sh", "-c", shrink]).returncode == 0
    saved = [frr.saved(routers, name) for name in NAMES[:2]]
    done = direct.deploy(routers, frr.intents("isis", MOVED), policy=RELABEL)
    first, second = direct.messages(done.findings).splitlines()
    assert first.endswith("bgpd is down, and a save would drop its configuration")
    assert second.endswith("KiB free, and a save could empty /etc/frr/frr.conf")
    assert [frr.saved(routers, name) for name in NAMES[:2]] == saved
    assert "index 13" in frr.saved(routers, "r3")


def test_a_saved_file_that_is_cut_short_is_no_success(routers, ansible):
    cutting = 'vtysh "$@" && case "$*" in *"write memory") truncate -s 200 /etc/frr/frr.conf;; esac'
    variables = frr.as_variables(frr.intents("isis", MOVED))
    variables["r1"]["sr_mpls_vtysh"] = ["sh", "-c", cutting, "vtysh"]
    inventory = ansible.inventory(variables, {"sr_mpls_allow_relabel": True})
    failed = ansible.playbook([routers.inventory, inventory], "deploy").failed()
    assert (failed.hosts_with("failures"), frr.records(routers, "r1")) == ({"r1"}, {"unsaved"})
    assert "frr.conf.sav" in failed.output


@BOTH_IGPS
def test_a_connection_lost_at_the_confirm_of_a_swap_still_changes_both(routers, igp, monkeypatch):
    confirm = VtyshDriver.confirm

    def lose_r1_and_confirm(driver):
        if driver.port == routers.routers["r1"].port:
            driver.disconnect()
        confirm(driver)

    monkeypatch.setattr(VtyshDriver, "confirm", lose_r1_and_confirm)
    done = direct.deploy(routers, frr.intents(igp, SWAPPED), policy=RELABEL)
    assert direct.outcomes(done) == {"r1": "committed", "r2": "committed", "r3": "unchanged"}
    assert not direct.messages(done.findings)
    frr.await_labels(routers, igp, SWAPPED)
    assert ("index 2\n" in frr.saved(routers, "r1"), frr.records(routers, "r1")) == (True, set())


def test_a_persons_unrelated_change_does_not_fail_the_undo(routers):
    intents = frr.intents("isis", {**USUAL, "r1": 11})
    with dying_controller.start(routers, intents, signal.SIGSTOP, "commit") as controller:
        os.waitpid(controller.pid, os.WUNTRACED)
        frr.vtysh(routers, "r1", "configure", "interface eth7", "ip router isis core")
        controller.kill()
    frr.await_value(lambda: frr.records(routers, "r1"), set())
    assert " segment-routing prefix 192.0.2.1/32 index 1" in frr.running(routers)["r1"]


def test_a_vtysh_that_says_ok_and_does_nothing_changes_no_router(routers, ansible):
    before = frr.running(routers)
    variables = frr.as_variables(frr.intents("isis", MOVED))
    variables["r2"]["sr_mpls_vtysh"] = [
        "sh",
        "-c",
        'case "$*" in *" -f "*) exit 0;; esac; exec vtysh "$@"',
        "x",
    ]
    inventory = ansible.inventory(variables, {"sr_mpls_allow_relabel": True})
    failed = ansible.playbook([routers.inventory, inventory], "deploy").failed()
    assert ("readback-differs", "error") in failed.codes
    assert frr.running(routers) == before


def test_no_variable_is_interpreted_by_the_shell(routers, ansible):
    folder = "/tmp/a b'\"$(touch made)`touch made`;|\\n*"
    variables = frr.as_variables(frr.intents("isis", MOVED))
    everywhere = {
        "sr_mpls_allow_relabel": True,
        "sr_mpls_frr_state_dir": folder,
        "sr_mpls_vtysh": "env 'NOTE=$(touch /tmp/made); a' vtysh",
    }
    ansible.playbook([routers.inventory, ansible.inventory(variables, everywhere)], "deploy").succeeded()
    assert routers.run_on("r1", ["ls", folder]).stdout == "holder\n"
    assert not routers.run_on("r1", ["sh", "-c", "find /tmp /run /home /root -maxdepth 3 -name made"]).stdout

    variables["r1"]["sr_mpls_vtysh"] = "no-such-vtysh"
    variables["r2"]["sr_mpls_frr_state_dir"] = "relative"
    variables["r3"]["sr_mpls_vtysh"] = "vtysh 'open"
    for name, message in {
        "r2": "'relative' is not an absolute path",
        "r3": "cannot be split into words",
    }.items():
        inventory = ansible.inventory({name: variables[name]})
        assert message in ansible.playbook([routers.inventory, inventory], "deploy").failed().output
    inventory = ansible.inventory({"r1": variables["r1"]})
    assert (
        "'no-such-vtysh' does not work"
        in ansible.playbook([routers.inventory, inventory], "deploy").failed().output
    )


def test_a_change_between_the_first_two_reads_is_not_taken_for_a_strangers_sid(routers, monkeypatch):
    """The lab's router ids are on no interface, and the database names a SID's owner by its router id."""
    fetch_state, once = VtyshDriver.fetch_state, threading.Lock()
    pending_changes = ["segment-routing prefix 192.0.2.1/32 index 21"]

    def change_and_fetch(driver, request, **options):
        with once:
            if pending_changes:
                frr.vtysh(routers, "r1", "configure", frr.HEADINGS["isis"], pending_changes.pop())
                frr.await_labels(routers, "isis", {**USUAL, "r1": 21})
        return fetch_state(driver, request, **options)

    monkeypatch.setattr(VtyshDriver, "fetch_state", change_and_fetch)
    done = direct.deploy(routers, frr.intents("isis", MOVED), policy=RELABEL)
    assert not direct.messages(done.findings)
    frr.await_labels(routers, "isis", MOVED)
