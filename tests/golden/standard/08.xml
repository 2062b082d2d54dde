<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:29Z">
      <data>
        <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
          <router-id>198.18.0.1</router-id>
          <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
            <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
              <bindings>
                <mapping-server>
                  <policy>
                    <name>2024</name>
                    <entries>
                      <mapping-entry>
                        <prefix>2001:db8:a2::/64</prefix>
                        <start-sid>283</start-sid>
                        <range>5</range>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      </mapping-entry>
                    </entries>
                  </policy>
                  <policy>
                    <name>=1+1</name>
                    <entries/>
                  </policy>
                  <policy>
                    <name>{{ 7*7 }}</name>
                  </policy>
                </mapping-server>
                <connected-prefix-sid-map/>
                <local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.48/32</prefix>
                    <start-sid>41</start-sid>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  </local-prefix-sid>
                </local-prefix-sid>
              </bindings>
              <srgb>
                <srgb>
                  <lower-bound>20000</lower-bound>
                  <upper-bound>20999</upper-bound>
                </srgb>
                <srgb>
                  <lower-bound>16000</lower-bound>
                  <upper-bound>16999</upper-bound>
                </srgb>
                <srgb>
                  <lower-bound>30000</lower-bound>
                  <upper-bound>30999</upper-bound>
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
    - {lower_bound: 20000, upper_bound: 20999}
    - {lower_bound: 16000, upper_bound: 16999}
    - {lower_bound: 30000, upper_bound: 30999}
    srlb:
    - {lower_bound: 14000, upper_bound: 14999}
    - {lower_bound: 15000, upper_bound: 15999}
    local_prefix_sids:
    - {prefix: 192.0.2.48/32, algorithm: shortest-path, start_sid: 41}
    mapping_policies:
    - name: '2024'
      entries:
      - {prefix: '2001:db8:a2::/64', algorithm: shortest-path, start_sid: 283, range: 5}
    - {name: =1+1}
    - {name: '{{ 7*7 }}'}
  ]]></gathered>
</case>
