"""Native documents and seeded random intents for IOS XE and IOS XR."""

from lxml import etree

from tests.lab.factory import IOSXR_LINKS, iosxr_addresses
from tests.lab.xmltools import nested
from tests.support import plain

CISCO = "http://cisco.com/ns/yang/Cisco-IOS-"
ALGORITHMS = ("shortest-path", "strict-spf")
_KEYS = (
    "process-id", "process-name", "interface-name", "af-name", "area-id", "ipprefix", "ip",
    "algorithm-number", "absolute-number", "index-number",
)  # fmt: skip
_FLAGS = (
    "attach", "explicit-null", "php-disable", "n-flag-clear", "enable", "disable", "advertise-local",
    "domain-wide", "protected", "ti-lfa", "per-prefix-computation", "per-link", "per-link-computation",
    "sr-prefer", "sr-label-preferred", "shutdown",
)  # fmt: skip


def xe(mpls, beside=""):
    namespace = f'xmlns="{CISCO}XE-segment-routing"'
    beside = beside and f"<traffic-eng {namespace}>{beside}</traffic-eng>"
    inner = f"<segment-routing><mpls {namespace}>{mpls}</mpls>{beside}</segment-routing>"
    return f'<native xmlns="{CISCO}XE-native">{inner}</native>'


def xe_entry(prefix, index, more=""):
    sid = f"<index><range-start>{index}</range-start>{more}</index>"
    return f"<prefixes><ipprefix>{prefix}</ipprefix>{sid}</prefixes>"


def xr(inner):
    return f'<sr xmlns="{CISCO}XR-segment-routing-ms-cfg">{inner}</sr>'


def bounds(lower, upper):
    return f"<lower-bound>{lower}</lower-bound><upper-bound>{upper}</upper-bound>"


def process(igp, inner, name="core"):
    key = nested("process-id" if igp == "isis" else "process-name", name)
    return (
        f'<router xmlns="{CISCO}XR-um-router-{igp}-cfg">'
        f"{nested(f'{igp}/processes/process', key + inner)}</router>"
    )


def family(inner, name="ipv4"):
    keys = f"<af-name>{name}</af-name><saf-name>unicast</saf-name>"
    return nested("address-families/address-family", keys + inner)


def interface(inner, name="Loopback0"):
    return nested("interfaces/interface", f"<interface-name>{name}</interface-name>{inner}")


def area(inner, area_id="0"):
    return nested("areas/area", f"<area-id>{area_id}</area-id>{inner}")


def loopback(name, address, netmask="255.255.255.255"):
    primary = f"<address><address>{address}</address><netmask>{netmask}</netmask></address>"
    ipv4 = f'<ipv4><addresses xmlns="{CISCO}XR-um-if-ip-address-cfg">{primary}</addresses></ipv4>'
    return interface(ipv4, name).replace("<interfaces>", f'<interfaces xmlns="{CISCO}XR-um-interface-cfg">')


def prefixes(lab, name):
    """The factory's prefixes: Loopback0's two, Loopback1's, and that of Loopback9, which is in no IGP."""
    return prefixes_of(list(lab.routers).index(name) + 1)


def prefixes_of(number):
    addresses = (address for given in iosxr_addresses(number).values() for address in given)
    return [f"{address}/{128 if ':' in address else 32}" for address in addresses]


def running(lab, name):
    """The whole configuration without any of the collection's code, and with the flags that have no value."""
    with lab.client(name) as client:
        return client.get_config("running").data_ele


def paths(element, parent=""):
    """A line for each node that has no children, with the keys of the entries above it."""
    found = set()
    for child in element:
        name = etree.QName(child).localname
        key = "".join(f"[{leaf.text}]" for leaf in child if etree.QName(leaf).localname in _KEYS)
        text = (child.text or "").strip()
        # Outside IS-IS it is a presence container, which turns SR on.
        if name == "mpls" and "/isis/" not in parent:
            found.add(f"{parent}/mpls")
        if len(child):
            found |= paths(child, f"{parent}/{name}{key}")
        elif name not in _KEYS and (text or name in _FLAGS) and "/nacm" not in parent:
            found.add(f"{parent}/{name}" + (text and f"={text}"))
    return found


def stored(lab, name, containing=""):
    return {line for line in paths(running(lab, name)) if containing in line}


def push_all(lab, name, *documents):
    for document in documents:
        plain.push(lab, name, document)


def maybe(rng, **values):
    return {name: value for name, value in values.items() if value not in ([], None) and rng.random() < 0.7}


def _sid(rng, prefix, algorithm, slot, first_label):
    sid = {"prefix": prefix, "algorithm": algorithm, "start_sid": 10 * slot + rng.randint(0, 2)}
    if first_label and rng.random() < 0.4:
        return {**sid, "start_sid": first_label + sid["start_sid"], "value_type": "absolute"}
    return {**sid, **maybe(rng, value_type="index")}


def some_slots(rng, prefixes, algorithms=ALGORITHMS):
    slots = list(enumerate((prefix, algorithm) for prefix in prefixes for algorithm in algorithms))
    return rng.sample(slots, rng.randint(0, len(slots)))


def _policy(rng, entries):
    return (
        [{"name": rng.choice(["edge", 'a<b&"c"', "{{ 7*7 }}", "default"]), "entries": entries}]
        if entries
        else []
    )


def random_xe_intent(rng):
    """Each is whole, so that one can follow another under state overridden."""
    lower = rng.choice([16000, 20000, 100])
    last_hop = rng.choice(["php", "explicit-null"])

    def sids(prefixes, first_slot):
        return [
            {**_sid(rng, *key, first_slot + slot, lower), **maybe(rng, range=rng.randint(1, 3))}
            for slot, key in some_slots(rng, prefixes)
        ]

    connected = [{**sid, "last_hop_behavior": last_hop} for sid in sids(["192.0.2.1/32", "10.1.0.0/24"], 0)]
    return {
        "srgb": [f"{lower}-{lower + rng.choice([999, 7999])}"],
        **maybe(
            rng,
            srlb=[rng.choice(["15000-15999", "14000-14099", "15000-15099"])],
            connected_prefix_sids=connected,
            mapping_policies=_policy(rng, sids(["198.51.100.0/24", "203.0.113.8/32"], 20)),
        ),
    }


def _random_link(rng, name, first, srlb, section):
    def adj_sid(index):
        value = {"value": srlb + index, "value_type": "absolute"} if rng.random() < 0.5 else {"value": index}
        neighbor = f"192.0.2.{rng.randint(1, 2)}" if section == "ospf" else None
        return {**value, **maybe(rng, protected=rng.random() < 0.5, neighbor=neighbor)}

    indexes = rng.sample(range(first, first + 3), rng.randint(0, 2))
    return {"name": name, "adj_sids": list(map(adj_sid, indexes)), **maybe(rng, ti_lfa=rng.random() < 0.5)}


def random_xr_intent(rng, number):
    """For the factory configuration of the router with that number, and also fit to render."""
    lowers = rng.sample(range(16000, 26000, 1000), rng.choice([1, 1, 2, 3, 8]))
    section = rng.choice(["isis", "ospf"])
    first_v4, first_v6, second_v4, _outside = prefixes_of(number)
    loopbacks = {
        first_v4: "Loopback0",
        **({first_v6: "Loopback0", second_v4: "Loopback1"} if section == "isis" else {}),
    }
    last_hops = ["php", "explicit-null", *(["no-php"] if section == "isis" else [])]
    own_srgb = maybe(rng, srgb=["40000-40999"] if rng.random() < 0.3 else None)
    connected = [
        {
            **_sid(rng, *key, slot, None if own_srgb else lowers[0]),
            "interface": loopbacks[key[0]],
            **maybe(rng, last_hop_behavior=rng.choice(last_hops), range=1, anycast=rng.random() < 0.3),
        }
        for slot, key in some_slots(rng, loopbacks)
    ]
    mappings = [
        {**_sid(rng, *key, 20 + slot, None), **maybe(rng, range=rng.randint(1, 3))}
        for slot, key in some_slots(rng, ["198.51.100.0/24", "2001:db8:a::/64"], ["shortest-path"])
    ]
    policies = _policy(rng, mappings)
    igp = {
        "name": "core",
        "enabled": True,
        **own_srgb,
        **maybe(rng, receive_bindings=rng.random() < 0.5, advertise_policies=[p["name"] for p in policies]),
    }
    srlb = rng.choice([None, 15000, 30000])
    links = [
        _random_link(rng, name, 60 + 10 * n, srlb or 15000, section) for n, name in enumerate(IOSXR_LINKS, 1)
    ]
    igp |= {"areas": [{"area_id": 0, "interfaces": links}]} if section == "ospf" else {"interfaces": links}
    idle = [{"name": name, "adj_sids": []} for name in IOSXR_LINKS]
    return {
        "srgb": [f"{lower}-{lower + 999}" for lower in lowers],
        **({"srlb": [f"{srlb}-{srlb + 99}"]} if srlb else {}),
        "connected_prefix_sids": connected,
        "mapping_policies": policies,
        # Adj-SIDs stay unless they are listed.
        "isis": [{"name": "core", "interfaces": idle}],
        "ospf": [{"name": "core", "areas": [{"area_id": 0, "enabled": False, "interfaces": idle}]}],
        section: [igp],
    }
