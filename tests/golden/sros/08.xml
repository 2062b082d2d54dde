<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:48Z">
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
                <start>20000</start>
                <end>20999</end>
              </sr-labels>
              <reserved-label-block>
                <label-block-name>sr-mpls-srlb</label-block-name>
                <start-label>30000</start-label>
                <end-label>30099</end-label>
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
                <srlb>sr-mpls-srlb</srlb>
                <prefix-sid-range>
                  <global/>
                </prefix-sid-range>
              </segment-routing>
              <interface>
                <interface-name>loop1</interface-name>
              </interface>
              <interface>
                <interface-name>system</interface-name>
              </interface>
              <interface>
                <interface-name>to-east</interface-name>
              </interface>
              <interface>
                <interface-name>to-west</interface-name>
                <sid-protection>false</sid-protection>
              </interface>
            </isis>
            <ospf>
              <ospf-instance>0</ospf-instance>
              <admin-state>enable</admin-state>
              <advertise-router-capability>area</advertise-router-capability>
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
                    <range>3</range>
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
                  <adjacency-sid>
                    <label>30010</label>
                  </adjacency-sid>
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
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:48Z">
      <data>
        <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
          <router>
            <router-name>Base</router-name>
            <segment-routing>
              <sr-mpls>
                <prefix-sids>
                  <interface-name>system</interface-name>
                  <ipv4-sid>
                    <label>20000</label>
                  </ipv4-sid>
                </prefix-sids>
              </sr-mpls>
            </segment-routing>
          </router>
        </configure>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 20000, upper_bound: 20999}
    srlb:
    - {lower_bound: 30000, upper_bound: 30099}
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 20000, value_type: absolute, interface: system}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 202, range: 3}
    ospf:
    - name: '0'
      version: 2
      enabled: true
      advertise_policies: [default]
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - name: to-east
          adj_sids:
          - {value: 30010, value_type: absolute}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    connected_prefix_sids: []
    mapping_policies:
    - name: edge
      entries:
      - {prefix: 203.0.113.8/32, algorithm: shortest-path, start_sid: 210}
    isis: []
    ospf:
    - name: '0'
      enabled: true
      srgb: [40000-40999]
      areas:
      - area_id: 0
        interfaces:
        - name: to-west
          adj_sids:
          - {value: 30012, value_type: absolute, protected: true}
    flex_algo_sids: []
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
        <router>
          <router-name>Base</router-name>
          <ospf>
            <ospf-instance>0</ospf-instance>
            <area>
              <area-id>0.0.0.0</area-id>
              <interface>
                <interface-name>to-east</interface-name>
                <adjacency-sid nc:operation="remove"/>
              </interface>
              <interface>
                <interface-name>to-west</interface-name>
                <sid-protection nc:operation="remove">false</sid-protection>
                <adjacency-sid>
                  <label>30012</label>
                </adjacency-sid>
              </interface>
            </area>
            <segment-routing>
              <mapping-server>
                <admin-state nc:operation="remove">enable</admin-state>
                <node-sid-map nc:operation="remove">
                  <sid-index>202</sid-index>
                </node-sid-map>
                <node-sid-map>
                  <ip-prefix>203.0.113.8/32</ip-prefix>
                  <sid-index>210</sid-index>
                </node-sid-map>
              </mapping-server>
              <prefix-sid-range>
                <max-index>999</max-index>
                <start-label>40000</start-label>
              </prefix-sid-range>
            </segment-routing>
          </ospf>
          <segment-routing>
            <sr-mpls>
              <prefix-sids nc:operation="remove">
                <interface-name>system</interface-name>
              </prefix-sids>
            </sr-mpls>
          </segment-routing>
        </router>
      </configure>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
        <router>
          <router-name>Base</router-name>
          <ospf>
            <ospf-instance>0</ospf-instance>
            <area>
              <area-id>0.0.0.0</area-id>
              <interface>
                <interface-name>to-east</interface-name>
                <adjacency-sid>
                  <label>30010</label>
                </adjacency-sid>
              </interface>
              <interface>
                <interface-name>to-west</interface-name>
                <adjacency-sid nc:operation="remove"/>
                <sid-protection>false</sid-protection>
              </interface>
            </area>
            <segment-routing>
              <mapping-server>
                <admin-state>enable</admin-state>
                <node-sid-map>
                  <ip-prefix>198.51.100.0/24</ip-prefix>
                  <range>3</range>
                  <sid-index>202</sid-index>
                </node-sid-map>
                <node-sid-map nc:operation="remove">
                  <sid-index>210</sid-index>
                </node-sid-map>
              </mapping-server>
              <prefix-sid-range>
                <global/>
              </prefix-sid-range>
            </segment-routing>
          </ospf>
          <segment-routing>
            <sr-mpls>
              <prefix-sids>
                <interface-name>system</interface-name>
                <ipv4-sid>
                  <label>20000</label>
                </ipv4-sid>
              </prefix-sids>
            </sr-mpls>
          </segment-routing>
        </router>
      </configure>
    </config>
  </undo>
</case>
