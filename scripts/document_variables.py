"""Writes docs/variables.md from the role's argument_specs and the plugins' documentation.

After `make setup`, run it as `.venv/bin/python scripts/document_variables.py`.
"""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "variables.md"
COLLECTION = "segment_routing.mpls"
PREFIX = "sr_mpls_"

Option = dict[str, Any]
Options = dict[str, Option]

MODULE_OF_PLAYBOOK = {
    "plan": "sr_plan",
    "deploy": "sr_deploy",
    "restore": "sr_deploy",
    "verify": "sr_verify",
    "drift": "sr_deploy",
    "adopt": "sr_adopt",
    "report": "sr_report",
    "audit": "sr_audit",
}

# No argument spec describes the variables of these three tables.
HOST_SETTINGS = {
    "sr_mpls_pools": "The index ranges to [allocate](domains.md#allocation) from.",
    "sr_mpls_reserved": "Index ranges that are never allocated.",
    "sr_mpls_flooding_scopes": (
        "Names of the router's areas or levels. "
        "Routers that share a name [must learn each other's SIDs](verification.md#where-a-sid-should-arrive)."
    ),
    "sr_mpls_dialect": "The router's [dialect](dialects.md): {dialects}. The default is `auto`.",
    "sr_mpls_vtysh": "The command that [reaches FRR](frr.md#connecting) on the host. The default is `vtysh`.",
    "sr_mpls_frr_state_dir": "The folder on an FRR host for [the lock and the undo](frr.md#connecting).",
}
RULEBOOK_VARIABLES = {
    "sr_mpls_routers": "The routers to listen to.",
    "sr_mpls_user": "The user to log in as.",
    "sr_mpls_password": "The user's password. If it is empty, ssh-agent or the keys in `~/.ssh` are used.",
}
INTERNAL_VARIABLES = {
    "sr_mpls_result": "The module's result for the whole domain, registered on one host.",
    "sr_mpls_holder": "The name of the host that holds `sr_mpls_result`.",
    "sr_mpls_step": "The entry point that a task of the role belongs to.",
    "sr_mpls_playbook": "True in the collection's own playbooks.",
}

TEMPLATE = """\
<!-- Written by scripts/document_variables.py. Change the sources that it reads, and run it again. -->

# Variables

## Intent

Set these for a host or a group. [Intent and states](intent.md) shows their keys.

{intent}

## Options of the playbooks

These are also the variables of the role `sr_mpls`. Set them for the domain's group or with `-e`, because
most [must be the same on all members](verdict.md#around-the-role-and-the-modules).

{options}

## Connection

Where a row has several variables, the last one that is set wins.
[Connecting](connecting.md) explains the login.

{connection}

## The example rulebook

Pass these to the [rulebook](events.md#event-driven-ansible) with `--vars`.

{rulebook}

## Set by the collection

Do not set these yourself.

{internal}
"""


def plugin_options(plugin_type: str, names: Iterable[str]) -> dict[str, Options]:
    """Each plugin's options. ansible-doc merges the documentation fragments into them."""
    ansible_doc = Path(sys.executable).with_name("ansible-doc")
    output = subprocess.check_output(
        [ansible_doc, "--json", "--type", plugin_type, *(f"{COLLECTION}.{name}" for name in names)],
        env={
            **os.environ,
            "ANSIBLE_COLLECTIONS_PATH": str(ROOT / ".build" / "collections"),
            "LC_ALL": "C.UTF-8",
        },
        stdin=subprocess.DEVNULL,
    )
    plugins = json.loads(output)
    return {name.removeprefix(f"{COLLECTION}."): plugin["doc"]["options"] for name, plugin in plugins.items()}


def code_list(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def description(option: Option) -> str:
    """The option's description on one line, with Ansible's markup turned into Markdown."""
    text = option["description"]
    if isinstance(text, list):
        text = " ".join(text)
    return re.sub(r"\b[CEMOV]\(([^)]*)\)", r"`\1`", text)


def default(option: Option) -> str:
    value = option.get("default")
    if value is None:
        return ""
    return f"`{value if isinstance(value, str) else json.dumps(value)}`"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    header, *body = (f"| {' | '.join(cells)} |" for cells in (headings, *rows))
    return "\n".join([header, "|---" * len(headings) + "|", *body])


def meanings_table(meanings: dict[str, str]) -> str:
    return table(("Variable", "Meaning"), ((f"`{name}`", text) for name, text in meanings.items()))


def intent_table(sr_config: Options) -> str:
    sections = sr_config["config"]["suboptions"]
    meanings = {PREFIX + name: description(section) for name, section in sections.items()}
    dialects = code_list(sr_config["dialect"]["choices"])
    meanings |= {name: text.format(dialects=dialects) for name, text in HOST_SETTINGS.items()}
    return meanings_table(meanings)


def option_name(variable: str) -> str:
    """The module's option that a role variable sets, such as `dest` for `sr_mpls_report_dest`."""
    return variable.removeprefix(PREFIX).removeprefix("adopt_").removeprefix("report_")


def options_table(modules: dict[str, Options]) -> str:
    """One row for each variable, or several if its meaning or default differs between playbooks."""
    role = yaml.safe_load((ROOT / "roles" / "sr_mpls" / "meta" / "argument_specs.yml").read_text())
    playbooks_of_row: dict[tuple[str, ...], list[str]] = {}
    for playbook, module in MODULE_OF_PLAYBOOK.items():
        for variable, option in role["argument_specs"][playbook]["options"].items():
            # The role leaves most defaults to the module.
            module_option = modules[module].get(option_name(variable), {})
            row = (variable, option["type"], default(module_option | option), description(option))
            playbooks_of_row.setdefault(row, []).append(playbook)
    rows = []
    for (variable, *cells), playbooks in sorted(playbooks_of_row.items()):
        others = [name for name in MODULE_OF_PLAYBOOK if name not in playbooks]
        used_by = ", ".join(playbooks)
        if len(others) < 2:
            used_by = f"all but {others[0]}" if others else "all"
        rows.append((f"`{variable}`", *cells, used_by))
    return table(("Variable", "Type", "Default", "Meaning", "Playbooks"), rows)


def connection_table(options: Options) -> str:
    rows = []
    for name, option in options.items():
        variables = code_list(source["name"] for source in option.get("vars", ()))
        environment = code_list(source["name"] for source in option.get("env", ()))
        rows.append((f"`{name}`", variables, environment, default(option), description(option)))
    return table(("Setting", "Variables", "Environment", "Default", "Meaning"), rows)


def page_text() -> str:
    modules = plugin_options("module", {"sr_config", *MODULE_OF_PLAYBOOK.values()})
    return TEMPLATE.format(
        intent=intent_table(modules["sr_config"]),
        options=options_table(modules),
        connection=connection_table(plugin_options("connection", ["netconf"])["netconf"]),
        rulebook=meanings_table(RULEBOOK_VARIABLES),
        internal=meanings_table(INTERNAL_VARIABLES),
    )


if __name__ == "__main__":
    PAGE.write_text(page_text())
