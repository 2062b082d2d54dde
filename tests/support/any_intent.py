"""Seeded random intents for a lab router of any dialect."""

from tests.support import cisco, intents, junos_sros

_SECTIONS = ("srlb", "connected_prefix_sids", "local_prefix_sids", "mapping_policies", "isis", "ospf")


def with_flex_algos(rng, intent):
    """On some of the prefixes that have a SID, so that their loopbacks are in an IGP."""
    homes = {sid["prefix"]: sid.get("interface") for sid in intent.get("connected_prefix_sids", ())}
    sids = [
        {
            "prefix": prefix,
            "algorithm": algorithm,
            "start_sid": 900 + 10 * slot + rng.randint(0, 2),
            "interface": homes[prefix],
        }
        for slot, (prefix, algorithm) in cisco.some_slots(rng, homes, (128, 255))
    ]
    return {**intent, "flex_algo_sids": sids}


def whole_intent(rng, profile, number):
    """It names every section that the dialect has."""
    if profile in junos_sros.KINDS:
        intent = with_flex_algos(rng, junos_sros.random_intent(rng, profile, number))
        # That release has no Flex-Algo in OSPF.
        return {**intent, "flex_algo_sids": []} if profile == "sros_old" and intent["ospf"] else intent
    if "iosxr" in profile:
        return with_flex_algos(rng, {"srlb": [], **cisco.random_xr_intent(rng, number)})
    empty = {section: [] for section in _SECTIONS}
    if "iosxe" in profile:
        return with_flex_algos(rng, {**empty, **cisco.random_xe_intent(rng)})
    return {**empty, "srgb": "16000-16999", **intents.random_intent(rng, igps=profile != "draft29")}
