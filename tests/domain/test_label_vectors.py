"""The worked examples of RFC 8660, 8665 and 8667, from a model-transcribed file beside the schemas."""

import json

import pytest

from plugins.filter.labels import expand_range, label_to_sid, sid_to_label
from plugins.plugin_utils._domain.audit import audit
from plugins.plugin_utils._domain.conflicts import Fec
from plugins.plugin_utils._model.prefix import parse_prefix
from tests.support.domains import domain, sid


@pytest.fixture
def vectors(schemas):
    return json.loads((schemas.parent / "vectors" / "labels.json").read_text())


def blocks(pairs):
    return [f"{low}-{high}" for low, high in pairs]


def test_indexes_and_labels(vectors):
    pairs = [(blocks(case["srgb"]), *pair) for case in vectors["index_to_label"] for pair in case["pairs"]]
    assert len(pairs) == 6
    for srgb, index, label in pairs:
        assert (sid_to_label(index, srgb), label_to_sid(label, srgb)) == (label, index)


def test_ranges(vectors):
    assert len(vectors["ranges"]) == 4
    for case in vectors["ranges"]:
        expanded = expand_range({name: case[name] for name in ("prefix", "range", "start_sid")})
        assert (len(expanded), expanded[-1]["prefix"], expanded[-1]["start_sid"]) == (
            case["range"],
            case["last_prefix"],
            case["last_sid"],
        )


def test_prefix_against_prefix(vectors):
    collision = vectors["collision"]
    cases = [case for case in collision["cases"] if case["fec1"]["type"] == case["fec2"]["type"] == "prefix"]
    assert len(cases) == 9
    audited = 0
    for case in cases:
        pair = (case["fec1"], case["fec2"])
        fecs = [
            Fec(
                collision["admin_distance"][fec["mcc"]],
                parse_prefix(fec["prefix"]),
                *(fec.get(name, 0) for name in ("instance", "topology", "algorithm")),
            )
            for fec in pair
        ]
        assert fecs.index(min(fecs)) + 1 == case["winner"], case["section"]
        if fecs[0][2:4] != fecs[1][2:4]:
            # The intent has no instances or topologies: there, these two are one anycast SID.
            continue
        srgb = blocks(collision["srgb"])
        algorithms = [
            "{urn:example:algorithms}other" if fec.get("algorithm") else "shortest-path" for fec in pair
        ]
        entries = [
            sid(fec["prefix"], label_to_sid(case["label"], srgb), algorithm=name)
            for fec, name in zip(pair, algorithms, strict=True)
        ]
        (finding,) = audit(
            domain(
                {f"r{n}": {"srgb": srgb, "connected_prefix_sids": [entry]} for n, entry in enumerate(entries)}
            )
        )
        assert f"(label {case['label']})" in finding.message
        assert finding.message.endswith(
            f"; {pair[case['winner'] - 1]['prefix']} would win by RFC 8660's rule."
        ), case["section"]
        audited += 1
    assert audited == 7
