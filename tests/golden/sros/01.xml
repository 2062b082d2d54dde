<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:47Z">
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
              </interface>
            </isis>
            <ospf>
              <ospf-instance>0</ospf-instance>
              <admin-state>enable</admin-state>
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
                </interface>
              </area>
            </ospf>
          </router>
        </configure>
      </data>
    </rpc-reply>
  </reply>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:47Z">
      <data>
        <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
          <router>
            <router-name>Base</router-name>
          </router>
        </configure>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    isis:
    - {name: '0', enabled: true}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srlb: [30000-30099]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 0, interface: system, anycast: false, last_hop_behavior: no-php}
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 11, interface: system, anycast: false,
      last_hop_behavior: no-php}
    mapping_policies: []
    ospf:
    - name: '0'
      enabled: true
      areas:
      - area_id: 0
        interfaces:
        - name: to-west
          adj_sids:
          - {value: 30013, value_type: absolute}
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 128, start_sid: 900, interface: system}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 931, interface: system}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
        <router>
          <router-name>Base</router-name>
          <isis>
            <isis-instance>0</isis-instance>
            <interface>
              <interface-name>system</interface-name>
              <flex-algo>
                <flex-algo-id>255</flex-algo-id>
                <ipv6-node-sid>
                  <index>931</index>
                </ipv6-node-sid>
              </flex-algo>
              <ipv6-node-sid>
                <index>11</index>
              </ipv6-node-sid>
            </interface>
            <segment-routing>
              <srlb>sr-mpls-srlb</srlb>
            </segment-routing>
          </isis>
          <mpls-labels>
            <reserved-label-block>
              <label-block-name>sr-mpls-srlb</label-block-name>
              <end-label>30099</end-label>
              <start-label>30000</start-label>
            </reserved-label-block>
          </mpls-labels>
          <ospf>
            <ospf-instance>0</ospf-instance>
            <advertise-router-capability>area</advertise-router-capability>
            <area>
              <area-id>0.0.0.0</area-id>
              <interface>
                <interface-name>to-west</interface-name>
                <adjacency-sid>
                  <label>30013</label>
                </adjacency-sid>
              </interface>
            </area>
            <segment-routing>
              <admin-state>enable</admin-state>
              <srlb>sr-mpls-srlb</srlb>
              <prefix-sid-range>
                <global/>
              </prefix-sid-range>
            </segment-routing>
          </ospf>
          <segment-routing>
            <sr-mpls>
              <prefix-sids>
                <interface-name>system</interface-name>
                <flex-algo>
                  <flex-algo-id>128</flex-algo-id>
                  <ipv4-sid>
                    <index>900</index>
                  </ipv4-sid>
                </flex-algo>
                <ipv4-sid>
                  <index>0</index>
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
              <interface-name>system</interface-name>
              <ipv6-node-sid nc:operation="remove"/>
              <flex-algo nc:operation="remove">
                <flex-algo-id>255</flex-algo-id>
              </flex-algo>
            </interface>
            <segment-routing>
              <srlb nc:operation="remove">sr-mpls-srlb</srlb>
            </segment-routing>
          </isis>
          <mpls-labels>
            <reserved-label-block nc:operation="remove">
              <label-block-name>sr-mpls-srlb</label-block-name>
            </reserved-label-block>
          </mpls-labels>
          <ospf>
            <ospf-instance>0</ospf-instance>
            <advertise-router-capability nc:operation="remove">area</advertise-router-capability>
            <area>
              <area-id>0.0.0.0</area-id>
              <interface>
                <interface-name>to-west</interface-name>
                <adjacency-sid nc:operation="remove"/>
              </interface>
            </area>
            <segment-routing>
              <admin-state nc:operation="remove">enable</admin-state>
              <prefix-sid-range nc:operation="remove"/>
              <srlb nc:operation="remove">sr-mpls-srlb</srlb>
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
  </undo>
</case>
