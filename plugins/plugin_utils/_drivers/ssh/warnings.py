"""What an operator should know about an SSH connection."""

from __future__ import annotations

from ..driver import ConnectionWarning


def ssh_warnings(why_weak_algorithm: str | None, host_key_fault: str | None) -> list[ConnectionWarning]:
    warnings = []
    if why_weak_algorithm:
        message = f"connected with an algorithm that ssh would not use, as {why_weak_algorithm}."
        hint = "upgrade the router's SSH, or name that algorithm in ssh_config to accept it."
        warnings.append(ConnectionWarning("weak-ssh", message, hint))
    if host_key_fault:
        message = f"{host_key_fault}, and StrictHostKeyChecking=no has let it pass."
        hint = "set ansible_host_key_checking: true to refuse such a key, or false to accept it."
        warnings.append(ConnectionWarning("weak-ssh", message, hint))
    return warnings
