#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_deploy
short_description: Change all routers of an SR-MPLS domain, or none
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Reads every member, allocates missing SIDs, and audits the domain that would result. SIDs that members
    have learnt from other routers count as taken.
  - Then it locks all members, stages and validates, makes a confirmed commit, verifies the label-blocks and
    each sid-db, and only then confirms. A failure before that rolls every router back.
    A fault that was there before the change only warns.
  - A section that a member defines is managed as under C(replaced). One that it does not define is left
    alone.
  - Only members that the task runs on are written. All members are checked.
  - It fails if no member defines any section.
  - It refuses to write under C(serial), or after a member has failed, as that would split the transaction.
  - An option that protects and that the task does not give is taken from its C(sr_mpls_) variable. Those are
    O(configs), O(validate_only), O(max_withdrawn), O(backup_dir), O(partial), O(domain_size), O(waves)
    and O(wave_pause); and beside C(sr_mpls_waves), O(confirm_timeout) and O(verify_timeout).
    A variable that permits something is never taken.
extends_documentation_fragment:
  - segment_routing.mpls.options
  - segment_routing.mpls.options.trace
  - segment_routing.mpls.options.members
  - segment_routing.mpls.options.result
  - segment_routing.mpls.options.recap
  - segment_routing.mpls.options.partial
  - segment_routing.mpls.options.writing
attributes:
  check_mode:
    support: full
  diff_mode:
    support: full
options:
  configs:
    description:
      - A folder of saved configurations to compare with, in place of the routers. Nothing is connected to.
      - A member's file is found by the host name in it, or else by its file name. The SIDs in other files
        count as taken.
      - The task refuses it outside check mode, and with O(restore_from).
    type: path
    version_added: 0.3.0
  allow_relabel:
    description:
      - Whether to accept a change that moves a label in use, such as a shifted SRGB or a new index.
      - It is evaluated for each router, and counts for that router's labels.
    type: bool
    default: false
  allow_unreachable:
    description:
      - Whether to go on when a member that is not to be written cannot be reached.
      - Its intent then stands in for its configuration, and nothing is allocated.
    type: bool
    default: false
  verify:
    description: Whether to verify the routers' state. The configuration is read back in any case.
    type: bool
    default: true
  verify_timeout:
    description: Seconds to wait for the state to match, within four fifths of O(confirm_timeout).
    type: int
    default: 60
  max_withdrawn:
    description: Refuses a change that withdraws more labels than this. Without it, there is no limit.
    type: int
    version_added: 0.2.0
  waves:
    description:
      - Sizes as for Ansible's C(serial), such as V([1, "10%", "100%"]), among the routers that change.
      - Each wave gets a confirmed commit, and the whole domain is verified before the next. All are
        confirmed at the end, within one O(confirm_timeout). A failure rolls the earlier waves back.
      - Routers that must change together share a wave, and the owners of an anycast prefix do not.
    type: raw
    version_added: 0.2.0
  wave_pause:
    description: Seconds between two waves.
    type: int
    default: 0
    version_added: 0.2.0
  backup_dir:
    description:
      - Before its first commit, a run writes every member's SR configuration to a new subfolder here.
      - If that fails, nothing is changed.
    type: path
    version_added: 0.2.0
  restore_from:
    description: One subfolder of O(backup_dir). It takes the place of the inventory's intent.
    type: path
    version_added: 0.2.0
"""

EXAMPLES = """
- name: Preview the change
  segment_routing.mpls.sr_deploy:
    members: "{{ groups['sr_mpls'] }}"
  check_mode: true
  diff: true

- name: Deploy, and give a large IGP time to converge
  segment_routing.mpls.sr_deploy:
    members: "{{ groups['sr_mpls'] }}"
    confirm_timeout: 600
    verify_timeout: 300

- name: Deploy to one router first, with a way back
  segment_routing.mpls.sr_deploy:
    members: "{{ groups['sr_mpls'] }}"
    waves: [1, "100%"]
    max_withdrawn: 10
    backup_dir: backups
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
    outcome:
      description:
        - V(unchanged), V(committed), V(would_change), V(aborted) (nothing was committed), V(rolled_back),
          V(unknown) (the router could not be read afterwards), or V(validated) under O(validate_only).
      type: str
    discarded:
      description: Present and true if the outcome is V(aborted) after edits had gone out.
      type: bool
      version_added: 0.2.0
    commands:
      description: The edit-config payloads or, for EOS and FRR, the CLI text.
      type: list
      elements: str
    cli:
      description: The same change as lines to paste into the router's CLI. Empty for the IETF dialects.
      type: list
      elements: str
      version_added: 0.3.0
    file:
      description: With O(configs), the member's saved configuration, relative to that folder.
      type: str
      version_added: 0.3.0
    differences:
      description: How the router differed from the intent, up to 50 lines.
      type: list
      elements: str
    changes:
      description: What the change does to the router beside the labels in RV(impact), such as to its SRGB.
      type: list
      elements: str
      version_added: 0.3.0
    allocated:
      description: The entries that were given a new index.
      type: list
      elements: dict
    diff:
      description: The router's change as YAML and as CLI lines, under C(--diff).
      type: dict
configs:
  description: The folder that was read in place of the routers.
  returned: with O(configs)
  type: str
  version_added: 0.3.0
summary:
  description: Counts of routers, errors and warnings, of each outcome, and of labels added, withdrawn
    and moved.
  returned: always
  type: dict
impact:
  description:
    - The runs of labels that the change adds, withdraws or moves.
    - Each has C(action), C(target), C(range) and C(routers), and those of C(old_label), C(new_label),
      C(old_index) and C(new_index) that apply.
    - Since 0.2.0, C(igps) names the instances where a SID that stays in others is withdrawn or added, and
      C(advertised) is false for a new label that no IGP carries.
    - Since 0.3.0, a move that an SRGB causes has C(owner), which names who has the prefix. Its C(routers) are
      those whose SRGB changes.
  returned: always
  type: list
  elements: dict
preview:
  description: RV(impact) as text, with all moves and withdrawals and up to 50 additions; then RV(waves).
  returned: always
  type: list
  elements: str
waves:
  description: Each wave's C(routers), and the C(reasons) why they are not simply the next in the inventory.
  returned: with O(waves), if the audit passes and a router is to change
  type: list
  elements: dict
  version_added: 0.2.0
backup:
  description: The folder that was written, which O(restore_from) takes.
  returned: with O(backup_dir), if the run came as far as its first commit
  type: str
  version_added: 0.2.0
"""
