"""What a write does when things go wrong on one router."""

import threading

import pytest

from tests.lab import Fault
from tests.support import direct, plain
from tests.support.domains import SRGB, sid
from tests.support.runs import task

KINDS = ("standard", "bare", "running", "both", "no_confirm", "startup", "base10")
ROUTERS = {profile: profile for profile in (*KINDS, "vendor", "partial", "no_sr", "no_state", "draft29")}
A, B = "192.0.2.1/32", "192.0.2.2/32"
ONE = {"srgb": SRGB, "connected_prefix_sids": [sid(A, 1)]}
MORE = {"connected_prefix_sids": [sid(B, 22)]}
VENDOR = 'xmlns="urn:example:lab-vendor"'


def steps(lab, name):
    """The RPCs that act on a datastore, in short."""

    def short(rpc):
        marks = [
            mark
            for mark in ("candidate", "running", "startup", "confirmed", "test-only", "rollback-on-error")
            if f"<{mark}/>" in rpc.xml or f">{mark}<" in rpc.xml
        ]
        return " ".join([rpc.name, *marks])

    return [
        short(rpc)
        for rpc in lab.rpcs(name)
        if rpc.name not in ("close-session", "get") and 'type="subtree"/>' not in rpc.xml
    ]


READ = "get-config running"
LOCKS, UNLOCKS = ["lock candidate", "lock running"], ["unlock running", "unlock candidate"]
STAGE = ["discard-changes", "edit-config candidate", "validate candidate"]
CONFIRMED_COMMIT = ["commit confirmed", READ, READ, "commit", READ]
# netconfd forgets an edit when it validates, and cannot revert while running is locked.
WORKAROUND = ["copy-config candidate running", "edit-config candidate", "unlock running"]
SAVE = ["copy-config running startup", "get-config startup"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("standard", [READ, *LOCKS, READ, *STAGE, *CONFIRMED_COMMIT, *UNLOCKS]),
        ("bare", [READ, *LOCKS, READ, *STAGE, *WORKAROUND, *CONFIRMED_COMMIT, "unlock candidate"]),
        ("both", [READ, *LOCKS, READ, *STAGE, *CONFIRMED_COMMIT, *UNLOCKS]),
        ("no_confirm", [READ, *LOCKS, READ, *STAGE, "get-config candidate", "commit", READ, READ, *UNLOCKS]),
        ("startup", [READ, *LOCKS, READ, *STAGE, *CONFIRMED_COMMIT, *SAVE, *UNLOCKS]),
        (
            "running",
            [
                READ,
                "lock running",
                READ,
                "edit-config running test-only",
                "edit-config running rollback-on-error",
                READ,
                READ,
                "unlock running",
            ],
        ),
    ],
)
def test_each_datastore_is_written_in_the_safest_way_it_offers(lab, name, expected):
    assert direct.configure(lab, name, "merged", ONE).outcome == "committed"
    assert steps(lab, name) == expected


@pytest.mark.parametrize("name", KINDS)
@pytest.mark.parametrize(
    ("fault", "told"),
    [
        (
            Fault("error", "edit-config", tag="invalid-value", path="/a/b", message="no such"),
            "invalid-value at /a/b: no such",
        ),
        (
            Fault("rewrite", "edit-config", old=">22<", new=">23<", times=0),
            f"connected_prefix_sids[{B}].start_sid is 23, not 22",
        ),
    ],
    ids=["rejected", "stored otherwise"],
)
def test_a_failure_leaves_the_router_as_it_was(lab, name, fault, told):
    direct.configure(lab, name, "merged", ONE)
    before = plain.read(lab, name)
    lab.inject(name, fault)
    write, findings = direct.attempt(lab, name, "merged", MORE)
    assert told in direct.messages(findings)
    assert write.outcome in ("aborted", "rolled_back")
    assert plain.settled(lab, name, timeout=0) == before
    lab.clear_faults()
    assert direct.configure(lab, name, "merged", MORE).changed


def test_netconfds_own_refusal_names_the_node(lab):
    interface = {"name": "eth0", "adj_sids": [{"value": 15001, "value_type": "absolute"}]}
    write, findings = direct.attempt(
        lab, "standard", "merged", {"isis": [{"name": "core", "interfaces": [interface]}]}
    )
    assert write.outcome == "aborted"
    assert "neighbor-system-id" in direct.messages(findings)


def test_a_warning_is_no_failure(lab):
    lab.inject("standard", Fault("warning", times=0))
    assert direct.configure(lab, "standard", "merged", ONE).outcome == "committed"


def test_a_lock_that_is_held_for_three_seconds_is_waited_for(lab):
    with lab.client("standard") as colleague:
        colleague.lock("candidate")
        colleague.edit_config(plain.config(plain.sr_mpls(plain.connected(B, 2))))
        finish = threading.Timer(3, lambda: (colleague.commit(), colleague.unlock("candidate")))
        finish.start()
        write = direct.configure(lab, "standard", "merged", ONE)
        finish.join()
    assert len(write.before.connected_prefix_sids) == 1
    assert plain.indexes(lab, "standard") == {A: 1, B: 2}


@pytest.mark.parametrize("locks", [True, False])
def test_a_colleagues_edits_are_neither_lost_nor_committed(lab, locks):
    with lab.client("standard") as colleague:
        if locks:
            colleague.lock("candidate")
        colleague.edit_config(plain.config(plain.sr_mpls(plain.connected(B, 2))))
        write, findings = direct.attempt(lab, "standard", "merged", ONE, lock_timeout=1)
        holder = f"locked by NETCONF session {colleague.session_id} (user {lab.user} from 127.0.0.1)"
        assert (holder if locks else "uncommitted edits") in direct.messages(findings)
        assert write.outcome == "aborted"
        assert plain.values(plain.flatten(colleague.get_config("candidate").data_ele), "prefix") == [B]
    assert plain.indexes(lab, "standard") == {}


@pytest.mark.parametrize(("refuse", "outcome"), [(False, "committed"), (True, "unknown")])
def test_a_late_reply_to_the_commit_is_resolved_by_reading(lab, refuse, outcome):
    lab.inject("standard", Fault("stall", "commit", nth=2, seconds=3, then_refuse=refuse))
    write, findings = direct.attempt(lab, "standard", "merged", ONE, command_timeout=1, lock_timeout=1)
    assert (write.outcome, bool(direct.messages(findings))) == (outcome, refuse)
    lab.clear_faults()
    assert plain.indexes(lab, "standard") == {A: 1}


def test_a_confirm_timer_that_runs_out_is_no_success(lab):
    lab.inject("standard", Fault("stall", "commit", seconds=3))
    write, findings = direct.attempt(lab, "standard", "merged", ONE, confirm_timeout=1)
    assert write.outcome == "rolled_back"
    assert direct.messages(findings)
    assert plain.values(plain.settled(lab, "standard"), "prefix") == []


@pytest.mark.parametrize("name", ["standard", "bare", "both", "startup", "base10"])
def test_the_router_itself_reverts_when_we_cannot_come_back(lab, name):
    lab.inject(name, Fault("drop_after", "commit", then_refuse=True))
    assert direct.attempt(lab, name, "merged", ONE, lock_timeout=0)[0].outcome == "unknown"
    lab.clear_faults()
    assert plain.values(plain.settled(lab, name), "prefix") == []


def test_an_unsaved_change_is_saved_by_the_next_run(lab):
    with lab.client("startup") as client:
        client.edit_config(plain.config(plain.sr_mpls(plain.block() + plain.connected(A, 1))))
        client.commit()
    assert plain.values(plain.read(lab, "startup", "startup"), "prefix") == []
    assert [
        direct.configure(lab, "startup", "merged", ONE, save=save).changed for save in (False, True, True)
    ] == [False, True, False]
    lab.restart("startup")
    assert plain.indexes(lab, "startup") == {A: 1}


@pytest.mark.parametrize("name", ["standard", "running"])
def test_blocks_are_resized_and_swapped_in_one_edit(lab, name):
    direct.configure(lab, name, "merged", {"srgb": "16000-16999", "srlb": "15000-15999"})
    for blocks in ({"srgb": "16000-23999"}, {"srgb": "15000-15999", "srlb": "16000-23999"}):
        lab.clear_rpcs()
        write = direct.configure(lab, name, "replaced", blocks)
        assert all(write.edit in rpc.xml for rpc in lab.rpcs(name) if rpc.name == "edit-config")
    assert direct.sr_mpls_part(direct.gathered(lab, name)) == direct.sr_mpls_part(blocks)


def test_entries_go_by_the_routers_own_spelling(lab):
    spellings = plain.connected("2001:DB8:0::1/128", 1) + plain.connected("10.0.0.8/24", 2)
    plain.push(
        lab,
        "standard",
        plain.sr_mpls(
            spellings.replace(
                "</connected-prefix-sid-map></bindings><bindings><connected-prefix-sid-map>", ""
            )
        ),
    )
    assert not direct.configure(
        lab, "standard", "replaced", {"connected_prefix_sids": [sid("2001:db8::1", 1), sid("10.0.0.0/24", 2)]}
    ).changed
    direct.configure(lab, "standard", "merged", {"connected_prefix_sids": [sid("2001:db8::1", 3)]})
    assert plain.indexes(lab, "standard") == {"2001:DB8:0::1/128": 3, "10.0.0.8/24": 2}
    plain.push(lab, "standard", plain.sr_mpls(plain.connected("2001:db8::1/128", 4)))
    deletion = {"connected_prefix_sids": [sid("2001:db8::1")]}
    assert [direct.configure(lab, "standard", "deleted", deletion).changed for _run in range(2)] == [
        True,
        False,
    ]
    assert plain.indexes(lab, "standard") == {"10.0.0.8/24": 2}


def test_a_vendors_nodes_survive_every_state(lab):
    flex = (
        plain.connected(B, 2)
        .replace(f"{plain.YANG}ietf-segment-routing-common", "urn:example:lab-vendor")
        .replace("prefix-sid-algorithm-shortest-path", "flex-algo-128")
    )
    tuning = f"<tuning {VENDOR}><label-hold-time>9</label-hold-time></tuning>"
    plain.push(
        lab, "vendor", plain.sr_mpls(plain.block(more=f"<owner {VENDOR}>a &amp; b</owner>") + tuning + flex)
    )
    plain.push(lab, "vendor", plain.sr_mpls(plain.connected(A, 1, f"<note {VENDOR}>keep</note>")))
    flex_sid = sid(B, 2, algorithm="{urn:example:lab-vendor}flex-algo-128")
    assert flex_sid in direct.gathered(lab, "vendor")["connected_prefix_sids"]

    intent = {
        "srgb": f"30000-30999,{SRGB}",
        "connected_prefix_sids": [sid(A, 30005, value_type="absolute"), {**flex_sid, "start_sid": 3}],
    }
    direct.configure(lab, "vendor", "overridden", intent)
    assert [
        plain.values(plain.read(lab, "vendor"), leaf) for leaf in ("owner", "note", "label-hold-time")
    ] == [["a & b"], ["keep"], ["9"]]
    direct.configure(lab, "vendor", "deleted", None)
    assert [
        plain.values(plain.read(lab, "vendor"), leaf) for leaf in ("owner", "prefix", "label-hold-time")
    ] == [["a & b"], [], ["9"]]


def test_unrelated_configuration_is_neither_read_nor_a_change(lab):
    direct.configure(lab, "standard", "merged", ONE)
    lab.clear_rpcs()
    lab.inject("standard", Fault("stall", "get-config", seconds=1))
    interface = (
        f'<interfaces xmlns="{plain.YANG}ietf-interfaces"><interface><name>eth0</name><description>'
        "x</description></interface></interfaces>"
    )
    meanwhile = threading.Thread(target=plain.push, args=(lab, "standard", interface))
    meanwhile.start()
    assert not direct.configure(lab, "standard", "merged", ONE).changed
    meanwhile.join()
    assert all("<filter" in rpc.xml for rpc in lab.rpcs("standard") if rpc.name == "get-config")
    assert not direct.configure(lab, "standard", "merged", ONE).changed


@pytest.mark.parametrize("name", ["standard", "bare"])
def test_every_option_reads_back_at_another_value(lab, name):
    direct.configure(lab, name, "merged", ONE)
    entry = {"algorithm": "strict-spf", "value_type": "absolute", "range": 2}
    everything = {
        "srgb": f"{SRGB},100-999",
        "srlb": "15000-15999,14000-14999",
        "connected_prefix_sids": [
            sid(A, 16001, value_type="absolute"),
            sid("2001:db8::/64", 16010, last_hop_behavior="no-php", **entry),
        ],
        "local_prefix_sids": [sid("10.0.0.0/24", 15010, **entry)],
        "mapping_policies": [{"name": "p", "entries": [sid("10.1.0.0/24", 200, **entry)]}],
    }
    direct.configure(lab, name, "merged", everything)
    assert direct.sr_mpls_part(direct.gathered(lab, name)) == direct.sr_mpls_part(everything)
    assert plain.values(plain.settled(lab, name), "value-type") == ["absolute"] * 4


def test_what_a_router_cannot_take_is_refused_before_any_write(lab, ansible):
    intents = {
        "no_sr": ONE,
        "partial": {
            "connected_prefix_sids": [sid(A, 1, range=2)],
            "local_prefix_sids": [sid(B, 1)],
            "mapping_policies": [{"name": "p"}],
        },
        "draft29": {"isis": [{"name": "core", "enabled": True}]},
        "standard": {"srgb": SRGB, "srlb": "15000-16000", "connected_prefix_sids": [sid(A, 8000)]},
        "running": {"connected_prefix_sids": [sid(A)]},
        "both": {"connected_prefix_sids": [sid(A, True)]},
    }
    inventory = ansible.inventory({name: {"intent": intent} for name, intent in intents.items()})
    run = ansible.play(
        [lab.inventory, inventory], [task("sr_config", config="{{ intent }}")], hosts=",".join(intents)
    ).failed()
    expected = {
        "no_sr": ["no_sr: the router has no SR-MPLS model"],
        "partial": [
            "range: the router does not implement range",
            "local_prefix_sids: the",
            "lacks the feature mapping-server",
        ],
        "draft29": ["isis: the router lacks the module ietf-isis-sr-mpls"],
        "standard": ["overlaps", "index 8000 for 192.0.2.1/32 does not fit"],
        "running": ["192.0.2.1/32 has no start_sid"],
        "both": ["connected_prefix_sids[0].start_sid: true is not a whole number"],
    }
    for name, phrases in expected.items():
        assert all(phrase in run.results("sr_config")[name]["msg"] for phrase in phrases), run.output
        assert plain.writes(lab, name) == []


def test_a_partial_router_takes_leaves_that_only_repeat_a_default(lab):
    spelt_out = {"connected_prefix_sids": [sid(A, 1, range=1, value_type="index")], "mapping_policies": []}
    assert [direct.configure(lab, "partial", "replaced", spelt_out).changed for _run in range(2)] == [
        True,
        False,
    ]


def test_no_state_is_null_and_an_empty_table_is_a_list(lab):
    assert direct.facts(lab, "standard", "label_blocks") == []
    for name in ("standard", "no_state"):
        direct.configure(lab, name, "merged", {"srgb": SRGB, "isis": [{"name": "core", "enabled": False}]})
    assert direct.facts(lab, "standard", "sid_db") == []
    assert [direct.facts(lab, "no_state", table) for table in ("sid_db", "label_blocks")] == [None, None]


def test_bad_options_name_the_option(lab, ansible):
    wrong = {
        "confirm_timeout: true is not": {"confirm_timeout": True, "config": ONE},
        "confirm_timeout: 0 is not": {"confirm_timeout": 0, "config": ONE},
        "Unsupported option: confg": {"confg": ONE},
        "config: state merged needs it": {},
        "config: state gathered does not take it": {"state": "gathered", "config": ONE},
        "which is not dialect draft29": {"state": "gathered", "dialect": "draft29"},
    }
    tasks = [
        task("sr_config", told, {"ignore_errors": True}, **arguments) for told, arguments in wrong.items()
    ]
    run = ansible.play(lab.inventory, tasks, hosts="standard").succeeded()
    assert [told for told in wrong if told not in run.result(told)["msg"]] == []
