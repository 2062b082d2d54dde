#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_report
short_description: Write an SR-MPLS domain as HTML and CSV
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Writes C(report.html), a self-contained page with a picture of the SRGB, the findings and a table of SIDs,
    and C(sids.csv).
  - Faults in the domain are the report's content. The task fails only when a member could not be read.
extends_documentation_fragment:
  - segment_routing.mpls.options
  - segment_routing.mpls.options.trace
  - segment_routing.mpls.options.members
  - segment_routing.mpls.options.result
  - segment_routing.mpls.options.recap
attributes:
  check_mode:
    support: full
  diff_mode:
    support: none
options:
  dest:
    description: The folder to write to.
    type: path
    default: sr-mpls-report
  source:
    description: Where the domain comes from.
    type: str
    default: routers
    choices:
      routers: The running configuration, audited and compared with the routers' state.
      intent: The inventory alone, as M(segment_routing.mpls.sr_plan) sees it.
  title:
    description: The domain's name on the page.
    type: str
    default: sr_mpls
"""

EXAMPLES = """
- name: Report on the running network
  segment_routing.mpls.sr_report:
    members: "{{ groups['sr_mpls'] }}"
    dest: reports/core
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
summary:
  description: Counts of routers, errors and warnings, and of SID entries.
  returned: always
  type: dict
html:
  description: The page's path.
  returned: always
  type: str
csv:
  description: The CSV file's path.
  returned: always
  type: str
"""
