import re

import pytest

from tests.support import private_names
from tests.support.runs import ROOT

HOMES = {
    r"\._request\(|def _wrap\(": "_netconf/transport.py",
    r"send_packet": "_netconf/empty_packets.py",
    r"__self__": "_model/xml_reader.py",
    r'"_play_context"|_requires_connection': "_ansible/action.py",
    r"\._uuid\b|task\._parent\b|\.f_locals": "_ansible/dispatch.py",
    r'manager\._inventory|"_hosts': "_ansible/variables.py",
}


def test_the_libraries_still_have_them():
    assert private_names.gone() == []


def test_a_dropped_name_is_named(monkeypatch):
    monkeypatch.setitem(private_names.USED, "ours.py", [("xmltodict", "_dropped")])
    assert private_names.gone() == ["xmltodict no longer has _dropped, which ours.py needs"]


@pytest.mark.parametrize(("pattern", "home"), HOMES.items())
def test_each_is_used_in_one_place(pattern, home):
    users = [path for path in (ROOT / "plugins").rglob("*.py") if re.search(pattern, path.read_text())]
    assert users == [ROOT / "plugins" / "plugin_utils" / home]
