"""An intent and a change as CLI lines. Our own reader is the judge here, and FRR's is in test_frr_cli.py."""

import random
from itertools import pairwise

import pytest

from plugins.plugin_utils._model.changes import compare, describe
from plugins.plugin_utils._model.errors import IntentError, UnsupportedError
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.dialect import Dialect
from plugins.plugin_utils._platforms.saved.cli_text import read_cli_text
from plugins.plugin_utils._platforms.saved.parsing import parse
from plugins.plugin_utils._tree.cli.writer import document_cli
from plugins.plugin_utils._workflows.configure import render
from plugins.plugin_utils._workflows.targets import wanted_config
from tests.golden import cases
from tests.support.any_intent import whole_intent
from tests.support.saved import FILES, example, parsed

VENDORS = ("iosxe", "iosxr", "junos", "sros")


def rendered(intent, dialect, output_format="cli"):
    text, findings = render("r1", parse_config(intent), dialect, None, output_format)
    assert text, findings
    return text


def read(text):
    return read_cli_text({"r1": text}, keeps_shut_down=True)


def change(text, intent, state="merged"):
    """The lines of a change, once it is checked that pasting them gives the target."""
    saved = read(text)
    dialect, current = saved.dialect, saved.snapshot
    target = dialect.validate(wanted_config(state, parse_config(intent), dialect, current), current)
    lines = dialect.cli(current, dialect.predict(current, target))
    assert list(describe(compare(read("\n".join([text, *lines])).snapshot.config, target))) == []
    return lines


def with_index(dialect, index):
    (sid,) = parsed(example(dialect))["connected_prefix_sids"]
    return {"connected_prefix_sids": [{"prefix": sid["prefix"], "start_sid": index}]}


@pytest.mark.parametrize("dialect", FILES)
def test_parse_render_and_parse_again(dialect):
    intent = parsed(example(dialect))
    assert parsed(rendered(intent, dialect)) == intent
    assert parsed(rendered({}, dialect)) == {}


@pytest.mark.parametrize("dialect", VENDORS)
def test_cli_and_xml_say_the_same(dialect):
    compared = 0
    for seed in range(60):
        intent = whole_intent(random.Random(seed), dialect, 1)
        try:
            xml, text = (render("r1", parse_config(intent), dialect, None, own)[0] for own in ("xml", "cli"))
        except IntentError:
            continue
        if xml:
            assert list(describe(compare(parse(text, "auto"), parse(xml, "auto")))) == [], text
            compared += 1
    assert compared >= 5


@pytest.mark.parametrize(
    "folder", [own for own in cases.series() if own.name.startswith(VENDORS)], ids=lambda folder: folder.name
)
def test_the_lines_of_a_change_do_what_its_edit_did_on_the_router(folder):
    device, series = (
        cases.load_device(folder),
        [cases.load_case(path) for path in sorted(folder.glob("*.xml"))],
    )
    dialect = Dialect(registry.for_device("auto", device), device)
    snapshots = [dialect.read_replies(case.replies) for case in series]
    pairs = [*pairwise(snapshots), *pairwise(reversed(snapshots))]
    pasted = 0
    for before, after in pairs:
        if any(len(own.config.srgb) > 1 for own in (before, after)):
            continue
        lines = document_cli(dialect.support.table, before.tree, dialect.platform.cli)
        text = "\n".join([*lines, *dialect.cli(before, after)])
        found = read_cli_text({"r1": text}, dialect.name, keeps_shut_down=True).snapshot.config
        assert list(describe(compare(found, after.config))) == [], text
        pasted += 1
    assert pasted >= 2


@pytest.mark.parametrize(
    ("dialect", "expected"),
    [
        (
            "iosxr",
            """\
router isis core
 interface Loopback0
  address-family ipv4 unicast
   no prefix-sid index 1
   prefix-sid index 99
  exit
 exit
exit""",
        ),
        (
            "iosxe",
            """\
segment-routing mpls
 connected-prefix-sid-map
  address-family ipv4
   no 192.0.2.11/32 index 11 range 1
   192.0.2.11/32 index 99 range 1
  exit
 exit
exit""",
        ),
        ("junos", "set protocols isis source-packet-routing node-segment ipv4-index 99"),
        ("sros", '/configure router "Base" isis 0 interface "system" ipv4-node-sid index 99'),
        ("eos", "interface Loopback0\n   no node-segment ipv4 index 13\n   node-segment ipv4 index 99\nexit"),
        (
            "frr",
            """\
router isis core
 no segment-routing prefix 192.0.2.14/32
 segment-routing prefix 192.0.2.14/32 index 99
exit""",
        ),
    ],
)
def test_a_new_index(dialect, expected):
    assert change(example(dialect), with_index(dialect, 99)) == expected.splitlines()


@pytest.mark.parametrize("dialect", FILES)
def test_removals(dialect):
    assert change(example(dialect), with_index(dialect, 1), "deleted")
    emptied = {"srgb": [], "connected_prefix_sids": [], **({} if dialect == "iosxe" else {"isis": []})}
    assert change(example(dialect), emptied, "replaced")


@pytest.mark.parametrize("dialect", ["eos", "frr"])
def test_all_that_eos_and_frr_take(dialect):
    (node_sid,) = with_index(dialect, 20050)["connected_prefix_sids"]
    intent = {
        "srgb": ["20000-29999"],
        "srlb": ["30000-30999"],
        "connected_prefix_sids": [
            {**node_sid, "value_type": "absolute", "last_hop_behavior": "explicit-null"},
            {"prefix": "2001:db8::100/128", "start_sid": 100, "anycast": True, "last_hop_behavior": "no-php"},
        ],
        "flex_algo_sids": [{**node_sid, "start_sid": 128, "algorithm": 128}],
        "isis": [{"name": "core", "enabled": True}],
    }
    if dialect == "eos":
        intent["mapping_policies"] = [
            {"name": "default", "entries": [{"prefix": "203.0.113.1", "start_sid": 7}]}
        ]
        intent["isis"][0]["advertise_policies"] = ["default"]
    assert change(example(dialect), intent, "replaced")
    again = parse(rendered(intent, dialect), "auto")
    sids = [{**sid, "interface": None} for sid in to_data(again)["connected_prefix_sids"]]
    without_loopbacks = parse_config(
        {**to_data(again), "connected_prefix_sids": sids, "flex_algo_sids": None}
    )
    assert not compare(without_loopbacks, parse_config({**intent, "flex_algo_sids": None}))
    assert [sid.start_sid for sid in again.flex_algo_sids] == [128]


def test_sr_prefer_is_part_of_the_line_that_turns_sr_on():
    lines = change(example("iosxr"), {"isis": [{"name": "core", "sr_prefer": True}]})
    assert lines[2:4] == ["  no segment-routing mpls", "  segment-routing mpls sr-prefer"]


def test_a_junos_change_has_its_export_policy():
    text = example(
        "junos", "level 1 disable;", "export mine;", "192.0.2.2/32;", "192.0.2.2/32; address 192.0.2.99/32;"
    )
    intent = {"connected_prefix_sids": [{"prefix": "192.0.2.99", "start_sid": 99, "anycast": True}]}
    term = "set policy-options policy-statement sr-mpls-prefix-sids term sid-192.0.2.99-32"
    assert change(text, intent) == [
        f"{term} from protocol direct",
        f"{term} from route-filter 192.0.2.99/32 exact",
        f"{term} then prefix-segment index 99",
        f"{term} then accept",
        "set protocols isis export sr-mpls-prefix-sids",
        "insert protocols isis export sr-mpls-prefix-sids before mine",
    ]


@pytest.mark.parametrize(
    "name", ["a b", 'a"; delete system; "', "a#b", "{{ 7*7 }}", "[a]", "a|b", "é", "<*>"]
)
def test_junos_quotes_a_name(name):
    intent = {"mapping_policies": [{"name": name, "entries": [{"prefix": "203.0.113.1", "start_sid": 7}]}]}
    text = rendered(intent, "junos")
    assert len(text.splitlines()) == 1
    assert parsed(text)["mapping_policies"][0]["name"] == name


@pytest.mark.parametrize(
    ("dialect", "name"),
    [
        *((dialect, "a\nreload") for dialect in ("iosxr", "junos", "sros", "eos", "frr")),
        *(
            (dialect, name)
            for dialect in ("iosxr", "eos", "frr")
            for name in ("a b", "a;b", "a|b", "a?", "a!")
        ),
        *((dialect, name) for dialect in ("junos", "sros") for name in ("a\\", "a\u2028b")),
        ("sros", 'a"b'),
    ],
)
def test_a_name_that_could_end_a_statement_is_refused(dialect, name):
    instance = {"name": name, "enabled": True}
    if dialect == "sros":
        link = {"name": name, "adj_sids": [{"value": 30001, "value_type": "absolute"}]}
        instance = {"name": "0", "enabled": True, "interfaces": [link]}
    with pytest.raises(IntentError, match=r"cannot be written in this platform's CLI|a name on IOS XR"):
        rendered({"isis": [instance]}, dialect)


def test_a_change_with_such_a_name_goes_ahead_without_lines():
    saved = read(example("iosxr", "router isis core", 'router isis "a b"'))
    target = wanted_config("merged", parse_config(with_index("iosxr", 99)), saved.dialect, saved.snapshot)
    (line,) = saved.dialect.cli(saved.snapshot, saved.dialect.predict(saved.snapshot, target))
    assert line.startswith("! no lines are shown: the name 'a b'")


def test_a_setting_whose_line_is_not_known_is_said():
    intent = {"srgb": ["20000-27999", "30000-30999"]}
    with pytest.raises(IntentError, match="we know no CLI line for secondary-global-blocks"):
        rendered(intent, "iosxr")
    saved = read(example("iosxr"))
    target = wanted_config("replaced", parse_config(intent), saved.dialect, saved.snapshot)
    (line,) = saved.dialect.cli(saved.snapshot, saved.dialect.predict(saved.snapshot, target))
    assert line.startswith("! the edit also changes secondary-global-blocks")


@pytest.mark.parametrize(("dialect", "output_format"), [("rfc9020", "cli"), ("auto", "cli"), ("frr", "xml")])
def test_a_format_that_the_dialect_lacks_is_refused(dialect, output_format):
    with pytest.raises(UnsupportedError, match=f"has no {output_format}"):
        rendered({}, dialect, output_format)
