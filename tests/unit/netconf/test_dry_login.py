"""The warm-up passes over a failure, so only here would one show."""

import logging
import os
import socket
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from plugins.plugin_utils._netconf.dry_login import dry_login
from tests.support.runs import ROOT


def open_files():
    return len(list(Path("/proc/self/fd").iterdir()))


def test_it_leaves_nothing_for_a_fork_to_inherit_and_nothing_in_the_log(tmp_path, monkeypatch, caplog):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("SSH_AUTH_SOCK", str(tmp_path / "agent"))
    caplog.set_level(logging.INFO)
    with socket.socket(socket.AF_UNIX) as agent:
        agent.bind(str(tmp_path / "agent"))
        agent.listen()
        agent.setblocking(False)
        files, threads = open_files(), set(threading.enumerate())
        dry_login()
        assert open_files() <= files
        assert set(threading.enumerate()) <= threads
        with pytest.raises(BlockingIOError):
            agent.accept()
    assert [path.name for path in tmp_path.iterdir()] == ["agent"]
    logging.getLogger("asyncssh").info("a router's")
    assert caplog.messages == ["a router's"]


def test_a_known_hosts_that_is_a_pipe_is_not_waited_for(tmp_path):
    (tmp_path / ".ssh").mkdir()
    os.mkfifo(tmp_path / ".ssh" / "known_hosts")
    script = f"from {dry_login.__module__} import dry_login; dry_login()"
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=ROOT,
        env={**os.environ, "HOME": str(tmp_path)},
        timeout=60,
        check=False,
    )
    assert done.returncode == 0
