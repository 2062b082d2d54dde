"""The audit and the impact against checks that expand every label, and share no code with them."""

import collections
import ipaddress
import random
from typing import NamedTuple

from plugins.plugin_utils._domain.audit import audit
from plugins.plugin_utils._domain.impact import impact
from tests.support.domains import domain

SRGBS = [[(100, 219)], [(160, 219), (100, 159)], [(300, 339), (100, 179)], [(100, 189)]]


class Binding(NamedTuple):
    router: str
    mapped: bool
    target: tuple
    sid: int


def random_entries(rng, srgb):
    entries = {}
    for _entry in range(rng.randint(0, 2)):
        step = rng.randrange(30)
        prefix = rng.choice([f"10.0.0.{step}/32", f"10.0.{step}.0/24", f"2001:db8::{step:x}/128"])
        # Half follow one numbering, so that overlaps often agree.
        index = step + 10 if rng.random() < 0.5 else rng.randrange(110)
        entry = {
            "prefix": prefix,
            "algorithm": rng.choice(["shortest-path"] * 3 + ["strict-spf"]),
            "start_sid": index,
        }
        if rng.random() < 0.2:
            entry |= {"value_type": "absolute", "start_sid": rng.choice(srgb)[0] + rng.randrange(62)}
        entries[prefix, entry["algorithm"]] = {**entry, "range": rng.choice([1, 1, 1, 3, 8])}
    return list(entries.values())


def random_router(rng):
    srgb = rng.choice(SRGBS)
    return {
        "srgb": [{"lower_bound": low, "upper_bound": high} for low, high in srgb],
        "connected_prefix_sids": random_entries(rng, srgb),
        "mapping_policies": [{"name": "p", "entries": random_entries(rng, srgb)}]
        if rng.random() < 0.4
        else [],
    }


def labels_of(config):
    return [
        label for block in config["srgb"] for label in range(block["lower_bound"], block["upper_bound"] + 1)
    ]


def expand(configs):
    """Every single binding, and the routers that have a label outside their SRGB."""
    bindings, outside = [], set()
    for router, config in configs.items():
        mapped = [entry for policy in config["mapping_policies"] for entry in policy["entries"]]
        for entry in config["connected_prefix_sids"] + mapped:
            network = ipaddress.ip_network(entry["prefix"])
            for offset in range(entry["range"]):
                value = entry["start_sid"] + offset
                if entry.get("value_type") == "absolute":
                    if value not in labels_of(config):
                        outside.add(router)
                        continue
                    value = labels_of(config).index(value)
                prefix = f"{network.network_address + offset * network.num_addresses}/{network.prefixlen}"
                bindings.append(
                    Binding(
                        router, any(entry is other for other in mapped), (prefix, entry["algorithm"]), value
                    )
                )
    return bindings, outside


def brute_force(configs):
    bindings, outside = expand(configs)
    found = collections.defaultdict(set, {"label-outside-srgb": outside})
    for one in bindings:
        for other in bindings:
            if one.sid == other.sid and one.target != other.target:
                found["sid-collision"].add(one.router)
            if one.target == other.target and one.sid != other.sid and one.mapped == other.mapped:
                found["mapping-conflict" if one.mapped else "prefix-conflict"].add(one.router)
        for router, config in configs.items():
            if one.sid >= len(labels_of(config)):
                found["index-outside-srgb"] |= {one.router, router}
    overridden = any(
        a.target == b.target and a.sid != b.sid and a.mapped != b.mapped for a in bindings for b in bindings
    )
    return {code: routers for code, routers in found.items() if routers}, overridden


def test_the_audit_names_the_same_routers():
    seen = collections.Counter()
    for seed in range(1500):
        rng = random.Random(seed)
        configs = {f"r{number}": random_router(rng) for number in range(rng.randint(1, 6))}
        findings = audit(domain(configs))
        named = collections.defaultdict(set)
        for finding in findings:
            if finding.severity == "error":
                named[finding.code] |= set(finding.routers)
        assert (named, any(f.code == "mapping-overridden" for f in findings)) == brute_force(configs), seed
        seen.update(list(named) or ["clean"])
    assert len(seen) == 6
    assert min(seen.values()) >= 20


def test_the_impact_finds_a_move_exactly_when_some_routers_label_moves():
    def tables(configs):
        bindings = sorted(expand(configs)[0], key=lambda binding: not binding.mapped)
        return {
            (router, b.target): labels_of(config)[b.sid]
            for router, config in configs.items()
            for b in bindings
        }

    def indexes(configs):
        return {b.target: b.sid for b in sorted(expand(configs)[0], key=lambda binding: not binding.mapped)}

    verdicts = collections.Counter()
    for seed in range(3000):
        rng = random.Random(seed)
        before = {f"r{number}": random_router(rng) for number in range(2)}
        section = rng.choice(["srgb", "connected_prefix_sids", "mapping_policies"])
        after = {**before, "r0": {**before["r0"], section: random_router(rng)[section]}}
        if any(brute_force(side) != ({}, False) for side in (before, after)):
            continue
        old, new = tables(before), tables(after)
        moves = any(old[key] != new[key] for key in old.keys() & new.keys())
        changes = impact(domain(before), domain(after))
        assert any(change.action == "moved" for change in changes) == moves, seed
        for action, targets in (
            ("added", indexes(after).keys() - indexes(before)),
            ("withdrawn", indexes(before).keys() - indexes(after)),
        ):
            assert sum(change.range for change in changes if change.action == action) == len(targets), seed
        verdicts[moves] += 1
    assert min(verdicts[True], verdicts[False]) > 100
