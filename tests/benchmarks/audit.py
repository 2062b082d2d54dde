"""The audit of a large folder, beside a library that only parses the files."""

from functools import partial

from tests.support.runs import PEER, Ansible

from .large_configs import LINES, write_configs
from .measure import compared, measure, side_by_side

FILES = 1000
NETUTILS = """
import pathlib, sys
from netutils.config import parser
parsers = {
    "iosxr": parser.IOSXRConfigParser, "iosxe": parser.IOSConfigParser, "junos": parser.JunosConfigParser,
    "sros": parser.NokiaConfigParser, "eos": parser.EOSConfigParser, "frr": parser.LINUXConfigParser,
}
for path in pathlib.Path(sys.argv[1]).iterdir():
    assert parsers[path.name.partition("-")[0]](path.read_text()).config_lines
"""


def audit(folder, repeats):
    ansible = Ansible(folder)
    del ansible.env["ANSIBLE_CALLBACK_PLUGINS"]
    ansible.env.pop("PYTHONDONTWRITEBYTECODE", None)

    def ours(count):
        cost, output = measure(
            ansible.command([], "audit", "-e", f"sr_mpls_configs={count}"), ansible.env, folder
        )
        if f"Audited {count} routers" not in output or f"SIDs: {count}, errors: 0, warnings: 0" not in output:
            raise RuntimeError(output[-2000:])
        return cost

    def netutils():
        return measure([str(PEER / "python"), "-c", NETUTILS, str(FILES)], ansible.env, folder)[0]

    for count in (FILES, FILES // 10):
        write_configs(folder / str(count), count)
    large, parsing, small = side_by_side(repeats, partial(ours, FILES), netutils, partial(ours, FILES // 10))
    work = f"`audit`, {FILES:,} files of {LINES:,} lines"
    yield compared(f"{work}, against netutils' parsing", large, parsing)._replace(
        target="2x at most; under 500 MB", met=large.seconds <= 2 * parsing.seconds and large.megabytes < 500
    )
    yield compared(f"{work}, against {FILES // 10}", large, small)._replace(
        target="12x at most", met=large.seconds <= 12 * small.seconds
    )
