"""The simulated control plane, as plain ncclient finds it."""

import time
from datetime import datetime, timedelta, timezone

import pytest
from ncclient.transport import TransportError

from tests.lab import Fault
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
from tests.lab.xmltools import local_name, parse, text_of
from tests.lab_checks.routers.common import ABSOLUTE, ENABLED, LOOPBACK, SRGB, refuses, running, summary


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
