---
DOCUMENTATION:
  name: sid_to_label
  short_description: The label of a SID index
  version_added: 0.1.0
  author: The segment_routing.mpls developers (!UNKNOWN)
  description:
    - Counts through the SRGB's ranges in their order, as RFC 8660 2.4 says. A value outside the SRGB is an error.
  positional: srgb
  options:
    _input:
      description: The index.
      type: int
      required: true
    srgb:
      description: The SRGB's ranges, as mappings with C(lower_bound) and C(upper_bound) or as text like V(16000-23999).
      type: raw
      required: true

EXAMPLES: |
  - name: Count into the second range
    ansible.builtin.assert:
      that: 105 | segment_routing.mpls.sid_to_label(['16000-16099', '20000-20999']) == 20005

RETURN:
  _value:
    description: The label.
    type: int
