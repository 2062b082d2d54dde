"""`write memory`, which drops the saved configuration of any daemon that is down."""

from __future__ import annotations

import re
import shlex
from collections.abc import Set

from ..._model.findings import some
from ..errors import DaemonDownError
from .session import Session, refusal

# How a line of the saved file starts that only this daemon has.
_DAEMON_OF = {
    "router bgp": "bgpd",
    "router isis": "isisd",
    "router ospf6": "ospf6d",
    "router ospf": "ospfd",
    "router ripng": "ripngd",
    "router rip": "ripd",
    "router babel": "babeld",
    "router eigrp": "eigrpd",
    "router openfabric": "fabricd",
    "router pim": "pimd",
    "mpls ldp": "ldpd",
    "ip route": "staticd",
    "ipv6 route": "staticd",
    "bfd": "bfdd",
    "traffic-eng": "pathd",
}
_WATCHED = re.compile(r"^  (\S+) +(?:Down|Init|Connecting|Unresponsive)\b", re.MULTILINE)


def save(session: Session, expected_daemons: Set[str], saved_file: str) -> None:
    if down := _daemons_down(session, expected_daemons | _daemons_in_file(session, saved_file)):
        raise DaemonDownError(f"{some(sorted(down))} is down, and a save would drop its configuration")
    done = session.run("run_vtysh -c 'write memory'")
    if done.status or b"saved to" not in done.output:
        raise refusal("`write memory`", done)


def _daemons_down(session: Session, expected: Set[str]) -> Set[str]:
    running = set(session.show(["show daemons"])[0].decode(errors="replace").split())
    watched = session.show(["show watchfrr"])[0].decode(errors="replace") if "watchfrr" in running else ""
    return (expected - running) | set(_WATCHED.findall(watched))


def _daemons_in_file(session: Session, saved_file: str) -> set[str]:
    """Empty if it cannot be read. vtysh reads it, as it may lie in a container. No secret leaves the host."""
    cases = " ".join(f"'{start} '*) echo {daemon} ;;" for start, daemon in _DAEMON_OF.items())
    lines = f"run_vtysh -m -f {shlex.quote(saved_file)} 2>/dev/null | tr -d '\\r'"
    done = session.run(
        f'{lines} | while read -r one two _; do case "$one $two " in {cases} esac; done | sort -u'
    )
    return set(done.output.decode().split())
