"""Prints a table of docs/performance.md."""

import argparse
import os
import tempfile
from pathlib import Path

from . import against_peer, against_release, rpc, scale, tables

HEADER = "| Work | Ours | Compared with | Ratio | Target | Met |"
BENCHMARKS = (
    *(against_peer.push, against_peer.five_tasks, rpc.one_rpc, rpc.bare_sessions),
    *(scale.distance, scale.offline, scale.small_edit, scale.plan, scale.one_sid, tables.tables),
)

parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
parser.add_argument("names", nargs="*", metavar="NAME", help="the benchmarks to run; all by default")
parser.add_argument("--repeats", type=int, default=3)
parser.add_argument("--against", metavar="COMMIT", help="compare with that release, and not with the targets")
arguments = parser.parse_args()
header, functions = (
    (against_release.HEADER, against_release.BENCHMARKS) if arguments.against else (HEADER, BENCHMARKS)
)
by_name = {function.__name__: function for function in functions}
if unknown := set(arguments.names) - by_name.keys():
    parser.error(f"no benchmark {', '.join(unknown)}; there are {', '.join(by_name)}")

with tempfile.TemporaryDirectory() as releases:
    how = arguments.repeats
    if arguments.against:
        how = against_release.Pair(arguments.against, Path(releases), arguments.repeats)
    print(f"{header}\n|---|---|---|---|---|---|")
    for name in arguments.names or by_name:
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            for *cells, met in by_name[name](Path(folder), how):
                print(f"| {' | '.join(map(str, cells))} | {'Yes' if met else '**No**'} |", flush=True)
