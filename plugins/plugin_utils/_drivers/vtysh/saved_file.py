"""The router's frr.conf. It is looked at on the router, so no secret leaves the host."""

from __future__ import annotations

import posixpath
import re
import shlex

from .command import VtyshCommand
from .session import Session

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
_CONFIG_DIR = re.compile(r"--sysconfdir=([^'\s]+)")
# Lines without their margins, and without those that vtysh adds or leaves out when it reads a file.
_SETTINGS = (
    "tr -d '\\r' | while read -r line; do "
    """case $line in ''|!*|end|exit*|Building*|Current*) ;; *) printf '%s\\n' "$line" ;; esac; done"""
)


class SavedFile:
    def __init__(self, command: VtyshCommand, version: str) -> None:
        """`version` is the output of show version. From 10.0, the build's folder is the one above frr."""
        *_earlier, folder = "/etc", *_CONFIG_DIR.findall(version)
        parent = folder.rstrip("/").removesuffix("/frr")
        self.path = posixpath.join(f"{parent}/frr", command.pathspace, "frr.conf")
        # Behind sudo or in a container, only vtysh can read it.
        reader = "cat" if command.is_direct else "run_vtysh -m -f"
        self._read = f"{reader} {shlex.quote(self.path)}"

    def daemons(self, session: Session) -> set[str]:
        """Those that have configuration in it. Empty if it cannot be read."""
        cases = " ".join(f"'{start} '*) echo {daemon} ;;" for start, daemon in _DAEMON_OF.items())
        each_line = f'while read -r one two _; do case "$one $two " in {cases} esac; done'
        return set(session.run(f"{self._read} | tr -d '\\r' | {each_line} | sort -u").output.decode().split())

    def free_kibibytes(self, session: Session) -> int | None:
        """None if its folder is not the host's."""
        done = session.run(f"df -Pk {shlex.quote(posixpath.dirname(self.path))}")
        found = re.search(rb" (\d+) +\d+%", done.output)
        return int(found[1]) if found else None

    def is_readable(self, session: Session) -> bool:
        return session.run(f"{self._read} >/dev/null").status == 0

    def lacks_running_lines(self, session: Session) -> bool:
        # uniq keeps what stands once, and each saved line stands at least twice.
        running = f"run_vtysh -c 'show running-config' | {_SETTINGS} | sort -u"
        saved = f"""printf '%s\\n' "$saved" "$saved" | {_SETTINGS}"""
        script = f"export LC_ALL=C; saved=$({self._read}); {{ {running}; {saved}; }} | sort | uniq -u | wc -l"
        return int(session.run(script).output.strip() or 0) > 0
