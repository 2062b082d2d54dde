import contextlib
import dataclasses
import os
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor

import asyncssh
import pytest
import yaml

from plugins.plugin_utils._drivers.errors import SessionLostError, UnreachableError
from plugins.plugin_utils._drivers.netconf.session import Session
from plugins.plugin_utils._model.errors import DocumentError
from tests.lab import Fault
from tests.support import direct, plain
from tests.support.relay import jump_host, rate_limited
from tests.support.runs import task, write_yaml

ROUTERS = {"r1": "standard", "r2": "standard", "old": "base10"}
OTHER_KEY = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI" + "A" * 43
SOME_INTENT = ("-e", "sr_mpls_srlb=[]")
READ = [task("sr_facts", gather_subset="device")]
# The next task then has its libraries loaded before its timeout starts.
WARM_UP = task("sr_config", "warm up", state="rendered", config={"srgb": "100-200"})


def connect(lab, name="r1", **changes):
    with contextlib.closing(Session(direct.endpoint(lab, name, **changes))) as session:
        return session.id


def write_known_hosts(lab, tmp_path, text, encoding="utf-8"):
    """Write a known_hosts file. {host} and {key} are r1's, and {other} is a key that it does not have."""
    port = lab.routers["r1"].port
    key = next(
        line.split(None, 1)[1] for line in lab.known_hosts.read_text().splitlines() if f":{port} " in line
    )
    path = tmp_path / "known_hosts"
    path.write_bytes(text.format(host=f"[127.0.0.1]:{port}", key=key, other=OTHER_KEY).encode(encoding))
    return (str(path),)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("{host} {key}", "utf-8"),
        ("127.0.0.1 {key}", "utf-8"),
        ("elsewhere,[127.0.0.?]:* {key}", "utf-8"),
        ("127.0.0.1 {other}\n{host} {other}\n{host} {key} a comment", "utf-8"),
        ("\ufeff  {host}\t{key}  \r\n", "utf-8"),
        ("# Zürich\r\nbroken line\r\n|1|?|? a b\r\n{host} {key}\r\n", "cp1252"),
        ("{host} {key}\r\n", "utf-16"),
    ],
)
def test_known_hosts_as_openssh_reads_it(lab, tmp_path, text, encoding):
    assert connect(lab, known_hosts=write_known_hosts(lab, tmp_path, text, encoding))


def test_a_hashed_entry(lab, tmp_path):
    files = write_known_hosts(lab, tmp_path, "{host} {key}\n")
    subprocess.run(["ssh-keygen", "-H", "-f", files[0]], check=True, capture_output=True)
    assert (tmp_path / "known_hosts").read_text().startswith("|1|")
    assert connect(lab, known_hosts=files)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is not in"),
        ("[127.0.0.*]:*,!{host} {key}", "is not in"),
        ("{host} {other}\n127.0.0.1 {key}", "has changed: it is not the one in .* line 1"),
        ("{host} {key}\n@revoked * {key}", "is revoked in .* line 2"),
    ],
)
def test_an_untrusted_host_key_is_refused_before_any_credential(lab, tmp_path, text, cause):
    listed = subprocess.run(
        ["ssh-keygen", "-lf", write_known_hosts(lab, tmp_path, "{host} {key}")[0]],
        capture_output=True,
        text=True,
        check=False,
    )
    # A login with this password would have failed with another message.
    with pytest.raises(UnreachableError, match=cause) as caught:
        connect(lab, known_hosts=write_known_hosts(lab, tmp_path, text), password="wrong")
    assert listed.stdout.split()[1] in str(caught.value)
    assert connect(lab, known_hosts=write_known_hosts(lab, tmp_path, text), check_host_key=False)


def test_an_encrypted_key_and_a_bad_one(lab, tmp_path):
    key = tmp_path / "key"
    key.write_bytes(lab.client_key.read_bytes())
    key.chmod(0o600)
    subprocess.run(
        ["ssh-keygen", "-p", "-a", "1", "-N", "sesame", "-f", key], check=True, capture_output=True
    )
    assert connect(lab, password=None, key_files=(str(key),), key_passphrase="sesame")
    with pytest.raises(UnreachableError, match=r"passphrase is wrong.*No such file"):
        connect(lab, password=None, key_files=(str(key), str(tmp_path / "none")))


def test_a_server_that_never_answers(lab):
    with (
        socket.create_server(("127.0.0.1", 0)) as silent,
        pytest.raises(UnreachableError, match=r"SSH login within 0\.5 s"),
    ):
        connect(lab, port=silent.getsockname()[1], connect_timeout=0.5)


@pytest.mark.parametrize("sids", [1, 4000], ids=["small intent", "large intent"])
def test_a_tasks_timeout_ends_the_login(lab, ansible, sids):
    entries = [{"prefix": f"10.0.{n >> 8}.{n & 255}/32", "start_sid": n} for n in range(sids)]
    tasks = [WARM_UP, task("sr_config", keywords={"timeout": 2, "loop": [1, 2]}, config="{{ intent }}")]

    def is_the_first_closed_before_the_second():
        first, second = silent.accept()[0], silent.accept()[0]
        with first, second, contextlib.suppress(BlockingIOError):
            while first.recv(4096, socket.MSG_DONTWAIT):
                pass
            return True
        return False

    with socket.create_server(("127.0.0.1", 0)) as silent, ThreadPoolExecutor() as pool:
        silent.settimeout(60)
        is_closed = pool.submit(is_the_first_closed_before_the_second)
        variables = {"ansible_port": silent.getsockname()[1], "intent": {"connected_prefix_sids": entries}}
        ansible.play([lab.inventory, ansible.inventory({"r1": variables})], tasks, hosts="r1").failed()
        assert is_closed.result()


def test_a_tasks_timeout_ends_the_proxy_command(lab, ansible, tmp_path):
    stuck = {"ansible_netconf_proxy_command": f"sh -c 'echo $$ > {tmp_path}/pid; exec sleep 20'"}
    tasks = [WARM_UP, task("sr_facts", keywords={"timeout": 2})]
    ansible.play([lab.inventory, ansible.inventory({"r1": stuck})], tasks, hosts="r1").failed()
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)


def test_unreachable_comes_with_the_cause_and_without_secrets(lab, ansible):
    lab.inject("r2", Fault("refuse"))
    lab.inject("old", Fault("no_hello"))
    overrides = ansible.inventory(
        {"r1": {"ansible_password": "s3cret-but-wrong"}, "old": {"ansible_connect_timeout": 2}}
    )
    run = ansible.play(
        [lab.inventory, overrides], [task("sr_config", config={"srgb": "100-200"})], "-vvvv"
    ).failed()
    assert run.hosts_with("unreachable") == set(ROUTERS)
    messages = {name: result["msg"] for name, result in run.results("sr_config").items()}
    assert "authentication failed for user lab: tried the password" in messages["r1"]
    assert f"127.0.0.1 port {lab.routers['r2'].port}" in messages["r2"]
    assert "no answer to hello within 2 s" in messages["old"]
    assert "s3cret" not in run.output
    assert lab.password not in run.output


def inventory_without(lab, ansible, *dropped, **added):
    """The lab's inventory, with variables dropped from and added to each host."""
    hosts = yaml.safe_load(lab.inventory.read_text())["sr_mpls"]["hosts"]
    for variables in hosts.values():
        for name in dropped:
            variables.pop(name, None)
        variables.update(added)
    return ansible.inventory(hosts)


def test_credentials_from_the_command_line_reach_every_member(lab, ansible):
    inventory = inventory_without(lab, ansible, "ansible_user", "ansible_password")
    run = ansible.playbook(
        inventory, "drift", "-u", lab.user, "--private-key", lab.client_key, "-vvvv", *SOME_INTENT
    ).succeeded()
    assert lab.client_key.read_text().splitlines()[1] not in run.output


def test_one_hosts_password_is_not_used_for_the_others(lab, ansible):
    inventory = inventory_without(lab, ansible, "ansible_password")
    write_yaml(inventory.parent / "host_vars" / "r1.yml", {"ansible_password": lab.password})
    assert ansible.playbook(inventory, "drift", *SOME_INTENT).failed().hosts_with("unreachable") == {
        "r2",
        "old",
    }


def test_vaulted_and_templated_values(lab, ansible):
    inventory = inventory_without(lab, ansible, "ansible_password", ansible_user="{{ who }}", ansible_port=22)
    (ansible.folder / "vault").write_text("open")
    vault = ("--vault-password-file", "vault")
    encrypted = ansible.run(
        [
            ansible.bin / "ansible-vault",
            "encrypt_string",
            *vault,
            "-n",
            "ansible_password",
            "--",
            lab.password,
        ]
    ).succeeded()
    ports = {name: router.port for name, router in lab.routers.items()}
    variables = write_yaml(
        inventory.parent / "group_vars" / "all.yml",
        {"who": lab.user, "ports": ports, "ansible_netconf_port": "{{ ports[inventory_hostname] }}"},
    )
    variables.write_text(
        variables.read_text() + encrypted.output[encrypted.output.index("ansible_password:") :]
    )
    assert ansible.play(
        inventory, [*READ, task("sr_verify", members=list(ROUTERS))], *vault
    ).succeeded().hosts_with("ok") == set(ROUTERS)


def test_host_key_checking_follows_ansibles_own_setting(lab, ansible):
    inventory = inventory_without(lab, ansible, "ansible_netconf_known_hosts")
    assert "is not in ~/.ssh/known_hosts" in ansible.play(inventory, READ, hosts="r1").failed().output
    ansible.play(inventory, READ, hosts="r1", env={"ANSIBLE_HOST_KEY_CHECKING": "false"}).succeeded()


def test_other_modules_run_on_the_controller(lab, ansible):
    tasks = [
        task("sr_config", keywords={"delegate_to": "localhost", "register": "read"}, state="gathered"),
        task("sr_facts", keywords={"delegate_to": "r2"}, gather_subset="device"),
        {
            "ansible.builtin.copy": {
                "content": "{{ read.gathered | to_json }}",
                "dest": str(ansible.folder / "saved.json"),
            }
        },
    ]
    ansible.play(
        lab.inventory, tasks, hosts="r1", gather_facts=True, gather_subset=["!all", "!min"]
    ).succeeded()
    assert "isis" in (ansible.folder / "saved.json").read_text()
    assert lab.rpcs("r1")
    assert lab.rpcs("r2")


@pytest.mark.parametrize("way", ["proxy_command", "common_args", "ProxyCommand", "ProxyJump"])
def test_a_jump_host(lab, ansible, tmp_path, way):
    ports = {router.port for router in lab.routers.values()}
    with jump_host(lab.client_key, ports) as (port, host_key, forwarded):
        (tmp_path / "jump_keys").write_text(f"[127.0.0.1]:{port} {host_key}\n")
        jump = (
            f"Host jump\n HostName 127.0.0.1\n Port {port}\n IdentityFile {lab.client_key}\n "
            f"UserKnownHostsFile {tmp_path}/jump_keys\n"
        )
        (tmp_path / "jump").write_text(jump)
        command = f"ssh -F {tmp_path}/jump -W %h:%p jump"
        route = "ProxyJump jump" if way == "ProxyJump" else f"proxycommand = {command}"
        (tmp_path / "config").write_text(
            f"Include {tmp_path}/jump\nHost router\n HostName 127.0.0.1\n Port 22\n {route}\n"
        )
        added = {
            "proxy_command": {"ansible_netconf_proxy_command": command},
            "common_args": {"ansible_ssh_common_args": f'-C -o ProxyCommand="{command}"'},
        }.get(way, {"ansible_host": "router", "ansible_netconf_ssh_config": str(tmp_path / "config")})
        ansible.playbook(
            inventory_without(lab, ansible, **added), "deploy", "-e", "sr_mpls_srgb=16000-23999"
        ).succeeded()
    assert sorted(forwarded) == sorted(ports)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_ssh_config_in_any_encoding(lab, tmp_path, encoding):
    text = f"HOST r1\r\n\thostname = 127.0.0.1  \r\n  # Zürich\r\n  USER {lab.user}\r\n"
    (tmp_path / "config").write_bytes(text.encode(encoding))
    settings = direct.endpoint(lab, "r1", user=None, ssh_config=str(tmp_path / "config"))
    with contextlib.closing(Session(dataclasses.replace(settings, host="r1"))) as session:
        assert session.id


def test_a_failing_proxy_commands_output_is_in_the_error(lab):
    with pytest.raises(UnreachableError, match="status 3: no route"):
        connect(lab, proxy_command="sh -c 'echo no route >&2; exit 3'")
    with pytest.raises(UnreachableError, match="cannot be passed to a proxy command"):
        connect(lab, user="a b", proxy_command="true %r")


@pytest.mark.parametrize("name", ["r1", "old"])
def test_a_reply_of_eleven_megabytes_is_read_whole(lab, name):
    filler = f'<other xmlns="urn:example:other">{"ü" * 5_800_000}</other>'
    lab.inject(
        name, Fault("reply", "get-config", body=f"<data>{filler}{plain.sr_mpls(plain.block())}</data>")
    )
    assert direct.gathered(lab, name) == {"srgb": [{"lower_bound": 16000, "upper_bound": 23999}]}


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("<data><routing>", "not well-formed"),
        ("<ok/>", "holds no <data>"),
        ("<data>" + "<a>" * 100 + "</a>" * 100 + "</data>", "deeper than the limit of 64"),
        (f"<data>{plain.sr_mpls(plain.block('x'))}</data>", r"srgb\[0\]: lower-bound: 'x'"),
    ],
)
def test_a_broken_reply_names_the_cause(lab, body, cause):
    lab.inject("r1", Fault("reply", "get-config", body=body))
    with pytest.raises((DocumentError, SessionLostError), match=cause):
        direct.gathered(lab, "r1")


def test_a_reply_past_the_limit_is_refused(lab):
    lab.inject("r1", Fault("reply", "get-config", body=f"<data>{'a' * 65 * 1024 * 1024}</data>"))
    with pytest.raises(SessionLostError, match="larger than the limit of 64 MiB"):
        direct.gathered(lab, "r1")


def test_an_answer_that_is_not_ok_is_no_success(lab):
    lab.inject("r1", Fault("reply", "commit", body="<data/>"))
    write, findings = direct.attempt(lab, "r1", "merged", {"srgb": "100-200"})
    assert write.outcome == "rolled_back"
    assert "neither ok nor an error" in direct.messages(findings)


def test_a_wrong_key_is_followed_by_the_next_credential(lab, tmp_path):
    wrong = str(tmp_path / "key")
    subprocess.run(["ssh-keygen", "-t", "ed25519", "-N", "", "-f", wrong], check=True, capture_output=True)
    assert connect(lab, key_files=(wrong,))
    assert connect(lab, password=None, key_files=(wrong, wrong, str(lab.client_key)))


def test_keys_that_come_after_the_password_are_read_only_if_it_fails(lab, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    key = tmp_path / ".ssh" / "id_ed25519"
    key.parent.mkdir()
    key.write_bytes(lab.client_key.read_bytes())
    read = []
    read_private_key = asyncssh.read_private_key
    monkeypatch.setattr(
        asyncssh, "read_private_key", lambda path, *rest: read.append(path) or read_private_key(path, *rest)
    )
    assert connect(lab, look_for_keys=True)
    assert read == []
    assert connect(lab, look_for_keys=True, password="wrong")
    assert read == [key]


def test_delegating_to_localhost_keeps_the_routers_name(lab, ansible):
    inventory = inventory_without(
        lab, ansible, "ansible_host", ansible_netconf_proxy_command="sh -c 'echo to %h >&2'"
    )
    tasks = [task("sr_facts", keywords={"delegate_to": "localhost"})]
    assert "status 0: to r1" in ansible.play(inventory, tasks, hosts="r1").failed().result("sr_facts")["msg"]


def test_a_router_that_takes_one_connection_a_second(lab):
    with rate_limited(lab.routers["r1"].port) as (port, rejected):
        for _task in range(2):
            assert connect(lab, port=port, check_host_key=False)
    assert rejected
