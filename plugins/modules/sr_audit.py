#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_audit
short_description: Audit a folder of saved router configurations
version_added: 0.3.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Reads the saved configurations of IOS XR, IOS XE, Junos, SR OS, EOS and FRR, as CLI text, XML or JSON,
    and checks their SIDs and label blocks against each other.
  - It needs no inventory, credentials or router. Run it once, on C(localhost).
  - Each finding names its file and line. An error fails the task. The report is written either way.
extends_documentation_fragment:
  - segment_routing.mpls.options
  - segment_routing.mpls.options.result
attributes:
  check_mode:
    support: full
  diff_mode:
    support: none
options:
  configs:
    description: The folder. Its files may have any name, and stand in subfolders.
    type: path
    required: true
  dest:
    description: The folder that gets C(report.html) and C(sids.csv).
    type: path
    default: sr-mpls-report
  title:
    description: The network's name on the page. Without it, the name of O(configs).
    type: str
"""

EXAMPLES = """
- name: Audit last night's backups
  segment_routing.mpls.sr_audit:
    configs: backups/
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
    file:
      description: The file that has the fault. The message also names any other that takes part.
      type: str
    line:
      description: The line in that file.
      type: int
# End of what scripts/return-docs writes.
routers:
  description: What each router has, by its host name or else its file's name.
  returned: always
  type: dict
  contains:
    dialect:
      description: Its platform, as a value of O(segment_routing.mpls.sr_config#module:dialect).
      type: str
    platform:
      description: The name of its platform.
      type: str
    file:
      description: Its file, relative to O(configs).
      type: str
    runs_sr:
      description: Whether any of its IGPs runs SR.
      type: bool
    igps:
      description: Its IGP instances, each with C(name), and with its levels or areas in C(scope).
      type: list
      elements: dict
    srgb:
      description: Its SRGB, configured or by default. IGPs with different ones give an entry each.
      type: list
      elements: str
      sample: [16000-23999]
    srlb:
      description: Its SRLB, configured or by default.
      type: list
      elements: str
    node_sids:
      description: Its own SIDs, without those of anycast prefixes and Flex-Algos.
      type: list
      elements: str
      sample: [192.0.2.1/32 index 1]
    ti_lfa:
      description: Whether TI-LFA is on anywhere. Null where its document does not tell.
      type: bool
    errors:
      description: The positions in RV(findings) of the errors that it is at fault for.
      type: list
      elements: int
summary:
  description: Counts of routers, errors and warnings, and of SID entries and separate networks.
  returned: always
  type: dict
html:
  description: The page's path.
  returned: if the folder could be read
  type: str
csv:
  description: The CSV file's path.
  returned: if the folder could be read
  type: str
"""
