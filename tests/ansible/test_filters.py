import pytest
from ansible.errors import AnsibleFilterError

from plugins.filter.labels import expand_range, label_to_sid, sid_to_label

SRGB = ["1000-1099", {"lower_bound": 500, "upper_bound": 599}]


def test_indexes_count_through_the_ranges_in_order():
    assert [sid_to_label(index, SRGB) for index in (0, "99", 100)] == [1000, 1099, 500]
    assert label_to_sid(599, SRGB) == 199


def test_a_range_steps_by_the_prefixs_size():
    assert [
        (entry["prefix"], entry["start_sid"])
        for entry in expand_range({"prefix": "10.0.255.0/24", "start_sid": 5, "range": 2})
    ] == [
        ("10.0.255.0/24", 5),
        ("10.1.0.0/24", 6),
    ]


@pytest.mark.parametrize(
    ("call", "told"),
    [
        (
            lambda: sid_to_label(200, SRGB),
            r"sid_to_label: index 200 is outside the SRGB \(1000-1099, 500-599\)",
        ),
        (lambda: label_to_sid(True, SRGB), "true is not a whole number"),
        (lambda: expand_range({"prefix": "255.255.255.255", "start_sid": 1, "range": 2}), "past the end"),
        (lambda: expand_range({"prefix": "::", "start_sid": 1, "range": 10**9}), "limit of 200,000"),
    ],
)
def test_errors(call, told):
    with pytest.raises(AnsibleFilterError, match=told):
        call()
