#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_plan
short_description: Audit the SR-MPLS intent of a domain, with no router
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Checks every member's intent against all others, and fails on any fault. It suits a merge request's CI.
  - It also checks the variables that stand for the options of M(segment_routing.mpls.sr_deploy).
  - Prefixes without a SID are given one, only to show that the pools suffice.
    M(segment_routing.mpls.sr_deploy) may choose others, as it sees the routers.
extends_documentation_fragment:
  - segment_routing.mpls.options
  - segment_routing.mpls.options.members
  - segment_routing.mpls.options.result
  - segment_routing.mpls.options.partial
attributes:
  check_mode:
    support: full
  diff_mode:
    support: none
options:
  recap:
    description:
      - Which hosts get a line in the recap, as in M(segment_routing.mpls.sr_deploy).
      - If it is not given, V(all) up to ten hosts, and V(changes) beyond.
    type: str
    choices: [all, changes]
    version_added: 0.2.0
"""

EXAMPLES = """
- name: Audit the inventory
  segment_routing.mpls.sr_plan:
    members: "{{ groups['sr_mpls'] }}"
"""

RETURN = """
# Start of what scripts/return-docs writes.
findings:
  description: The run's errors and warnings.
  returned: always
  type: list
  elements: dict
  contains:
    code:
      description: A stable name for the kind of finding.
      type: str
      sample: sid-collision
    severity:
      description: V(error) or V(warning).
      type: str
    message:
      description: What is wrong, and where.
      type: str
    hint:
      description: What to do about it.
      type: str
    routers:
      description: The routers concerned.
      type: list
      elements: str
hosts:
  description: The hosts of the play that took part. The first holds a registered result.
  returned: always
  type: list
  elements: str
  version_added: 0.2.0
routers:
  description: Each member's result, by inventory name.
  returned: always
  type: dict
  contains:
    changed:
      description: Whether the run changed something for this member, or would.
      type: bool
    errors:
      description: The positions in RV(findings) of the errors that this member is at fault for.
      type: list
      elements: int
# End of what scripts/return-docs writes.
    sids:
      description: How many global SIDs the member would originate.
      type: int
    allocated:
      description: The entries that would get an index on empty routers.
      type: list
      elements: dict
summary:
  description: Counts of routers, errors and warnings.
  returned: always
  type: dict
"""
