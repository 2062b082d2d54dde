capabilities: ['urn:ietf:params:netconf:base:1.0', 'urn:ietf:params:netconf:base:1.1', 'urn:ietf:params:netconf:capability:candidate:1.0',
  'urn:ietf:params:netconf:capability:confirmed-commit:1.0', 'urn:ietf:params:netconf:capability:confirmed-commit:1.1',
  'urn:ietf:params:netconf:capability:rollback-on-error:1.0', 'urn:ietf:params:netconf:capability:validate:1.0',
  'urn:ietf:params:netconf:capability:validate:1.1', 'urn:ietf:params:netconf:capability:xpath:1.0', 'urn:ietf:params:netconf:capability:notification:1.0',
  'urn:ietf:params:netconf:capability:interleave:1.0', 'urn:ietf:params:netconf:capability:partial-lock:1.0', 'urn:ietf:params:netconf:capability:with-defaults:1.0?basic-mode=explicit&also-supported=trim,report-all,report-all-tagged',
  'urn:ietf:params:netconf:capability:yang-library:1.0?revision=2016-06-21&module-set-id=62849c35a097626da5fc62b8aa7e5bc3b2bf41c3']
deviations: []
modules:
  Cisco-IOS-XR-clns-isis-oper:
    features: []
    revision: '2024-07-01'
  Cisco-IOS-XR-fib-common-oper:
    features: []
    revision: '2024-07-01'
  Cisco-IOS-XR-ipv4-ospf-oper:
    features: []
    revision: '2024-07-01'
  Cisco-IOS-XR-mpls-lsd-oper:
    features: []
    revision: '2024-07-01'
  Cisco-IOS-XR-segment-routing-ms-cfg:
    features: []
    revision: '2026-05-05'
  Cisco-IOS-XR-segment-routing-ms-oper:
    features: []
    revision: '2024-07-01'
  Cisco-IOS-XR-um-if-ip-address-cfg:
    features: []
    revision: '2022-07-11'
  Cisco-IOS-XR-um-interface-cfg:
    features: []
    revision: '2022-07-11'
  Cisco-IOS-XR-um-router-isis-cfg:
    features: []
    revision: '2023-08-22'
  Cisco-IOS-XR-um-router-ospf-cfg:
    features: []
    revision: '2023-02-21'
  ietf-yang-library:
    features: []
    revision: '2016-06-21'
