"""What the tests of the lab write to its routers, and how they look at them."""

import pytest
from ncclient.transport import TransportError

from tests.lab.snippets import (
    blocks,
    connected,
    sid,
    sid_db,
    sr_mpls,
    switches,
)

SRGB = sr_mpls(blocks((16000, 16099)))
LOOPBACK = sr_mpls(connected(sid("192.0.2.1/32", 1)))
ENABLED = switches("<enabled>true</enabled>")
ABSOLUTE = "<value-type>absolute</value-type>"


def summary(client):
    return {(row["target"], int(row["sid"]), row["used"] == "true") for row in sid_db(client)}


def running(lab, name):
    with lab.client(name) as client:
        return client.get_config("running").xml


def refuses(lab, name):
    with pytest.raises(TransportError, match="Could not open socket"), lab.client(name):
        pass
    return True
