"""Start or stop a lab from the command line."""

import argparse
import json
import subprocess
import sys
from pathlib import Path

from . import PROFILES, Lab, LabError
from .processes import stop_lab


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m tests.lab", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    start = commands.add_parser("start", help="start routers and write their inventory")
    stop = commands.add_parser("stop", help="end the lab's processes")
    for command in (start, stop):
        command.add_argument("--dir", type=Path, default=Path(".lab"), help="the lab's folder (.lab)")
    members = start.add_mutually_exclusive_group()
    members.add_argument("--routers", type=int, default=3, metavar="N", help="start r1 to rN (3)")
    members.add_argument("--names", metavar="NAME[:PROFILE],...", help="start these routers")
    members.add_argument("--like", metavar="INVENTORY", help="start a router for each host of its group")
    start.add_argument("--group", default="sr_mpls", help="the group for --like (sr_mpls)")
    start.add_argument("--profile", choices=PROFILES, default="standard", help="for routers that name none")
    start.add_argument("--schemas", type=Path, metavar="DIR", help="load the published schemas from here")
    start.add_argument("--delay-ms", type=int, default=0, metavar="RTT", help="added round-trip time")
    return parser.parse_args()


def hosts_of(inventory: str, group: str) -> dict[str, dict[str, object]]:
    command = [
        str(Path(sys.executable).with_name("ansible-inventory")),
        "-i",
        inventory,
        "--list",
        "--limit",
        group,
    ]
    listed = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    groups = json.loads(listed.stdout) if listed.returncode == 0 else {}
    names = [name for members in groups.values() for name in members.get("hosts", ())]
    if not names:
        raise LabError(f"{inventory} has no hosts in the group {group}\n{listed.stderr}".strip())
    return {name: groups["_meta"]["hostvars"].get(name, {}) for name in names}


def chosen_routers(arguments: argparse.Namespace) -> dict[str, str]:
    if arguments.like is not None:
        hosts = hosts_of(arguments.like, arguments.group)
        return {
            name: str(variables.get("lab_profile", arguments.profile)) for name, variables in hosts.items()
        }
    if arguments.names is None:
        return {f"r{number}": arguments.profile for number in range(1, arguments.routers + 1)}
    routers: dict[str, str] = {}
    for member in arguments.names.split(","):
        name, _colon, profile = member.strip().partition(":")
        if name in routers:
            raise LabError(f"router {name} is named twice")
        routers[name] = profile or arguments.profile
    return routers


def main() -> None:
    arguments = parse_arguments()
    if arguments.command == "stop":
        print("Lab stopped." if stop_lab(arguments.dir) else f"No lab runs in {arguments.dir}.")
        return
    try:
        routers = chosen_routers(arguments)
        lab = Lab.start(arguments.dir, routers, arguments.schemas, arguments.delay_ms, detach=True)
    except LabError as error:
        sys.exit(f"error: {error}")
    print(f"Routers up: {len(lab.routers)}. Inventory: {lab.inventory}")


if __name__ == "__main__":
    main()
