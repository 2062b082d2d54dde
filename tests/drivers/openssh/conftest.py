import contextlib
import os
import subprocess
import time

import pytest

from . import sshd

PASSPHRASE = "sesame"


class Servers:
    """An sshd of each kind, with the keys, certificates and agents to log in with."""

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
            "two_attempts": (relay, "MaxAuthTries 2"),
            "keepalive": (relay, "ClientAliveInterval 1\nClientAliveCountMax 1"),
            "banner": (f"echo 'Welcome <ops> & all'; exec {relay}", f"Banner {folder}/user.pub"),
            "latin1": (relay, f"Banner {folder}/latin1"),
            "broken": ("echo NETCONF is not enabled; exit 1", ""),
        }
        common = (
            f"HostKey {folder}/host\nHostKey {folder}/host_rsa\nAuthorizedKeysFile {folder}/authorized\n"
            f"TrustedUserCAKeys {folder}/ca.pub"
        )
        self.ports = {
            kind: stack.enter_context(
                sshd.serve(folder / f"sshd_{kind}", lab, command, f"{settings}\n{common}")
            )
            for kind, (command, settings) in kinds.items()
        }
        self._start_agent(stack)

    def fill(self, text, **more):
        """Fill in the folder {keys}, a server's port such as {jump}, or a public key such as {ca_key}."""
        keys = {
            f"{name}_key": sshd.public(self.folder / name) for name in ("host", "host_rsa", "ca", "untrusted")
        }
        return text.format(keys=self.folder, **self.ports, **keys, **more)

    def _make_keys(self):
        folder = self.folder
        for name in ("host", "ca", "user", "untrusted", "signed", "expired", "in_agent"):
            sshd.new_key(folder / name)
        for name in ("host_rsa", "rsa", "agent_rsa"):
            sshd.new_key(folder / name, "rsa", "-b", "2048")
        sshd.new_key(folder / "pem", "ecdsa", "-m", "PEM")
        sshd.new_key(folder / "pkcs8", "ecdsa", "-m", "PKCS8", passphrase=PASSPHRASE)
        sshd.new_key(folder / "locked", passphrase=PASSPHRASE)
        sshd.new_key(folder / "with space")
        allowed = ("user", "rsa", "pem", "pkcs8", "locked", "expired", "in_agent", "with space")
        (folder / "authorized").write_text("".join(f"{sshd.public(folder / name)}\n" for name in allowed))
        sign = ("-s", folder / "ca", "-I", "test", "-n")
        sshd.keygen(*sign, self.lab.user, folder / "signed.pub", folder / "agent_rsa.pub")
        (folder / "signed-cert.pub").rename(folder / "elsewhere.pub")
        sshd.keygen(*sign, self.lab.user, "-V", "-2w:-1w", folder / "expired.pub")
        sshd.keygen(*sign, "127.0.0.1", "-h", folder / "host.pub")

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
def servers(running_lab, tmp_path_factory):
    with contextlib.ExitStack() as stack:
        yield Servers(running_lab, tmp_path_factory.mktemp("ssh"), stack)
