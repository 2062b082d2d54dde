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

from .measure import DEFAULT_OPEN_FILES, at_most, side_by_side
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
        yield at_most(f"`{state}`, 10,000 entries, against an empty action", *costs, 2)


def small_edit(folder, _repeats):
    entries = sids(0, 3000)
    with Lab.start(folder / "lab", 1) as lab:
        direct.configure(lab, "r1", "merged", {"srgb": "16000-23999", "connected_prefix_sids": entries})
        entries[1500]["start_sid"] = 7000
        lab.clear_rpcs()
        direct.configure(lab, "r1", "replaced", {"connected_prefix_sids": entries})
        size = max(len(rpc.xml.encode()) for rpc in lab.rpcs("r1") if rpc.name == "edit-config")
    yield "One entry changed among 3,000", f"{size} bytes", "", "", "Under 2 kB", size < 2000


def plan(folder, repeats):
    short, tenth, full = (
        Project(folder / f"{count}-{each}", [f"r{n}" for n in range(count)], each)
        for count, each in ((1000, 2), (100, 100), (1000, 100))
    )
    # Registered, so that it runs once.
    module = [task("sr_plan", keywords={"register": "planned"}, members="{{ groups.sr_mpls }}")]
    costs = side_by_side(repeats, partial(short.run, "plan"), partial(short.run, module))
    yield at_most("`plan`, 1,000 routers with 2 SIDs each, against its module alone", *costs, 2)
    sides = ((full, "plan"), (full, [{"load_variables": {}}]), (tenth, "plan"))
    large, floor, small = side_by_side(repeats, *(partial(own.run, work) for own, work in sides))
    yield at_most("`plan`, 1,000 routers and 100,000 SIDs, against loading the variables", large, floor, 1.5)
    time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    met = max(time, memory) <= 12 and large.megabytes < 1024
    ratios = f"{time:.1f}x time, {memory:.1f}x memory"
    yield "The same, against a tenth", large, small, ratios, "12x at most; under 1 GB", met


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
        # Timing noise is worth a few round trips. One more for each router would be 35.
        yield work, *trips, "", "No growth", added[40] <= added[5] + 5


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
    yield f"`deploy`, 500 routers, first push, {limit}, one run", first, "", "", "Completes", True
    work = "`deploy` of one new SID, 500 routers, against `verify: false`"
    yield at_most(work, *costs, 2, by="cpu_seconds")
    work = "Bytes read after that commit, against 125 routers"
    # The square would be 16x.
    yield (
        work,
        f"{many / 1e6:.2f} MB",
        f"{few / 1e6:.2f} MB",
        f"{many / few:.1f}x",
        "Linear: 4x",
        many / few < 4.2,
    )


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
