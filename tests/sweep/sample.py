"""A seeded sample of one kind's cases."""

import random

from tests.lab import Lab

from .cases import NAMES, profile_of
from .runner import Runner


def run_sample(kind, folder, writing, others):
    with Lab.start(folder / "lab", dict.fromkeys(NAMES, profile_of(kind))) as lab:
        runner = Runner(kind, lab, folder)
        assert len(runner.cases) > 80
        writes = [case for case in runner.cases if case.rpc in ("edit-config", "commit", "save-config")]
        rng = random.Random(kind)
        for case in (*rng.sample(writes, writing), *rng.sample(runner.cases, others)):
            print(case)
            runner.run(case)
