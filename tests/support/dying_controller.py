"""A deploy in a process of its own, which gets a signal once every router has come to a step."""

import functools
import json
import os
import subprocess
import sys
import threading
from collections import Counter
from pathlib import Path

from plugins.plugin_utils._drivers.vtysh.driver import VtyshDriver
from tests.lab import Lab

from . import direct
from .runs import ROOT


def start(lab, intents, signal, step, *, nth=1, routers=1, **settings):
    """The signal comes when `routers` drivers have each done `step` for the `nth` time."""
    job = json.dumps([str(lab.directory), intents, int(signal), step, nth, routers, settings])
    command = [sys.executable, "-m", __name__, job]
    return subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True)


def main(directory, intents, signal, step, nth, routers, settings):
    original, counts = getattr(VtyshDriver, step), Counter()
    arrived = threading.Barrier(routers, functools.partial(os.kill, os.getpid(), signal))

    def step_and_signal(driver, *arguments):
        original(driver, *arguments)
        counts[driver] += 1
        if counts[driver] == nth:
            arrived.wait()

    setattr(VtyshDriver, step, step_and_signal)
    done = direct.deploy(Lab.attach(Path(directory)), intents, policy={"allow_relabel": True}, **settings)
    print(direct.messages(done.findings), file=sys.stderr)
    print(json.dumps(direct.outcomes(done)))


if __name__ == "__main__":
    main(*json.loads(sys.argv[1]))
