"""Rewrites the golden files from their own replies and intents; with --record, from new ones on the lab."""

import argparse
import random
import shutil
import tempfile
from pathlib import Path

from tests.lab import Lab
from tests.support import cisco, cisco_samples, direct
from tests.support.any_intent import whole_intent

from . import cases

PROFILES = (
    *("standard", "draft29", "vendor", "base10", "iosxe", "iosxe_trim", "iosxr", "iosxr_old"),
    *("junos", "junos_compliant", "sros", "sros_old"),
)
STATES = ("merged", "overridden", "replaced", "merged", "deleted", "overridden", "replaced")
# These start with nodes that are not ours.
NATIVE = {"iosxe": [cisco_samples.XE_NATIVE], "iosxr": cisco_samples.XR_NATIVE}


def random_change(rng, profile, state):
    intent = whole_intent(rng, profile, 1)
    if state == "overridden":
        return intent
    sections = rng.sample(sorted(intent), 2 if state == "deleted" else len(intent) - 2)
    return {section: intent[section] for section in intent if section in sections}


def record(lab, profile, rng, states):
    """Returns the router's device and a case for each state. A few refused changes stay in the series."""
    cisco.push_all(lab, "r1", *NATIVE.get(profile, ()))
    router = direct.router(lab, "r1")
    router.connect()
    recorded, refusals = [], 0
    for state in states:
        for _attempt in range(30):
            router.refresh()
            case = cases.Case(router.replies, state, random_change(rng, profile, state))
            write, findings = direct.attempt(lab, "r1", state, case.intent)
            if write and write.changed:
                recorded.append(case)
                break
            if "invalid-intent" in {finding.code for finding in findings} and not write and refusals < 1:
                recorded.append(case)
                refusals += 1
    router.refresh()
    router.close()
    return router.device, [*recorded, cases.Case(router.replies)]


def record_series(profile, folder, states=STATES):
    with tempfile.TemporaryDirectory() as scratch, Lab.start(Path(scratch), {"r1": profile}) as lab:
        device, recorded = record(lab, profile, random.Random(folder.name), states)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    (folder / "device.yml").write_text(cases.device_text(device))
    for number, text in enumerate(cases.texts(device, recorded), 1):
        (folder / f"{number:02}.xml").write_text(text)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tests.golden", description=__doc__)
    parser.add_argument("--record", nargs="+", choices=PROFILES, default=(), metavar="PROFILE")
    for name in parser.parse_args().record:
        record_series(name, cases.FOLDER / name)
    for series in cases.series():
        for path, text in cases.expected_files(series).items():
            path.write_text(text)
