"""A seeded sample of the cases that `make sweep` runs."""

import pytest

from tests.lab import Lab
from tests.sweep.cases import KINDS, NAMES, Case
from tests.sweep.sample import run_sample
from tests.sweep.trial import Trials


@pytest.mark.parametrize("kind", KINDS)
def test_a_sample(kind, tmp_path):
    run_sample(kind, tmp_path, 2, 1)


@pytest.mark.parametrize(
    "interruption", [("SIGINT", "edit-config", 2), ("SIGKILL of the parent", "get-config", 1)]
)
def test_an_interrupted_run_leaves_running_as_it_was_and_says_so(tmp_path, interruption):
    with Lab.start(tmp_path / "lab", dict.fromkeys(NAMES, "running")) as lab:
        assert Trials("running", lab, tmp_path).run(Case("running", *interruption)) == "all old"
