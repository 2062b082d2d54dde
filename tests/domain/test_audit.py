import pytest

from plugins.plugin_utils._domain.audit import audit
from tests.support.domains import SRGB, domain, sid

LOOPBACK, OTHER = "192.0.2.1/32", "192.0.2.2/32"


def connected(*sids, **more):
    return {"srgb": SRGB, "connected_prefix_sids": list(sids), **more}


def mapping(*sids, name="ldp-edge", **more):
    return {"srgb": SRGB, "mapping_policies": [{"name": name, "entries": list(sids)}], **more}


def adjacencies(*interfaces, **more):
    return {
        "srgb": SRGB,
        "srlb": "15000-15999",
        "isis": [{"name": "core", "interfaces": list(interfaces)}],
        **more,
    }


def link(name, value, value_type="absolute", **more):
    return {"name": name, "adj_sids": [{"value": value, "value_type": value_type}], **more}


def codes(after, before=None):
    return sorted((f.code, f.severity) for f in audit(domain(after), before and domain(before)))


def test_the_message_of_a_collision():
    (finding,) = audit(
        domain(
            {
                "p1": mapping(sid("198.51.100.1", 100, range=100)),
                "pe2": connected(sid("192.0.2.12", 101), sid(LOOPBACK, 0)),
            }
        )
    )
    assert str(finding) == (
        "pe2: connected_prefix_sids[0]: index 101 (label 16101) for 192.0.2.12/32 is already used by "
        '198.51.100.2/32 on p1 (mapping policy "ldp-edge", indexes 100-199); 192.0.2.12/32 would win '
        "by RFC 8660's rule.\n"
        "Hint: the lowest free index is 1; under sr_deploy, leave out start_sid to have one allocated."
    )
    assert finding.routers == ("pe2", "p1")


@pytest.mark.parametrize(
    ("routers", "code"),
    [
        ([{"srgb": "15-100"}], "label-out-of-range"),
        ([{"srlb": "100-1048576"}], "label-out-of-range"),
        ([{"srgb": "100-100"}], "block-bounds"),
        ([{"srgb": "100-200,200-300"}], "block-overlap"),
        ([{"srlb": "100-200,150-160"}], "block-overlap"),
        ([{"srgb": SRGB, "srlb": "15000-16000"}], "block-overlap"),
        ([{"srlb": "100-200", "isis": [{"name": "a", "srgb": "200-300"}]}], "block-overlap"),
        ([connected(sid(LOOPBACK, 8000))], "index-outside-srgb"),
        ([mapping(sid(LOOPBACK, 7990, range=11))], "index-outside-srgb"),
        ([connected(sid(LOOPBACK, 24000, value_type="absolute"))], "label-outside-srgb"),
        ([connected(sid(LOOPBACK, 3, value_type="absolute"))], "label-out-of-range"),
        ([mapping(sid("255.255.254.0/24", 1, range=3))], "range-invalid"),
        ([connected(sid(LOOPBACK, 1, range=0))], "range-invalid"),
        ([connected(sid(LOOPBACK, 1)), connected(sid(OTHER, 1))], "sid-collision"),
        ([connected(sid(LOOPBACK, 1), sid("2001:db8::1", 1))], "sid-collision"),
        ([connected(sid(LOOPBACK, 1), sid(LOOPBACK, 1, algorithm="strict-spf"))], "sid-collision"),
        ([connected(sid(LOOPBACK, 1)), connected(sid(OTHER, 16001, value_type="absolute"))], "sid-collision"),
        ([connected(sid(LOOPBACK, 1)), connected(sid(LOOPBACK, 2))], "prefix-conflict"),
        ([mapping(sid(LOOPBACK, 10, range=5)), mapping(sid(OTHER, 20))], "mapping-conflict"),
        (
            [{"mapping_policies": [], "isis": [{"name": "core", "advertise_policies": ["none"]}]}],
            "policy-missing",
        ),
        (
            [
                adjacencies(
                    link("eth0", 30001),
                    connected_prefix_sids=[sid(LOOPBACK, 1)],
                    ospf=[{"name": "b", "enabled": True, "srgb": "30000-37999"}],
                )
            ],
            "label-clash",
        ),
        (
            [
                {
                    "srgb": SRGB,
                    "isis": [{"name": "a", "enabled": True, "srgb": "20000-27999"}],
                    "ospf": [{"name": "b", "enabled": True}],
                }
            ],
            "block-overlap",
        ),
        ([{"srlb": "100-199", "local_prefix_sids": [sid(LOOPBACK, 100)]}], "index-outside-srlb"),
        (
            [
                {
                    "srlb": "100-199",
                    "local_prefix_sids": [sid(LOOPBACK, 1), sid(OTHER, 101, value_type="absolute")],
                }
            ],
            "label-clash",
        ),
        ([adjacencies(link("eth0", 15001), link("eth1", 15001))], "label-clash"),
        ([adjacencies(link("eth0", 15005), local_prefix_sids=[sid(LOOPBACK, 5)])], "label-clash"),
        ([adjacencies(link("eth0", 16001)), connected(sid(LOOPBACK, 1))], "label-clash"),
        ([adjacencies(link("eth0", 1, "index")), connected(sid(LOOPBACK, 1))], "label-clash"),
        ([adjacencies(link("eth0", 3))], "label-out-of-range"),
    ],
)
def test_a_fault_is_an_error_when_new_and_a_warning_when_old(routers, code):
    members = {f"r{number}": config for number, config in enumerate(routers)}
    assert codes(members) == [(code, "error")]
    assert codes(members, before=members) == [(code, "warning")]


@pytest.mark.parametrize(
    "routers",
    [
        [connected(sid(LOOPBACK, 0), sid(OTHER, 7999))],
        [connected(sid(LOOPBACK, 1)), connected(sid(LOOPBACK, 16001, value_type="absolute"))],
        [mapping(sid(LOOPBACK, 10, range=5)), mapping(sid(OTHER, 11, range=9)), connected(sid(OTHER, 11))],
        [connected(sid(LOOPBACK, 1), sid(LOOPBACK, 2, algorithm="strict-spf"))],
        [adjacencies(link("eth0", 15001, adj_group_ids=[7]), link("eth1", 15001, adj_group_ids=[7]))],
        [adjacencies(link("eth0", 15001)), adjacencies(link("eth0", 15001))],
        [{"srgb": SRGB, "isis": [{"name": "a", "srgb": SRGB}], "ospf": [{"name": "b", "srgb": SRGB}]}],
    ],
)
def test_valid_domains_pass(routers):
    assert codes({f"r{number}": config for number, config in enumerate(routers)}) == []


def test_warnings():
    assert codes({"a": connected(sid(LOOPBACK, 1), isis=[], ospf=[])}) == [("not-advertised", "warning")]
    assert codes({"a": mapping(sid(LOOPBACK, 10, range=5)), "b": connected(sid(OTHER, 1))}) == [
        ("mapping-overridden", "warning")
    ]
    assert codes({"a": {"srgb": SRGB}, "b": {"srgb": "100-999"}}) == [("srgb-differs", "warning")]
    assert codes({"a": connected(sid(LOOPBACK, 1)), "b": {}}) == [("srgb-unknown", "warning")]


def test_a_sid_must_fit_every_member_and_every_igp():
    small = {"srgb": SRGB, "isis": [{"name": "core", "enabled": True, "srgb": "100-199"}]}
    found = audit(domain({"a": connected(sid(LOOPBACK, 100)), "b": small, "c": {"srgb": SRGB}}))
    assert [f.routers for f in found if f.code == "index-outside-srgb"] == [("a", "b")]


def test_a_broken_domain_can_be_fixed_in_steps_but_not_made_worse():
    before = {"a": mapping(sid("10.0.0.1", 1, range=50)), "b": connected(sid(LOOPBACK, 5), sid(OTHER, 40))}
    assert codes({**before, "a": mapping(sid("10.0.0.1", 1, range=20))}, before) == [
        ("sid-collision", "warning")
    ]
    assert ("sid-collision", "error") in codes({**before, "c": connected(sid("192.0.2.3", 5))}, before)
    assert ("index-outside-srgb", "error") in codes(
        {**before, "b": {**before["b"], "srgb": "100-130"}}, before
    )


def test_ranges_are_never_expanded():
    huge = {
        "srgb": "16-1048575",
        "mapping_policies": [{"name": "p", "entries": [sid("::/128", 0, range=2**32 - 1)]}],
    }
    assert codes({"a": huge}) == [("index-outside-srgb", "error")]


def test_a_thousand_routers_with_one_index_are_each_named_once():
    found = audit(domain({f"r{n}": connected(sid(f"10.0.{n // 256}.{n % 256}", 1)) for n in range(1000)}))
    assert len(found) == 999
    assert len({router for finding in found for router in finding.routers}) == 1000
