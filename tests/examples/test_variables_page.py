"""docs/variables.md is generated. It must be current, and have every variable that the code reads."""

import ast
import re

from plugins.plugin_utils._ansible.intents import SETTABLE
from scripts.document_variables import PAGE, page_text
from tests.support.runs import ROOT

VARIABLE = re.compile(r"\bsr_mpls_[a-z_]+")


def variables_in_python():
    """Only strings count, as a function may have a name like a variable's."""
    for path in ROOT.glob("plugins/**/*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                yield from VARIABLE.findall(node.value)


def variables_in_yaml():
    for folder in ("roles", "playbooks", "extensions/eda"):
        for path in (ROOT / folder).rglob("*.yml"):
            yield from VARIABLE.findall(path.read_text())


def test_the_page_is_current():
    assert PAGE.read_text() == page_text(), "run .venv/bin/python scripts/document_variables.py"


def test_every_variable_that_the_code_reads_has_a_row():
    read = {*variables_in_python(), *variables_in_yaml(), *(f"sr_mpls_{name}" for name in SETTABLE)}
    listed = set(re.findall(r"^\| `(sr_mpls_\w+)` \|", PAGE.read_text(), re.MULTILINE))
    assert listed == read
