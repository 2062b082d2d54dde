import ast
import re

import pytest

from tests.support import private_names
from tests.support.runs import ROOT

COMPAT = ROOT / "plugins" / "plugin_utils" / "_ansible" / "compat.py"
WATCHED = {*private_names.USED, *private_names.FROM_2_19, *private_names.BEFORE_2_19}
# Python documents these for named tuples.
DOCUMENTED = {"_replace", "_asdict", "_make", "_fields"}


def private_names_in(path):
    """The attributes and keywords with a leading underscore that the file uses on anything but self."""
    nodes = list(ast.walk(ast.parse(path.read_text())))
    attributes = (node for node in nodes if isinstance(node, ast.Attribute))
    used = {node.attr for node in attributes if getattr(node.value, "id", None) != "self"}
    used |= {node.arg for node in nodes if isinstance(node, ast.keyword) and node.arg}
    used |= set(re.findall(r"attr\(.*?, \"(_\w+)\"", path.read_text()))
    return {name for name in used if re.match(r"_[a-z]", name)}


def defined_in(path):
    nodes = list(ast.walk(ast.parse(path.read_text())))
    stored = (node for node in nodes if isinstance(getattr(node, "ctx", None), ast.Store))
    return {
        *(node.name for node in nodes if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef))),
        *(node.attr for node in stored if isinstance(node, ast.Attribute)),
    }


@pytest.mark.parametrize("name", private_names.IN_THIS_RELEASE)
def test_ansible_still_has_it(name):
    assert private_names.is_there(*private_names.IN_THIS_RELEASE[name])


def test_a_dropped_name_is_seen():
    assert not private_names.is_there("ansible.vars.manager", "_dropped")


def test_the_watched_names_are_those_of_the_compatibility_file():
    assert private_names_in(COMPAT) <= WATCHED
    assert [name for name in WATCHED if name not in COMPAT.read_text()] == []


def test_no_other_file_uses_a_private_name_of_others():
    sources = [path for path in (ROOT / "plugins").rglob("*.py") if path != COMPAT]
    ours = set().union(*map(defined_in, sources)) - WATCHED
    found = {path.name: private_names_in(path) - ours - DOCUMENTED for path in sources}
    assert {name: names for name, names in found.items() if names} == {}
    assert [path.name for path in sources if re.search(r"f_locals|__self__|raw_get", path.read_text())] == []
