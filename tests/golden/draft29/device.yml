capabilities: ['urn:ietf:params:netconf:base:1.0', 'urn:ietf:params:netconf:base:1.1', 'urn:ietf:params:netconf:capability:candidate:1.0',
  'urn:ietf:params:netconf:capability:confirmed-commit:1.0', 'urn:ietf:params:netconf:capability:confirmed-commit:1.1',
  'urn:ietf:params:netconf:capability:rollback-on-error:1.0', 'urn:ietf:params:netconf:capability:validate:1.0',
  'urn:ietf:params:netconf:capability:validate:1.1', 'urn:ietf:params:netconf:capability:xpath:1.0', 'urn:ietf:params:netconf:capability:notification:1.0',
  'urn:ietf:params:netconf:capability:interleave:1.0', 'urn:ietf:params:netconf:capability:partial-lock:1.0', 'urn:ietf:params:netconf:capability:with-defaults:1.0?basic-mode=explicit&also-supported=trim,report-all,report-all-tagged',
  'urn:ietf:params:netconf:capability:yang-library:1.0?revision=2016-06-21&module-set-id=f3ef33906069b98878b79af88fdc7aa301183294']
deviations: []
modules:
  ietf-isis:
    features: [fast-reroute, lfa, remote-lfa]
    revision: '2022-10-19'
  ietf-ospf:
    features: [fast-reroute, lfa, remote-lfa]
    revision: '2022-10-19'
  ietf-routing:
    features: [router-id]
    revision: '2018-03-13'
  ietf-segment-routing:
    features: []
    revision: '2020-12-08'
  ietf-segment-routing-common:
    features: [sid-last-hop-behavior]
    revision: '2020-12-08'
  ietf-segment-routing-mpls:
    features: [mapping-server, max-sid-depth, protocol-srgb]
    revision: '2020-12-08'
  ietf-yang-library:
    features: []
    revision: '2016-06-21'
