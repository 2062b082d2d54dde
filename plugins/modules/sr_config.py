#!/usr/bin/python
# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
module: sr_config
short_description: Manage the SR-MPLS configuration of one router
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Makes a router's Segment Routing configuration match an intent in the terms of RFC 9020.
  - The result is audited first. Then the module locks, sends the smallest edit, validates, makes a
    confirmed commit, reads back and compares, and only then confirms. A failure leaves the router as it was.
  - It sees one router. M(segment_routing.mpls.sr_deploy) checks and changes a whole domain.
extends_documentation_fragment:
  - segment_routing.mpls.options
  - segment_routing.mpls.options.trace
  - segment_routing.mpls.options.dialect
  - segment_routing.mpls.options.writing
attributes:
  check_mode:
    support: full
  diff_mode:
    support: full
options:
  config:
    description:
      - The intent. Every section is optional, and a leaf that is left out is not sent.
      - Keys may be spelt with hyphens, and numbers given as text.
    type: dict
    suboptions:
      srgb:
        description:
          - The global block's ranges. Their order defines which label an index stands for.
          - A range may be written as text, like V(16000-23999).
        type: list
        elements: dict
        suboptions: &block
          lower_bound:
            description: The first label.
            type: int
            required: true
          upper_bound:
            description: The last label.
            type: int
            required: true
      srlb:
        description: The local block's ranges, in order.
        type: list
        elements: dict
        suboptions: *block
      local_prefix_sids:
        description: Prefix SIDs of local scope. An index counts into the SRLB.
        type: list
        elements: dict
        suboptions: &prefix_sid
          prefix:
            description: An IPv4 or IPv6 prefix; an address alone is a host prefix. With the algorithm
              it is the key.
            type: str
            required: true
          algorithm:
            description: V(shortest-path), V(strict-spf), or another module's identity as C({namespace}name).
            type: str
            default: shortest-path
          start_sid:
            description: The SID of the first prefix. A new entry needs it.
            type: int
          value_type: &value_type
            description: Whether the SID is an index or a label. Absent, it is an index.
            type: str
            choices: [index, absolute]
          range:
            description: How many consecutive prefixes get consecutive SIDs. Absent, one.
            type: int
      connected_prefix_sids:
        description: The SIDs of the router's own prefixes.
        type: list
        elements: dict
        suboptions:
          <<: *prefix_sid
          last_hop_behavior:
            description: What the hop before this router does with the label.
            type: str
            choices: [explicit-null, no-php, php]
          interface:
            description:
              - The loopback that has the prefix, on IOS XR, Junos and SR OS. Other dialects ignore it.
              - It is needed offline, and where the router's addresses do not settle it.
            type: str
          anycast:
            description:
              - Whether the prefix has several owners, so that its SID is not a Node-SID (RFC 8402 3.2).
              - On IOS XR, Junos and SR OS it clears the node flag. Absent, a SID keeps the flag that it has,
                under every state. Dialects without the flag ignore it.
            type: bool
            version_added: 0.2.0
      flex_algo_sids:
        description:
          - The Flex-Algo SIDs of the router's own prefixes, on IOS XE, IOS XR, Junos and SR OS.
          - They change only when this is given, under every state.
            Algorithms and their definitions are not managed.
        type: list
        elements: dict
        version_added: 0.2.0
        suboptions:
          prefix:
            description: An IPv4 or IPv6 prefix.
            type: str
            required: true
          algorithm:
            description: From 128 to 255.
            type: int
            required: true
          start_sid:
            description: The index, or with O(config.flex_algo_sids[].value_type=absolute) the label.
            type: int
          value_type:
            description: What O(config.flex_algo_sids[].start_sid) is. Absent, an index.
            type: str
            choices: [index, absolute]
          range:
            description: How many consecutive prefixes get consecutive SIDs, on IOS XE.
            type: int
          interface:
            description: As O(config.connected_prefix_sids[].interface).
            type: str
          anycast:
            description: As O(config.connected_prefix_sids[].anycast). SR OS takes that of the plain SID.
            type: bool
      mapping_policies:
        description: The mapping server's policies.
        type: list
        elements: dict
        suboptions:
          name:
            description: The policy's name.
            type: str
            required: true
          entries:
            description: The mappings.
            type: list
            elements: dict
            suboptions: *prefix_sid
      isis:
        description: The SR nodes of IS-IS instances that the router already has (RFC 9902).
        type: list
        elements: dict
        suboptions:
          <<: &instance
            name:
              description: The instance's name.
              type: str
              required: true
            enabled:
              description: Whether the instance runs SR. Absent, it does not.
              type: bool
            advertise_policies:
              description: The mapping policies to advertise.
              type: list
              elements: str
            receive_bindings:
              description: Whether to use the mappings of other routers. Absent, it does.
              type: bool
            sr_prefer:
              description:
                - Whether the router prefers SR labels to LDP's. Only IOS XR has it.
                - Absent, the router's setting is left alone under every state. Before IOS XR 24.3,
                  IS-IS has it only while SR is on.
              type: bool
              version_added: 0.3.0
            srgb:
              description: The instance's own SRGB, in place of the global one.
              type: list
              elements: dict
              suboptions: *block
          interfaces: &interfaces
            description: Interfaces that the IGP already has.
            type: list
            elements: dict
            suboptions:
              name:
                description: The interface's name.
                type: str
                required: true
              adj_sids:
                description: Adj-SIDs set by hand. An index counts into the SRGB.
                type: list
                elements: dict
                suboptions:
                  value:
                    description: The SID.
                    type: int
                    required: true
                  value_type: *value_type
                  protected:
                    description: Whether fast reroute protects it. Absent, it does not.
                    type: bool
                  weight:
                    description: Its share of the load over parallel adjacencies, from 0 to 255.
                    type: int
                  neighbor:
                    description:
                      - The neighbour's system ID in IS-IS, or its address in OSPF.
                      - The schemas demand it on a multi-access interface, and forbid it on others.
                    type: str
              adj_group_ids:
                description: Groups whose interfaces share an Adj-SID.
                type: list
                elements: int
              advertise_protection:
                description: Whether a protected adjacency gets one Adj-SID, or a protected and an
                  unprotected one.
                type: str
                choices: [single, dual]
              ti_lfa:
                description: Whether TI-LFA is on. Absent, it is off.
                type: bool
      ospf:
        description: The SR nodes of OSPF instances that the router already has (RFC 9903).
        type: list
        elements: dict
        suboptions:
          <<: *instance
          version:
            description: The OSPF version. With the name it is the key.
            type: int
            choices: [2, 3]
            default: 2
          areas:
            description: Areas that the instance already has. Listing one turns SR on in it.
            type: list
            elements: dict
            suboptions:
              area_id:
                description: The area, dotted or as a number.
                type: str
                required: true
              enabled:
                description: V(false) keeps SR off in an area that is listed for its TI-LFA switches.
                type: bool
              interfaces: *interfaces
  state:
    description: What to do with O(config).
    type: str
    default: merged
    choices:
      merged: Adds entries and sets the leaves given. New blocks are appended, so no label moves.
      replaced: Each section given becomes exactly that, and V([]) empties it. Other sections stay.
      overridden: All of C(sr-mpls) becomes O(config), which may not be empty. The IGPs change only when
        given.
      deleted: Removes the entries named, by key. With no O(config), all of C(sr-mpls).
      gathered: Reads the router, and returns RV(gathered).
      rendered: Needs no router, and returns RV(rendered).
      parsed: Needs no router. Reads O(running_config), and returns RV(parsed).
  output_format:
    description:
      - The form of RV(rendered). Absent, V(xml) where the dialect has it.
      - The standard models have no V(cli), and V(eos) and V(frr) no V(xml).
    type: str
    choices: [xml, cli]
    version_added: 0.3.0
  release:
    description:
      - The router's release, like V(7.11.2), for O(state=rendered) with O(dialect=iosxr). Absent, the newest.
      - O(state=parsed) uses it only where the document does not tell. The other states ask the router.
    type: str
    version_added: 0.2.0
  running_config:
    description:
      - For O(state=parsed), XML or RFC 7951 JSON, bare or inside C(rpc-reply), C(data) or C(config).
      - Since 0.3.0, also the CLI text of IOS XR, IOS XE, Junos, SR OS, EOS or FRR, as people save it.
    type: raw
"""

EXAMPLES = """
- name: Set the blocks and a node SID
  segment_routing.mpls.sr_config:
    config:
      srgb: [{lower_bound: 16000, upper_bound: 23999}]
      srlb: [15000-15999]
      connected_prefix_sids:
        - {prefix: 192.0.2.1/32, start_sid: 1, last_hop_behavior: no-php}

- name: Be the mapping server for an LDP island, and advertise it in IS-IS
  segment_routing.mpls.sr_config:
    state: replaced
    config:
      mapping_policies:
        - name: ldp-edge
          entries: [{prefix: 198.51.100.1/32, start_sid: 200, range: 100}]
      isis:
        - {name: core, enabled: true, advertise_policies: [ldp-edge]}

- name: Remove one SID
  segment_routing.mpls.sr_config:
    state: deleted
    config:
      connected_prefix_sids: [{prefix: 192.0.2.1/32}]

- name: Read the configuration
  segment_routing.mpls.sr_config:
    state: gathered
  register: router

- name: Turn it into XML, with no router
  segment_routing.mpls.sr_config:
    state: rendered
    config: "{{ router.gathered }}"
  register: document

- name: Turn the XML back into intent
  segment_routing.mpls.sr_config:
    state: parsed
    running_config: "{{ document.rendered }}"
"""

RETURN = """
before:
  description: The configuration before the task, in the form of O(config).
  returned: for the writing states
  type: dict
after:
  description:
    - The configuration as read back from the router; in check mode, as it would be.
    - V(null) when RV(outcome) is V(unknown) and the router could not be read.
  returned: for the writing states
  type: dict
commands:
  description: The edit-config payloads.
  returned: for the writing states
  type: list
  elements: str
cli:
  description: The same change as the lines of the platform's CLI. Empty for the standard models.
  returned: for the writing states
  type: list
  elements: str
  version_added: 0.3.0
outcome:
  description: V(unchanged), V(committed), V(would_change), V(aborted), V(rolled_back) or V(unknown), or
    V(validated) under O(validate_only).
  returned: for the writing states
  type: str
gathered:
  description: The leaves that the router has. It is valid as O(config).
  returned: for O(state=gathered)
  type: dict
rendered:
  description: An XML instance document, without operation attributes, or CLI text.
  returned: for O(state=rendered)
  type: str
parsed:
  description: The leaves that O(running_config) has. It is valid as O(config).
  returned: for O(state=parsed)
  type: dict
# Start of what scripts/return-docs writes.
findings:
  description: The run's errors and warnings.
  returned: except for O(state=gathered)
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
# End of what scripts/return-docs writes.
"""
