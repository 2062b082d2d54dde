"""This checkout and an earlier commit, both installed, taking turns on one lab."""

import statistics
from collections import defaultdict

from tests.lab import Lab
from tests.support import release

from .measure import Row, median
from .project import OURS, Project

ROUTERS = 100
WORK = {"deploy": "deploy", "sr_config": [OURS]}
CASES = {"first push": ROUTERS, "no change": 0}


def push(commit, folder, repeats):
    sources = {"ours": release.export(folder / "ours"), "old": release.checkout(commit, folder / "old")}
    paths = {
        side: release.install(folder / f"{side}-user", source).env["ANSIBLE_COLLECTIONS_PATH"]
        for side, source in sources.items()
    }
    costs = defaultdict(list)
    with Lab.start(folder / "lab", ROUTERS) as lab:
        project = Project(folder / "project", lab.routers, 10, lab)
        for name, work in WORK.items():
            for side in _turns(list(paths), repeats):
                project.ansible.env["ANSIBLE_COLLECTIONS_PATH"] = paths[side]
                lab.reset()
                for case, changed in CASES.items():
                    costs[name, case, side].append(project.run(work, changed=changed))
            yield from (
                _row(name, case, commit, *(costs[name, case, side] for side in paths)) for case in CASES
            )


def _turns(sides, repeats):
    """The sides take turns to go first, as the machine's speed drifts."""
    for repeat in range(repeats):
        yield from reversed(sides) if repeat % 2 else sides


def _row(name, case, commit, ours, old):
    ratios = [one.seconds / other.seconds for one, other in zip(ours, old, strict=True)]
    middle = statistics.median(ratios)
    # The range of the turns is the noise.
    target, met = ("Level", min(ratios) <= 1) if name == "deploy" else ("1.5x at most", middle <= 1.5)
    ratio = f"{middle:.2f}x its time ({min(ratios):.2f} to {max(ratios):.2f})"
    return Row(
        f"`{name}`, {ROUTERS} routers, {case}, against {commit}",
        median(ours),
        median(old),
        ratio,
        target,
        met,
    )
