<?xml version="1.0" encoding="UTF-8"?>
<rpc-reply message-id=""
xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0"
last-modified="2026-12-21T05:10:32Z"
xmlns="urn:ietf:params:xml:ns:netconf:base:1.0">
<data>
<routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
<router-id>198.18.0.2</router-id>
<segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
<sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
<bindings>
<connected-prefix-sid-map>
<connected-prefix-sid>
<prefix>198.18.0.2/32</prefix>
<start-sid>2</start-sid>
<algorithm
xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
</connected-prefix-sid>
</connected-prefix-sid-map>
</bindings>
<global-srgb>
<srgb>
<lower-bound>16000</lower-bound>
<upper-bound>23999</upper-bound>
</srgb>
</global-srgb>
</sr-mpls>
</segment-routing>
</routing>
</data>
</rpc-reply>