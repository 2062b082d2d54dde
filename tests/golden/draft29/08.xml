<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:31Z">
      <data>
        <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
          <router-id>198.18.0.1</router-id>
          <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
            <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
              <bindings>
                <mapping-server>
                  <policy>
                    <name>ldp 1</name>
                  </policy>
                </mapping-server>
                <connected-prefix-sid-map/>
                <local-prefix-sid/>
              </bindings>
              <global-srgb>
                <srgb>
                  <lower-bound>16000</lower-bound>
                  <upper-bound>16999</upper-bound>
                </srgb>
              </global-srgb>
              <srlb>
                <srlb>
                  <lower-bound>14000</lower-bound>
                  <upper-bound>14999</upper-bound>
                </srlb>
              </srlb>
            </sr-mpls>
          </segment-routing>
        </routing>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 16000, upper_bound: 16999}
    srlb:
    - {lower_bound: 14000, upper_bound: 14999}
    mapping_policies:
    - {name: ldp 1}
  ]]></gathered>
</case>
