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
                    <name>=1+1</name>
                    <entries>
                      <mapping-entry>
                        <prefix>2001:db8:a0::/64</prefix>
                        <start-sid>243</start-sid>
                        <range>2</range>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      </mapping-entry>
                      <mapping-entry>
                        <prefix>2001:db8:a0::/64</prefix>
                        <value-type>index</value-type>
                        <start-sid>252</start-sid>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      </mapping-entry>
                    </entries>
                  </policy>
                  <policy>
                    <name>a&lt;b&amp;"c"</name>
                    <entries>
                      <mapping-entry>
                        <prefix>2001:db8:3::1/128</prefix>
                        <value-type>index</value-type>
                        <start-sid>200</start-sid>
                        <range>1</range>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      </mapping-entry>
                      <mapping-entry>
                        <prefix>2001:db8:3::1/128</prefix>
                        <start-sid>210</start-sid>
                        <range>5</range>
                        <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      </mapping-entry>
                    </entries>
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
                  <enabled>true</enabled>
                  <bindings>
                    <advertise/>
                  </bindings>
                </segment-routing>
                <protocol-srgb xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls"/>
                <interfaces>
                  <interface>
                    <name>eth0</name>
                    <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                      <adjacency-sid>
                        <adj-sids>
                          <value-type>absolute</value-type>
                          <value>12000</value>
                          <protected>false</protected>
                          <neighbor-system-id>0000.0000.00a2</neighbor-system-id>
                        </adj-sids>
                        <adj-sids>
                          <value-type>absolute</value-type>
                          <value>12002</value>
                          <protected>true</protected>
                          <neighbor-system-id>0000.0000.00a2</neighbor-system-id>
                        </adj-sids>
                        <advertise-adj-group-sid>
                          <group-id>2</group-id>
                        </advertise-adj-group-sid>
                      </adjacency-sid>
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
    srlb:
    - {lower_bound: 15000, upper_bound: 15999}
    local_prefix_sids:
    - {prefix: 192.0.2.48/32, algorithm: shortest-path, start_sid: 41}
    mapping_policies:
    - name: =1+1
      entries:
      - {prefix: '2001:db8:a0::/64', algorithm: shortest-path, start_sid: 243, range: 2}
      - {prefix: '2001:db8:a0::/64', algorithm: strict-spf, start_sid: 252, value_type: index}
    - name: a<b&"c"
      entries:
      - {prefix: '2001:db8:3::1/128', algorithm: shortest-path, start_sid: 200, value_type: index, range: 1}
      - {prefix: '2001:db8:3::1/128', algorithm: strict-spf, start_sid: 210, range: 5}
    isis:
    - name: core
      enabled: true
      interfaces:
      - name: eth0
        adj_group_ids: [2]
        adj_sids:
        - {value: 12000, value_type: absolute, protected: false, neighbor: 0000.0000.00a2}
        - {value: 12002, value_type: absolute, protected: true, neighbor: 0000.0000.00a2}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    srlb:
    - {lower_bound: 14000, upper_bound: 14999}
    - {lower_bound: 15000, upper_bound: 15999}
    mapping_policies:
    - {name: '{{ 7*7 }}'}
    - {name: =1+1}
    - name: '2024'
      entries:
      - {prefix: '2001:db8:a2::/64', algorithm: shortest-path, start_sid: 283, range: 5}
    isis: []
    ospf: []
    srgb:
    - {lower_bound: 20000, upper_bound: 20999}
    - {lower_bound: 16000, upper_bound: 16999}
    - {lower_bound: 30000, upper_bound: 30999}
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
                  <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                    <adjacency-sid>
                      <adj-sids nc:operation="remove">
                        <value>12000</value>
                      </adj-sids>
                      <adj-sids nc:operation="remove">
                        <value>12002</value>
                      </adj-sids>
                      <advertise-adj-group-sid nc:operation="remove">
                        <group-id>2</group-id>
                      </advertise-adj-group-sid>
                    </adjacency-sid>
                  </segment-routing>
                </interface>
              </interfaces>
              <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                <enabled nc:operation="remove">true</enabled>
              </segment-routing>
            </isis>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <mapping-server>
                <policy>
                  <name>2024</name>
                  <entries>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      <prefix>2001:db8:a2::/64</prefix>
                      <range>5</range>
                      <start-sid>283</start-sid>
                    </mapping-entry>
                  </entries>
                </policy>
                <policy>
                  <name>=1+1</name>
                  <entries>
                    <mapping-entry nc:operation="remove">
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      <prefix>2001:db8:a0::/64</prefix>
                    </mapping-entry>
                    <mapping-entry nc:operation="remove">
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:a0::/64</prefix>
                    </mapping-entry>
                  </entries>
                </policy>
                <policy nc:operation="remove">
                  <name>a&lt;b&amp;"c"</name>
                </policy>
                <policy>
                  <name>{{ 7*7 }}</name>
                </policy>
              </mapping-server>
            </bindings>
            <srgb nc:operation="replace">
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
            <srlb nc:operation="replace">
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
                  <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                    <adjacency-sid>
                      <adj-sids>
                        <neighbor-system-id>0000.0000.00a2</neighbor-system-id>
                        <value>12000</value>
                        <protected>false</protected>
                        <value-type>absolute</value-type>
                      </adj-sids>
                      <adj-sids>
                        <neighbor-system-id>0000.0000.00a2</neighbor-system-id>
                        <value>12002</value>
                        <protected>true</protected>
                        <value-type>absolute</value-type>
                      </adj-sids>
                      <advertise-adj-group-sid>
                        <group-id>2</group-id>
                      </advertise-adj-group-sid>
                    </adjacency-sid>
                  </segment-routing>
                </interface>
              </interfaces>
              <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                <enabled>true</enabled>
              </segment-routing>
            </isis>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <mapping-server>
                <policy nc:operation="remove">
                  <name>2024</name>
                </policy>
                <policy>
                  <name>=1+1</name>
                  <entries>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      <prefix>2001:db8:a0::/64</prefix>
                      <range>2</range>
                      <start-sid>243</start-sid>
                    </mapping-entry>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:a0::/64</prefix>
                      <start-sid>252</start-sid>
                      <value-type>index</value-type>
                    </mapping-entry>
                  </entries>
                </policy>
                <policy>
                  <name>a&lt;b&amp;"c"</name>
                  <entries>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      <prefix>2001:db8:3::1/128</prefix>
                      <range>1</range>
                      <start-sid>200</start-sid>
                      <value-type>index</value-type>
                    </mapping-entry>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:3::1/128</prefix>
                      <range>5</range>
                      <start-sid>210</start-sid>
                    </mapping-entry>
                  </entries>
                </policy>
                <policy nc:operation="remove">
                  <name>{{ 7*7 }}</name>
                </policy>
              </mapping-server>
            </bindings>
            <srgb>
              <srgb nc:operation="remove">
                <lower-bound>20000</lower-bound>
                <upper-bound>20999</upper-bound>
              </srgb>
              <srgb nc:operation="remove">
                <lower-bound>30000</lower-bound>
                <upper-bound>30999</upper-bound>
              </srgb>
            </srgb>
            <srlb>
              <srlb nc:operation="remove">
                <lower-bound>14000</lower-bound>
                <upper-bound>14999</upper-bound>
              </srlb>
            </srlb>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </undo>
</case>
