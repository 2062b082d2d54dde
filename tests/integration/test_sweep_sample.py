"""A seeded sample of the cases that `make sweep` runs."""

import random

import pytest

from tests.lab import Lab
from tests.sweep.cases import KINDS, NAMES, Case
from tests.sweep.trial import Trials


@pytest.mark.parametrize("kind", KINDS)
def test_a_sample(kind, tmp_path):
    with Lab.start(tmp_path / "lab", dict.fromkeys(NAMES, kind)) as lab:
        trials = Trials(kind, lab, tmp_path)
        assert len(trials.cases) > 80
        writing = [case for case in trials.cases if case.rpc in ("edit-config", "commit")]
        rng = random.Random(kind)
        for case in (*rng.sample(writing, 2), rng.choice(trials.cases)):
            print(case)
            trials.run(case)


@pytest.mark.parametrize(
    "interruption", [("SIGINT", "edit-config", 2), ("SIGKILL of the parent", "get-config", 1)]
)
def test_an_interrupted_run_leaves_running_as_it_was_and_says_so(tmp_path, interruption):
    with Lab.start(tmp_path / "lab", dict.fromkeys(NAMES, "running")) as lab:
        assert Trials("running", lab, tmp_path).run(Case("running", *interruption)) == "all old"
