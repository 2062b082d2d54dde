"""Prints the figures of docs/performance.md, and says for those that have a target whether it is met."""

import argparse
import os
import tempfile
from functools import partial
from pathlib import Path

from . import against_frr_reload, against_peer, against_release, audit, rpc, scale, tables

HEADER = "| Work | Ours | Compared with | Ratio | Target | Met |\n|---|---|---|---|---|---|"

parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
parser.add_argument("names", nargs="*", metavar="NAME", help="the benchmarks to run; all by default")
parser.add_argument("--repeats", type=int, default=3)
parser.add_argument("--against", metavar="COMMIT", default="c52a3c9", help="the commit that `release` runs")
arguments = parser.parse_args()

others = (
    *(audit.audit, tables.tables, scale.plan_hosts, against_peer.push, against_peer.five_tasks, rpc.one_rpc),
    *(rpc.bare_sessions, scale.distance, scale.offline, scale.small_edit, scale.plan_sids, scale.one_sid),
    against_frr_reload.frr,
)
by_name = {"release": partial(against_release.push, arguments.against)}
by_name |= {function.__name__: function for function in others}
if unknown := set(arguments.names) - by_name.keys():
    parser.error(f"no benchmark {', '.join(unknown)}; there are {', '.join(by_name)}")

print(HEADER)
for name in arguments.names or by_name:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for row in by_name[name](Path(folder), arguments.repeats):
            print(row, flush=True)
