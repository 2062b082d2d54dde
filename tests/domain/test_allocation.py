import pytest

from plugins.plugin_utils._domain.allocation import allocate, parse_pools
from plugins.plugin_utils._model.errors import IntentError
from tests.support.domains import SRGB, domain, sid

A, B, C, V6 = "192.0.2.1/32", "192.0.2.2/32", "192.0.2.3/32", "2001:db8::1/128"


def router(*sids, **more):
    return {"srgb": SRGB, "connected_prefix_sids": list(sids), **more}


def run(wanted, live=None, pools=()):
    return allocate(
        domain(wanted), domain(live or {}), dict.fromkeys(wanted, parse_pools(list(pools), "pools")), None
    )


def sids(*arguments, **keywords):
    result = run(*arguments, **keywords)
    assert result.findings == []
    return {
        name: [entry.start_sid for entry in config.connected_prefix_sids or ()]
        for name, config in result.configs.items()
    }


def test_the_order_of_the_inventory_does_not_matter():
    assert sids({"x": router(sid(C), sid(A)), "y": router(sid(B))}) == {"x": [2, 0], "y": [1]}
    assert sids({"y": router(sid(B)), "x": router(sid(A), sid(C))}) == {"x": [0, 2], "y": [1]}


def test_pools_by_family_and_algorithm_are_tried_in_order():
    pools = [
        {"lower_bound": 500, "upper_bound": 599, "algorithm": "strict-spf"},
        {"lower_bound": 1, "upper_bound": 1, "address_family": "IPv4"},
        {"lower_bound": 100, "upper_bound": 199, "address_family": "ipv6"},
        "900-999",
    ]
    assert sids({"x": router(sid(A), sid(B), sid(V6), sid(A, algorithm="strict-spf"))}, pools=pools) == {
        "x": [1, 900, 100, 500]
    }


def test_a_prefix_keeps_its_index_wherever_it_has_it():
    mapped = {"srgb": SRGB, "mapping_policies": [{"name": "p", "entries": [sid(B, 200, range=5)]}]}
    live = {"x": router(sid(V6, 16009, value_type="absolute")), "y": router(sid(A, 77)), "z": mapped}
    wanted = {"x": router(sid(A), sid(C), sid(V6)), "y": router(), "z": mapped}
    assert sids(wanted, live, pools=["1-9"])["x"] == [77, 201, 16009]
    assert run(wanted, live).fresh == {}


def test_anycast_gets_one_index_and_follows_a_pinned_one():
    assert sids({"x": router(sid(A), sid(B)), "y": router(sid(A), sid(B, 40))}) == {
        "x": [0, 40],
        "y": [0, 40],
    }


def test_taken_and_just_freed_indexes_are_avoided():
    adjacency = [
        {
            "name": "core",
            "interfaces": [{"name": "eth0", "adj_sids": [{"value": 16012, "value_type": "absolute"}]}],
        }
    ]
    other = router(
        sid(B, 16010, value_type="absolute"),
        mapping_policies=[{"name": "p", "entries": [sid("10.0.0.0/24", 0, range=10)]}],
        isis=adjacency,
    )
    assert sids({"x": router(sid(A)), "y": other}, {"x": router(sid(C, 11)), "y": other})["x"] == [13]


def test_a_range_gets_a_run_and_an_absolute_sid_a_label():
    wanted = {"x": router(sid("10.0.0.0/24", range=3), sid(A, value_type="absolute"), sid(B, 2))}
    assert sids(wanted) == {"x": [3, 16000, 2]}


def test_a_kept_range_that_grows_is_avoided():
    assert sids({"x": router(sid("10.0.0.0/24", range=3), sid(A))}, {"x": router(sid("10.0.0.0/24", 0))}) == {
        "x": [0, 3]
    }


def test_a_full_pool_says_so():
    (finding,) = run({"x": router(sid(A), sid(B), sid(C)), "small": {"srgb": "100-101"}}).findings
    assert finding.code == "pool-full"
    assert finding.message.startswith(
        "x: connected_prefix_sids[2]: no index for 192.0.2.3/32: the pool 0-1 has no free"
    )


def test_no_pool_for_the_family_and_no_srgb():
    ipv4_only = [{"lower_bound": 1, "upper_bound": 9, "address_family": "ipv4"}]
    assert "no pool serves ipv6" in run({"x": router(sid(V6))}, pools=ipv4_only).findings[0].message
    assert "no member has an SRGB" in run({"x": {"connected_prefix_sids": [sid(A)]}}).findings[0].message


def test_a_pool_that_ends_before_it_starts_is_refused():
    with pytest.raises(IntentError, match=r"pools\[0\]: 9-1 ends before it starts"):
        parse_pools("9-1", "pools")


def test_an_anycast_prefix_with_two_indexes_ends_up_with_one():
    live = {"x": router(sid(A, 50)), "y": router(sid(A, 51))}
    assert sids({"x": router(sid(A)), "y": router(sid(A))}, live) == {"x": [50], "y": [50]}
