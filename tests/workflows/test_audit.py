"""The audit of a folder of saved configurations."""

import json
import os
from datetime import datetime, timezone

import pytest
from lxml import html

from plugins.plugin_utils._model import limits
from plugins.plugin_utils._model.errors import SrMplsError
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._workflows.audit import audit_folder
from plugins.plugin_utils._workflows.configure import render
from tests.support.runs import task
from tests.support.saved import (
    EXAMPLES,
    FILES,
    audited,
    example,
    frr,
    line_of,
    parsed,
    with_examples,
    write_folder,
)

SID_LINES = {
    "iosxr": "prefix-sid index 1",
    "junos": "ipv4-index 2",
    "iosxe": "/32 index 11",
    "sros": "index 12",
    "eos": "ipv4 index 13",
    "frr": "/32 index 14",
}


def kinds(audit):
    return [(finding.code, finding.severity) for finding in audit.findings]


def with_index(dialect, index):
    line = SID_LINES[dialect]
    return example(dialect, line, f"{line.rpartition(' ')[0]} {index}")


def pair(prefix, net, first_index=1, *more_links):
    """Two routers on one link. `net` is the first two bytes of their addresses."""
    return {
        f"{prefix}{n}": frr(
            f"{prefix}{n}".rpartition("/")[2],
            f"{net}.0.{n}",
            first_index + n,
            f"{net}.1.{n}/24",
            *more_links[n - 1 : n],
        )
        for n in (1, 2)
    }


def test_the_example_folder_is_sound():
    audit = audit_folder(EXAMPLES)
    assert (audit.findings, len(audit.networks)) == ([], 1)
    assert sorted(own.first for own in audit.domain.sid_ranges) == [1, 2, 11, 12, 13, 14]


@pytest.mark.parametrize("dialect", FILES)
def test_a_collision_names_both_files_and_lines(tmp_path, dialect):
    other = "eos" if dialect == "frr" else "frr"
    audit = audited(tmp_path, with_examples(**{own: with_index(own, 77) for own in (dialect, other)}))
    (finding,) = audit.findings
    places = {f"{FILES[own]}:{line_of(example(own), SID_LINES[own])}" for own in (dialect, other)}
    assert (finding.code, finding.severity, set(map(str, finding.sources))) == (
        "sid-collision",
        "error",
        places,
    )
    assert all(place in finding.message for place in places)
    assert "start_sid" not in finding.hint


@pytest.mark.parametrize(
    ("dialect", "old", "new", "expected", "line"),
    [
        ("eos", "index 13", "index 9000", [("index-outside-srgb", "error")], "index 9000"),
        ("iosxr", "index 1\n", "absolute 16001\n", [("label-outside-srgb", "error")], "absolute"),
        ("junos", "index-range 8000", "index-range 4000", [("srgb-differs", "warning")], "index-range"),
        (
            "iosxe",
            "27999\n",
            "27999\n local-block 27000 28000\n",
            [("block-overlap", "error")],
            "local-block",
        ),
        (
            "frr",
            "prefix 192.0.2.14",
            "prefix 192.0.2.41",
            [("sid-without-address", "error"), ("no-node-sid", "warning")],
            "0.2.41",
        ),
        (
            "iosxe",
            "   192.0.2.11/32",
            "   192.0.2.99/32 index 99\n   192.0.2.11/32",
            [("sid-without-address", "warning")],
            "0.2.99",
        ),
        (
            "iosxr",
            " ipv4 address 192.0.2.1 255.255.255.255\n",
            "",
            [("sid-without-address", "warning"), ("no-node-sid", "warning")],
            "prefix-sid",
        ),
        ("eos", "   node-segment ipv4 index 13\n", "", [("no-node-sid", "warning")], "segment-routing mpls"),
        ("eos", "      no shutdown\n", "", [("not-advertised", "warning")], "node-segment"),
        ("iosxe", " segment-routing mpls\n passive", " passive", [("not-advertised", "warning")], "index 11"),
        ("sros", "admin-state enable\n            adv", "adv", [("not-advertised", "warning")], "index 12"),
        (
            "eos",
            "no shutdown\n",
            "no shutdown\n      prefix-segment 192.0.2.13/32 index 31\n",
            [("prefix-conflict", "error")],
            "index 31",
        ),
        (
            "iosxr",
            "ti-lfa\n  !\n !\n!",
            "ti-lfa\n   adjacency-sid absolute 30000\n!",
            [("adj-sid-outside-srlb", "error")],
            "adjacency-sid",
        ),
    ],
)
def test_each_fault_is_found_at_its_line(tmp_path, dialect, old, new, expected, line):
    text = example(dialect, old, new)
    audit = audited(tmp_path, with_examples(**{dialect: text}))
    assert kinds(audit) == expected
    place = f"{FILES[dialect]}:{line_of(text, line)}"
    assert place in map(str, audit.findings[0].sources)
    assert place in audit.findings[0].message


def test_a_policy_that_overrides_node_segment(tmp_path):
    policy = "set policy-options policy-statement mine term a"
    text = example("junos") + (
        f"{policy} from interface lo0.0\n{policy} then prefix-segment index 902 node-segment\n"
        f"{policy} then accept\nset protocols isis export mine\n"
    )
    assert kinds(audited(tmp_path, with_examples(junos=text))) == [("two-sids", "warning")]


def test_sound_designs_raise_no_alarm(tmp_path):
    second_instance = """router isis access
 address-family ipv4 unicast
  segment-routing mpls
 interface Loopback0
  address-family ipv4 unicast
   prefix-sid index 101
"""
    one_map_for_all = "   192.0.2.1/32 index 1 range 1\n   192.0.2.11/32"
    files = with_examples(
        iosxr=example("iosxr", "end\n", f"{second_instance}end\n"),
        iosxe=example("iosxe", "   192.0.2.11/32", one_map_for_all),
    )
    files["ce1"] = "version 15.9\nhostname ce1\ninterface Loopback0\n ip address 192.0.2.1 255.255.255.255\n"
    audit = audited(tmp_path, files)
    assert audit.findings == []
    assert (audit.members["ce1"].runs_sr, audit.members["ce1"].member.srgb) == (False, ())


def test_a_default_srgb_that_only_some_spell_out(tmp_path):
    files = {
        "a": frr("a", "10.0.0.1", 1),
        "b": frr("b", "10.0.0.2", 2) + " segment-routing global-block 16000 23999\n",
    }
    assert audited(tmp_path, files).findings == []


@pytest.mark.parametrize(
    ("files", "networks", "found"),
    [
        pytest.param({**pair("a", "10.1"), **pair("b", "10.2")}, 2, set(), id="whole networks"),
        pytest.param({**pair("monday/r", "10.1"), **pair("tuesday/r", "10.1", 2)}, 2, set(), id="two days"),
        pytest.param({**pair("lab1/a", "10.1"), **pair("lab2/b", "10.1", 5)}, 2, set(), id="two labs"),
        pytest.param(
            {"a": frr("a", "10.1.0.1", 1), "b": frr("b", "10.2.0.1", 1)}, 1, {"sid-collision"}, id="no links"
        ),
        pytest.param(
            {"a": frr("a", "10.1.0.1", 1, "10.9.1.1/30"), "b": frr("b", "10.2.0.1", 1, "10.9.2.1/30")},
            1,
            {"sid-collision"},
            id="edge routers without their core",
        ),
        pytest.param(
            {**pair("a", "10.1"), "new": frr("new", "10.1.0.9", 2)}, 1, {"sid-collision"}, id="a new one"
        ),
        pytest.param(
            {**pair("a", "10.1", 1, "10.9.1.1/30"), **pair("b", "10.2", 1, "10.9.2.1/30")},
            2,
            {"possible-collision"},
            id="two parts that may be one network",
        ),
    ],
)
def test_networks_are_told_apart_by_their_addresses(tmp_path, files, networks, found):
    audit = audited(tmp_path, files)
    assert (len(audit.members), len(audit.networks)) == (len(files), networks)
    assert {finding.code for finding in audit.findings} == found


def test_a_folder_as_people_keep_it(tmp_path):
    loopback, isis = frr("frr", "10.0.0.7", 7).split("router isis")
    audit = audited(
        tmp_path,
        {
            "core/p1": example("iosxr"),
            "core/p1.bak": with_index("iosxr", 5),
            "deep/er/p 2.example.set.txt": example("junos", "host-name p2;", "").encode("utf-16"),
            "rt7/zebra.conf": loopback,
            "rt7/isisd.conf": f"router isis{isis} segment-routing global-block 20000 27999\n",
            ".git/objects/ab": example("eos"),
            ".gitignore": "*.bak\n",
            "notes.md": f"```\n{example('frr')}```\n",
            "photo.jpg": bytes(range(256)) * 40,
            "data.json": '{"a": 1}',
            "page.html": "<!DOCTYPE html><p>",
            "empty": "",
        },
    )
    assert sorted(audit.members) == ["p 2.example", "p1", "rt7"]
    skipped = {finding.sources[0].file: finding.code for finding in audit.findings}
    quiet = ("core/p1.bak", "photo.jpg", "data.json", "page.html", "empty")
    assert skipped == {**dict.fromkeys(quiet, "file-skipped"), "notes.md": "not-read"}


def test_of_two_copies_the_later_date_counts(tmp_path):
    audit = audited(tmp_path, {"p1-2025.cfg": example("iosxr"), "p1-2026.cfg": with_index("iosxr", 5)})
    assert [own.first for own in audit.domain.sid_ranges] == [5]
    assert "a copy with other SR settings" in audit.findings[0].message


def test_a_sid_that_is_not_advertised_takes_no_index(tmp_path):
    ospf = "router ospf 1\n segment-routing mpls\n area 0\n area 1\n  segment-routing disable\n"
    ospf += "  interface Loopback0\n   prefix-sid index 2\n"
    shut_down = with_index("iosxe", 2).replace(
        "interface Loopback0\n ip", "interface Loopback0\n shutdown\n ip"
    )
    audit = audited(tmp_path, with_examples(iosxr=example("iosxr", "end\n", f"{ospf}end\n"), iosxe=shut_down))
    assert kinds(audit) == [("sid-without-address", "warning"), ("no-node-sid", "warning")]


def test_links_and_pipes_do_not_hang_it(tmp_path):
    write_folder(tmp_path, {"a/r1": frr("r1", "10.0.0.1", 1)})
    (tmp_path / "a" / "loop").symlink_to(tmp_path)
    os.mkfifo(tmp_path / "pipe")
    audit = audit_folder(tmp_path)
    assert (list(audit.members), kinds(audit)) == (["r1"], [("file-skipped", "warning")])


def test_xml_and_json_count_too(tmp_path):
    xml = render("p2", parse_config(parsed(with_index("junos", 1))), "junos")[0]
    sids = [{"prefix": "192.0.2.50/32", "algorithm": "prefix-sid-algorithm-shortest-path", "start-sid": 1}]
    sr_mpls = {"bindings": {"connected-prefix-sid-map": {"connected-prefix-sid": sids}}}
    routing = {"ietf-segment-routing:segment-routing": {"ietf-segment-routing-mpls:sr-mpls": sr_mpls}}
    files = {
        "p1": example("iosxr"),
        "p2.xml": f"ops@p2> show configuration | display xml\n<rpc-reply>\n{xml}\n</rpc-reply>\n{{master}}\n",
        "r3.json": json.dumps({"ietf-routing:routing": routing}, indent=1),
    }
    collisions = [own for own in audited(tmp_path, files).findings if own.code == "sid-collision"]
    assert {source for finding in collisions for source in finding.sources} == {
        ("p1", line_of(files["p1"], "prefix-sid")),
        ("p2.xml", line_of(files["p2.xml"], "ipv4-index")),
        ("r3.json", line_of(files["r3.json"], "start-sid")),
    }


@pytest.mark.parametrize("content", [example("junos")[:-20], "<rpc-reply><data><configuration>"])
def test_a_damaged_file_is_an_error_and_the_others_are_audited(tmp_path, content):
    audit = audited(tmp_path, {"p1": example("iosxr"), "p2": content})
    assert (list(audit.members), kinds(audit)) == (["p1"], [("not-read", "error")])
    assert audit.findings[0].message.startswith("p2")


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    write_folder(tmp_path, {"huge": example("iosxr") * 9})
    os.truncate(tmp_path / "huge", limits.MAX_DOCUMENT_BYTES + 1)
    (finding,) = audit_folder(tmp_path).findings
    assert (finding.severity, finding.message) == ("error", "huge is larger than the limit of 64 MiB.")


@pytest.mark.parametrize(
    ("files", "message"),
    [({}, "does not exist"), ({"a.txt": "hello"}, "holds no router's configuration; it has only a.txt")],
)
def test_a_folder_without_a_configuration_fails(tmp_path, files, message):
    with pytest.raises(SrMplsError, match=message):
        audited(tmp_path / "backups", files)


def test_the_playbook_needs_no_inventory_and_shows_no_secret(ansible):
    secret = "username ops secret 0 hunter2\nsnmp-server community hunter2 RO\n"
    files = with_examples(iosxe=secret + with_index("iosxe", 1), eos=example("eos", "pe3", "{{ 7 * 7 }}<b>"))
    files["passwords.txt"] = "hunter2\n"
    write_folder(ansible.folder / "backups", files)
    arguments = ("-e", "sr_mpls_configs=backups/", "-e", "sr_mpls_result_file=result.json", "-vvv")
    run = ansible.playbook([], "audit", *arguments).failed()
    assert "Audited 6 routers. SIDs: 6, errors: 1, warnings: 1." in run.output
    written = [
        ansible.folder / name
        for name in ("result.json", "sr-mpls-report/report.html", "sr-mpls-report/sids.csv")
    ]
    assert all("hunter2" not in text for text in (run.output, *(path.read_text() for path in written)))

    result = json.loads(written[0].read_text())
    (error,) = (finding for finding in result["findings"] if finding["severity"] == "error")
    assert (result["status"], error["file"], error["line"]) == ("network-fault", "pe1.cfg", 26)
    assert {name: own["dialect"] for name, own in result["routers"].items()}["pe3"] == "eos"
    assert len(result["sids"]) == 6

    page = html.parse(written[1])
    assert (
        datetime.now(timezone.utc) - datetime.fromisoformat(page.findtext(".//time") + "T00:00+00:00")
    ).days < 2
    rows = [[cell.text_content() for cell in row] for row in page.xpath("//table[@id='routers']/tbody/tr")]
    assert rows[0] == [
        "p1p1.cfg",
        "IOS XR",
        "IS-IS core",
        "level 2",
        "20000-27999",
        "15000-15999",
        "192.0.2.1/32 index 1",
        "yes",
    ]
    assert [row[-1] for row in rows] == ["yes", "yes", "no", "yes", "yes", "no"]

    write_folder(ansible.folder / "backups", with_examples())
    ansible.playbook([], "audit", *arguments).succeeded()
    assert json.loads(written[0].read_text())["status"] == "ok"


@pytest.mark.verdict
def test_bad_options_fail_and_leave_a_result_file(ansible):
    for arguments, message in (
        ((), "missing required arguments: configs"),
        (("-e", "sr_mpls_configs=x"), "x does not exist"),
    ):
        run = ansible.playbook([], "audit", "-e", "sr_mpls_result_file=result.json", *arguments).failed()
        assert message in run.output
        assert json.loads((ansible.folder / "result.json").read_text())["status"] == "bad-input"


@pytest.mark.verdict
def test_the_module_in_check_mode_and_cli_text_in_sr_config(ansible):
    (ansible.folder / "p1.cfg").write_bytes(f"! Zürich\n{example('iosxr')}".encode("latin-1"))
    tasks = [
        task("sr_audit", configs=str(EXAMPLES), keywords={"check_mode": True}),
        task(
            "sr_config",
            "parse",
            {"register": "read"},
            state="parsed",
            running_config="{{ lookup('file', 'p1.cfg') }}",
        ),
        task(
            "sr_config",
            "render",
            state="rendered",
            dialect="iosxr",
            output_format="cli",
            config="{{ read.parsed }}",
        ),
    ]
    run = ansible.play([], tasks, hosts="localhost").succeeded()
    assert run.result("sr_audit")["routers"]["pe4"]["node_sids"] == ["192.0.2.14/32 index 14"]
    assert not (ansible.folder / "sr-mpls-report").exists()
    assert "   prefix-sid index 1" in run.result("render")["rendered"].splitlines()
