<?xml version="1.0" encoding="UTF-8"?>
<rpc-reply message-id=""
xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0"
last-modified="2026-12-21T05:10:32Z"
xmlns="urn:ietf:params:xml:ns:netconf:base:1.0">
<data>
<native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
<segment-routing>
<mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
<global-block>
<range-start>16000</range-start>
<range-end>23999</range-end>
</global-block>
<connected-prefix-sid-map>
<address-family>
<ipv4>
<prefixes>
<ipprefix>198.18.0.3/32</ipprefix>
<index>
<range-start>3</range-start>
</index>
</prefixes>
</ipv4>
<ipv4-algorithm>
<ipv4>
<algorithm>
<flex-algo-number>128</flex-algo-number>
<prefixes>
<ipprefix>198.18.0.3/32</ipprefix>
<index>
<range-start>103</range-start>
</index>
</prefixes>
</algorithm>
</ipv4>
</ipv4-algorithm>
</address-family>
</connected-prefix-sid-map>
</mpls>
</segment-routing>
</native>
</data>
</rpc-reply>