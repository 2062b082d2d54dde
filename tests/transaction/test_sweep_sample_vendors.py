import pytest

from tests.sweep.cases import VENDOR_KINDS
from tests.sweep.sample import run_sample

pytestmark = pytest.mark.vendors


@pytest.mark.parametrize("kind", VENDOR_KINDS)
def test_a_sample(kind, tmp_path):
    run_sample(kind, tmp_path, 5, 3)
