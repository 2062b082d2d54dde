"""Whole ansible-playbook runs, beside a Jinja template with ansible.netcommon.netconf_config."""

from collections import defaultdict

from tests.lab import Lab
from tests.support.runs import PEER

from .measure import Row, compared, median
from .project import FORKS, NOTHING, OURS, PEERS, Project

# The timeout keeps the peer's connections alive from one task to the next.
ON_NETCOMMON = ("-e", "ansible_connection=ansible.netcommon.netconf", "-e", "ansible_connect_timeout=300")


def _project(folder, lab):
    """Both sides run in the peer's environment, on one ansible-core."""
    project = Project(folder / "project", lab.routers, 10, lab, PEER)
    for tasks, arguments in (([PEERS], ON_NETCOMMON), ([OURS], ())):
        project.run(tasks, *arguments, "--limit", "r1")
    return project


def _faster(work, ours, peers):
    return Row(work, ours, peers, f"{peers.seconds / ours.seconds:.1f}x faster")


def push(folder, repeats):
    costs = defaultdict(list)
    with Lab.start(folder / "lab", 100) as lab:
        project = _project(folder, lab)
        for _repeat in range(repeats):
            for side, work, arguments in (
                ("peer", [PEERS], ON_NETCOMMON),
                ("sr_config", [OURS], ()),
                ("deploy", "deploy", ()),
            ):
                lab.reset()
                costs[side, "first push"].append(project.run(work, *arguments, changed=100))
                costs[side, "no change"].append(
                    project.run(work, *arguments, changed=None if side == "peer" else 0)
                )
            costs["recap"].append(project.run("deploy", "-e", "sr_mpls_recap=changes", changed=0))
            costs["nothing"].append(project.run([NOTHING], "-e", "ansible_connection=local"))
    medians = {key: median(runs) for key, runs in costs.items()}
    for side in ("sr_config", "deploy"):
        for case in ("first push", "no change"):
            yield _faster(f"`{side}`, 100 routers, {case}", medians[side, case], medians["peer", case])
    yield _faster("The same, with `sr_mpls_recap: changes`", medians["recap"], medians["peer", "no change"])
    work = "`sr_config`, no change, against an empty action"
    yield compared(work, medians["sr_config", "no change"], medians["nothing"])


def five_tasks(folder, repeats):
    costs = defaultdict(list)
    with Lab.start(folder / "lab", FORKS) as lab:
        project = _project(folder, lab)
        for _repeat in range(repeats):
            for side, one, arguments in (("peer", PEERS, ON_NETCOMMON), ("ours", OURS, ())):
                lab.reset()
                costs[side].append(project.run([one] * 5, *arguments, changed=FORKS))
    yield _faster(f"Five tasks in a row, {FORKS} routers", median(costs["ours"]), median(costs["peer"]))
