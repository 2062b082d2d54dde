"""One hundred seeded random sequences of deploys and restores, on every dialect."""

import os

import pytest

from tests.support.restore_sequences import run_sequences

pytestmark = pytest.mark.vendors

SEQUENCES = {
    "standard": 12,
    "draft29": 10,
    "iosxe": 12,
    "iosxr": 14,
    "iosxr_old": 12,
    "junos": 12,
    "junos_compliant": 8,
    "sros": 12,
    "sros_old": 8,
}
ROUTERS = {name: name for name in SEQUENCES}
# SR_MPLS_SEED draws other sequences.
SEED = os.environ.get("SR_MPLS_SEED", "0")


@pytest.mark.parametrize("name", SEQUENCES)
def test_a_restore_gives_the_earlier_configuration_or_says_that_it_does_not(lab, tmp_path, name):
    number = SEQUENCES[name]
    counts = run_sequences(lab, name, [f"{SEED}.{n}" for n in range(number)], tmp_path)
    print(name, dict(counts))
    assert counts["deploys"] >= 2 * number
    assert counts["restores"] >= number
    assert counts["exact restores"] >= number / 2
    assert min(counts["inventories that differ"], counts["inventories that match"]) >= number / 2
