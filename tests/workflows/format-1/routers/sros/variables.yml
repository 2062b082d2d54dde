---
sr_mpls_srgb:
  - lower_bound: 16000
    upper_bound: 23999
sr_mpls_srlb: []
sr_mpls_connected_prefix_sids:
  - prefix: 198.18.0.6/32
    algorithm: shortest-path
    start_sid: 6
    interface: system
sr_mpls_mapping_policies: []
sr_mpls_isis:
  - name: '0'
    enabled: true
sr_mpls_ospf: []
sr_mpls_flex_algo_sids:
  - prefix: 198.18.0.6/32
    algorithm: 128
    start_sid: 106
    interface: system
