"""Every plugin's EXAMPLES and every YAML block of the manual, against the lab."""

import importlib
import re
import shutil

import pytest
import yaml

from tests.lab import Lab
from tests.support import frr
from tests.support.domains import SRGB, sid
from tests.support.runs import ROOT, write_yaml
from tests.support.saved import EXAMPLES, audited, example, with_examples

ROUTERS = {"pe1": "standard", "pe2": "standard"}
PLUGINS = ROOT / "plugins"
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), ROOT / "roles" / "sr_mpls" / "README.md"]
FRR_PAGE = ROOT / "docs" / "frr.md"


def code_blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def yaml_blocks(page):
    return code_blocks(page, "yaml")


def examples(path):
    if path.suffix == ".yml":
        return yaml.safe_load(path.read_text())["EXAMPLES"]
    return importlib.import_module(f"plugins.{path.parent.name}.{path.stem}").EXAMPLES


def as_plays(items):
    return items if "hosts" in items[0] else [{"hosts": "sr_mpls", "gather_facts": False, "tasks": items}]


@pytest.mark.parametrize(
    "path",
    sorted([*PLUGINS.glob("modules/*.py"), *PLUGINS.glob("connection/*.py"), *PLUGINS.glob("filter/*.yml")]),
    ids=lambda path: path.stem,
)
def test_a_plugins_examples(lab, ansible, path):
    deploys = path.stem in ("sr_plan", "sr_deploy", "sr_outcome")
    hosts = {
        name: {"sr_mpls_srgb": SRGB, "sr_mpls_connected_prefix_sids": [sid(f"192.0.2.{name[2]}")]}
        if deploys
        else None
        for name in ROUTERS
    }
    shutil.copytree(EXAMPLES, ansible.folder / "backups")
    playbook = write_yaml(ansible.folder / "example.yml", as_plays(yaml.safe_load(examples(path))))
    run = ansible.playbook([ansible.inventory(hosts), lab.inventory], playbook).succeeded()
    assert "pe1" in run.hosts_with("ok")


@pytest.mark.igp
def test_the_inventory_of_frrs_page(ansible, tmp_path):
    (block,) = yaml_blocks(FRR_PAGE)
    (ansible.folder / "inventory.yml").write_text(block)
    with Lab.start(tmp_path / "frr", {"pe1": frr.sites("isis")["r1"]}) as routers:
        redirect = f"@{routers.directory}/redirect.yml"
        assert (
            not ansible.playbook(ansible.folder / "inventory.yml", "deploy", "-e", redirect).succeeded().codes
        )
        assert "segment-routing prefix 192.0.2.1/32 index 1" in frr.saved(routers, "pe1")


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if yaml_blocks(page) and page != FRR_PAGE],
    ids=lambda page: str(page.relative_to(ROOT)),
)
def test_a_pages_snippets(lab, ansible, page):
    """A list is run as a playbook or as tasks. Anything else is a file of the inventory that is deployed."""
    group = {"hosts": dict.fromkeys(ROUTERS), "vars": {"sr_mpls_local_prefix_sids": []}}
    write_yaml(ansible.folder / "inventory.yml", {"sr_mpls": group})
    playbooks = []
    for number, block in enumerate(yaml_blocks(page)):
        if isinstance(content := yaml.safe_load(block), list):
            playbooks.append(write_yaml(ansible.folder / f"snippet{number}.yml", as_plays(content)))
        else:
            path = ansible.folder / re.match(r"# (\S+\.yml)\n", block)[1]
            path.parent.mkdir(exist_ok=True)
            path.write_text(block)
    for playbook in playbooks or ["deploy"]:
        run = ansible.playbook(
            ansible.folder / "inventory.yml", playbook, "-e", f"@{lab.directory}/redirect.yml"
        ).succeeded()
        assert "pe1" in run.hosts_with("ok")
    if page == ROOT / "README.md":
        shown = page.read_text().partition("segment_routing.mpls.deploy\n")[2].partition("\n$ ")[0]
        lines = [line.partition(" s] ")[2] or line for line in shown.splitlines() if line != "..."]
        assert len(lines) > 10
        assert [line for line in lines if line not in run.output] == []


@pytest.mark.parametrize("name", ["audit.md", "cisco.md", "junos.md", "sros.md"])
def test_a_platforms_page_shows_what_is_rendered(ansible, name):
    page = ROOT / "docs" / name
    tasks = [task for block in yaml_blocks(page) for task in yaml.safe_load(block)]
    run = ansible.play([], tasks, hosts="localhost").succeeded()
    rendered = [run.result(task["name"])["rendered"].strip() for task in tasks]
    assert rendered
    assert [block.strip() for block in code_blocks(page, "(?:xml|eos)")] == rendered


def test_the_readmes_audit(tmp_path):
    (finding,) = audited(tmp_path, with_examples(frr=example("frr", "index 14", "index 1"))).findings
    assert f"  {finding.message.partition(';')[0]}; ..." in (ROOT / "README.md").read_text().splitlines()[:10]


def test_every_findings_code_is_in_the_manual():
    sources = "".join(path.read_text() for path in PLUGINS.rglob("*.py"))
    codes = set(
        re.findall(
            r'(?:Finding|Fault|_note|_report_unsettled|_pair_finding|_Mismatch|RefusalError)\(\s*"([a-z-]+)"',
            sources,
        )
    )
    manual = (ROOT / "docs" / "domains.md").read_text()
    assert len(codes) > 30
    assert [code for code in codes if f"`{code}`" not in manual] == []
