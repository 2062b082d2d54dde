"""A container may run under a uid that has no passwd entry, which OpenSSH's client refuses."""

import subprocess

import pytest

from tests.support.runs import task

pytestmark = pytest.mark.openssh

ROUTERS = 1


@pytest.fixture
def no_passwd_entry(tmp_path):
    (tmp_path / "passwd").write_text("other:x:54321:54321::/:/bin/sh\n")
    (tmp_path / "group").write_text("other:x:54321:\n")
    files = {f"NSS_WRAPPER_{name.upper()}": str(tmp_path / name) for name in ("passwd", "group")}
    env = {"LD_PRELOAD": "libnss_wrapper.so", **files, **dict.fromkeys(("LOGNAME", "USER"), "")}
    refusal = subprocess.run(["ssh", "-G", "router"], env=env, capture_output=True, text=True, check=False)
    assert "No user exists" in refusal.stderr
    return env


def test_a_user_and_a_password_are_enough(lab, ansible, no_passwd_entry):
    run = ansible.play(
        lab.inventory, [task("sr_facts", gather_subset="device")], env=no_passwd_entry
    ).succeeded()
    assert run.result("sr_facts")["ansible_facts"]["sr_mpls"]["device"]["dialect"] == "rfc9020"


def test_settings_that_only_ssh_can_read_are_an_error(lab, ansible, no_passwd_entry):
    jump = ("-e", "{ansible_ssh_common_args: -J 127.0.0.1}")
    run = ansible.play(lab.inventory, [task("sr_facts")], *jump, env=no_passwd_entry).failed()
    assert "has no passwd entry" in run.output
    assert lab.rpcs("r1") == []
