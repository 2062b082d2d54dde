import pytest

from tests.support import plain, text_stays_text
from tests.support.runs import task

ROUTERS = 1
POLICY = "<bindings><mapping-server><policy><name>Zürich</name></policy></mapping-server></bindings>"


def test_text_stays_text(lab, ansible):
    assert text_stays_text.check(lab, ansible)


def test_saved_files_through_the_file_lookup(lab, ansible):
    document = plain.sr_mpls(POLICY).replace("><", ">\r\n<") + "\r\n"
    files = {code: document.encode(code) for code in ("utf-8", "utf-8-sig", "utf-16")}
    files["declared"] = f'<?xml version="1.0" encoding="ISO-8859-1"?>{document}'.encode("latin-1")
    for name, content in files.items():
        (ansible.folder / name).write_bytes(content)
    tasks = [
        task("sr_config", name, state="parsed", running_config=f"{{{{ lookup('file', '{name}') }}}}")
        for name in files
    ]
    run = ansible.play(lab.inventory, tasks).succeeded()
    assert [run.result(name)["parsed"] for name in files] == [
        {"mapping_policies": [{"name": "Zürich"}]}
    ] * len(files)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "hosts.yml",
            "\ufeffsr_mpls:\r\n hosts:\r\n  r1:\r\n   sr_mpls_srgb: [{Lower-Bound: ' 16000', upper_bound: "
            "23999}]\r\n   sr_mpls_connected_prefix_sids: {prefix: ' 192.0.2.1', start_sid: '7'}\r\n",
        ),
        (
            "hosts.ini",
            "[sr_mpls]\r\nr1 "
            "sr_mpls_srgb=16000-23999\r\n[sr_mpls:vars]\r\n"
            'sr_mpls_connected_prefix_sids=[{"prefix": "192.0.2.1", "start_sid": "7"}]\r\n',
        ),
    ],
)
def test_host_variables_as_people_save_them(lab, ansible, name, text):
    (ansible.folder / name).write_bytes(text.encode())
    run = ansible.playbook([ansible.folder / name, lab.inventory], "deploy", "--check").succeeded()
    assert run.domain["preview"] == ["192.0.2.1/32 on r1 gets label 16007 (index 7)"]
