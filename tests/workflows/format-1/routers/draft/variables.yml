---
sr_mpls_srgb:
  - lower_bound: 16000
    upper_bound: 23999
sr_mpls_srlb: []
sr_mpls_connected_prefix_sids:
  - prefix: 198.18.0.2/32
    algorithm: shortest-path
    start_sid: 2
sr_mpls_local_prefix_sids: []
sr_mpls_mapping_policies: []
