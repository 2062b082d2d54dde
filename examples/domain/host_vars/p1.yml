---
sr_mpls_connected_prefix_sids:
  - prefix: 192.0.2.1/32
  - prefix: 2001:db8::1/128
sr_mpls_mapping_policies:
  - name: ldp-edge
    entries:
      - {prefix: 198.51.100.1/32, start_sid: 200, range: 100}
sr_mpls_isis:
  - {name: core, enabled: true, advertise_policies: [ldp-edge]}
