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
                <mapping-server>
                  <node-sid-map>
                    <sid-index>200</sid-index>
                    <ip-prefix>198.51.100.0/24</ip-prefix>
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
  <reply/>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 16000, upper_bound: 16999}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200}
    isis:
    - {name: '0', enabled: true}
  ]]></gathered>
  <intent state="overridden"><![CDATA[
    srgb: [16000-16999]
    srlb: [15000-15099]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 0, interface: system, anycast: false}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 203.0.113.8/32, algorithm: shortest-path, start_sid: 212, range: 3}
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 202, range: 2}
    isis: []
    ospf:
    - name: '0'
      enabled: true
      srgb: [40000-40999]
      areas:
      - area_id: 0
        interfaces:
        - name: to-east
          adj_sids:
          - {value: 15010, value_type: absolute, protected: false}
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 911, interface: system}
  ]]></intent>
  <refused><![CDATA[
    ['flex_algo_sids[198.18.0.1/32 flex-algo-255]: this release has no Flex-Algo SIDs in OSPF']
  ]]></refused>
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
            <end-label>15099</end-label>
            <start-label>15000</start-label>
          </reserved-label-block>
          <sr-labels>
            <end>16999</end>
            <start>16000</start>
          </sr-labels>
        </mpls-labels>
        <ospf>
          <ospf-instance>0</ospf-instance>
          <advertise-router-capability>area</advertise-router-capability>
          <area>
            <area-id>0.0.0.0</area-id>
            <interface>
              <interface-name>system</interface-name>
              <flex-algo>
                <flex-algo-id>255</flex-algo-id>
                <node-sid>
                  <index>911</index>
                </node-sid>
              </flex-algo>
              <node-sid>
                <index>0</index>
              </node-sid>
            </interface>
            <interface>
              <interface-name>to-east</interface-name>
              <sid-protection>false</sid-protection>
              <adjacency-sid>
                <label>15010</label>
              </adjacency-sid>
            </interface>
          </area>
          <segment-routing>
            <admin-state>enable</admin-state>
            <srlb>sr-mpls-srlb</srlb>
            <mapping-server>
              <node-sid-map>
                <ip-prefix>198.51.100.0/24</ip-prefix>
                <range>2</range>
                <sid-index>202</sid-index>
              </node-sid-map>
              <node-sid-map>
                <ip-prefix>203.0.113.8/32</ip-prefix>
                <range>3</range>
                <sid-index>212</sid-index>
              </node-sid-map>
            </mapping-server>
            <prefix-sid-range>
              <max-index>999</max-index>
              <start-label>40000</start-label>
            </prefix-sid-range>
          </segment-routing>
        </ospf>
      </router>
    </configure>
  </rendered>
</case>
