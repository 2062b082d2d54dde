"""How the cost grows with entries, routers and distance."""

import json

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._workflows.configure import render
from tests.lab import Lab
from tests.support import direct
from tests.support.runs import task

from .measure import DEFAULT_OPEN_FILES, median
from .project import Project, sids

DELAY_MS = 50


def offline(folder, repeats):
    project = Project(folder, ["r1"], 1)
    config = {"srgb": ["16000-215999"], "connected_prefix_sids": sids(0, 10_000)}
    (folder / "intent.json").write_text(json.dumps({"intent": config}))
    (folder / "saved.xml").write_text(render("r1", parse_config(config), "auto")[0])
    cases = {
        "rendered": ({"config": "{{ intent }}"}, ("-e", "@intent.json")),
        "parsed": ({"running_config": "{{ lookup('file', 'saved.xml') }}"}, ()),
    }
    for state, (data, arguments) in cases.items():
        sides = ([task("sr_config", state=state, **data)], [{"nothing": data}])
        ours, floor = map(
            median,
            zip(
                *([project.run(work, *arguments) for work in sides] for _repeat in range(repeats)),
                strict=True,
            ),
        )
        ratio = ours.seconds / floor.seconds
        yield (
            f"`{state}`, 10,000 entries, against an empty action",
            ours,
            floor,
            f"{ratio:.2f}x its time",
            "2x at most",
            ratio <= 2,
        )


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
    projects = [Project(folder / str(count), [f"r{n}" for n in range(count)], 100) for count in (100, 1000)]
    small, large = (median([project.run("plan") for _repeat in range(repeats)]) for project in projects)
    time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    met = max(time, memory) <= 12 and large.megabytes < 1024
    yield (
        "`plan`, 1,000 routers and 100,000 SIDs, against a tenth",
        large,
        small,
        f"{time:.1f}x time, {memory:.1f}x memory",
        "12x at most; under 1 GB",
        met,
    )


def distance(folder, repeats):
    """What the delay adds to a deploy, divided by the delay, is the round trips in series."""
    added = {}
    for count in (4, 40):
        seconds = []
        for delay in (0, DELAY_MS):
            with Lab.start(folder / f"lab{count}-{delay}", count, delay_ms=delay) as lab:
                project = Project(folder / f"project{count}-{delay}", lab.routers, 10, lab)
                costs = []
                for _repeat in range(repeats):
                    lab.reset()
                    costs.append(project.run("deploy", changed=count))
                seconds.append(median(costs).seconds)
        added[count] = (seconds[1] - seconds[0]) * 1000 / DELAY_MS
    work = f"`deploy` with {DELAY_MS} ms more, 40 routers against 4"
    # Timing noise is worth a few round trips. One more for each router would be 36.
    yield (
        work,
        f"{added[40]:.0f} round trips",
        f"{added[4]:.0f} round trips",
        "",
        "No growth",
        added[40] <= added[4] + 5,
    )


def five_hundred(folder, _repeats):
    with Lab.start(folder / "lab", 500) as lab:
        project = Project(folder / "project", lab.routers, 1, lab)
        cost = project.run("deploy", changed=500)
        complete = "Deployed to 500" in project.output
    yield (
        f"`deploy`, 500 routers, `ulimit -n {DEFAULT_OPEN_FILES}` (one run)",
        cost,
        "",
        "",
        "Completes",
        complete,
    )
