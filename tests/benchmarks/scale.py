"""How the cost grows with entries, routers and distance."""

import json
import statistics
from contextlib import contextmanager
from functools import partial

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._workflows.configure import render
from tests.lab import Lab
from tests.support import cisco, direct
from tests.support.runs import task

from .measure import DEFAULT_OPEN_FILES, Row, compared, side_by_side
from .project import Project, sids

DELAY_MS = 50
PLATFORMS = ("standard", "iosxe", "iosxr", "junos", "sros")


def offline_cases(folder):
    """Each state, with its tasks, those of its empty action, and the command's arguments."""
    config = {"srgb": ["16000-215999"], "connected_prefix_sids": sids(0, 10_000)}
    (folder / "intent.json").write_text(json.dumps({"intent": config}))
    (folder / "saved.xml").write_text(render("r1", parse_config(config), "auto")[0])
    cases = {
        "rendered": ({"config": "{{ intent }}"}, ("-e", "@intent.json")),
        "parsed": ({"running_config": "{{ lookup('file', 'saved.xml') }}"}, ()),
    }
    for state, (data, arguments) in cases.items():
        yield state, [task("sr_config", state=state, **data)], [{"nothing": data}], arguments


def offline(folder, repeats):
    project = Project(folder, ["r1"], 1)
    for state, *sides, arguments in offline_cases(folder):
        costs = side_by_side(repeats, *(partial(project.run, work, *arguments) for work in sides))
        yield compared(f"`{state}`, 10,000 entries, against an empty action", *costs)


def small_edit(folder, _repeats):
    entries = sids(0, 3000)
    with Lab.start(folder / "lab", 1) as lab:
        direct.configure(lab, "r1", "merged", {"srgb": "16000-23999", "connected_prefix_sids": entries})
        entries[1500]["start_sid"] = 7000
        lab.clear_rpcs()
        direct.configure(lab, "r1", "replaced", {"connected_prefix_sids": entries})
        size = max(len(rpc.xml.encode()) for rpc in lab.rpcs("r1") if rpc.name == "edit-config")
    yield Row("The edit for one entry among 3,000", f"{size} bytes")


def plan_hosts(folder, repeats):
    projects = (Project(folder / str(count), [f"r{n}" for n in range(count)], 1) for count in (10_000, 1000))
    large, small = side_by_side(repeats, *(partial(project.run, "plan") for project in projects))
    met = large.seconds <= 12 * small.seconds and large.megabytes < 500
    row = compared("`plan`, 10,000 hosts with one SID each, against 1,000", large, small)
    yield row._replace(target="12x at most; under 500 MB", met=met)


def plan_sids(folder, repeats):
    project = Project(folder, [f"r{n}" for n in range(1000)], 100)
    costs = side_by_side(
        repeats, *(partial(project.run, work) for work in ("plan", [{"load_variables": {}}]))
    )
    yield compared("`plan`, 1,000 routers and 100,000 SIDs, against loading the variables", *costs)


def distance(folder, repeats):
    """What the delay adds to a deploy, divided by the delay, is the round trips in series."""
    for what, kinds in (("RFC 9020", PLATFORMS[:1]), ("all five platforms", PLATFORMS)):
        added = {}
        for count in (5, 40):
            routers = {f"r{n}": kinds[n % len(kinds)] for n in range(1, count + 1)}
            with (
                _first_push(folder / f"{len(kinds)}-{count}-near", routers, 0) as push_near,
                _first_push(folder / f"{len(kinds)}-{count}-far", routers, DELAY_MS) as push_far,
            ):
                # In turns, or a change in the machine's speed would count as round trips.
                near, far = side_by_side(repeats, push_near, push_far)
            added[count] = (far.seconds - near.seconds) * 1000 / DELAY_MS
        work = f"`deploy` to {what} with {DELAY_MS} ms more, 40 routers against 5"
        trips = (f"{added[count]:.0f} round trips" for count in (40, 5))
        yield Row(work, *trips)


@contextmanager
def _first_push(folder, routers, delay):
    with Lab.start(folder / "lab", routers, delay_ms=delay) as lab:
        project = Project(folder / "project", routers, 0, lab)
        for number, name in enumerate(routers, 1):
            project.give(name, [{"prefix": cisco.prefixes(lab, name)[0], "start_sid": number}])

        def push():
            lab.reset()
            return project.run("deploy", changed=len(routers))

        yield push


def one_sid(folder, repeats):
    (_first, _costs, few), (first, costs, many) = (_one_sid(folder / str(n), n, repeats) for n in (125, 500))
    limit = f"`ulimit -n {DEFAULT_OPEN_FILES}`"
    yield Row(f"`deploy`, 500 routers, first push, {limit}, one run", first)
    work = "`deploy` of one new SID, 500 routers, against `verify: false`"
    yield compared(work, *costs, by="cpu_seconds")
    work = "Bytes read after that commit, against 125 routers"
    yield Row(work, f"{many / 1e6:.2f} MB", f"{few / 1e6:.2f} MB", f"{many / few:.1f}x")


def _one_sid(folder, count, repeats):
    """A run that is not confirmed raises."""
    with Lab.start(folder / "lab", count) as lab:
        project = Project(folder / "project", lab.routers, 2, lab)
        first, own, sizes = project.run("deploy", changed=count), sids(1, 2), []

        def add_one(is_verified):
            own.extend(sids(10_000 + len(own), 1))
            project.give("r1", own)
            lab.clear_rpcs()
            cost = project.run("deploy", "-e", f"sr_mpls_verify={is_verified}", changed=1)
            sizes.extend([_bytes_after_the_commit(lab)] if is_verified else ())
            return cost

        costs = side_by_side(repeats, partial(add_one, True), partial(add_one, False))
    return first, costs, statistics.median(sizes)


def _bytes_after_the_commit(lab):
    moment = next(rpc.time for rpc in lab.rpcs("r1") if rpc.name == "commit")
    later = ([rpc.bytes_sent for rpc in lab.rpcs(name) if rpc.time >= moment] for name in lab.routers)
    return sum(sent[-1] - sent[0] for sent in later)
