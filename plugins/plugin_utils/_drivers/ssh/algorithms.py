"""The SSH algorithms to offer: ssh's own, and older ones as a last choice."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Sequence

from ..errors import UnreachableError
from .config import SshConfig
from .host_keys import HostKeys

with contextlib.suppress(ImportError):  # The action reports a missing library.
    from asyncssh import encryption, kex, mac, public_key

_LAST_CHOICES = (
    "diffie-hellman-group-exchange-sha256",
    "diffie-hellman-group16-sha512",
    "diffie-hellman-group14-sha256",
    "diffie-hellman-group14-sha1",
    "diffie-hellman-group-exchange-sha1",
    "diffie-hellman-group1-sha1",
    "ssh-rsa",
    *("aes256-cbc", "aes192-cbc", "aes128-cbc", "3des-cbc"),
)
_WEAK = ("-sha1", "ssh-rsa", "ssh-rsa-cert-v01@openssh.com")


def offers(config: SshConfig, keys: HostKeys, *, older: bool, certificates: bool) -> dict[str, list[str]]:
    """A list that the user has set is never widened."""
    offered = {}
    for option, (setting, supported, usual) in _kinds().items():
        known = [name.decode() for name in supported]
        names = config.get(setting).split(",")
        if not config.get(setting):
            names = [
                name for name in map(bytes.decode, usual) if not name.endswith(_WEAK) or option == "mac_algs"
            ]
        if not config.is_users_own(setting) and not (older and setting in config.restricted):
            # AES-GCM runs in OpenSSL, and costs a fraction of the others.
            names = [*sorted(names, key=lambda name: "-gcm" not in name), *_LAST_CHOICES * older]
        offered[option] = [name for name in dict.fromkeys(names) if name in known]
    offered["server_host_key_algs"] = _known_first(offered["server_host_key_algs"], keys, certificates)
    for option, names in offered.items():
        if not names:
            setting = _kinds()[option][0]
            raise UnreachableError(
                f"ssh's {setting} leaves no algorithm that we can use: {config.get(setting)}"
            )
    if config.is_users_own("pubkeyacceptedalgorithms"):
        known = [name.decode() for name in public_key.get_public_key_algs()]
        accepted = (
            name.replace("-cert-v01@openssh.com", "")
            for name in config.get("pubkeyacceptedalgorithms").split(",")
        )
        offered["signature_algs"] = [name for name in accepted if name in known]
    return offered


def _known_first(names: Sequence[str], keys: HostKeys, certificates: bool) -> list[str]:
    known = {name.decode() for key in keys.trusted for name in key.sig_algorithms}
    is_wanted = certificates and (bool(keys.authorities) or not keys.is_checked)
    usable = [name for name in names if is_wanted or "-cert-" not in name]
    return sorted(usable, key=lambda name: "-cert-" not in name and name not in known)


@functools.cache
def _kinds() -> dict[str, tuple[str, Sequence[bytes], Sequence[bytes]]]:
    """By asyncssh's option: ssh's setting, all that asyncssh has, and what it offers by itself."""
    return {
        "kex_algs": ("kexalgorithms", kex.get_kex_algs(), kex.get_default_kex_algs()),
        "encryption_algs": (
            "ciphers",
            encryption.get_encryption_algs(),
            encryption.get_default_encryption_algs(),
        ),
        "mac_algs": ("macs", mac.get_mac_algs(), mac.get_default_mac_algs()),
        "server_host_key_algs": (
            "hostkeyalgorithms",
            [*public_key.get_certificate_algs(), *public_key.get_public_key_algs()],
            [*public_key.get_default_certificate_algs(), *public_key.get_default_public_key_algs()],
        ),
    }
