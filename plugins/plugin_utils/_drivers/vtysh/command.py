"""How vtysh is started on a router, and where our records lie there."""

from __future__ import annotations

import math
import shlex
from dataclasses import dataclass
from urllib.parse import quote

_PATHSPACE_OPTIONS = ("-N", "--pathspace")


@dataclass(frozen=True)
class VtyshCommand:
    words: tuple[str, ...] = ("vtysh",)
    # None for a folder under /tmp.
    state_dir: str | None = None

    @property
    def is_direct(self) -> bool:
        """Whether vtysh sees the same files as the shell."""
        return self.words[0].rpartition("/")[2] == "vtysh"

    @property
    def pathspace(self) -> str:
        """The name of the instance, where a host runs several."""
        for word, following in zip(self.words, (*self.words[1:], ""), strict=True):
            if word in _PATHSPACE_OPTIONS:
                return following
            if word.startswith(("-N", "--pathspace=")):
                return word.removeprefix("-N").removeprefix("--pathspace=")
        return ""

    def state_dir_of(self, hostname: str) -> str:
        """Jobs that reach one router by different commands must share its lock. Two routers must not."""
        name = "-".join(filter(None, ("sr-mpls", hostname, self.pathspace)))
        return self.state_dir or f"/tmp/{quote(name, safe='')}"

    def shell_function(self, timeout: float) -> str:
        """Defines run_vtysh. A vtysh that hangs must neither keep the lock nor hold up the undo."""
        return f'run_vtysh() {{ timeout {math.ceil(timeout)} {shlex.join(self.words)} "$@" 9<&-; }}'
