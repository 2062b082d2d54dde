---
sr_mpls_connected_prefix_sids:
  - prefix: 192.0.2.6/32
  - prefix: 2001:db8::6/128
  # Anycast: both border routers have this prefix, and get one index for it.
  - prefix: 192.0.2.100/32
