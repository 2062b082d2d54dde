#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_adopt
short_description: Write the routers' SR-MPLS configuration as host variables
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Reads the members that are hosts of the play, and writes one host_vars file for each, with allocated
    SIDs pinned.
  - The file is the one that Ansible would read for the host, or C(sr_mpls.yml) in the host's folder if
    it has one.
extends_documentation_fragment:
  - segment_routing.mpls.options
  - segment_routing.mpls.options.members
attributes:
  check_mode:
    support: full
  diff_mode:
    support: full
options:
  dest:
    description: The host_vars folder. Without it, the one beside each host's inventory.
    type: path
  overwrite:
    description:
      - Whether to replace the SR variables in a file that exists. Its other variables and comments stay.
      - Otherwise such a file is left alone, and its host fails unless the file already says the same.
    type: bool
    default: false
"""

EXAMPLES = """
- name: Take the running network as the intent
  segment_routing.mpls.sr_adopt:
    members: "{{ groups['sr_mpls'] }}"
    dest: adopted/host_vars
"""

RETURN = """
findings:
  description: Everything that the run has to tell, errors and warnings alike.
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
routers:
  description: Each member's share, by inventory name.
  returned: always
  type: dict
  contains:
    changed:
      description: Whether the run changed something for this member, or would.
      type: bool
    errors:
      description: The positions in RV(findings) of the errors that fail this member.
      type: list
      elements: int
    path:
      description: The member's file.
      type: str
summary:
  description: Counts of routers, errors and warnings, and of files changed.
  returned: always
  type: dict
"""
