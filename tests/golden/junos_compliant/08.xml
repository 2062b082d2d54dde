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
                      <node-segment/>
                    </algorithm>
                    <algorithm>
                      <name>255</name>
                      <index>931</index>
                      <node-segment/>
                    </algorithm>
                    <index>22</index>
                    <node-segment/>
                  </prefix-segment>
                  <default-action>accept</default-action>
                </then>
              </term>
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
                    <algorithm>
                      <name>255</name>
                      <index>950</index>
                      <node-segment/>
                    </algorithm>
                  </prefix-segment>
                  <default-action>accept</default-action>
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
                  <prefix-segment>
                    <algorithm>
                      <name>1</name>
                      <index>52</index>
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
                  <default-action>accept</default-action>
                </then>
              </term>
            </policy-statement>
          </policy-options>
          <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
            <router-id>198.18.0.1</router-id>
            <source-packet-routing>
              <mapping-server-entry>
                <name>default</name>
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
                <level>
                  <name>2</name>
                  <ipv4-adjacency-segment>
                    <protected>
                      <index>
                        <index-number>711</index-number>
                      </index>
                    </protected>
                    <unprotected>
                      <label>1000710</label>
                    </unprotected>
                  </ipv4-adjacency-segment>
                </level>
              </interface>
              <interface>
                <name>lo0.0</name>
              </interface>
              <source-packet-routing>
                <node-segment>
                  <ipv4-index>1</ipv4-index>
                  <ipv6-index>40</ipv6-index>
                </node-segment>
                <mapping-server>default</mapping-server>
              </source-packet-routing>
              <backup-spf-options/>
              <export>sr-mpls-prefix-sids</export>
            </isis>
            <ospf>
              <source-packet-routing>
                <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
                <node-segment>
                  <ipv4-index>1</ipv4-index>
                </node-segment>
                <mapping-server>default</mapping-server>
              </source-packet-routing>
              <area>
                <name>0.0.0.0</name>
                <interface>
                  <name>lo0.0</name>
                </interface>
                <interface>
                  <name>ge-0/0/0.0</name>
                  <ipv4-adjacency-segment>
                    <unprotected>
                      <index>
                        <index-number>800</index-number>
                      </index>
                    </unprotected>
                  </ipv4-adjacency-segment>
                </interface>
                <interface>
                  <name>ge-0/0/1.0</name>
                  <ipv4-adjacency-segment>
                    <unprotected>
                      <label>1000810</label>
                    </unprotected>
                  </ipv4-adjacency-segment>
                  <lan-neighbor>
                    <name>192.0.2.2</name>
                    <ipv4-adjacency-segment>
                      <protected>
                        <label>1000811</label>
                      </protected>
                    </ipv4-adjacency-segment>
                  </lan-neighbor>
                </interface>
              </area>
              <backup-spf-options/>
            </ospf>
            <mpls>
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
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>931</index>
                    <node-segment/>
                  </algorithm>
                  <index>22</index>
                  <node-segment/>
                </prefix-segment>
                <default-action>accept</default-action>
              </then>
            </term>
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
                  <algorithm>
                    <name>255</name>
                    <index>950</index>
                    <node-segment/>
                  </algorithm>
                </prefix-segment>
                <default-action>accept</default-action>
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
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>52</index>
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
                <default-action>accept</default-action>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <routing-options xmlns="http://yang.juniper.net/junos/conf/routing-options">
          <router-id>198.18.0.1</router-id>
          <source-packet-routing>
            <mapping-server-entry>
              <name>default</name>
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
              <level>
                <name>2</name>
                <ipv4-adjacency-segment>
                  <protected>
                    <index>
                      <index-number>711</index-number>
                    </index>
                  </protected>
                  <unprotected>
                    <label>1000710</label>
                  </unprotected>
                </ipv4-adjacency-segment>
              </level>
            </interface>
            <interface>
              <name>lo0.0</name>
            </interface>
            <source-packet-routing>
              <node-segment>
                <ipv4-index>1</ipv4-index>
                <ipv6-index>40</ipv6-index>
              </node-segment>
              <mapping-server>default</mapping-server>
            </source-packet-routing>
            <backup-spf-options/>
            <export>sr-mpls-prefix-sids</export>
          </isis>
          <ospf>
            <source-packet-routing>
              <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
              <node-segment>
                <ipv4-index>1</ipv4-index>
              </node-segment>
              <mapping-server>default</mapping-server>
            </source-packet-routing>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>lo0.0</name>
              </interface>
              <interface>
                <name>ge-0/0/0.0</name>
                <ipv4-adjacency-segment>
                  <unprotected>
                    <index>
                      <index-number>800</index-number>
                    </index>
                  </unprotected>
                </ipv4-adjacency-segment>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <ipv4-adjacency-segment>
                  <unprotected>
                    <label>1000810</label>
                  </unprotected>
                </ipv4-adjacency-segment>
                <lan-neighbor>
                  <name>192.0.2.2</name>
                  <ipv4-adjacency-segment>
                    <protected>
                      <label>1000811</label>
                    </protected>
                  </ipv4-adjacency-segment>
                </lan-neighbor>
              </interface>
            </area>
            <backup-spf-options/>
          </ospf>
          <mpls>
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
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 1, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 22, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 32, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 11, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 40, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 52, interface: lo0.0}
    mapping_policies:
    - {name: default}
    isis:
    - name: default
      enabled: true
      advertise_policies: [default]
      interfaces:
      - name: ge-0/0/1.0
        adj_sids:
        - {value: 711, protected: true}
        - {value: 1000710, value_type: absolute}
    ospf:
    - name: default
      version: 2
      enabled: true
      advertise_policies: [default]
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - name: ge-0/0/0.0
          adj_sids:
          - {value: 800}
        - name: ge-0/0/1.0
          adj_sids:
          - {value: 1000810, value_type: absolute}
          - {value: 1000811, value_type: absolute, protected: true, neighbor: 192.0.2.2}
    flex_algo_sids:
    - {prefix: 198.19.0.1/32, algorithm: 255, start_sid: 931, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 950, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 128, start_sid: 900, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 910, interface: lo0.0}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    connected_prefix_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 40, last_hop_behavior: explicit-null,
      interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 30, last_hop_behavior: explicit-null, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 1, last_hop_behavior: explicit-null, anycast: false,
      interface: lo0.0}
    mapping_policies:
    - name: default
      entries: []
    ospf: []
    flex_algo_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 912, interface: lo0.0}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configuration xmlns="http://yang.juniper.net/junos/conf/root">
        <policy-options xmlns="http://yang.juniper.net/junos/conf/policy-options">
          <policy-statement>
            <name>sr-mpls-prefix-sids</name>
            <term nc:operation="delete">
              <name>sid-198.18.0.1-32</name>
            </term>
            <term>
              <name>sid-198.19.0.1-32</name>
              <then>
                <prefix-segment>
                  <index nc:operation="delete">22</index>
                  <node-segment nc:operation="delete"/>
                  <algorithm>
                    <name>1</name>
                    <index>30</index>
                  </algorithm>
                  <algorithm nc:operation="delete">
                    <name>255</name>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
            <term>
              <name>sid-2001-db8-ffff--1-128</name>
              <then>
                <prefix-segment>
                  <algorithm nc:operation="delete">
                    <name>1</name>
                  </algorithm>
                  <algorithm nc:operation="delete">
                    <name>128</name>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>912</index>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <isis>
            <source-packet-routing>
              <explicit-null/>
            </source-packet-routing>
          </isis>
          <ospf>
            <area>
              <name>0.0.0.0</name>
              <no-source-packet-routing/>
              <interface>
                <name>ge-0/0/0.0</name>
                <ipv4-adjacency-segment>
                  <unprotected nc:operation="delete"/>
                </ipv4-adjacency-segment>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <ipv4-adjacency-segment>
                  <unprotected nc:operation="delete"/>
                </ipv4-adjacency-segment>
                <lan-neighbor nc:operation="delete">
                  <name>192.0.2.2</name>
                </lan-neighbor>
              </interface>
            </area>
            <source-packet-routing>
              <explicit-null/>
              <mapping-server nc:operation="delete">default</mapping-server>
              <prefix-segment nc:operation="delete">sr-mpls-prefix-sids</prefix-segment>
            </source-packet-routing>
          </ospf>
        </protocols>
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
                    <index>11</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>950</index>
                    <node-segment/>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
            <term>
              <name>sid-198.19.0.1-32</name>
              <then>
                <prefix-segment>
                  <index>22</index>
                  <node-segment/>
                  <algorithm>
                    <name>1</name>
                    <index>32</index>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>931</index>
                    <node-segment/>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
            <term>
              <name>sid-2001-db8-ffff--1-128</name>
              <then>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>52</index>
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
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <isis>
            <source-packet-routing>
              <explicit-null nc:operation="delete"/>
            </source-packet-routing>
          </isis>
          <ospf>
            <area>
              <name>0.0.0.0</name>
              <no-source-packet-routing nc:operation="delete"/>
              <interface>
                <name>ge-0/0/0.0</name>
                <ipv4-adjacency-segment>
                  <unprotected>
                    <index>
                      <index-number>800</index-number>
                    </index>
                  </unprotected>
                </ipv4-adjacency-segment>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <ipv4-adjacency-segment>
                  <unprotected>
                    <label>1000810</label>
                  </unprotected>
                </ipv4-adjacency-segment>
                <lan-neighbor>
                  <name>192.0.2.2</name>
                  <ipv4-adjacency-segment>
                    <protected>
                      <label>1000811</label>
                    </protected>
                  </ipv4-adjacency-segment>
                </lan-neighbor>
              </interface>
            </area>
            <source-packet-routing>
              <explicit-null nc:operation="delete"/>
              <mapping-server>default</mapping-server>
              <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
            </source-packet-routing>
          </ospf>
        </protocols>
      </configuration>
    </config>
  </undo>
</case>
