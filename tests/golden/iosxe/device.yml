capabilities: ['urn:ietf:params:netconf:base:1.0', 'urn:ietf:params:netconf:base:1.1', 'urn:ietf:params:netconf:capability:candidate:1.0',
  'urn:ietf:params:netconf:capability:confirmed-commit:1.0', 'urn:ietf:params:netconf:capability:confirmed-commit:1.1',
  'urn:ietf:params:netconf:capability:rollback-on-error:1.0', 'urn:ietf:params:netconf:capability:validate:1.0',
  'urn:ietf:params:netconf:capability:validate:1.1', 'urn:ietf:params:netconf:capability:xpath:1.0', 'urn:ietf:params:netconf:capability:notification:1.0',
  'urn:ietf:params:netconf:capability:interleave:1.0', 'urn:ietf:params:netconf:capability:partial-lock:1.0', 'urn:ietf:params:netconf:capability:with-defaults:1.0?basic-mode=explicit&also-supported=trim,report-all,report-all-tagged',
  'urn:ietf:params:netconf:capability:yang-library:1.0?revision=2016-06-21&module-set-id=22a16888ecb36f19564e2058fa0c42400c625f98']
deviations: []
modules:
  Cisco-IOS-XE-mpls-forwarding-oper:
    features: []
    revision: '2024-07-01'
  Cisco-IOS-XE-native:
    features: []
    revision: '2026-02-01'
  Cisco-IOS-XE-segment-routing:
    features: []
    revision: '2026-02-01'
  ietf-yang-library:
    features: []
    revision: '2016-06-21'
