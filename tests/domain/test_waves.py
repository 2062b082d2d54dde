import random

import pytest

from plugins.plugin_utils._domain.audit import audit
from plugins.plugin_utils._domain.waves import parse_sizes, partly_deployed, plan_waves
from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._model.findings import errors
from tests.support.domains import SRGB, domain, sid

ANYCAST = "192.0.2.100/32"


def routers(*indexes, srgb=SRGB, **own):
    return {
        f"r{n}": {
            "srgb": srgb,
            "connected_prefix_sids": [sid(f"192.0.2.{n}/32", index), *own.get(f"r{n}", ())],
        }
        for n, index in enumerate(indexes, 1)
    }


def planned(before, after, sizes):
    changing = [name for name in after if after[name] != before[name]]
    return plan_waves(domain(before), domain(after), changing, parse_sizes(sizes, "waves"))


def names(waves):
    return [" ".join(wave.routers) for wave in waves]


@pytest.mark.parametrize(
    ("sizes", "lengths"),
    [
        ([1, "10%", "100%"], [1, 2, 17]),
        ('[1, "30%"]', [1, 6, 6, 6, 1]),
        ("1, 2.5 %, 0", [1, 1, 18]),
        (8, [8, 8, 4]),
        (50, [20]),
        ([1, -1], [1, 19]),
        (["0%", 1.5, "-50%"], [1, 1, 18]),
        ([1, "101%"], [1, 19]),
    ],
)
def test_sizes_are_those_of_serial(sizes, lengths):
    waves = planned(routers(*range(20)), routers(*range(100, 120)), sizes)
    assert [len(wave.routers) for wave in waves] == lengths
    assert [name for wave in waves for name in wave.routers] == [f"r{n}" for n in range(1, 21)]


@pytest.mark.parametrize("size", [0.25, "%", "1-2", True, "all", [1], None])
def test_a_bad_size_is_refused_with_its_path(size):
    with pytest.raises(IntentError, match=r"waves\[1\]: .* is not a number of routers"):
        parse_sizes([1, size], "waves")


def test_routers_that_swap_share_a_wave():
    first, _second = waves = planned(routers(1, 2, 3), routers(3, 20, 1), 1)
    assert names(waves) == ["r1 r3", "r2"]
    assert first.reasons[0].startswith("r1, r3 share a wave. Apart, r1: connected_prefix_sids[0]: index 3")


def test_a_router_that_frees_an_index_goes_first():
    waves = planned(routers(1, 2, 3), routers(2, 3, 4), 1)
    assert names(waves) == ["r3", "r2", "r1"]
    assert "first, before" in waves[0].reasons[0]


def test_an_srgb_grows_before_a_sid_needs_it():
    waves = planned(routers(1, 2, 3, srgb="16000-16099"), routers(500, 2, 3), 1)
    assert names(waves) == ["r2", "r3", "r1"]


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [(2, ["r1 r3", "r2 r4"]), ("100%", ["r1 r3 r4", "r2"]), ([1, "100%"], ["r1", "r2 r3 r4"])],
)
def test_the_owners_of_an_anycast_prefix_go_in_separate_waves(sizes, expected):
    shared = {name: [sid(ANYCAST, 100)] for name in ("r1", "r2")}
    assert names(planned(routers(1, 2, 3, 4, **shared), routers(11, 12, 13, 14, **shared), sizes)) == expected


def test_the_owners_of_an_anycast_prefix_share_a_wave_if_its_index_changes():
    before, after = (routers(1, 2, 3, r1=[sid(ANYCAST, n)], r3=[sid(ANYCAST, n)]) for n in (100, 101))
    assert names(planned(before, after, 1)) == ["r1 r3"]


@pytest.mark.parametrize("seed", range(40))
def test_every_state_in_between_passes_the_audit(seed):
    rng = random.Random(seed)

    def drawn():
        size = rng.choice([12, 30])
        *own, shared = rng.sample(range(size), 9)
        owners = {f"r{n}": [sid(ANYCAST, shared)] for n in rng.sample(range(1, 9), 3)}
        return routers(*own, srgb=f"16000-{15999 + size}", **owners)

    before, after, done = drawn(), drawn(), []
    for wave in planned(before, after, rng.choice([1, 2, "50%"])):
        done += wave.routers
        assert errors(audit(partly_deployed(domain(before), domain(after), set(done)))) == []
    assert sorted(done) == [name for name in after if after[name] != before[name]]


def test_a_prefix_goes_to_its_new_owner_before_the_old_one_drops_it():
    before, after = (routers(1, 2, 3, **{name: [sid(ANYCAST, 100)]}) for name in ("r1", "r3"))
    first, _second = waves = planned(before, after, 1)
    assert names(waves) == ["r3", "r1"]
    assert f"no router would advertise the SID of {ANYCAST}" in first.reasons[0]


def test_routers_that_move_to_another_igp_share_a_wave_unless_they_keep_the_old_one():
    def running(*igps):
        sections = {igp: [{"name": "1", "enabled": igp in igps}] for igp in ("isis", "ospf")}
        return {name: own | sections for name, own in routers(1, 2, 3).items()}

    (wave,) = planned(running("isis"), running("ospf"), 1)
    assert "would lose the SID of 192.0.2." in wave.reasons[0]
    assert names(planned(running("isis"), running("isis", "ospf"), 1)) == ["r1", "r2", "r3"]
