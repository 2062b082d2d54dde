"""Each platform's CLI text, in each of its forms."""

import re

import pytest

from plugins.plugin_utils._model.errors import DocumentError
from plugins.plugin_utils._platforms.saved.parsing import parse, parse_with_warnings
from tests.support.saved import FILES, example, indexes, line_of, parsed

NODE_SIDS = {"iosxr": 1, "junos": 2, "iosxe": 11, "sros": 12, "eos": 13, "frr": 14}


def node_sid(dialect):
    return {f"192.0.2.{NODE_SIDS[dialect]}/32": NODE_SIDS[dialect]}


def whole_paths(text, start=""):
    """An indented text with each line's whole path, which is IOS XR's formal style."""
    path, lines = {}, []
    for line in text.splitlines():
        words = line.strip().rstrip("{;").strip()
        if words and words[0] not in "!}":
            margin = len(line) - len(line.lstrip())
            path = {own: before for own, before in path.items() if own < margin} | {margin: words}
            lines.append(start + " ".join(path.values()))
    return "\n".join(lines)


def with_pager(text, prompt):
    return "".join(prompt * (number % 3 == 2) + line for number, line in enumerate(text.splitlines(True)))


AS_PEOPLE_SAVE_IT = {
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-le"),
    "latin-1": lambda text: f"# Zürich\n{text}".encode("latin-1"),
    "latin-1 from Ansible": lambda text: f"# Z\udcfcrich\n{text}",
    "spaces at line ends": lambda text: text.replace("\n", "  \n"),
    "blank lines": lambda text: text.replace("\n", "\n\n"),
    "tabs": lambda text: re.sub(r"(?m)^ +", lambda margin: "\t" * len(margin[0]), text),
    "indented below a prompt": lambda text: "r1#show run\n" + re.sub(r"(?m)^", "  ", text),
    "no indentation": lambda text: re.sub(r"(?m)^ +", "", text),
    "prompts": lambda text: f"r1#show running-config\nBuilding configuration...\n\n{text}r1#exit\n",
    "junos prompts": lambda text: (
        f"{{master:0}}\nops@r1> show configuration | no-more\n{text}\n{{master:0}}\n"
    ),
    "rancid": lambda text: f'!RANCID-CONTENT-TYPE: cisco\n!\n!Chassis type: lab\n!NAME: "slot 0"\n{text}',
    "pager with backspaces": lambda text: with_pager(text, f" --More-- {chr(8) * 9}        {chr(8) * 9}"),
    "pager in a log": lambda text: with_pager(text, " --More--         "),
    "junos pager": lambda text: with_pager(text, f"---(more 12%)---\r{' ' * 40}\r"),
    "pager in colour": lambda text: with_pager(text, "\x1b[7m --More-- \x1b[m\r\x1b[K"),
}


@pytest.mark.parametrize("dialect", FILES)
def test_the_platform_is_found_and_its_sid_and_srgb_read(dialect):
    data = parsed(example(dialect))
    assert data == parsed(example(dialect), dialect)
    assert indexes(example(dialect)) == node_sid(dialect)
    holder = data["isis"][0] if dialect == "junos" else data
    assert holder["srgb"] == [{"lower_bound": 20000, "upper_bound": 27999}]


@pytest.mark.parametrize("dialect", FILES)
@pytest.mark.parametrize("form", AS_PEOPLE_SAVE_IT)
def test_files_as_people_save_them(dialect, form):
    saved = AS_PEOPLE_SAVE_IT[form](example(dialect))
    assert parse_with_warnings(saved, "auto") == parse_with_warnings(example(dialect), "auto")


@pytest.mark.parametrize(
    ("dialect", "flatten"),
    [
        ("iosxr", lambda text: whole_paths(text.removeprefix("!! IOS XR"))),
        ("junos", lambda text: whole_paths(text, "set ")),
        ("sros", lambda text: whole_paths(text, "/")),
        ("sros", lambda text: re.sub(r"(?m)^configure (.*)", r"configure { \1 }", whole_paths(text))),
    ],
)
def test_whole_paths_read_as_nested_blocks_do(dialect, flatten):
    assert parsed(flatten(example(dialect))) == parsed(example(dialect))


CLASSIC = """\
exit all
configure
#--------------------------------------------------
echo "Router (Network Side) Configuration"
#--------------------------------------------------
    router
        interface "system"
            address 192.0.2.12/32
            no shutdown
        exit
#--------------------------------------------------
echo "MPLS LABEL RANGE Configuration"
#--------------------------------------------------
        mpls-labels
            sr-labels start 20000 end 27999
        exit
        ospf 0 192.0.2.12
            segment-routing
                prefix-sid-range global
                no shutdown
            exit
            area 0.0.0.0
                interface "system"
                    node-sid index 12 clear-n-flag
                    no shutdown
                exit
            exit
            no shutdown
        exit
    exit
exit all
"""


@pytest.mark.parametrize("form", [str, AS_PEOPLE_SAVE_IT["no indentation"]])
def test_the_classic_cli_of_sr_os(form):
    data = parsed(form(CLASSIC))
    assert data["srgb"] == [{"lower_bound": 20000, "upper_bound": 27999}]
    assert [(sid["prefix"], sid["start_sid"], sid["anycast"]) for sid in data["connected_prefix_sids"]] == [
        ("192.0.2.12/32", 12, True)
    ]
    assert data["ospf"][0]["enabled"]


@pytest.mark.parametrize(
    ("dialect", "old", "new"),
    [
        ("iosxr", "interface Loopback0\n ipv4", "interface Loopback0\n shutdown\n ipv4"),
        ("iosxr", "  passive\n", "  shutdown\n"),
        (
            "iosxr",
            "end\n",
            "router isis core\n interface Loopback0\n  address-family ipv4\n   no prefix-sid\nend",
        ),
        ("iosxe", " global-block", " shutdown\n global-block"),
        ("eos", "   isis passive", "   shutdown"),
        ("frr", "index 14\n", "index 14\n no segment-routing prefix 192.0.2.14/32\n"),
        ("junos", "node-segment ipv4", "inactive: node-segment ipv4"),
        ("junos", "source-packet-routing {", "inactive: source-packet-routing {"),
        ("junos", "node-segment ipv4-index 2;", "/* node-segment ipv4-index 2; */"),
        ("junos", "version", "deactivate protocols isis source-packet-routing node-segment\nversion"),
        ("sros", "ipv4-node-sid {", "admin-state disable\nipv4-node-sid {"),
    ],
)
def test_what_is_inactive_or_shut_down_does_not_count(dialect, old, new):
    assert indexes(example(dialect, old, new)) == {}


def test_a_log_of_typed_commands():
    log = "".join(f"pe1(config-a)#{line.strip()}\n" for line in example("iosxe").splitlines())
    assert parsed(log) == parsed(example("iosxe"))


def test_md_cli_output_below_its_context():
    relative = re.sub(r'(?m)^(?:configure router "Base" ?|configure.*)', "", whole_paths(example("sros")))
    assert parsed(f'[/configure router "Base"]\nA:ops@pe2# info flat\n{relative}') == parsed(example("sros"))


def test_a_later_line_wins():
    again = "int lo 0\n no shut\nrouter isis core\n interface lo0\n  address-family ipv4 unicast\n"
    text = example(
        "iosxr",
        *("interface Loopback0\n ipv4", "interface Loopback0\n shutdown\n ipv4"),
        *("index 1\n", "index 1 explicit-null\n"),
        *("end\n", f"{again}   prefix-sid absolute 20007\nend\n"),
    )
    (sid,) = parsed(text)["connected_prefix_sids"]
    assert (sid["start_sid"], sid["value_type"], sid.get("last_hop_behavior")) == (20007, "absolute", None)


@pytest.mark.parametrize(
    ("dialect", "old", "new"),
    [
        ("eos", "   node-segment", "      node-segment"),
        ("iosxe", "!\nend", "banner motd ^C\nsegment-routing mpls\n global-block 100 200\nGo away^C\nend"),
        ("iosxr", "!\nend", "banner login %Keep out\nsegment-routing\n global-block 30000 31000%\nend"),
        ("eos", "!\nend", "banner login\ninterface Loopback0\n   node-segment ipv4 index 9\nEOF\nend"),
        ("eos", "hostname pe3", "hardware tcam\n   profile a\n      feature mpls\nbanner motd\n```\nEOF"),
        ("eos", "no shutdown\n", "no shutdown\n      flex-algo fast level-2 advertised\n"),
        ("frr", "router isis core\n is", "router isis core vrf default\n is"),
        ("iosxe", "hostname pe1\n", "banner motd ^C never closed\nrouter ospf 1\n"),
        ("junos", "version 23.4R2;", 'snmp { location 19"rack; }'),
        ("iosxr", "description to p2", "description prefix-sid index 5 is on p2"),
        ("junos", '"to p1"', '"to } p1; # \\"prefix-segment index 5\\" {"'),
        ("junos", "host-name p2;", 'host-name p2;\nlogin { message "a\n}\nb"; } ## SECRET-DATA'),
        (
            "junos",
            "protocols {\n",
            "protocols {\nsource-packet-routing { segment-list a { hop1 label 5; } }\n",
        ),
        ("iosxr", "27999\n", "27999\n traffic-eng\n  segment-list a\n   index 10 mpls label 20002\n"),
    ],
)
def test_text_that_only_looks_like_sr(dialect, old, new):
    assert parsed(example(dialect, old, new)) == parsed(example(dialect))


def test_an_ios_xr_group_reaches_what_its_patterns_match():
    group = """group SR
 router isis '.*'
  address-family ipv4 unicast
   segment-routing mpls
  interface 'Gig.*'
   address-family ipv4 unicast
    fast-reroute per-prefix
    fast-reroute per-prefix ti-lfa
end-group
group UNUSED
 router isis '.*'
  segment-routing global-block 30000 31000
end-group
"""
    bare = re.sub(r" +(segment-routing mpls|fast-reroute.*)\n", "", example("iosxr"))
    applied = group + bare.replace("router isis core\n", "router isis core\n apply-group SR\n")
    assert parsed(applied) == parsed(example("iosxr"))
    excluded = applied.replace("0/0/0/1\n  point", "0/0/0/1\n  exclude-group SR\n  point")
    assert [link["name"] for link in parsed(excluded)["isis"][0]["interfaces"]] == ["GigabitEthernet0/0/0/0"]


def test_junos_groups_give_way_to_the_router_and_to_earlier_groups():
    groups = """
        set groups a protocols isis source-packet-routing node-segment ipv4-index 70
        set groups b protocols isis source-packet-routing node-segment ipv4-index 80
        set groups c snmp location lab
        set groups d protocols ospf area <*> interface <ge-*/*/*> passive
        set apply-groups [ a b c d ]
    """
    assert parsed(groups + example("junos")) == parsed(example("junos"))
    assert indexes(groups + example("junos", "node-segment ipv4-index 2;", "")) == {"192.0.2.2/32": 70}


def test_an_sr_os_group():
    group = (
        'groups { group "sr" { router "Base" { isis "<.*>" { segment-routing { admin-state enable } } } } }'
    )
    text = example(
        "sros",
        *("configure {", f"configure {{\n{group}"),
        *("                admin-state enable\n", ""),
        *("isis 0 {", 'isis 0 {\napply-groups ["sr"]'),
    )
    assert parsed(text) == parsed(example("sros"))


@pytest.mark.parametrize(
    ("dialect", "old", "new"),
    [
        ("iosxr", "prefix-sid index 1", "prefix-sid index one"),
        ("iosxr", "  metric-style wide", "  segment-routing frobnicate 7"),
        ("iosxr", "end\n", "route-policy SID\n  set label-index 7\nend-policy\nend"),
        ("iosxr", " is-type level-2-only", " apply-group NOWHERE"),
        ("iosxe", "index 11 range 1", "index 11 span 1"),
        ("iosxe", "!\nsegment-routing mpls", "line vty 0\n 192.0.2.9/32 index 9\nsegment-routing mpls"),
        ("iosxr", "end\n", "group G\n router isis '(c+)+x'\n  net 1\nend-group\napply-group G\nend"),
        ("eos", "ipv4 index 13", "ipv4 index 13 strict"),
        ("frr", "192.0.2.14/32 index", "192.0.2.414/32 index"),
        ("junos", "ipv4-index 2;", "ipv5-index 2;"),
        ("junos", "version 23.4R2;", "set logical-systems a protocols isis node-segment ipv4-index 7"),
        ("sros", "index 12", "indx 12"),
    ],
)
def test_an_sr_line_that_is_not_understood_is_named(dialect, old, new):
    text = example(dialect, old, new)
    (warning,) = parse_with_warnings(text, "auto")[1]
    line = line_of(text, next((own for own in ("label-index", "index 9", "apply-group") if own in new), new))
    assert (warning.code, warning.message.partition(": ")[0]) == ("not-read", f"running_config:{line}")


def test_an_unread_line_is_shown_without_its_secret():
    text = example("iosxr", "27999\n", "27999\n agent password clear hunter2\n")
    (warning,) = parse_with_warnings(text, "auto")[1]
    assert warning.message.endswith("we do not understand segment-routing agent ....")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (example("junos")[:-20], r":\d+: the text is cut short"),
        (example("frr") + "hostname pe5\n", r":\d+: this is a second host name"),
        (
            CLASSIC.replace("prefix-sid-range global", "mapping-server sid-map node-sid index 7"),
            "prefix is missing",
        ),
        (example("junos") + "}\n", r":\d+: this brace closes no block"),
        (example("junos") + "a {\n" * 100, "nested deeper than the limit of 64"),
        (
            example("iosxr") + "router isis 2\n" + "".join(f"{' ' * n}a\n" for n in range(1, 99)),
            "deeper than",
        ),
        (example("junos") + "set protocols isis" + " a" * 300, "longer than the limit of 256 words"),
        ("Dear colleague,\nthe password is hunter2.\n", "^running_config is neither XML, JSON nor the CLI"),
        ("feature isis\nsegment-routing mpls\n  connected-prefix-sid-map\n", "is neither XML"),
    ],
)
def test_text_that_is_refused(text, message):
    with pytest.raises(DocumentError, match=message) as error:
        parse(text, "auto")
    assert "hunter2" not in str(error.value)


def test_a_text_of_another_platform_than_the_dialect_is_refused():
    with pytest.raises(DocumentError, match="is the CLI text of Junos, and not of dialect iosxr"):
        parse(example("junos"), "iosxr")


def test_output_that_stops_before_its_end_is_named():
    (warning,) = parse_with_warnings(example("iosxr").removesuffix("end\n"), "auto")[1]
    assert "the text stops before its end" in warning.message


def test_a_sid_that_the_intent_cannot_express_is_named():
    policy = "set policy-options policy-statement mine"
    text = example("junos", "node-segment ipv4-index 2;", "") + (
        f"{policy} from route-filter 192.0.2.0/24 upto /32\n{policy} then prefix-segment index 7\n"
        f"{policy} then accept\nset protocols isis export mine\n"
    )
    (warning,) = parse_with_warnings(text, "auto")[1]
    assert (warning.code, "7 for 192.0.2.2/32" in warning.message) == ("native-sids", True)
