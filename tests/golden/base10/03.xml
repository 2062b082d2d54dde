<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:34Z">
      <data>
        <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
          <router-id>198.18.0.1</router-id>
          <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
            <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
              <bindings>
                <mapping-server>
                  <policy>
                    <name>Zürich</name>
                    <entries>
                      <mapping-entry>
                        <prefix>2001:db8:a1::/64</prefix>
                        <value-type>index</value-type>
                        <start-sid>274</start-sid>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      </mapping-entry>
                    </entries>
                  </policy>
                  <policy>
                    <name>a&lt;b&amp;"c"</name>
                  </policy>
                  <policy>
                    <name>edge</name>
                  </policy>
                </mapping-server>
                <local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.32/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>34</start-sid>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  </local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.48/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>50</start-sid>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  </local-prefix-sid>
                </local-prefix-sid>
              </bindings>
              <srgb>
                <srgb>
                  <lower-bound>16000</lower-bound>
                  <upper-bound>16999</upper-bound>
                </srgb>
              </srgb>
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
          <control-plane-protocols>
            <control-plane-protocol>
              <type xmlns:isis="urn:ietf:params:xml:ns:yang:ietf-isis">isis:isis</type>
              <name>core</name>
              <isis xmlns="urn:ietf:params:xml:ns:yang:ietf-isis">
                <area-address>49.0001</area-address>
                <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls"/>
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
              <type xmlns:ospf="urn:ietf:params:xml:ns:yang:ietf-ospf">ospf:ospfv2</type>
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
              <type xmlns:ospf="urn:ietf:params:xml:ns:yang:ietf-ospf">ospf:ospfv3</type>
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
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 16000, upper_bound: 16999}
    srlb:
    - {lower_bound: 15000, upper_bound: 15999}
    - {lower_bound: 14000, upper_bound: 14999}
    local_prefix_sids:
    - {prefix: 192.0.2.32/32, algorithm: strict-spf, start_sid: 34, value_type: index}
    - {prefix: 192.0.2.48/32, algorithm: strict-spf, start_sid: 50, value_type: index}
    mapping_policies:
    - name: "Z\xFCrich"
      entries:
      - {prefix: '2001:db8:a1::/64', algorithm: strict-spf, start_sid: 274, value_type: index}
    - {name: a<b&"c"}
    - {name: edge}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    connected_prefix_sids:
    - {prefix: 192.0.2.32/32, algorithm: shortest-path, start_sid: 24, value_type: index, range: 2}
    local_prefix_sids:
    - {prefix: 192.0.2.64/32, algorithm: shortest-path, start_sid: 63, range: 4}
    mapping_policies: []
    isis:
    - name: core
      receive_bindings: true
      srgb:
      - {lower_bound: 50000, upper_bound: 50999}
    srgb:
    - {lower_bound: 20000, upper_bound: 20999}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
        <control-plane-protocols>
          <control-plane-protocol>
            <name>core</name>
            <type xmlns:isis="urn:ietf:params:xml:ns:yang:ietf-isis">isis:isis</type>
            <isis xmlns="urn:ietf:params:xml:ns:yang:ietf-isis">
              <protocol-srgb xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                <srgb>
                  <lower-bound>50000</lower-bound>
                  <upper-bound>50999</upper-bound>
                </srgb>
              </protocol-srgb>
            </isis>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <connected-prefix-sid-map>
                <connected-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                  <range>2</range>
                  <start-sid>24</start-sid>
                  <value-type>index</value-type>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
              <local-prefix-sid>
                <local-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.64/32</prefix>
                  <range>4</range>
                  <start-sid>63</start-sid>
                </local-prefix-sid>
                <local-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                </local-prefix-sid>
                <local-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                </local-prefix-sid>
              </local-prefix-sid>
              <mapping-server>
                <policy nc:operation="delete">
                  <name>Zürich</name>
                </policy>
                <policy nc:operation="delete">
                  <name>a&lt;b&amp;"c"</name>
                </policy>
                <policy nc:operation="delete">
                  <name>edge</name>
                </policy>
              </mapping-server>
            </bindings>
            <srgb>
              <srgb nc:operation="delete">
                <lower-bound>16000</lower-bound>
                <upper-bound>16999</upper-bound>
              </srgb>
              <srgb>
                <lower-bound>20000</lower-bound>
                <upper-bound>20999</upper-bound>
              </srgb>
            </srgb>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
        <control-plane-protocols>
          <control-plane-protocol>
            <name>core</name>
            <type xmlns:isis="urn:ietf:params:xml:ns:yang:ietf-isis">isis:isis</type>
            <isis xmlns="urn:ietf:params:xml:ns:yang:ietf-isis">
              <protocol-srgb xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                <srgb nc:operation="delete">
                  <lower-bound>50000</lower-bound>
                  <upper-bound>50999</upper-bound>
                </srgb>
              </protocol-srgb>
            </isis>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <connected-prefix-sid-map>
                <connected-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
              <local-prefix-sid>
                <local-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.64/32</prefix>
                </local-prefix-sid>
                <local-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                  <start-sid>34</start-sid>
                  <value-type>index</value-type>
                </local-prefix-sid>
                <local-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                  <start-sid>50</start-sid>
                  <value-type>index</value-type>
                </local-prefix-sid>
              </local-prefix-sid>
              <mapping-server>
                <policy>
                  <name>Zürich</name>
                  <entries>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:a1::/64</prefix>
                      <start-sid>274</start-sid>
                      <value-type>index</value-type>
                    </mapping-entry>
                  </entries>
                </policy>
                <policy>
                  <name>a&lt;b&amp;"c"</name>
                </policy>
                <policy>
                  <name>edge</name>
                </policy>
              </mapping-server>
            </bindings>
            <srgb>
              <srgb nc:operation="delete">
                <lower-bound>20000</lower-bound>
                <upper-bound>20999</upper-bound>
              </srgb>
              <srgb>
                <lower-bound>16000</lower-bound>
                <upper-bound>16999</upper-bound>
              </srgb>
            </srgb>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </undo>
</case>
