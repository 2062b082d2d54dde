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
          <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
            <router-id>198.18.0.1</router-id>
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
              <source-packet-routing/>
            </isis>
            <ospf>
              <source-packet-routing>
                <srgb>
                  <start-label>80000</start-label>
                  <index-range>1000</index-range>
                </srgb>
              </source-packet-routing>
              <area>
                <name>0.0.0.0</name>
                <interface>
                  <name>lo0.0</name>
                </interface>
                <interface>
                  <name>ge-0/0/0.0</name>
                  <lan-neighbor>
                    <name>192.0.2.2</name>
                    <ipv4-adjacency-segment>
                      <unprotected>
                        <index>
                          <index-number>800</index-number>
                        </index>
                      </unprotected>
                    </ipv4-adjacency-segment>
                  </lan-neighbor>
                  <post-convergence-lfa/>
                </interface>
                <interface>
                  <name>ge-0/0/1.0</name>
                  <ipv4-adjacency-segment>
                    <protected>
                      <index>
                        <index-number>811</index-number>
                      </index>
                    </protected>
                  </ipv4-adjacency-segment>
                </interface>
              </area>
              <backup-spf-options>
                <use-post-convergence-lfa/>
              </backup-spf-options>
            </ospf>
            <mpls>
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
        <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
          <router-id>198.18.0.1</router-id>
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
            <source-packet-routing/>
          </isis>
          <ospf>
            <source-packet-routing>
              <srgb>
                <start-label>80000</start-label>
                <index-range>1000</index-range>
              </srgb>
            </source-packet-routing>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>lo0.0</name>
              </interface>
              <interface>
                <name>ge-0/0/0.0</name>
                <lan-neighbor>
                  <name>192.0.2.2</name>
                  <ipv4-adjacency-segment>
                    <unprotected>
                      <index>
                        <index-number>800</index-number>
                      </index>
                    </unprotected>
                  </ipv4-adjacency-segment>
                </lan-neighbor>
                <post-convergence-lfa/>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <ipv4-adjacency-segment>
                  <protected>
                    <index>
                      <index-number>811</index-number>
                    </index>
                  </protected>
                </ipv4-adjacency-segment>
              </interface>
            </area>
            <backup-spf-options>
              <use-post-convergence-lfa/>
            </backup-spf-options>
          </ospf>
          <mpls>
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
    isis:
    - {name: default, enabled: true}
    ospf:
    - name: default
      version: 2
      enabled: true
      srgb:
      - {lower_bound: 80000, upper_bound: 80999}
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - name: ge-0/0/0.0
          ti_lfa: true
          adj_sids:
          - {value: 800, neighbor: 192.0.2.2}
        - name: ge-0/0/1.0
          adj_sids:
          - {value: 811, protected: true}
  ]]></gathered>
  <intent state="overridden"><![CDATA[
    srgb: [16000-19999]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 2, last_hop_behavior: php}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 30, last_hop_behavior: php, anycast: false,
      interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 10, last_hop_behavior: php}
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 21, last_hop_behavior: php, anycast: false}
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 52, last_hop_behavior: php, anycast: false,
      interface: lo0.0}
    mapping_policies:
    - name: edge
      entries:
      - {prefix: 10.0.0.0/24, algorithm: shortest-path, start_sid: 201, range: 1}
      - {prefix: 10.0.8.8/32, algorithm: shortest-path, start_sid: 211, range: 1}
    - name: default
      entries:
      - {prefix: 10.3.0.0/24, algorithm: shortest-path, start_sid: 502, range: 3}
    isis:
    - name: default
      enabled: true
      interfaces:
      - name: ge-0/0/0.0
        adj_sids:
        - {value: 1000700, value_type: absolute, protected: false}
        - {value: 701, protected: true}
      - name: ge-0/0/1.0
        adj_sids: []
        ti_lfa: true
    ospf:
    - name: default
      enabled: true
      advertise_policies: [edge]
      areas:
      - area_id: 0
        interfaces:
        - name: ge-0/0/0.0
          adj_sids:
          - {value: 800, protected: false, neighbor: 192.0.2.2}
          - {value: 801, protected: true}
        - name: ge-0/0/1.0
          adj_sids: []
          ti_lfa: true
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 910, interface: null}
    - {prefix: 198.18.0.1/32, algorithm: 128, start_sid: 900, interface: null}
    - {prefix: 198.19.0.1/32, algorithm: 128, start_sid: 921, interface: null}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 952, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: 255, start_sid: 930, interface: null}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 128, start_sid: 940, interface: lo0.0}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configuration xmlns="http://yang.juniper.net/junos/conf/root">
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
                <default-action>accept</default-action>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>10</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>128</name>
                    <index>900</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>910</index>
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
                  <choice-ident>exact</choice-ident>
                  <choice-value/>
                </route-filter>
              </from>
              <then>
                <default-action>accept</default-action>
                <prefix-segment>
                  <index>21</index>
                  <node-segment/>
                  <algorithm>
                    <name>1</name>
                    <index>30</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>128</name>
                    <index>921</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>930</index>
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
                  <choice-ident>exact</choice-ident>
                  <choice-value/>
                </route-filter>
              </from>
              <then>
                <default-action>accept</default-action>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>52</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>128</name>
                    <index>940</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>952</index>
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
            <backup-spf-options>
              <use-post-convergence-lfa/>
            </backup-spf-options>
            <interface>
              <name>ge-0/0/0.0</name>
              <level>
                <name>2</name>
                <ipv4-adjacency-segment>
                  <protected>
                    <index>
                      <index-number>701</index-number>
                    </index>
                  </protected>
                  <unprotected>
                    <label>1000700</label>
                  </unprotected>
                </ipv4-adjacency-segment>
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
              </level>
            </interface>
            <source-packet-routing>
              <node-segment>
                <ipv4-index>2</ipv4-index>
              </node-segment>
            </source-packet-routing>
          </isis>
          <mpls>
            <label-range>
              <srgb-label-range>
                <name>16000</name>
                <range-end>19999</range-end>
              </srgb-label-range>
              <srgb-label-range nc:operation="delete">
                <name>20000</name>
              </srgb-label-range>
            </label-range>
          </mpls>
          <ospf>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>ge-0/0/0.0</name>
                <post-convergence-lfa nc:operation="delete"/>
                <ipv4-adjacency-segment>
                  <protected>
                    <index>
                      <index-number>801</index-number>
                    </index>
                  </protected>
                </ipv4-adjacency-segment>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <post-convergence-lfa/>
                <ipv4-adjacency-segment>
                  <protected nc:operation="delete"/>
                </ipv4-adjacency-segment>
              </interface>
            </area>
            <source-packet-routing>
              <mapping-server>edge</mapping-server>
              <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
              <srgb nc:operation="delete"/>
              <node-segment>
                <ipv4-index>2</ipv4-index>
              </node-segment>
            </source-packet-routing>
          </ospf>
        </protocols>
        <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
          <source-packet-routing>
            <mapping-server-entry>
              <name>default</name>
              <prefix-segment-range>
                <name>sid-10.3.0.0-24</name>
                <size>3</size>
                <start-index>502</start-index>
                <start-prefix>10.3.0.0/24</start-prefix>
              </prefix-segment-range>
            </mapping-server-entry>
            <mapping-server-entry>
              <name>edge</name>
              <prefix-segment>
                <name>10.0.0.0/24</name>
                <index>201</index>
              </prefix-segment>
              <prefix-segment>
                <name>10.0.8.8/32</name>
                <index>211</index>
              </prefix-segment>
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
          <policy-statement nc:operation="delete">
            <name>sr-mpls-prefix-sids</name>
          </policy-statement>
        </policy-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <isis>
            <export nc:operation="delete">sr-mpls-prefix-sids</export>
            <backup-spf-options>
              <use-post-convergence-lfa nc:operation="delete"/>
            </backup-spf-options>
            <interface>
              <name>ge-0/0/0.0</name>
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
              <node-segment>
                <ipv4-index nc:operation="delete">2</ipv4-index>
              </node-segment>
            </source-packet-routing>
          </isis>
          <mpls>
            <label-range>
              <srgb-label-range nc:operation="delete">
                <name>16000</name>
              </srgb-label-range>
              <srgb-label-range>
                <name>20000</name>
                <range-end>20999</range-end>
              </srgb-label-range>
            </label-range>
          </mpls>
          <ospf>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>ge-0/0/0.0</name>
                <post-convergence-lfa/>
                <ipv4-adjacency-segment>
                  <protected nc:operation="delete"/>
                </ipv4-adjacency-segment>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <post-convergence-lfa nc:operation="delete"/>
                <ipv4-adjacency-segment>
                  <protected>
                    <index>
                      <index-number>811</index-number>
                    </index>
                  </protected>
                </ipv4-adjacency-segment>
              </interface>
            </area>
            <source-packet-routing>
              <mapping-server nc:operation="delete">edge</mapping-server>
              <node-segment nc:operation="delete"/>
              <prefix-segment nc:operation="delete">sr-mpls-prefix-sids</prefix-segment>
              <srgb>
                <index-range>1000</index-range>
                <start-label>80000</start-label>
              </srgb>
            </source-packet-routing>
          </ospf>
        </protocols>
        <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
          <source-packet-routing>
            <mapping-server-entry nc:operation="delete">
              <name>default</name>
            </mapping-server-entry>
            <mapping-server-entry nc:operation="delete">
              <name>edge</name>
            </mapping-server-entry>
          </source-packet-routing>
        </routing-options>
      </configuration>
    </config>
  </undo>
  <rendered>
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
              <default-action>accept</default-action>
              <prefix-segment>
                <algorithm>
                  <name>1</name>
                  <index>10</index>
                  <node-segment/>
                </algorithm>
                <algorithm>
                  <name>128</name>
                  <index>900</index>
                  <node-segment/>
                </algorithm>
                <algorithm>
                  <name>255</name>
                  <index>910</index>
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
                <choice-ident>exact</choice-ident>
                <choice-value/>
              </route-filter>
            </from>
            <then>
              <default-action>accept</default-action>
              <prefix-segment>
                <index>21</index>
                <node-segment/>
                <algorithm>
                  <name>1</name>
                  <index>30</index>
                  <node-segment/>
                </algorithm>
                <algorithm>
                  <name>128</name>
                  <index>921</index>
                  <node-segment/>
                </algorithm>
                <algorithm>
                  <name>255</name>
                  <index>930</index>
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
                <choice-ident>exact</choice-ident>
                <choice-value/>
              </route-filter>
            </from>
            <then>
              <default-action>accept</default-action>
              <prefix-segment>
                <algorithm>
                  <name>1</name>
                  <index>52</index>
                  <node-segment/>
                </algorithm>
                <algorithm>
                  <name>128</name>
                  <index>940</index>
                  <node-segment/>
                </algorithm>
                <algorithm>
                  <name>255</name>
                  <index>952</index>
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
          <backup-spf-options>
            <use-post-convergence-lfa/>
          </backup-spf-options>
          <interface>
            <name>ge-0/0/0.0</name>
            <level>
              <name>2</name>
              <ipv4-adjacency-segment>
                <protected>
                  <index>
                    <index-number>701</index-number>
                  </index>
                </protected>
                <unprotected>
                  <label>1000700</label>
                </unprotected>
              </ipv4-adjacency-segment>
            </level>
          </interface>
          <interface>
            <name>ge-0/0/1.0</name>
            <level>
              <name>2</name>
              <post-convergence-lfa/>
            </level>
          </interface>
          <interface>
            <name>lo0.0</name>
          </interface>
          <source-packet-routing>
            <node-segment>
              <ipv4-index>2</ipv4-index>
            </node-segment>
          </source-packet-routing>
        </isis>
        <mpls>
          <label-range>
            <srgb-label-range>
              <name>16000</name>
              <range-end>19999</range-end>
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
                  <index>
                    <index-number>801</index-number>
                  </index>
                </protected>
              </ipv4-adjacency-segment>
              <lan-neighbor>
                <name>192.0.2.2</name>
                <ipv4-adjacency-segment>
                  <unprotected>
                    <index>
                      <index-number>800</index-number>
                    </index>
                  </unprotected>
                </ipv4-adjacency-segment>
              </lan-neighbor>
            </interface>
            <interface>
              <name>ge-0/0/1.0</name>
              <post-convergence-lfa/>
            </interface>
            <interface>
              <name>lo0.0</name>
            </interface>
          </area>
          <backup-spf-options>
            <use-post-convergence-lfa/>
          </backup-spf-options>
          <source-packet-routing>
            <mapping-server>edge</mapping-server>
            <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
            <node-segment>
              <ipv4-index>2</ipv4-index>
            </node-segment>
          </source-packet-routing>
        </ospf>
      </protocols>
      <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
        <source-packet-routing>
          <mapping-server-entry>
            <name>default</name>
            <prefix-segment-range>
              <name>sid-10.3.0.0-24</name>
              <size>3</size>
              <start-index>502</start-index>
              <start-prefix>10.3.0.0/24</start-prefix>
            </prefix-segment-range>
          </mapping-server-entry>
          <mapping-server-entry>
            <name>edge</name>
            <prefix-segment>
              <name>10.0.0.0/24</name>
              <index>201</index>
            </prefix-segment>
            <prefix-segment>
              <name>10.0.8.8/32</name>
              <index>211</index>
            </prefix-segment>
          </mapping-server-entry>
        </source-packet-routing>
      </routing-options>
    </configuration>
  </rendered>
</case>
