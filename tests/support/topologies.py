"""Small networks that both control planes can run. Router N has 192.0.2.N/32 on its loopback."""

import time

from tests.lab import Process, Site

from . import plain

ANYCAST = "192.0.2.100/32"


def chain(count, process, more_addresses=lambda number: ()):
    """r1 to rN in a row. `process` gets a router's number, and its links by their number from the left."""
    sites = {}
    for n in range(1, count + 1):
        peers = [peer for peer in (n - 1, n + 1) if 1 <= peer <= count]
        sites[f"r{n}"] = Site(
            igps=[process(n, {min(n, peer): f"to{peer}" for peer in peers})],
            loopbacks={"lo": [f"192.0.2.{n}/32", *more_addresses(n)]},
            links={f"to{peer}": f"r{peer}" for peer in peers},
        )
    return sites


def _spare_addresses(n):
    """r3 lacks the anycast address."""
    return [f"10.0.0.{n}/32", f"10.0.1.{n}/32", f"2001:db8::{n}/128", *[ANYCAST] * (n != 3)]


def flat_isis(count=4):
    return chain(
        count,
        lambda n, links: Process("isis", "core", {"49.0001": ["lo", *links.values()]}, "level-2"),
        _spare_addresses,
    )


def two_levels(leaks=False):
    """r1 and r4 are in level-1 areas, and r2 and r3 join them by the backbone."""

    def process(n, links):
        areas = {f"49.000{1 if n < 3 else 2}": ["lo", *links.values()]}
        return Process("isis", "core", areas, "level-all" if n in (2, 3) else "level-1", leaks=leaks)

    return chain(4, process, _spare_addresses)


def three_areas():
    """r2 and r3 are the border routers, with their loopbacks in the backbone."""

    def process(_n, links):
        areas = {("0.0.0.1", "0.0.0.0", "0.0.0.2")[link - 1]: [name] for link, name in links.items()}
        areas[min(areas)].append("lo")
        return Process("ospfv2", "core", areas)

    return chain(4, process)


def tables(lab):
    """Each router's global SIDs as (prefix, index, source, used), by plain ncclient."""
    return {
        name: {
            (row["target"], int(row["sid"]), row["source"], row["used"] == "true")
            for row in rows
            if row["scope"] == "global"
        }
        for name, rows in plain.all_sid_dbs(lab).items()
    }


def eventually(lab, holds, timeout=60):
    deadline = time.monotonic() + timeout
    while not holds(found := tables(lab)):
        assert time.monotonic() < deadline, found
        time.sleep(0.3)
    return found
