"""Neither a signal nor a bug of ours hides what a run has done."""

import json
import shutil
import signal
import subprocess
import time

import pytest

from tests.lab import Fault
from tests.support import plain
from tests.support.runs import ROOT, task, write_yaml
from tests.support.sites import QUICK, intent

pytestmark = pytest.mark.verdict

ROUTERS = {"r1": "standard", "r2": "startup"}
RESULT = ("-e", "sr_mpls_result_file=result.json")


def start(ansible, *command):
    return subprocess.Popen(
        ansible.command(*command),
        cwd=ansible.folder,
        env={**ansible.env, "PYTHONUNBUFFERED": "1"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def read_until(process, text):
    assert any(text in line for line in process.stdout)


def result_of(ansible):
    return json.loads((ansible.folder / "result.json").read_text())


@pytest.mark.parametrize("delay", [0.02, 0.1, 0.2])
def test_ctrl_c_just_after_a_banner_stops_the_play(lab, ansible, delay):
    tasks = [
        task("sr_config", "first", state="gathered"),
        task("sr_config", "second", state="gathered"),
        {"ansible.builtin.wait_for": {"timeout": 3}},
        task("sr_config", "third", config={"srgb": "16000-23999"}),
    ]
    play = write_yaml(ansible.folder / "play.yml", [{"hosts": "r1", "gather_facts": False, "tasks": tasks}])
    for _attempt in range(5):
        lab.reset()
        with start(ansible, lab.inventory, play) as process:
            read_until(process, "TASK [second]")
            time.sleep(delay)
            process.send_signal(signal.SIGINT)
            output = process.stdout.read()
        # Python's own fork hooks drop a signal that comes during the fork itself, under any module.
        if "Exception ignored in" not in output or "segment_routing" in output:
            break
    assert (process.returncode != 0, plain.writes(lab, "r1")) == (True, []), output


def test_an_interrupted_run_shows_its_errors(lab, ansible):
    lab.inject("r1", Fault("stall", "commit", nth=2, seconds=2))
    lab.inject("r2", Fault("error", "copy-config", times=0, message="disk full"))
    with start(ansible, [ansible.inventory(intent(ROUTERS)), lab.inventory], "deploy", *RESULT) as process:
        read_until(process, "confirming on")
        process.terminate()
        output = process.stdout.read()
    assert "Interrupted. committed: r1, r2." in output
    assert "r2: running has the change, but saving it to startup failed" in output
    assert result_of(ansible)["status"] == "unknown"


def test_a_killed_run_does_not_leave_the_last_result(lab, ansible):
    (ansible.folder / "result.json").write_text('{"status": "ok"}')
    lab.inject("r1", Fault("stall", "get-config", seconds=5))
    with start(ansible, [ansible.inventory(intent(ROUTERS)), lab.inventory], "drift", *RESULT) as process:
        read_until(process, "reading 2 routers")
        process.send_signal(signal.SIGINT)
        process.stdout.read()
    assert result_of(ansible)["status"] == "unknown"


def with_a_bug(ansible, file, name):
    """The collection, with a function that raises."""
    copy = ansible.folder / "collections" / "ansible_collections" / "segment_routing" / "mpls"
    for part in ("meta", "playbooks", "plugins", "roles"):
        shutil.copytree(ROOT / part, copy / part)
    with (copy / "plugins" / "plugin_utils" / file).open("a") as source:
        source.write(f"\n{name} = lambda *_arguments, **_options: 1 / 0\n")
    return {"ANSIBLE_COLLECTIONS_PATH": str(ansible.folder / "collections")}


@pytest.mark.parametrize(
    ("file", "name"), [("_domain/impact.py", "preview"), ("_ansible/summary.py", "Summary.lines")]
)
def test_a_bug_after_the_commit_still_shows_the_outcomes(lab, ansible, file, name):
    lab.inject("r1", Fault("drop_before", "commit", nth=2, then_refuse=True))
    inventories = [ansible.inventory(intent(ROUTERS)), lab.inventory]
    run = ansible.playbook(
        inventories, "deploy", *QUICK, *RESULT, env=with_a_bug(ansible, file, name)
    ).failed()
    assert "ZeroDivisionError" in run.output
    assert "r1: the change could not be confirmed" in run.output
    outcomes = {name: own["outcome"] for name, own in result_of(ansible)["routers"].items()}
    assert outcomes == {"r1": "unknown", "r2": "committed"}


def test_a_bug_in_the_verification_rolls_back_and_says_so(lab, ansible):
    bug = with_a_bug(ansible, "_workflows/convergence.py", "await_state")
    run = ansible.playbook([ansible.inventory(intent(ROUTERS)), lab.inventory], "deploy", env=bug).failed()
    assert (run.outcomes, run.codes) == (dict.fromkeys(ROUTERS, "rolled_back"), {("internal-error", "error")})
    assert "Rolled back" in run.output
