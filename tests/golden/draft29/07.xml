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
                    <name>a&lt;b&amp;"c"</name>
                  </policy>
                  <policy>
                    <name>edge</name>
                    <entries>
                      <mapping-entry>
                        <prefix>2001:db8:1::1/128</prefix>
                        <value-type>index</value-type>
                        <start-sid>160</start-sid>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      </mapping-entry>
                      <mapping-entry>
                        <prefix>2001:db8:1::1/128</prefix>
                        <start-sid>173</start-sid>
                        <range>1</range>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      </mapping-entry>
                    </entries>
                  </policy>
                </mapping-server>
                <connected-prefix-sid-map>
                  <connected-prefix-sid>
                    <prefix>192.0.2.16/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>0</start-sid>
                    <range>1</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                    <last-hop-behavior>no-php</last-hop-behavior>
                  </connected-prefix-sid>
                </connected-prefix-sid-map>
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
    connected_prefix_sids:
    - {prefix: 192.0.2.16/32, algorithm: shortest-path, start_sid: 0, value_type: index, range: 1, last_hop_behavior: no-php}
    mapping_policies:
    - {name: a<b&"c"}
    - name: edge
      entries:
      - {prefix: '2001:db8:1::1/128', algorithm: shortest-path, start_sid: 160, value_type: index}
      - {prefix: '2001:db8:1::1/128', algorithm: strict-spf, start_sid: 173, range: 1}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    connected_prefix_sids: []
    local_prefix_sids: []
    mapping_policies:
    - {name: ldp 1}
    isis: []
    ospf: []
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <connected-prefix-sid-map>
                <connected-prefix-sid nc:operation="remove">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.16/32</prefix>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
              <mapping-server>
                <policy nc:operation="remove">
                  <name>a&lt;b&amp;"c"</name>
                </policy>
                <policy nc:operation="remove">
                  <name>edge</name>
                </policy>
                <policy>
                  <name>ldp 1</name>
                </policy>
              </mapping-server>
            </bindings>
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
            <bindings>
              <connected-prefix-sid-map>
                <connected-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.16/32</prefix>
                  <last-hop-behavior>no-php</last-hop-behavior>
                  <range>1</range>
                  <start-sid>0</start-sid>
                  <value-type>index</value-type>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
              <mapping-server>
                <policy>
                  <name>a&lt;b&amp;"c"</name>
                </policy>
                <policy>
                  <name>edge</name>
                  <entries>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      <prefix>2001:db8:1::1/128</prefix>
                      <start-sid>160</start-sid>
                      <value-type>index</value-type>
                    </mapping-entry>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:1::1/128</prefix>
                      <range>1</range>
                      <start-sid>173</start-sid>
                    </mapping-entry>
                  </entries>
                </policy>
                <policy nc:operation="remove">
                  <name>ldp 1</name>
                </policy>
              </mapping-server>
            </bindings>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </undo>
</case>
