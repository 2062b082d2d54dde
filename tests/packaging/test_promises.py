"""Playbooks and files from each release keep working."""

import json
import shutil

import pytest
import yaml

from tests.support import direct, plain, release
from tests.support.runs import ROOT, task, write_yaml

pytestmark = pytest.mark.packaging

RELEASES = ("f57ac9d", "c52a3c9")
ROUTERS = {"ietf": "standard", "draft": "draft29", "xe": "iosxe", "xr": "iosxr"}
NAMESPACE = "segment_routing.mpls"
PLUGIN_KINDS = {"module": "modules/*.py", "connection": "connection/*.py", "filter": "filter/*.yml"}


@pytest.fixture(scope="module", params=RELEASES)
def old(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    return release.install(folder / "user", release.checkout(request.param, folder / "source"))


def source_of(ansible):
    return ansible.folder / "collections" / "ansible_collections" / "segment_routing" / "mpls"


def documentation(ansible, kind, names):
    command = ["ansible-doc", "--json", "-t", kind, *(f"{NAMESPACE}.{name}" for name in names)]
    output = ansible.run(command).succeeded().output
    return json.loads(output[output.index("{\n") :])


def lost_options(before, now, place):
    for name, option in before.items():
        if name not in now:
            yield f"{place}.{name} is gone"
            continue
        new = now[name]
        for key in ("type", "elements", "default"):
            if option.get(key) != new.get(key):
                yield f"{place}.{name} has another {key}"
        for key in ("choices", "vars", "env", "ini"):
            yield from (f"{place}.{name} lost {x}" for x in option.get(key, ()) if x not in new.get(key, ()))
        if new.get("required") and not option.get("required"):
            yield f"{place}.{name} is now required"
        for key in ("suboptions", "options", "contains"):
            yield from lost_options(option.get(key) or {}, new.get(key) or {}, f"{place}.{name}")
    for name in now.keys() - before.keys():
        if now[name].get("required") or "version_added" not in now[name]:
            yield f"{place}.{name} is new, and is required or has no version_added"


def test_options_choices_defaults_and_return_keys_are_still_there(old, ansible):
    problems, compared = [], 0
    for kind, pattern in PLUGIN_KINDS.items():
        names = [path.stem for path in (source_of(old) / "plugins").glob(pattern)]
        before, now = (documentation(side, kind, names) for side in (old, ansible))
        for name, page in before.items():
            problems += lost_options(page["doc"]["options"], now[name]["doc"]["options"], name)
            problems += lost_options(page["return"] or {}, now[name]["return"] or {}, f"{name} returns ")
            compared += 1
    before, now = (
        documentation(side, "role", ["sr_mpls"])[f"{NAMESPACE}.sr_mpls"]["entry_points"]
        for side in (old, ansible)
    )
    for name, entry in before.items():
        problems += lost_options(entry["options"], now[name]["options"], f"the role's {name}")
    assert (problems, compared) == ([], 13)
    playbooks = [{path.name for path in (root / "playbooks").iterdir()} for root in (source_of(old), ROOT)]
    assert playbooks[0] <= playbooks[1]


def test_the_comparison_sees_a_break():
    before = {"a": {"default": 1}, "b": {"choices": ["x", "y"]}, "c": {"contains": {"d": {}}}}
    now = {"a": {"default": 2}, "b": {"choices": ["x"]}, "c": {}, "e": {}}
    assert len(list(lost_options(before, now, "m"))) == 4


def keys_of(data, parent=""):
    if isinstance(data, dict):
        return {parent, *(key for name, inner in data.items() for key in keys_of(inner, f"{parent}.{name}"))}
    return {parent}.union(*(keys_of(item, parent) for item in data)) if isinstance(data, list) else {parent}


def test_a_released_playbook_gets_the_same_keys_and_the_same_routers(old, lab, ansible):
    members = {"members": ["ietf", "draft"]}
    quiet = {"register": "done", "changed_when": False, "failed_when": False}
    tasks = [
        task("sr_plan", keywords={"register": "planned"}, **members),
        task("sr_deploy", keywords=quiet, **members),
        task("sr_outcome", registered="done", host="{{ ansible_play_hosts_all[0] }}"),
        task("sr_verify", keywords={"register": "verified", "run_once": True}, **members),
        task("sr_report", keywords={"register": "reported"}, **members),
        task("sr_adopt", keywords={"register": "adopted"}, dest="adopted", **members),
        task("sr_config", config={"srlb": "15000-15999"}),
        task("sr_facts"),
    ]
    hosts = {
        name: {"sr_mpls_srgb": "16000-23999", "sr_mpls_connected_prefix_sids": [{"prefix": f"192.0.2.{n}"}]}
        for n, name in enumerate(members["members"], 1)
    }
    seen = []
    for side in (old, ansible):
        lab.reset()
        run = side.play([side.inventory(hosts), lab.inventory], tasks, hosts="ietf,draft").succeeded()
        results = {own["name"]: run.results(own["name"]) for own in tasks}
        seen.append((keys_of(results), run.records[-1]["recap"], plain.all_settled(lab, hosts)))
    assert seen[0][0] - seen[1][0] == set()
    assert seen[0][1:] == seen[1][1:]


def test_what_it_stored_deploys_with_no_change(old, lab, ansible):
    (play,) = yaml.safe_load(
        (source_of(old) / "docs" / "intent.md").read_text().split("```")[1].removeprefix("yaml")
    )
    block = {"srgb": "16000-23999", "srlb": "15000-15999"}
    mapping = {
        "mapping_policies": [
            {"name": "default", "entries": [{"prefix": "10.9.0.1", "start_sid": 900, "range": 5}]}
        ]
    }
    configs = {
        "ietf": play["tasks"][0][f"{NAMESPACE}.sr_config"]["config"],
        "draft": {
            **block,
            "connected_prefix_sids": [{"prefix": "192.0.2.2", "start_sid": 16002, "value_type": "absolute"}],
        },
        "xe": {**block, **mapping, "connected_prefix_sids": [{"prefix": "192.0.2.3", "start_sid": 3}]},
        "xr": {**block, "connected_prefix_sids": [{"prefix": "198.18.0.4", "start_sid": 4}]},
    }
    for name, config in configs.items():
        direct.configure(lab, name, "merged", config)
    inventory = ansible.folder / "hosts.yml"
    shutil.copy(lab.inventory, inventory)
    old.playbook(inventory, "adopt").succeeded()
    gathered = old.play(inventory, [task("sr_config", state="gathered")]).succeeded().results("sr_config")
    saved = write_yaml(
        ansible.folder / "saved.yml", {"saved": {name: own["gathered"] for name, own in gathered.items()}}
    )
    lab.clear_rpcs()

    again = [
        task("sr_config", state=state, config="{{ saved[inventory_hostname] }}")
        for state in ("merged", "replaced", "overridden")
    ]
    runs = [ansible.playbook(inventory, name) for name in ("deploy", "drift", "adopt")]
    for run in (*runs, ansible.play(inventory, again, "-e", f"@{saved}")):
        assert (run.succeeded().hosts_with("ok"), run.hosts_with("changed")) == (set(ROUTERS), set())
    assert not any(plain.writes(lab, name) for name in ROUTERS)
