"""Seeded random sequences of deploys and restores on one lab router, judged through plain ncclient."""

import copy
import random
import re
from collections import Counter
from typing import NamedTuple

from lxml import etree

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._workflows.planning import Intent
from plugins.plugin_utils._workflows.restore import inventory_findings
from tests.lab.xmltools import leaves, nested
from tests.support import cisco, direct, junos_sros, plain
from tests.support.any_intent import whole_intent

UNVERIFIED = {"allow_relabel": True, "verify": False}
_KEYS = re.compile(r"(^|-)(name|id|instance)$|^(ip|ipprefix|prefix|algorithm|value|lower-bound)$")
_MORE_KEYS = {
    "flex-algo-number", "algorithm-number", "index-number", "absolute-number", "sid-index", "sid-value",
    "sid-label", "type",
}  # fmt: skip
# The presence containers and the leaves of type empty in the lab's modules. netconfd also shows other
# containers when they are empty, and those say nothing.
_PRESENCE = re.compile(
    r"/(node-protection|srlg-disjoint|area/segment-routing|attach|explicit-null|shutdown|sr-label-preferred"
    r"|advertise-local|disable|domain-wide|n-flag-clear|php-disable|protected"
    r"|per-(link|prefix)-computation|sr-prefer|(sr|mpls|ti-lfa|per-link|per-prefix)/enable"
    r"|enable/(per|pre)-[a-z]+"
    r"|accept|reject|attached|dynamic|no-source-packet-routing|(use-)?post-convergence-lfa|primary|global"
    r"|prefix-sid-range|loopback|(ipv[46]-|node-)[a-z-]*sid|(isis|ospf|level)/source-packet-routing"
    r"|(prefix-segment|algorithm|ospf/source-packet-routing)/node-segment)$"
    r"|^/(native|router/ospf)/.*/segment-routing/mpls$|^/native/segment-routing/mpls$"
    r"|^/router/isis/.*/(receive|ti-lfa)$"
)
# A leaf of the IETF's modules that repeats its default means the same as none (RFC 7950 7.6.1).
_DEFAULT = re.compile(
    r"^/routing.*/(receive=true|value-type=index|protected=false|(segment-routing|ti-lfa)/enabled=false)$"
)
# The lists whose order has a meaning.
_ORDERED = ("srgb", "srlb", "export")


class Backup(NamedTuple):
    folder: object
    # The router's configuration when it was taken, and the intent that was deployed last before it.
    held: set
    intent: dict


def raw_lines(element, parent=""):
    """A line for each leaf and each presence container, with the keys of the entries above it."""
    found = set()
    for child in element:
        names = [(etree.QName(leaf).localname, leaf) for leaf in child if not len(leaf) and leaf.text]
        keys = sorted(_text(leaf) for name, leaf in names if _KEYS.search(name) or name in _MORE_KEYS)
        path = f"{parent}/{etree.QName(child).localname}" + "".join(f"[{key}]" for key in keys if key)
        found |= raw_lines(child, path)
        earlier = list(child.itersiblings(child.tag, preceding=True))
        if earlier and etree.QName(child).localname in _ORDERED:
            found.add(f"{path} {_text(child)} comes after {len(earlier)} others")
        if _text(child):
            found.add(f"{path}={_text(child)}")
        elif _PRESENCE.search(re.sub(r"\[.*?\]", "", path)):
            found.add(path)
    return found


def _text(leaf):
    """An identity comes without its prefix, which the server chooses."""
    text = (leaf.text or "").strip()
    prefix, _colon, name = text.partition(":")
    return name if prefix in leaf.nsmap else text


def users_change(profile, number):
    """Something that an operator adds beside SR, and that a restore must leave."""
    if "iosxr" in profile:
        return cisco.process("isis", cisco.interface(cisco.family(""), f"GigabitEthernet0/0/1/{number}"))
    if "junos" in profile:
        return junos_sros.junos(protocols=nested("isis", junos_sros.named("interface", f"ge-0/1/{number}.0")))
    if "sros" in profile:
        block = {"label-block-name": f"b{number}", "start-label": 60000 + number, "end-label": 60000 + number}
        return junos_sros.sros(nested("mpls-labels/reserved-label-block", leaves(block)))
    if "iosxe" in profile:
        return cisco.xe(nested("set-attributes/address-family/ipv4", "<sr-label-preferred/>"))
    return None


def varied_intent(rng, profile, number, last):
    """A whole new intent, or the last one with some sections of a new one, or those sections alone."""
    intent = whole_intent(rng, profile, number)
    if profile == "standard":
        # A deploy refuses SIDs that are in no IGP.
        intent["isis"] = [{**igp, "enabled": True} for igp in intent["isis"] or [{"name": "core"}]]
    if last and rng.random() < 0.5:
        some = {section: intent[section] for section in rng.sample(sorted(intent), rng.randint(1, 3))}
        intent = copy.deepcopy(some if rng.random() < 0.3 else {**last, **some})
    for sid in intent.get("connected_prefix_sids", ()):
        if rng.random() < 0.15:
            sid.pop("start_sid", None)
    return intent


class Sequence:
    def __init__(self, lab, name, client, folder):
        self._lab, self._name, self._client, self._folder = lab, name, client, folder
        self._profile = lab.routers[name].profile
        self._backups = []
        self._inventory = {}
        # What the user has added.
        self._users_lines = set()
        self.counts = Counter()

    def run(self, rng):
        for step in range(3):
            self._deploy(rng)
            if self._backups and rng.random() < 0.15:
                self._change_as_user(step)
            if self._backups and (step == 2 or rng.random() < 0.4):
                self._restore(rng.choice(self._backups))

    def _held(self):
        lines = raw_lines(self._client.get_config("running").data_ele)
        return {line for line in lines if not line.startswith("/nacm") and not _DEFAULT.search(line)}

    def _run(self, intent, check=False, **policy):
        return direct.deploy(self._lab, {self._name: intent}, policy={**UNVERIFIED, **policy}, check=check)

    def _deploy(self, rng):
        number = list(self._lab.routers).index(self._name) + 1
        intent, before = varied_intent(rng, self._profile, number, self._inventory), self._held()
        done = self._run(intent, backup_dir=self._folder)
        if direct.messages(done.findings):
            assert self._held() == before
            self.counts["refused deploys"] += 1
            return
        if direct.outcomes(done) == {self._name: "committed"}:
            self._backups.append(Backup(done.backup, before, self._inventory))
            self.counts["deploys"] += 1
        self._inventory = intent

    def _change_as_user(self, step):
        if document := users_change(self._profile, step):
            before = self._held()
            self._client.edit_config(plain.config(document), target="candidate")
            self._client.commit()
            self._users_lines |= self._held() - before
            self.counts["changes by the user"] += 1

    def _restore(self, backup):
        before = self._held()
        done = self._run({}, restore_from=backup.folder)
        assert direct.messages(done.findings) == ""
        after = self._held()
        assert direct.outcomes(done) == {self._name: "unchanged" if after == before else "committed"}
        self.counts["restores"] += after != before
        assert self._users_lines <= after
        if ("restore-inexact", "warning") in direct.codes(done.findings):
            self.counts["inexact restores"] += 1
            # Only a change by the user can keep a restore from being exact.
            assert self._users_lines, direct.messages(done.findings, "warning")
        else:
            assert after == backup.held | self._users_lines
            self.counts["exact restores"] += after != before
        for intent in (self._inventory, backup.intent):
            self._judge_inventory(done, intent)

    def _judge_inventory(self, restore, intent):
        found = inventory_findings(restore.writes, {self._name: Intent(parse_config(intent))})
        differs = direct.codes(found) == {("inventory-differs", "warning")}
        preview = self._run(intent, check=True)
        if direct.messages(preview.findings):
            self.counts["inventories that a deploy refuses"] += 1
            return
        assert direct.outcomes(preview) == {self._name: "would_change" if differs else "unchanged"}
        self.counts["inventories that differ" if differs else "inventories that match"] += 1


def run_sequences(lab, name, seeds, folder):
    """Returns how often each thing happened."""
    counts = Counter()
    for seed in seeds:
        lab.reset()
        with lab.client(name) as client:
            sequence = Sequence(lab, name, client, folder)
            try:
                sequence.run(random.Random(f"{name} {seed}"))
            except Exception as error:
                raise AssertionError(f"{name}, seed {seed}: {error!r}") from error
        counts += sequence.counts
    return counts
