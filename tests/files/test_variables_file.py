import json

import pytest
import yaml

from plugins.plugin_utils._files.variables_file import KeptItem, NewValue, VariablesFile
from plugins.plugin_utils._model.errors import SrMplsError

DATA = {"srgb": [{"lower_bound": 100, "upper_bound": 199}], "srlb": []}
VALUES = {name: NewValue(data) for name, data in DATA.items()}
SRGB, SRLB = "srgb:\n  - lower_bound: 100\n    upper_bound: 199\n", "srlb: []\n"
ITEMS = [{"prefix": "a", "start_sid": 1}, {"prefix": "b", "start_sid": 2}, {"prefix": "c", "start_sid": 3}]


def updated(text, values=VALUES, name="r1.yml"):
    return VariablesFile(name, text).updated(values)


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_other_variables_comments_and_tags_stay(ending):
    top, middle, bottom = (
        "\ufeff---\n# Zürich\n",
        "\n# The login\npassword: !vault |\n  $ANSIBLE_VAULT\n",
        "x: 1-9\n",
    )
    old = f"{top}srlb:\n- 1-2\n{middle}srgb: [3-4]\n{bottom}".replace("\n", ending)
    new = updated(old)
    assert new == f"{top}{SRLB}{middle}{SRGB}{bottom}".replace("\n", ending)
    assert updated(new) == new


@pytest.mark.parametrize(
    "old",
    [
        *("", "---", "---\n", "# only a comment", "a: 1", "~\n", "{}", "--- {}\n", "{} # empty\n"),
        *(
            "a: 1\n...\n",
            "---\n...\n",
            "  a: 1\n  srlb: [1-2]\n",
            "a: |\n  text\n",
            "a: |\n  text",
            "srgb:\na: 1\n",
        ),
        *(
            "{a: 1, srgb: [1-2],}\n",
            "{\n  a: 1  # why\n}\n",
            "x: &x [1-2]\nsrgb: *x\n",
            "x: &x {srgb: 1}\n<<: *x\n",
        ),
    ],
)
def test_any_style_of_yaml_gets_the_variables(old):
    assert yaml.safe_load(updated(old)) == {**(yaml.safe_load(old) or {}), **DATA}


@pytest.mark.parametrize("old", ["{}", '{"a": 1}', '{\n\t"srgb": ["1-2"],\n\t"a": 1.50\n}\n'])
def test_json_stays_json(old):
    new = updated(old, name="r1.json")
    assert json.loads(new) == {**json.loads(old), **DATA}
    assert ("1.50" in new) == ("1.50" in old)


@pytest.mark.parametrize("old", ["$ANSIBLE_VAULT;1.1;AES256\n00", "a: [", "- a", "srgb: &x []\nb: *x\n"])
def test_a_file_that_an_edit_would_break_is_left_alone(old):
    with pytest.raises(SrMplsError, match="cannot be edited safely"):
        updated(old)


@pytest.mark.parametrize("old", ["", "{a: 1}"])
@pytest.mark.parametrize("name", ["2024", "no", "1:30", "a: b", "x\ny", "x\x85y", "~", "Zürich", "a, b]"])
def test_a_name_reads_back_as_text(old, name):
    assert yaml.safe_load(updated(old, {"p": NewValue([{"name": name}])}))["p"] == [{"name": name}]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (
            "s:\n# first\n- prefix: a  # mine\n  range: 1\n"
            "- prefix: x\n  start_sid: 9\n# third\n- {prefix: b}\nz: 1",
            "s:\n# first\n- prefix: a  # mine\n  start_sid: 1\n  range: 1\n"
            "# third\n- {prefix: b, start_sid: 2}\n"
            "- prefix: c\n  start_sid: 3\nz: 1",
        ),
        (
            "s: [{prefix: a}, {prefix: x}, {prefix: b}]  # mine\n",
            "s: [{prefix: a, start_sid: 1}, {prefix: b, start_sid: 2}, {prefix: c, start_sid: 3}]  # mine\n",
        ),
    ],
)
def test_items_that_match_stay_as_written(old, new):
    kept = [KeptItem(0, {"start_sid": 1}), KeptItem(2, {"start_sid": 2}), None]
    assert updated(old, {"s": NewValue(ITEMS, kept, 3)}) == new


def test_a_value_is_set_in_place_among_comments():
    old = "s: [\n  {prefix: '{{ a }}', start-sid: 9},  # mine\n"
    old += "  {prefix: x},\n  {prefix: b, start_sid: }\n]\n"
    new = updated(
        old, {"s": NewValue(ITEMS, [KeptItem(0, {"start_sid": 1}), KeptItem(2, {"start_sid": 2}), None], 3)}
    )
    assert "  {prefix: '{{ a }}', start-sid: 1},  # mine\n" in new
    assert yaml.safe_load(new)["s"][::2] == [ITEMS[2], ITEMS[1]]


def test_the_last_line_may_lack_its_end():
    kept = [KeptItem(0, {"start_sid": 1}), None, None]
    new = updated("s:\n  - prefix: a", {"s": NewValue(ITEMS, kept, 1), **VALUES})
    assert yaml.safe_load(new) == {"s": ITEMS, **DATA}
