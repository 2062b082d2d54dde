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
                      <name>128</name>
                      <index>902</index>
                      <node-segment/>
                    </algorithm>
                    <algorithm>
                      <name>255</name>
                      <index>910</index>
                      <node-segment/>
                    </algorithm>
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
                      <name>128</name>
                      <index>921</index>
                      <node-segment/>
                    </algorithm>
                    <algorithm>
                      <name>255</name>
                      <index>931</index>
                      <node-segment/>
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
                <name>a&lt;b&amp;"c"</name>
              </mapping-server-entry>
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
                  <size>3</size>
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
                <srgb>
                  <start-label>80000</start-label>
                  <index-range>1000</index-range>
                </srgb>
                <explicit-null/>
                <mapping-server>a&lt;b&amp;"c"</mapping-server>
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
                      <protected>
                        <label>1000801</label>
                      </protected>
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
                    <unprotected>
                      <index>
                        <index-number>810</index-number>
                      </index>
                    </unprotected>
                  </ipv4-adjacency-segment>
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
                  <name>16000</name>
                  <range-end>16999</range-end>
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
                    <name>128</name>
                    <index>902</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>910</index>
                    <node-segment/>
                  </algorithm>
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
                    <name>128</name>
                    <index>921</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>931</index>
                    <node-segment/>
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
              <name>a&lt;b&amp;"c"</name>
            </mapping-server-entry>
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
                <size>3</size>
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
              <srgb>
                <start-label>80000</start-label>
                <index-range>1000</index-range>
              </srgb>
              <explicit-null/>
              <mapping-server>a&lt;b&amp;"c"</mapping-server>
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
                    <protected>
                      <label>1000801</label>
                    </protected>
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
                  <unprotected>
                    <index>
                      <index-number>810</index-number>
                    </index>
                  </unprotected>
                </ipv4-adjacency-segment>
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
                <name>16000</name>
                <range-end>16999</range-end>
              </srgb-label-range>
            </label-range>
          </mpls>
        </protocols>
      </configuration>
    </nc:rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 16000, upper_bound: 16999}
    connected_prefix_sids:
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 20, last_hop_behavior: explicit-null, interface: lo0.0}
    mapping_policies:
    - {name: a<b&"c"}
    - name: default
      entries:
      - {prefix: 10.3.8.8/32, algorithm: shortest-path, start_sid: 511}
      - {prefix: 10.3.0.0/24, algorithm: shortest-path, start_sid: 500, range: 3}
    - {name: '{{ 7*7 }}'}
    ospf:
    - name: default
      version: 2
      enabled: true
      advertise_policies: [a<b&"c"]
      srgb:
      - {lower_bound: 80000, upper_bound: 80999}
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - name: ge-0/0/0.0
          ti_lfa: true
          adj_sids:
          - {value: 1000801, value_type: absolute, protected: true, neighbor: 192.0.2.2}
        - name: ge-0/0/1.0
          adj_sids:
          - {value: 811, protected: true}
          - {value: 810}
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 128, start_sid: 902, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 910, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: 128, start_sid: 921, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: 255, start_sid: 931, interface: lo0.0}
  ]]></gathered>
  <intent state="overridden"><![CDATA[
    srgb: [20000-20999]
    connected_prefix_sids:
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 20, last_hop_behavior: php, anycast: false}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 32, last_hop_behavior: php, anycast: true,
      interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 2, last_hop_behavior: php, anycast: true,
      interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 11, last_hop_behavior: php, anycast: false,
      interface: lo0.0}
    mapping_policies:
    - name: '{{ 7*7 }}'
      entries: []
    - name: default
      entries:
      - {prefix: 10.3.8.8/32, algorithm: shortest-path, start_sid: 511, range: 1}
      - {prefix: 10.3.0.0/24, algorithm: shortest-path, start_sid: 500, range: 2}
    isis: []
    ospf:
    - name: default
      enabled: true
      areas:
      - area_id: 0
        interfaces:
        - name: ge-0/0/0.0
          adj_sids: []
          ti_lfa: true
        - name: ge-0/0/1.0
          adj_sids:
          - {value: 1000810, value_type: absolute, protected: false}
          - {value: 1000811, value_type: absolute, protected: true}
          ti_lfa: true
    flex_algo_sids: []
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
                  <index>2</index>
                  <algorithm>
                    <name>1</name>
                    <index>11</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm nc:operation="delete">
                    <name>128</name>
                  </algorithm>
                  <algorithm nc:operation="delete">
                    <name>255</name>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
            <term>
              <name>sid-198.19.0.1-32</name>
              <then>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>32</index>
                  </algorithm>
                  <algorithm nc:operation="delete">
                    <name>128</name>
                  </algorithm>
                  <algorithm nc:operation="delete">
                    <name>255</name>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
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
                <lan-neighbor nc:operation="delete">
                  <name>192.0.2.2</name>
                </lan-neighbor>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <post-convergence-lfa/>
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
              <explicit-null nc:operation="delete"/>
              <mapping-server nc:operation="delete">a&lt;b&amp;"c"</mapping-server>
              <srgb nc:operation="delete"/>
            </source-packet-routing>
          </ospf>
        </protocols>
        <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
          <source-packet-routing>
            <mapping-server-entry nc:operation="delete">
              <name>a&lt;b&amp;"c"</name>
            </mapping-server-entry>
            <mapping-server-entry>
              <name>default</name>
              <prefix-segment-range>
                <name>sid-10.3.0.0-24</name>
                <size>2</size>
              </prefix-segment-range>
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
                  <index nc:operation="delete">2</index>
                  <algorithm nc:operation="delete">
                    <name>1</name>
                  </algorithm>
                  <algorithm>
                    <name>128</name>
                    <index>902</index>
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
              <then>
                <prefix-segment>
                  <algorithm nc:operation="delete">
                    <name>1</name>
                  </algorithm>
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
          <mpls>
            <label-range>
              <srgb-label-range>
                <name>16000</name>
                <range-end>16999</range-end>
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
                <lan-neighbor>
                  <name>192.0.2.2</name>
                  <ipv4-adjacency-segment>
                    <protected>
                      <label>1000801</label>
                    </protected>
                  </ipv4-adjacency-segment>
                </lan-neighbor>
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
                  <unprotected>
                    <index>
                      <index-number>810</index-number>
                    </index>
                  </unprotected>
                </ipv4-adjacency-segment>
              </interface>
            </area>
            <source-packet-routing>
              <explicit-null/>
              <mapping-server>a&lt;b&amp;"c"</mapping-server>
              <srgb>
                <index-range>1000</index-range>
                <start-label>80000</start-label>
              </srgb>
            </source-packet-routing>
          </ospf>
        </protocols>
        <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
          <source-packet-routing>
            <mapping-server-entry>
              <name>a&lt;b&amp;"c"</name>
            </mapping-server-entry>
            <mapping-server-entry>
              <name>default</name>
              <prefix-segment-range>
                <name>sid-10.3.0.0-24</name>
                <size>3</size>
              </prefix-segment-range>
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
                </address>
                <address>
                  <name>198.19.0.1/32</name>
                  <primary/>
                </address>
              </inet>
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
              <accept/>
              <prefix-segment>
                <index>2</index>
                <algorithm>
                  <name>1</name>
                  <index>11</index>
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
        </policy-statement>
      </policy-options>
      <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
        <mpls>
          <label-range>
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
            </interface>
            <interface>
              <name>ge-0/0/1.0</name>
              <post-convergence-lfa/>
              <ipv4-adjacency-segment>
                <protected>
                  <label>1000811</label>
                </protected>
                <unprotected>
                  <label>1000810</label>
                </unprotected>
              </ipv4-adjacency-segment>
            </interface>
            <interface>
              <name>lo0.0</name>
            </interface>
          </area>
          <backup-spf-options>
            <use-post-convergence-lfa/>
          </backup-spf-options>
          <source-packet-routing>
            <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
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
          <mapping-server-entry>
            <name>{{ 7*7 }}</name>
          </mapping-server-entry>
        </source-packet-routing>
      </routing-options>
    </configuration>
  </rendered>
</case>
