<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:49Z">
      <data>
        <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
          <system>
            <management-interface>
              <configuration-mode>model-driven</configuration-mode>
            </management-interface>
          </system>
          <router>
            <router-name>Base</router-name>
            <router-id>198.18.0.1</router-id>
            <mpls-labels>
              <static-label-range>11968</static-label-range>
              <sr-labels>
                <start>16000</start>
                <end>16999</end>
              </sr-labels>
              <reserved-label-block>
                <label-block-name>sr-mpls-srlb</label-block-name>
                <start-label>15000</start-label>
                <end-label>15099</end-label>
              </reserved-label-block>
            </mpls-labels>
            <interface>
              <interface-name>loop1</interface-name>
              <loopback/>
              <ipv4>
                <primary>
                  <address>198.19.0.1</address>
                  <prefix-length>32</prefix-length>
                </primary>
              </ipv4>
            </interface>
            <interface>
              <interface-name>loop9</interface-name>
              <loopback/>
              <ipv4>
                <primary>
                  <address>198.19.128.1</address>
                  <prefix-length>32</prefix-length>
                </primary>
              </ipv4>
            </interface>
            <interface>
              <interface-name>system</interface-name>
              <ipv4>
                <primary>
                  <address>198.18.0.1</address>
                  <prefix-length>32</prefix-length>
                </primary>
              </ipv4>
              <ipv6>
                <address>
                  <ipv6-address>2001:db8:ffff::1</ipv6-address>
                  <prefix-length>128</prefix-length>
                </address>
              </ipv6>
            </interface>
            <interface>
              <interface-name>to-east</interface-name>
            </interface>
            <interface>
              <interface-name>to-west</interface-name>
            </interface>
            <isis>
              <isis-instance>0</isis-instance>
              <admin-state>enable</admin-state>
              <advertise-router-capability>area</advertise-router-capability>
              <area-address>49.0001</area-address>
              <segment-routing>
                <admin-state>enable</admin-state>
                <srlb>sr-mpls-srlb</srlb>
                <prefix-sid-range>
                  <global/>
                </prefix-sid-range>
                <mapping-server>
                  <admin-state>enable</admin-state>
                  <node-sid-map>
                    <sid-index>202</sid-index>
                    <ip-prefix>198.51.100.0/24</ip-prefix>
                    <range>2</range>
                  </node-sid-map>
                  <node-sid-map>
                    <sid-index>210</sid-index>
                    <ip-prefix>203.0.113.8/32</ip-prefix>
                  </node-sid-map>
                </mapping-server>
              </segment-routing>
              <interface>
                <interface-name>loop1</interface-name>
              </interface>
              <interface>
                <interface-name>system</interface-name>
              </interface>
              <interface>
                <interface-name>to-east</interface-name>
                <ipv4-adjacency-sid>
                  <label>15000</label>
                </ipv4-adjacency-sid>
              </interface>
              <interface>
                <interface-name>to-west</interface-name>
              </interface>
            </isis>
            <ospf>
              <ospf-instance>0</ospf-instance>
              <admin-state>enable</admin-state>
              <advertise-router-capability>area</advertise-router-capability>
              <segment-routing>
                <srlb>sr-mpls-srlb</srlb>
                <prefix-sid-range>
                  <global/>
                </prefix-sid-range>
                <mapping-server>
                  <node-sid-map>
                    <sid-index>202</sid-index>
                    <ip-prefix>198.51.100.0/24</ip-prefix>
                    <range>2</range>
                  </node-sid-map>
                  <node-sid-map>
                    <sid-index>210</sid-index>
                    <ip-prefix>203.0.113.8/32</ip-prefix>
                  </node-sid-map>
                </mapping-server>
              </segment-routing>
              <area>
                <area-id>0.0.0.0</area-id>
                <interface>
                  <interface-name>system</interface-name>
                </interface>
                <interface>
                  <interface-name>to-east</interface-name>
                  <sid-protection>false</sid-protection>
                </interface>
                <interface>
                  <interface-name>to-west</interface-name>
                  <sid-protection>false</sid-protection>
                </interface>
              </area>
            </ospf>
          </router>
        </configure>
      </data>
    </rpc-reply>
  </reply>
  <reply/>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 16000, upper_bound: 16999}
    srlb:
    - {lower_bound: 15000, upper_bound: 15099}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 202, range: 2}
      - {prefix: 203.0.113.8/32, algorithm: shortest-path, start_sid: 210}
    isis:
    - name: '0'
      enabled: true
      advertise_policies: [default]
      interfaces:
      - name: to-east
        adj_sids:
        - {value: 15000, value_type: absolute, protected: true}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    srgb: [16000-16999]
    srlb: []
    connected_prefix_sids:
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 16021, value_type: absolute, interface: loop1,
      anycast: false, last_hop_behavior: no-php}
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 11, interface: system, anycast: false,
      last_hop_behavior: no-php}
    mapping_policies: []
    isis:
    - name: '0'
      enabled: true
      interfaces: []
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
        <router>
          <router-name>Base</router-name>
          <isis>
            <isis-instance>0</isis-instance>
            <interface>
              <interface-name>loop1</interface-name>
              <ipv4-node-sid>
                <label>16021</label>
              </ipv4-node-sid>
            </interface>
            <interface>
              <interface-name>system</interface-name>
              <ipv6-node-sid>
                <index>11</index>
              </ipv6-node-sid>
            </interface>
            <interface>
              <interface-name>to-east</interface-name>
              <ipv4-adjacency-sid nc:operation="remove"/>
            </interface>
            <segment-routing>
              <srlb nc:operation="remove">sr-mpls-srlb</srlb>
              <mapping-server>
                <admin-state nc:operation="remove">enable</admin-state>
                <node-sid-map nc:operation="remove">
                  <sid-index>202</sid-index>
                </node-sid-map>
                <node-sid-map nc:operation="remove">
                  <sid-index>210</sid-index>
                </node-sid-map>
              </mapping-server>
            </segment-routing>
          </isis>
          <mpls-labels>
            <reserved-label-block nc:operation="remove">
              <label-block-name>sr-mpls-srlb</label-block-name>
            </reserved-label-block>
          </mpls-labels>
          <ospf>
            <ospf-instance>0</ospf-instance>
            <segment-routing>
              <srlb nc:operation="remove">sr-mpls-srlb</srlb>
              <mapping-server>
                <node-sid-map nc:operation="remove">
                  <sid-index>202</sid-index>
                </node-sid-map>
                <node-sid-map nc:operation="remove">
                  <sid-index>210</sid-index>
                </node-sid-map>
              </mapping-server>
            </segment-routing>
          </ospf>
        </router>
      </configure>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
        <router>
          <router-name>Base</router-name>
          <isis>
            <isis-instance>0</isis-instance>
            <interface>
              <interface-name>loop1</interface-name>
              <ipv4-node-sid nc:operation="remove"/>
            </interface>
            <interface>
              <interface-name>system</interface-name>
              <ipv6-node-sid nc:operation="remove"/>
            </interface>
            <interface>
              <interface-name>to-east</interface-name>
              <ipv4-adjacency-sid>
                <label>15000</label>
              </ipv4-adjacency-sid>
            </interface>
            <segment-routing>
              <srlb>sr-mpls-srlb</srlb>
              <mapping-server>
                <admin-state>enable</admin-state>
                <node-sid-map>
                  <ip-prefix>198.51.100.0/24</ip-prefix>
                  <range>2</range>
                  <sid-index>202</sid-index>
                </node-sid-map>
                <node-sid-map>
                  <ip-prefix>203.0.113.8/32</ip-prefix>
                  <sid-index>210</sid-index>
                </node-sid-map>
              </mapping-server>
            </segment-routing>
          </isis>
          <mpls-labels>
            <reserved-label-block>
              <label-block-name>sr-mpls-srlb</label-block-name>
              <end-label>15099</end-label>
              <start-label>15000</start-label>
            </reserved-label-block>
          </mpls-labels>
          <ospf>
            <ospf-instance>0</ospf-instance>
            <segment-routing>
              <srlb>sr-mpls-srlb</srlb>
              <mapping-server>
                <node-sid-map>
                  <ip-prefix>198.51.100.0/24</ip-prefix>
                  <range>2</range>
                  <sid-index>202</sid-index>
                </node-sid-map>
                <node-sid-map>
                  <ip-prefix>203.0.113.8/32</ip-prefix>
                  <sid-index>210</sid-index>
                </node-sid-map>
              </mapping-server>
            </segment-routing>
          </ospf>
        </router>
      </configure>
    </config>
  </undo>
</case>
