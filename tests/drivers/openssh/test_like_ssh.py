"""Each setting has the same outcome with us as with ssh itself."""

import contextlib
import dataclasses
import os
import shlex
import subprocess
import time
from typing import NamedTuple

import asyncssh
import pytest

from plugins.plugin_utils._drivers.errors import UnreachableError
from plugins.plugin_utils._drivers.netconf.session import Session
from plugins.plugin_utils._drivers.ssh.endpoint import Endpoint
from plugins.plugin_utils._model.server import Request
from tests.support.runs import task

from .conftest import PASSPHRASE

pytestmark = pytest.mark.openssh

ROUTERS = 1
KEY = "IdentityFile {at}/user"
OLD = "HostKeyAlgorithms +ssh-rsa\nKexAlgorithms +diffie-hellman-group14-sha1"
JUMP = f"Host jump\n HostName 127.0.0.1\n Port {{jump}}\nHost *\n{KEY}\n"
NETCAT = "ssh -F {here}/config -W %h:%p jump"
# What a row leaves unsaid. The first value wins, so it comes last.
REST = """
Match all
HostName 127.0.0.1
User lab
UserKnownHostsFile {here}/known_hosts
GlobalKnownHostsFile /dev/null
IdentityAgent none
IdentityFile {here}/no_such_key
"""


class Row(NamedTuple):
    works: bool
    config: str = KEY
    server: str = "plain"
    known: str = "[127.0.0.1]:* {host_key}"
    arguments: str = ""
    secret: str | None = None
    warns: bool = False


TABLE = {
    "a key": Row(True),
    "no key": Row(False, ""),
    "a wrong key": Row(False, "IdentityFile {at}/stranger"),
    "a wrong key, then the right one": Row(True, f"IdentityFile {{at}}/stranger\n{KEY}"),
    "an RSA key": Row(True, "IdentityFile {at}/rsa"),
    "a PEM key": Row(True, "IdentityFile {at}/pem"),
    "a locked key": Row(True, "IdentityFile {at}/locked", secret="passphrase"),
    "a locked PKCS8 key": Row(True, "IdentityFile {at}/pkcs8", secret="passphrase"),
    "a locked key, left locked": Row(False, "IdentityFile {at}/locked"),
    "a path with a space": Row(True, 'IdentityFile "{at}/with space"'),
    "a path with a token": Row(
        True, "Host user router\n HostKeyAlias user\n IdentityFile {at}/%k", known="user {host_key}"
    ),
    "a path with a variable": Row(True, "IdentityFile ${{KEYS}}/user"),
    "-i": Row(True, "", arguments="-i {at}/user"),
    "-o without a space": Row(True, "", arguments="-oIdentityFile={at}/user"),
    "a password": Row(True, "", secret="password"),
    "keys, switched off": Row(False, f"{KEY}\nPubkeyAuthentication no"),
    "only passwords preferred": Row(False, f"{KEY}\nPreferredAuthentications password"),
    "a key type that is not accepted": Row(False, f"{KEY}\nPubkeyAcceptedAlgorithms rsa-sha2-512"),
    "password, then key": Row(True, server="two_steps", secret="password"),
    "key, then password": Row(True, server="key_first", secret="password"),
    "one of two steps": Row(False, server="two_steps"),
    "few attempts": Row(True, f"{KEY}\nIdentityAgent {{at}}/cert_agent\nIdentitiesOnly yes", "stingy"),
    "CertificateFile": Row(True, "IdentityFile {at}/signed\nCertificateFile {at}/elsewhere.pub"),
    "a key without its certificate": Row(False, "IdentityFile {at}/signed"),
    "a good key beside an expired certificate": Row(True, "IdentityFile {at}/expired"),
    "the agent": Row(True, "IdentityAgent {at}/agent"),
    "the agent, by a variable": Row(True, "IdentityAgent $OTHER_AGENT"),
    "an RSA certificate in the agent": Row(True, "IdentityAgent {at}/cert_agent"),
    "IdentitiesOnly": Row(False, "IdentityAgent {at}/agent\nIdentitiesOnly yes"),
    "a public key names the agent's": Row(
        True, "IdentityAgent {at}/agent\nIdentitiesOnly yes\nIdentityFile {at}/in_agent.pub"
    ),
    "Match exec": Row(True, f"Match exec true\n {KEY}"),
    "Match exec, false": Row(False, f"Match exec false\n {KEY}"),
    "Match final": Row(True, f"Match final all\n {KEY}"),
    "Match host and user": Row(
        True, f"User lab\nHostName 127.0.0.1\nMatch host 127.* user lab originalhost router\n {KEY}"
    ),
    "a negated Host": Row(False, f"Host * !router\n {KEY}"),
    "a comment after a value": Row(True, f"User lab # note\n{KEY}"),
    "another user": Row(False, f"User ops\n{KEY}"),
    "Include with a pattern": Row(True, "Include {here}/extra*"),
    "an unknown setting": Row(False, f"UseKeychain yes\n{KEY}"),
    "IgnoreUnknown": Row(True, f"IgnoreUnknown UseKeychain\nUseKeychain yes\n{KEY}"),
    "the CLI's Port": Row(True, f"Port 22\n{KEY}"),
    "IPv6 only": Row(False, f"AddressFamily inet6\n{KEY}"),
    "BindAddress": Row(True, f"BindAddress 127.0.0.2\n{KEY}"),
    "compression and keep-alives": Row(True, f"Compression yes\nServerAliveInterval 5\n{KEY}"),
    "an unknown host": Row(False, known=""),
    "a changed host key": Row(False, known="[127.0.0.1]:* {stranger_key}"),
    "a revoked host key": Row(False, known="[127.0.0.1]:* {host_key}\n@revoked * {host_key}"),
    "RevokedHostKeys": Row(False, f"{KEY}\nRevokedHostKeys {{at}}/host.pub"),
    "only its RSA key is known": Row(True, known="[127.0.0.1]:* {host_rsa_key}"),
    "RequiredRSASize": Row(False, f"{KEY}\nRequiredRSASize 3072", known="[127.0.0.1]:* {host_rsa_key}"),
    "known without its port": Row(True, known="127.0.0.1 {host_key}"),
    "known by its nickname only": Row(False, known="[router]:* {host_key}"),
    "HostKeyAlias": Row(True, f"{KEY}\nHostKeyAlias Core", known="core {host_key}"),
    "two known_hosts files": Row(True, f"{KEY}\nUserKnownHostsFile /dev/null {{here}}/known_hosts"),
    "the global known_hosts": Row(
        True, f"{KEY}\nUserKnownHostsFile none\nGlobalKnownHostsFile {{here}}/known_hosts"
    ),
    "accept-new": Row(True, f"{KEY}\nStrictHostKeyChecking accept-new", known=""),
    "accept-new, changed": Row(
        False, f"{KEY}\nStrictHostKeyChecking accept-new", known="[127.0.0.1]:* {stranger_key}"
    ),
    "no checking": Row(True, known="", arguments="-o StrictHostKeyChecking=no", warns=True),
    "no checking, changed, a key": Row(
        True, f"{KEY}\nStrictHostKeyChecking no", known="[127.0.0.1]:* {stranger_key}", warns=True
    ),
    "no checking, changed, a password": Row(
        False, "StrictHostKeyChecking no", known="[127.0.0.1]:* {stranger_key}", secret="password"
    ),
    "localhost exempt": Row(True, f"{KEY}\nNoHostAuthenticationForLocalhost yes", known=""),
    "a host certificate": Row(True, server="certified", known="@cert-authority * {ca_key}"),
    "another authority": Row(False, server="certified", known="@cert-authority * {stranger_key}"),
    "another authority, and the key": Row(
        True, server="certified", known="@cert-authority * {stranger_key}\n[127.0.0.1]:* {host_key}"
    ),
    "a revoked authority": Row(
        False, server="certified", known="@cert-authority * {ca_key}\n@revoked * {ca_key}"
    ),
    "a certified key that is revoked": Row(
        False, server="certified", known="@cert-authority * {ca_key}\n@revoked * {host_key}"
    ),
    "a certificate for another name": Row(
        False, f"{KEY}\nHostKeyAlias core", "certified", "@cert-authority * {ca_key}"
    ),
    "old algorithms, named": Row(
        True, f"{OLD}\nIdentityFile {{at}}/rsa", "old", "[127.0.0.1]:* {host_rsa_key}"
    ),
    "old algorithms, barred": Row(
        False, "KexAlgorithms curve25519-sha256\nIdentityFile {at}/rsa", "old", "[127.0.0.1]:* {host_rsa_key}"
    ),
    "CBC, named": Row(True, f"Ciphers +aes128-cbc\n{KEY}", "cbc"),
    "CBC, taken away": Row(False, f"Ciphers -*-cbc\n{KEY}", "cbc"),
    "SHA-1, taken away": Row(False, KEY, "old", "[127.0.0.1]:* {host_rsa_key}", "-o KexAlgorithms=-*-sha1"),
    "the CLI has another key": Row(
        True, f"{KEY}\nStrictHostKeyChecking accept-new", known="127.0.0.1 {stranger_key}"
    ),
    "a known_hosts that cannot be read": Row(True, f"{KEY}\nGlobalKnownHostsFile {{here}}"),
    "relative known_hosts files": Row(True, f"{KEY}\nUserKnownHostsFile absent known_hosts"),
    "CASignatureAlgorithms": Row(
        False, f"{KEY}\nCASignatureAlgorithms rsa-sha2-512", "certified", "@cert-authority * {ca_key}"
    ),
    "CBC, barred": Row(False, f"Ciphers aes256-ctr\n{KEY}", "cbc"),
    "ChaCha20": Row(True, arguments="-c chacha20-poly1305@openssh.com"),
    "a banner and a message of the day": Row(True, server="chatty"),
    "a banner in Latin-1": Row(True, server="latin1"),
    "a subsystem that fails": Row(False, server="broken"),
    "ProxyJump": Row(True, f"Host router\n ProxyJump jump\n{JUMP}"),
    "-J": Row(True, JUMP, arguments="-J jump"),
    "-J with a user and a port": Row(True, arguments="-J lab@127.0.0.1:{jump}"),
    "two jumps": Row(True, JUMP, arguments="-J jump,127.0.0.1:{certified}"),
    "a jump host that refuses us": Row(False, JUMP, arguments="-J ops@jump"),
    "ProxyCommand": Row(True, f"Host router\n ProxyCommand {NETCAT}\n{JUMP}"),
    "a noisy ProxyCommand": Row(
        True, f"Host router\n ProxyCommand sh -c 'head -c 80000 /dev/zero >&2; exec {NETCAT}'\n{JUMP}"
    ),
    "a ProxyCommand that fails": Row(False, f"ProxyCommand false\n{KEY}"),
    "the first proxy setting wins": Row(True, f"ProxyCommand none\nProxyJump ops@jump\n{JUMP}"),
    "the command line wins": Row(True, f"ProxyCommand false\n{KEY}", arguments="-o ProxyCommand=none"),
}


@pytest.fixture
def prepare(world, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("KEYS", str(world.folder))
    monkeypatch.setenv("OTHER_AGENT", str(world.folder / "agent"))

    def endpoint_of(row):
        for name, text in (("config", row.config + REST), ("known_hosts", row.known), ("extra.conf", KEY)):
            (tmp_path / name).write_text(world.fill(f"{text}\n", here=tmp_path))
        return Endpoint(
            "router",
            world.ports[row.server],
            password=world.lab.password if row.secret == "password" else None,
            key_passphrase=PASSPHRASE if row.secret == "passphrase" else None,
            look_for_keys=False,
            ssh_config=str(tmp_path / "config"),
            ssh_arguments=tuple(shlex.split(world.fill(row.arguments))),
            connect_timeout=10,
        )

    return endpoint_of


def with_ssh(endpoint, folder):
    """Whether the router's hello comes, and what ssh says."""
    (folder / "askpass").write_text('#!/bin/sh\ncase "$1" in *yes/no*) echo no;; *) echo "$SECRET";; esac\n')
    (folder / "askpass").chmod(0o700)
    secret = endpoint.password or endpoint.key_passphrase or ""
    asking = {"SSH_ASKPASS": str(folder / "askpass"), "SSH_ASKPASS_REQUIRE": "force", "SECRET": secret}
    words = ["-F", endpoint.ssh_config, *endpoint.ssh_arguments, "-s", "-p", str(endpoint.port)]
    done = subprocess.run(
        ["ssh", *words, "router", "netconf"],
        env={**os.environ, **asking},
        input=b"",
        capture_output=True,
        check=False,
    )
    return b"<hello" in done.stdout, done.stderr[-500:]


def with_us(endpoint):
    try:
        with contextlib.closing(Session(endpoint)) as session:
            session.execute("lock", "<target><running/></target>")
            return True, session.ssh_warning or session.ssh_leniency
    except UnreachableError as error:
        return False, str(error)


@pytest.mark.parametrize("name", TABLE)
def test_the_same_outcome(prepare, tmp_path, name):
    row = TABLE[name]
    theirs = with_ssh(prepare(row), tmp_path)
    assert theirs[0] == row.works, theirs
    ours = with_us(prepare(row))
    assert (ours[0], bool(ours[1])) == (row.works, row.warns or not row.works), ours


def test_keep_alives_are_answered_while_the_caller_works(prepare):
    with contextlib.closing(Session(prepare(Row(True, server="watchful")))) as session:
        time.sleep(4)
        assert b"<data" in session.call(Request(""))


def test_a_session_outlives_a_new_key_exchange(prepare, monkeypatch):
    sent = []
    monkeypatch.setattr(asyncssh.SSHClientConnection, "log_sent_packet", lambda *about: sent.append(about[1]))
    monkeypatch.setattr(asyncssh.connection, "_DEFAULT_REKEY_BYTES", 2000)
    with contextlib.closing(Session(prepare(Row(True)))) as session:
        for _turn in range(3):
            assert b"<data" in session.get(f'<none xmlns="urn:example:none">{" " * 3000}</none>')
    assert sent.count(asyncssh.constants.MSG_KEXINIT) > 2


def test_a_new_key_is_noted_for_ssh_too(prepare, tmp_path):
    endpoint = prepare(
        Row(True, f"{KEY}\nHashKnownHosts yes", known="", arguments="-o StrictHostKeyChecking=accept-new")
    )
    assert with_us(endpoint)[0]
    noted = (tmp_path / "known_hosts").read_text()
    assert "|1|" in noted
    assert with_ssh(prepare(Row(True, known=noted)), tmp_path)[0]


@pytest.mark.parametrize(
    "setting",
    ["BindInterface lo", "KnownHostsCommand /bin/true", "ProxyUseFdpass yes", "VerifyHostKeyDNS yes"],
)
def test_what_we_cannot_honour_is_an_error(prepare, setting):
    works, reason = with_us(prepare(Row(False, f"{KEY}\n{setting}")))
    assert (works, setting.split()[0] in reason, "cannot honour" in reason) == (False, True, True)


@pytest.mark.parametrize(
    ("row", "variables"),
    [
        (Row(True, "PreferredAuthentications publickey", secret="password"), {}),
        (Row(True, "IdentityFile {at}/stranger\nIdentityFile {at}/signed", "stingy", secret="password"), {}),
        (Row(True, "PubkeyAuthentication no"), {"key_files": "user"}),
        (Row(True, arguments="-F /dev/null"), {}),
        (Row(True, f"{KEY}\nVerifyHostKeyDNS yes"), {"check_host_key": False}),
        (Row(False, f"{KEY}\nStrictHostKeyChecking no", known=""), {"check_host_key": True}),
        (Row(False, f"{KEY}\nStrictHostKeyChecking no"), {"known_hosts": "absent"}),
    ],
)
def test_a_routers_own_variables_outrank_ssh(world, prepare, row, variables):
    own = {
        name: value if isinstance(value, bool) else (str(world.folder / value),)
        for name, value in variables.items()
    }
    assert with_us(dataclasses.replace(prepare(row), **own))[0] == row.works
    assert not (world.folder / "absent").exists()


def test_a_failing_subsystem_is_heard(prepare):
    assert "it said: NETCONF is not enabled" in with_us(prepare(Row(False, server="broken")))[1]


def inventory_of(ansible, world, server, **own):
    connection = {
        "ansible_connection": "segment_routing.mpls.netconf",
        "ansible_netconf_port": world.ports[server],
    }
    return ansible.inventory({"router": {**connection, **own}})


@pytest.mark.parametrize(
    ("server", "offered"), [("old", "diffie-hellman-group14-sha1"), ("cbc", "aes128-cbc")]
)
def test_an_old_router_is_reached_with_a_warning(world, prepare, ansible, server, offered):
    endpoint = prepare(Row(True, "IdentityFile {at}/rsa", server, "[127.0.0.1]:* {host_rsa_key}"))
    inventory = inventory_of(ansible, world, server, ansible_netconf_ssh_config=endpoint.ssh_config)
    assert offered in ansible.play(inventory, [task("sr_facts")]).succeeded().output
    assert ("weak-ssh", "warning") in ansible.playbook(
        inventory, "drift", "-e", "sr_mpls_srlb=[]"
    ).succeeded().codes


@pytest.mark.parametrize(
    "place",
    [
        "--ssh-common-args",
        "--ssh-extra-args",
        "ansible_ssh_args",
        "ansible_ssh_common_args",
        "ansible_ssh_extra_args",
        "ANSIBLE_SSH_ARGS",
        "ANSIBLE_SSH_COMMON_ARGS",
        "ANSIBLE_SSH_EXTRA_ARGS",
        "ssh_args",
        "~/.ssh/config",
    ],
)
def test_a_jump_host_counts_wherever_ansibles_ssh_takes_it(world, prepare, ansible, tmp_path, place):
    config = prepare(Row(True, JUMP)).ssh_config
    words, log = "-J jump", world.folder / "sshd_jump" / "log"
    own, env = {"ansible_netconf_ssh_config": config}, {}
    if place.startswith("ansible_"):
        own[place] = words
    elif place.isupper():
        env[place] = words
    elif place == "ssh_args":
        (tmp_path / "own.cfg").write_text(f"[ssh_connection]\nssh_args = {words}\n")
        env["ANSIBLE_CONFIG"] = str(tmp_path / "own.cfg")
    elif place.startswith("~"):
        (tmp_path / "own" / ".ssh").mkdir(parents=True)
        (tmp_path / "own/.ssh/config").write_text(f"Host router\n ProxyJump jump\nHost *\nInclude {config}\n")
        own, env = {}, {"HOME": str(tmp_path / "own")}
    logins = log.read_text().count("Accepted")
    options = [f"{place}={words}"] * place.startswith("--")
    ansible.play(
        inventory_of(ansible, world, "plain", **own), [task("sr_facts")], *options, env=env
    ).succeeded()
    assert log.read_text().count("Accepted") == logins + 1
