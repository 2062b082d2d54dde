<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:40Z">
      <data>
        <sr xmlns="http://cisco.com/ns/yang/Cisco-IOS-XR-segment-routing-ms-cfg">
          <enable/>
          <global-block>
            <lower-bound>24000</lower-bound>
            <upper-bound>24999</upper-bound>
          </global-block>
          <secondary-global-blocks/>
          <mappings/>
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
                <segment-routing>
                  <global-block>
                    <lower-bound-of-srgb>40000</lower-bound-of-srgb>
                    <upper-bound-of-srgb>40999</upper-bound-of-srgb>
                  </global-block>
                </segment-routing>
                <address-families>
                  <address-family>
                    <af-name>ipv4</af-name>
                    <saf-name>unicast</saf-name>
                    <segment-routing>
                      <mpls>
                        <enable/>
                        <sr-prefer/>
                        <prefix-sid-map/>
                      </mpls>
                    </segment-routing>
                  </address-family>
                  <address-family>
                    <af-name>ipv6</af-name>
                    <saf-name>unicast</saf-name>
                    <segment-routing>
                      <mpls>
                        <enable/>
                        <prefix-sid-map/>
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
                        <adjacency-sid>
                          <indices>
                            <index>
                              <index-number>72</index-number>
                            </index>
                          </indices>
                        </adjacency-sid>
                        <fast-reroute>
                          <enable>
                            <per-prefix/>
                          </enable>
                          <per-prefix>
                            <ti-lfa/>
                          </per-prefix>
                        </fast-reroute>
                      </address-family>
                    </address-families>
                  </interface>
                  <interface>
                    <interface-name>GigabitEthernet0/0/0/1</interface-name>
                    <address-families>
                      <address-family>
                        <af-name>ipv4</af-name>
                        <saf-name>unicast</saf-name>
                        <adjacency-sid>
                          <indices>
                            <index>
                              <index-number>80</index-number>
                              <protected/>
                            </index>
                            <index>
                              <index-number>82</index-number>
                            </index>
                          </indices>
                          <absolutes/>
                        </adjacency-sid>
                        <fast-reroute>
                          <enable>
                            <per-prefix/>
                          </enable>
                          <per-prefix>
                            <ti-lfa/>
                          </per-prefix>
                        </fast-reroute>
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
                          <strict-spf/>
                          <algorithms/>
                        </prefix-sid>
                      </address-family>
                      <address-family>
                        <af-name>ipv6</af-name>
                        <saf-name>unicast</saf-name>
                        <prefix-sid>
                          <index>
                            <index-id>22</index-id>
                          </index>
                          <strict-spf>
                            <index>
                              <index-id>30</index-id>
                              <explicit-null/>
                              <n-flag-clear/>
                            </index>
                          </strict-spf>
                          <algorithms/>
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
                          <strict-spf/>
                          <algorithms/>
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
                          <strict-spf/>
                          <algorithms/>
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
    - {lower_bound: 24000, upper_bound: 24999}
    connected_prefix_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 22, interface: Loopback0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 30, last_hop_behavior: explicit-null,
      interface: Loopback0, anycast: true}
    isis:
    - name: core
      enabled: true
      srgb:
      - {lower_bound: 40000, upper_bound: 40999}
      interfaces:
      - name: GigabitEthernet0/0/0/0
        ti_lfa: true
        adj_sids:
        - {value: 72}
      - name: GigabitEthernet0/0/0/1
        ti_lfa: true
        adj_sids:
        - {value: 80, protected: true}
        - {value: 82}
    ospf:
    - name: core
      version: 2
      areas:
      - area_id: 0.0.0.0
        enabled: false
        interfaces:
        - {name: GigabitEthernet0/0/0/0, ti_lfa: true}
        - {name: GigabitEthernet0/0/0/1, ti_lfa: true}
  ]]></gathered>
</case>
