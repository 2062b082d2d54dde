<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:29Z">
      <data>
        <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
          <router-id>198.18.0.1</router-id>
          <control-plane-protocols>
            <control-plane-protocol>
              <type xmlns:isis="urn:ietf:params:xml:ns:yang:ietf-isis">isis:isis</type>
              <name>core</name>
              <isis xmlns="urn:ietf:params:xml:ns:yang:ietf-isis">
                <area-address>49.0001</area-address>
                <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                  <enabled>true</enabled>
                </segment-routing>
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
    isis:
    - {name: core, enabled: true}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    connected_prefix_sids: []
    local_prefix_sids: []
    mapping_policies:
    - name: ldp 1
      entries:
      - {prefix: '2001:db8:2::1/128', algorithm: strict-spf, start_sid: 192, value_type: index, range: 3}
    - name: '{{ 7*7 }}'
      entries:
      - {prefix: '2001:db8:4::1/128', algorithm: strict-spf, start_sid: 234}
      - {prefix: '2001:db8:4::1/128', algorithm: shortest-path, start_sid: 223}
    isis:
    - name: core
      receive_bindings: false
      advertise_policies: ['{{ 7*7 }}', ldp 1]
      srgb:
      - {lower_bound: 40000, upper_bound: 40999}
      - {lower_bound: 50000, upper_bound: 50999}
      interfaces:
      - name: eth0
        advertise_protection: dual
        adj_sids:
        - {value: 12000, value_type: absolute, neighbor: 0000.0000.00a2, weight: 39}
        - {value: 12001, value_type: absolute, neighbor: 0000.0000.00a2, protected: false, weight: 102}
        ti_lfa: true
      - name: eth1
        adj_group_ids: [2]
        ti_lfa: true
    srgb:
    - {lower_bound: 30000, upper_bound: 30999}
    - {lower_bound: 16000, upper_bound: 16999}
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
              <interfaces>
                <interface>
                  <name>eth0</name>
                  <fast-reroute>
                    <lfa>
                      <ti-lfa xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                        <enabled>true</enabled>
                      </ti-lfa>
                    </lfa>
                  </fast-reroute>
                  <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                    <adjacency-sid>
                      <advertise-protection>dual</advertise-protection>
                      <adj-sids>
                        <neighbor-system-id>0000.0000.00a2</neighbor-system-id>
                        <value>12000</value>
                        <value-type>absolute</value-type>
                        <weight>39</weight>
                      </adj-sids>
                      <adj-sids>
                        <neighbor-system-id>0000.0000.00a2</neighbor-system-id>
                        <value>12001</value>
                        <protected>false</protected>
                        <value-type>absolute</value-type>
                        <weight>102</weight>
                      </adj-sids>
                    </adjacency-sid>
                  </segment-routing>
                </interface>
                <interface>
                  <name>eth1</name>
                  <fast-reroute>
                    <lfa>
                      <ti-lfa xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                        <enabled>true</enabled>
                      </ti-lfa>
                    </lfa>
                  </fast-reroute>
                  <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                    <adjacency-sid>
                      <advertise-adj-group-sid>
                        <group-id>2</group-id>
                      </advertise-adj-group-sid>
                    </adjacency-sid>
                  </segment-routing>
                </interface>
              </interfaces>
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
              <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                <bindings>
                  <receive>false</receive>
                  <advertise>
                    <policies>ldp 1</policies>
                    <policies>{{ 7*7 }}</policies>
                  </advertise>
                </bindings>
              </segment-routing>
            </isis>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <mapping-server>
                <policy>
                  <name>ldp 1</name>
                  <entries>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:2::1/128</prefix>
                      <range>3</range>
                      <start-sid>192</start-sid>
                      <value-type>index</value-type>
                    </mapping-entry>
                  </entries>
                </policy>
                <policy>
                  <name>{{ 7*7 }}</name>
                  <entries>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      <prefix>2001:db8:4::1/128</prefix>
                      <start-sid>223</start-sid>
                    </mapping-entry>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:4::1/128</prefix>
                      <start-sid>234</start-sid>
                    </mapping-entry>
                  </entries>
                </policy>
              </mapping-server>
            </bindings>
            <srgb>
              <srgb>
                <lower-bound>30000</lower-bound>
                <upper-bound>30999</upper-bound>
              </srgb>
              <srgb>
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
              <interfaces>
                <interface>
                  <name>eth0</name>
                  <fast-reroute>
                    <lfa>
                      <ti-lfa xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                        <enabled nc:operation="remove">true</enabled>
                      </ti-lfa>
                    </lfa>
                  </fast-reroute>
                  <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                    <adjacency-sid>
                      <advertise-protection nc:operation="remove">dual</advertise-protection>
                      <adj-sids nc:operation="remove">
                        <value>12000</value>
                      </adj-sids>
                      <adj-sids nc:operation="remove">
                        <value>12001</value>
                      </adj-sids>
                    </adjacency-sid>
                  </segment-routing>
                </interface>
                <interface>
                  <name>eth1</name>
                  <fast-reroute>
                    <lfa>
                      <ti-lfa xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                        <enabled nc:operation="remove">true</enabled>
                      </ti-lfa>
                    </lfa>
                  </fast-reroute>
                  <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                    <adjacency-sid>
                      <advertise-adj-group-sid nc:operation="remove">
                        <group-id>2</group-id>
                      </advertise-adj-group-sid>
                    </adjacency-sid>
                  </segment-routing>
                </interface>
              </interfaces>
              <protocol-srgb xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                <srgb nc:operation="remove">
                  <lower-bound>40000</lower-bound>
                  <upper-bound>40999</upper-bound>
                </srgb>
                <srgb nc:operation="remove">
                  <lower-bound>50000</lower-bound>
                  <upper-bound>50999</upper-bound>
                </srgb>
              </protocol-srgb>
              <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                <bindings>
                  <receive nc:operation="remove">false</receive>
                  <advertise>
                    <policies nc:operation="remove">ldp 1</policies>
                    <policies nc:operation="remove">{{ 7*7 }}</policies>
                  </advertise>
                </bindings>
              </segment-routing>
            </isis>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <mapping-server>
                <policy nc:operation="remove">
                  <name>ldp 1</name>
                </policy>
                <policy nc:operation="remove">
                  <name>{{ 7*7 }}</name>
                </policy>
              </mapping-server>
            </bindings>
            <srgb>
              <srgb nc:operation="remove">
                <lower-bound>30000</lower-bound>
                <upper-bound>30999</upper-bound>
              </srgb>
              <srgb nc:operation="remove">
                <lower-bound>16000</lower-bound>
                <upper-bound>16999</upper-bound>
              </srgb>
              <srgb nc:operation="remove">
                <lower-bound>20000</lower-bound>
                <upper-bound>20999</upper-bound>
              </srgb>
            </srgb>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </undo>
</case>
