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
  <reply/>
  <gathered><![CDATA[
    isis:
    - {name: '0', enabled: true}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srgb: [16000-16999]
    connected_prefix_sids: []
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200}
    isis: []
    flex_algo_sids: []
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
        <router>
          <router-name>Base</router-name>
          <isis>
            <isis-instance>0</isis-instance>
            <segment-routing>
              <mapping-server>
                <node-sid-map>
                  <ip-prefix>198.51.100.0/24</ip-prefix>
                  <sid-index>200</sid-index>
                </node-sid-map>
              </mapping-server>
            </segment-routing>
          </isis>
          <mpls-labels>
            <sr-labels>
              <end>16999</end>
              <start>16000</start>
            </sr-labels>
          </mpls-labels>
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
            <segment-routing>
              <mapping-server>
                <node-sid-map nc:operation="remove">
                  <sid-index>200</sid-index>
                </node-sid-map>
              </mapping-server>
            </segment-routing>
          </isis>
          <mpls-labels>
            <sr-labels nc:operation="remove"/>
          </mpls-labels>
        </router>
      </configure>
    </config>
  </undo>
</case>
