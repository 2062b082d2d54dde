"""Routers of the profile `frr`, judged by OpenSSH's client and by vtysh."""

import subprocess
import time

import psutil
import pytest

from tests.lab import Lab, LabError, Process, Site

pytestmark = pytest.mark.igp

BOTH = Site(
    "frr", [Process("isis", "core", {"49.0001": ["lo"]}), Process("ospfv2", "default", {"0.0.0.0": ["lo"]})]
)
ROUTERS = {"r1": BOTH, "r2": BOTH, "r3": "standard"}
SID = "segment-routing prefix 198.18.0.1/32 index 7"


def ssh(lab, name, command):
    options = ("-F", "none", "-i", lab.client_key, "-o", f"UserKnownHostsFile={lab.known_hosts}")
    return ["ssh", *options, "-p", str(lab.routers[name].port), f"{lab.user}@127.0.0.1", command]


def show(lab, name, subject):
    return lab.run_on(name, ["vtysh", "-c", f"show {subject}"]).stdout


def until(holds):
    deadline = time.monotonic() + 40
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def test_a_login_configures_one_router_which_boots_from_what_it_saved(lab):
    assert " Full/" in show(lab, "r1", "ip ospf neighbor")
    assert "segment-routing" not in show(lab, "r1", "running-config")
    command = ssh(lab, "r1", "vtysh -d isisd -f /dev/stdin && vtysh -c 'write memory'")
    subprocess.run(command, input=f"router isis core\nsegment-routing on\n{SID}\n", text=True, check=True)

    def netconf_router_has_it():
        with lab.client("r3") as client:
            return "198.18.0.1/32" in client.get().data_xml

    until(netconf_router_has_it)
    assert SID not in lab.run_on("r2", ["cat", "/etc/frr/frr.conf"]).stdout
    lab.run_on("r1", ["vtysh", "-d", "isisd", "-f", "/dev/stdin"], f"router isis core\nno {SID}\n")
    assert SID not in show(lab, "r1", "running-config")
    lab.restart("r1")
    assert SID in show(lab, "r1", "running-config")
    lab.reset()
    assert "segment-routing" not in show(lab, "r1", "running-config")


def test_a_command_outlives_its_client(lab):
    command = ssh(lab, "r1", "echo up; read word; sleep 0.3; hostname >/tmp/ended")
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as client:
        client.stdout.readline()
        client.kill()
    until(lambda: lab.run_on("r1", ["cat", "/tmp/ended"]).stdout == "r1\n")
    assert lab.run_on("r2", ["cat", "/tmp/ended"]).returncode
    with pytest.raises(LabError, match="runs no commands"):
        lab.run_on("r3", ["true"])


def test_nothing_stays_behind(tmp_path):
    with Lab.start(tmp_path, {"r1": "frr"}) as lab:
        subprocess.run(ssh(lab, "r1", "setsid sleep 600 >/dev/null 2>&1 &"), check=True)
        daemon = psutil.Process(int((tmp_path / "daemon.pid").read_text().split()[0]))
        started = daemon.children(recursive=True)
        assert {"isisd", "sleep"} <= {process.name() for process in started}
    assert not [process for process in started if process.is_running() and process.status() != "zombie"]
