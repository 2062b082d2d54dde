"""A router that is cut off is at fault, and its healthy neighbour is not."""

import pytest

from tests.lab import Fault
from tests.support import topologies
from tests.support.sites import deploy_usual, intent

pytestmark = pytest.mark.verdict

ROUTERS = topologies.three_areas()


@pytest.mark.parametrize("cut_off", ["r1", "r4"])
def test_only_the_cut_off_router_fails_behind_a_border_router(lab, ansible, cut_off):
    deploy_usual(lab).inject(cut_off, Fault("isolate"))
    inventories = [ansible.inventory(intent(ROUTERS)), lab.inventory]
    run = ansible.playbook(inventories, "verify", "-e", "sr_mpls_verify_timeout=1").failed()
    assert run.hosts_with("failures") == {cut_off}
