"""Verification by the state of IOS XE and IOS XR."""

import pytest

from tests.lab import Fault
from tests.lab.control_plane.label_manager import BUSY_LABEL
from tests.support import cisco, direct, junos_sros, plain
from tests.support.cisco_samples import OSPF_ON, SRGB, XE_NATIVE, connected, one

pytestmark = pytest.mark.vendors

KINDS = {"xr": "iosxr", "old": "iosxr_old", "sparse": "iosxr_old_sparse", "xe": "iosxe_17", "ospf": "iosxr"}
ROUTERS = {**KINDS, "peer": "iosxe", "bare_xr": "iosxr_no_state", "bare_xe": "iosxe_no_state"}
BRIEF = {"verify_timeout": 0.5}
PEER = "192.0.2.100/32"


def own(lab, name, index=1, **more):
    igps = {"isis": [], **OSPF_ON} if name == "ospf" else {}
    return {**SRGB, **igps, **one(cisco.prefixes(lab, name)[0], index), **more}


def pair(lab, name):
    """The peer is an IOS XE, so that no RFC 9020 router does the verifying."""
    return {name: own(lab, name), "peer": {**SRGB, **one(PEER, 100)}}


def grown(intents):
    return {**intents, "peer": {**SRGB, **connected((PEER, 100, {}), ("192.0.2.101/32", 101, {}))}}


def deployed(lab, intents, **options):
    done = direct.deploy(lab, intents, **options)
    assert not direct.messages(done.findings)
    return done


def finding(findings, code, name):
    (found,) = (f for f in findings if f.code == code and name in f.routers)
    return found


@pytest.mark.parametrize("name", KINDS)
def test_a_good_change_is_verified_and_so_is_its_withdrawal(lab, name):
    intents = pair(lab, name)
    for step in (intents, grown(intents), intents):
        done = deployed(lab, step)
        assert direct.outcomes(done)["peer"] == "committed"
        assert "not-verifiable" not in {found.code for found in done.findings}
    assert {severity for _code, severity in direct.codes(direct.verify(lab, intents))} == {"warning"}
    assert 100 in {row["sid"] for row in direct.facts(lab, name, "sid_db")}


@pytest.mark.parametrize("name", KINDS)
@pytest.mark.parametrize("is_first", [True, False])
def test_a_sid_that_does_not_arrive_rolls_the_change_back(lab, name, is_first):
    intents = pair(lab, name)
    if not is_first:
        deployed(lab, intents)
    before = {router: cisco.stored(lab, router) for router in intents}
    lab.inject(name, Fault("hide_sids") if is_first else Fault("isolate", "lock"))
    done = direct.deploy(lab, grown(intents), policy=BRIEF)
    assert direct.outcomes(done)["peer"] == "rolled_back"
    assert any(
        "192.0.2.101/32" in f.message for f in done.findings if f.severity == "error" and name in f.routers
    )
    assert {router: cisco.stored(lab, router) for router in intents} == before


@pytest.mark.parametrize("name", KINDS)
def test_a_sid_that_its_owner_does_not_advertise_rolls_the_change_back(lab, name):
    lab.inject(name, Fault("mute", new=cisco.prefixes(lab, name)[0]))
    assert set(direct.outcomes(direct.deploy(lab, pair(lab, name), policy=BRIEF)).values()) == {"rolled_back"}


@pytest.mark.parametrize("name", KINDS)
def test_a_withdrawn_sid_that_stays_rolls_the_change_back(lab, name):
    intents = pair(lab, name)
    deployed(lab, grown(intents))
    lab.inject(name, Fault("stale"))
    done = direct.deploy(lab, intents, policy=BRIEF)
    assert (direct.outcomes(done)["peer"], finding(done.findings, "sid-unexpected", name).severity) == (
        "rolled_back",
        "error",
    )


@pytest.mark.parametrize("name", KINDS)
def test_an_unmanaged_routers_sids_count_as_taken(lab, name):
    plain.push(lab, "peer", XE_NATIVE)
    if name != "xe":
        junos_sros.join(lab, name, 128, section="ospf" if name == "ospf" else "isis")
    deployed(lab, {name: own(lab, name, 50)})
    prefix = cisco.prefixes(lab, name)[0]
    # The unmanaged router has 1, and 0 in a Flex-Algo.
    for index in (0, 1):
        refused = direct.deploy(lab, {name: own(lab, name, index)}, policy={"allow_relabel": True})
        assert "outside the inventory" in finding(refused.findings, "sid-collision", name).message
    more = [{"prefix": prefix, "start_sid": 50}, {"prefix": prefix, "algorithm": "strict-spf"}]
    done = deployed(lab, {name: own(lab, name, connected_prefix_sids=more)})
    assert [sid.start_sid for sid in done.allocated[name]] == [2]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("xe", "the global block 16000-23999; the local block 15000-15099; its own SIDs"),
        ("ospf", "its own SIDs; the prefix of each label"),
        ("sparse", "the local block 15000-15099"),
    ],
)
def test_what_was_not_checked_is_said(lab, name, words):
    intents = {**pair(lab, name), name: own(lab, name, srlb="15000-15099")}
    assert words in finding(deployed(lab, intents).findings, "partly-verified", name).message


def test_sids_that_ios_xe_cannot_show_are_not_asked_of_it(lab):
    v4, v6, *_others = cisco.prefixes(lab, "xr")
    intents = {"xe": own(lab, "xe"), "xr": {**SRGB, **connected((v4, 4, {}), (v6, 6, {}))}}
    done = deployed(lab, intents)
    assert "IPv6 SIDs" in finding(done.findings, "partly-verified", "xe").message
    assert not any("xr" in found.routers for found in done.findings)


@pytest.mark.parametrize("name", ["xe", "ospf"])
def test_verify_fails_on_what_is_not_deployed_and_could_not_be_seen(lab, name):
    intents = pair(lab, name)
    deployed(lab, intents)
    assert ("sid-missing", "error") in direct.codes(direct.verify(lab, {name: own(lab, name, 2)}))
    assert ("block-missing", "error") in direct.codes(
        direct.verify(lab, {name: own(lab, name, srgb="16000-16999")})
    )


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        ("xr", Fault("rename", old="sid-value>", new="sid-index>")),
        ("xr", Fault("rename", old="srgb-", new="main-srgb-")),
        ("xr", Fault("rename", old="instances>", new="processes>")),
        ("xr", Fault("rename", old="<prefix-length>", new="<prefix-length>/")),
        ("xr", Fault("error", "get", nth=2, times=0, tag="unknown-element")),
        ("sparse", Fault("rename", old="sr-labels>", new="labels>")),
        ("ospf", Fault("rename", old="label-fib>", new="fib>")),
        ("ospf", Fault("rename", old=">allocated<", new=">in-use<")),
        ("xe", Fault("rename", old="mpls-local-label>", new="label>")),
        ("xe", Fault("rename", old="ip-prefix>", new="fec>")),
        ("xe", Fault("error", "get", times=0, tag="access-denied")),
    ],
)
def test_state_that_we_cannot_read_never_rolls_a_good_change_back(lab, name, fault):
    lab.inject(name, fault)
    done = deployed(lab, pair(lab, name), policy=BRIEF)
    assert set(direct.outcomes(done).values()) == {"committed"}
    assert finding(done.findings, "not-verifiable", name).severity == "warning"


def test_routers_without_the_state_models_are_not_verifiable(lab):
    intents = {"bare_xr": own(lab, "bare_xr"), "bare_xe": own(lab, "bare_xe", 2)}
    assert finding(deployed(lab, intents).findings, "not-verifiable", "bare_xr").routers == tuple(intents)


BUSY = f"{BUSY_LABEL - 100}-{BUSY_LABEL + 899}"


@pytest.mark.parametrize("name", ["xr", "sparse", "ospf"])
@pytest.mark.parametrize(
    ("section", "remedy"), [("srgb", "a reload"), ("srlb", "clear segment-routing local-block")]
)
def test_a_block_over_labels_in_use_is_foreseen_and_then_reported_as_pending(lab, name, section, remedy):
    deployed(lab, {name: own(lab, name)})
    intents = {name: own(lab, name, **{section: BUSY})}
    policy = {**BRIEF, "allow_relabel": True}
    warning = finding(deployed(lab, intents, policy=policy, check=True).findings, "labels-in-use", name)
    assert (
        f"{BUSY} covers labels in use: {BUSY_LABEL} (LDP)" in warning.message,
        remedy in warning.hint,
    ) == (True, True)

    done = direct.deploy(lab, intents, policy=policy)
    pending = finding(done.findings, "block-pending", name)
    assert (direct.outcomes(done)[name], BUSY in pending.message, remedy in pending.hint) == (
        "rolled_back",
        True,
        True,
    )
    assert not {"block-missing", "block-unexpected"} & {found.code for found in done.findings}

    deployed(lab, intents, policy={**policy, "verify": False})
    assert ("block-pending", "error") in direct.codes(direct.verify(lab, intents))
    assert any(remedy in row.get("pending", "") for row in direct.facts(lab, name, "label_blocks"))
    assert not any("clear" in rpc.name for rpc in lab.rpcs(name))
    lab.restart(name)
    assert not direct.messages(direct.verify(lab, intents))


def test_sr_config_warns_of_a_pending_block_and_not_of_a_free_one(lab):
    assert direct.codes(direct.attempt(lab, "xr", "replaced", {"srgb": "30000-30999"})[1]) == set()
    write, findings = direct.attempt(lab, "xr", "replaced", {"srgb": BUSY})
    assert (write.outcome, direct.codes(findings)) == (
        "committed",
        {("labels-in-use", "warning"), ("block-pending", "warning")},
    )


def test_a_pending_block_is_seen_beside_a_secondary_one(lab):
    policy = {**BRIEF, "allow_relabel": True}
    deployed(
        lab,
        {"xr": own(lab, "xr", srgb=[f"{BUSY_LABEL - 100}-{BUSY_LABEL - 1}", "30000-30999"])},
        policy=policy,
    )
    done = direct.deploy(lab, {"xr": own(lab, "xr", srgb=[BUSY, "30000-30999"])}, policy=policy)
    assert finding(done.findings, "block-pending", "xr").severity == "error"


@pytest.mark.parametrize("name", ["xr", "ospf"])
@pytest.mark.parametrize("names_the_new_range", [False, True])
def test_a_block_that_waits_for_a_reload_does_not_stop_later_changes(lab, name, names_the_new_range):
    deployed(lab, pair(lab, name))
    intents = {**pair(lab, name), name: own(lab, name, srgb=BUSY)}
    deployed(lab, intents, policy={"allow_relabel": True, "verify": False})
    if names_the_new_range:
        bounds = "<srgb-start>{}</srgb-start><srgb-end>{}</srgb-end><srgb-status>"
        lab.inject(
            name, Fault("rename", old=bounds.format(16000, 23999), new=bounds.format(*BUSY.split("-")))
        )
    done = deployed(lab, grown(intents), policy=BRIEF)
    assert finding(done.findings, "block-pending", name).severity == "warning"


@pytest.mark.parametrize("renamed", [["ipv6-routes>"], ["native-status>"], ["native-status>", "sr-labels>"]])
def test_routes_that_we_do_not_know_leave_the_verdict_to_the_labels(lab, renamed):
    for text in renamed:
        lab.inject("xr", Fault("rename", old=text, new=f"other-{text}"))
    v4, v6, *_others = cisco.prefixes(lab, "old")
    intents = {"xr": own(lab, "xr"), "old": {**SRGB, **connected((v4, 4, {}), (v6, 6, {}))}}
    assert ("not-verifiable" in {f.code for f in deployed(lab, intents, policy=BRIEF).findings}) == (
        len(renamed) == 2
    )


def test_a_route_with_a_dynamic_label_does_not_use_its_sid(lab):
    lab.inject("xr", Fault("rename", old="<local-label>16100<", new="<local-label>24005<"))
    assert (
        finding(direct.deploy(lab, pair(lab, "xr"), policy=BRIEF).findings, "sid-unused", "xr").severity
        == "error"
    )


def test_an_unnamed_unmanaged_routers_index_is_shared_only_as_anycast(lab):
    prefix = cisco.prefixes(lab, "ospf")[0]
    direct.configure(lab, "peer", "merged", one(prefix, 100))
    direct.configure(lab, "ospf", "replaced", {**SRGB, "isis": [], **OSPF_ON})
    refused = direct.deploy(lab, {"ospf": own(lab, "ospf", 100)})
    assert "say anycast: true" in finding(refused.findings, "sid-collision", "ospf").hint
    done = deployed(lab, {"ospf": own(lab, "ospf", **one(prefix, 100, anycast=True))}, policy=BRIEF)
    assert finding(done.findings, "sid-collision", "ospf").severity == "warning"


def test_a_mapping_that_ios_xe_lacks_is_named_as_not_checked(lab):
    mapping = {"name": "m", "entries": [{"prefix": "10.9.0.0/24", "start_sid": 900}]}
    isis = [{"name": "core", "enabled": True, "advertise_policies": ["m"]}]
    lab.inject("xe", Fault("rename", old=">16900<", new=">900<"))
    done = deployed(
        lab, {"xe": own(lab, "xe", 2), "xr": own(lab, "xr", mapping_policies=[mapping], isis=isis)}
    )
    assert "others' mappings" in finding(done.findings, "partly-verified", "xe").message
