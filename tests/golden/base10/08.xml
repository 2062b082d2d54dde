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
                    <name>2024</name>
                    <entries/>
                  </policy>
                </mapping-server>
                <connected-prefix-sid-map/>
                <local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.16/32</prefix>
                    <start-sid>12</start-sid>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  </local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.32/32</prefix>
                    <start-sid>23</start-sid>
                    <range>2</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  </local-prefix-sid>
                </local-prefix-sid>
              </bindings>
              <srgb>
                <srgb>
                  <lower-bound>30000</lower-bound>
                  <upper-bound>30999</upper-bound>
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
                  <enabled>true</enabled>
                </segment-routing>
                <protocol-srgb xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                  <srgb>
                    <lower-bound>40000</lower-bound>
                    <upper-bound>40999</upper-bound>
                  </srgb>
                  <srgb>
                    <lower-bound>50000</lower-bound>
                    <upper-bound>50999</upper-bound>
                  </srgb>
                </protocol-srgb>
                <interfaces>
                  <interface>
                    <name>eth0</name>
                  </interface>
                  <interface>
                    <name>eth1</name>
                    <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                      <adjacency-sid/>
                    </segment-routing>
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
                    <advertise>
                      <policies>2024</policies>
                    </advertise>
                  </bindings>
                </segment-routing>
                <areas>
                  <area>
                    <area-id>0.0.0.0</area-id>
                    <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-ospf-sr-mpls"/>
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
    srlb:
    - {lower_bound: 15000, upper_bound: 15999}
    local_prefix_sids:
    - {prefix: 192.0.2.16/32, algorithm: strict-spf, start_sid: 12}
    - {prefix: 192.0.2.32/32, algorithm: shortest-path, start_sid: 23, range: 2}
    mapping_policies:
    - {name: '2024'}
    isis:
    - name: core
      enabled: true
      srgb:
      - {lower_bound: 40000, upper_bound: 40999}
      - {lower_bound: 50000, upper_bound: 50999}
    ospf:
    - name: core
      version: 2
      enabled: true
      advertise_policies: ['2024']
      areas:
      - {area_id: 0.0.0.0}
  ]]></gathered>
</case>
