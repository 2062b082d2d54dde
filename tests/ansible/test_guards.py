"""A guard holds however it is set, and a misspelt one stops the write."""

import inspect

import pytest
from ansible.plugins.strategy import linear

from tests.support import plain
from tests.support.runs import task
from tests.support.sites import deploy_usual, intent, loopback, module, role, sids

pytestmark = pytest.mark.verdict

ROUTERS = {"r1": "standard", "r2": "standard"}
EMPTY = {name: sids() for name in ROUTERS}
MOVED = {name: sids(loopback(name, 10 + int(name[1]))) for name in ROUTERS}
GROWN = {name: {"sr_mpls_srgb": "16000-31999"} for name in ROUTERS}


@pytest.fixture
def inventories(lab, ansible):
    deploy_usual(lab)

    def of(own=None, **group_vars):
        return [ansible.inventory(intent(ROUTERS, **own or {}), group_vars), lab.inventory]

    return of


def committed(lab):
    return {name for name in ROUTERS if "commit" in plain.writes(lab, name)}


def test_variables_that_protect_count_under_the_module(lab, ansible, inventories, tmp_path):
    guarded = inventories(EMPTY, sr_mpls_max_withdrawn=1, sr_mpls_backup_dir=str(tmp_path / "backups"))
    assert "at most 1 may be" in ansible.play(guarded, [module()]).failed().output
    assert committed(lab) == set()
    ansible.play(guarded, [module(max_withdrawn=2)]).succeeded()
    assert len(list(tmp_path.glob("backups/*/backup.yml"))) == 1


def test_waves_count_under_the_module(ansible, inventories):
    run = ansible.play(inventories(GROWN, sr_mpls_waves=[1]), [module()]).succeeded()
    assert "wave 2 of 2" in run.output


@pytest.mark.parametrize("write", [module(), task("sr_config", config={"srlb": "15000-15999"})])
def test_a_dry_run_counts_under_either_module_and_a_misspelt_one_refuses(lab, ansible, inventories, write):
    ansible.play(inventories(GROWN), [write], "-e", "sr_mpls_validate_only=true").succeeded()
    run = ansible.play(inventories(GROWN), [write], "-e", "sr_mpls_validate=true").failed()
    assert "did you mean sr_mpls_validate_only?" in run.output
    assert committed(lab) == set()


def test_sr_config_takes_the_guard_of_the_router_that_it_is_delegated_to(lab, ansible, inventories):
    write = task("sr_config", keywords={"delegate_to": "r1"}, config={"srlb": "15000-15999"})
    ansible.play(inventories(sr_mpls_validate_only=True), [write], hosts="localhost").succeeded()
    assert (committed(lab), "validate" in {rpc.name for rpc in lab.rpcs("r1")}) == (set(), True)


def test_a_misspelt_guard_counts_beside_the_option_itself(lab, ansible, inventories):
    write = task("sr_config", config={"srlb": "15000-15999"}, validate_only=False)
    ansible.play(inventories(sr_mpls_validate=True), [write]).failed()
    assert committed(lab) == set()


def test_a_timeout_for_one_host_does_not_concern_the_module(ansible, inventories):
    ansible.play(inventories({"r1": {"sr_mpls_confirm_timeout": 600}}), [module()]).succeeded()


def test_a_vaulted_variable_is_not_decrypted_to_check_another(ansible, inventories):
    sources = inventories(sr_mpls_site="ams")
    (sources[0].parent / "group_vars").mkdir()
    vaulted = "sr_mpls_password: !vault |\n  $ANSIBLE_VAULT;1.1;AES256\n  3132\n"
    (sources[0].parent / "group_vars" / "all.yml").write_text(vaulted)
    assert "sr_mpls_site is not one" in ansible.playbook(sources, "plan").succeeded().output


def test_sr_config_says_which_guards_it_ignores(ansible, inventories):
    write = task("sr_config", config={"srlb": "15000-15999"})
    run = ansible.play(inventories(sr_mpls_max_withdrawn=1), [write]).succeeded()
    assert "sr_config ignores sr_mpls_max_withdrawn" in run.output


def test_variables_that_permit_do_not_count_under_the_module(lab, ansible, inventories):
    run = ansible.play(inventories(MOVED, sr_mpls_allow_relabel=True), [module()]).failed()
    assert (committed(lab), "would move" in run.output) == (set(), True)


def test_misspelt_guards_refuse_a_write_and_only_warn_in_a_preview(lab, ansible, inventories):
    misspelt = {
        "sr_mpls_validate": True,
        "sr_mpls_dry_run": "yes",
        "sr_mlps_validate_only": True,
        "validate_only": True,
        "sr_mpls_validated": True,
        "srmpls_dry": True,
        "sr_mpls_max_withdraw": 0,
        "sr_mpls_backup": "backups",
        "sr_mpls_wave": [1],
    }
    refusals = ansible.playbook(inventories(GROWN, **misspelt), "deploy").failed().domain["findings"]
    assert {f["message"].split()[3] for f in refusals if f["severity"] == "error"} == misspelt.keys()
    ansible.playbook(inventories(GROWN, **misspelt), "deploy", "--check").succeeded()
    assert committed(lab) == set()


def test_a_variable_that_is_off_or_in_use_is_no_misspelling(lab, ansible, inventories):
    own = {"sr_mpls_dry_run": False, "validate_only": False, "sr_mpls_backup": "here", "sr_mpls_wave": 1}
    own |= {"srl_backup_dir": "there", "sr_mpls_domain_id": 7, "sr_mpls_preview": ["a"], "sr_mpls_check": 0}
    variables = inventories(GROWN, **own, sr_mpls_backup_dir="{{ sr_mpls_backup }}")
    ansible.play(variables, [module(waves="{{ sr_mpls_wave }}")]).succeeded()
    assert committed(lab) == set(ROUTERS)


def test_a_guard_that_cannot_be_evaluated_refuses_a_write(lab, ansible, inventories):
    run = ansible.playbook(inventories(EMPTY, sr_mpls_max_withdrawn="{{ limit_of_site }}"), "deploy").failed()
    assert "sr_mpls_max_withdrawn: 'limit_of_site' is undefined" in run.output
    assert committed(lab) == set()


def test_any_unknown_name_of_ours_is_named(ansible, inventories):
    run = ansible.playbook(inventories(sr_mpls_ti_lfa=True, sr_mpls_colour="red"), "plan").succeeded()
    assert [run.output.count(f"variable sr_mpls_{name} is not") for name in ("ti_lfa", "colour")] == [1, 1]


def only_r1_allows(**more):
    return {
        "r1": {**MOVED["r1"], "allowed": True, "mine": {"allow_relabel": True}, "only_here": 5},
        "r2": {**MOVED["r2"], "allowed": False, "mine": {}, **more},
    }


@pytest.mark.parametrize("step", ["deploy", "adopt"])
def test_an_argument_that_a_member_cannot_evaluate_is_an_error(lab, ansible, inventories, step):
    own = {"overwrite" if step == "adopt" else "allow_relabel": "{{ allowed }}"}
    run = ansible.play(
        inventories(only_r1_allows()), [module(step, trace_dir="t{{ only_here }}", **own)]
    ).failed()
    assert "r2: trace_dir: 'only_here' is undefined" in run.output
    assert (committed(lab), list(ansible.folder.glob("**/host_vars"))) == (set(), [])


def test_a_when_that_a_member_cannot_evaluate_is_an_error(lab, ansible, inventories):
    write = module(keywords={"when": "only_here > 1"}, allow_relabel=True)
    assert "r2: when:" in ansible.play(inventories(only_r1_allows()), [write]).failed().output
    assert committed(lab) == set()


@pytest.mark.parametrize(
    "write",
    [
        module(keywords={"args": "{{ mine }}"}),
        module(keywords={"module_defaults": {"segment_routing.mpls.sr_deploy": "{{ mine }}"}}),
        {"segment_routing.mpls.sr_deploy": "{{ mine | combine({'members': groups.sr_mpls}) }}"},
    ],
)
def test_allow_relabel_in_a_templated_mapping_is_one_routers_alone(lab, ansible, inventories, write):
    run = ansible.play(inventories(only_r1_allows()), [write]).failed()
    assert "allow_relabel) for r2 to accept" in run.output
    assert committed(lab) == set()


@pytest.mark.parametrize(
    ("variables", "complaint"),
    [
        ({"sr_mpls_waves": [1, "half"]}, "'half' is not a number of routers"),
        ({"sr_mpls_max_withdrawn": -1}, "max_withdrawn: -1"),
        ({"sr_mpls_validate_only": "perhaps"}, "perhaps"),
    ],
)
def test_plan_checks_the_options_of_deploy(ansible, inventories, variables, complaint):
    assert complaint in ansible.playbook(inventories(**variables), "plan").failed().output


def test_waves_take_what_serial_takes(ansible, inventories):
    run = ansible.playbook(inventories(GROWN, sr_mpls_waves=[1, -1]), "deploy").succeeded()
    assert [wave["routers"] for wave in run.domain["waves"]] == [["r1"], ["r2"]]


@pytest.fixture
def other_strategy(ansible):
    """The linear strategy with one of its local variables renamed, as a later release might."""
    (ansible.folder / "strategy_plugins").mkdir()
    source = inspect.getsource(linear).replace("host_tasks", "pairs")
    (ansible.folder / "strategy_plugins" / "renamed.py").write_text(source)
    return {"strategy": "renamed"}


def test_an_unknown_strategy_is_named_and_the_write_goes_ahead(lab, ansible, inventories, other_strategy):
    run = ansible.play(inventories(GROWN), [role()], **other_strategy).succeeded()
    assert "This strategy does not show" in run.output
    assert committed(lab) == set(ROUTERS)


@pytest.mark.parametrize("skipped", ROUTERS)
def test_under_an_unknown_strategy_a_write_with_a_when_is_refused(
    lab, ansible, inventories, other_strategy, skipped
):
    write = module(keywords={"when": f"inventory_hostname != '{skipped}'"})
    assert (
        "cannot tell which routers"
        in ansible.play(inventories(GROWN), [write], **other_strategy).failed().output
    )
    assert committed(lab) == set()


def test_under_an_unknown_strategy_allow_relabel_is_each_routers_own(
    lab, ansible, inventories, other_strategy
):
    write = module(allow_relabel="{{ allowed }}")
    ansible.play(inventories(only_r1_allows()), [write], **other_strategy).failed()
    assert committed(lab) == set()
    ansible.play(
        inventories(only_r1_allows(sr_mpls_allow_relabel=True)), [write], **other_strategy
    ).succeeded()
