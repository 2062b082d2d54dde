"""After adopt, drift passes, and what the user wrote is still there."""

import json

import pytest
import yaml

from tests.support import direct, plain
from tests.support.domains import SRGB
from tests.support.runs import Unsafe, task, write_yaml
from tests.support.sites import deploy_usual, loopback, role, sids

pytestmark = pytest.mark.verdict

ROUTERS = 3
OVERWRITE = ("-e", "sr_mpls_adopt_overwrite=true")


@pytest.fixture
def site(lab, ansible):
    """A folder with the lab's inventory in it."""
    deploy_usual(lab)
    folder = ansible.folder / "site"
    put(folder / "hosts.yml", lab.inventory.read_text())
    return folder


def put(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def adopt_and_compare(ansible, inventories, *arguments):
    run = ansible.playbook(inventories, "adopt", *arguments).succeeded()
    assert ansible.playbook(inventories, "drift").succeeded().hosts_with("ok") == {"r1", "r2", "r3"}
    return run


def test_a_folder_with_subfolders(lab, ansible, site):
    (site / "core").mkdir()
    (site / "hosts.yml").rename(site / "core" / "hosts.yml")
    adopt_and_compare(ansible, site)
    assert (site / "host_vars" / "r1.yml").exists()


def test_the_later_of_two_inventories_counts(ansible, site):
    later = write_yaml(ansible.folder / "later" / "hosts.yml", {"sr_mpls": {"hosts": {"r1": None}}})
    theirs = write_yaml(later.parent / "host_vars" / "r1.yml", sids(loopback("r1", 77)))
    assert ansible.playbook([site, later], "adopt").failed().hosts_with("failures") == {"r1"}
    adopt_and_compare(ansible, [site, later], *OVERWRITE)
    assert "77" not in theirs.read_text()


def test_the_file_that_defines_them_counts_for_overwrite(ansible, site):
    theirs = put(site / "host_vars" / "r1" / "vars.yml", "sr_mpls_srgb: [100-199]\n")
    refused = ansible.playbook(site, "adopt").failed()
    assert f"r1: the router differs from sr_mpls_srgb in {theirs}" in refused.output
    assert theirs.read_text() == "sr_mpls_srgb: [100-199]\n"
    adopt_and_compare(ansible, site, *OVERWRITE)
    assert list(theirs.parent.iterdir()) == [theirs]


def test_what_group_vars_say_is_left_to_them(lab, ansible, site):
    group = write_yaml(site / "group_vars" / "sr_mpls.yml", {"sr_mpls_srgb": [SRGB]})
    plain.push(lab, "r3", plain.sr_mpls(plain.block(30000, 30999)))
    refused = ansible.playbook(site, "adopt").failed()
    assert refused.hosts_with("failures") == {"r3"}
    assert not (site / "host_vars" / "r3.yml").exists()
    adopt_and_compare(ansible, site, *OVERWRITE)
    assert "srgb" not in (site / "host_vars" / "r1.yml").read_text()
    write_yaml(group, {"sr_mpls_srgb": [SRGB, "40000-40999"]})
    assert ansible.playbook(site, "drift").failed().hosts_with("failures") == {"r1", "r2"}


def test_what_matches_is_left_as_typed(lab, ansible, site):
    typed = (
        "loopback: 192.0.2.{0}\nsr_mpls_connected_prefix_sids:\n"
        "  # The node SID\n  - prefix: '{{{{ loopback }}}}'\n"
    )
    files = {
        1: f"{typed.format(1)}    start_sid: 1  # see the plan\nsr_mpls_srgb: 100-199\n",
        2: f"{typed.format(2)}    start_sid: 2\n",
        3: typed.format(3),
    }
    paths = {n: put(site / "host_vars" / f"r{n}.yml", text) for n, text in files.items()}
    plain.push(lab, "r2", plain.sr_mpls(plain.connected("10.0.0.2/32", 22)))
    adopt_and_compare(ansible, site, *OVERWRITE)
    assert paths[1].read_text().startswith(files[1].partition("sr_mpls_srgb")[0])
    assert paths[2].read_text().startswith(f"{files[2]}  - prefix: 10.0.0.2/32\n")
    assert paths[3].read_text().startswith(f"{files[3]}    start_sid: 3\n")
    assert ansible.playbook(site, "adopt").succeeded().hosts_with("changed") == set()


def test_only_the_value_that_differs_is_changed_and_the_same_run_uses_it(lab, ansible, site):
    typed = "sr_mpls_connected_prefix_sids:\n- prefix: '{{ 192 }}.0.2.1'  # lo0\n  start_sid: 9  # old\n"
    path = put(site / "host_vars" / "r1.yml", typed)
    ansible.play(site, [role("adopt"), role("drift"), role("deploy")], *OVERWRITE).succeeded()
    assert path.read_text().startswith(typed.replace(": 9", ": 1"))
    assert not plain.writes(lab, "r1")


def test_a_setting_that_drift_would_fail_on(ansible, site):
    put(site / "host_vars" / "r2.yml", "sr_mpls_pools: 9-1\n")
    assert ansible.playbook(site, "adopt", *OVERWRITE).failed().hosts_with("failures") == {"r2"}


def test_pinning_needs_overwrite(ansible, site):
    prefix = {"prefix": "192.0.2.{{ inventory_hostname[1] }}"}
    write_yaml(site / "group_vars" / "sr_mpls.yml", {"sr_mpls_srgb": SRGB, **sids(prefix)})
    assert ("not-pinned", "warning") in adopt_and_compare(ansible, site).codes
    assert not ansible.playbook(site, "adopt", *OVERWRITE).succeeded().codes
    assert "start_sid: 2" in (site / "host_vars" / "r2.yml").read_text()


def test_json_an_empty_mapping_and_an_end_mark(lab, ansible, site):
    direct.configure(lab, "r1", "merged", {"mapping_policies": [{"name": "{{ 6 * 7 }}"}]})
    texts = {"r1.json": '{\n\t"site": "Zürich"\n}\n', "r2.yml": "{}\n", "r3.yml": "site: Bern\n...\n"}
    paths = [put(site / "host_vars" / name, text) for name, text in texts.items()]
    assert "set overwrite (sr_mpls_adopt_overwrite)" in ansible.playbook(site, "adopt").failed().output
    assert [path.read_text() for path in paths] == list(texts.values())
    adopt_and_compare(ansible, site, *OVERWRITE)
    assert json.loads(paths[0].read_text())["site"] == "Zürich"
    assert yaml.safe_load(paths[2].read_text())["site"] == "Bern"


def test_a_variable_that_outranks_host_vars_fails(ansible, site):
    outranking = {"sr_mpls_srgb": Unsafe("100-199"), "sr_mpls_adopt_overwrite": True}
    run = ansible.play(site, [role("adopt")], vars=outranking).failed()
    assert "sr_mpls_srgb differs from the router, and is set where host_vars cannot outrank it" in run.output
    assert not (site / "host_vars").exists()


def test_files_that_cannot_be_one_routers_are_left_alone(ansible, site):
    shared = put(site / "common.yml", "a: 1\n")
    secret = put(site / "host_vars" / "r3.yml", "a: 1\n")
    for name in ("r1", "r2"):
        (site / "host_vars" / f"{name}.yml").symlink_to(shared)
    vault = ("--vault-password-file", put(ansible.folder / "vault", "x"))
    ansible.run(["ansible-vault", "encrypt", *vault, secret]).succeeded()
    run = ansible.playbook(site / "hosts.yml", "adopt", *OVERWRITE, *vault).failed()
    assert run.hosts_with("failures") == {"r1", "r2", "r3"}
    assert ("it is encrypted" in run.output, shared.read_text()) == (True, "a: 1\n")
    elsewhere = ansible.playbook(
        site / "hosts.yml", "adopt", "-e", "sr_mpls_adopt_dest=new", *vault
    ).succeeded()
    assert elsewhere.codes == {("not-loaded", "warning")}
    assert "sr_mpls_srgb" in (ansible.folder / "new" / "r3.yml").read_text()


def dialects(site):
    files = sorted((site / "host_vars").glob("*.yml"))
    return {path.stem: yaml.safe_load(path.read_text()).get("sr_mpls_dialect") for path in files}


def test_the_dialect_is_written_so_that_plan_refuses_what_deploy_would(ansible, site):
    adopt_and_compare(ansible, site)
    assert dialects(site) == dict.fromkeys(("r1", "r2", "r3"), "rfc9020")
    assert ansible.playbook(site, "adopt", *OVERWRITE).succeeded().hosts_with("changed") == set()
    with (site / "host_vars" / "r1.yml").open("a") as file:
        file.write("sr_mpls_flex_algo_sids: [{prefix: 192.0.2.1/32, algorithm: 128, start_sid: 128}]\n")
    assert "RFC 9020 has no Flex-Algo" in ansible.playbook(site, "plan").failed().output


def test_a_file_that_lacks_only_the_dialect_gets_it_with_overwrite_if_it_can_be_edited(ansible, site):
    ansible.playbook(site, "adopt").succeeded()
    paths = sorted((site / "host_vars").iterdir())
    for path in paths:
        # As earlier releases wrote it.
        path.write_text(path.read_text().replace("sr_mpls_dialect: rfc9020\n", ""))
    vault = ("--vault-password-file", put(ansible.folder / "vault", "x"))
    ansible.run(["ansible-vault", "encrypt", *vault, paths[2]]).succeeded()
    texts = [path.read_text() for path in paths]
    ansible.playbook(site, "adopt", *vault).succeeded()
    assert [path.read_text() for path in paths] == texts
    ansible.playbook(site, "adopt", *OVERWRITE, *vault).succeeded()
    expected = [f"{text}sr_mpls_dialect: rfc9020\n" for text in texts[:2]]
    assert [path.read_text() for path in paths] == [*expected, texts[2]]


def test_a_dialect_that_the_user_set_stays(ansible, site):
    write_yaml(
        site / "pinned.yml", {"pinned": {"hosts": {"r1": None}, "vars": {"sr_mpls_dialect": "rfc9020"}}}
    )
    put(site / "host_vars" / "r2.yml", "sr_mpls_dialect: auto\n")
    adopt_and_compare(ansible, site, *OVERWRITE)
    assert dialects(site) == {"r1": None, "r2": "auto", "r3": "rfc9020"}


def test_parsed_names_what_it_does_not_read(ansible):
    ospf = (
        f"<control-plane-protocols><control-plane-protocol>"
        f"<type xmlns:o='{plain.YANG}ietf-ospf'>o:ospfv2</type>"
        f"<name>core</name><ospf xmlns='{plain.YANG}ietf-ospf'>"
        f"<segment-routing xmlns='{plain.YANG}ietf-ospf-sr'>"
        "<enabled>true</enabled></segment-routing></ospf></control-plane-protocol></control-plane-protocols>"
    )
    xml = plain.sr_mpls(plain.block()).replace("</routing>", f"{ospf}</routing>")
    as_json = {"ietf-routing:routing": {}, "openconfig-network-instance:instance": {"segment-routing": {}}}
    documents = {"draft": xml, "json": json.dumps(as_json), "known": plain.sr_mpls(plain.block())}
    documents["an empty list"] = json.dumps({"ietf-routing:routing": {}, "other:top": {"sid": []}})
    tasks = [task("sr_config", name, state="parsed", running_config=text) for name, text in documents.items()]
    run = ansible.play([], tasks, hosts="localhost").succeeded()
    assert [len(run.result(name)["findings"]) for name in documents] == [1, 1, 0, 0]
    assert "[WARNING]: running_config has SR in" in run.output
    assert "ietf-ospf-sr, which was not read" in run.result("draft")["findings"][0]["message"]
    assert run.result("draft")["parsed"] == run.result("known")["parsed"]
