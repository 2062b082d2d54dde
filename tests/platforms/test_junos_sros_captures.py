"""Real output of Juniper's and Nokia's routers. None of it has SR."""

import pytest
from lxml import etree

from plugins.plugin_utils._drivers.netconf import replies
from plugins.plugin_utils._drivers.netconf.servers import server_of
from plugins.plugin_utils._model.errors import DocumentError
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._model.operational import Device
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._tree.saved import parse_saved

SESSION = "hello-and-error-23.2-evo-rfc-compliant.txt"
ANSWERS = {
    "lock-ok-17.3.xml": [],
    "statement-not-found-16.1.xml": [],
    "commit-errors-15.2.xml": ["interface-range 'axp' is not defined", "interface-ranges expansion failed"],
    "commit-results-error-12.1.xml": [
        "Only unit 0 is valid for this encapsulation",
        "configuration check-out failed",
    ],
}
CONFIGURATIONS = [
    "junos/get-config-17.3-rfc-compliant.xml",
    "junos/policy-options.xml",
    "sros/get-interfaces-ip.xml",
]
STATES = {"junos/operational-reply-17.3.xml": "junos", "sros/get-state-facts-19.10.xml": "sros"}


@pytest.fixture(scope="module")
def captures(schemas):
    return schemas.parent / "captures"


@pytest.fixture(scope="module")
def session(captures):
    return [message.strip() for message in (captures / "junos" / SESSION).read_bytes().split(b"]]>]]>")]


def device(capabilities):
    return Device(tuple(capabilities), server=server_of(capabilities))


@pytest.fixture(scope="module")
def junos(session):
    return device([node.text for node in etree.fromstring(session[0]).iter("{*}capability")])


def test_every_xml_capture_is_read_here(captures):
    found = {
        f"{path.parent.name}/{path.name}"
        for name in ("junos", "sros")
        for path in (captures / name).glob("*.xml")
    }
    assert found == {*(f"junos/{name}" for name in ANSWERS), *CONFIGURATIONS, *STATES}


def test_the_hellos_choose_the_dialect_and_the_server(captures, junos):
    nokia = device((captures / "sros" / "capabilities-20.5.R2.txt").read_text().split())
    assert [registry.for_device("auto", own).name for own in (junos, nokia)] == ["junos", "sros"]
    assert (junos.server.timer_seconds, junos.can("confirmed-commit:1.1")) == (60, False)
    assert (nokia.can("startup"), nokia.server.shows_startup) == (True, False)


@pytest.mark.parametrize("name", ANSWERS)
def test_errors_are_found_at_any_depth_and_warnings_are_none(captures, junos, name):
    reply = (captures / "junos" / name).read_bytes()
    assert [problem.message for problem in replies.failures(reply, junos.server)] == ANSWERS[name]
    assert ANSWERS[name] or replies.answer(reply, "ok", junos.server) == ""


def test_errors_with_a_prefix_are_found(session, junos):
    assert [problem.tag for problem in replies.failures(session[3], junos.server)] == ["operation-failed"] * 2


@pytest.mark.parametrize("name", CONFIGURATIONS)
def test_a_configuration_without_sr_is_parsed_as_that(captures, name):
    text, dialect = (captures / name).read_text(), name.partition("/")[0]
    config, warnings = parsing.parse_with_warnings(text, "auto")
    assert (to_data(config), warnings) == ({}, [])
    assert registry.PLATFORMS[dialect].recognises(parse_saved(text, {}))


def test_the_system_address_of_a_real_sros_gets_its_sid(captures):
    text = (captures / CONFIGURATIONS[2]).read_text()
    isis = "<isis><isis-instance>0</isis-instance><interface><interface-name>system</interface-name>"
    isis += "<ipv4-node-sid><index>7</index></ipv4-node-sid></interface></isis></router>"
    (sid,) = to_data(parsing.parse(text.replace("</router>", isis), "auto"))["connected_prefix_sids"]
    assert (sid["prefix"], sid["start_sid"]) == ("1.1.1.1/32", 7)


@pytest.mark.parametrize("name", STATES)
def test_state_without_sr_is_no_configuration_and_proves_nothing(captures, name):
    text, dialect = (captures / name).read_text(), registry.offline_dialect(STATES[name])
    with pytest.raises(DocumentError, match="give the reply to a get-config"):
        parsing.parse(text, "auto")
    igp = {"name": "default" if "junos" in name else "0", "enabled": True}
    running = dialect.read_saved(parse_saved(dialect.render(parse_config({"isis": [igp]})), {}))
    reply = text.encode() if "junos" in name else f"<rpc-reply>{text}</rpc-reply>".encode()
    requests = dialect.state.requests(["sid_db"], running)
    assert requests
    assert dialect.state.read(dict.fromkeys(requests, reply), running).sid_db is None
