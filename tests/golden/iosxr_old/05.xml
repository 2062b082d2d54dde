<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:42Z">
      <data>
        <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
          <enable/>
          <global-block>
            <lower-bound>16000</lower-bound>
            <upper-bound>16999</upper-bound>
          </global-block>
          <local-block>
            <lower-bound>15000</lower-bound>
            <upper-bound>15099</upper-bound>
          </local-block>
          <mappings>
            <mapping>
              <af>ipv4</af>
              <ip>198.51.100.0</ip>
              <mask>24</mask>
              <sid-start>200</sid-start>
              <sid-range>3</sid-range>
            </mapping>
            <mapping>
              <af>ipv6</af>
              <ip>2001:db8:a::</ip>
              <mask>64</mask>
              <sid-start>211</sid-start>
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
                    <segment-routing/>
                  </address-family>
                  <address-family>
                    <af-name>ipv6</af-name>
                    <saf-name>unicast</saf-name>
                    <segment-routing/>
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
                        <prefix-sid>
                          <strict-spf>
                            <index>
                              <sid-index>32</sid-index>
                            </index>
                          </strict-spf>
                          <algorithms>
                            <algorithm>
                              <algorithm-number>255</algorithm-number>
                              <index>
                                <sid-index>910</sid-index>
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
                  <prefix-sid-map/>
                </segment-routing>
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
                        <interface-name>Loopback0</interface-name>
                        <prefix-sid>
                          <strict-spf/>
                          <algorithms>
                            <algorithm>
                              <algorithm-number>128</algorithm-number>
                              <index>
                                <sid-index>901</sid-index>
                              </index>
                            </algorithm>
                            <algorithm>
                              <algorithm-number>255</algorithm-number>
                              <index>
                                <sid-index>912</sid-index>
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
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:42Z">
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
    - {lower_bound: 16000, upper_bound: 16999}
    srlb:
    - {lower_bound: 15000, upper_bound: 15099}
    connected_prefix_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 32, interface: Loopback0}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200, range: 3}
      - {prefix: '2001:db8:a::/64', algorithm: shortest-path, start_sid: 211, range: 2}
    ospf:
    - name: core
      version: 2
      enabled: true
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - {name: GigabitEthernet0/0/0/0, ti_lfa: true}
        - {name: GigabitEthernet0/0/0/1, ti_lfa: true}
    flex_algo_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 910, interface: Loopback0}
    - {prefix: 198.18.0.1/32, algorithm: 128, start_sid: 901, interface: Loopback0}
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 912, interface: Loopback0}
  ]]></gathered>
  <intent state="deleted"><![CDATA[
    mapping_policies:
    - name: a<b&"c"
      entries:
      - {prefix: '2001:db8:a::/64', algorithm: shortest-path, start_sid: 210, value_type: index}
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200, range: 3}
    isis:
    - name: core
      enabled: true
      srgb: [40000-40999]
      receive_bindings: true
      advertise_policies: [a<b&"c"]
      interfaces:
      - name: GigabitEthernet0/0/0/0
        adj_sids:
        - {value: 15071, value_type: absolute}
        ti_lfa: true
      - name: GigabitEthernet0/0/0/1
        adj_sids:
        - {value: 80, protected: true}
        ti_lfa: true
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
        <mappings>
          <mapping nc:operation="remove">
            <af>ipv4</af>
            <ip>198.51.100.0</ip>
            <mask>24</mask>
          </mapping>
          <mapping nc:operation="remove">
            <af>ipv6</af>
            <ip>2001:db8:a::</ip>
            <mask>64</mask>
          </mapping>
        </mappings>
      </sr>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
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
    </config>
  </undo>
</case>
