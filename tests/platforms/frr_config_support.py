"""A change of FRR's configuration, planned as a deploy plans it."""

import json

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._model.operational import Device
from plugins.plugin_utils._platforms.dialect import Dialect
from plugins.plugin_utils._platforms.frr.platform import FRR
from plugins.plugin_utils._workflows.targets import wanted_config

ISIS = """\
interface lo
 ip router isis core
interface eth1
 ip router isis core
router isis core
 net 49.0001.0000.0000.0001.00
"""
OSPF = """\
router ospf
 network 192.0.2.0/24 area 0
 network 198.51.100.0/24 area 0
"""
ADDRESSES = {
    "lo": ["127.0.0.1/8", "192.0.2.1/32", "192.0.2.2/32", "2001:db8::1/128", "::1/128"],
    "eth1": ["198.51.100.1/30", "fe80::1/64"],
    "eth2": ["198.51.100.5/30"],
}


def dialect_of(release):
    return Dialect(FRR, Device(release=release))


def replies(text, addresses=None):
    interfaces = {name: {"addresses": own} for name, own in (addresses or ADDRESSES).items()}
    return [f"Current configuration:\n{text}end\n".encode(), json.dumps(interfaces).encode()]


def planned(dialect, current, state, intent):
    wanted = wanted_config(state, intent and parse_config(intent), dialect, current)
    return dialect.predict(current, dialect.validate(wanted, current))


def sid(number, value, **more):
    return {"prefix": f"192.0.2.{number}/32", "start_sid": value, **more}


def sids(*entries):
    return {"connected_prefix_sids": list(entries)}


def isis(**leaves):
    return {"isis": [{"name": "core", **leaves}]}


def ospf(**leaves):
    return {"ospf": [{"name": "default", **leaves}]}


def links(**ti_lfa):
    return [{"name": name, "ti_lfa": value} for name, value in ti_lfa.items()]


def area(**ti_lfa):
    return [{"area_id": "0.0.0.0", "interfaces": links(**ti_lfa)}]
