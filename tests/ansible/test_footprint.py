"""The collection leaves Ansible's process as it is, and its memory grows in proportion to the inventory."""

import json

from tests.benchmarks.project import Project
from tests.support.runs import task

ROUTERS = 2
WATCHER = """
import gc, json, os, sys
from ansible.plugins.callback import CallbackBase

class CallbackModule(CallbackBase):
    CALLBACK_VERSION, CALLBACK_TYPE, CALLBACK_NAME = 2.0, "aggregate", "watcher"

    def v2_playbook_on_stats(self, stats):
        finders = [type(finder).__module__ for finder in sys.meta_path]
        seen = {"frozen": gc.get_freeze_count(), "finders": [name for name in finders if "segment" in name]}
        with open("seen.json", "w") as file:
            json.dump(seen, file)
"""


def test_it_leaves_no_hook_and_no_cache_of_its_own(lab, ansible):
    (ansible.folder / "callback_plugins").mkdir()
    (ansible.folder / "callback_plugins" / "watcher.py").write_text(WATCHER)
    cache = {"PYTHONPYCACHEPREFIX": str(ansible.folder / "cache")}
    ansible.play(lab.inventory, [task("sr_config", config={"srgb": "16000-23999"})], env=cache).succeeded()
    assert json.loads((ansible.folder / "seen.json").read_text()) == {"frozen": 0, "finders": []}
    assert list(ansible.folder.glob("cache/**/_platforms/template*")) == []


def test_each_member_sees_all_the_plays_hosts(ansible):
    same = "{{ ansible_play_hosts_all | length }}"
    hosts = {
        f"r{n}": {"sr_mpls_connected_prefix_sids": [{"prefix": f"10.0.0.{n}", "start_sid": same}]}
        for n in (1, 2)
    }
    run = ansible.playbook(ansible.inventory(hosts, {"sr_mpls_srgb": "16000-23999"}), "plan").failed()
    assert "index 2 (label 16002)" in run.output


def test_the_memory_of_a_plan_grows_in_proportion(tmp_path):
    def megabytes(count):
        return Project(tmp_path / str(count), [f"r{n}" for n in range(count)], 1).run("plan").megabytes

    none, half, whole = map(megabytes, (20, 1000, 2000))
    # Twice the hosts add twice the memory. By the square it would be four times.
    assert whole - none < 2.6 * (half - none)
