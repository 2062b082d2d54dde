---
sr_mpls_srgb:
  - lower_bound: 16000
    upper_bound: 23999
sr_mpls_srlb: []
sr_mpls_connected_prefix_sids:
  - prefix: 198.18.0.3/32
    algorithm: shortest-path
    start_sid: 3
sr_mpls_mapping_policies: []
sr_mpls_flex_algo_sids:
  - prefix: 198.18.0.3/32
    algorithm: 128
    start_sid: 103
