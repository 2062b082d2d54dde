"""Wall time, CPU time and memory of one command, with the daemons that it leaves behind."""

import contextlib
import ctypes
import json
import os
import resource
import statistics
import subprocess
import sys
import time
from typing import NamedTuple

_PR_SET_CHILD_SUBREAPER = 36
DEFAULT_OPEN_FILES = 1024


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    # Of the largest single process.
    megabytes: float

    def __str__(self):
        return f"{self.seconds:.2f} s, CPU {self.cpu_seconds:.1f} s, {self.megabytes:.0f} MB"


class Row(NamedTuple):
    work: str
    ours: object
    other: object = ""
    ratio: str = ""
    target: str = ""
    met: bool | None = None

    def __str__(self):
        verdict = {None: "", True: "Yes", False: "**No**"}[self.met]
        return f"| {' | '.join(map(str, self[:-1]))} | {verdict} |"


def median(costs):
    return Cost(*map(statistics.median, zip(*costs, strict=True)))


def side_by_side(repeats, *sides):
    """Each side's median, from runs that take turns."""
    return list(map(median, zip(*([side() for side in sides] for _repeat in range(repeats)), strict=True)))


def compared(work, ours, floor, by="seconds"):
    measured = {"seconds": "time", "cpu_seconds": "CPU"}[by]
    return Row(work, ours, floor, f"{getattr(ours, by) / getattr(floor, by):.2f}x its {measured}")


def measure(command, env, folder):
    done = subprocess.run(
        [sys.executable, __file__, *command],
        env=env,
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode:
        raise RuntimeError(f"{command} failed:\n{done.stderr[-4000:]}")
    return Cost(*json.loads(done.stdout)), done.stderr


def main():
    # netcommon's connection processes detach. As their reaper we are told their CPU time too.
    ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    resource.setrlimit(resource.RLIMIT_NOFILE, (DEFAULT_OPEN_FILES, DEFAULT_OPEN_FILES))
    started = time.monotonic()
    code = subprocess.call(sys.argv[1:], stdout=sys.stderr)
    seconds = time.monotonic() - started
    with contextlib.suppress(ChildProcessError):
        while True:
            os.wait()
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(json.dumps([seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024]))
    sys.exit(code)


if __name__ == "__main__":
    main()
