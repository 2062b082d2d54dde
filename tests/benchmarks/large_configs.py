"""Saved configurations of edge routers: the examples, each with many customers."""

from tests.support.saved import FILES, example

LINES = 5000
NODE_SIDS = {"iosxr": 1, "junos": 2, "iosxe": 11, "sros": 12, "eos": 13, "frr": 14}

_IOS_PEER = """\
 neighbor {net}.2 remote-as {asn}
 neighbor {net}.2 description customer {n}
 neighbor {net}.2 route-map IN-{n} in
 neighbor {net}.2 maximum-prefix 100
"""
_IOS_POLICY = """\
ip prefix-list C-{n} seq 5 permit {net}.64/26
ip prefix-list C-{n} seq 10 permit {net}.128/26
ip prefix-list C-{n} seq 15 permit {net}.192/26
route-map IN-{n} permit 10
 match ip address prefix-list C-{n}
 set local-preference 200
 set community 64496:{n} additive
!
"""


def _ios(interface, address):
    link = f"interface {interface}\n description customer {{n}}\n mtu 1500\n ip address {address}\n!\n"
    return [("", link, ""), ("router bgp 64496\n", _IOS_PEER, "!\n"), ("", _IOS_POLICY, "")]


# By platform, each section's first lines, the lines of one customer, and its last lines.
SECTIONS = {
    "iosxe": _ios("GigabitEthernet3.{n}", "{net}.1 255.255.255.252"),
    "eos": _ios("Ethernet3.{n}", "{net}.1/30"),
    "frr": _ios("eth3.{n}", "{net}.1/30"),
    "iosxr": [
        (
            "",
            "interface TenGigE0/0/0/3.{n}\n description customer {n}\n ipv4 address {net}.1 255.255.255.252\n"
            " encapsulation dot1q {n}\n!\n",
            "",
        ),
        (
            "",
            "prefix-set C-{n}\n  {net}.64/26,\n  {net}.128/26\nend-set\n!\nroute-policy IN-{n}\n"
            "  if destination in C-{n} then\n    set local-preference 200\n  endif\nend-policy\n!\n",
            "",
        ),
        (
            "router bgp 64496\n",
            " neighbor {net}.2\n  remote-as {asn}\n  address-family ipv4 unicast\n"
            "   route-policy IN-{n} in\n  !\n !\n",
            "!\n",
        ),
    ],
    "junos": [
        (
            "interfaces {\n    ge-0/0/3 {\n",
            "        unit {n} {{\n            vlan-id {n};\n            family inet {{\n"
            "                address {net}.1/30;\n            }}\n        }}\n",
            "    }\n}\n",
        ),
        (
            "policy-options {\n",
            "    policy-statement IN-{n} {{\n        from {{\n            route-filter {net}.64/26 exact;\n"
            "            route-filter {net}.128/26 exact;\n        }}\n        then accept;\n    }}\n",
            "}\n",
        ),
        (
            "protocols {\n    bgp {\n",
            '        group C-{n} {{\n            description "customer {n}";\n            import IN-{n};\n'
            "            peer-as {asn};\n            neighbor {net}.2;\n        }}\n",
            "    }\n}\n",
        ),
    ],
    "sros": [
        (
            'configure {\n    service {\n        ies "internet" {\n',
            '            interface "C-{n}" {{\n                sap 1/1/c3/1:{n} {{\n                }}\n'
            "                ipv4 {{\n                    primary {{\n"
            "                        address {net}.1\n                        prefix-length 30\n"
            "                    }}\n                }}\n            }}\n",
            "        }\n    }\n}\n",
        ),
        (
            'configure {\n    router "Base" {\n        bgp {\n',
            '            neighbor "{net}.2" {{\n                group "customers"\n'
            "                peer-as {asn}\n            }}\n",
            "        }\n    }\n}\n",
        ),
    ],
}


def write_configs(folder, count):
    """The six platforms in turn. A file's name starts with its dialect."""
    folder.mkdir(parents=True)
    customers = {dialect: _customers(dialect) for dialect in FILES}
    for number in range(1, count + 1):
        dialect = list(FILES)[number % len(FILES)]
        (folder / f"{dialect}-{number}.cfg").write_text(_router(dialect, number) + customers[dialect])


def _router(dialect, number):
    """The example with a name, addresses and an index of its own. Its links join it to five others."""
    own, name = NODE_SIDS[dialect], FILES[dialect].partition(".")[0].partition("/")[0]
    ring = number // len(FILES)
    keyword = "ipv4-index" if dialect == "junos" else "index"
    return example(
        dialect,
        *(f"192.0.2.{own}", f"10.0.{number // 250}.{number % 250 + 1}"),
        *(f"{keyword} {own}", f"{keyword} {number}"),
        *("198.51.100.", f"10.1.{ring}."),
        *(name, f"r{number}"),
    ).removesuffix("end\n")


def _customers(dialect):
    sections = SECTIONS[dialect]
    count = (LINES - example(dialect).count("\n")) // sum(own.count("\n") for _first, own, _last in sections)
    values = [
        {"n": n, "asn": 64512 + n, "net": f"172.{16 + n // 250}.{n % 250}"} for n in range(1, count + 1)
    ]
    parts = (first + "".join(own.format(**each) for each in values) + last for first, own, last in sections)
    return "".join(parts) + ("" if dialect in ("junos", "sros") else "end\n")
