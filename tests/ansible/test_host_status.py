"""The exit status and each router's line can be believed."""

import shutil

import pytest

from tests.lab import Fault
from tests.support import awx, plain
from tests.support.domains import SRGB, sid
from tests.support.runs import task, write_yaml
from tests.support.sites import deploy_usual, intent, loopback, module, role, sids

pytestmark = pytest.mark.verdict

ROUTERS = 3
NAMES = ("r1", "r2", "r3")
UNKNOWN_INSTANCE = {"sr_mpls_isis": [{"name": "nowhere", "enabled": True}]}
UNLESS_FROZEN = {"when": "not frozen | default(false)"}


@pytest.fixture
def site(lab, ansible):
    return lambda **own: [ansible.inventory(intent(NAMES, **own)), lab.inventory]


def written(lab):
    return {name for name in NAMES if "commit" in plain.writes(lab, name)}


@pytest.mark.parametrize("step", ["plan", "deploy", "drift", "verify"])
def test_variables_beside_a_playbook_that_imports_ours_are_reported_missing(lab, ansible, step):
    write_yaml(ansible.folder / "group_vars" / "sr_mpls.yml", {"sr_mpls_srgb": SRGB})
    importer = write_yaml(ansible.folder / "site.yml", [{"import_playbook": f"segment_routing.mpls.{step}"}])
    run = ansible.playbook(lab.inventory, importer).failed()
    assert run.output.count("group_vars and host_vars beside the inventory") == 1
    assert not any(lab.rpcs(name) for name in NAMES)


def test_the_awx_project_loads_them(lab, ansible):
    project = shutil.copytree(awx.EXAMPLES / "project", ansible.folder / "project")
    write_yaml(project / "group_vars" / "sr_mpls.yml", {"sr_mpls_srgb": SRGB})
    write_yaml(project / "host_vars" / "r2.yml", sids(loopback("r2")))
    ansible.playbook(lab.inventory, project / "deploy.yml").succeeded()
    assert plain.indexes(lab, "r2") == {"192.0.2.2/32": 2}
    ansible.playbook(lab.inventory, project / "adopt.yml", "--limit", "r1").succeeded()
    assert "sr_mpls_srgb" not in (project / "host_vars" / "r1.yml").read_text()


@pytest.mark.parametrize("frozen", ["r1", "r2"])
def test_a_when_is_a_limit(lab, ansible, site, frozen):
    run = ansible.play(site(**{frozen: {"frozen": True}}), [role(**UNLESS_FROZEN)]).succeeded()
    assert written(lab) == run.hosts_with("changed") == set(NAMES) - {frozen}
    assert frozen not in run.hosts_with("ok")


@pytest.mark.parametrize("frozen", ["r1", "r2"])
def test_an_error_on_a_skipped_router_still_fails_the_run(lab, ansible, site, frozen):
    own = {"r2": UNKNOWN_INSTANCE}
    own[frozen] = {**own.get(frozen, {}), "frozen": True}
    run = ansible.play(site(**own), [role(**UNLESS_FROZEN)]).failed()
    assert run.output.count("isis[nowhere]: the router has no such instance") == 1
    assert "undefined" not in run.output
    assert not written(lab)


def test_a_when_that_one_router_cannot_evaluate_is_refused(lab, ansible, site):
    run = ansible.play(site(r1={"frozen": False}), [role(when="not frozen")]).failed()
    assert "r2, r3: when:" in run.output
    assert not written(lab)


@pytest.mark.parametrize(
    "step", [role(), module(allow_relabel="{{ sr_mpls_allow_relabel | default(false) }}")]
)
def test_each_router_allows_its_own_relabel(lab, ansible, site, step):
    deploy_usual(lab)
    moved, yes = sids(loopback("r2", 20)), {"sr_mpls_allow_relabel": True}
    run = ansible.play(site(r1=yes, r2={**moved, "sr_mpls_allow_relabel": False}), [step]).failed()
    assert (run.hosts_with("failures"), written(lab)) == ({"r2"}, set())
    assert ansible.play(site(r2={**moved, **yes}), [step]).succeeded().hosts_with("changed") == {"r2"}


def test_other_options_must_agree(lab, ansible, site):
    run = ansible.playbook(site(r2={"sr_mpls_verify": False}), "deploy").failed()
    assert "verify differs between members: it is true on r1, r3, false on r2." in run.output
    assert not written(lab)
    ansible.playbook(site(r2={"sr_mpls_verify_timeout": "60"}), "deploy").succeeded()


def test_two_domains_in_one_play_are_refused(lab, ansible):
    groups = {
        name: {"hosts": intent(hosts), "vars": {"sr_mpls_domain": name}}
        for name, hosts in (("east", ["r1"]), ("west", ["r2", "r3"]))
    }
    inventories = [write_yaml(ansible.folder / "groups.yml", groups), lab.inventory]
    assert "do not agree on the domain" in ansible.playbook(inventories, "deploy").failed().output
    assert not written(lab)
    run = ansible.playbook(inventories, "deploy", "-e", "sr_mpls_domain=west").succeeded()
    assert run.hosts_with("ok") == written(lab) == {"r2", "r3"}


@pytest.mark.parametrize("step", ["deploy", "plan"])
def test_a_limit_without_a_member_fails(ansible, site, step):
    others = write_yaml(ansible.folder / "others.yml", {"web": {"hosts": {"www": None}}})
    run = ansible.playbook([*site(), others], step, "--limit", "www").failed()
    assert "No member (r1, r2, r3) is a host of this run" in run.output


def test_a_host_outside_the_domain_is_not_shown_as_checked(ansible, site):
    others = write_yaml(ansible.folder / "others.yml", {"web": {"hosts": {"www": None}}})
    run = ansible.play([*site(), others], [role("plan")], hosts="sr_mpls:web").succeeded()
    assert run.hosts_with("ok") == set(NAMES)
    ansible.play(site(), [role("plan")], hosts="localhost").succeeded()


@pytest.mark.parametrize(
    ("mistake", "step"),
    [
        (sids(loopback("r7", 9000)), role("plan")),
        ({"sr_mpls_srgb": "16000-16009"}, module("plan", recap="all")),
    ],
)
def test_one_mistake_among_fifty_fails_one(ansible, mistake, step):
    inventory = ansible.inventory(intent([f"r{n}" for n in range(1, 51)], r7=mistake))
    run = ansible.play(inventory, [step], "-e", "sr_mpls_recap=all").failed()
    assert (run.hosts_with("failures"), len(run.hosts_with("ok"))) == ({"r7"}, 49)


def test_a_fault_outside_the_limit_is_not_blamed_on_the_host_that_fails_for_it(lab, ansible, site):
    deploy_usual(lab).inject("r2", Fault("hide_sids"))
    run = ansible.playbook(site(), "verify", "--limit", "r1", "-e", "sr_mpls_verify_timeout=0").failed()
    result = run.result("Show each router's outcome")
    assert result["msg"].startswith("The fault is on r2, outside this run.")
    assert "verified" not in result
    assert "r1 stands in; it is not at fault" in run.output


def test_verify_blames_the_router_that_lacks_its_intent(lab, ansible, site):
    deploy_usual(lab)
    run = ansible.playbook(site(r2=sids(loopback("r2"), sid("10.0.0.2", 50))), "verify").failed()
    assert run.hosts_with("failures") == {"r2"}
    assert "the configuration of r2 differs from the intent" in run.output


def test_verify_goes_on_without_a_member(lab, ansible, site):
    deploy_usual(lab).kill("r2")
    inventories = site(r2=sids(sid("192.0.2.2")))
    run = ansible.playbook(inventories, "verify").failed()
    assert [run.hosts_with(counter) for counter in ("unreachable", "failures", "ok")] == [
        {"r2"},
        set(),
        {"r1", "r3"},
    ]
    for limit in ((), ("--limit", "!r2")):
        run = ansible.playbook(
            inventories, "verify", "-e", "sr_mpls_allow_unreachable=true", *limit
        ).succeeded()
        assert (run.hosts_with("ok"), run.stats["sr_mpls"]["verify"]["verified"]) == ({"r1", "r3"}, 2)


@pytest.mark.parametrize("dead", [True, False])
def test_drift_reports_on_all_that_it_can(lab, ansible, site, dead):
    deploy_usual(lab)
    if dead:
        lab.kill("r2")
    run = ansible.playbook(
        site(r2={} if dead else {"sr_mpls_srgb": "x"}, r3=sids(loopback("r3", 30))), "drift"
    ).failed()
    assert "r3: connected_prefix_sids[192.0.2.3/32].start_sid is 3, not 30" in run.output
    assert (run.hosts_with("failures") | run.hosts_with("unreachable"), run.hosts_with("ok")) == (
        {"r2", "r3"},
        {"r1"},
    )


def test_a_refusal_stops_the_play_for_routers_that_lack_their_change(lab, ansible, site):
    after = {"name": "after", "ansible.builtin.debug": {"msg": "LDP may go"}}
    for step in (role(), module("plan"), {"block": [role()], "always": [{"ansible.builtin.meta": "noop"}]}):
        run = ansible.play(site(r2=sids(loopback("r2", 9000))), [step, after]).failed()
        assert run.hosts_with("failures") == {"r2"} or "block" in step
        assert "LDP may go" not in run.output


def test_check_mode_for_one_router_is_refused(lab, ansible, site):
    run = ansible.play(site(r2={"dry": True}), [role(check_mode="{{ dry | default(false) }}")]).failed()
    assert ("check_mode is true on r2 alone" in run.output, written(lab)) == (True, set())


def test_an_include_that_splits_the_domain_is_refused(lab, ansible, site):
    for name in ("core", "edge"):
        write_yaml(ansible.folder / f"{name}.yml", [role()])
    including = {"ansible.builtin.include_tasks": "{{ kind | default('core') }}.yml"}
    output = ansible.play(site(r3={"kind": "edge"}), [including]).failed().output
    # Ansible runs first the file of whichever host answers first.
    assert "An include leaves r3 out" in output or "An include leaves r1, r2 out" in output
    assert not written(lab)


def test_a_dead_router_ends_the_play_even_if_it_is_ignored(lab, ansible, site):
    deploy_usual(lab).kill("r2")
    after = {"ansible.builtin.debug": {"msg": "LDP may go"}}
    run = ansible.play(site(), [role(ignore_unreachable=True), after]).failed()
    assert (run.hosts_with("failures"), "LDP may go" in run.output) == ({"r2"}, False)


def test_a_rescue_learns_why(lab, ansible, site):
    rescue = [{"name": "why", "ansible.builtin.debug": {"msg": "{{ ansible_failed_result.msg }}"}}]
    for step in (role(), module()):
        run = ansible.play(
            site(r2=sids(loopback("r2", 9000))), [{"block": [step], "rescue": rescue}]
        ).succeeded()
        assert ["does not fit" in result["msg"] for result in run.results("why").values()] == [True] * 3


def test_a_module_may_use_what_an_earlier_one_registered(lab, ansible, site):
    tasks = [
        module("plan", {"register": "planned"}),
        module("deploy", {"when": "not planned.failed | default(true)"}, verify="{{ planned.changed }}"),
    ]
    refused = ansible.play(site(), [tasks[0], role(when=tasks[1]["when"])]).failed()
    assert "when uses planned, which is registered on one host alone" in refused.output
    assert "Deployed to 3 routers." in ansible.play(site(), tasks).succeeded().output


def test_a_registered_result_gets_its_lines_from_sr_outcome(lab, ansible, site):
    deploy_usual(lab)
    quiet = {"register": "done", "changed_when": False, "failed_when": False}
    tasks = [module("deploy", {**quiet, **UNLESS_FROZEN}), task("sr_outcome", registered="done", host="r1")]
    grown = {name: sids(loopback(name), sid(f"10.0.0.{name[1]}")) for name in ("r1", "r3")}
    grown["r1"]["frozen"] = True
    run = ansible.play(site(**grown), tasks).succeeded()
    assert run.hosts_with("changed") == written(lab) == {"r3"}


def test_the_roles_result_can_be_found(ansible, site):
    count = "hostvars[sr_mpls_holder].sr_mpls_result.summary.routers == 3"
    ansible.play(site(), [role("plan"), {"ansible.builtin.assert": {"that": count}}]).succeeded()


def test_no_log_hides_the_summary(ansible, site):
    run = ansible.play(site(r2=sids(loopback("r2", 9000))), [role("plan", no_log=True)]).failed()
    assert "192.0.2.2" not in run.output
