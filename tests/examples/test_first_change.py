"""The commands of the manual's page, as they stand there; and the same through the AWX example."""

import re
import shlex

import pytest
import yaml

from tests.support import awx, plain
from tests.support.domains import SRGB, sid
from tests.support.runs import BIN, ROOT, write_yaml
from tests.support.sites import deploy_usual, loopback

pytestmark = pytest.mark.rollout

ROUTERS = 3
NEW = "192.0.2.101/32"


def test_the_page(lab, ansible):
    deploy_usual(lab)
    before = plain.all_settled(lab)
    write_yaml(ansible.folder / "inventory.yml", {"sr_mpls": {"hosts": dict.fromkeys(lab.routers)}})
    blocks = re.findall(
        r"^```(\w+)\n(.*?)^```", (ROOT / "docs" / "first-change.md").read_text(), re.DOTALL | re.MULTILINE
    )
    states = []
    for kind, block in blocks:
        if kind == "yaml":
            (ansible.folder / "group_vars").mkdir()
            (ansible.folder / re.match(r"# (\S+)", block)[1]).write_text(block)
            path = ansible.folder / "host_vars" / "r1.yml"
            adopted = yaml.safe_load(path.read_text())
            adopted["sr_mpls_connected_prefix_sids"].append({"prefix": NEW})
            write_yaml(path, adopted)
            continue
        login = shlex.join([str(BIN / "ansible-playbook"), "-e", f"@{lab.directory}/redirect.yml"])
        script = re.sub(r"^\$ ", "", block, flags=re.MULTILINE).replace("ansible-playbook", login)
        ansible.run(["/bin/sh", "-ec", script]).succeeded()
        states.append((NEW in plain.indexes(lab, "r1"), plain.all_settled(lab) == before))
    assert states == [(False, True), (False, True), (True, False), (False, True)]


def test_the_awx_example(lab, ansible, tmp_path):
    deploy_usual(lab)
    before, listed = plain.all_settled(lab), yaml.safe_load(lab.inventory.read_text())["sr_mpls"]["hosts"]
    hosts = {
        name: {
            **own,
            "sr_mpls_srgb": SRGB,
            "sr_mpls_connected_prefix_sids": [loopback(name), sid(f"10.0.0.{name[1]}")],
        }
        for name, own in listed.items()
    }

    def outcomes(template, step="deploy", **survey):
        job = awx.launch(
            ansible,
            tmp_path / template,
            template,
            hosts,
            survey=survey,
            group_vars={"sr_mpls_backup_dir": str(tmp_path / "b")},
        )
        assert job.status == "successful", job.output
        return job.artifacts["sr_mpls"][step]["outcomes"], job.output

    assert outcomes("validate")[0] == {"validated": 3}
    assert "wave 2 of 2" in outcomes("deploy", sr_mpls_waves="1,100%")[1]
    (backup,) = (tmp_path / "b").iterdir()
    assert outcomes("restore", "restore", sr_mpls_restore_from=str(backup))[0] == {"committed": 3}
    assert plain.all_settled(lab) == before
