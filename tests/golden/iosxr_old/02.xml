<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:41Z">
      <data>
        <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
          <enable/>
          <mappings>
            <mapping>
              <af>ipv4</af>
              <ip>198.51.100.0</ip>
              <mask>24</mask>
              <sid-start>200</sid-start>
              <sid-range>2</sid-range>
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
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200, range: 2}
    isis:
    - {name: core, enabled: true}
  ]]></gathered>
  <intent state="overridden"><![CDATA[
    srlb: []
    srgb: [20000-20999]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 12, value_type: index, interface: Loopback0,
      last_hop_behavior: explicit-null, range: 1, anycast: false}
    mapping_policies:
    - name: edge
      entries:
      - {prefix: '2001:db8:a::/64', algorithm: shortest-path, start_sid: 211, value_type: index, range: 2}
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200, value_type: index, range: 3}
    isis:
    - name: core
      interfaces:
      - name: GigabitEthernet0/0/0/0
        adj_sids: []
      - name: GigabitEthernet0/0/0/1
        adj_sids: []
    ospf:
    - name: core
      enabled: true
      srgb: [40000-40999]
      receive_bindings: true
      advertise_policies: [edge]
      areas:
      - area_id: 0
        interfaces:
        - name: GigabitEthernet0/0/0/0
          adj_sids:
          - {value: 72, protected: false}
          - {value: 15071, value_type: absolute, protected: false}
        - name: GigabitEthernet0/0/0/1
          adj_sids:
          - {value: 81, protected: false}
          - {value: 15082, value_type: absolute, protected: false, neighbor: 192.0.2.1}
          ti_lfa: true
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 128, start_sid: 902, interface: Loopback0}
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 912, interface: Loopback0}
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
                      <interface-name>GigabitEthernet0/0/0/0</interface-name>
                      <adjacency-sid>
                        <absolutes>
                          <absolute>
                            <sid-value>15071</sid-value>
                          </absolute>
                        </absolutes>
                        <indexes>
                          <index>
                            <sid-index>72</sid-index>
                          </index>
                        </indexes>
                      </adjacency-sid>
                    </interface>
                    <interface>
                      <interface-name>GigabitEthernet0/0/0/1</interface-name>
                      <adjacency-sid>
                        <absolutes>
                          <absolute>
                            <neighbor-address>192.0.2.1</neighbor-address>
                            <sid-value>15082</sid-value>
                          </absolute>
                        </absolutes>
                        <indexes>
                          <index>
                            <sid-index>81</sid-index>
                          </index>
                        </indexes>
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
                        <algorithms>
                          <algorithm>
                            <algorithm-number>128</algorithm-number>
                            <index>
                              <sid-index>902</sid-index>
                            </index>
                          </algorithm>
                          <algorithm>
                            <algorithm-number>255</algorithm-number>
                            <index>
                              <sid-index>912</sid-index>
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
              <segment-routing>
                <mpls/>
                <global-block>
                  <maximum-mpls-label>40999</maximum-mpls-label>
                  <minimum-mpls-label>40000</minimum-mpls-label>
                </global-block>
                <prefix-sid-map>
                  <advertise-local/>
                </prefix-sid-map>
              </segment-routing>
            </process>
          </processes>
        </ospf>
      </router>
      <router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-isis-cfg">
        <isis>
          <processes>
            <process>
              <process-id>core</process-id>
              <address-families>
                <address-family>
                  <af-name>ipv4</af-name>
                  <saf-name>unicast</saf-name>
                  <segment-routing>
                    <mpls nc:operation="remove"/>
                  </segment-routing>
                </address-family>
                <address-family>
                  <af-name>ipv6</af-name>
                  <saf-name>unicast</saf-name>
                  <segment-routing>
                    <mpls nc:operation="remove"/>
                  </segment-routing>
                </address-family>
              </address-families>
            </process>
          </processes>
        </isis>
      </router>
      <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
        <global-block>
          <lower-bound>20000</lower-bound>
          <upper-bound>20999</upper-bound>
        </global-block>
        <mappings>
          <mapping>
            <af>ipv4</af>
            <ip>198.51.100.0</ip>
            <mask>24</mask>
            <sid-range>3</sid-range>
          </mapping>
          <mapping>
            <af>ipv6</af>
            <ip>2001:db8:a::</ip>
            <mask>64</mask>
            <sid-range>2</sid-range>
            <sid-start>211</sid-start>
          </mapping>
        </mappings>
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
                      <interface-name>GigabitEthernet0/0/0/0</interface-name>
                      <adjacency-sid>
                        <absolutes>
                          <absolute nc:operation="remove">
                            <sid-value>15071</sid-value>
                          </absolute>
                        </absolutes>
                        <indexes>
                          <index nc:operation="remove">
                            <sid-index>72</sid-index>
                          </index>
                        </indexes>
                      </adjacency-sid>
                    </interface>
                    <interface>
                      <interface-name>GigabitEthernet0/0/0/1</interface-name>
                      <adjacency-sid>
                        <absolutes>
                          <absolute nc:operation="remove">
                            <sid-value>15082</sid-value>
                          </absolute>
                        </absolutes>
                        <indexes>
                          <index nc:operation="remove">
                            <sid-index>81</sid-index>
                          </index>
                        </indexes>
                      </adjacency-sid>
                      <fast-reroute>
                        <per-prefix>
                          <enable nc:operation="remove"/>
                          <ti-lfa>
                            <enable nc:operation="remove"/>
                          </ti-lfa>
                        </per-prefix>
                      </fast-reroute>
                    </interface>
                    <interface>
                      <interface-name>Loopback0</interface-name>
                      <prefix-sid>
                        <algorithms>
                          <algorithm nc:operation="remove">
                            <algorithm-number>128</algorithm-number>
                          </algorithm>
                          <algorithm nc:operation="remove">
                            <algorithm-number>255</algorithm-number>
                          </algorithm>
                        </algorithms>
                        <strict-spf>
                          <index nc:operation="remove"/>
                        </strict-spf>
                      </prefix-sid>
                    </interface>
                  </interfaces>
                </area>
              </areas>
              <segment-routing>
                <global-block nc:operation="remove"/>
                <mpls nc:operation="remove"/>
                <prefix-sid-map>
                  <advertise-local nc:operation="remove"/>
                </prefix-sid-map>
              </segment-routing>
            </process>
          </processes>
        </ospf>
      </router>
      <router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-isis-cfg">
        <isis>
          <processes>
            <process>
              <process-id>core</process-id>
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
            </process>
          </processes>
        </isis>
      </router>
      <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
        <global-block nc:operation="remove"/>
        <mappings>
          <mapping>
            <af>ipv4</af>
            <ip>198.51.100.0</ip>
            <mask>24</mask>
            <sid-range>2</sid-range>
          </mapping>
          <mapping nc:operation="remove">
            <af>ipv6</af>
            <ip>2001:db8:a::</ip>
            <mask>64</mask>
          </mapping>
        </mappings>
      </sr>
    </config>
  </undo>
  <rendered>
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
      </interface>
    </interfaces>
    <router xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-um-router-ospf-cfg">
      <ospf>
        <processes>
          <process>
            <process-name>core</process-name>
            <areas>
              <area>
                <area-id>0.0.0.0</area-id>
                <interfaces>
                  <interface>
                    <interface-name>GigabitEthernet0/0/0/0</interface-name>
                    <adjacency-sid>
                      <absolutes>
                        <absolute>
                          <sid-value>15071</sid-value>
                        </absolute>
                      </absolutes>
                      <indexes>
                        <index>
                          <sid-index>72</sid-index>
                        </index>
                      </indexes>
                    </adjacency-sid>
                  </interface>
                  <interface>
                    <interface-name>GigabitEthernet0/0/0/1</interface-name>
                    <adjacency-sid>
                      <absolutes>
                        <absolute>
                          <neighbor-address>192.0.2.1</neighbor-address>
                          <sid-value>15082</sid-value>
                        </absolute>
                      </absolutes>
                      <indexes>
                        <index>
                          <sid-index>81</sid-index>
                        </index>
                      </indexes>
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
                      <algorithms>
                        <algorithm>
                          <algorithm-number>128</algorithm-number>
                          <index>
                            <sid-index>902</sid-index>
                          </index>
                        </algorithm>
                        <algorithm>
                          <algorithm-number>255</algorithm-number>
                          <index>
                            <sid-index>912</sid-index>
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
            <segment-routing>
              <mpls/>
              <global-block>
                <maximum-mpls-label>40999</maximum-mpls-label>
                <minimum-mpls-label>40000</minimum-mpls-label>
              </global-block>
              <prefix-sid-map>
                <advertise-local/>
              </prefix-sid-map>
            </segment-routing>
          </process>
        </processes>
      </ospf>
    </router>
    <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
      <enable/>
      <global-block>
        <lower-bound>20000</lower-bound>
        <upper-bound>20999</upper-bound>
      </global-block>
      <mappings>
        <mapping>
          <af>ipv4</af>
          <ip>198.51.100.0</ip>
          <mask>24</mask>
          <sid-range>3</sid-range>
          <sid-start>200</sid-start>
        </mapping>
        <mapping>
          <af>ipv6</af>
          <ip>2001:db8:a::</ip>
          <mask>64</mask>
          <sid-range>2</sid-range>
          <sid-start>211</sid-start>
        </mapping>
      </mappings>
    </sr>
  </rendered>
</case>
