<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:29Z">
      <data>
        <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
          <router-id>198.18.0.1</router-id>
          <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
            <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
              <bindings>
                <mapping-server/>
                <connected-prefix-sid-map>
                  <connected-prefix-sid>
                    <prefix>10.0.0.0/24</prefix>
                    <start-sid>83</start-sid>
                    <range>2</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                    <last-hop-behavior>no-php</last-hop-behavior>
                  </connected-prefix-sid>
                  <connected-prefix-sid>
                    <prefix>10.0.0.0/24</prefix>
                    <value-type>index</value-type>
                    <start-sid>93</start-sid>
                    <range>4</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                    <last-hop-behavior>php</last-hop-behavior>
                  </connected-prefix-sid>
                  <connected-prefix-sid>
                    <prefix>10.2.0.0/24</prefix>
                    <value-type>index</value-type>
                    <start-sid>124</start-sid>
                    <range>5</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                    <last-hop-behavior>explicit-null</last-hop-behavior>
                  </connected-prefix-sid>
                  <connected-prefix-sid>
                    <prefix>10.2.0.0/24</prefix>
                    <value-type>index</value-type>
                    <start-sid>133</start-sid>
                    <range>3</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                    <last-hop-behavior>no-php</last-hop-behavior>
                  </connected-prefix-sid>
                  <connected-prefix-sid>
                    <prefix>192.0.2.16/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>2</start-sid>
                    <range>4</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  </connected-prefix-sid>
                  <connected-prefix-sid>
                    <prefix>192.0.2.16/32</prefix>
                    <start-sid>10</start-sid>
                    <range>3</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                    <last-hop-behavior>no-php</last-hop-behavior>
                  </connected-prefix-sid>
                  <connected-prefix-sid>
                    <prefix>192.0.2.48/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>42</start-sid>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  </connected-prefix-sid>
                  <connected-prefix-sid>
                    <prefix>192.0.2.64/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>64</start-sid>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                    <last-hop-behavior>no-php</last-hop-behavior>
                  </connected-prefix-sid>
                </connected-prefix-sid-map>
                <local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.32/32</prefix>
                    <value-type>absolute</value-type>
                    <start-sid>13020</start-sid>
                    <range>1</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  </local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.48/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>53</start-sid>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  </local-prefix-sid>
                </local-prefix-sid>
              </bindings>
              <srgb>
                <srgb>
                  <lower-bound>16000</lower-bound>
                  <upper-bound>16999</upper-bound>
                </srgb>
                <srgb>
                  <lower-bound>20000</lower-bound>
                  <upper-bound>20999</upper-bound>
                </srgb>
              </srgb>
              <srlb>
                <srlb>
                  <lower-bound>14000</lower-bound>
                  <upper-bound>14999</upper-bound>
                </srlb>
                <srlb>
                  <lower-bound>15000</lower-bound>
                  <upper-bound>15999</upper-bound>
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
                <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                  <bindings>
                    <advertise/>
                  </bindings>
                </segment-routing>
                <protocol-srgb xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls"/>
                <interfaces>
                  <interface>
                    <name>eth0</name>
                    <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                      <adjacency-sid/>
                    </segment-routing>
                    <fast-reroute>
                      <lfa>
                        <ti-lfa xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls"/>
                      </lfa>
                    </fast-reroute>
                  </interface>
                  <interface>
                    <name>eth1</name>
                    <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                      <adjacency-sid/>
                    </segment-routing>
                    <fast-reroute>
                      <lfa>
                        <ti-lfa xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls"/>
                      </lfa>
                    </fast-reroute>
                  </interface>
                </interfaces>
              </isis>
            </control-plane-protocol>
            <control-plane-protocol>
              <type xmlns:ospf="urn:ietf:params:xml:ns:yang:ietf-ospf">ospf:ospfv2</type>
              <name>core</name>
              <ospf xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf">
                <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf-sr-mpls">
                  <bindings/>
                </segment-routing>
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
    - {lower_bound: 20000, upper_bound: 20999}
    srlb:
    - {lower_bound: 14000, upper_bound: 14999}
    - {lower_bound: 15000, upper_bound: 15999}
    connected_prefix_sids:
    - {prefix: 10.0.0.0/24, algorithm: shortest-path, start_sid: 83, range: 2, last_hop_behavior: no-php}
    - {prefix: 10.0.0.0/24, algorithm: strict-spf, start_sid: 93, value_type: index, range: 4, last_hop_behavior: php}
    - {prefix: 10.2.0.0/24, algorithm: shortest-path, start_sid: 124, value_type: index, range: 5, last_hop_behavior: explicit-null}
    - {prefix: 10.2.0.0/24, algorithm: strict-spf, start_sid: 133, value_type: index, range: 3, last_hop_behavior: no-php}
    - {prefix: 192.0.2.16/32, algorithm: shortest-path, start_sid: 2, value_type: index, range: 4}
    - {prefix: 192.0.2.16/32, algorithm: strict-spf, start_sid: 10, range: 3, last_hop_behavior: no-php}
    - {prefix: 192.0.2.48/32, algorithm: shortest-path, start_sid: 42, value_type: index}
    - {prefix: 192.0.2.64/32, algorithm: shortest-path, start_sid: 64, value_type: index, last_hop_behavior: no-php}
    local_prefix_sids:
    - {prefix: 192.0.2.32/32, algorithm: shortest-path, start_sid: 13020, value_type: absolute, range: 1}
    - {prefix: 192.0.2.48/32, algorithm: strict-spf, start_sid: 53, value_type: index}
  ]]></gathered>
  <intent state="deleted"><![CDATA[
    connected_prefix_sids:
    - {prefix: 192.0.2.48/32, algorithm: strict-spf, start_sid: 50, last_hop_behavior: explicit-null}
    - {prefix: 192.0.2.48/32, algorithm: shortest-path, start_sid: 43, value_type: index, last_hop_behavior: no-php}
    - {prefix: 10.3.0.0/24, algorithm: shortest-path, start_sid: 141, value_type: index, range: 2}
    - {prefix: 10.0.0.0/24, algorithm: shortest-path, start_sid: 83}
    local_prefix_sids: []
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
                  <prefix>10.0.0.0/24</prefix>
                </connected-prefix-sid>
                <connected-prefix-sid nc:operation="remove">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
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
                  <prefix>10.0.0.0/24</prefix>
                  <last-hop-behavior>no-php</last-hop-behavior>
                  <range>2</range>
                  <start-sid>83</start-sid>
                </connected-prefix-sid>
                <connected-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                  <start-sid>42</start-sid>
                  <value-type>index</value-type>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
            </bindings>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </undo>
</case>
