"""Whatever comes in, the answer is a result or one of our own errors."""

import copy
import json
import random
from collections import Counter

from plugins.plugin_utils._model.errors import SrMplsError
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._workflows.configure import render
from tests.platforms.test_reading import JSON
from tests.support.intents import random_intent

JUNK = [
    *(None, True, -1, 1.5, float("nan"), 10**30, 10**5000, b"x"),
    *("", " ", "\0", "\ud800", "9" * 5000, "²", "٣", "[", "{}", "[[" * 2000, "1-2", "::/0", "{a}b", "a:b"),
    *([], [[]], [None], (), {}, {1: 2}, {"": []}, {"@xmlns": 1}, {"#text": []}, {None: None}),
]
FRAGMENTS = [
    *("<", ">", "</", "/>", "&", "&#0;", "&x;", '"', ":", "\0", "\udcff", "\ud800", "<![CDATA["),
    *("<!--", "<?xml ", "]]>]]>", "<a/>", "{", "[", ",", "-", "99999999999"),
    *(' xmlns="a b"', ' xmlns=""', "\ufeff"),
]


def mangle_text(rng, text):
    for _edit in range(rng.randint(1, 3)):
        start = rng.randrange(len(text) + 1)
        end = min(len(text), start + rng.choice([0, 0, 1, 5, 60]))
        text = (
            text[:start]
            + rng.choice([*FRAGMENTS, "", "", "7", text[start:end] * 2, text[start:end].upper()])
            + text[end:]
        )
    return text


def mangle_lines(rng, text):
    """Moving whole lines keeps more documents well-formed, and so reaches the readers."""
    lines = text.splitlines()
    lines.insert(rng.randrange(len(lines)), rng.choice(lines)) if rng.random() < 0.5 else lines.pop(
        rng.randrange(len(lines))
    )
    return "\n".join(lines)


def mangle_data(rng, data):
    data = copy.deepcopy(data)
    node = data
    while node:
        key = rng.choice(list(node)) if isinstance(node, dict) else rng.randrange(len(node))
        if not isinstance(node[key], (dict, list)) or rng.random() < 0.2:
            node[key] = rng.choice([*JUNK, [node[key], node[key]]])
            break
        node = node[key]
    return data


def verdicts(attempt, count):
    seen = Counter()
    for seed in range(count):
        try:
            config = attempt(random.Random(seed))
        except SrMplsError as error:
            assert 0 < len(str(error)) < 10_000, seed
            seen["refused"] += 1
        else:
            assert to_data(parse_config(to_data(config))).keys() == to_data(config).keys(), seed
            seen["read"] += 1
    return seen


def test_the_xml_reader():
    documents = [
        render("r", parse_config(random_intent(random.Random(n)) | {"srlb": "14000-15999"}), "auto")[0]
        for n in range(30)
    ]
    seen = verdicts(
        lambda rng: parsing.parse(
            rng.choice([mangle_text, mangle_lines])(rng, rng.choice(documents)), "auto"
        ),
        3000,
    )
    assert min(seen["read"], seen["refused"]) > 200


def test_the_json_reader():
    def attempt(rng):
        return parsing.parse(
            mangle_text(rng, json.dumps(JSON)) if rng.random() < 0.5 else mangle_data(rng, JSON), "auto"
        )

    seen = verdicts(attempt, 4000)
    assert min(seen["read"], seen["refused"]) > 200


def test_the_normaliser_and_what_follows_it():
    def attempt(rng):
        config = parse_config(mangle_data(rng, random_intent(rng)))
        render("r", config, "auto")
        return config

    seen = verdicts(attempt, 4000)
    assert min(seen["read"], seen["refused"]) > 200
