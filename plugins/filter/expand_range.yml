---
DOCUMENTATION:
  name: expand_range
  short_description: Every prefix and SID of an entry with a range
  version_added: 0.1.0
  author: The segment_routing.mpls developers (!UNKNOWN)
  description:
    - A range steps by the prefix's own size, as RFC 8667 2.4.6 says.
  options:
    _input:
      description: A prefix SID or a mapping entry, with C(prefix), C(start_sid) and C(range).
      type: dict
      required: true

EXAMPLES: |
  - name: Find the last prefix of a mapping
    vars:
      mapping: {prefix: 192.0.2.0/30, start_sid: 51, range: 7}
      last: "{{ mapping | segment_routing.mpls.expand_range | last }}"
    ansible.builtin.assert:
      that: last.prefix == '192.0.2.24/30' and last.start_sid == 57

RETURN:
  _value:
    description: One entry for each prefix, with the input's other keys and no C(range).
    type: list
    elements: dict
