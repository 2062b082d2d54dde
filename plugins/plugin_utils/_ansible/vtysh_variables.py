"""How vtysh is started on a router, out of its variables."""

from __future__ import annotations

import shlex

from .._drivers.vtysh.command import VtyshCommand
from .._model.errors import SrMplsError, quote
from .variables import HostVariables


def read_vtysh_command(variables: HostVariables) -> VtyshCommand:
    state_dir = variables.get("sr_mpls_frr_state_dir") or None
    if state_dir is not None and not (_is_one_line(state_dir) and state_dir.startswith("/")):
        raise SrMplsError(f"sr_mpls_frr_state_dir: {quote(state_dir)} is not an absolute path")
    return VtyshCommand(_words(variables.get("sr_mpls_vtysh") or "vtysh"), state_dir and str(state_dir))


def _words(command: object) -> tuple[str, ...]:
    """Text is split as a shell would split it, and nothing in it is expanded."""
    try:
        words = shlex.split(command) if isinstance(command, str) else command
    except ValueError as error:
        raise SrMplsError(f"sr_mpls_vtysh: {quote(command)} cannot be split into words: {error}") from None
    if not isinstance(words, list) or not words or not all(map(_is_one_line, words)) or words[0][:1] in "-":
        raise SrMplsError(f"sr_mpls_vtysh: {quote(command)} is not a command, or a list of its words")
    return tuple(map(str, words))


def _is_one_line(value: object) -> bool:
    return isinstance(value, str) and value.isprintable()
