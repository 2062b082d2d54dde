"""Imports point down the layers of plugin_utils."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PACKAGE = "plugins.plugin_utils."
# From the top. A layer may import only those after it.
LAYERS = (
    "_ansible",
    "_workflows",
    "_transaction",
    "_files",
    "_domain",
    "_platforms",
    "_drivers",
    "_tree",
    "_model",
)
PROTOCOLS = (f"{PACKAGE}_drivers.netconf", f"{PACKAGE}_drivers.ssh", "ncclient", "asyncssh", "paramiko")


def imports_in(source, package):
    """The full name of everything that a module of `package` imports, inside functions too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def offenders(layer, forbidden):
    """Each import in the layer of a forbidden package, or of something in one."""
    prefixes = tuple(f"{package}." for package in forbidden)
    found = []
    for path in sorted((ROOT / "plugins" / "plugin_utils" / layer).rglob("*.py")):
        package = ".".join(path.parent.relative_to(ROOT).parts)
        for name in imports_in(path.read_text(), package):
            if f"{name}.".startswith(prefixes):
                found.append(f"{path.relative_to(ROOT)} imports {name}")
    return found


def test_every_form_of_import_is_seen():
    source = "import a.b\nfrom c import d\nfrom . import e\ndef f():\n    from ..g import h"
    assert list(imports_in(source, "top.sub")) == ["a.b", "c.d", "top.sub.e", "top.g.h"]


def test_every_module_is_in_a_layer():
    folder = ROOT / "plugins" / "plugin_utils"
    assert {path.relative_to(folder).parts[0] for path in folder.rglob("*.py")} == set(LAYERS)


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_down(layer):
    above = LAYERS[: LAYERS.index(layer)]
    assert offenders(layer, [PACKAGE + name for name in above]) == []


@pytest.mark.parametrize("layer", LAYERS[1:])
def test_only_the_ansible_layer_imports_ansible(layer):
    assert offenders(layer, ["ansible", "ansible_collections"]) == []


def test_the_ansible_layer_is_seen_to_import_ansible():
    assert offenders("_ansible", ["ansible"])


@pytest.mark.parametrize("layer", ["_transaction", "_domain"])
def test_no_protocol_is_imported(layer):
    assert offenders(layer, PROTOCOLS) == []
