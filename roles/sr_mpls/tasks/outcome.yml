---
# Every step ends with this. Under the role, sr_outcome reads sr_mpls_step and sr_mpls_recap itself.
- name: Show each router's outcome
  segment_routing.mpls.sr_outcome:
    registered: sr_mpls_result
  run_once: false
