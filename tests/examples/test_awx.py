import itertools
import json
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml

from tests.support import awx, direct, plain
from tests.support.domains import SRGB, sid
from tests.support.runs import PEER, Ansible

ROUTERS = 4


@pytest.fixture
def hosts(lab):
    """As in AWX, the inventory holds no credentials."""
    listed = yaml.safe_load(lab.inventory.read_text())["sr_mpls"]["hosts"]
    return {
        name: {
            **{key: value for key, value in own.items() if key not in ("ansible_user", "ansible_password")},
            "sr_mpls_srgb": SRGB,
            "sr_mpls_connected_prefix_sids": [sid(f"192.0.2.{name[1]}")],
        }
        for name, own in listed.items()
    }


@pytest.fixture
def launch(ansible, tmp_path):
    numbers = itertools.count()
    return lambda *arguments, **options: awx.launch(
        ansible, tmp_path / f"job{next(numbers)}", *arguments, **options
    )


def test_preview_deploy_and_verify_with_each_kind_of_credential(lab, hosts, launch):
    survey = {question["variable"]: question["default"] for question in awx.SETTINGS["awx_survey"]["spec"]}
    assert set(survey.values()) == {"false", ""}
    # The first host's own password must not hide the prompted one from the others.
    hosts["r1"]["ansible_password"] = lab.password
    preview = launch("preview", hosts, user=lab.user, password=lab.password, survey=survey)
    assert preview.status == "successful", preview.output
    assert preview.artifacts["sr_mpls"]["deploy"]["outcomes"] == {"would_change": 4}
    assert "+- lower_bound: 16000" in preview.output
    assert lab.password not in preview.output
    assert plain.writes(lab, "r1") == []

    del hosts["r1"]["ansible_password"]
    deploy = launch(
        "deploy", hosts, user=lab.user, key=lab.client_key, survey={**survey, "sr_mpls_verify_timeout": "20"}
    )
    assert deploy.artifacts["sr_mpls"]["deploy"]["outcomes"] == {"committed": 4}, deploy.output

    network = {"ANSIBLE_NET_USERNAME": lab.user, "ANSIBLE_NET_PASSWORD": lab.password}
    assert launch("verify", hosts, env=network, survey=survey).artifacts["sr_mpls"]["verify"]["verified"] == 4

    hosts["r2"]["sr_mpls_connected_prefix_sids"] = [sid("192.0.2.2", 50)]
    network = {"ANSIBLE_NET_USERNAME": lab.user, "ANSIBLE_NET_SSH_KEYFILE": str(lab.client_key)}
    refused, allowed = (
        launch("deploy", hosts, env=network, survey={"sr_mpls_allow_relabel": answer})
        for answer in ("false", "true")
    )
    assert (refused.status, refused.artifacts["sr_mpls"]["deploy"]["errors"], allowed.status) == (
        "failed",
        1,
        "successful",
    )


def test_variables_at_the_projects_root_are_the_intent(lab, hosts, launch):
    files = {"group_vars/sr_mpls.yml": {"sr_mpls_srgb": SRGB}}
    for name, own in hosts.items():
        del own["sr_mpls_srgb"]
        files[f"host_vars/{name}.yml"] = {
            "sr_mpls_connected_prefix_sids": own.pop("sr_mpls_connected_prefix_sids")
        }
    login = {"user": lab.user, "key": lab.client_key}
    bare = launch("plan", hosts, **login)
    assert (bare.status, "No intent was loaded" in bare.output) == ("failed", True)
    assert launch("deploy", hosts, project_files=files, **login).status == "successful"
    assert plain.indexes(lab, "r4") == {"192.0.2.4/32": 3}


def test_the_recipe_for_slices(lab, hosts, launch, ansible):
    login = {"user": lab.user, "key": lab.client_key}

    def in_slices(template, **options):
        slices = [dict(sorted(hosts.items())[first::2]) for first in range(2)]
        with ThreadPoolExecutor(2) as pool:
            return list(pool.map(lambda part: launch(template, part, **login, **options), slices))

    # Either the sliced template or the domain's size keeps a slice from allocating.
    for job in (*in_slices("deploy in slices"), *in_slices("deploy", group_vars={"sr_mpls_domain_size": 4})):
        assert job.status == "failed"
        assert "this job sees only a part of the domain" in job.output
    assert not any(plain.writes(lab, name) for name in hosts)

    assert launch("deploy", hosts, **login).status == "successful"
    ansible.playbook(lab.inventory, "adopt", "-e", "sr_mpls_adopt_dest=pinned").succeeded()
    for number, name in enumerate(hosts):
        hosts[name] |= yaml.safe_load((ansible.folder / "pinned" / f"{name}.yml").read_text())
        hosts[name]["sr_mpls_connected_prefix_sids"].append(sid(f"2001:db8::{name[1]}", 100 + number))
    assert launch("preview", hosts, **login).status == "successful"
    for job in in_slices("deploy in slices"):
        assert (job.status, job.artifacts["sr_mpls"]["deploy"]["outcomes"]) == (
            "successful",
            {"committed": 2},
        )
    assert launch("verify", hosts, **login).status == "successful"
    assert len({row["sid"] for row in direct.global_sids(lab, "r1")}) == 8


def test_the_setup_playbook_fits_the_awx_collection(tmp_path):
    peer = Ansible(tmp_path, PEER)
    peer.playbook([], awx.EXAMPLES / "setup.yml", "--syntax-check").succeeded()
    (play,) = yaml.safe_load((awx.EXAMPLES / "setup.yml").read_text())
    for task in play["tasks"]:
        (module,) = (key for key in task if key.startswith("awx.awx."))
        output = peer.run([PEER / "ansible-doc", "--json", module]).succeeded().output
        options = json.loads(output[output.index("{\n") :])[module]["doc"]["options"]
        assert task[module].keys() <= options.keys()
    names = {template["name"] for template in awx.SETTINGS["awx_job_templates"]}
    assert {workflow["deploy"] for workflow in awx.SETTINGS["awx_workflows"]} <= names
    assert all(
        (awx.EXAMPLES / "project" / template["playbook"]).exists() for template in awx.TEMPLATES.values()
    )
