<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:30Z">
      <data>
        <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
          <router-id>198.18.0.1</router-id>
        </routing>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    {}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    local_prefix_sids: []
    mapping_policies: []
    isis: []
    ospf: []
    srgb:
    - {lower_bound: 30000, upper_bound: 30999}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <global-srgb>
              <srgb>
                <lower-bound>30000</lower-bound>
                <upper-bound>30999</upper-bound>
              </srgb>
            </global-srgb>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <global-srgb>
              <srgb nc:operation="remove">
                <lower-bound>30000</lower-bound>
                <upper-bound>30999</upper-bound>
              </srgb>
            </global-srgb>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </undo>
</case>
