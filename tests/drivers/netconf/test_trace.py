import stat

from plugins.plugin_utils._drivers.trace import Trace
from tests.lab import Fault
from tests.support import plain
from tests.support.runs import task

ROUTERS = 2


def test_every_module_adds_to_its_routers_transcript(lab, ansible, tmp_path):
    folder, members = tmp_path / "new" / "traces", {"members": list(lab.routers)}
    modules = {
        "sr_config": {"config": {"srgb": "16000-23999"}},
        "sr_facts": {},
        "sr_events": {"timeout": 1},
        **dict.fromkeys(("sr_deploy", "sr_verify", "sr_report"), members),
        "sr_adopt": {**members, "dest": str(tmp_path / "adopted")},
    }
    settings = ("-e", f"sr_mpls_trace_dir={folder}", "-e", "sr_mpls_srgb=16000-23999")
    ansible.play(lab.inventory, [task(name, **own) for name, own in modules.items()], *settings).succeeded()
    for name in lab.routers:
        text = (folder / f"{name}.log").read_text()
        assert text.count("connected to 127.0.0.1") == len(modules)
        assert text.count(" sent\n<rpc") == len(lab.rpcs(name))
        assert "\n              <lower-bound>16000</lower-bound>\n" in text
        assert lab.password not in text
        assert stat.S_IMODE((folder / f"{name}.log").stat().st_mode) == 0o600


def test_secrets_in_a_reply_are_hidden_and_a_failure_is_told(lab, ansible, tmp_path):
    leaves = f"<key><key>1</key><text>k3y</text></key><hmac-md5>pa55</hmac-md5><note>{lab.password}</note>"
    secrets = f"<other xmlns='urn:example:x'>{leaves}</other>"
    lab.inject(
        "r1", Fault("reply", "get-config", body=f"<data>{secrets}{plain.sr_mpls(plain.block())}</data>")
    )
    lab.inject("r2", Fault("refuse"))
    ansible.playbook(
        lab.inventory, "drift", "-e", f"sr_mpls_trace_dir={tmp_path}", "-e", "sr_mpls_srlb=[]"
    ).failed()
    text = (tmp_path / "r1.log").read_text()
    assert (text.count("(hidden)"), [word for word in ("k3y", "pa55", lab.password) if word in text]) == (
        3,
        [],
    )
    assert "no session: cannot connect" in (tmp_path / "r2.log").read_text()


def test_a_folder_that_cannot_be_written_stops_the_run_first(lab, ansible, tmp_path):
    (tmp_path / "file").touch()
    run = ansible.playbook(
        lab.inventory, "deploy", "-e", f"sr_mpls_trace_dir={tmp_path}/file sr_mpls_srgb=16000-23999"
    )
    assert f"trace_dir: cannot write {tmp_path}/file" in run.failed().output
    assert lab.rpcs("r1") == []


def test_a_common_password_leaves_no_holes_to_be_known_by(tmp_path):
    Trace(str(tmp_path), "../r1", ["cisco"]).note(
        "received", b'<a xmlns="http://cisco.com/ns">bad: cisco.</a>'
    )
    assert '<a xmlns="http://cisco.com/ns">bad: (hidden).</a>' in (tmp_path / "..%2Fr1.log").read_text()
