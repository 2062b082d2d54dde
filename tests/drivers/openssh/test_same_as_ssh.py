"""Each OpenSSH setting has the same outcome with our client as with ssh itself."""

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
KEY = "IdentityFile {keys}/user"
LEGACY = "HostKeyAlgorithms +ssh-rsa\nKexAlgorithms +diffie-hellman-group14-sha1"
JUMP = f"Host jump\n HostName 127.0.0.1\n Port {{jump}}\nHost *\n{KEY}\n"
VIA_JUMP = "ssh -F {tmp}/config -W %h:%p jump"
# ssh takes the first value of a setting, so these come after a case's own.
DEFAULTS = """
Match all
HostName 127.0.0.1
User lab
UserKnownHostsFile {tmp}/known_hosts
GlobalKnownHostsFile /dev/null
IdentityAgent none
IdentityFile {tmp}/no_such_key
"""


class Outcome(NamedTuple):
    works: bool
    # The error or the warning.
    message: str | None


class Case(NamedTuple):
    works: bool
    config: str = KEY
    server: str = "plain"
    known: str = "[127.0.0.1]:* {host_key}"
    arguments: str = ""
    secret: str | None = None
    warns: bool = False


CASES = {
    "a key": Case(True),
    "no key": Case(False, ""),
    "a wrong key": Case(False, "IdentityFile {keys}/untrusted"),
    "a wrong key, then the right one": Case(True, f"IdentityFile {{keys}}/untrusted\n{KEY}"),
    "an RSA key": Case(True, "IdentityFile {keys}/rsa"),
    "a PEM key": Case(True, "IdentityFile {keys}/pem"),
    "a locked key": Case(True, "IdentityFile {keys}/locked", secret="passphrase"),
    "a locked PKCS8 key": Case(True, "IdentityFile {keys}/pkcs8", secret="passphrase"),
    "a locked key, left locked": Case(False, "IdentityFile {keys}/locked"),
    "a path with a space": Case(True, 'IdentityFile "{keys}/with space"'),
    "a path with a token": Case(
        True, "Host user router\n HostKeyAlias user\n IdentityFile {keys}/%k", known="user {host_key}"
    ),
    "a path with a variable": Case(True, "IdentityFile ${{KEYS}}/user"),
    "-i": Case(True, "", arguments="-i {keys}/user"),
    "-o without a space": Case(True, "", arguments="-oIdentityFile={keys}/user"),
    "a password": Case(True, "", secret="password"),
    "keys, switched off": Case(False, f"{KEY}\nPubkeyAuthentication no"),
    "only passwords preferred": Case(False, f"{KEY}\nPreferredAuthentications password"),
    "a key type that is not accepted": Case(False, f"{KEY}\nPubkeyAcceptedAlgorithms rsa-sha2-512"),
    "password, then key": Case(True, server="two_steps", secret="password"),
    "key, then password": Case(True, server="key_first", secret="password"),
    "one of two steps": Case(False, server="two_steps"),
    "few attempts": Case(
        True, f"{KEY}\nIdentityAgent {{keys}}/cert_agent\nIdentitiesOnly yes", "two_attempts"
    ),
    "CertificateFile": Case(True, "IdentityFile {keys}/signed\nCertificateFile {keys}/elsewhere.pub"),
    "a key without its certificate": Case(False, "IdentityFile {keys}/signed"),
    "a good key beside an expired certificate": Case(True, "IdentityFile {keys}/expired"),
    "the agent": Case(True, "IdentityAgent {keys}/agent"),
    "the agent, by a variable": Case(True, "IdentityAgent $OTHER_AGENT"),
    "an RSA certificate in the agent": Case(True, "IdentityAgent {keys}/cert_agent"),
    "IdentitiesOnly": Case(False, "IdentityAgent {keys}/agent\nIdentitiesOnly yes"),
    "a public key names the agent's": Case(
        True, "IdentityAgent {keys}/agent\nIdentitiesOnly yes\nIdentityFile {keys}/in_agent.pub"
    ),
    "Match exec": Case(True, f"Match exec true\n {KEY}"),
    "Match exec, false": Case(False, f"Match exec false\n {KEY}"),
    "Match final": Case(True, f"Match final all\n {KEY}"),
    "Match host and user": Case(
        True, f"User lab\nHostName 127.0.0.1\nMatch host 127.* user lab originalhost router\n {KEY}"
    ),
    "a negated Host": Case(False, f"Host * !router\n {KEY}"),
    "a comment after a value": Case(True, f"User lab # note\n{KEY}"),
    "another user": Case(False, f"User ops\n{KEY}"),
    "Include with a pattern": Case(True, "Include {tmp}/extra*"),
    "an unknown setting": Case(False, f"UseKeychain yes\n{KEY}"),
    "IgnoreUnknown": Case(True, f"IgnoreUnknown UseKeychain\nUseKeychain yes\n{KEY}"),
    "the CLI's Port": Case(True, f"Port 22\n{KEY}"),
    "IPv6 only": Case(False, f"AddressFamily inet6\n{KEY}"),
    "BindAddress": Case(True, f"BindAddress 127.0.0.2\n{KEY}"),
    "compression and keep-alives": Case(True, f"Compression yes\nServerAliveInterval 5\n{KEY}"),
    "an unknown host": Case(False, known=""),
    "a changed host key": Case(False, known="[127.0.0.1]:* {untrusted_key}"),
    "a revoked host key": Case(False, known="[127.0.0.1]:* {host_key}\n@revoked * {host_key}"),
    "RevokedHostKeys": Case(False, f"{KEY}\nRevokedHostKeys {{keys}}/host.pub"),
    "only its RSA key is known": Case(True, known="[127.0.0.1]:* {host_rsa_key}"),
    "RequiredRSASize": Case(False, f"{KEY}\nRequiredRSASize 3072", known="[127.0.0.1]:* {host_rsa_key}"),
    "known without its port": Case(True, known="127.0.0.1 {host_key}"),
    "known by its Host name only": Case(False, known="[router]:* {host_key}"),
    "HostKeyAlias": Case(True, f"{KEY}\nHostKeyAlias Core", known="core {host_key}"),
    "two known_hosts files": Case(True, f"{KEY}\nUserKnownHostsFile /dev/null {{tmp}}/known_hosts"),
    "the global known_hosts": Case(
        True, f"{KEY}\nUserKnownHostsFile none\nGlobalKnownHostsFile {{tmp}}/known_hosts"
    ),
    "accept-new": Case(True, f"{KEY}\nStrictHostKeyChecking accept-new", known=""),
    "accept-new, changed": Case(
        False, f"{KEY}\nStrictHostKeyChecking accept-new", known="[127.0.0.1]:* {untrusted_key}"
    ),
    "no checking": Case(True, known="", arguments="-o StrictHostKeyChecking=no", warns=True),
    "no checking, changed, a key": Case(
        True, f"{KEY}\nStrictHostKeyChecking no", known="[127.0.0.1]:* {untrusted_key}", warns=True
    ),
    "no checking, changed, a password": Case(
        False, "StrictHostKeyChecking no", known="[127.0.0.1]:* {untrusted_key}", secret="password"
    ),
    "localhost exempt": Case(True, f"{KEY}\nNoHostAuthenticationForLocalhost yes", known=""),
    "a host certificate": Case(True, server="certified", known="@cert-authority * {ca_key}"),
    "another authority": Case(False, server="certified", known="@cert-authority * {untrusted_key}"),
    "another authority, and the key": Case(
        True, server="certified", known="@cert-authority * {untrusted_key}\n[127.0.0.1]:* {host_key}"
    ),
    "a revoked authority": Case(
        False, server="certified", known="@cert-authority * {ca_key}\n@revoked * {ca_key}"
    ),
    "a certified key that is revoked": Case(
        False, server="certified", known="@cert-authority * {ca_key}\n@revoked * {host_key}"
    ),
    "a certificate for another name": Case(
        False, f"{KEY}\nHostKeyAlias core", "certified", "@cert-authority * {ca_key}"
    ),
    "old algorithms, named": Case(
        True, f"{LEGACY}\nIdentityFile {{keys}}/rsa", "old", "[127.0.0.1]:* {host_rsa_key}"
    ),
    "old algorithms, not listed": Case(
        False,
        "KexAlgorithms curve25519-sha256\nIdentityFile {keys}/rsa",
        "old",
        "[127.0.0.1]:* {host_rsa_key}",
    ),
    "CBC, named": Case(True, f"Ciphers +aes128-cbc\n{KEY}", "cbc"),
    "CBC, removed": Case(False, f"Ciphers -*-cbc\n{KEY}", "cbc"),
    "SHA-1, removed": Case(False, KEY, "old", "[127.0.0.1]:* {host_rsa_key}", "-o KexAlgorithms=-*-sha1"),
    "the CLI has another key": Case(
        True, f"{KEY}\nStrictHostKeyChecking accept-new", known="127.0.0.1 {untrusted_key}"
    ),
    "a known_hosts that cannot be read": Case(True, f"{KEY}\nGlobalKnownHostsFile {{tmp}}"),
    "relative known_hosts files": Case(True, f"{KEY}\nUserKnownHostsFile absent known_hosts"),
    "CASignatureAlgorithms": Case(
        False, f"{KEY}\nCASignatureAlgorithms rsa-sha2-512", "certified", "@cert-authority * {ca_key}"
    ),
    "CBC, not listed": Case(False, f"Ciphers aes256-ctr\n{KEY}", "cbc"),
    "ChaCha20": Case(True, arguments="-c chacha20-poly1305@openssh.com"),
    "a banner and a message of the day": Case(True, server="banner"),
    "a banner in Latin-1": Case(True, server="latin1"),
    "a subsystem that fails": Case(False, server="broken"),
    "ProxyJump": Case(True, f"Host router\n ProxyJump jump\n{JUMP}"),
    "-J": Case(True, JUMP, arguments="-J jump"),
    "-J with a user and a port": Case(True, arguments="-J lab@127.0.0.1:{jump}"),
    "two jumps": Case(True, JUMP, arguments="-J jump,127.0.0.1:{certified}"),
    "a jump host that refuses us": Case(False, JUMP, arguments="-J ops@jump"),
    "ProxyCommand": Case(True, f"Host router\n ProxyCommand {VIA_JUMP}\n{JUMP}"),
    "a noisy ProxyCommand": Case(
        True, f"Host router\n ProxyCommand sh -c 'head -c 80000 /dev/zero >&2; exec {VIA_JUMP}'\n{JUMP}"
    ),
    "a ProxyCommand that fails": Case(False, f"ProxyCommand false\n{KEY}"),
    "the first proxy setting wins": Case(True, f"ProxyCommand none\nProxyJump ops@jump\n{JUMP}"),
    "the command line wins": Case(True, f"ProxyCommand false\n{KEY}", arguments="-o ProxyCommand=none"),
}


@pytest.fixture
def endpoint_for(servers, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("KEYS", str(servers.folder))
    monkeypatch.setenv("OTHER_AGENT", str(servers.folder / "agent"))

    def write_files(case):
        for name, text in (
            ("config", case.config + DEFAULTS),
            ("known_hosts", case.known),
            ("extra.conf", KEY),
        ):
            (tmp_path / name).write_text(servers.fill(f"{text}\n", tmp=tmp_path))
        return Endpoint(
            "router",
            servers.ports[case.server],
            password=servers.lab.password if case.secret == "password" else None,
            key_passphrase=PASSPHRASE if case.secret == "passphrase" else None,
            look_for_keys=False,
            ssh_config=str(tmp_path / "config"),
            ssh_arguments=tuple(shlex.split(servers.fill(case.arguments))),
            connect_timeout=10,
        )

    return write_files


def with_ssh(endpoint, folder):
    """Connect with ssh, which works if the router's hello arrives."""
    (folder / "askpass").write_text('#!/bin/sh\ncase "$1" in *yes/no*) echo no;; *) echo "$SECRET";; esac\n')
    (folder / "askpass").chmod(0o700)
    secret = endpoint.password or endpoint.key_passphrase or ""
    askpass = {"SSH_ASKPASS": str(folder / "askpass"), "SSH_ASKPASS_REQUIRE": "force", "SECRET": secret}
    words = ["-F", endpoint.ssh_config, *endpoint.ssh_arguments, "-s", "-p", str(endpoint.port)]
    done = subprocess.run(
        ["ssh", *words, "router", "netconf"],
        env={**os.environ, **askpass},
        input=b"",
        capture_output=True,
        check=False,
    )
    return Outcome(b"<hello" in done.stdout, done.stderr[-500:].decode(errors="replace"))


def with_our_client(endpoint):
    try:
        with contextlib.closing(Session(endpoint)) as session:
            session.execute("lock", "<target><running/></target>")
            return Outcome(True, session.ssh_warning or session.ssh_leniency)
    except UnreachableError as error:
        return Outcome(False, str(error))


@pytest.mark.parametrize("name", CASES)
def test_the_same_outcome(endpoint_for, tmp_path, name):
    case = CASES[name]
    theirs = with_ssh(endpoint_for(case), tmp_path)
    assert theirs.works == case.works, theirs
    ours = with_our_client(endpoint_for(case))
    assert ours.works == case.works, ours
    assert bool(ours.message) == (case.warns or not case.works), ours


def test_keep_alives_are_answered_while_the_caller_works(endpoint_for):
    with contextlib.closing(Session(endpoint_for(Case(True, server="keepalive")))) as session:
        time.sleep(4)
        assert b"<data" in session.call(Request(""))


def test_a_session_outlives_a_new_key_exchange(endpoint_for, monkeypatch):
    sent = []
    monkeypatch.setattr(
        asyncssh.SSHClientConnection,
        "log_sent_packet",
        lambda _self, packet_type, *_: sent.append(packet_type),
    )
    monkeypatch.setattr(asyncssh.connection, "_DEFAULT_REKEY_BYTES", 2000)
    with contextlib.closing(Session(endpoint_for(Case(True)))) as session:
        for _turn in range(3):
            assert b"<data" in session.get(f'<none xmlns="urn:example:none">{" " * 3000}</none>')
    assert sent.count(asyncssh.constants.MSG_KEXINIT) > 2


def test_a_new_key_is_saved_so_that_ssh_reads_it(endpoint_for, tmp_path):
    endpoint = endpoint_for(
        Case(True, f"{KEY}\nHashKnownHosts yes", known="", arguments="-o StrictHostKeyChecking=accept-new")
    )
    assert with_our_client(endpoint).works
    saved = (tmp_path / "known_hosts").read_text()
    assert "|1|" in saved
    assert with_ssh(endpoint_for(Case(True, known=saved)), tmp_path).works


@pytest.mark.parametrize(
    "setting",
    ["BindInterface lo", "KnownHostsCommand /bin/true", "ProxyUseFdpass yes", "VerifyHostKeyDNS yes"],
)
def test_an_unsupported_setting_is_an_error(endpoint_for, setting):
    outcome = with_our_client(endpoint_for(Case(False, f"{KEY}\n{setting}")))
    assert not outcome.works
    assert setting.split()[0] in outcome.message
    assert "is not supported" in outcome.message


@pytest.mark.parametrize(
    ("case", "variables"),
    [
        (Case(True, "PreferredAuthentications publickey", secret="password"), {}),
        (
            Case(
                True,
                "IdentityFile {keys}/untrusted\nIdentityFile {keys}/signed",
                "two_attempts",
                secret="password",
            ),
            {},
        ),
        (Case(True, "PubkeyAuthentication no"), {"key_files": "user"}),
        (Case(True, arguments="-F /dev/null"), {}),
        (Case(True, f"{KEY}\nVerifyHostKeyDNS yes"), {"check_host_key": False}),
        (Case(False, f"{KEY}\nStrictHostKeyChecking no", known=""), {"check_host_key": True}),
        (Case(False, f"{KEY}\nStrictHostKeyChecking no"), {"known_hosts": "absent"}),
    ],
)
def test_a_routers_own_variables_outrank_ssh(servers, endpoint_for, case, variables):
    host_vars = {
        name: value if isinstance(value, bool) else (str(servers.folder / value),)
        for name, value in variables.items()
    }
    assert with_our_client(dataclasses.replace(endpoint_for(case), **host_vars)).works == case.works
    assert not (servers.folder / "absent").exists()


def test_a_failing_subsystems_output_is_in_the_error(endpoint_for):
    assert (
        "it said: NETCONF is not enabled"
        in with_our_client(endpoint_for(Case(False, server="broken"))).message
    )


def inventory_of(ansible, servers, server, **host_vars):
    connection = {
        "ansible_connection": "segment_routing.mpls.netconf",
        "ansible_netconf_port": servers.ports[server],
    }
    return ansible.inventory({"router": {**connection, **host_vars}})


@pytest.mark.parametrize(
    ("server", "offered"), [("old", "diffie-hellman-group14-sha1"), ("cbc", "aes128-cbc")]
)
def test_an_old_router_is_reached_with_a_warning(servers, endpoint_for, ansible, server, offered):
    endpoint = endpoint_for(Case(True, "IdentityFile {keys}/rsa", server, "[127.0.0.1]:* {host_rsa_key}"))
    inventory = inventory_of(ansible, servers, server, ansible_netconf_ssh_config=endpoint.ssh_config)
    assert offered in ansible.play(inventory, [task("sr_facts")]).succeeded().output
    assert ("weak-ssh", "warning") in ansible.playbook(
        inventory, "drift", "-e", "sr_mpls_srlb=[]"
    ).succeeded().codes


@pytest.mark.parametrize(
    "source",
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
def test_a_jump_host_is_used_from_each_source_of_ssh_arguments(
    servers, endpoint_for, ansible, tmp_path, source
):
    config = endpoint_for(Case(True, JUMP)).ssh_config
    words, log = "-J jump", servers.folder / "sshd_jump" / "log"
    host_vars, env = {"ansible_netconf_ssh_config": config}, {}
    if source.startswith("ansible_"):
        host_vars[source] = words
    elif source.isupper():
        env[source] = words
    elif source == "ssh_args":
        (tmp_path / "own.cfg").write_text(f"[ssh_connection]\nssh_args = {words}\n")
        env["ANSIBLE_CONFIG"] = str(tmp_path / "own.cfg")
    elif source.startswith("~"):
        (tmp_path / "own" / ".ssh").mkdir(parents=True)
        (tmp_path / "own/.ssh/config").write_text(f"Host router\n ProxyJump jump\nHost *\nInclude {config}\n")
        host_vars, env = {}, {"HOME": str(tmp_path / "own")}
    logins = log.read_text().count("Accepted")
    options = [f"{source}={words}"] if source.startswith("--") else []
    ansible.play(
        inventory_of(ansible, servers, "plain", **host_vars), [task("sr_facts")], *options, env=env
    ).succeeded()
    assert log.read_text().count("Accepted") == logins + 1
