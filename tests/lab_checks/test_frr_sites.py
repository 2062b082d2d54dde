"""The networks that the lab would build for FRR. Nothing is started."""

import pytest

from tests.lab import LabError, Process, Site
from tests.lab.from_inventory import sites_like
from tests.lab.frr.wiring import adjacency_count, wired
from tests.support import topologies
from tests.support.runs import write_yaml


@pytest.mark.parametrize(("routers", "neighbors"), [(1, 0), (2, 1), (5, 2)])
def test_sites_without_links_form_a_ring(routers, neighbors):
    sites = wired({f"r{number}": Site("frr") for number in range(routers)})
    assert {adjacency_count(name, "isis", sites) for name in sites} == {neighbors}


def test_given_links_stay():
    sites = wired(topologies.two_levels())
    assert [adjacency_count(name, "isis", sites) for name in sites] == [1, 2, 2, 1]


def test_a_loopback_needs_a_name_that_linux_takes():
    with pytest.raises(LabError, match="cannot have an interface"):
        wired({"r1": Site("frr", loopbacks={"lo; true": []})})


def test_routers_like_an_inventory(tmp_path):
    ospf = [{"name": "default", "enabled": True, "areas": [{"area_id": 1, "interfaces": [{"name": "swp1"}]}]}]
    hosts = {
        "a": {"sr_mpls_dialect": "frr", "sr_mpls_ospf": ospf},
        "b": {"ansible_network_os": "frr.frr.frr", "sr_mpls_ospf": ospf},
        "c": {"sr_mpls_dialect": "frr"},
        "d": {},
    }
    for number, variables in enumerate(hosts.values(), 1):
        variables["sr_mpls_connected_prefix_sids"] = [{"prefix": f"192.0.2.{number}/32"}]
    inventory = write_yaml(tmp_path / "hosts.yml", {"sr_mpls": {"hosts": hosts}})
    sites = wired(sites_like([str(inventory)], "sr_mpls", "standard"))
    assert [site.profile for site in sites.values()] == ["frr", "frr", "frr", "standard"]
    assert [site.loopbacks for site in sites.values()] == [{"lo": [f"192.0.2.{n}/32"]} for n in (1, 2, 3, 4)]
    assert sites["b"].igps == [Process("ospfv2", "default", {"0.0.0.1": ["swp1", "lo"]})]
    assert (sites["a"].links, sites["c"].links) == ({"swp1": "b"}, {"eth0": "d"})
