---
# One intent for five platforms. A live run finds each dialect by itself; plan and the lab are told.
sr_mpls:
  vars:
    sr_mpls_srgb: [16000-23999]
    sr_mpls_pools: [1-999]
    sr_mpls_connected_prefix_sids:
      - prefix: "{{ loopback }}"
    # The IGPs of IOS XE are not managed, so it names none.
    sr_mpls_isis: "{{ [{'name': igp, 'enabled': true}] if igp is defined else [] }}"
  hosts:
    ietf1: {loopback: 192.0.2.1/32, sr_mpls_dialect: rfc9020, igp: core}
    xe1: {loopback: 192.0.2.2/32, sr_mpls_dialect: iosxe}
    xr1: {loopback: 192.0.2.3/32, sr_mpls_dialect: iosxr, igp: core}
    junos1: {loopback: 192.0.2.4/32, sr_mpls_dialect: junos, igp: default}
    sros1: {loopback: 192.0.2.5/32, sr_mpls_dialect: sros, igp: "0"}
