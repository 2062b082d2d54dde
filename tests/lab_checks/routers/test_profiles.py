"""Each profile's datastores and schemas, as plain ncclient finds them."""

import pytest
from ncclient.operations import RPCError
from ncclient.xml_ import to_ele

from tests.lab.snippets import (
    blocks,
    commit,
    connected,
    edit,
    get,
    igp,
    local,
    policy,
    records,
    routing,
    sid,
    sid_db,
    sr_mpls,
)
from tests.lab.xmltools import NETCONF, YANG, parse, text_of
from tests.lab_checks.routers.common import ABSOLUTE, ENABLED, LOOPBACK, SRGB, running, summary


@pytest.mark.parametrize(("name", "stored"), [("r1", 1), ("bare", 0)])
def test_validate_finds_faults_and_only_a_bare_router_then_forgets_the_edit(lab, name, stored):
    bad = routing(sr_mpls(blocks((200, 100))))
    with lab.client(name) as client:
        assert any("yuma" in uri for uri in client.server_capabilities) == (name == "bare")
        client.edit_config(f'<config xmlns="{NETCONF}">{bad}</config>', test_option="set")
        with pytest.raises(RPCError) as refusal:
            client.validate("candidate")
        assert refusal.value.path.startswith("/rt:routing/")
        client.discard_changes()
        edit(client, LOOPBACK)
        client.validate("candidate")
        client.commit()
        assert len(sid_db(client)) == stored


@pytest.mark.parametrize(("name", "kept"), [("r1", 0), ("bare", 1)])
def test_a_confirmed_commit_reverts_under_a_lock_on_running(lab, name, kept):
    with lab.client(name) as client, lab.client(name) as other:
        client.lock("running")
        edit(client, LOOPBACK)
        client.commit(confirmed=True, timeout="60")
        with pytest.raises(RPCError) as refusal:
            other.lock("running")
        assert refusal.value.tag in ("lock-denied", "in-use")
        client.cancel_commit()
        assert len(sid_db(client)) == kept


def test_a_confirmed_commit_leaves_startup_alone(lab):
    with lab.client("startup") as client:
        edit(client, LOOPBACK)
        client.commit(confirmed=True, timeout="60")
        client.commit()
        saved = client.get_config("startup").xml
        assert ("192.0.2.1" in saved, "core6" in saved) == (False, True)


def test_a_strict_router_keeps_implicit_containers(lab):
    def areas(content):
        return igp("ospfv2", f"<areas><area><area-id>0.0.0.0</area-id>{content}</area></areas>")

    on = f'<segment-routing xmlns="{YANG}ietf-ospf-sr-mpls"/>'
    with lab.client("strict") as client:
        commit(client, igp("ospfv2", ENABLED))
        commit(client, areas(on))
        with pytest.raises(RPCError, match="When condition not satisfied"):
            commit(client, areas(on.replace("/>", f' xmlns:nc="{NETCONF}" nc:operation="remove"/>')))


@pytest.mark.parametrize("name", ["running", "both"])
def test_running_is_writable(lab, name):
    with lab.client(name) as client:
        assert (":candidate" in client.server_capabilities) == (name == "both")
        edit(client, LOOPBACK, "running")
        assert len(sid_db(client)) == 1


def test_a_write_to_running_spares_the_candidate(lab):
    with lab.client("both") as client:
        edit(client, SRGB)
        with pytest.raises(RPCError, match="in progress"):
            edit(client, LOOPBACK, "running")
        assert "16099" in client.get_config("candidate").xml


def test_no_confirm_neither_offers_nor_takes_it(lab):
    with lab.client("no_confirm") as client:
        assert ":confirmed-commit" not in client.server_capabilities
        with pytest.raises(RPCError, match="no confirmed commit"):
            client.dispatch(to_ele(f'<commit xmlns="{NETCONF}"><confirmed/></commit>'))


def test_startup_boots_from_what_was_copied(lab):
    with lab.client("startup") as client:
        commit(client, SRGB)
        client.copy_config("running", "startup")
        commit(client, LOOPBACK)
    lab.restart("startup")
    config = running(lab, "startup")
    assert "16099" in config
    assert "192.0.2.1" not in config


@pytest.mark.parametrize(("name", "defaults"), [("trim", 0), ("explicit", 1), ("report_all", 2)])
def test_defaults_are_reported_by_mode(lab, name, defaults):
    with lab.client(name) as client:
        sids = sid("192.0.2.1/32", 1, "<value-type>index</value-type>"), sid("192.0.2.2/32", 2)
        commit(client, sr_mpls(connected(*sids)))
        assert client.get_config("running").xml.count("<value-type>") == defaults


@pytest.mark.parametrize(
    ("name", "tree"), [("library_7895", "modules-state"), ("library_8525", "yang-library")]
)
def test_modules_are_only_in_the_library(lab, name, tree):
    with lab.client(name) as client:
        assert not any("segment-routing" in uri for uri in client.server_capabilities)
        for asked in ("modules-state", "yang-library"):
            library = get(client, f'<{asked} xmlns="{YANG}ietf-yang-library"/>')
            modules = {module["name"] for module in records(library, ".//{*}module")}
            assert ("ietf-segment-routing-mpls" in modules) == (asked == tree)


def test_nmda_serves_state_only_from_operational(lab):
    def get_data(datastore):
        request = (
            f'<get-data xmlns="{YANG}ietf-netconf-nmda">'
            f'<datastore xmlns:ds="{YANG}ietf-datastores">ds:{datastore}</datastore>'
            f"<subtree-filter>{routing(sr_mpls(''))}</subtree-filter></get-data>"
        )
        data = parse(client.dispatch(to_ele(request)).xml.encode()).find(f"{{{YANG}ietf-netconf-nmda}}data")
        return [len(data.findall(path)) for path in (".//{*}connected-prefix-sid", ".//{*}sid-db/*")]

    with lab.client("nmda") as client:
        commit(client, LOOPBACK)
        assert (get_data("operational"), get_data("running"), sid_db(client)) == ([1, 1], [1, 0], [])


def test_base10_frames_with_delimiters(lab):
    with lab.client("base10") as client:
        assert "urn:ietf:params:netconf:base:1.1" not in list(client.server_capabilities)
        commit(client, LOOPBACK)
        assert len(sid_db(client)) == 1


def test_draft29_floods_every_mapping(lab, r1):
    with lab.client("draft29") as client:
        commit(
            client, sr_mpls(blocks((100, 199), container="global-srgb") + policy("a", sid("10.0.0.0/8", 5)))
        )
        assert summary(client) == {("10.0.0.0/8", 5, True)}
    assert [row["binding-type"] for row in sid_db(r1)] == ["binding-tlv"]


def test_partial_refuses_what_it_lacks(lab):
    entry = sid("192.0.2.1/32", 1)
    with lab.client("partial") as client:
        for lacking in (
            connected(entry + "<range>2</range>"),
            connected(entry + ABSOLUTE),
            local(entry),
            policy("a"),
        ):
            with pytest.raises(RPCError):
                edit(client, sr_mpls(lacking))
        commit(client, LOOPBACK)
        state = get(client, routing(""))
        assert text_of(state, ".//{*}last-hop-behavior") == "php"
        assert state.find(".//{*}sid-db") is None
        assert "deviate not-supported" in client.get_schema("lab-partial").data


def test_a_vendor_algorithm_reaches_the_sid_db(lab, r1):
    flex = '<algorithm xmlns:v="urn:example:lab-vendor">v:flex-algo-128</algorithm>'
    note = '<note xmlns="urn:example:lab-vendor">keep</note>'
    with lab.client("vendor") as client:
        commit(
            client, sr_mpls(connected(f"<prefix>192.0.2.1/32</prefix>{flex}<start-sid>1</start-sid>{note}"))
        )
    assert [row["algorithm"] for row in sid_db(r1)] == ["128"]
