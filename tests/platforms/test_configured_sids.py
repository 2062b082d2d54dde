"""Platforms that keep their SIDs in the IGPs list each one with its instance."""

import pytest

from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.dialect import Dialect
from plugins.plugin_utils._platforms.snapshot import SidStatus
from tests.golden import cases


@pytest.mark.parametrize("profile", ["iosxr", "iosxr_old", "junos", "sros"])
def test_a_connected_sid_is_in_effect_in_the_instances_that_run_sr(profile):
    folder = cases.FOLDER / profile
    device, seen = cases.load_device(folder), set()
    for path in folder.glob("*.xml"):
        dialect = Dialect(registry.for_device(registry.AUTO, device), device)
        found = dialect.read_replies(cases.load_case(path).replies)
        running = {(igp.section, igp.name) for igp in found.config.igps if igp.enabled}
        listed = {(own.sid.key, own.sid.start_sid, own.instance): own.status for own in found.configured_sids}
        for sid in found.config.prefix_sids:
            for interface in found.sid_interfaces[sid.key]:
                key = interface.instance.key
                expected = SidStatus.IN_EFFECT if key in running else SidStatus.IDLE
                assert listed[sid.key, sid.start_sid, key] is expected
                seen.add(expected)
    assert SidStatus.IN_EFFECT in seen
