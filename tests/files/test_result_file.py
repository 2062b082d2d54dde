"""A job can tell from sr_mpls_result_file alone how a playbook ended."""

import json

import pytest

from tests.lab import Fault
from tests.support import direct, plain
from tests.support.domains import sid
from tests.support.sites import deploy_usual, intent, loopback, module, sids

pytestmark = pytest.mark.verdict

ROUTERS = {"r1": "standard", "r2": "standard", "r3": "draft29"}
USUAL_SIDS = [
    {"prefix": f"192.0.2.{n}/32", "algorithm": "shortest-path", "index": n, "owners": [f"r{n}"]}
    for n in (1, 2, 3)
]
MORE = {"r2": sids(loopback("r2"), sid("10.0.0.2/32", 20))}


@pytest.fixture
def result(lab, ansible):
    deploy_usual(lab)

    def of(command, own=None, **variables):
        """The playbook's exit status is under `failed`."""
        variables = {"result_file": "out/result.json", "verify_timeout": 1, **variables}
        inventory = ansible.inventory(
            intent(ROUTERS, **own or {}), {f"sr_mpls_{k}": v for k, v in variables.items()}
        )
        run = ansible.playbook([inventory, lab.inventory], *command.split())
        found = json.loads((ansible.folder / "out" / "result.json").read_text())
        assert list(found) == ["format", "status", "findings", "routers", "sids"]
        return {**found, "failed": run.code != 0, "run": run}

    return of


def statuses(found):
    return {name: own["status"] for name, own in found["routers"].items()}


@pytest.mark.parametrize("playbook", ["plan", "deploy", "verify", "drift", "report"])
def test_a_sound_domain(result, playbook):
    found = result(playbook)
    assert (found["format"], found["status"], found["sids"], found["failed"]) == (1, "ok", USUAL_SIDS, False)
    assert found["findings"] == found["run"].domain["findings"]
    assert found["routers"]["r3"]["dialect"] == (None if playbook == "plan" else "draft29")
    assert {own["outcome"] for own in found["routers"].values()} == {"unchanged"}


def test_adopt(result):
    assert [result(command)["status"] for command in ("adopt --check", "adopt")] == [
        "changes-pending",
        "changed",
    ]
    assert result("adopt")["sids"] == USUAL_SIDS


def test_a_change_from_the_drift_to_its_restore(result):
    for command in ("drift", "verify", "deploy --check", "deploy -e sr_mpls_validate_only=true"):
        found = result(command, MORE)
        assert (found["status"], statuses(found)["r2"], statuses(found)["r1"]) == (
            "changes-pending",
            "changes-pending",
            "ok",
        )
        assert len(found["sids"]) == (4 if command.startswith("deploy") else 3)
    found = result("deploy", MORE, backup_dir="backups")
    assert (found["status"], found["routers"]["r2"]["outcome"], len(found["sids"])) == (
        "changed",
        "committed",
        4,
    )
    found = result("restore", restore_from=found["run"].domain["backup"])
    assert (found["status"], found["sids"]) == ("changed", USUAL_SIDS)


def test_a_refusal_and_a_rollback_list_the_sids_that_stay(lab, result):
    found = result("deploy", {"r2": sids(loopback("r2"), sid("10.0.0.2/32", 1))})
    assert (found["status"], found["sids"]) == ("refused", USUAL_SIDS)
    lab.inject("r2", Fault("mute", new="10.0.0.2/32"))
    found = result("deploy", MORE)
    assert (found["status"], found["sids"]) == ("rolled-back", USUAL_SIDS)


@pytest.mark.parametrize("playbook", ["deploy", "verify", "drift", "adopt", "report"])
def test_a_dead_router(lab, result, playbook):
    lab.inject("r2", Fault("refuse"))
    found = result(playbook)
    assert (found["status"], statuses(found)["r2"], found["failed"]) == ("unreachable", "unreachable", True)


def test_a_dead_router_that_is_excused_and_one_outside_the_limit(lab, result):
    lab.inject("r2", Fault("refuse"))
    found = result("drift --limit r1,r2", MORE, allow_unreachable=True)
    assert (found["status"], statuses(found)) == ("ok", {"r1": "ok", "r2": "unreachable", "r3": None})
    learnt = [(sid["index"], sid["owners"]) for sid in result("deploy", MORE)["sids"]]
    assert learnt == [(1, ["r1"]), (2, []), (3, ["r3"])]


def test_a_router_that_refuses_to_be_read(lab, result):
    lab.inject("r2", Fault("error", "get-config", tag="access-denied"))
    found = result("drift")
    assert (found["status"], "the right" in found["findings"][0]["hint"]) == ("network-fault", True)


def test_the_option_names_the_file_even_if_the_task_cannot_start(lab, ansible):
    write = module(result_file="result.json", max_withdrawn="{{ nowhere }}")
    ansible.play([ansible.inventory(intent(ROUTERS)), lab.inventory], [write]).failed()
    assert json.loads((ansible.folder / "result.json").read_text())["status"] == "bad-input"


@pytest.mark.parametrize("playbook", ["verify", "report"])
def test_a_network_fault(lab, result, playbook):
    lab.inject("r2", Fault("isolate"))
    found = result(playbook)
    assert (found["status"], statuses(found)) == (
        "network-fault",
        {"r1": "ok", "r2": "network-fault", "r3": "ok"},
    )


@pytest.mark.parametrize(
    ("command", "variables"),
    [
        ("plan", {"srlb": "wide"}),
        ("drift", {"srlb": "wide"}),
        ("drift", {"mapping_policies": [{"name": "a", "entries": [sid("10.0.0.1/32", 1)]}]}),
        ("deploy", {"srlb": "15000-15999", "backup_dir": "inventory/hosts.yml"}),
        ("deploy", {"max_withdrawn": "few"}),
        ("deploy", {"lock_timeout": "{{ 1 / 0 }}"}),
        ("deploy -e sr_mpls_domain=nobody -e sr_mpls_result_file=out/result.json", {}),
        ("restore", {"restore_from": "nowhere"}),
    ],
)
def test_bad_input(result, command, variables):
    found = result(command, **variables)
    assert (found["status"], found["failed"]) == ("bad-input", True)
    assert "error" in {finding["severity"] for finding in found["findings"]}


def test_every_kind_of_sid(lab, result):
    anycast, label = sid("10.0.0.9/32", 9), sid("10.0.0.8/32", 16008, value_type="absolute")
    mapping = [{"name": "ldp", "entries": [sid("10.1.0.1/32", 100, range=2)]}]
    own = {
        "r1": {**sids(loopback("r1"), anycast, label), "sr_mpls_mapping_policies": mapping},
        "r2": {
            **sids(loopback("r2"), anycast),
            "sr_mpls_flex_algo_sids": [sid("192.0.2.2/32", 202, algorithm=128)],
        },
    }
    assert [tuple(entry.values()) for entry in result("plan", own)["sids"][3:]] == [
        ("10.0.0.8/32", "shortest-path", 8, ["r1"]),
        ("10.0.0.9/32", "shortest-path", 9, ["r1", "r2"]),
        ("10.1.0.1/32", "shortest-path", 100, ["r1"]),
        ("10.1.0.2/32", "shortest-path", 101, ["r1"]),
        ("192.0.2.2/32", 128, 202, ["r2"]),
    ]


def test_a_live_collision_is_a_network_fault_and_not_plain_drift(lab, result):
    direct.configure(lab, "r2", "merged", {"connected_prefix_sids": [sid("10.0.0.2/32", 1)]})
    assert statuses(result("drift")) == {"r1": "ok", "r2": "network-fault", "r3": "ok"}


def test_a_file_that_cannot_be_written_stops_the_run_first(lab, ansible):
    (ansible.folder / "out").touch()
    inventories = [ansible.inventory(intent(ROUTERS)), lab.inventory]
    run = ansible.playbook(inventories, "deploy", "-e", "sr_mpls_result_file=out/result.json").failed()
    assert "result_file: cannot write" in run.output
    assert not any(plain.writes(lab, name) for name in ROUTERS)
