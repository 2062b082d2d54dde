import contextlib
import os
import subprocess
import time

import pytest

from . import sshd

PASSPHRASE = "sesame"


class World:
    """Keys, certificates, an agent, and an sshd of each kind. {name} in a text is a file or a port of it."""

    def __init__(self, lab, folder, stack):
        self.lab, self.folder = lab, folder
        self._make_keys()
        (folder / "latin1").write_text("Zugang nur für Befugte\n", encoding="latin-1")
        relay = sshd.relay(lab, "r1")
        kinds = {
            "plain": (relay, ""),
            "jump": (relay, ""),
            "old": (
                relay,
                "HostKeyAlgorithms ssh-rsa\nKexAlgorithms diffie-hellman-group14-sha1",
            ),
            "cbc": (relay, "Ciphers aes128-cbc\nMACs hmac-sha1"),
            "certified": (relay, f"HostCertificate {folder}/host-cert.pub"),
            "two_steps": (relay, "AuthenticationMethods password,publickey"),
            "key_first": (relay, "AuthenticationMethods publickey,password"),
            "stingy": (relay, "MaxAuthTries 2"),
            "watchful": (relay, "ClientAliveInterval 1\nClientAliveCountMax 1"),
            "chatty": (f"echo 'Welcome <ops> & all'; exec {relay}", f"Banner {folder}/user.pub"),
            "latin1": (relay, f"Banner {folder}/latin1"),
            "broken": ("echo NETCONF is not enabled; exit 1", ""),
        }
        common = (
            f"HostKey {folder}/host\nHostKey {folder}/host_rsa\nAuthorizedKeysFile {folder}/authorized\n"
            f"TrustedUserCAKeys {folder}/ca.pub"
        )
        self.ports = {
            kind: stack.enter_context(sshd.serve(folder / f"sshd_{kind}", lab, command, f"{own}\n{common}"))
            for kind, (command, own) in kinds.items()
        }
        self._start_agent(stack)

    def fill(self, text, **more):
        keys = {
            f"{name}_key": sshd.public(self.folder / name) for name in ("host", "host_rsa", "ca", "stranger")
        }
        return text.format(at=self.folder, **self.ports, **keys, **more)

    def _make_keys(self):
        at = self.folder
        for name in ("host", "ca", "user", "stranger", "signed", "expired", "in_agent"):
            sshd.new_key(at / name)
        for name in ("host_rsa", "rsa", "agent_rsa"):
            sshd.new_key(at / name, "rsa", "-b", "2048")
        sshd.new_key(at / "pem", "ecdsa", "-m", "PEM")
        sshd.new_key(at / "pkcs8", "ecdsa", "-m", "PKCS8", passphrase=PASSPHRASE)
        sshd.new_key(at / "locked", passphrase=PASSPHRASE)
        sshd.new_key(at / "with space")
        allowed = ("user", "rsa", "pem", "pkcs8", "locked", "expired", "in_agent", "with space")
        (at / "authorized").write_text("".join(f"{sshd.public(at / name)}\n" for name in allowed))
        sign = ("-s", at / "ca", "-I", "test", "-n")
        sshd.keygen(*sign, self.lab.user, at / "signed.pub", at / "agent_rsa.pub")
        (at / "signed-cert.pub").rename(at / "elsewhere.pub")
        sshd.keygen(*sign, self.lab.user, "-V", "-2w:-1w", at / "expired.pub")
        sshd.keygen(*sign, "127.0.0.1", "-h", at / "host.pub")

    def _start_agent(self, stack):
        for name, key in (("agent", "in_agent"), ("cert_agent", "agent_rsa")):
            path = self.folder / name
            agent = stack.enter_context(
                subprocess.Popen(["ssh-agent", "-D", "-a", path], stdout=subprocess.DEVNULL)
            )
            stack.callback(agent.terminate)
            while not path.exists():
                assert agent.poll() is None
                time.sleep(0.01)
            subprocess.run(
                ["ssh-add", "-q", self.folder / key],
                env={**os.environ, "SSH_AUTH_SOCK": str(path)},
                check=True,
            )
            (self.folder / key).unlink()


@pytest.fixture(scope="module")
def world(running_lab, tmp_path_factory):
    with contextlib.ExitStack() as stack:
        yield World(running_lab, tmp_path_factory.mktemp("w"), stack)
