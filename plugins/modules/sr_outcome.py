#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_outcome
short_description: Show each host's own result of a task over the domain
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Ansible counts a registered task over a domain for one host. This task follows it on every host,
    so that the recap and C(--diff) show each router's own change or failure.
  - A router that was not changed because of another's fault is skipped, and the play then ends.
extends_documentation_fragment:
  - segment_routing.mpls.options
  - segment_routing.mpls.options.recap
attributes:
  check_mode:
    support: full
  diff_mode:
    support: full
options:
  registered:
    description: The name under which the domain's task registered its result.
    type: str
    required: true
  host:
    description: The host that holds the result. Without it, the first of this task's hosts that has one.
    type: str
  fail_on_drift:
    description: Whether a router that would change is a failure.
    type: bool
    default: false
"""

EXAMPLES = """
- name: Deploy, and let the next task report changes and failures
  segment_routing.mpls.sr_deploy:
    members: "{{ groups['sr_mpls'] }}"
  register: deployed
  changed_when: false
  failed_when: false

- name: Show each router's outcome
  segment_routing.mpls.sr_outcome:
    registered: deployed
"""

RETURN = """
outcome:
  description: The host's outcome. The other keys of its entry in C(routers) come with it, except C(commands).
  returned: after M(segment_routing.mpls.sr_deploy)
  type: str
"""
