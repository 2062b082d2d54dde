"""Native documents and seeded random intents for Junos and SR OS."""

import re

from lxml import etree

from tests.lab.vendor_factories import JUNOS_LINKS, SROS_LINKS
from tests.lab.xmltools import JUNOS, SROS, leaves, nested
from tests.support import cisco, plain
from tests.support.cisco import maybe, some_slots

KINDS = ("junos", "junos_compliant", "sros", "sros_old")
OUR_POLICY = "sr-mpls-prefix-sids"
SPR = "source-packet-routing"
_SAYS_SOMETHING = re.compile(
    rf"(protocols/.*/(no-)?{SPR}|post-convergence-lfa|(term|algorithm).*/node-segment|-sid"
    r"|/(accept|reject|explicit-null|disable|global|exact|primary|attached"
    r"|loopback|ldp-stitching|point-to-point|wide-metrics-only))$"
)
NAMES = ["edge", 'a<b&"c"', "{{ 7*7 }}", "default"]


def instance(kind):
    return "default" if "junos" in kind else "0"


def junos(**parts):
    spaces = {name.replace("_", "-"): content for name, content in parts.items()}
    inner = "".join(f'<{name} xmlns="{JUNOS}{name}">{content}</{name}>' for name, content in spaces.items())
    return f'<configuration xmlns="{JUNOS}root">{inner}</configuration>'


def named(tag, name, content=""):
    return nested(tag, leaves({"name": name}) + content)


def route_filter(prefix, match="exact"):
    return nested("route-filter", leaves({"address": prefix, "choice-ident": match, "choice-value": ""}))


def term(name, condition, actions):
    return named("term", name, (condition and nested("from", condition)) + nested("then", actions))


def sros(router, beside=""):
    inner = nested("router", leaves({"router-name": "Base"}) + router)
    return f'<configure xmlns="{SROS}conf">{inner}{beside}</configure>'


def sros_igp(section, content, number=0):
    return nested(section, leaves({f"{section}-instance": number}) + content)


def sros_interface(name, content, tag="interface"):
    return nested(tag, leaves({"interface-name": name}) + content)


def join(lab, name, *algorithms, section="isis"):
    """Have the router's instance take part in these Flex-Algos."""
    profile = lab.routers[name].profile
    if "junos" in profile:
        document = junos(
            protocols=nested(f"{section}/{SPR}", "".join(nested("flex-algorithm", n) for n in algorithms))
        )
    elif "sros" in profile:
        entries = (
            nested("flex-algo", leaves({"flex-algo-id": n, "participate": "true"})) for n in algorithms
        )
        document = sros(
            sros_igp(
                section, nested("flexible-algorithms", nested("admin-state", "enable") + "".join(entries))
            )
        )
    else:
        is_new = section == "isis" and "old" not in profile
        outer, key = ("flex-algoes", "flex-algo-number") if is_new else ("flex-algos", "algorithm-number")
        document = cisco.process(
            section, nested(outer, "".join(nested(f"flex-algo/{key}", n) for n in algorithms))
        )
    plain.push(lab, name, document)


def whole(lab, name):
    """The vendor's root element, through plain ncclient."""
    return next(node for node in cisco.running(lab, name) if "configur" in etree.QName(node).localname)


def _lines(node, parent):
    """One for each leaf and bare presence container, with the keys above it."""
    found = []
    for child in node:
        path = f"{parent}/{etree.QName(child).localname}"
        key = etree.QName(child[0]).localname if len(child) else ""
        is_entry = key.endswith(("name", "-instance", "-id", "sid-index")) and key != "router-id"
        inner = _lines(child, f"{path}[{child[0].text}]" if is_entry else path)
        text = (child.text or "").strip()
        # netconfd also shows empty containers that mean nothing.
        found += inner or [f"{path}={text}"] * bool(text or _SAYS_SOMETHING.search(path))
    return found


def stored(lab, name, containing=""):
    return {line for line in _lines(whole(lab, name), "") if containing in line}


def _connected(rng, prefixes, algorithms):
    return [
        {"prefix": prefix, "algorithm": algorithm, "start_sid": 10 * slot + rng.randint(0, 2)}
        for slot, (prefix, algorithm) in some_slots(rng, prefixes, algorithms)
    ]


def _mappings(rng, first_slot, prefixes):
    return [
        {**entry, "start_sid": 10 * first_slot + entry["start_sid"], **maybe(rng, range=rng.randint(1, 3))}
        for entry in _connected(rng, prefixes, ["shortest-path"])
    ]


def _igps(kind, running, describe):
    """`describe` gives an enabled instance's leaves and its links."""
    igps = {}
    for section in ("isis", "ospf"):
        own, links = describe(section) if section in running else ({}, [])
        places = (
            {"interfaces": links} if section == "isis" else {"areas": [{"area_id": 0, "interfaces": links}]}
        )
        igp = {"name": instance(kind), "enabled": True, **own, **places}
        igps[section] = [igp] if section in running else []
    return igps


def _junos_intent(rng, kind, number):
    running = rng.choice([["isis"], ["ospf"], ["isis", "ospf"]])
    first_v4, first_v6, second_v4, _outside = cisco.prefixes_of(number)
    last_hop = rng.choice(["php", "explicit-null"])
    connected = [
        {**sid, "last_hop_behavior": last_hop, **maybe(rng, anycast=rng.random() < 0.3, interface="lo0.0")}
        for sid in _connected(rng, [first_v4, second_v4, *[first_v6] * ("isis" in running)], cisco.ALGORITHMS)
    ]
    policies = [
        {"name": name, "entries": _mappings(rng, 20 + 10 * n, [f"10.{n}.0.0/24", f"10.{n}.8.8/32"])}
        for n, name in enumerate(NAMES)
        if rng.random() < 0.3
    ]

    def describe(section):
        def link(name, first):
            neighbor = "0000.0000.00a2" if section == "isis" else "192.0.2.2"
            # Junos takes no lan-neighbor beside the link's own Adj-SID. The first link may be point-to-point.
            on_lan = {"neighbor": neighbor} if rng.random() < 0.5 and name != JUNOS_LINKS[0] else {}
            sids = [
                {
                    **rng.choice(
                        [{"value": first + n}, {"value": 1000000 + first + n, "value_type": "absolute"}]
                    ),
                    "protected": bool(n),
                    **on_lan,
                }
                for n in rng.sample(range(2), rng.randint(0, 2))
            ]
            return {"name": name, "adj_sids": sids, **maybe(rng, ti_lfa=rng.random() < 0.5)}

        first = 700 if section == "isis" else 800
        own = maybe(
            rng,
            srgb=[f"{first}00-{first + 9}99"] if rng.random() < 0.3 else None,
            advertise_policies=[policy["name"] for policy in policies[:1]],
        )
        return own, [link(name, first + 10 * n) for n, name in enumerate(JUNOS_LINKS)]

    lower = rng.choice([16000, 20000])
    return {
        "srgb": [f"{lower}-{lower + rng.choice([999, 3999])}"],
        "connected_prefix_sids": connected,
        "mapping_policies": policies,
        **_igps(kind, running, describe),
    }


def _sros_intent(rng, kind, number):
    is_old = kind == "sros_old"
    running = rng.choice([["isis"], ["ospf"], *[["isis", "ospf"]] * (not is_old)])
    first_v4, first_v6, second_v4, _outside = cisco.prefixes_of(number)
    homes = {first_v4: "system", **({first_v6: "system", second_v4: "loop1"} if "isis" in running else {})}
    lower, srlb = 16000 if is_old else rng.choice([16000, 20000]), rng.choice([None, 15000, 30000])
    own_srgb = maybe(rng, srgb=["40000-40999"] if len(running) == 1 and rng.random() < 0.3 else None)
    is_anycast = rng.random() < 0.3
    connected = [
        {
            **sid,
            **({"start_sid": lower + sid["start_sid"], "value_type": "absolute"} if is_label else {}),
            "interface": homes[sid["prefix"]],
            "anycast": is_anycast,
            **maybe(rng, last_hop_behavior="no-php"),
        }
        for sid in _connected(rng, homes, ["shortest-path"])
        for is_label in [not own_srgb and rng.random() < 0.3]
    ]
    entries = _mappings(rng, 20, ["198.51.100.0/24", "203.0.113.8/32"])
    policies = [{"name": rng.choice(NAMES), "entries": entries}] * bool(entries)

    def describe(section):
        first = (srlb or 0) + 10 * (section == "ospf")
        links = [
            {
                "name": name,
                "adj_sids": [
                    {
                        "value": first + 2 * n + rng.randint(0, 1),
                        "value_type": "absolute",
                        **maybe(rng, protected=rng.random() < 0.5),
                    }
                ],
            }
            for n, name in enumerate(SROS_LINKS)
            if srlb and rng.random() < 0.6
        ]
        return {**own_srgb, **maybe(rng, advertise_policies=[policy["name"] for policy in policies])}, links

    return {
        "srgb": [f"{lower}-{lower + 999}"],
        "srlb": [f"{srlb}-{srlb + 99}"] if srlb else [],
        "connected_prefix_sids": connected,
        "mapping_policies": policies,
        **_igps(kind, running, describe),
    }


def random_intent(rng, kind, number):
    """Whole, for the factory configuration of the router with that number, and also fit to render."""
    return (_junos_intent if "junos" in kind else _sros_intent)(rng, kind, number)
