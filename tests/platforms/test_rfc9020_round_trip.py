import random

import pytest

from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._tree.saved import parse_saved
from plugins.plugin_utils._workflows.configure import render
from tests.support.intents import random_intent


def has_content(instance):
    return instance.keys() - {"name", "version"}


@pytest.mark.parametrize("dialect", ["rfc9020", "draft29"])
def test_parsing_what_was_rendered_gives_the_intent_back(dialect):
    for seed in range(300):
        intent = random_intent(random.Random(seed), absolute=seed % 2 == 0)
        if not all(map(has_content, intent.get("isis", []))):
            del intent["isis"]
        document, findings = render("r1", parse_config(intent), dialect)
        assert document, (seed, findings)
        assert "operation=" not in document
        assert to_data(parsing.parse(document, "auto")) == intent, seed


@pytest.mark.parametrize("name", ['a<b&"c"', "]]>]]>", "a\n  b\r\nc", "x\u2028y\x85z", "&amp;", "<!-- -->"])
def test_text_stays_text(name):
    intent = {"mapping_policies": [{"name": name}], "isis": [{"name": name, "advertise_policies": [name]}]}
    document, _findings = render("r1", parse_config(intent), "auto")
    assert "]]>" not in document
    assert to_data(parsing.parse(document, "auto")) == intent


def test_one_change_among_many_is_a_small_edit():
    sids = [{"prefix": f"10.0.{n // 256}.{n % 256}", "start_sid": n, "range": 1} for n in range(3000)]
    before = parse_config({"connected_prefix_sids": sids})
    sids[1500]["start_sid"] = 7000
    dialect = registry.offline_dialect("rfc9020")
    found = dialect.read_saved(parse_saved(dialect.render(before), {}))
    edit = dialect.edit(found, dialect.predict(found, parse_config({"connected_prefix_sids": sids})))
    assert len(edit) < 2000
    assert edit.count("<connected-prefix-sid>") == 1
    assert "<start-sid>7000<" in edit
    assert "<range>" not in edit
