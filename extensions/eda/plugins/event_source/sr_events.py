"""An Event-Driven Ansible source of RFC 9020's notifications."""

from __future__ import annotations

import asyncio
import concurrent.futures
import contextlib
import sys
import threading
from pathlib import Path
from typing import Any

# ansible-rulebook runs this file by its path, without Ansible's collection loader.
sys.path.append(str(Path(__file__).absolute().parents[7]))

from ansible_collections.segment_routing.mpls.plugins.plugin_utils._workflows import event_source

DOCUMENTATION = """
short_description: Stream SR-MPLS notifications from routers
description:
  - Subscribes to each router over NETCONF, and emits the events that the sr_events module returns.
  - It reconnects after any failure. Where a router keeps a log, replay fills the gap.
options:
  routers:
    description:
      - The routers, each a host name or a mapping with C(host), an optional C(name), and any of the
        connection options below.
    type: list
    elements: raw
    required: true
  port:
    description: The NETCONF port.
    type: int
    default: 830
  user:
    description: The user to log in as.
    type: str
  password:
    description: The user's password.
    type: str
  private_key_file:
    description: A private key to log in with. The keys in ssh-agent are tried as well.
    type: str
  known_hosts:
    description: The known_hosts file, in place of the usual ones.
    type: str
  host_key_checking:
    description: Whether to refuse a host key that is unknown or has changed.
    type: bool
    default: true
  ssh_config:
    description: An OpenSSH client configuration to read.
    type: str
  proxy_command:
    description: A command that carries the connection, as OpenSSH's ProxyCommand.
    type: str
  types:
    description: The events to emit.
    type: list
    elements: str
    choices: [srgb_collision, sid_collision, index_out_of_range]
    default: [srgb_collision, sid_collision, index_out_of_range]
  since:
    description: An RFC 3339 time from which to replay at the start. Without it, only new events come.
    type: str
  stream:
    description: The event stream.
    type: str
    default: NETCONF
  reconnect_delay:
    description: Seconds between attempts to reach a router.
    type: int
    default: 5
  trace_dir:
    description: A folder for a transcript of each router's sessions.
    type: str
"""

EXAMPLES = """
- segment_routing.mpls.sr_events:
    routers: [192.0.2.1, 192.0.2.2]
    user: "{{ sr_mpls_user }}"
    password: "{{ sr_mpls_password }}"
    types: [sid_collision]
"""


async def main(queue: asyncio.Queue[dict[str, Any]], args: dict[str, Any]) -> None:
    """Emit events until cancelled."""
    loop = asyncio.get_running_loop()
    stop = threading.Event()

    def deliver(event: dict[str, Any]) -> None:
        put = asyncio.run_coroutine_threadsafe(queue.put(event), loop)
        while not put.done() and not stop.is_set():
            with contextlib.suppress(concurrent.futures.TimeoutError):
                put.result(timeout=1)

    followers = event_source.followers(args, deliver, stop)
    pool = concurrent.futures.ThreadPoolExecutor(len(followers))
    try:
        await asyncio.gather(*(loop.run_in_executor(pool, follower) for follower in followers))
    finally:
        stop.set()
        pool.shutdown(wait=False)
