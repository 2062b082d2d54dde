"""Prints the table of docs/performance.md: python -m tests.benchmarks [--repeats N] [NAME ...]"""

import argparse
import os
import tempfile
from pathlib import Path

from . import against_peer, rpc, scale, tables

BENCHMARKS = {
    function.__name__: function
    for function in (
        *(against_peer.push, against_peer.five_tasks, rpc.one_rpc, rpc.bare_sessions),
        *(scale.distance, scale.offline, scale.small_edit, scale.plan, scale.one_sid, tables.tables),
    )
}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
parser.add_argument("--repeats", type=int, default=3)
arguments = parser.parse_args()
if unknown := set(arguments.names) - BENCHMARKS.keys():
    parser.error(f"no benchmark {', '.join(unknown)}")

print("| Work | Ours | Compared with | Ratio | Target | Met |\n|---|---|---|---|---|---|")
for name in arguments.names or BENCHMARKS:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for *cells, met in BENCHMARKS[name](Path(folder), arguments.repeats):
            print(f"| {' | '.join(map(str, cells))} | {'Yes' if met else '**No**'} |", flush=True)
