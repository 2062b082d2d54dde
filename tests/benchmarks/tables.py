"""Reading and checking a domain's tables, with no network. Each side runs in a process of its own."""

import json
import pickle
import resource
import subprocess
import sys
import time
from pathlib import Path

from lxml import etree

from plugins.plugin_utils._domain.domain import Domain
from plugins.plugin_utils._domain.member import Member
from plugins.plugin_utils._domain.verify.baseline import Baseline
from plugins.plugin_utils._domain.verify.sid_database import router_state
from plugins.plugin_utils._domain.verify.verifier import Verifier
from plugins.plugin_utils._model.findings import errors
from plugins.plugin_utils._platforms import registry

from . import replies
from .measure import Cost, Row, side_by_side

ROUTERS = 1000
SAMPLE = 60


def tables(folder, repeats):
    """A sample of each vendor's tables shows which is the costliest."""
    sampled = {name: _costs(folder, name, SAMPLE, 1)[0] for name in replies.FORMATS if name != "rfc9020"}
    for name in ("rfc9020", max(sampled, key=sampled.get)):
        ours, walk = _costs(folder, name, ROUTERS, repeats)
        ratio = ours.seconds / walk.seconds
        yield Row(
            f"Reading and checking {ROUTERS:,} tables of {2 * ROUTERS:,} rows, `{name}`, against lxml's walk",
            ours,
            walk,
            f"{ratio:.2f}x its time",
            "3x at most; under 1 GB",
            ratio <= 3 and ours.megabytes < 1024,
        )


def _costs(folder, dialect, count, repeats):
    for number in range(count):
        (folder / f"{number}.replies").write_bytes(pickle.dumps(replies.of(dialect, number, ROUTERS)))

    def run(side):
        command = [sys.executable, "-m", __name__, folder, side, dialect, str(count)]
        return Cost(*json.loads(subprocess.check_output(command, cwd=Path(__file__).parents[2])))

    return side_by_side(repeats, lambda: run("ours"), lambda: run("walk"))


def _walk(all_replies, _dialect):
    for own in all_replies:
        for reply in own.values():
            for element in etree.fromstring(reply).iter():
                _read = element.tag, element.text


def _ours(all_replies, name):
    dialect = registry.offline_dialect(name)
    running = [replies.running(name, number) for number in range(ROUTERS)]
    states = {f"r{n}": router_state(dialect.state.read(own, running[n])) for n, own in enumerate(all_replies)}
    domain = Domain(Member(f"r{n}", snapshot.config) for n, snapshot in enumerate(running))
    baseline = Baseline(domain, states)
    verdicts = Verifier(domain, baseline).check(states)
    faults = errors([finding for verdict in verdicts.values() for finding in verdict.findings])
    if faults or baseline.unmanaged or min(map(len, baseline.sid_dbs.values())) < 2 * ROUTERS - 2:
        raise RuntimeError(f"the tables were misread: {faults[:3]}")


def _main(folder, side, dialect, count):
    all_replies = (pickle.loads(Path(folder, f"{n}.replies").read_bytes()) for n in range(int(count)))
    started, cpu = time.monotonic(), time.process_time()
    {"ours": _ours, "walk": _walk}[side](all_replies, dialect)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(json.dumps([time.monotonic() - started, time.process_time() - cpu, megabytes]))


if __name__ == "__main__":
    _main(*sys.argv[1:])
