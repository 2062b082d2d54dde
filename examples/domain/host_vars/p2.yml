---
sr_mpls_connected_prefix_sids:
  - prefix: 192.0.2.2/32
  - prefix: 2001:db8::2/128
