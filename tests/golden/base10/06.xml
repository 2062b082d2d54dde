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
                    <name>=1+1</name>
                  </policy>
                  <policy>
                    <name>Zürich</name>
                  </policy>
                  <policy>
                    <name>ldp 1</name>
                  </policy>
                </mapping-server>
                <connected-prefix-sid-map>
                  <connected-prefix-sid>
                    <prefix>192.0.2.32/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>24</start-sid>
                    <range>2</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  </connected-prefix-sid>
                </connected-prefix-sid-map>
                <local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.32/32</prefix>
                    <start-sid>23</start-sid>
                    <range>3</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  </local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.32/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>30</start-sid>
                    <range>4</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  </local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.48/32</prefix>
                    <value-type>index</value-type>
                    <start-sid>50</start-sid>
                    <range>3</range>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  </local-prefix-sid>
                  <local-prefix-sid>
                    <prefix>192.0.2.64/32</prefix>
                    <value-type>absolute</value-type>
                    <start-sid>13063</start-sid>
                    <range>5</range>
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
                  <lower-bound>30000</lower-bound>
                  <upper-bound>30999</upper-bound>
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
                <protocol-srgb xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls"/>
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
    - {lower_bound: 20000, upper_bound: 20999}
    - {lower_bound: 30000, upper_bound: 30999}
    - {lower_bound: 16000, upper_bound: 16999}
    srlb:
    - {lower_bound: 15000, upper_bound: 15999}
    - {lower_bound: 14000, upper_bound: 14999}
    connected_prefix_sids:
    - {prefix: 192.0.2.32/32, algorithm: shortest-path, start_sid: 24, value_type: index, range: 2}
    local_prefix_sids:
    - {prefix: 192.0.2.32/32, algorithm: shortest-path, start_sid: 23, range: 3}
    - {prefix: 192.0.2.32/32, algorithm: strict-spf, start_sid: 30, value_type: index, range: 4}
    - {prefix: 192.0.2.48/32, algorithm: strict-spf, start_sid: 50, value_type: index, range: 3}
    - {prefix: 192.0.2.64/32, algorithm: shortest-path, start_sid: 13063, value_type: absolute, range: 5}
    mapping_policies:
    - {name: =1+1}
    - {name: "Z\xFCrich"}
    - {name: ldp 1}
  ]]></gathered>
  <intent state="overridden"><![CDATA[
    srlb:
    - {lower_bound: 15000, upper_bound: 15999}
    connected_prefix_sids:
    - {prefix: 192.0.2.48/32, algorithm: shortest-path, start_sid: 43, value_type: index, range: 4, last_hop_behavior: explicit-null}
    - {prefix: 192.0.2.48/32, algorithm: strict-spf, start_sid: 50, value_type: index, range: 4, last_hop_behavior: no-php}
    - {prefix: 10.0.0.0/24, algorithm: shortest-path, start_sid: 82, last_hop_behavior: explicit-null}
    local_prefix_sids: []
    mapping_policies:
    - {name: edge}
    - {name: ldp 1}
    - name: "Z\xFCrich"
      entries:
      - {prefix: '2001:db8:a1::/64', algorithm: shortest-path, start_sid: 262, range: 5}
      - {prefix: '2001:db8:a1::/64', algorithm: strict-spf, start_sid: 274, value_type: index}
    - name: '2024'
      entries:
      - {prefix: '2001:db8:a2::/64', algorithm: shortest-path, start_sid: 281, value_type: index}
      - {prefix: '2001:db8:a2::/64', algorithm: strict-spf, start_sid: 294, range: 4}
    isis:
    - name: core
      interfaces:
      - name: eth1
        adj_group_ids: [2]
        ti_lfa: false
    ospf: []
    srgb:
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
                  <name>eth1</name>
                  <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                    <adjacency-sid>
                      <advertise-adj-group-sid>
                        <group-id>2</group-id>
                      </advertise-adj-group-sid>
                    </adjacency-sid>
                  </segment-routing>
                </interface>
              </interfaces>
            </isis>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <connected-prefix-sid-map>
                <connected-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>10.0.0.0/24</prefix>
                  <last-hop-behavior>explicit-null</last-hop-behavior>
                  <start-sid>82</start-sid>
                </connected-prefix-sid>
                <connected-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                </connected-prefix-sid>
                <connected-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                  <last-hop-behavior>explicit-null</last-hop-behavior>
                  <range>4</range>
                  <start-sid>43</start-sid>
                  <value-type>index</value-type>
                </connected-prefix-sid>
                <connected-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                  <last-hop-behavior>no-php</last-hop-behavior>
                  <range>4</range>
                  <start-sid>50</start-sid>
                  <value-type>index</value-type>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
              <local-prefix-sid>
                <local-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                </local-prefix-sid>
                <local-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.64/32</prefix>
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
                <policy>
                  <name>2024</name>
                  <entries>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      <prefix>2001:db8:a2::/64</prefix>
                      <start-sid>281</start-sid>
                      <value-type>index</value-type>
                    </mapping-entry>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:a2::/64</prefix>
                      <range>4</range>
                      <start-sid>294</start-sid>
                    </mapping-entry>
                  </entries>
                </policy>
                <policy nc:operation="delete">
                  <name>=1+1</name>
                </policy>
                <policy>
                  <name>Zürich</name>
                  <entries>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      <prefix>2001:db8:a1::/64</prefix>
                      <range>5</range>
                      <start-sid>262</start-sid>
                    </mapping-entry>
                    <mapping-entry>
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:a1::/64</prefix>
                      <start-sid>274</start-sid>
                      <value-type>index</value-type>
                    </mapping-entry>
                  </entries>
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
              <srgb nc:operation="delete">
                <lower-bound>16000</lower-bound>
                <upper-bound>16999</upper-bound>
              </srgb>
            </srgb>
            <srlb>
              <srlb nc:operation="delete">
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
            <type xmlns:isis="urn:ietf:params:xml:ns:yang:ietf-isis">isis:isis</type>
            <isis xmlns="urn:ietf:params:xml:ns:yang:ietf-isis">
              <interfaces>
                <interface>
                  <name>eth1</name>
                  <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                    <adjacency-sid>
                      <advertise-adj-group-sid nc:operation="delete">
                        <group-id>2</group-id>
                      </advertise-adj-group-sid>
                    </adjacency-sid>
                  </segment-routing>
                </interface>
              </interfaces>
            </isis>
          </control-plane-protocol>
        </control-plane-protocols>
        <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
          <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
            <bindings>
              <connected-prefix-sid-map>
                <connected-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>10.0.0.0/24</prefix>
                </connected-prefix-sid>
                <connected-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                  <range>2</range>
                  <start-sid>24</start-sid>
                  <value-type>index</value-type>
                </connected-prefix-sid>
                <connected-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                </connected-prefix-sid>
                <connected-prefix-sid nc:operation="delete">
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                </connected-prefix-sid>
              </connected-prefix-sid-map>
              <local-prefix-sid>
                <local-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                  <range>3</range>
                  <start-sid>23</start-sid>
                </local-prefix-sid>
                <local-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                  <prefix>192.0.2.64/32</prefix>
                  <range>5</range>
                  <start-sid>13063</start-sid>
                  <value-type>absolute</value-type>
                </local-prefix-sid>
                <local-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.32/32</prefix>
                  <range>4</range>
                  <start-sid>30</start-sid>
                  <value-type>index</value-type>
                </local-prefix-sid>
                <local-prefix-sid>
                  <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                  <prefix>192.0.2.48/32</prefix>
                  <range>3</range>
                  <start-sid>50</start-sid>
                  <value-type>index</value-type>
                </local-prefix-sid>
              </local-prefix-sid>
              <mapping-server>
                <policy nc:operation="delete">
                  <name>2024</name>
                </policy>
                <policy>
                  <name>=1+1</name>
                </policy>
                <policy>
                  <name>Zürich</name>
                  <entries>
                    <mapping-entry nc:operation="delete">
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                      <prefix>2001:db8:a1::/64</prefix>
                    </mapping-entry>
                    <mapping-entry nc:operation="delete">
                      <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                      <prefix>2001:db8:a1::/64</prefix>
                    </mapping-entry>
                  </entries>
                </policy>
                <policy nc:operation="delete">
                  <name>edge</name>
                </policy>
              </mapping-server>
            </bindings>
            <srgb nc:operation="replace">
              <srgb>
                <lower-bound>20000</lower-bound>
                <upper-bound>20999</upper-bound>
              </srgb>
              <srgb>
                <lower-bound>30000</lower-bound>
                <upper-bound>30999</upper-bound>
              </srgb>
              <srgb>
                <lower-bound>16000</lower-bound>
                <upper-bound>16999</upper-bound>
              </srgb>
            </srgb>
            <srlb>
              <srlb>
                <lower-bound>14000</lower-bound>
                <upper-bound>14999</upper-bound>
              </srlb>
            </srlb>
          </sr-mpls>
        </segment-routing>
      </routing>
    </config>
  </undo>
  <rendered>
    <routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing">
      <control-plane-protocols>
        <control-plane-protocol>
          <name>core</name>
          <type xmlns:isis="urn:ietf:params:xml:ns:yang:ietf-isis">isis:isis</type>
          <isis xmlns="urn:ietf:params:xml:ns:yang:ietf-isis">
            <interfaces>
              <interface>
                <name>eth1</name>
                <fast-reroute>
                  <lfa>
                    <ti-lfa xmlns="urn:ietf:params:xml:ns:yang:ietf-isis-sr-mpls">
                      <enabled>false</enabled>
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
          </isis>
        </control-plane-protocol>
      </control-plane-protocols>
      <segment-routing xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing">
        <sr-mpls xmlns="urn:ietf:params:xml:ns:yang:ietf-segment-routing-mpls">
          <bindings>
            <connected-prefix-sid-map>
              <connected-prefix-sid>
                <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                <prefix>10.0.0.0/24</prefix>
                <last-hop-behavior>explicit-null</last-hop-behavior>
                <start-sid>82</start-sid>
              </connected-prefix-sid>
              <connected-prefix-sid>
                <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                <prefix>192.0.2.48/32</prefix>
                <last-hop-behavior>explicit-null</last-hop-behavior>
                <range>4</range>
                <start-sid>43</start-sid>
                <value-type>index</value-type>
              </connected-prefix-sid>
              <connected-prefix-sid>
                <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                <prefix>192.0.2.48/32</prefix>
                <last-hop-behavior>no-php</last-hop-behavior>
                <range>4</range>
                <start-sid>50</start-sid>
                <value-type>index</value-type>
              </connected-prefix-sid>
            </connected-prefix-sid-map>
            <mapping-server>
              <policy>
                <name>2024</name>
                <entries>
                  <mapping-entry>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                    <prefix>2001:db8:a2::/64</prefix>
                    <start-sid>281</start-sid>
                    <value-type>index</value-type>
                  </mapping-entry>
                  <mapping-entry>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                    <prefix>2001:db8:a2::/64</prefix>
                    <range>4</range>
                    <start-sid>294</start-sid>
                  </mapping-entry>
                </entries>
              </policy>
              <policy>
                <name>Zürich</name>
                <entries>
                  <mapping-entry>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-shortest-path</algorithm>
                    <prefix>2001:db8:a1::/64</prefix>
                    <range>5</range>
                    <start-sid>262</start-sid>
                  </mapping-entry>
                  <mapping-entry>
                    <algorithm xmlns:sr-cmn="urn:ietf:params:xml:ns:yang:ietf-segment-routing-common">sr-cmn:prefix-sid-algorithm-strict-spf</algorithm>
                    <prefix>2001:db8:a1::/64</prefix>
                    <start-sid>274</start-sid>
                    <value-type>index</value-type>
                  </mapping-entry>
                </entries>
              </policy>
              <policy>
                <name>edge</name>
              </policy>
              <policy>
                <name>ldp 1</name>
              </policy>
            </mapping-server>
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
    </routing>
  </rendered>
</case>
