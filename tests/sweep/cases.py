"""Every way to break a deploy of three routers, of which the second takes the fault."""

import itertools
from collections import Counter
from typing import NamedTuple

from tests.support import cisco, direct, junos_sros
from tests.support.domains import SRGB, sid

KINDS = ("standard", "bare", "running", "both", "no_confirm", "startup", "base10")
VENDOR_KINDS = ("iosxe_17", "iosxr", "iosxr_old", *junos_sros.KINDS)
# With the sizes of the waves, which put the second router into the first, the middle and the last.
WAVE_KINDS = ("standard@2,1", "standard@1", "standard@1,2", "no_confirm@1", "running@1", "junos@1")
NAMES = ("r1", "r2", "r3")
VICTIM = "r2"
RPC_FAULTS = ("drop_before", "drop_after", "stall", "error", "drop_for_good")
CONFIG_READS = ("get-config", "get-configuration")
SIGNALS = ("SIGINT", "SIGKILL", "SIGKILL of the parent")


def profile_of(kind):
    return kind.partition("@")[0]


def waves_of(kind):
    return kind.partition("@")[2] or None


def intents(kind, generation):
    """Each router's change has several parts, so that half of it would show."""

    def prefixes(n):
        on_loopbacks = cisco.prefixes_of(n)
        return (
            (on_loopbacks[0], on_loopbacks[generation])
            if "xr" in kind or profile_of(kind) in junos_sros.KINDS
            else (f"192.0.2.{n}", f"10.{generation}.0.{n}")
        )

    return {
        name: {
            "srgb": SRGB,
            "srlb": [] if "junos" in kind else f"{30 + generation}000-{30 + generation}999",
            "connected_prefix_sids": [
                sid(prefixes(n)[0], n),
                sid(prefixes(n)[1], 10 * generation + n),
            ],
        }
        for n, name in enumerate(NAMES, 1)
    }


class Step(NamedTuple):
    rpc: str
    nth: int


class Case(NamedTuple):
    kind: str
    fault: str
    rpc: str
    nth: int
    # While the victim is at this RPC, the other routers may or may not have been confirmed.
    in_confirming_round: bool = False

    def __str__(self):
        return f"{self.kind}: {self.fault} at {self.rpc} #{self.nth}"


def confirming_round(steps):
    """The confirming commit and its read-back. No router waits for the others between the two."""
    confirm = Step("commit", 2)
    if confirm not in steps:
        return []
    later = steps[steps.index(confirm) + 1 :]
    return [confirm, *itertools.takewhile(lambda step: step.rpc in CONFIG_READS, later)]


def cases_for(kind, lab):
    """The cases come from the RPCs that a deploy really sends, so a new step is swept too."""
    direct.deploy(lab, intents(kind, 1))
    lab.clear_rpcs()
    direct.deploy(lab, intents(kind, 2), policy={"waves": waves_of(kind)})
    counts = Counter()
    steps = []
    for rpc in lab.rpcs(VICTIM):
        counts[rpc.name] += 1
        steps.append(Step(rpc.name, counts[rpc.name]))
    cases = [Case(kind, fault, *step) for step in steps for fault in RPC_FAULTS]
    confirming = confirming_round(steps)
    # By close-session the outcome is final, and a signal is no longer put off.
    for step in steps:
        if step.rpc != "close-session":
            cases += [Case(kind, signal, *step, in_confirming_round=step in confirming) for signal in SIGNALS]
    live = next(
        n for n, rpc in enumerate(lab.rpcs(VICTIM)) if rpc.name == "commit" or "rollback-on-error" in rpc.xml
    )
    return cases + [Case(kind, "power cut", *step) for step in steps[live:] if step.rpc != "close-session"]
