"""The work of the benchmark's rows under this checkout and under a release, taking turns on one lab."""

import contextlib
import dataclasses
import importlib
import statistics
import sys
import types
from functools import partial

from plugins.plugin_utils._model.xml_reader import reply_data
from plugins.plugin_utils._netconf.session import Session
from tests.lab import Lab
from tests.support import direct, release

from . import rpc, scale
from .measure import median
from .project import FORKS, OURS, Project

HEADER = "| Work | Ours | The release | Ratio | Range | No slower |"


class Pair:
    def __init__(self, commit, folder, repeats):
        self.repeats = repeats
        sources = {"ours": release.export(folder / "ours"), "old": release.checkout(commit, folder / "old")}
        self.released_source = sources["old"]
        self._collections = {
            side: release.install(folder / f"{side}-user", source).env["ANSIBLE_COLLECTIONS_PATH"]
            for side, source in sources.items()
        }

    def turns(self):
        """The sides take turns to go first, as the machine's speed drifts."""
        for repeat in range(self.repeats):
            yield from list(self._collections)[:: -1 if repeat % 2 else 1]

    def rows(self, project, steps, before=lambda: None):
        """`steps` run in their order, each time after `before`."""
        costs = {(work, side): [] for work in steps for side in self._collections}
        for side in self.turns():
            project.ansible.env["ANSIBLE_COLLECTIONS_PATH"] = self._collections[side]
            before()
            for work, step in steps.items():
                costs[work, side].append(step())
        for work in steps:
            ours, old = (costs[work, side] for side in self._collections)
            seconds = ([cost.seconds for cost in runs] for runs in (ours, old))
            yield work, median(ours), median(old), *_compared(*seconds)


def _compared(ours, old):
    ratios = [one / other for one, other in zip(ours, old, strict=True)]
    middle = statistics.median(ratios)
    return f"{middle:.2f}x its time", f"{min(ratios):.2f} to {max(ratios):.2f}", middle <= 1


def sr_config(folder, pair):
    yield from _push(folder, pair, "sr_config", [OURS])


def deploy(folder, pair):
    yield from _push(folder, pair, "deploy", "deploy")


def _push(folder, pair, name, work):
    with Lab.start(folder / "lab", 100) as lab:
        project = Project(folder / "project", lab.routers, 10, lab)
        steps = {
            f"`{name}`, 100 routers, {case}": partial(project.run, work, changed=changed)
            for case, changed in (("first push", 100), ("no change", 0))
        }
        yield from pair.rows(project, steps, lab.reset)


def five_tasks(folder, pair):
    with Lab.start(folder / "lab", FORKS) as lab:
        project = Project(folder / "project", lab.routers, 10, lab)
        steps = {f"Five tasks in a row, {FORKS} routers": partial(project.run, [OURS] * 5, changed=FORKS)}
        yield from pair.rows(project, steps, lab.reset)


def _get_nothing(session):
    if hasattr(session, "get_config"):
        # As 0.1.0 has it.
        return session.data(session.get_config("running", rpc.NOTHING))
    return reply_data(session.ask(rpc.GET_NOTHING))


def _round_of_rpcs(*sessions):
    """In short turns: the machine's speed changes within a second by more than the sides differ."""
    turns = [[rpc.milliseconds(partial(_get_nothing, own), 10) for own in sessions] for _turn in range(100)]
    return list(map(statistics.median, zip(*turns, strict=True)))


def one_rpc(folder, pair):
    package = sys.modules["released"] = types.ModuleType("released")
    package.__path__ = [str(pair.released_source / "plugins" / "plugin_utils")]
    old_session = importlib.import_module("released._netconf.session")
    with Lab.start(folder / "lab", 1) as lab:
        endpoint = direct.endpoint(lab, "r1")
        known = {field.name for field in dataclasses.fields(old_session.Endpoint)}
        settings = {
            name: value for name, value in vars(endpoint).items() if name in known and value is not None
        }
        with (
            contextlib.closing(Session(endpoint)) as alone,
            contextlib.closing(Session(endpoint)) as in_domain,
            contextlib.closing(old_session.Session(old_session.Endpoint(**settings))) as old,
        ):
            for work, ours in (("to a lone router", alone), ("in a domain's run", in_domain)):
                rounds = [_round_of_rpcs(ours, old) for _repeat in range(pair.repeats)]
                times = list(zip(*rounds, strict=True))
                yield (
                    f"One RPC {work}",
                    *(f"{statistics.median(own):.2f} ms" for own in times),
                    *_compared(*times),
                )


def distance(folder, pair):
    with Lab.start(folder / "lab", 40, delay_ms=scale.DELAY_MS) as lab:
        project = Project(folder / "project", lab.routers, 10, lab)
        work = f"`deploy` with {scale.DELAY_MS} ms more, 40 routers"
        yield from pair.rows(project, {work: partial(project.run, "deploy", changed=40)}, lab.reset)


def offline(folder, pair):
    project = Project(folder, ["r1"], 1)
    steps = {
        f"`{state}`, 10,000 entries": partial(project.run, tasks, *arguments)
        for state, tasks, _floor, arguments in scale.offline_cases(folder)
    }
    yield from pair.rows(project, steps)


def plan(folder, pair):
    project = Project(folder, [f"r{n}" for n in range(1000)], 100)
    yield from pair.rows(project, {"`plan`, 1,000 routers and 100,000 SIDs": partial(project.run, "plan")})


def five_hundred(folder, pair):
    with Lab.start(folder / "lab", 500) as lab:
        project = Project(folder / "project", lab.routers, 1, lab)
        steps = {"`deploy`, 500 routers, first push": partial(project.run, "deploy", changed=500)}
        yield from pair.rows(project, steps, lab.reset)


BENCHMARKS = (sr_config, deploy, five_tasks, one_rpc, distance, offline, plan, five_hundred)
