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
              </segment-routing>
              <interface>
                <interface-name>loop1</interface-name>
                <ipv4-node-sid>
                  <index>20</index>
                </ipv4-node-sid>
              </interface>
              <interface>
                <interface-name>system</interface-name>
                <ipv6-node-sid>
                  <index>12</index>
                </ipv6-node-sid>
              </interface>
              <interface>
                <interface-name>to-east</interface-name>
              </interface>
              <interface>
                <interface-name>to-west</interface-name>
                <sid-protection>false</sid-protection>
                <ipv4-adjacency-sid>
                  <label>15002</label>
                </ipv4-adjacency-sid>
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
              </segment-routing>
              <area>
                <area-id>0.0.0.0</area-id>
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
                    <label>16000</label>
                  </ipv4-sid>
                  <flex-algo>
                    <flex-algo-id>128</flex-algo-id>
                    <ipv4-sid>
                      <index>901</index>
                    </ipv4-sid>
                  </flex-algo>
                  <flex-algo>
                    <flex-algo-id>255</flex-algo-id>
                    <ipv4-sid>
                      <index>912</index>
                    </ipv4-sid>
                  </flex-algo>
                </prefix-sids>
              </sr-mpls>
            </segment-routing>
          </router>
        </configure>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    srlb:
    - {lower_bound: 15000, upper_bound: 15099}
    connected_prefix_sids:
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 20, interface: loop1}
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 16000, value_type: absolute, interface: system}
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 12, interface: system}
    isis:
    - name: '0'
      enabled: true
      interfaces:
      - name: to-west
        adj_sids:
        - {value: 15002, value_type: absolute}
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 128, start_sid: 901, interface: system}
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 912, interface: system}
  ]]></gathered>
  <intent state="overridden"><![CDATA[
    srgb: [20000-20999]
    srlb: [30000-30099]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 20000, value_type: absolute, interface: system,
      anycast: false, last_hop_behavior: no-php}
    mapping_policies:
    - name: '{{ 7*7 }}'
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 202, range: 3}
    isis: []
    ospf:
    - name: '0'
      enabled: true
      advertise_policies: ['{{ 7*7 }}']
      areas:
      - area_id: 0
        interfaces:
        - name: to-east
          adj_sids:
          - {value: 30010, value_type: absolute, protected: false}
    flex_algo_sids: []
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
              <ipv4-node-sid nc:operation="remove"/>
            </interface>
            <interface>
              <interface-name>system</interface-name>
              <ipv6-node-sid nc:operation="remove"/>
            </interface>
            <interface>
              <interface-name>to-west</interface-name>
              <ipv4-adjacency-sid nc:operation="remove"/>
            </interface>
            <segment-routing>
              <admin-state nc:operation="remove">enable</admin-state>
            </segment-routing>
          </isis>
          <mpls-labels>
            <reserved-label-block>
              <label-block-name>sr-mpls-srlb</label-block-name>
              <end-label>30099</end-label>
              <start-label>30000</start-label>
            </reserved-label-block>
            <sr-labels>
              <end>20999</end>
              <start>20000</start>
            </sr-labels>
          </mpls-labels>
          <ospf>
            <ospf-instance>0</ospf-instance>
            <area>
              <area-id>0.0.0.0</area-id>
              <interface>
                <interface-name>to-east</interface-name>
                <sid-protection>false</sid-protection>
                <adjacency-sid>
                  <label>30010</label>
                </adjacency-sid>
              </interface>
            </area>
            <segment-routing>
              <admin-state>enable</admin-state>
              <mapping-server>
                <admin-state>enable</admin-state>
                <node-sid-map>
                  <ip-prefix>198.51.100.0/24</ip-prefix>
                  <range>3</range>
                  <sid-index>202</sid-index>
                </node-sid-map>
              </mapping-server>
            </segment-routing>
          </ospf>
          <segment-routing>
            <sr-mpls>
              <prefix-sids>
                <interface-name>system</interface-name>
                <flex-algo nc:operation="remove">
                  <flex-algo-id>128</flex-algo-id>
                </flex-algo>
                <flex-algo nc:operation="remove">
                  <flex-algo-id>255</flex-algo-id>
                </flex-algo>
                <ipv4-sid>
                  <label>20000</label>
                </ipv4-sid>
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
          <isis>
            <isis-instance>0</isis-instance>
            <interface>
              <interface-name>loop1</interface-name>
              <ipv4-node-sid>
                <index>20</index>
              </ipv4-node-sid>
            </interface>
            <interface>
              <interface-name>system</interface-name>
              <ipv6-node-sid>
                <index>12</index>
              </ipv6-node-sid>
            </interface>
            <interface>
              <interface-name>to-west</interface-name>
              <ipv4-adjacency-sid>
                <label>15002</label>
              </ipv4-adjacency-sid>
            </interface>
            <segment-routing>
              <admin-state>enable</admin-state>
            </segment-routing>
          </isis>
          <mpls-labels>
            <sr-labels nc:operation="remove"/>
            <reserved-label-block>
              <label-block-name>sr-mpls-srlb</label-block-name>
              <end-label>15099</end-label>
              <start-label>15000</start-label>
            </reserved-label-block>
          </mpls-labels>
          <ospf>
            <ospf-instance>0</ospf-instance>
            <area>
              <area-id>0.0.0.0</area-id>
              <interface>
                <interface-name>to-east</interface-name>
                <adjacency-sid nc:operation="remove"/>
                <sid-protection nc:operation="remove">false</sid-protection>
              </interface>
            </area>
            <segment-routing>
              <admin-state nc:operation="remove">enable</admin-state>
              <mapping-server>
                <admin-state nc:operation="remove">enable</admin-state>
                <node-sid-map nc:operation="remove">
                  <sid-index>202</sid-index>
                </node-sid-map>
              </mapping-server>
            </segment-routing>
          </ospf>
          <segment-routing>
            <sr-mpls>
              <prefix-sids>
                <interface-name>system</interface-name>
                <flex-algo>
                  <flex-algo-id>128</flex-algo-id>
                  <ipv4-sid>
                    <index>901</index>
                  </ipv4-sid>
                </flex-algo>
                <flex-algo>
                  <flex-algo-id>255</flex-algo-id>
                  <ipv4-sid>
                    <index>912</index>
                  </ipv4-sid>
                </flex-algo>
                <ipv4-sid>
                  <label>16000</label>
                </ipv4-sid>
              </prefix-sids>
            </sr-mpls>
          </segment-routing>
        </router>
      </configure>
    </config>
  </undo>
  <rendered>
    <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
      <router>
        <router-name>Base</router-name>
        <interface>
          <interface-name>system</interface-name>
          <ipv4>
            <primary>
              <address>198.18.0.1</address>
              <prefix-length>32</prefix-length>
            </primary>
          </ipv4>
        </interface>
        <interface>
          <interface-name>to-east</interface-name>
        </interface>
        <mpls-labels>
          <reserved-label-block>
            <label-block-name>sr-mpls-srlb</label-block-name>
            <end-label>30099</end-label>
            <start-label>30000</start-label>
          </reserved-label-block>
          <sr-labels>
            <end>20999</end>
            <start>20000</start>
          </sr-labels>
        </mpls-labels>
        <ospf>
          <ospf-instance>0</ospf-instance>
          <advertise-router-capability>area</advertise-router-capability>
          <area>
            <area-id>0.0.0.0</area-id>
            <interface>
              <interface-name>system</interface-name>
              <node-sid>
                <label>20000</label>
              </node-sid>
            </interface>
            <interface>
              <interface-name>to-east</interface-name>
              <sid-protection>false</sid-protection>
              <adjacency-sid>
                <label>30010</label>
              </adjacency-sid>
            </interface>
          </area>
          <segment-routing>
            <admin-state>enable</admin-state>
            <srlb>sr-mpls-srlb</srlb>
            <mapping-server>
              <admin-state>enable</admin-state>
              <node-sid-map>
                <ip-prefix>198.51.100.0/24</ip-prefix>
                <range>3</range>
                <sid-index>202</sid-index>
              </node-sid-map>
            </mapping-server>
            <prefix-sid-range>
              <global/>
            </prefix-sid-range>
          </segment-routing>
        </ospf>
      </router>
    </configure>
  </rendered>
</case>
