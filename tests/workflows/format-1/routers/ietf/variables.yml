---
sr_mpls_srgb:
  - lower_bound: 16000
    upper_bound: 23999
sr_mpls_srlb: []
sr_mpls_connected_prefix_sids:
  - prefix: 198.18.0.1/32
    algorithm: shortest-path
    start_sid: 1
sr_mpls_local_prefix_sids: []
sr_mpls_mapping_policies: []
sr_mpls_isis:
  - name: core
    enabled: true
sr_mpls_ospf: []
