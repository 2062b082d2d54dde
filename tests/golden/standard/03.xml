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
                    <prefix>192.0.2.16/32</prefix>
                    <start-sid>10</start-sid>
                    <range>3</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                    <last-hop-behavior>no-php</last-hop-behavior>
                  </connected-prefix-sid>
                </connected-prefix-sid-map>
              </bindings>
              <srgb>
                <srgb>
                  <lower-bound>30000</lower-bound>
                  <upper-bound>30999</upper-bound>
                </srgb>
                <srgb>
                  <lower-bound>20000</lower-bound>
                  <upper-bound>20999</upper-bound>
                </srgb>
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
                  <enabled>true</enabled>
                  <bindings>
                    <receive>false</receive>
                  </bindings>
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
    - {lower_bound: 30000, upper_bound: 30999}
    - {lower_bound: 20000, upper_bound: 20999}
    - {lower_bound: 16000, upper_bound: 16999}
    srlb:
    - {lower_bound: 15000, upper_bound: 15999}
    connected_prefix_sids:
    - {prefix: 10.0.0.0/24, algorithm: shortest-path, start_sid: 83, range: 2, last_hop_behavior: no-php}
    - {prefix: 10.0.0.0/24, algorithm: strict-spf, start_sid: 93, value_type: index, range: 4, last_hop_behavior: php}
    - {prefix: 10.2.0.0/24, algorithm: shortest-path, start_sid: 124, value_type: index, range: 5, last_hop_behavior: explicit-null}
    - {prefix: 192.0.2.16/32, algorithm: strict-spf, start_sid: 10, range: 3, last_hop_behavior: no-php}
    ospf:
    - {name: core, version: 2, enabled: true, receive_bindings: false}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    srlb:
    - {lower_bound: 14000, upper_bound: 14999}
    local_prefix_sids: []
    mapping_policies: []
    ospf: []
    srgb:
    - {lower_bound: 16000, upper_bound: 16999}
    - {lower_bound: 20000, upper_bound: 20999}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
        <control-plane-protocols>
          <control-plane-protocol>
            <name>core</name>
            <type xmlns:ospf="urn:ietf:params:xml:ns:yang:ietf-ospf">ospf:ospfv2</type>
            <ospf xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf">
              <areas>
                <area>
                  <area-id>0.0.0.0</area-id>
                  <interfaces>
                    <interface>
                      <name>eth0</name>
                      <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf-sr-mpls" nc:operation="remove"/>
                    </interface>
                    <interface>
                      <name>eth1</name>
                      <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf-sr-mpls" nc:operation="remove"/>
                    </interface>
                  </interfaces>
                </area>
              </areas>
              <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf-sr-mpls">
                <enabled nc:operation="remove">true</enabled>
                <bindings>
                  <receive nc:operation="remove">false</receive>
                </bindings>
              </segment-routing>
            </ospf>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <srgb nc:operation="replace">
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
              <srlb nc:operation="remove">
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
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
        <control-plane-protocols>
          <control-plane-protocol>
            <name>core</name>
            <type xmlns:ospf="urn:ietf:params:xml:ns:yang:ietf-ospf">ospf:ospfv2</type>
            <ospf xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf">
              <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf-sr-mpls">
                <enabled>true</enabled>
                <bindings>
                  <receive>false</receive>
                </bindings>
              </segment-routing>
            </ospf>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <srgb nc:operation="replace">
              <srgb>
                <lower-bound>30000</lower-bound>
                <upper-bound>30999</upper-bound>
              </srgb>
              <srgb>
                <lower-bound>20000</lower-bound>
                <upper-bound>20999</upper-bound>
              </srgb>
              <srgb>
                <lower-bound>16000</lower-bound>
                <upper-bound>16999</upper-bound>
              </srgb>
            </srgb>
            <srlb>
              <srlb nc:operation="remove">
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
      </routing>
    </config>
  </undo>
</case>
