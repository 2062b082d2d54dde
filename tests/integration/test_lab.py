"""The lab's routers, as plain ncclient finds them."""

import time
from datetime import datetime, timedelta, timezone

import pytest
from ncclient.operations import RPCError
from ncclient.transport import TransportError
from ncclient.xml_ import to_ele

from tests.lab import PROFILES, Fault, Lab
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
    switches,
)
from tests.lab.xmltools import NETCONF, YANG, local_name, parse, text_of

SRGB = sr_mpls(blocks((16000, 16099)))
LOOPBACK = sr_mpls(connected(sid("192.0.2.1/32", 1)))
ENABLED = switches("<enabled>true</enabled>")
ABSOLUTE = "<value-type>absolute</value-type>"


@pytest.fixture(scope="module")
def started(tmp_path_factory):
    routers = {"r1": "standard", "r2": "standard", **{name: name for name in PROFILES}}
    with Lab.start(tmp_path_factory.mktemp("lab"), routers) as lab:
        yield lab
        assert (lab.directory / "daemon.log").read_text() == ""


@pytest.fixture
def lab(started):
    started.reset()
    return started


@pytest.fixture(autouse=True)
def brisk_ncclient(monkeypatch):
    monkeypatch.setattr("ncclient.transport.session.TICK", 0.002)


@pytest.fixture
def r1(lab):
    with lab.client("r1", timeout=5) as client:
        yield client


@pytest.fixture
def r2(lab):
    with lab.client("r2", timeout=5) as client:
        yield client


def summary(client):
    return {(row["target"], int(row["sid"]), row["used"] == "true") for row in sid_db(client)}


def running(lab, name):
    with lab.client(name) as client:
        return client.get_config("running").xml


def refuses(lab, name):
    with pytest.raises(TransportError, match="Could not open socket"), lab.client(name):
        pass
    return True


def test_sids_are_expanded_and_flooded(lab, r1, r2):
    sids = connected(
        sid("2001:DB8:0::/64", 10, "<range>2</range>", "strict-spf"),
        sid("192.0.2.1/32", 20001, ABSOLUTE),
        sid("192.0.2.2/32", 30000, ABSOLUTE),
    )
    commit(r1, sr_mpls(blocks((16000, 16099), (20000, 20099)) + sids), sr_mpls(local(sid("192.0.2.9/32", 9))))
    commit(r2, SRGB, sr_mpls(blocks((15000, 15009), container="srlb", entry="srlb")))

    assert summary(r2) == {
        ("2001:db8::/64", 10, True),
        ("2001:db8:0:1::/64", 11, True),
        ("192.0.2.1/32", 101, False),
    }
    assert {(row["source"], row["source-protocol"]) for row in sid_db(r2)} == {
        (lab.routers["r1"].router_id, "core")
    }
    assert [row["target"] for row in sid_db(r1) if row["scope"] == "local"] == ["192.0.2.9/32"]
    state = get(r2, routing(sr_mpls("<label-blocks/>")))
    assert [list(block.values()) for block in records(state, ".//{*}label-blocks")] == [
        ["16000", "16099", "100", "98", "2", "global"],
        ["15000", "15009", "10", "10", "0", "local"],
    ]


def test_a_filter_selects_inside_the_state(r1):
    commit(r1, sr_mpls(connected(sid("192.0.2.1/32", 1, "<range>3</range>"))))
    state = get(r1, routing(sr_mpls("<sid-db><sid><target>192.0.2.2/32</target><sid/></sid></sid-db>")))
    assert records(state, ".//{*}sid-db/*") == [{"target": "192.0.2.2/32", "sid": "2"}]


def test_the_shorter_prefix_wins_a_collision(r1, r2):
    commit(r1, SRGB, LOOPBACK)
    commit(r2, sr_mpls(connected(sid("198.51.100.0/24", 1))))
    assert summary(r1) == {("192.0.2.1/32", 1, False), ("198.51.100.0/24", 1, True)}


def test_a_mapping_needs_advertising_and_receiving(r1, r2):
    commit(r1, sr_mpls(policy("edge", sid("192.0.2.1/32", 50, "<range>2</range>"))))
    commit(r2, SRGB, LOOPBACK)
    own = {("192.0.2.1/32", 1, True)}
    assert summary(r2) == own
    commit(r1, igp("isis", switches("<bindings><advertise><policies>edge</policies></advertise></bindings>")))
    assert summary(r2) == own | {("192.0.2.1/32", 50, False), ("192.0.2.2/32", 51, True)}
    commit(r2, igp("isis", switches("<bindings><receive>false</receive></bindings>")))
    assert summary(r2) == own


def test_ospf_floods_its_own_family_into_its_own_srgb(r1, r2):
    sids = sr_mpls(connected(sid("192.0.2.1/32", 1), sid("2001:db8::1/128", 200)))
    commit(r1, sids, igp("isis", switches("<enabled>false</enabled>")), igp("ospfv3", ENABLED, "core6"))
    commit(r2, SRGB)
    assert summary(r2) == set()
    own_srgb = blocks((30000, 30999), container="protocol-srgb").replace(">", ' xmlns="SR">', 1)
    commit(r2, igp("ospfv3", ENABLED + own_srgb, "core6"))
    assert summary(r2) == {("2001:db8::1/128", 200, True)}
    state = get(r2, routing(sr_mpls("<label-blocks/>")))
    assert [block["used"] for block in records(state, ".//{*}label-blocks")] == ["0", "1"]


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
def test_a_trial_commit_reverts_under_a_lock_on_running(lab, name, kept):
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


@pytest.mark.parametrize("ending", ["timeout", "cancel", "session loss", "restart"])
def test_state_follows_a_rollback(lab, r1, r2, ending):
    edit(r1, LOOPBACK)
    r1.commit(confirmed=True, timeout="1" if ending == "timeout" else "60")
    assert len(sid_db(r2)) == 1
    if ending == "timeout":
        deadline = time.monotonic() + 5
        while sid_db(r2) and time.monotonic() < deadline:
            time.sleep(0.05)
    elif ending == "cancel":
        r1.cancel_commit()
    elif ending == "session loss":
        lab.inject("r1", Fault("drop_before"))
        with pytest.raises(TransportError):
            r1.get_config("running")
    else:
        lab.restart("r1")
    assert sid_db(r2) == []
    assert "192.0.2.1" not in running(lab, "r1")


def test_a_killed_router_is_forgotten_until_it_boots(lab, r1, r2):
    commit(r1, LOOPBACK)
    lab.kill("r1")
    assert refuses(lab, "r1")
    assert sid_db(r2) == []
    lab.restart("r1")
    assert len(sid_db(r2)) == 1


def test_reset_restores_the_factory_state(lab, r1):
    commit(r1, LOOPBACK)
    assert [rpc.name for rpc in lab.rpcs("r1")] == ["edit-config", "commit"]
    assert {rpc.session for rpc in lab.rpcs("r1")} == {int(r1.session_id)}
    lab.inject("r1", Fault("refuse"))
    lab.reset()
    assert lab.rpcs("r1") == []
    assert "192.0.2.1" not in running(lab, "r1")
    assert not r1.connected


@pytest.mark.parametrize(("action", "stored"), [("drop_before", 0), ("drop_after", 1)])
def test_a_drop_comes_before_or_after_the_commit(lab, r1, r2, action, stored):
    lab.inject("r1", Fault(action, "commit", then_refuse=True))
    with pytest.raises(TransportError):
        commit(r1, LOOPBACK)
    assert len(sid_db(r2)) == stored
    assert refuses(lab, "r1")
    lab.clear_faults()
    assert running(lab, "r1").count("192.0.2.1") == stored


def test_a_fault_hits_the_requests_that_it_counts(lab, r1):
    lab.inject("r1", Fault("error", "get", nth=2, times=2, tag="in-use", path="/a", message="a < b"))
    outcomes = []
    for _count in range(4):
        r1.get_config("running")
        try:
            outcomes.append(sid_db(r1))
        except RPCError as error:
            outcomes.append((error.tag, error.path, error.message))
    assert outcomes == [[], ("in-use", "/a", "a < b"), ("in-use", "/a", "a < b"), []]


def test_faults_spoil_requests_and_replies(lab, r1):
    lab.inject("r1", Fault("rewrite", "edit-config", old="<start-sid>1<", new="<start-sid>7<"))
    lab.inject("r1", Fault("warning", "commit"))
    lab.inject("r1", Fault("stall", "get", seconds=0.3))
    lab.inject("r1", Fault("reply", "get-config", body=f"<data>{'é' * 50000}</data>", then_kill=True))
    edit(r1, LOOPBACK)
    assert text_of(parse(r1.commit().xml.encode()), "*/{*}error-severity") == "warning"
    began = time.monotonic()
    assert summary(r1) == {("192.0.2.1/32", 7, False)}
    assert time.monotonic() - began >= 0.3
    assert r1.get_config("running").xml.count("é") == 50000
    assert refuses(lab, "r1")


def test_faults_spoil_the_sid_db(lab, r1, r2):
    commit(r1, SRGB, LOOPBACK)
    lab.inject("r1", Fault("unused_sids"))
    lab.inject("r2", Fault("hide_sids"))
    assert (summary(r1), summary(r2)) == ({("192.0.2.1/32", 1, False)}, set())


def test_conflicts_raise_throttled_notifications(lab, r1, r2):
    began = datetime.now(timezone.utc) - timedelta(seconds=1)
    commit(r2, SRGB, LOOPBACK)
    assert len(sid_db(r2)) == 1
    faulty = connected(sid("192.0.2.2/32", 1), sid("192.0.2.3/32", 500), sid("192.0.2.4/32", 501))
    commit(r1, sr_mpls(blocks((16050, 16999)) + faulty))
    time.sleep(0.5)
    r2.create_subscription(start_time=began.isoformat())
    events = [parse(r2.take_notification(timeout=8).notification_xml.encode()) for _count in range(5)]

    assert [local_name(event[1]).removeprefix("segment-routing-") for event in events] == [
        "srgb-collision",
        "global-sid-collision",
        "index-out-of-range",
        "replayComplete",
        "index-out-of-range",
    ]
    assert text_of(events[1], "*/{*}new-sid-rtr-id") == lab.routers["r1"].router_id
    first, second = (datetime.fromisoformat(events[at][0].text.rstrip("Z")) for at in (2, 4))
    assert second - first >= timedelta(seconds=5)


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
