<case>
  <reply>
    <nc:rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:junos="http://xml.juniper.net/junos/24.4R1/junos" message-id="">
      <nc:data>
        <configuration xmlns="http://yang.juniper.net/junos/conf/root">
          <interfaces xmlns="http://yang.juniper.net/junos/conf/interfaces">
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
          <policy-options xmlns="http://yang.juniper.net/junos/conf/policy-options">
            <policy-statement>
              <name>sr-mpls-prefix-sids</name>
              <term>
                <name>sid-198.18.0.1-32</name>
                <from>
                  <protocol>direct</protocol>
                  <route-filter>
                    <address>198.18.0.1/32</address>
                    <choice-ident>exact</choice-ident>
                    <choice-value/>
                  </route-filter>
                </from>
                <then>
                  <prefix-segment>
                    <algorithm>
                      <name>1</name>
                      <index>11</index>
                      <node-segment/>
                    </algorithm>
                    <index>2</index>
                  </prefix-segment>
                  <accept/>
                </then>
              </term>
              <term>
                <name>sid-198.19.0.1-32</name>
                <from>
                  <protocol>direct</protocol>
                  <route-filter>
                    <address>198.19.0.1/32</address>
                    <choice-ident>exact</choice-ident>
                    <choice-value/>
                  </route-filter>
                </from>
                <then>
                  <prefix-segment>
                    <algorithm>
                      <name>1</name>
                      <index>32</index>
                    </algorithm>
                    <index>20</index>
                    <node-segment/>
                  </prefix-segment>
                  <accept/>
                </then>
              </term>
            </policy-statement>
          </policy-options>
          <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
            <router-id>198.18.0.1</router-id>
            <source-packet-routing>
              <mapping-server-entry>
                <name>default</name>
                <prefix-segment>
                  <name>10.3.8.8/32</name>
                  <index>511</index>
                </prefix-segment>
                <prefix-segment-range>
                  <name>sid-10.3.0.0-24</name>
                  <start-prefix>10.3.0.0/24</start-prefix>
                  <start-index>500</start-index>
                  <size>2</size>
                </prefix-segment-range>
              </mapping-server-entry>
              <mapping-server-entry>
                <name>{{ 7*7 }}</name>
              </mapping-server-entry>
            </source-packet-routing>
          </routing-options>
          <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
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
            </isis>
            <ospf>
              <source-packet-routing>
                <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
                <node-segment/>
              </source-packet-routing>
              <area>
                <name>0.0.0.0</name>
                <interface>
                  <name>lo0.0</name>
                </interface>
                <interface>
                  <name>ge-0/0/0.0</name>
                  <post-convergence-lfa/>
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
                  <post-convergence-lfa/>
                </interface>
              </area>
              <backup-spf-options>
                <use-post-convergence-lfa/>
              </backup-spf-options>
            </ospf>
            <mpls>
              <interface>
                <name>all</name>
              </interface>
              <label-range>
                <srgb-label-range>
                  <name>20000</name>
                  <range-end>20999</range-end>
                </srgb-label-range>
              </label-range>
            </mpls>
          </protocols>
        </configuration>
      </nc:data>
    </nc:rpc-reply>
  </reply>
  <reply>
    <nc:rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:junos="http://xml.juniper.net/junos/24.4R1/junos" message-id="">
      <configuration xmlns="http://yang.juniper.net/junos/conf/root">
        <interfaces xmlns="http://yang.juniper.net/junos/conf/interfaces">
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
        <policy-options xmlns="http://yang.juniper.net/junos/conf/policy-options">
          <policy-statement>
            <name>sr-mpls-prefix-sids</name>
            <term>
              <name>sid-198.18.0.1-32</name>
              <from>
                <protocol>direct</protocol>
                <route-filter>
                  <address>198.18.0.1/32</address>
                  <choice-ident>exact</choice-ident>
                  <choice-value/>
                </route-filter>
              </from>
              <then>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>11</index>
                    <node-segment/>
                  </algorithm>
                  <index>2</index>
                </prefix-segment>
                <accept/>
              </then>
            </term>
            <term>
              <name>sid-198.19.0.1-32</name>
              <from>
                <protocol>direct</protocol>
                <route-filter>
                  <address>198.19.0.1/32</address>
                  <choice-ident>exact</choice-ident>
                  <choice-value/>
                </route-filter>
              </from>
              <then>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>32</index>
                  </algorithm>
                  <index>20</index>
                  <node-segment/>
                </prefix-segment>
                <accept/>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
          <router-id>198.18.0.1</router-id>
          <source-packet-routing>
            <mapping-server-entry>
              <name>default</name>
              <prefix-segment>
                <name>10.3.8.8/32</name>
                <index>511</index>
              </prefix-segment>
              <prefix-segment-range>
                <name>sid-10.3.0.0-24</name>
                <start-prefix>10.3.0.0/24</start-prefix>
                <start-index>500</start-index>
                <size>2</size>
              </prefix-segment-range>
            </mapping-server-entry>
            <mapping-server-entry>
              <name>{{ 7*7 }}</name>
            </mapping-server-entry>
          </source-packet-routing>
        </routing-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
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
          </isis>
          <ospf>
            <source-packet-routing>
              <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
              <node-segment/>
            </source-packet-routing>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>lo0.0</name>
              </interface>
              <interface>
                <name>ge-0/0/0.0</name>
                <post-convergence-lfa/>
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
                <post-convergence-lfa/>
              </interface>
            </area>
            <backup-spf-options>
              <use-post-convergence-lfa/>
            </backup-spf-options>
          </ospf>
          <mpls>
            <interface>
              <name>all</name>
            </interface>
            <label-range>
              <srgb-label-range>
                <name>20000</name>
                <range-end>20999</range-end>
              </srgb-label-range>
            </label-range>
          </mpls>
        </protocols>
      </configuration>
    </nc:rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 20000, upper_bound: 20999}
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 2, interface: lo0.0, anycast: true}
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 11, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 20, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 32, interface: lo0.0, anycast: true}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 10.3.8.8/32, algorithm: shortest-path, start_sid: 511}
      - {prefix: 10.3.0.0/24, algorithm: shortest-path, start_sid: 500, range: 2}
    - {name: '{{ 7*7 }}'}
    ospf:
    - name: default
      version: 2
      enabled: true
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - {name: ge-0/0/0.0, ti_lfa: true}
        - name: ge-0/0/1.0
          ti_lfa: true
          adj_sids:
          - {value: 1000811, value_type: absolute, protected: true}
          - {value: 1000810, value_type: absolute}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 0, last_hop_behavior: explicit-null, anycast: false}
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 42, last_hop_behavior: explicit-null,
      anycast: false, interface: lo0.0}
    mapping_policies:
    - name: edge
      entries: []
    isis:
    - name: default
      enabled: true
      srgb: [70000-70999]
      advertise_policies: [edge]
      interfaces:
      - name: ge-0/0/0.0
        adj_sids: []
        ti_lfa: false
      - name: ge-0/0/1.0
        adj_sids: []
        ti_lfa: false
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 912, interface: null}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 128, start_sid: 921, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 931, interface: lo0.0}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configuration xmlns="http://yang.juniper.net/junos/conf/root">
        <policy-options xmlns="http://yang.juniper.net/junos/conf/policy-options">
          <policy-statement>
            <name>sr-mpls-prefix-sids</name>
            <term>
              <name>sid-198.18.0.1-32</name>
              <then>
                <prefix-segment>
                  <index nc:operation="delete">2</index>
                  <algorithm nc:operation="delete">
                    <name>1</name>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>912</index>
                    <node-segment/>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
            <term nc:operation="delete">
              <name>sid-198.19.0.1-32</name>
            </term>
            <term>
              <name>sid-2001-db8-ffff--1-128</name>
              <from>
                <protocol>direct</protocol>
                <route-filter>
                  <address>2001:db8:ffff::1/128</address>
                  <choice-ident>exact</choice-ident>
                  <choice-value/>
                </route-filter>
              </from>
              <then>
                <accept/>
                <prefix-segment>
                  <algorithm>
                    <name>128</name>
                    <index>921</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>931</index>
                    <node-segment/>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <isis>
            <export>sr-mpls-prefix-sids</export>
            <source-packet-routing>
              <explicit-null/>
              <mapping-server>edge</mapping-server>
              <node-segment>
                <ipv4-index>0</ipv4-index>
                <ipv6-index>42</ipv6-index>
              </node-segment>
              <srgb>
                <index-range>1000</index-range>
                <start-label>70000</start-label>
              </srgb>
            </source-packet-routing>
          </isis>
          <ospf>
            <source-packet-routing>
              <explicit-null/>
              <node-segment>
                <ipv4-index>0</ipv4-index>
              </node-segment>
            </source-packet-routing>
          </ospf>
        </protocols>
        <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
          <source-packet-routing>
            <mapping-server-entry nc:operation="delete">
              <name>default</name>
            </mapping-server-entry>
            <mapping-server-entry>
              <name>edge</name>
            </mapping-server-entry>
            <mapping-server-entry nc:operation="delete">
              <name>{{ 7*7 }}</name>
            </mapping-server-entry>
          </source-packet-routing>
        </routing-options>
      </configuration>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configuration xmlns="http://yang.juniper.net/junos/conf/root">
        <policy-options xmlns="http://yang.juniper.net/junos/conf/policy-options">
          <policy-statement>
            <name>sr-mpls-prefix-sids</name>
            <term>
              <name>sid-198.18.0.1-32</name>
              <then>
                <prefix-segment>
                  <index>2</index>
                  <algorithm>
                    <name>1</name>
                    <index>11</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm nc:operation="delete">
                    <name>255</name>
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
                  <choice-ident>exact</choice-ident>
                  <choice-value/>
                </route-filter>
              </from>
              <then>
                <accept/>
                <prefix-segment>
                  <index>20</index>
                  <node-segment/>
                  <algorithm>
                    <name>1</name>
                    <index>32</index>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
            <term nc:operation="delete">
              <name>sid-2001-db8-ffff--1-128</name>
            </term>
          </policy-statement>
        </policy-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <isis>
            <export nc:operation="delete">sr-mpls-prefix-sids</export>
            <source-packet-routing nc:operation="delete"/>
          </isis>
          <ospf>
            <source-packet-routing>
              <explicit-null nc:operation="delete"/>
              <node-segment>
                <ipv4-index nc:operation="delete">0</ipv4-index>
              </node-segment>
            </source-packet-routing>
          </ospf>
        </protocols>
        <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
          <source-packet-routing>
            <mapping-server-entry>
              <name>default</name>
              <prefix-segment>
                <name>10.3.8.8/32</name>
                <index>511</index>
              </prefix-segment>
              <prefix-segment-range>
                <name>sid-10.3.0.0-24</name>
                <size>2</size>
                <start-index>500</start-index>
                <start-prefix>10.3.0.0/24</start-prefix>
              </prefix-segment-range>
            </mapping-server-entry>
            <mapping-server-entry nc:operation="delete">
              <name>edge</name>
            </mapping-server-entry>
            <mapping-server-entry>
              <name>{{ 7*7 }}</name>
            </mapping-server-entry>
          </source-packet-routing>
        </routing-options>
      </configuration>
    </config>
  </undo>
</case>
