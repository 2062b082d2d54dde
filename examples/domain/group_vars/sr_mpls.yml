---
sr_mpls_srgb: [{lower_bound: 16000, upper_bound: 23999}]
sr_mpls_srlb: [{lower_bound: 15000, upper_bound: 15999}]
sr_mpls_pools:
  - {lower_bound: 1, upper_bound: 99, address_family: ipv4}
  - {lower_bound: 101, upper_bound: 199, address_family: ipv6}
sr_mpls_isis:
  - {name: core, enabled: true}
