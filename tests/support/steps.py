"""What the state tests of the vendors' dialects compare."""

from tests.support import direct


def essence(config):
    data = direct.sr_mpls_part(config)
    for sid in data.get("connected_prefix_sids", []):
        sid.pop("interface", None)
    for policy in data.get("mapping_policies", []):
        del policy["name"]
    return direct.in_order(data)


def sid_values(config):
    lists = [
        config.get("connected_prefix_sids", []),
        *(p.get("entries", []) for p in config.get("mapping_policies", [])),
    ]
    return sorted(str(sid["start_sid"]) for sids in lists for sid in sids)
