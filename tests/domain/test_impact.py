import pytest

from plugins.plugin_utils._domain.impact import impact, preview
from tests.support.domains import SRGB, domain, sid

A = "192.0.2.1/32"
START = {
    "srgb": SRGB,
    "srlb": "100-199",
    "connected_prefix_sids": [sid(A, 1)],
    "local_prefix_sids": [sid("10.0.0.1", 5)],
}
OWN_SRGB = [{"name": "core", "enabled": True, "srgb": "500-999"}]


@pytest.mark.parametrize(
    ("change", "lines"),
    [
        ({"srgb": f"{SRGB},30000-30999"}, []),
        ({"srgb": "16000-16999"}, []),
        ({"connected_prefix_sids": [sid(A, 16001, value_type="absolute", last_hop_behavior="no-php")]}, []),
        (
            {"srgb": f"30000-30999,{SRGB}"},
            [f"{A} on r moves from label 16001 (index 1) to label 30001 (index 1)"],
        ),
        ({"srgb": []}, [f"{A} on r moves from label 16001 (index 1) to an unknown label (index 1)"]),
        ({"isis": OWN_SRGB}, [f"{A} on r moves from label 16001 (index 1) to label 501 (index 1)"]),
        (
            {"connected_prefix_sids": [sid(A, 2)]},
            [f"{A} on r moves from label 16001 (index 1) to label 16002 (index 2)"],
        ),
        (
            {"connected_prefix_sids": [sid(A, 1, range=3)]},
            ["192.0.2.2/32 on r gets labels 16002-16003 (indexes 2-3)"],
        ),
        ({"connected_prefix_sids": []}, [f"{A} on r loses label 16001 (index 1)"]),
        ({"srlb": "200-299"}, ["local SID of 10.0.0.1/32 on r moves from label 105 to label 205"]),
    ],
)
def test_a_change_and_its_labels(change, lines):
    assert preview(impact(domain({"r": START}), domain({"r": {**START, **change}}))) == lines


def test_a_sid_that_the_igp_stops_advertising_is_withdrawn():
    on, off = (
        domain({"r": {**START, "isis": [{"name": "core", "enabled": enabled}]}}) for enabled in (True, None)
    )
    assert preview(impact(on, off)) == [f"{A} on r loses label 16001 (index 1)"]
    assert preview(impact(off, on)) == [f"{A} on r gets label 16001 (index 1)"]


def test_an_adjacency_with_a_new_value_has_moved():
    def adjacency(value, neighbor):
        adj_sids = [{"value": value, "value_type": "absolute", "neighbor": f"0000.0000.000{neighbor}"}]
        return domain(
            {"r": {"isis": [{"name": "core", "interfaces": [{"name": "eth0", "adj_sids": adj_sids}]}]}}
        )

    assert [change.action for change in impact(adjacency(100, 1), adjacency(101, 1))] == ["moved"]
    assert [change.action for change in impact(adjacency(100, 1), adjacency(101, 2))] == [
        "withdrawn",
        "added",
    ]
