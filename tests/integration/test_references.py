"""`config: "{{ name }}"` skips Jinja where it can. `{{ (name) }}` never does, and is the judge."""

import json

from tests.support.runs import Unsafe, task

SID = {"prefix": "192.0.2.1/32", "start_sid": 1}
CASES = {
    "plain": {"srgb": "16000-23999", "connected_prefix_sids": [SID], "srlb": None},
    "nested": {"srgb": "{{ block }}", "connected_prefix_sids": ["{{sid}}"]},
    "computed": {"srgb": "{{ 16000 + 1 }}-23999"},
    "omitted": {"srgb": "{{ block }}", "srlb": "{{ omit }}"},
    "unsafe": {"isis": [{"name": Unsafe("{{ block }}"), "enabled": True}]},
    "keyword": {"isis": [{"name": "a", "enabled": "{{ true }}"}]},
    "overriding": {
        "isis": [{"name": "#jinja2:variable_start_string:'[[', variable_end_string:']]'\n[[ 7 ]]x"}]
    },
    "undefined": {"srgb": "{{ nowhere }}"},
    "circular": {"srgb": "{{ circular }}"},
    "wrong": {"srgb": True},
}
FAILING = {"undefined", "circular", "wrong"}


def test_each_comes_to_what_jinja_makes_of_it(ansible):
    inventory = ansible.inventory({"r1": None}, {**CASES, "block": "16000-23999", "sid": SID})
    tasks = [
        task("sr_config", f"{way} {name}", {"ignore_errors": True}, state="rendered", config=form % name)
        for name in CASES
        for way, form in (("short", "{{ %s }}"), ("long", "{{ (%s) }}"))
    ]
    run = ansible.play(inventory, tasks).succeeded()
    for name in CASES:
        short, long = (run.result(f"{way} {name}") for way in ("short", "long"))
        assert short.get("rendered") == long.get("rendered"), name
        assert ("rendered" in short) == (name not in FAILING), short
    assert "{{ block }}" in run.result("short unsafe")["rendered"]
    assert "nowhere" in json.dumps(run.result("short undefined"))
