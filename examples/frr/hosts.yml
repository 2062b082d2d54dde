---
# Three FRR routers in IS-IS. Each loopback gets the lowest free index.
sr_mpls:
  vars:
    sr_mpls_dialect: frr
    sr_mpls_srgb: [16000-23999]
    sr_mpls_pools: [1-999]
    sr_mpls_isis: [{name: core, enabled: true}]
    sr_mpls_connected_prefix_sids:
      - prefix: "{{ loopback }}"
  hosts:
    frr1: {loopback: 192.0.2.1/32}
    frr2: {loopback: 192.0.2.2/32}
    frr3: {loopback: 192.0.2.3/32}
