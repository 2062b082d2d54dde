<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:30Z">
      <data>
        <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
          <router-id>198.18.0.1</router-id>
          <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
            <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
              <bindings>
                <mapping-server>
                  <policy>
                    <name>=1+1</name>
                    <entries>
                      <mapping-entry>
                        <prefix>2001:db8:a0::/64</prefix>
                        <value-type>index</value-type>
                        <start-sid>244</start-sid>
                        <range>4</range>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      </mapping-entry>
                    </entries>
                  </policy>
                  <policy>
                    <name>Zürich</name>
                    <entries>
                      <mapping-entry>
                        <prefix>2001:db8:a1::/64</prefix>
                        <start-sid>260</start-sid>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      </mapping-entry>
                      <mapping-entry>
                        <prefix>2001:db8:a1::/64</prefix>
                        <value-type>index</value-type>
                        <start-sid>270</start-sid>
                        <range>3</range>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      </mapping-entry>
                    </entries>
                  </policy>
                  <policy>
                    <name>{{ 7*7 }}</name>
                    <entries>
                      <mapping-entry>
                        <prefix>2001:db8:4::1/128</prefix>
                        <value-type>index</value-type>
                        <start-sid>221</start-sid>
                        <range>1</range>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      </mapping-entry>
                      <mapping-entry>
                        <prefix>2001:db8:4::1/128</prefix>
                        <value-type>index</value-type>
                        <start-sid>232</start-sid>
                        <range>5</range>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      </mapping-entry>
                    </entries>
                  </policy>
                </mapping-server>
                <local-prefix-sid/>
              </bindings>
              <global-srgb>
                <srgb>
                  <lower-bound>30000</lower-bound>
                  <upper-bound>30999</upper-bound>
                </srgb>
              </global-srgb>
              <srlb>
                <srlb>
                  <lower-bound>15000</lower-bound>
                  <upper-bound>15999</upper-bound>
                </srlb>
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
    - {lower_bound: 30000, upper_bound: 30999}
    srlb:
    - {lower_bound: 15000, upper_bound: 15999}
    - {lower_bound: 14000, upper_bound: 14999}
    mapping_policies:
    - name: =1+1
      entries:
      - {prefix: '2001:db8:a0::/64', algorithm: shortest-path, start_sid: 244, value_type: index, range: 4}
    - name: "Z\xFCrich"
      entries:
      - {prefix: '2001:db8:a1::/64', algorithm: shortest-path, start_sid: 260}
      - {prefix: '2001:db8:a1::/64', algorithm: strict-spf, start_sid: 270, value_type: index, range: 3}
    - name: '{{ 7*7 }}'
      entries:
      - {prefix: '2001:db8:4::1/128', algorithm: shortest-path, start_sid: 221, value_type: index, range: 1}
      - {prefix: '2001:db8:4::1/128', algorithm: strict-spf, start_sid: 232, value_type: index, range: 5}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    connected_prefix_sids:
    - {prefix: 10.0.0.0/24, algorithm: strict-spf, start_sid: 91, value_type: index, range: 1}
    - {prefix: 192.0.2.48/32, algorithm: strict-spf, start_sid: 53, value_type: index, range: 4, last_hop_behavior: explicit-null}
    local_prefix_sids:
    - {prefix: 192.0.2.32/32, algorithm: shortest-path, start_sid: 21}
    - {prefix: 192.0.2.16/32, algorithm: shortest-path, start_sid: 1, value_type: index}
    isis: []
    ospf: []
    srgb:
    - {lower_bound: 16000, upper_bound: 16999}
    - {lower_bound: 20000, upper_bound: 20999}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <connected-prefix-sid-map>
                <connected-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>10.0.0.0/24</prefix>
                  <range>1</range>
                  <start-sid>91</start-sid>
                  <value-type>index</value-type>
                </connected-prefix-sid>
                <connected-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                  <last-hop-behavior>explicit-null</last-hop-behavior>
                  <range>4</range>
                  <start-sid>53</start-sid>
                  <value-type>index</value-type>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
              <local-prefix-sid>
                <local-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.16/32</prefix>
                  <start-sid>1</start-sid>
                  <value-type>index</value-type>
                </local-prefix-sid>
                <local-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                  <start-sid>21</start-sid>
                </local-prefix-sid>
              </local-prefix-sid>
            </bindings>
            <global-srgb>
              <srgb>
                <lower-bound>16000</lower-bound>
                <upper-bound>16999</upper-bound>
              </srgb>
              <srgb>
                <lower-bound>20000</lower-bound>
                <upper-bound>20999</upper-bound>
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
            <bindings>
              <connected-prefix-sid-map>
                <connected-prefix-sid nc:operation="remove">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>10.0.0.0/24</prefix>
                </connected-prefix-sid>
                <connected-prefix-sid nc:operation="remove">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
              <local-prefix-sid>
                <local-prefix-sid nc:operation="remove">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.16/32</prefix>
                </local-prefix-sid>
                <local-prefix-sid nc:operation="remove">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                </local-prefix-sid>
              </local-prefix-sid>
            </bindings>
            <global-srgb>
              <srgb nc:operation="remove">
                <lower-bound>16000</lower-bound>
                <upper-bound>16999</upper-bound>
              </srgb>
              <srgb nc:operation="remove">
                <lower-bound>20000</lower-bound>
                <upper-bound>20999</upper-bound>
              </srgb>
            </global-srgb>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </undo>
</case>
