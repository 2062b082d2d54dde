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
  - Reads the members that the task runs on, and writes what their variables do not say yet, with allocated
    SIDs pinned. A variable or an entry that already matches the router is left as typed.
  - A variable is changed in the host_vars file that defines it. New ones go to the file that Ansible would
    read for the host, or to C(sr_mpls.yml) in the host's folder if it has one.
  - It also writes C(sr_mpls_dialect), so that the plan checks what the router can hold. A dialect that is set
    already stays. A file that exists and lacks only the dialect gets it with O(overwrite), and is no error
    without.
  - With O(configs), no O(members) and an inventory without hosts, it writes an inventory too, with every
    router of the folder in the group C(sr_mpls) or C(sr_mpls_domain). It then writes all its files or none.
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
    support: full
options:
  configs:
    description:
      - A folder of saved configurations to read in place of the routers. Nothing is connected to.
      - A member's file is found by the host name in it, or else by its file name.
      - Without it, the variable C(sr_mpls_configs).
    type: path
    version_added: 0.3.0
  dest:
    description:
      - The host_vars folder for new files. Without it, the one beside each host's inventory.
      - A folder that Ansible does not read in this run gets every section, whatever the inventory says.
      - A new inventory, C(hosts.yml), goes beside a folder named C(host_vars), and with its C(host_vars) into
        any other. Without O(dest), it goes where C(-i) points, or else into C(inventory).
    type: path
  overwrite:
    description:
      - Whether to change a file that exists, and to outrank a group's variable that differs from the router.
        Other variables and comments stay.
      - Otherwise such a host fails, and nothing is written for it. It is evaluated for each router.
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
    path:
      description: The member's file.
      type: str
    file:
      description: With O(configs), the member's saved configuration, relative to that folder.
      type: str
      version_added: 0.3.0
configs:
  description: The folder that was read in place of the routers.
  returned: with O(configs)
  type: str
  version_added: 0.3.0
inventory:
  description: The new inventory's C(path), whether it has C(changed), and a C(command) that uses it.
  returned: with O(configs), if there was no inventory
  type: dict
  version_added: 0.3.0
summary:
  description: Counts of routers, errors and warnings, and of files changed.
  returned: always
  type: dict
"""
