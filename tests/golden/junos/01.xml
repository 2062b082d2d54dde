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
            <mpls>
              <interface>
                <name>all</name>
              </interface>
            </mpls>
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
          <mpls>
            <interface>
              <name>all</name>
            </interface>
          </mpls>
        </protocols>
      </configuration>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    isis:
    - {name: default, enabled: true}
  ]]></gathered>
  <intent state="merged"><![CDATA[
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
    mapping_policies: []
    isis:
    - name: default
      enabled: true
      srgb: [70000-70999]
      interfaces:
      - name: ge-0/0/0.0
        adj_sids:
        - {value: 701, protected: true, neighbor: 0000.0000.00a2}
        ti_lfa: true
      - name: ge-0/0/1.0
        adj_sids:
        - {value: 1000710, value_type: absolute, protected: false}
        ti_lfa: true
    flex_algo_sids:
    - {prefix: 198.19.0.1/32, algorithm: 128, start_sid: 942, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: 128, start_sid: 920, interface: null}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 128, start_sid: 900, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: 255, start_sid: 951, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 932, interface: null}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 912, interface: lo0.0}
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
                <accept/>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>12</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>128</name>
                    <index>920</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>932</index>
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
                <accept/>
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
                  <algorithm>
                    <name>255</name>
                    <index>951</index>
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
                <accept/>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>50</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>128</name>
                    <index>900</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>912</index>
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
            <backup-spf-options>
              <use-post-convergence-lfa/>
            </backup-spf-options>
            <interface>
              <name>ge-0/0/0.0</name>
              <level>
                <name>1</name>
                <post-convergence-lfa/>
              </level>
              <level>
                <name>2</name>
                <post-convergence-lfa/>
                <lan-neighbor>
                  <name>0000.0000.00a2</name>
                  <ipv4-adjacency-segment>
                    <protected>
                      <index>
                        <index-number>701</index-number>
                      </index>
                    </protected>
                  </ipv4-adjacency-segment>
                </lan-neighbor>
              </level>
            </interface>
            <interface>
              <name>ge-0/0/1.0</name>
              <level>
                <name>1</name>
                <post-convergence-lfa/>
              </level>
              <level>
                <name>2</name>
                <post-convergence-lfa/>
                <ipv4-adjacency-segment>
                  <unprotected>
                    <label>1000710</label>
                  </unprotected>
                </ipv4-adjacency-segment>
              </level>
            </interface>
            <source-packet-routing>
              <explicit-null/>
              <node-segment>
                <ipv4-index>2</ipv4-index>
                <ipv6-index>40</ipv6-index>
              </node-segment>
              <srgb>
                <index-range>1000</index-range>
                <start-label>70000</start-label>
              </srgb>
            </source-packet-routing>
          </isis>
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
            <backup-spf-options>
              <use-post-convergence-lfa nc:operation="delete"/>
            </backup-spf-options>
            <interface>
              <name>ge-0/0/0.0</name>
              <level nc:operation="delete">
                <name>1</name>
              </level>
              <level nc:operation="delete">
                <name>2</name>
              </level>
            </interface>
            <interface>
              <name>ge-0/0/1.0</name>
              <level nc:operation="delete">
                <name>1</name>
              </level>
              <level nc:operation="delete">
                <name>2</name>
              </level>
            </interface>
            <source-packet-routing>
              <explicit-null nc:operation="delete"/>
              <srgb nc:operation="delete"/>
              <node-segment>
                <ipv4-index nc:operation="delete">2</ipv4-index>
                <ipv6-index nc:operation="delete">40</ipv6-index>
              </node-segment>
            </source-packet-routing>
          </isis>
        </protocols>
      </configuration>
    </config>
  </undo>
</case>
