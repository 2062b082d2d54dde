#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_verify
short_description: Check that the routers of a domain hold the intended SIDs
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Waits until every member's label-blocks match the intent, and its sid-db holds every SID that should
    reach it, in use.
  - It reports missing, different, unused and unexpected SIDs, and blocks that are nearly full. It
    writes nothing.
extends_documentation_fragment:
  - segment_routing.mpls.options
  - segment_routing.mpls.options.trace
  - segment_routing.mpls.options.members
  - segment_routing.mpls.options.result
  - segment_routing.mpls.options.recap
  - segment_routing.mpls.options.partial
attributes:
  check_mode:
    support: full
  diff_mode:
    support: none
options:
  verify_timeout:
    description: Seconds to wait for the state to match.
    type: int
    default: 60
  allow_unverifiable:
    description: Whether a router that serves no SR state is a warning. Otherwise it is an error.
    type: bool
    default: false
  allow_unreachable:
    description: Whether a member that cannot be reached is a warning. The others are verified in any case.
    type: bool
    default: false
    version_added: 0.2.0
"""

EXAMPLES = """
- name: Verify the domain, without waiting
  segment_routing.mpls.sr_verify:
    members: "{{ groups['sr_mpls'] }}"
    verify_timeout: 0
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
    verified:
      description: Whether the member's state was read, and no error concerns it.
      type: bool
summary:
  description: Counts of routers, errors and warnings, and of routers verified.
  returned: always
  type: dict
"""
