"""Start, use or stop a lab from the command line."""

import argparse
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

from . import Lab, LabError, Site
from .from_inventory import sites_like
from .frr.namespace import refusal
from .lab import PROFILE_NAMES
from .processes import stop_lab


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m tests.lab", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    start = commands.add_parser("start", help="start routers and write their inventory")
    stop = commands.add_parser("stop", help="end the lab's processes")
    commands.add_parser("namespaces", help="fail, with the reason, unless FRR's namespaces are allowed")
    run = commands.add_parser("run", help="run a command on an frr router")
    run.add_argument("router")
    run.add_argument("words", nargs=argparse.REMAINDER, metavar="COMMAND")
    for command in (start, stop, run):
        command.add_argument("--dir", type=Path, default=Path(".lab"), help="the lab's folder (.lab)")
    members = start.add_mutually_exclusive_group()
    members.add_argument("--routers", type=int, default=3, metavar="N", help="start r1 to rN (3)")
    members.add_argument("--names", metavar="NAME[:PROFILE],...", help="start these routers")
    members.add_argument(
        "--like", action="append", metavar="INVENTORY", help="start a router for each host of its group"
    )
    start.add_argument("--group", default="sr_mpls", help="the group for --like (sr_mpls)")
    start.add_argument(
        "--profile", choices=PROFILE_NAMES, default="standard", help="for routers that name none"
    )
    start.add_argument("--schemas", type=Path, metavar="DIR", help="load the published schemas from here")
    start.add_argument("--delay-ms", type=int, default=0, metavar="RTT", help="added round-trip time")
    return parser.parse_args()


def chosen_routers(arguments: argparse.Namespace) -> Mapping[str, str | Site]:
    if arguments.like is not None:
        return sites_like(arguments.like, arguments.group, arguments.profile)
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
    if arguments.command == "namespaces":
        sys.exit(refusal())
    if arguments.command == "stop":
        print("Lab stopped." if stop_lab(arguments.dir) else f"No lab runs in {arguments.dir}.")
        return
    try:
        if arguments.command == "run":
            entrance = Lab.attach(arguments.dir).entrance(arguments.router)
            sys.exit(subprocess.call([*entrance, *(arguments.words or ["vtysh"])]))
        routers = chosen_routers(arguments)
        lab = Lab.start(arguments.dir, routers, arguments.schemas, arguments.delay_ms, detach=True)
    except LabError as error:
        sys.exit(f"error: {error}")
    print(f"Routers up: {len(lab.routers)}. Inventory: {lab.inventory}")


if __name__ == "__main__":
    main()
