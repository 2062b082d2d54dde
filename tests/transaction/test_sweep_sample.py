"""A seeded sample of the cases that `make sweep` runs."""

import pytest

from tests.lab import Lab
from tests.sweep.cases import KINDS, NAMES, Case, Step, confirming_round
from tests.sweep.runner import Runner
from tests.sweep.sample import run_sample


@pytest.mark.parametrize("kind", KINDS)
def test_a_sample(kind, tmp_path):
    run_sample(kind, tmp_path, 2, 1)


@pytest.mark.parametrize(
    "interruption", [("SIGINT", "edit-config", 2), ("SIGKILL of the parent", "get-config", 1)]
)
def test_an_interrupted_run_leaves_running_as_it_was_and_says_so(tmp_path, interruption):
    with Lab.start(tmp_path / "lab", dict.fromkeys(NAMES, "running")) as lab:
        assert Runner("running", lab, tmp_path).run(Case("running", *interruption)) == "all old"


def test_the_confirming_round_is_the_confirm_and_its_read_back():
    before = [Step("commit", 1), Step("get-config", 3), Step("get-config", 4)]
    confirming = [Step("commit", 2), Step("get-config", 5), Step("get-config", 6)]
    after = [Step("copy-config", 1), Step("get-config", 7), Step("unlock", 1)]
    assert confirming_round([*before, *confirming, *after]) == confirming
    assert confirming_round([*before, *after]) == []
