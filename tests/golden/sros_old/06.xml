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
                <prefix-sid-range>
                  <global/>
                </prefix-sid-range>
                <mapping-server>
                  <node-sid-map>
                    <sid-index>200</sid-index>
                    <ip-prefix>198.51.100.0/24</ip-prefix>
                  </node-sid-map>
                  <node-sid-map>
                    <sid-index>210</sid-index>
                    <ip-prefix>203.0.113.8/32</ip-prefix>
                    <range>3</range>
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
                <admin-state>enable</admin-state>
                <srlb>sr-mpls-srlb</srlb>
                <prefix-sid-range>
                  <start-label>40000</start-label>
                  <max-index>999</max-index>
                </prefix-sid-range>
                <mapping-server>
                  <admin-state>enable</admin-state>
                  <node-sid-map>
                    <sid-index>200</sid-index>
                    <ip-prefix>198.51.100.0/24</ip-prefix>
                  </node-sid-map>
                  <node-sid-map>
                    <sid-index>210</sid-index>
                    <ip-prefix>203.0.113.8/32</ip-prefix>
                    <range>3</range>
                  </node-sid-map>
                </mapping-server>
              </segment-routing>
              <area>
                <area-id>0.0.0.0</area-id>
                <interface>
                  <interface-name>system</interface-name>
                  <node-sid>
                    <index>2</index>
                  </node-sid>
                  <flex-algo>
                    <flex-algo-id>255</flex-algo-id>
                    <node-sid>
                      <index>911</index>
                    </node-sid>
                  </flex-algo>
                </interface>
                <interface>
                  <interface-name>to-east</interface-name>
                  <sid-protection>false</sid-protection>
                  <adjacency-sid>
                    <label>15011</label>
                  </adjacency-sid>
                </interface>
                <interface>
                  <interface-name>to-west</interface-name>
                  <sid-protection>false</sid-protection>
                  <adjacency-sid>
                    <label>15013</label>
                  </adjacency-sid>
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
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 2, interface: system}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200}
      - {prefix: 203.0.113.8/32, algorithm: shortest-path, start_sid: 210, range: 3}
    ospf:
    - name: '0'
      version: 2
      enabled: true
      advertise_policies: [default]
      srgb:
      - {lower_bound: 40000, upper_bound: 40999}
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - name: to-east
          adj_sids:
          - {value: 15011, value_type: absolute}
        - name: to-west
          adj_sids:
          - {value: 15013, value_type: absolute}
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 911, interface: system}
  ]]></gathered>
  <intent state="deleted"><![CDATA[
    isis: []
    ospf:
    - name: '0'
      enabled: true
      areas:
      - area_id: 0
        interfaces:
        - name: to-east
          adj_sids:
          - {value: 15011, value_type: absolute, protected: false}
        - name: to-west
          adj_sids:
          - {value: 15012, value_type: absolute, protected: false}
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
                <adjacency-sid nc:operation="remove"/>
              </interface>
            </area>
            <segment-routing>
              <admin-state nc:operation="remove">enable</admin-state>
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
          <ospf>
            <ospf-instance>0</ospf-instance>
            <area>
              <area-id>0.0.0.0</area-id>
              <interface>
                <interface-name>to-east</interface-name>
                <adjacency-sid>
                  <label>15011</label>
                </adjacency-sid>
              </interface>
              <interface>
                <interface-name>to-west</interface-name>
                <adjacency-sid>
                  <label>15013</label>
                </adjacency-sid>
              </interface>
            </area>
            <segment-routing>
              <admin-state>enable</admin-state>
            </segment-routing>
          </ospf>
        </router>
      </configure>
    </config>
  </undo>
</case>
