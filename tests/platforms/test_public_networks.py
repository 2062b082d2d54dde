"""Saved configurations of 21 public networks, against their model-labelled SIDs, blocks and faults."""

import functools
import json

import pytest

from plugins.plugin_utils._model import labels
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._model.scalars import algorithm_number
from plugins.plugin_utils._platforms.saved.parsing import parse
from plugins.plugin_utils._workflows.audit import audit_folder
from plugins.plugin_utils._workflows.configure import render
from tests.support.direct import in_order

RT = [f"rt{number}" for number in range(1, 9)]
# Each network's findings, with the routers that they name. None stands for all.
FINDINGS = {
    "eos-avd": {("sid-collision", "error"): None},
    "eos-ceos": {("flex-algo-not-joined", "warning"): ["R3"]},
    "frr-flex-algo": {("flex-algo-not-joined", "warning"): RT},
    "frr-isis-sr": {("srgb-differs", "warning"): ["rt3"]},
    # BGP's label indexes.
    "iosxr-ccie-bgp-sid": {("not-read", "warning"): ["R5", "R9"]},
    "junos-jvd-metro": {("two-sids", "warning"): None},
    "sros-classic-example": {("srgb-differs", "warning"): ["vmx7"]},
    "sros-classic-flat": {
        ("srgb-differs", "warning"): ["vmx7"],
        ("no-node-sid", "warning"): ["vsr1", "vsr2"],
    },
}
NETWORKS = [
    *FINDINGS,
    *("iosxe-affinity", "iosxe-c8000v", "iosxe-ccie-inter-as", "iosxr-flexalgo-clab", "iosxr-multi-as"),
    *("iosxr-xrd-sr", "junos-jvd-bbe", "junos-jvd-bbe-set", "junos-jvd-ewan-ospf", "junos-vmx-policy"),
    *("sros-anysec", "sros-flexalgo-lab", "sros-services"),
]
audit_of = functools.cache(audit_folder)


@pytest.fixture(params=NETWORKS)
def folder(request, schemas):
    return schemas.parent / "configs" / request.param


def labelled(folder):
    return json.loads((folder / "expected.json").read_text())["routers"]


def test_every_sid_and_block(folder):
    members = audit_of(folder).members
    assert members.keys() == labelled(folder).keys()
    for name, expected in labelled(folder).items():
        member, config = members[name].member, members[name].member.config
        found = {
            "platform": members[name].router.config.dialect.name,
            "srgb": sorted({str(own) for holder in (config, *config.igps) for own in holder.srgb or ()})
            or None,
            "srlb": [str(block) for block in config.srlb or ()] or None,
            "mappings": [
                {"prefix": str(own.prefix), "index": own.first, "range": own.size}
                for own, _owner in member.sid_ranges
                if own.is_mapping
            ],
        }
        assert found == {key: expected[key] for key in found}, name
        assert {
            (str(own.prefix), own.first, algorithm_number(own.algorithm))
            for own, _owner in member.sid_ranges
            if not own.is_mapping
        } == {
            (
                sid["prefix"],
                sid.get("index", labels.label_to_index(member.srgb, sid.get("label", 0))),
                sid["algorithm"],
            )
            for sid in expected["sids"]
        }, name


def test_the_labelled_faults_are_found_and_no_others(folder):
    found = {}
    for finding in audit_of(folder).findings:
        (file, line), *_others = finding.sources
        assert line <= len((folder / file).read_bytes().splitlines())
        if file not in ("SOURCES.txt", "expected.json"):
            found.setdefault((finding.code, finding.severity), set()).update(finding.routers)
    expected = FINDINGS.get(folder.name, {})
    assert found == {kind: set(routers or labelled(folder)) for kind, routers in expected.items()}


def test_parse_render_and_parse_again(folder):
    for name, router in labelled(folder).items():
        intent = to_data(parse((folder / router["file"]).read_bytes(), "auto"))
        text, findings = render(name, parse_config(intent), router["platform"], None, "cli")
        assert text, findings
        assert in_order(to_data(parse(text, "auto"))) == in_order(intent), name


def test_braces_and_set_commands_read_alike(schemas):
    braces, commands = (
        audit_of(schemas.parent / "configs" / name).members for name in ("junos-jvd-bbe", "junos-jvd-bbe-set")
    )
    for name, own in braces.items():
        assert own.member == commands[name].member
        assert own.router.config.facts == commands[name].router.config.facts


def test_no_network_is_left_out(schemas):
    assert sorted(path.name for path in (schemas.parent / "configs").iterdir()) == sorted(NETWORKS)
