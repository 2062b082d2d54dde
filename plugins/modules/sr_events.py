#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_events
short_description: Collect the SR notifications of a router
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Subscribes as RFC 5277 says, and returns RFC 9020's three notifications as typed events.
  - It ends after O(timeout), or as soon as it has O(count) events.
extends_documentation_fragment:
  - segment_routing.mpls.options
  - segment_routing.mpls.options.trace
  - segment_routing.mpls.options.dialect
attributes:
  check_mode:
    support: full
  diff_mode:
    support: none
options:
  timeout:
    description: Seconds to listen.
    type: int
    default: 10
  count:
    description: How many events are enough.
    type: int
  types:
    description: The events to return.
    type: list
    elements: str
    choices: [srgb_collision, sid_collision, index_out_of_range]
    default: [srgb_collision, sid_collision, index_out_of_range]
  replay:
    description: Whether to begin with the events in the router's log, where it keeps one.
    type: bool
    default: true
  since:
    description: Where the replay begins, as an RFC 3339 time. Without it, the whole log.
    type: str
  stream:
    description: The event stream.
    type: str
    default: NETCONF
"""

EXAMPLES = """
- name: Look for SID collisions, past and present
  segment_routing.mpls.sr_events:
    types: [sid_collision]
    timeout: 1
  register: seen

- name: Expect none
  ansible.builtin.assert:
    that: seen.events == []
"""

RETURN = """
events:
  description:
    - The events, oldest first. Each has C(router), C(time), C(type), and its notification's leaves in
      snake_case.
  returned: always
  type: list
  elements: dict
  sample:
    - router: pe1
      time: "2026-01-31T08:00:00Z"
      type: index_out_of_range
      received_target: 192.0.2.9/32
      received_index: 9000
      routing_protocol: core
replayed:
  description: Whether the router replayed its log.
  returned: always
  type: bool
"""
