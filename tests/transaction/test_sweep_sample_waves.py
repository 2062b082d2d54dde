import pytest

from tests.sweep.cases import WAVE_KINDS
from tests.sweep.sample import run_sample

pytestmark = pytest.mark.rollout


@pytest.mark.parametrize("kind", WAVE_KINDS)
def test_a_sample(kind, tmp_path):
    run_sample(kind, tmp_path, 3, 3)
