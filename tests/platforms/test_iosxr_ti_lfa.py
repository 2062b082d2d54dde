"""TI-LFA in the spelling of each IOS XR release, and in one that we do not know."""

import pytest

from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._model.operational import Device, Module
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.dialect import Dialect
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._tree.saved import parse_saved
from plugins.plugin_utils._workflows.configure import render
from plugins.plugin_utils._workflows.targets import wanted_config
from tests.lab.factory import IOSXR_LINKS
from tests.support import cisco, direct, plain
from tests.support.cisco import area, family, interface, nested, process
from tests.support.restore_sequences import raw_lines

ROUTERS = {"7.3.6": "iosxr_7_3", "24.3.2": "iosxr_24_3"}
LINK = IOSXR_LINKS[0]
# The switch of per-prefix fast reroute, and the content of `per-prefix` that turns TI-LFA on.
SPELLINGS = {
    "7.3.6": ("per-prefix/per-prefix-computation", "per-prefix/ti-lfa"),
    "7.4.2": ("computation/per-prefix-computation", "per-prefix/ti-lfa"),
    "24.3.2": ("enable/pre-prefix", "ti-lfa"),
    "24.4.1": ("enable/per-prefix", "ti-lfa"),
}
each_release = pytest.mark.parametrize("release", SPELLINGS)


def on_link(reroute):
    return process("isis", interface(family(nested("fast-reroute", reroute)), LINK))


def protected(release):
    switch, ti_lfa = SPELLINGS[release]
    if switch.startswith("per-prefix/"):
        return on_link(nested("per-prefix", "<per-prefix-computation/>" + nested(ti_lfa)))
    return on_link(nested(switch) + nested(f"per-prefix/{ti_lfa}"))


def intent(is_on, section="isis"):
    links = {"interfaces": [{"name": LINK, "ti_lfa": is_on}]}
    if section == "ospf":
        links = {"enabled": True, "areas": [{"area_id": 0, **links}]}
    return {section: [{"name": "core", **links}]}


def router(document, revision=""):
    platform = registry.PLATFORMS["iosxr"]
    dialect = Dialect(platform, Device((), dict.fromkeys(platform.modules, Module(revision))))
    return dialect, dialect.read_saved(parse_saved(document, {}))


def ti_lfa(snapshot):
    return [own.ti_lfa for igp in snapshot.config.igps for own in igp.all_interfaces]


def has_spelling(text, release):
    """Whether the elements of that release's switch follow each other in the XML."""
    parent, name = SPELLINGS[release][0].split("/")
    return f"<{parent}><{name}/>" in "".join(text.split())


@each_release
@pytest.mark.parametrize("revision", ["", "2021-01-20", "2023-08-22", "2024-07-16", "2026-01-20"])
def test_each_spelling_is_read_whatever_the_revision(release, revision):
    _dialect, snapshot = router(protected(release), revision)
    assert (ti_lfa(snapshot), snapshot.unknown_nodes) == ([True], ())


@pytest.mark.parametrize(
    "reroute",
    [
        nested(
            "per-prefix",
            nested("levels/level", "<level-id>2</level-id><per-prefix-computation/>")
            + nested("per-prefix/levels/level", "<level-id>2</level-id><ti-lfa/>"),
        ),
        nested("enable-levels/enable-level", "<level-number>2</level-number><pre-prefix/>")
        + nested("per-prefix/ti-lfa-levels/ti-lfa-level/level-number", 2),
    ],
)
def test_it_is_read_where_one_level_has_it(reroute):
    _dialect, snapshot = router(on_link(reroute))
    assert (ti_lfa(snapshot), snapshot.unknown_nodes) == ([True], ())


@pytest.mark.parametrize("per_link", ["per-link/per-link-computation", "enable/pre-link"])
def test_per_link_protection_is_not_displaced(per_link):
    dialect, snapshot = router(on_link(nested(per_link)))
    with pytest.raises(IntentError, match="has per-link fast reroute"):
        dialect.validate(parse_config(intent(True)), snapshot)


@pytest.mark.parametrize(
    ("revision", "release"),
    [
        ("2020-05-19", "7.3.6"),
        ("2023-10-13", "7.3.6"),
        ("2021-06-15", "7.4.2"),
        ("2024-02-05", "7.4.2"),
        ("2024-07-16", "24.3.2"),
        ("2024-11-08", "24.4.1"),
        ("", "24.4.1"),
    ],
)
def test_the_revision_gives_the_spelling_of_a_first_write(revision, release):
    dialect, snapshot = router(process("isis", interface(family(""), LINK)), revision)
    wanted = dialect.predict(snapshot, dialect.validate(parse_config(intent(True)), snapshot))
    assert has_spelling(dialect.edit(snapshot, wanted), release)


@each_release
def test_it_is_rendered_for_the_release_and_parsed_again(release):
    document = render("r1", parse_config(intent(True)), "iosxr", release)[0]
    assert has_spelling(document, release)
    assert ti_lfa(router(document)[1]) == [True]


@pytest.mark.parametrize("revision", ["", "2024-07-16"])
def test_a_router_that_has_shown_the_newer_schema_keeps_it(revision):
    dialect, _snapshot = router(process("isis", family(nested("segment-routing/mpls/enable"))), revision)
    turned_off = parse_saved(process("isis", family(nested("segment-routing/mpls"))), {})
    assert dialect.read_saved(turned_off).config.isis == ()


def test_the_fast_reroute_of_an_instance_is_not_taken_for_an_unknown_spelling():
    tuning = process("isis", family(nested("fast-reroute/per-prefix/load-sharing/disable")))
    assert router(tuning)[1].unknown_nodes == ()


UNKNOWN = {
    "switch": ("isis", on_link(nested("enable/by-prefix") + nested("per-prefix/ti-lfa"))),
    "ti-lfa": ("isis", on_link(nested("enable/per-prefix") + nested("per-prefix/tilfa"))),
    "ospf": ("ospf", process("ospf", area(interface(nested("fast-reroute/per-prefix/ti-lfa/on"), LINK)))),
    "inherited": ("ospf", process("ospf", nested("fast-reroute/ti-lfa") + area(interface("", LINK)))),
}


@pytest.mark.parametrize("case", UNKNOWN)
def test_an_unknown_spelling_is_said_and_never_taken_for_off(case):
    section, document = UNKNOWN[case]
    _config, (finding,) = parsing.parse_with_warnings(document, "auto")
    assert (finding.code, "fast-reroute/" in finding.message) == ("not-read", True)
    dialect, snapshot = router(document)
    for state, is_on in (("merged", True), ("replaced", False), ("deleted", True)):
        with pytest.raises(IntentError, match=r"ti_lfa: we do not understand fast-reroute/.* on or off"):
            wanted_config(state, parse_config(intent(is_on, section)), dialect, snapshot)
    assert wanted_config("replaced", parse_config({section: [{"name": "core"}]}), dialect, snapshot)


def fast_reroute(lab, name):
    lines = raw_lines(cisco.running(lab, name))
    return {line.partition("/fast-reroute/")[2] for line in lines if "/fast-reroute/" in line}


@pytest.mark.vendors
@pytest.mark.parametrize("release", ROUTERS)
def test_a_router_takes_it_and_gives_it_back(lab, tmp_path, release):
    switch, ti_lfa_switch = SPELLINGS[release]
    done = direct.deploy(lab, {release: intent(True)}, policy={"verify": False, "backup_dir": tmp_path})
    assert (direct.messages(done.findings), direct.outcomes(done)) == ("", {release: "committed"})
    assert fast_reroute(lab, release) == {switch, f"per-prefix/{ti_lfa_switch}"}
    assert not direct.configure(lab, release, "merged", intent(True)).changed
    direct.configure(lab, release, "merged", intent(False))
    assert fast_reroute(lab, release) == {switch}

    plain.push(lab, release, protected(release))
    assert direct.gathered(lab, release)["isis"][0]["interfaces"] == [{"name": LINK, "ti_lfa": True}]
    direct.deploy(lab, {release: {}}, policy={"verify": False, "restore_from": done.backup})
    assert fast_reroute(lab, release) == set()
