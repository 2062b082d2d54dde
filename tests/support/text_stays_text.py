"""One scenario, which the tests run on several releases of ansible-core."""

import csv
import html

from . import plain
from .domains import SRGB, sid
from .runs import Unsafe, task

NAMES = [
    'a<b&"c"',
    "{{ 7*7 }}",
    "{% raw %}",
    "=1+1",
    "Zürich",
    "2024",
    "no",
    "<script>alert(1)</script>",
    "a: b # c",
]


def check(lab, ansible):
    """The names go to the router, and come back through results, facts, adopt's files and the report."""
    policies = [
        {"name": Unsafe(name) if "{" in name else name, "entries": [sid(f"10.0.0.{n}/32", n)]}
        for n, name in enumerate(NAMES)
    ]
    inventories = [
        ansible.inventory({"r1": {"sr_mpls_mapping_policies": policies}}, {"sr_mpls_srgb": SRGB}),
        lab.inventory,
    ]
    runs = [ansible.playbook(inventories, "deploy", "--diff").succeeded()]
    assert sorted(plain.values(plain.values(plain.read(lab, "r1"), "mapping-server")[0], "name")) == sorted(
        NAMES
    )

    tasks = [
        task("sr_config", keywords={"register": "read"}, state="gathered"),
        task("sr_facts"),
        {"ansible.builtin.set_fact": {"kept": "{{ ansible_facts.sr_mpls.config }}"}},
        task("sr_config", "from facts", state="replaced", config="{{ kept }}"),
        task("sr_config", "render", {"register": "made"}, state="rendered", config="{{ read.gathered }}"),
        task(
            "sr_config", "parse", {"register": "again"}, state="parsed", running_config="{{ made.rendered }}"
        ),
        {
            "name": "show",
            "ansible.builtin.debug": {
                "msg": "{{ again.parsed.mapping_policies | map(attribute='name') | list }}"
            },
        },
    ]
    runs.append(ansible.play(lab.inventory, tasks, hosts="r1").succeeded())
    assert not runs[-1].result("from facts")["changed"]
    assert sorted(runs[-1].result("show")["msg"]) == sorted(NAMES)

    inventories[0] = ansible.inventory({"r1": None})
    runs += [ansible.playbook(inventories, playbook).succeeded() for playbook in ("adopt", "drift", "report")]
    report = ansible.folder / "sr-mpls-report"
    with (report / "sids.csv").open(newline="") as file:
        assert [row["detail"] for row in csv.DictReader(file)] == [
            f"'{name}" if name[0] == "=" else name for name in NAMES
        ]
    page = (report / "report.html").read_text()
    assert all(f"<td>{name}</td>" in html.unescape(page) for name in NAMES)
    assert "<script>alert" not in page

    collision = {"name": Unsafe("{{ 7*7 }}"), "entries": [sid("10.9.9.9/32", 1), sid("10.9.9.8/32", 1)]}
    (ansible.folder / "inventory" / "host_vars" / "r1.yml").unlink()
    inventories[0] = ansible.inventory({"r1": {"sr_mpls_mapping_policies": [collision]}})
    runs.append(ansible.playbook(inventories, "plan").failed())
    assert 'mapping policy "{{ 7*7 }}"' in runs[-1].result("Show each router's outcome")["msg"]
    return runs
