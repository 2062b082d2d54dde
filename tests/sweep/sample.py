"""A seeded sample of one kind's cases."""

import random

from tests.lab import Lab

from .cases import NAMES, profile_of
from .trial import Trials


def run_sample(kind, folder, writing, others):
    with Lab.start(folder / "lab", dict.fromkeys(NAMES, profile_of(kind))) as lab:
        trials = Trials(kind, lab, folder)
        assert len(trials.cases) > 80
        writes = [case for case in trials.cases if case.rpc in ("edit-config", "commit", "save-config")]
        rng = random.Random(kind)
        for case in (*rng.sample(writes, writing), *rng.sample(trials.cases, others)):
            print(case)
            trials.run(case)
