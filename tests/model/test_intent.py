import pytest

from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._model.intent import parse_config, to_data

SRGB = [{"lower_bound": 16000, "upper_bound": 23999}]


def normal(data):
    return to_data(parse_config(data))


def sid(**leaves):
    return normal({"connected_prefix_sids": [{"prefix": "192.0.2.1/32", **leaves}]})["connected_prefix_sids"][
        0
    ]


def problems(data):
    with pytest.raises(IntentError) as caught:
        parse_config(data)
    return caught.value.problems


@pytest.mark.parametrize(
    ("typed", "canonical"),
    [
        ("2001:DB8:0::1/128", "2001:db8::1/128"),
        ("192.0.2.1", "192.0.2.1/32"),
        ("2001:db8::1", "2001:db8::1/128"),
        (" 192.0.2.0 / 24\u00a0", "192.0.2.0/24"),
        ("0.0.0.0/0", "0.0.0.0/0"),
    ],
)
def test_prefixes_become_canonical(typed, canonical):
    assert sid(prefix=typed)["prefix"] == canonical


def test_host_bits_are_refused_with_both_readings():
    assert problems({"connected_prefix_sids": [{"prefix": "10.0.0.8/24"}]}) == (
        "connected_prefix_sids[0].prefix: '10.0.0.8/24' has host bits set; write 10.0.0.0/24 or 10.0.0.8/32",
    )


@pytest.mark.parametrize(
    "prefix", ["192.0.2.256", "192.0.2.1/33", "192.0.2.1/", "010.0.0.1", "fe80::1%eth0", 5, "1.2.3"]
)
def test_what_is_no_prefix_is_refused(prefix):
    (problem,) = problems({"local_prefix_sids": [{"prefix": prefix}]})
    assert problem.startswith(f"local_prefix_sids[0].prefix: {prefix!r}")


@pytest.mark.parametrize(
    "typed",
    [
        [{"lower_bound": "16000", "upper_bound": " 23999 "}],
        [{"lower-bound": 16000, "Upper-Bound ": 23999}],
        ["16000-23999"],
        "16000 - 23999",
        "16000\u201323999",
        {"lower_bound": 16000, "upper_bound": 23999},
        '[{"lower_bound": 16000, "upper_bound": 23999}]',
    ],
)
def test_blocks_as_people_type_them(typed):
    assert normal({"srgb": typed}) == {"srgb": SRGB}


def test_blocks_keep_their_order():
    assert [block["lower_bound"] for block in normal({"srgb": "500-599, 100-199"})["srgb"]] == [500, 100]


@pytest.mark.parametrize(
    ("value", "shown"), [(True, "true"), (1.5, "1.5"), (-1, "-1"), ("1e3", "'1e3'"), (2**32, "4294967296")]
)
def test_a_sid_must_be_a_whole_number(value, shown):
    assert problems({"connected_prefix_sids": [{"prefix": "192.0.2.1", "start_sid": value}]}) == (
        f"connected_prefix_sids[0].start_sid: {shown} is not a whole number from 0 to 4294967295",
    )


@pytest.mark.parametrize(
    "typed",
    [
        "Strict-SPF",
        "strict_spf",
        "prefix-sid-algorithm-strict-spf",
        "ietf-segment-routing-common:prefix-sid-algorithm-strict-spf",
        "{urn:ietf:params:xml:ns:yang:ietf-segment-routing-common}prefix-sid-algorithm-strict-spf",
    ],
)
def test_an_algorithm_by_any_name(typed):
    assert sid(algorithm=typed)["algorithm"] == "strict-spf"


def test_a_vendor_algorithm_and_the_rfcs_prose():
    assert sid(algorithm="{urn:example:v}Flex-128")["algorithm"] == "{urn:example:v}Flex-128"
    assert sid(last_hop_behavior="non-php")["last_hop_behavior"] == "no-php"


def test_nothing_is_invented_but_the_key():
    assert sid() == {"prefix": "192.0.2.1/32", "algorithm": "shortest-path"}


def test_all_problems_come_at_once():
    entry = {"prefix": "192.0.2.1", "startsid": 1, "last_hop_behavior": "pop"}
    assert problems({"srbg": [], "srlb": [{"lower_bound": 1}], "connected_prefix_sids": [entry]}) == (
        "config: unknown key 'srbg'; did you mean srgb?",
        "srlb[0]: upper_bound is missing",
        "connected_prefix_sids[0]: unknown key 'startsid'; did you mean start_sid?",
        "connected_prefix_sids[0].last_hop_behavior: 'pop' is not one of explicit-null, no-php, php",
    )


def test_a_key_twice_is_an_error_unless_the_entries_are_equal():
    first = {"prefix": "2001:db8::1", "start_sid": 1}
    same = {"prefix": "2001:DB8:0::1/128", "start_sid": "1", "range": 1}
    assert len(normal({"connected_prefix_sids": [first, same]})["connected_prefix_sids"]) == 1
    assert problems({"connected_prefix_sids": [first, {**same, "start_sid": 2}]}) == (
        "connected_prefix_sids[1]: 2001:db8::1/128 is already given, differently, "
        "as connected_prefix_sids[0]",
    )
    assert problems({"srgb": [{"lower_bound": 1, "lower-bound": 2, "upper_bound": 3}]}) == (
        "srgb[0]: lower_bound is given twice",
    )


def test_numbers_as_names():
    data = normal(
        {
            "mapping_policies": [{"name": 2024}],
            "ospf": [{"name": 1, "areas": [{"area_id": 0}, {"area_id": "256"}]}],
        }
    )
    assert data["mapping_policies"] == [{"name": "2024"}]
    assert data["ospf"] == [
        {"name": "1", "version": 2, "areas": [{"area_id": "0.0.0.0"}, {"area_id": "0.0.1.0"}]}
    ]


@pytest.mark.parametrize(
    ("name", "reason"), [(1.10, "in quotes"), (False, "in quotes"), (" ", "empty"), ("a\0", "U+0000")]
)
def test_names_that_would_not_survive(name, reason):
    (problem,) = problems({"mapping_policies": [{"name": name}]})
    assert reason in problem


def test_a_list_past_the_limit():
    assert problems({"srgb": ["16-17"] * 200_001}) == (
        "srgb: the list is longer than the limit of 200,000 entries",
    )
