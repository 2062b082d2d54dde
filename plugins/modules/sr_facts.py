#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_facts
short_description: Read the SR-MPLS configuration and state of a router
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Sets C(ansible_facts.sr_mpls). The leaves are RFC 9020's, in snake_case and typed.
  - State that a router does not implement is V(null), and an empty table is V([]).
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
  gather_subset:
    description: What to read. A name after C(!) is left out.
    type: list
    elements: str
    default: [all]
    choices: [all, config, label_blocks, sid_db, device, msd,
              "!config", "!label_blocks", "!sid_db", "!device", "!msd"]
"""

EXAMPLES = """
- name: Read the SID database
  segment_routing.mpls.sr_facts:
    gather_subset: [sid_db]

- name: Show the SIDs that are not in use
  ansible.builtin.debug:
    msg: "{{ ansible_facts.sr_mpls.sid_db | default([], true) | rejectattr('used') }}"
"""

RETURN = """
ansible_facts:
  description: The facts.
  returned: always
  type: dict
  contains:
    sr_mpls:
      description: The subsets that were asked for.
      type: dict
      contains:
        config:
          description: The configuration, in the form of O(segment_routing.mpls.sr_config#module:config).
          type: dict
        label_blocks:
          description:
            - Each block's C(lower_bound), C(upper_bound), C(size), C(free), C(used) and C(scope).
            - A block that is configured and not in effect has C(pending), with what it takes to apply it.
          type: list
          elements: dict
        sid_db:
          description:
            - Each binding's C(target), C(sid), C(algorithm), C(source), C(used), C(source_protocol),
              C(binding_type) and C(scope), as far as the router tells.
            - A row from a label table has the C(binding_type) V(label), no algorithm, and perhaps no target.
          type: list
          elements: dict
        not_shown:
          description: What this platform's state leaves out of the two tables, or why one is missing.
          returned: when there is any
          type: list
          elements: str
          version_added: 0.2.0
        msd:
          description:
            - C(node_msd), C(entropy_readable_label_depth), and C(link_msds) with C(interface) and C(msd).
            - They come from RFC 9702, or from draft-29's C(msd) and C(node-capabilities).
          type: dict
        device:
          description: The C(dialect), its C(revision), C(features) and C(modules), and the NETCONF
            C(capabilities). On FRR, C(revision) is the software's version.
          type: dict
"""
