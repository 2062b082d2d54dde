<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:39Z">
      <data>
        <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
          <secondary-global-blocks>
            <secondary-global-block>
              <index>5</index>
              <lower-bound>30000</lower-bound>
              <upper-bound>30999</upper-bound>
            </secondary-global-block>
          </secondary-global-blocks>
          <mappings>
            <mapping>
              <af>ipv6</af>
              <ip>2001:DB8:A::</ip>
              <mask>64</mask>
              <sid-start>110</sid-start>
              <flag-attached>enable</flag-attached>
            </mapping>
          </mappings>
        </sr>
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
                        <enable/>
                        <sr-prefer/>
                        <prefix-sid-map>
                          <advertise-local>
                            <domain-wide/>
                          </advertise-local>
                        </prefix-sid-map>
                      </mpls>
                    </segment-routing>
                  </address-family>
                  <address-family>
                    <af-name>ipv6</af-name>
                    <saf-name>unicast</saf-name>
                    <segment-routing>
                      <mpls>
                        <enable/>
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
                        <prefix-sid>
                          <index>
                            <index-id>4</index-id>
                            <n-flag-clear/>
                          </index>
                          <algorithms>
                            <algorithm>
                              <algorithm-number>129</algorithm-number>
                              <index>
                                <index-id>2</index-id>
                              </index>
                            </algorithm>
                          </algorithms>
                        </prefix-sid>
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
                <segment-routing>
                  <mpls/>
                </segment-routing>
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
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:39Z">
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
    srgb:
    - {lower_bound: 16000, upper_bound: 23999}
    - {lower_bound: 30000, upper_bound: 30999}
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 4, interface: Loopback0, anycast: true}
    mapping_policies:
    - name: default
      entries:
      - {prefix: '2001:db8:a::/64', algorithm: shortest-path, start_sid: 110}
    isis:
    - name: core
      enabled: true
      advertise_policies: [default]
    ospf:
    - name: core
      version: 2
      enabled: true
      areas:
      - {area_id: 0.0.0.0}
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 129, start_sid: 2, interface: Loopback0}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srlb: [30000-30099]
    srgb: [18000-18999, 24000-24999, 16000-16999, 23000-23999, 21000-21999, 17000-17999, 20000-20999, 22000-22999]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 1, value_type: index, interface: Loopback0,
      anycast: false}
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 10, value_type: index, interface: Loopback0,
      anycast: false}
    isis:
    - name: core
      interfaces:
      - name: GigabitEthernet0/0/0/0
        adj_sids: []
      - name: GigabitEthernet0/0/0/1
        adj_sids: []
    flex_algo_sids: []
  ]]></intent>
  <refused><![CDATA[
    ['srgb[20000-20999]: IOS XR holds 8 blocks here; state replaced exchanges a block', 'srgb[22000-22999]:
        IOS XR holds 8 blocks here; state replaced exchanges a block']
  ]]></refused>
</case>
