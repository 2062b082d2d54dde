---
DOCUMENTATION:
  name: label_to_sid
  short_description: The SID index of a label
  version_added: 0.1.0
  author: The segment_routing.mpls developers (!UNKNOWN)
  description:
    - Counts through the SRGB's ranges in their order, as RFC 8660 2.4 says. A value outside the SRGB is an error.
  positional: srgb
  options:
    _input:
      description: The label.
      type: int
      required: true
    srgb:
      description: The SRGB's ranges, as mappings with C(lower_bound) and C(upper_bound) or as text like V(16000-23999).
      type: raw
      required: true

EXAMPLES: |
  - name: Count into the second range
    ansible.builtin.assert:
      that: 20005 | segment_routing.mpls.label_to_sid(['16000-16099', '20000-20999']) == 105

RETURN:
  _value:
    description: The index.
    type: int
