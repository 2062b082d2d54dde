<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:40Z">
      <data>
        <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
          <enable/>
          <global-block>
            <lower-bound>17000</lower-bound>
            <upper-bound>17999</upper-bound>
          </global-block>
          <secondary-global-blocks/>
          <local-block>
            <lower-bound>30000</lower-bound>
            <upper-bound>30099</upper-bound>
          </local-block>
          <mappings>
            <mapping>
              <af>ipv4</af>
              <ip>198.51.100.0</ip>
              <mask>24</mask>
              <sid-start>202</sid-start>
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
                        <sr-prefer/>
                        <prefix-sid-map/>
                      </mpls>
                    </segment-routing>
                  </address-family>
                  <address-family>
                    <af-name>ipv6</af-name>
                    <saf-name>unicast</saf-name>
                    <segment-routing>
                      <mpls/>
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
                          <strict-spf>
                            <index>
                              <index-id>12</index-id>
                              <explicit-null/>
                            </index>
                          </strict-spf>
                          <algorithms/>
                        </prefix-sid>
                      </address-family>
                      <address-family>
                        <af-name>ipv6</af-name>
                        <saf-name>unicast</saf-name>
                        <prefix-sid>
                          <index>
                            <index-id>20</index-id>
                            <n-flag-clear/>
                          </index>
                          <strict-spf>
                            <index>
                              <index-id>30</index-id>
                              <explicit-null/>
                            </index>
                          </strict-spf>
                          <algorithms>
                            <algorithm>
                              <algorithm-number>128</algorithm-number>
                              <index>
                                <index-id>942</index-id>
                              </index>
                            </algorithm>
                            <algorithm>
                              <algorithm-number>255</algorithm-number>
                              <index>
                                <index-id>950</index-id>
                              </index>
                            </algorithm>
                          </algorithms>
                        </prefix-sid>
                      </address-family>
                    </address-families>
                  </interface>
                  <interface>
                    <interface-name>Loopback1</interface-name>
                    <address-families>
                      <address-family>
                        <af-name>ipv4</af-name>
                        <saf-name>unicast</saf-name>
                        <prefix-sid>
                          <absolute>
                            <absolute-id>17042</absolute-id>
                            <explicit-null/>
                          </absolute>
                          <strict-spf>
                            <index>
                              <index-id>50</index-id>
                            </index>
                          </strict-spf>
                          <algorithms>
                            <algorithm>
                              <algorithm-number>128</algorithm-number>
                              <index>
                                <index-id>900</index-id>
                              </index>
                            </algorithm>
                          </algorithms>
                        </prefix-sid>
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
                <segment-routing/>
                <areas>
                  <area>
                    <area-id>0</area-id>
                    <interfaces>
                      <interface>
                        <interface-name>GigabitEthernet0/0/0/0</interface-name>
                        <adjacency-sid>
                          <indexes/>
                          <absolutes/>
                        </adjacency-sid>
                        <fast-reroute>
                          <per-prefix>
                            <enable/>
                            <ti-lfa>
                              <enable/>
                            </ti-lfa>
                          </per-prefix>
                        </fast-reroute>
                      </interface>
                      <interface>
                        <interface-name>GigabitEthernet0/0/0/1</interface-name>
                        <adjacency-sid>
                          <indexes/>
                        </adjacency-sid>
                        <fast-reroute>
                          <per-prefix>
                            <enable/>
                            <ti-lfa>
                              <enable/>
                            </ti-lfa>
                          </per-prefix>
                        </fast-reroute>
                      </interface>
                      <interface>
                        <interface-name>Loopback0</interface-name>
                        <prefix-sid>
                          <strict-spf>
                            <index>
                              <sid-index>12</sid-index>
                              <explicit-null/>
                            </index>
                          </strict-spf>
                          <algorithms>
                            <algorithm>
                              <algorithm-number>255</algorithm-number>
                              <index>
                                <sid-index>931</sid-index>
                              </index>
                            </algorithm>
                          </algorithms>
                        </prefix-sid>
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
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:40Z">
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
    - {lower_bound: 17000, upper_bound: 17999}
    srlb:
    - {lower_bound: 30000, upper_bound: 30099}
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 12, last_hop_behavior: explicit-null, interface: Loopback0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 20, interface: Loopback0, anycast: true}
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 30, last_hop_behavior: explicit-null,
      interface: Loopback0}
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 17042, value_type: absolute, last_hop_behavior: explicit-null,
      interface: Loopback1}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 50, interface: Loopback1}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 202}
    isis:
    - {name: core, sr_prefer: true}
    ospf:
    - name: core
      version: 2
      areas:
      - area_id: 0.0.0.0
        enabled: false
        interfaces:
        - {name: GigabitEthernet0/0/0/0, ti_lfa: true}
        - {name: GigabitEthernet0/0/0/1, ti_lfa: true}
    flex_algo_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: 128, start_sid: 942, interface: Loopback0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 950, interface: Loopback0}
    - {prefix: 198.19.0.1/32, algorithm: 128, start_sid: 900, interface: Loopback1}
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 931, interface: Loopback0}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srgb: [18000-18999]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 11, interface: Loopback0, last_hop_behavior: php,
      range: 1, anycast: false}
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 0, interface: Loopback0, last_hop_behavior: explicit-null,
      range: 1}
    mapping_policies:
    - name: '{{ 7*7 }}'
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200, value_type: index}
    isis:
    - name: core
      interfaces:
      - name: GigabitEthernet0/0/0/0
        adj_sids: []
      - name: GigabitEthernet0/0/0/1
        adj_sids: []
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 910, interface: Loopback0}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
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
                      <interface-name>Loopback0</interface-name>
                      <prefix-sid>
                        <algorithms>
                          <algorithm>
                            <algorithm-number>255</algorithm-number>
                            <index>
                              <sid-index>910</sid-index>
                            </index>
                          </algorithm>
                        </algorithms>
                        <index>
                          <explicit-null/>
                          <sid-index>0</sid-index>
                        </index>
                        <strict-spf>
                          <index>
                            <explicit-null nc:operation="remove"/>
                            <sid-index>11</sid-index>
                          </index>
                        </strict-spf>
                      </prefix-sid>
                    </interface>
                  </interfaces>
                </area>
              </areas>
            </process>
          </processes>
        </ospf>
      </router>
      <router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-isis-cfg">
        <isis>
          <processes>
            <process>
              <process-id>core</process-id>
              <interfaces>
                <interface>
                  <interface-name>Loopback0</interface-name>
                  <address-families>
                    <address-family>
                      <af-name>ipv4</af-name>
                      <saf-name>unicast</saf-name>
                      <prefix-sid>
                        <index>
                          <index-id>0</index-id>
                          <explicit-null/>
                        </index>
                        <strict-spf>
                          <index>
                            <index-id>11</index-id>
                            <explicit-null nc:operation="remove"/>
                          </index>
                        </strict-spf>
                      </prefix-sid>
                    </address-family>
                  </address-families>
                </interface>
              </interfaces>
            </process>
          </processes>
        </isis>
      </router>
      <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
        <mappings>
          <mapping>
            <af>ipv4</af>
            <ip>198.51.100.0</ip>
            <mask>24</mask>
            <sid-start>200</sid-start>
          </mapping>
        </mappings>
        <secondary-global-blocks>
          <secondary-global-block>
            <index>1</index>
            <lower-bound>18000</lower-bound>
            <upper-bound>18999</upper-bound>
          </secondary-global-block>
        </secondary-global-blocks>
      </sr>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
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
                      <interface-name>Loopback0</interface-name>
                      <prefix-sid>
                        <index nc:operation="remove"/>
                        <algorithms>
                          <algorithm>
                            <algorithm-number>255</algorithm-number>
                            <index>
                              <sid-index>931</sid-index>
                            </index>
                          </algorithm>
                        </algorithms>
                        <strict-spf>
                          <index>
                            <explicit-null/>
                            <sid-index>12</sid-index>
                          </index>
                        </strict-spf>
                      </prefix-sid>
                    </interface>
                  </interfaces>
                </area>
              </areas>
            </process>
          </processes>
        </ospf>
      </router>
      <router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-isis-cfg">
        <isis>
          <processes>
            <process>
              <process-id>core</process-id>
              <interfaces>
                <interface>
                  <interface-name>Loopback0</interface-name>
                  <address-families>
                    <address-family>
                      <af-name>ipv4</af-name>
                      <saf-name>unicast</saf-name>
                      <prefix-sid>
                        <index nc:operation="remove"/>
                        <strict-spf>
                          <index>
                            <index-id>12</index-id>
                            <explicit-null/>
                          </index>
                        </strict-spf>
                      </prefix-sid>
                    </address-family>
                  </address-families>
                </interface>
              </interfaces>
            </process>
          </processes>
        </isis>
      </router>
      <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
        <mappings>
          <mapping>
            <af>ipv4</af>
            <ip>198.51.100.0</ip>
            <mask>24</mask>
            <sid-start>202</sid-start>
          </mapping>
        </mappings>
        <secondary-global-blocks>
          <secondary-global-block nc:operation="remove">
            <index>1</index>
          </secondary-global-block>
        </secondary-global-blocks>
      </sr>
    </config>
  </undo>
</case>
