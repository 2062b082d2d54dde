import os

import pytest

from tests.support import wrappers

pytestmark = pytest.mark.verdict

ROUTERS = len(wrappers.NAMES)
CASES = list(wrappers.cases(int(os.environ.get("SR_MPLS_SEED", 1))))


@pytest.mark.parametrize("case", CASES, ids=str)
def test_the_exit_status_and_the_recap_agree_with_the_routers(lab, ansible, case):
    wrappers.judge(case, lab, ansible)
