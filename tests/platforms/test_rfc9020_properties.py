"""A sample of the seeded cases, on netconfd."""

import random

import pytest

from plugins.plugin_utils._model.states import WRITING_STATES
from tests.support import direct, plain
from tests.support.intents import random_intent

ROUTERS = {profile: profile for profile in ("standard", "running", "trim", "report_all", "base10", "draft29")}
# Mixing two sound intents can still leave an advertised policy out, or a label in another's place.
AUDIT_REFUSALS = {"policy-missing", "label-outside-srgb", "sid-collision", "index-outside-srlb"}


@pytest.mark.parametrize("name", ROUTERS)
def test_after_any_state_on_any_configuration_nothing_is_left_to_change(lab, name):
    rng = random.Random(name)
    written = 0
    for step in range(60):
        state = WRITING_STATES[step % 4]
        intent = random_intent(rng, igps=name != "draft29", absolute=step % 10 == 2) | {"srlb": "14000-15999"}
        write, findings = direct.attempt(lab, name, state, intent)
        if refused := {finding.code for finding in findings if finding.severity == "error"}:
            assert refused <= AUDIT_REFUSALS, (step, state, direct.messages(findings), write and write.edit)
            continue
        written += write.changed
        assert not direct.configure(lab, name, state, intent).changed, (step, state)
        if state == "overridden" and name in ("standard", "running", "draft29"):
            assert (
                direct.sr_mpls_part(direct.gathered(lab, name)).keys() == direct.sr_mpls_part(intent).keys()
            )
    assert written > 30
    assert plain.values(plain.settled(lab, name), "cost") == ["10"] * 4
