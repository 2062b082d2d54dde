"""A confirmed commit that a killed controller has left on Junos is noticed on every path."""

import pytest

from tests.lab import Fault
from tests.support import direct, junos_sros, plain
from tests.support.runs import task

pytestmark = pytest.mark.vendors

ROUTERS = {"junos": "junos", "peer": "standard"}
SRGB = {"sr_mpls_srgb": "16000-23999"}


@pytest.fixture
def inventories(lab, ansible):
    """The routers run the intent, Junos only until its timer ends."""
    direct.configure(lab, "peer", "merged", {"srgb": "16000-23999"})
    (edit,) = direct.configure(lab, "junos", "merged", {"srgb": "16000-23999"}, check=True).commands
    with lab.client("junos") as client:
        client.edit_config(edit, target="candidate")
        client.commit(confirmed=True, timeout="600")
    assert junos_sros.stored(lab, "junos", "23999")
    lab.clear_rpcs()
    return [ansible.inventory(dict.fromkeys(ROUTERS), SRGB), lab.inventory]


@pytest.mark.parametrize(
    "command", ["deploy", "deploy --check", "deploy --limit peer", "verify", "drift", "adopt", "report"]
)
def test_a_playbook_fails(lab, ansible, inventories, command):
    run = ansible.playbook(inventories, *command.split(), "-e", "sr_mpls_save=false")
    assert ("locked", "error") in run.codes
    assert "junos: an earlier commit awaits confirmation" in run.output
    # A report has faults for its content.
    assert (run.code == 0) == (command == "report")
    assert not plain.writes(lab, "junos")
    assert not list(ansible.folder.glob("**/host_vars/junos*"))


def test_sr_config_fails_and_reading_warns(ansible, inventories):
    write = task("sr_config", config={"srgb": "16000-23999"}, save=False)
    assert "awaits confirmation" in ansible.play(inventories, [write], hosts="junos").failed().output
    for read in (task("sr_config", state="gathered"), task("sr_facts")):
        assert "awaits confirmation" in ansible.play(inventories, [read], hosts="junos").succeeded().output


@pytest.mark.parametrize(
    ("newest", "older", "is_pending"),
    [
        ("<commit-confirmed>rollback pending</commit-confirmed>", "", True),
        ("<log>no rollback pending</log>", "", False),
        ("", "<comment>rollback pending</comment><rollback-pending/>", False),
    ],
)
def test_only_the_newest_commits_own_marker_counts(lab, newest, older, is_pending):
    entries = "".join(f"<commit-history><user>a</user>{own}</commit-history>" for own in (newest, older))
    history = f"<commit-information>{entries}</commit-information>"
    lab.inject("junos", Fault("reply", "get-commit-information", times=0, body=history))
    _write, findings = direct.attempt(lab, "junos", "merged", {"srgb": "16000-23999"}, lock_timeout=0.2)
    assert (("locked", "error") in direct.codes(findings)) == is_pending
