<case>
  <reply>
    <rpc-reply xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="">
      <data>
        <configuration xmlns:junos="http://xml.juniper.net/junos/24.4R1/junos" xmlns="http://xml.juniper.net/xnm/1.1/xnm" junos:commit-user="lab">
          <interfaces>
            <interface>
              <name>lo0</name>
              <unit>
                <name>0</name>
                <family>
                  <inet>
                    <address>
                      <name>198.18.0.1/32</name>
                      <primary/>
                    </address>
                    <address>
                      <name>198.19.0.1/32</name>
                    </address>
                  </inet>
                  <inet6>
                    <address>
                      <name>2001:db8:ffff::1/128</name>
                      <primary/>
                    </address>
                  </inet6>
                  <iso>
                    <address>
                      <name>49.0001.0000.0000.0001.00</name>
                    </address>
                  </iso>
                </family>
              </unit>
            </interface>
          </interfaces>
          <routing-options>
            <router-id>198.18.0.1</router-id>
          </routing-options>
          <protocols>
            <isis>
              <interface>
                <name>ge-0/0/0.0</name>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
              </interface>
              <interface>
                <name>lo0.0</name>
              </interface>
              <source-packet-routing/>
            </isis>
            <ospf>
              <area>
                <name>0.0.0.0</name>
                <interface>
                  <name>lo0.0</name>
                </interface>
                <interface>
                  <name>ge-0/0/0.0</name>
                </interface>
                <interface>
                  <name>ge-0/0/1.0</name>
                </interface>
              </area>
            </ospf>
          </protocols>
        </configuration>
      </data>
    </rpc-reply>
  </reply>
  <reply>
    <rpc-reply xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="">
      <configuration xmlns:junos="http://xml.juniper.net/junos/24.4R1/junos" xmlns="http://xml.juniper.net/xnm/1.1/xnm" junos:commit-user="lab">
        <interfaces>
          <interface>
            <name>lo0</name>
            <unit>
              <name>0</name>
              <family>
                <inet>
                  <address>
                    <name>198.18.0.1/32</name>
                    <primary/>
                  </address>
                  <address>
                    <name>198.19.0.1/32</name>
                  </address>
                </inet>
                <inet6>
                  <address>
                    <name>2001:db8:ffff::1/128</name>
                    <primary/>
                  </address>
                </inet6>
                <iso>
                  <address>
                    <name>49.0001.0000.0000.0001.00</name>
                  </address>
                </iso>
              </family>
            </unit>
          </interface>
        </interfaces>
        <routing-options>
          <router-id>198.18.0.1</router-id>
        </routing-options>
        <protocols>
          <isis>
            <interface>
              <name>ge-0/0/0.0</name>
            </interface>
            <interface>
              <name>ge-0/0/1.0</name>
            </interface>
            <interface>
              <name>lo0.0</name>
            </interface>
            <source-packet-routing/>
          </isis>
          <ospf>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>lo0.0</name>
              </interface>
              <interface>
                <name>ge-0/0/0.0</name>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
              </interface>
            </area>
          </ospf>
        </protocols>
      </configuration>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    isis:
    - {name: default, enabled: true}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srgb: [16000-16999]
    connected_prefix_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 50, last_hop_behavior: explicit-null,
      anycast: false, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 2, last_hop_behavior: explicit-null, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 12, last_hop_behavior: explicit-null, anycast: false}
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 20, last_hop_behavior: explicit-null, anycast: false,
      interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 30, last_hop_behavior: explicit-null, anycast: false,
      interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 40, last_hop_behavior: explicit-null,
      interface: lo0.0}
    ospf:
    - name: default
      enabled: true
      areas:
      - area_id: 0
        interfaces:
        - name: ge-0/0/0.0
          adj_sids:
          - {value: 1000801, value_type: absolute, protected: true}
          ti_lfa: false
        - name: ge-0/0/1.0
          adj_sids:
          - {value: 1000810, value_type: absolute, protected: false}
          - {value: 1000811, value_type: absolute, protected: true}
    flex_algo_sids:
    - {prefix: 198.19.0.1/32, algorithm: 128, start_sid: 942, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 128, start_sid: 902, interface: lo0.0}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configuration xmlns="http://xml.juniper.net/xnm/1.1/xnm">
        <policy-options>
          <policy-statement>
            <name>sr-mpls-prefix-sids</name>
            <term>
              <name>sid-198.18.0.1-32</name>
              <from>
                <protocol>direct</protocol>
                <route-filter>
                  <address>198.18.0.1/32</address>
                  <exact/>
                </route-filter>
              </from>
              <then>
                <default-action>accept</default-action>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>12</index>
                    <node-segment/>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
            <term>
              <name>sid-198.19.0.1-32</name>
              <from>
                <protocol>direct</protocol>
                <route-filter>
                  <address>198.19.0.1/32</address>
                  <exact/>
                </route-filter>
              </from>
              <then>
                <default-action>accept</default-action>
                <prefix-segment>
                  <index>20</index>
                  <node-segment/>
                  <algorithm>
                    <name>1</name>
                    <index>30</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>128</name>
                    <index>942</index>
                    <node-segment/>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
            <term>
              <name>sid-2001-db8-ffff--1-128</name>
              <from>
                <protocol>direct</protocol>
                <route-filter>
                  <address>2001:db8:ffff::1/128</address>
                  <exact/>
                </route-filter>
              </from>
              <then>
                <default-action>accept</default-action>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>50</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>128</name>
                    <index>902</index>
                    <node-segment/>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <protocols>
          <isis>
            <export>sr-mpls-prefix-sids</export>
            <source-packet-routing>
              <explicit-null/>
              <node-segment>
                <ipv4-index>2</ipv4-index>
                <ipv6-index>40</ipv6-index>
              </node-segment>
            </source-packet-routing>
          </isis>
          <mpls>
            <label-range>
              <srgb-label-range>
                <name>16000</name>
                <range-end>16999</range-end>
              </srgb-label-range>
            </label-range>
          </mpls>
          <ospf>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>ge-0/0/0.0</name>
                <ipv4-adjacency-segment>
                  <protected>
                    <label>1000801</label>
                  </protected>
                </ipv4-adjacency-segment>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <ipv4-adjacency-segment>
                  <protected>
                    <label>1000811</label>
                  </protected>
                  <unprotected>
                    <label>1000810</label>
                  </unprotected>
                </ipv4-adjacency-segment>
              </interface>
            </area>
            <source-packet-routing>
              <explicit-null/>
              <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
              <node-segment>
                <ipv4-index>2</ipv4-index>
              </node-segment>
            </source-packet-routing>
          </ospf>
        </protocols>
      </configuration>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configuration xmlns="http://xml.juniper.net/xnm/1.1/xnm">
        <policy-options>
          <policy-statement nc:operation="delete">
            <name>sr-mpls-prefix-sids</name>
          </policy-statement>
        </policy-options>
        <protocols>
          <isis>
            <export nc:operation="delete">sr-mpls-prefix-sids</export>
            <source-packet-routing>
              <explicit-null nc:operation="delete"/>
              <node-segment>
                <ipv4-index nc:operation="delete">2</ipv4-index>
                <ipv6-index nc:operation="delete">40</ipv6-index>
              </node-segment>
            </source-packet-routing>
          </isis>
          <mpls>
            <label-range>
              <srgb-label-range nc:operation="delete">
                <name>16000</name>
              </srgb-label-range>
            </label-range>
          </mpls>
          <ospf>
            <source-packet-routing nc:operation="delete"/>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>ge-0/0/0.0</name>
                <ipv4-adjacency-segment>
                  <protected nc:operation="delete"/>
                </ipv4-adjacency-segment>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <ipv4-adjacency-segment>
                  <protected nc:operation="delete"/>
                  <unprotected nc:operation="delete"/>
                </ipv4-adjacency-segment>
              </interface>
            </area>
          </ospf>
        </protocols>
      </configuration>
    </config>
  </undo>
</case>
