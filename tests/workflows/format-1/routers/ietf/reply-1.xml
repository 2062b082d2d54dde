<?xml version="1.0" encoding="UTF-8"?>
<rpc-reply message-id=""
xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0"
last-modified="2026-12-21T05:10:32Z"
xmlns="urn:ietf:params:xml:ns:netconf:base:1.0">
<data>
<routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
<router-id>198.18.0.1</router-id>
<segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
<sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
<bindings>
<connected-prefix-sid-map>
<connected-prefix-sid>
<prefix>198.18.0.1/32</prefix>
<start-sid>1</start-sid>
<algorithm
xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
</connected-prefix-sid>
</connected-prefix-sid-map>
</bindings>
<srgb>
<srgb>
<lower-bound>16000</lower-bound>
<upper-bound>23999</upper-bound>
</srgb>
</srgb>
</sr-mpls>
</segment-routing>
<control-plane-protocols>
<control-plane-protocol>
<type
xmlns:isis="urn:ietf:params:xml:ns:yang:ietf-isis">isis:isis</type>
<name>core</name>
<isis xmlns="urn:ietf:params:xml:ns:yang:ietf-isis">
<area-address>49.0001</area-address>
<segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
<enabled>true</enabled>
</segment-routing>
<interfaces>
<interface>
<name>eth0</name>
</interface>
<interface>
<name>eth1</name>
</interface>
</interfaces>
</isis>
</control-plane-protocol>
<control-plane-protocol>
<type
xmlns:ospf="urn:ietf:params:xml:ns:yang:ietf-ospf">ospf:ospfv2</type>
<name>core</name>
<ospf xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf">
<areas>
<area>
<area-id>0.0.0.0</area-id>
<interfaces>
<interface>
<name>eth0</name>
</interface>
<interface>
<name>eth1</name>
</interface>
</interfaces>
</area>
</areas>
</ospf>
</control-plane-protocol>
<control-plane-protocol>
<type
xmlns:ospf="urn:ietf:params:xml:ns:yang:ietf-ospf">ospf:ospfv3</type>
<name>core6</name>
<ospf xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf">
<areas>
<area>
<area-id>0.0.0.0</area-id>
<interfaces>
<interface>
<name>eth0</name>
</interface>
<interface>
<name>eth1</name>
</interface>
</interfaces>
</area>
</areas>
</ospf>
</control-plane-protocol>
</control-plane-protocols>
</routing>
</data>
</rpc-reply>