"""What the first run in a process costs, paid once before the forks.

OpenSSL loads each algorithm when it is first used, and Python fills its caches as it runs code. In a worker,
each page that this touches is copied.
"""

from __future__ import annotations

from .._dialects import registry
from .._model.intent import parse_config, to_data
from .._netconf.dry_login import dry_login
from .._netconf.transport import our_hello
from .configure import render


def rehearse() -> None:
    sids = [{"prefix": f"192.0.2.{index}/32", "start_sid": index} for index in range(16)]
    intent = {"srgb": "16000-23999", "connected_prefix_sids": sids, "isis": [{"name": "a", "enabled": True}]}
    to_data(registry.parse(render("", parse_config(intent), registry.AUTO)[0], registry.AUTO))
    our_hello()
    dry_login()
