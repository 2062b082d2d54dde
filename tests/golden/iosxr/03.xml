<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:39Z">
      <data>
        <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
          <enable/>
          <secondary-global-blocks>
            <secondary-global-block>
              <index>5</index>
              <lower-bound>30000</lower-bound>
              <upper-bound>30999</upper-bound>
            </secondary-global-block>
          </secondary-global-blocks>
          <mappings>
            <mapping>
              <af>ipv4</af>
              <ip>198.51.100.0</ip>
              <mask>24</mask>
              <sid-start>201</sid-start>
              <sid-range>2</sid-range>
            </mapping>
            <mapping>
              <af>ipv6</af>
              <ip>2001:DB8:A::</ip>
              <mask>64</mask>
              <sid-start>212</sid-start>
              <sid-range>3</sid-range>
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
                          <strict-spf>
                            <index>
                              <index-id>11</index-id>
                            </index>
                          </strict-spf>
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
                        <adjacency-sid>
                          <indexes>
                            <index>
                              <sid-index>70</sid-index>
                              <neighbor-address>192.0.2.1</neighbor-address>
                            </index>
                            <index>
                              <sid-index>72</sid-index>
                              <protected/>
                            </index>
                          </indexes>
                        </adjacency-sid>
                      </interface>
                      <interface>
                        <interface-name>GigabitEthernet0/0/0/1</interface-name>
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
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 11, interface: Loopback0}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 201, range: 2}
      - {prefix: '2001:db8:a::/64', algorithm: shortest-path, start_sid: 212, range: 3}
    isis:
    - name: core
      enabled: true
      advertise_policies: [default]
    ospf:
    - name: core
      version: 2
      enabled: true
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - name: GigabitEthernet0/0/0/0
          adj_sids:
          - {value: 70, neighbor: 192.0.2.1}
          - {value: 72, protected: true}
        - {name: GigabitEthernet0/0/0/1, ti_lfa: true}
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 129, start_sid: 2, interface: Loopback0}
  ]]></gathered>
  <intent state="overridden"><![CDATA[
    srlb: [30000-30099]
    srgb: [23000-23999, 17000-17999, 16000-16999]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 1, value_type: index, interface: Loopback0,
      last_hop_behavior: php, range: 1, anycast: false}
    mapping_policies: []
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
      areas:
      - area_id: 0
        interfaces:
        - name: GigabitEthernet0/0/0/0
          adj_sids:
          - {value: 30071, value_type: absolute, protected: false, neighbor: 192.0.2.1}
          - {value: 70}
          ti_lfa: true
        - name: GigabitEthernet0/0/0/1
          adj_sids:
          - {value: 80}
          - {value: 82, protected: false, neighbor: 192.0.2.2}
          ti_lfa: true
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
                      <interface-name>GigabitEthernet0/0/0/0</interface-name>
                      <adjacency-sid>
                        <absolutes>
                          <absolute>
                            <neighbor-address>192.0.2.1</neighbor-address>
                            <sid-value>30071</sid-value>
                          </absolute>
                        </absolutes>
                        <indexes>
                          <index>
                            <neighbor-address nc:operation="remove">192.0.2.1</neighbor-address>
                            <sid-index>70</sid-index>
                          </index>
                          <index nc:operation="remove">
                            <sid-index>72</sid-index>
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
                      <interface-name>GigabitEthernet0/0/0/1</interface-name>
                      <adjacency-sid>
                        <indexes>
                          <index>
                            <neighbor-address>192.0.2.2</neighbor-address>
                            <sid-index>82</sid-index>
                          </index>
                          <index>
                            <sid-index>80</sid-index>
                          </index>
                        </indexes>
                      </adjacency-sid>
                    </interface>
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
                          <sid-index>1</sid-index>
                        </index>
                        <strict-spf>
                          <index nc:operation="remove"/>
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
              <address-families>
                <address-family>
                  <af-name>ipv4</af-name>
                  <saf-name>unicast</saf-name>
                  <segment-routing>
                    <mpls>
                      <enable nc:operation="remove"/>
                      <prefix-sid-map>
                        <advertise-local nc:operation="remove"/>
                      </prefix-sid-map>
                    </mpls>
                  </segment-routing>
                </address-family>
                <address-family>
                  <af-name>ipv6</af-name>
                  <saf-name>unicast</saf-name>
                  <segment-routing>
                    <mpls>
                      <enable nc:operation="remove"/>
                    </mpls>
                  </segment-routing>
                </address-family>
              </address-families>
              <interfaces>
                <interface>
                  <interface-name>Loopback0</interface-name>
                  <address-families>
                    <address-family>
                      <af-name>ipv4</af-name>
                      <saf-name>unicast</saf-name>
                      <prefix-sid>
                        <algorithms>
                          <algorithm nc:operation="remove">
                            <algorithm-number>129</algorithm-number>
                          </algorithm>
                        </algorithms>
                        <index>
                          <index-id>1</index-id>
                          <n-flag-clear nc:operation="remove"/>
                        </index>
                        <strict-spf>
                          <index nc:operation="remove"/>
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
        <global-block>
          <lower-bound>23000</lower-bound>
          <upper-bound>23999</upper-bound>
        </global-block>
        <local-block>
          <lower-bound>30000</lower-bound>
          <upper-bound>30099</upper-bound>
        </local-block>
        <mappings>
          <mapping nc:operation="remove">
            <af>ipv4</af>
            <ip>198.51.100.0</ip>
            <mask>24</mask>
          </mapping>
          <mapping nc:operation="remove">
            <af>ipv6</af>
            <ip>2001:DB8:A::</ip>
            <mask>64</mask>
          </mapping>
        </mappings>
        <secondary-global-blocks>
          <secondary-global-block>
            <index>1</index>
            <lower-bound>17000</lower-bound>
            <upper-bound>17999</upper-bound>
          </secondary-global-block>
          <secondary-global-block>
            <index>2</index>
            <lower-bound>16000</lower-bound>
            <upper-bound>16999</upper-bound>
          </secondary-global-block>
          <secondary-global-block nc:operation="remove">
            <index>5</index>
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
                      <interface-name>GigabitEthernet0/0/0/0</interface-name>
                      <adjacency-sid>
                        <absolutes>
                          <absolute nc:operation="remove">
                            <sid-value>30071</sid-value>
                          </absolute>
                        </absolutes>
                        <indexes>
                          <index>
                            <neighbor-address>192.0.2.1</neighbor-address>
                            <sid-index>70</sid-index>
                          </index>
                          <index>
                            <protected/>
                            <sid-index>72</sid-index>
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
                      <interface-name>GigabitEthernet0/0/0/1</interface-name>
                      <adjacency-sid>
                        <indexes>
                          <index nc:operation="remove">
                            <sid-index>80</sid-index>
                          </index>
                          <index nc:operation="remove">
                            <sid-index>82</sid-index>
                          </index>
                        </indexes>
                      </adjacency-sid>
                    </interface>
                    <interface>
                      <interface-name>Loopback0</interface-name>
                      <prefix-sid>
                        <index nc:operation="remove"/>
                        <algorithms>
                          <algorithm nc:operation="remove">
                            <algorithm-number>255</algorithm-number>
                          </algorithm>
                        </algorithms>
                        <strict-spf>
                          <index>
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
              <address-families>
                <address-family>
                  <af-name>ipv4</af-name>
                  <saf-name>unicast</saf-name>
                  <segment-routing>
                    <mpls>
                      <enable/>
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
                  <interface-name>Loopback0</interface-name>
                  <address-families>
                    <address-family>
                      <af-name>ipv4</af-name>
                      <saf-name>unicast</saf-name>
                      <prefix-sid>
                        <algorithms>
                          <algorithm>
                            <algorithm-number>129</algorithm-number>
                            <index>
                              <index-id>2</index-id>
                            </index>
                          </algorithm>
                        </algorithms>
                        <index>
                          <index-id>4</index-id>
                          <n-flag-clear/>
                        </index>
                        <strict-spf>
                          <index>
                            <index-id>11</index-id>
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
        <global-block nc:operation="remove"/>
        <local-block nc:operation="remove"/>
        <mappings>
          <mapping>
            <af>ipv4</af>
            <ip>198.51.100.0</ip>
            <mask>24</mask>
            <sid-range>2</sid-range>
            <sid-start>201</sid-start>
          </mapping>
          <mapping>
            <af>ipv6</af>
            <ip>2001:DB8:A::</ip>
            <mask>64</mask>
            <flag-attached>enable</flag-attached>
            <sid-range>3</sid-range>
            <sid-start>212</sid-start>
          </mapping>
        </mappings>
        <secondary-global-blocks>
          <secondary-global-block nc:operation="remove">
            <index>1</index>
          </secondary-global-block>
          <secondary-global-block nc:operation="remove">
            <index>2</index>
          </secondary-global-block>
          <secondary-global-block>
            <index>5</index>
            <lower-bound>30000</lower-bound>
            <upper-bound>30999</upper-bound>
          </secondary-global-block>
        </secondary-global-blocks>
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
                          <neighbor-address>192.0.2.1</neighbor-address>
                          <sid-value>30071</sid-value>
                        </absolute>
                      </absolutes>
                      <indexes>
                        <index>
                          <sid-index>70</sid-index>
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
                    <interface-name>GigabitEthernet0/0/0/1</interface-name>
                    <adjacency-sid>
                      <indexes>
                        <index>
                          <neighbor-address>192.0.2.2</neighbor-address>
                          <sid-index>82</sid-index>
                        </index>
                        <index>
                          <sid-index>80</sid-index>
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
                          <algorithm-number>255</algorithm-number>
                          <index>
                            <sid-index>910</sid-index>
                          </index>
                        </algorithm>
                      </algorithms>
                      <index>
                        <sid-index>1</sid-index>
                      </index>
                    </prefix-sid>
                  </interface>
                </interfaces>
              </area>
            </areas>
            <segment-routing>
              <mpls/>
            </segment-routing>
          </process>
        </processes>
      </ospf>
    </router>
    <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
      <enable/>
      <global-block>
        <lower-bound>23000</lower-bound>
        <upper-bound>23999</upper-bound>
      </global-block>
      <local-block>
        <lower-bound>30000</lower-bound>
        <upper-bound>30099</upper-bound>
      </local-block>
      <secondary-global-blocks>
        <secondary-global-block>
          <index>1</index>
          <lower-bound>17000</lower-bound>
          <upper-bound>17999</upper-bound>
        </secondary-global-block>
        <secondary-global-block>
          <index>2</index>
          <lower-bound>16000</lower-bound>
          <upper-bound>16999</upper-bound>
        </secondary-global-block>
      </secondary-global-blocks>
    </sr>
  </rendered>
</case>
