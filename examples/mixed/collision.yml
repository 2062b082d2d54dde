---
# Lay this over hosts.yml to see a refusal: a Juniper and a Nokia router ask for one index.
sr_mpls:
  hosts:
    junos1:
      sr_mpls_connected_prefix_sids: [{prefix: 192.0.2.4/32, start_sid: 50}]
    sros1:
      sr_mpls_connected_prefix_sids: [{prefix: 192.0.2.5/32, start_sid: 50}]
