<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:41Z">
      <data>
        <router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-isis-cfg">
          <isis>
            <processes>
              <process>
                <process-id>core</process-id>
                <is-type>level-1-2</is-type>
                <nets>
                  <net>
                    <net-id>49.0001.0000.0000.0001.00</net-id>
                  </net>
                </nets>
                <address-families>
                  <address-family>
                    <af-name>ipv4</af-name>
                    <saf-name>unicast</saf-name>
                    <segment-routing>
                      <mpls>
                        <sr-prefer>false</sr-prefer>
                      </mpls>
                    </segment-routing>
                  </address-family>
                  <address-family>
                    <af-name>ipv6</af-name>
                    <saf-name>unicast</saf-name>
                    <segment-routing>
                      <mpls>
                        <sr-prefer>false</sr-prefer>
                      </mpls>
                    </segment-routing>
                  </address-family>
                </address-families>
                <interfaces>
                  <interface>
                    <interface-name>GigabitEthernet0/0/0/0</interface-name>
                    <address-families>
                      <address-family>
                        <af-name>ipv4</af-name>
                        <saf-name>unicast</saf-name>
                      </address-family>
                    </address-families>
                  </interface>
                  <interface>
                    <interface-name>GigabitEthernet0/0/0/1</interface-name>
                    <address-families>
                      <address-family>
                        <af-name>ipv4</af-name>
                        <saf-name>unicast</saf-name>
                      </address-family>
                    </address-families>
                  </interface>
                  <interface>
                    <interface-name>Loopback0</interface-name>
                    <address-families>
                      <address-family>
                        <af-name>ipv4</af-name>
                        <saf-name>unicast</saf-name>
                      </address-family>
                      <address-family>
                        <af-name>ipv6</af-name>
                        <saf-name>unicast</saf-name>
                      </address-family>
                    </address-families>
                  </interface>
                  <interface>
                    <interface-name>Loopback1</interface-name>
                    <address-families>
                      <address-family>
                        <af-name>ipv4</af-name>
                        <saf-name>unicast</saf-name>
                      </address-family>
                    </address-families>
                  </interface>
                </interfaces>
              </process>
            </processes>
          </isis>
        </router>
        <router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-ospf-cfg">
          <ospf>
            <processes>
              <process>
                <process-name>core</process-name>
                <areas>
                  <area>
                    <area-id>0</area-id>
                    <interfaces>
                      <interface>
                        <interface-name>GigabitEthernet0/0/0/0</interface-name>
                      </interface>
                      <interface>
                        <interface-name>GigabitEthernet0/0/0/1</interface-name>
                      </interface>
                      <interface>
                        <interface-name>Loopback0</interface-name>
                      </interface>
                    </interfaces>
                  </area>
                </areas>
              </process>
            </processes>
          </ospf>
        </router>
        <interfaces xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-interface-cfg">
          <interface>
            <interface-name>Loopback0</interface-name>
            <ipv4>
              <addresses xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-if-ip-address-cfg">
                <address>
                  <address>198.18.0.1</address>
                  <netmask>255.255.255.255</netmask>
                </address>
              </addresses>
            </ipv4>
            <ipv6>
              <addresses xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-if-ip-address-cfg">
                <ipv6-address>
                  <address>2001:db8:ffff::1</address>
                  <prefix-length>128</prefix-length>
                  <zone>0</zone>
                </ipv6-address>
              </addresses>
            </ipv6>
          </interface>
          <interface>
            <interface-name>Loopback1</interface-name>
            <ipv4>
              <addresses xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-if-ip-address-cfg">
                <address>
                  <address>198.19.0.1</address>
                  <netmask>255.255.255.255</netmask>
                </address>
              </addresses>
            </ipv4>
          </interface>
          <interface>
            <interface-name>Loopback9</interface-name>
            <ipv4>
              <addresses xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-if-ip-address-cfg">
                <address>
                  <address>198.19.128.1</address>
                  <netmask>255.255.255.255</netmask>
                </address>
              </addresses>
            </ipv4>
          </interface>
        </interfaces>
      </data>
    </rpc-reply>
  </reply>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:41Z">
      <data>
        <router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-isis-cfg">
          <isis>
            <processes>
              <process>
                <process-id>core</process-id>
              </process>
            </processes>
          </isis>
        </router>
        <router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-ospf-cfg">
          <ospf>
            <processes>
              <process>
                <process-name>core</process-name>
              </process>
            </processes>
          </ospf>
        </router>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    isis:
    - {name: core, enabled: true}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srlb: []
    connected_prefix_sids: []
    mapping_policies:
    - name: a<b&"c"
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200, value_type: index, range: 2}
    ospf:
    - name: core
      areas:
      - area_id: 0
        enabled: false
        interfaces:
        - name: GigabitEthernet0/0/0/0
          adj_sids: []
        - name: GigabitEthernet0/0/0/1
          adj_sids: []
    flex_algo_sids: []
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
        <enable/>
        <mappings>
          <mapping>
            <af>ipv4</af>
            <ip>198.51.100.0</ip>
            <mask>24</mask>
            <sid-range>2</sid-range>
            <sid-start>200</sid-start>
          </mapping>
        </mappings>
      </sr>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
        <enable nc:operation="remove"/>
        <mappings>
          <mapping nc:operation="remove">
            <af>ipv4</af>
            <ip>198.51.100.0</ip>
            <mask>24</mask>
          </mapping>
        </mappings>
      </sr>
    </config>
  </undo>
</case>
