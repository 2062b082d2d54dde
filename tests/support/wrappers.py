"""All that Ansible lets a user put around a deploy, and a judge that asks the routers."""

import random
from dataclasses import dataclass, field

from . import plain
from .domains import sid
from .runs import write_yaml
from .sites import deploy_usual, intent, loopback, module, role, sids

NAMES = ("r1", "r2", "r3")
SITUATIONS = ("good change", "bad intent", "dead router")
ENTRIES = ("import_role", "include_role", "module", "playbook")


@dataclass
class Setup:
    entry: str
    # The host that a wrapper takes out.
    chosen: str
    keywords: dict = field(default_factory=dict)
    block: dict = field(default_factory=dict)
    play: dict = field(default_factory=dict)
    arguments: list = field(default_factory=list)
    own: dict = field(default_factory=dict)
    before: list = field(default_factory=list)
    left_out: set = field(default_factory=set)
    # The user has asked that a failure does not count.
    forgives: bool = False
    # What a refusal must say.
    refusals: list = field(default_factory=list)


def when(setup):
    setup.keywords["when"] = "not frozen | default(false)"
    setup.own.setdefault(setup.chosen, {})["frozen"] = True
    setup.left_out.add(setup.chosen)


def limit(setup):
    setup.arguments += ["--limit", f"sr_mpls:!{setup.chosen}"]
    setup.left_out.add(setup.chosen)


def tags(setup):
    (setup.keywords if setup.entry == "playbook" else setup.block)["tags"] = ["sr"]
    setup.arguments += ["--tags", "sr"]


def start_at_task(setup):
    setup.before.append({"ansible.builtin.fail": {"msg": "This was to be skipped."}})
    setup.keywords["name"] = "Deploy the domain as one transaction"
    setup.arguments += ["--start-at-task", "Deploy the domain*"]


def start_too_late(setup):
    setup.arguments += ["--start-at-task", "Show each router*"]
    setup.refusals.append("the task over the domain did not run")


def ignore_errors(setup):
    setup.block["ignore_errors"] = True
    setup.forgives = True


def rescue(setup):
    setup.block["rescue"] = [{"ansible.builtin.meta": "noop"}]
    setup.forgives = True


def run_once(setup):
    setup.block["run_once"] = True
    if setup.entry == "include_role":
        setup.refusals.append("An include leaves")


def delegate_to(setup):
    setup.block["delegate_to"] = "localhost"


def one_hosts_option(setup):
    setup.own.setdefault("r2", {})["sr_mpls_confirm_timeout"] = 300
    setup.refusals.append("confirm_timeout differs between members")


def one_fork(setup):
    setup.arguments += ["--forks", "1"]


def reverse_order(setup):
    setup.play["order"] = "reverse_sorted"


WRAPPERS = {
    when: ENTRIES,
    limit: ENTRIES,
    tags: ENTRIES,
    start_at_task: ENTRIES[:3],
    start_too_late: ("import_role", "playbook"),
    ignore_errors: ENTRIES[:3],
    rescue: ENTRIES[:3],
    run_once: ENTRIES[:3],
    delegate_to: ENTRIES[:3],
    one_hosts_option: ENTRIES,
    one_fork: ("module",),
    reverse_order: ENTRIES[:3],
}
# They refuse or forgive whatever else is there, or contradict each other.
_ALONE = (start_too_late, one_hosts_option, run_once, start_at_task)


@dataclass(frozen=True)
class Case:
    entry: str
    wrappers: tuple
    situation: str
    chosen: str
    victim: str

    def __str__(self):
        names = "+".join(wrapper.__name__ for wrapper in self.wrappers)
        return f"{self.entry}, {names} ({self.chosen}), {self.situation} ({self.victim})"


ACROSS_RELEASES = (
    Case("module", (when,), "good change", "r1", "r1"),
    Case("module", (run_once,), "bad intent", "r1", "r2"),
    Case("import_role", (when, rescue), "bad intent", "r1", "r3"),
    Case("include_role", (when,), "good change", "r2", "r1"),
    Case("playbook", (one_hosts_option,), "good change", "r1", "r1"),
    Case("playbook", (limit,), "dead router", "r1", "r3"),
)


def cases(seed):
    """Each wrapper in each situation, around any entry that takes it, and mostly with a second one."""
    rng = random.Random(seed)
    for wrapper, entries in WRAPPERS.items():
        for situation in SITUATIONS:
            entry = rng.choice(entries)
            others = [w for w in WRAPPERS if entry in WRAPPERS[w] and w is not wrapper and w not in _ALONE]
            both = (wrapper, *rng.sample(others, int(rng.random() < 0.7)))
            yield Case(entry, both, situation, rng.choice(NAMES), rng.choice(NAMES))


def judge(case, lab, ansible):
    deploy_usual(lab)
    setup = Setup(case.entry, case.chosen)
    for wrapper in case.wrappers:
        wrapper(setup)
    # r1 has nothing to change, so that its line can be told from the domain's.
    own = {name: sids(loopback(name), sid(f"10.0.0.{name[1]}", 50 + int(name[1]))) for name in NAMES[1:]}
    pending = set(own)
    if case.situation == "bad intent":
        own[case.victim] = sids(sid("10.0.0.8/24"))
    elif case.situation == "dead router":
        lab.kill(case.victim)
    hosts = intent(NAMES, **{name: {**own.get(name, {}), **setup.own.get(name, {})} for name in NAMES})
    playbook = write_yaml(ansible.folder / "wrapped.yml", [_play(setup)])
    run = ansible.playbook([ansible.inventory(hosts), lab.inventory], playbook, *setup.arguments)
    if case.situation == "dead router":
        lab.restart(case.victim)
    changed = {name for name, found in plain.all_indexes(lab).items() if len(found) > 1}
    failing = set().union(*map(run.hosts_with, ("failures", "unreachable", "ignored", "rescued")))
    story = f"{case}\n{run.output}"

    assert run.hosts_with("changed") == changed, story
    assert "Traceback" not in run.output and "Origin:" not in run.output, story
    shown_ok = run.hosts_with("ok") - failing - run.hosts_with("skipped")
    assert shown_ok.isdisjoint(pending - changed), story
    if case.situation == "good change" and not setup.refusals:
        assert (run.code, failing, changed) == (0, set(), pending - setup.left_out), story
        assert shown_ok >= set(NAMES) - setup.left_out, story
        return
    assert failing and not changed, story
    assert run.code != 0 or setup.forgives, story
    reason = {"bad intent": "has host bits", "dead router": "Connection refused"}.get(case.situation)
    assert any(run.output.count(text) == 1 for text in setup.refusals or [reason]), story
    if not setup.refusals and case.victim not in setup.left_out:
        assert run.hosts_with("failures") | run.hosts_with("unreachable") <= {case.victim}, story


def _play(setup):
    if setup.entry == "playbook":
        return {"ansible.builtin.import_playbook": "segment_routing.mpls.deploy", **setup.keywords}
    if setup.entry == "module":
        step = module(
            keywords=setup.keywords, confirm_timeout="{{ sr_mpls_confirm_timeout | default(omit) }}"
        )
    else:
        step = role(how=setup.entry, **setup.keywords)
    tasks = [*setup.before, {"block": [step], **setup.block}]
    return {"hosts": "sr_mpls", "gather_facts": False, **setup.play, "tasks": tasks}
