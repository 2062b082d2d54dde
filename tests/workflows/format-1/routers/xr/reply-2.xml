<?xml version="1.0" encoding="UTF-8"?>
<rpc-reply message-id=""
xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0"
last-modified="2026-12-21T05:10:32Z"
xmlns="urn:ietf:params:xml:ns:netconf:base:1.0">
<data>
<router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-isis-cfg">
<isis>
<processes>
<process>
<process-id>core</process-id>
</process>
</processes>
</isis>
</router>
<router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-ospf-cfg">
<ospf>
<processes>
<process>
<process-name>core</process-name>
</process>
</processes>
</ospf>
</router>
</data>
</rpc-reply>