<?xml version="1.0" encoding="UTF-8"?>
<rpc-reply message-id=""
xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0"
last-modified="2026-12-21T05:10:32Z"
xmlns="urn:ietf:params:xml:ns:netconf:base:1.0">
<data>
<configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
<router>
<router-name>Base</router-name>
</router>
</configure>
</data>
</rpc-reply>