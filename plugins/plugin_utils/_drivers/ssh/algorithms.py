"""The SSH algorithms to offer: those of ssh that asyncssh has, and legacy ones on a second attempt."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence

from ..errors import UnreachableError
from .config import SshConfig
from .host_keys import HostKeyCheck

with contextlib.suppress(ImportError):  # The action reports a missing library.
    from asyncssh import encryption, kex, mac, public_key

_LEGACY = (
    "diffie-hellman-group-exchange-sha256",
    "diffie-hellman-group16-sha512",
    "diffie-hellman-group14-sha256",
    "diffie-hellman-group14-sha1",
    "diffie-hellman-group-exchange-sha1",
    "diffie-hellman-group1-sha1",
    "ssh-rsa",
    "aes256-cbc",
    "aes192-cbc",
    "aes128-cbc",
    "3des-cbc",
)
# Endings of the key exchanges and host key algorithms that asyncssh offers by default, and ssh does not.
_WEAK = ("-sha1", "ssh-rsa", "ssh-rsa-cert-v01@openssh.com")


def algorithm_options(
    config: SshConfig, host_keys: HostKeyCheck, *, legacy: bool, certificates: bool
) -> dict[str, list[str]]:
    """asyncssh's options for algorithms. `legacy` never widens a list that the user has set."""

    def choose(setting: str, supported: Sequence[bytes], default: Sequence[bytes]) -> list[str]:
        if config.get(setting):
            names = config.get(setting).split(",")
        else:
            names = [
                name for name in map(bytes.decode, default) if setting == "macs" or not name.endswith(_WEAK)
            ]
        is_restricted = legacy and setting in config.restricted_algorithm_lists
        if not is_restricted and not config.is_set_by_user(setting):
            # AES-GCM runs in OpenSSL, and costs a fraction of the others.
            names.sort(key=lambda name: "-gcm" not in name)
            if legacy:
                names += _LEGACY
        if setting == "hostkeyalgorithms":
            names = _order_host_key_algorithms(names, host_keys, certificates)
        # asyncssh refuses a list with any name that it does not know.
        names = [name for name in names if name.encode() in supported]
        if not names:
            raise UnreachableError(
                f"ssh's {setting} leaves no algorithm that we can use: {config.get(setting)}"
            )
        return names

    options = {
        "kex_algs": choose("kexalgorithms", kex.get_kex_algs(), kex.get_default_kex_algs()),
        "encryption_algs": choose(
            "ciphers", encryption.get_encryption_algs(), encryption.get_default_encryption_algs()
        ),
        "mac_algs": choose("macs", mac.get_mac_algs(), mac.get_default_mac_algs()),
        "server_host_key_algs": choose(
            "hostkeyalgorithms",
            public_key.get_certificate_algs() + public_key.get_public_key_algs(),
            public_key.get_default_certificate_algs() + public_key.get_default_public_key_algs(),
        ),
    }
    if config.is_set_by_user("pubkeyacceptedalgorithms"):
        accepted = config.get("pubkeyacceptedalgorithms").replace("-cert-v01@openssh.com", "").split(",")
        supported = public_key.get_public_key_algs()
        options["signature_algs"] = [name for name in accepted if name.encode() in supported]
    return options


def _order_host_key_algorithms(names: list[str], host_keys: HostKeyCheck, certificates: bool) -> list[str]:
    """Put certificates and the types of the known keys first, so that the router shows one that we trust."""
    cannot_verify_certificates = host_keys.is_enabled and not host_keys.known.authorities
    if not certificates or cannot_verify_certificates:
        names = [name for name in names if "-cert-" not in name]
    known = {name.decode() for key in host_keys.known.trusted for name in key.sig_algorithms}
    preferred = [name for name in names if "-cert-" in name or name in known]
    return preferred + [name for name in names if name not in preferred]
