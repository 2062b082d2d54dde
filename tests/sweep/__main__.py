"""The whole fault sweep: python -m tests.sweep [KIND ...]"""

import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tests.lab import Lab

from .cases import KINDS, NAMES, VENDOR_KINDS, WAVE_KINDS, profile_of
from .runner import Runner


def sweep(kind):
    verdicts = Counter()
    with (
        tempfile.TemporaryDirectory() as folder,
        Lab.start(Path(folder, "lab"), dict.fromkeys(NAMES, profile_of(kind))) as lab,
    ):
        runner = Runner(kind, lab, Path(folder))
        for case in runner.cases:
            try:
                verdicts[runner.run(case)] += 1
            except Exception as error:
                verdicts["WRONG"] += 1
                print(f"WRONG {case}: {error!r}", flush=True)
    print(f"{kind}: {verdicts.total()} cases: {dict(sorted(verdicts.items()))}", flush=True)
    return verdicts


if __name__ == "__main__":
    # A case mostly waits, so four labs fit two cores.
    with ProcessPoolExecutor(4) as pool:
        total = sum(pool.map(sweep, sys.argv[1:] or (*KINDS, *VENDOR_KINDS, *WAVE_KINDS)), Counter())
    print(f"{total.total() - total['WRONG']} passed, {total['WRONG']} failed")
    sys.exit(1 if total["WRONG"] else 0)
