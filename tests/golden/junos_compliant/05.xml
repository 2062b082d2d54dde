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
                      <index>30</index>
                      <node-segment/>
                    </algorithm>
                    <algorithm>
                      <name>128</name>
                      <index>902</index>
                      <node-segment/>
                    </algorithm>
                    <algorithm>
                      <name>255</name>
                      <index>911</index>
                      <node-segment/>
                    </algorithm>
                    <index>21</index>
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
                      <index>10</index>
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
                      <index>920</index>
                      <node-segment/>
                    </algorithm>
                    <algorithm>
                      <name>255</name>
                      <index>930</index>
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
            <source-packet-routing/>
          </routing-options>
          <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
            <isis>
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
              <interface>
                <name>lo0.0</name>
              </interface>
              <source-packet-routing>
                <node-segment>
                  <ipv4-index>2</ipv4-index>
                </node-segment>
              </source-packet-routing>
              <backup-spf-options>
                <use-post-convergence-lfa/>
              </backup-spf-options>
              <export>sr-mpls-prefix-sids</export>
            </isis>
            <ospf>
              <source-packet-routing>
                <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
                <node-segment>
                  <ipv4-index>2</ipv4-index>
                </node-segment>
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
                  <lan-neighbor>
                    <name>192.0.2.2</name>
                    <ipv4-adjacency-segment>
                      <protected>
                        <index>
                          <index-number>801</index-number>
                        </index>
                      </protected>
                    </ipv4-adjacency-segment>
                  </lan-neighbor>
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
                  <post-convergence-lfa/>
                </interface>
              </area>
              <backup-spf-options>
                <use-post-convergence-lfa/>
              </backup-spf-options>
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
                    <index>30</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>128</name>
                    <index>902</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>911</index>
                    <node-segment/>
                  </algorithm>
                  <index>21</index>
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
                    <index>10</index>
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
                    <index>920</index>
                    <node-segment/>
                  </algorithm>
                  <algorithm>
                    <name>255</name>
                    <index>930</index>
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
          <source-packet-routing/>
        </routing-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <isis>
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
            <interface>
              <name>lo0.0</name>
            </interface>
            <source-packet-routing>
              <node-segment>
                <ipv4-index>2</ipv4-index>
              </node-segment>
            </source-packet-routing>
            <backup-spf-options>
              <use-post-convergence-lfa/>
            </backup-spf-options>
            <export>sr-mpls-prefix-sids</export>
          </isis>
          <ospf>
            <source-packet-routing>
              <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
              <node-segment>
                <ipv4-index>2</ipv4-index>
              </node-segment>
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
                <lan-neighbor>
                  <name>192.0.2.2</name>
                  <ipv4-adjacency-segment>
                    <protected>
                      <index>
                        <index-number>801</index-number>
                      </index>
                    </protected>
                  </ipv4-adjacency-segment>
                </lan-neighbor>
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
                <post-convergence-lfa/>
              </interface>
            </area>
            <backup-spf-options>
              <use-post-convergence-lfa/>
            </backup-spf-options>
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
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 2, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 21, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 30, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 10, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 52, interface: lo0.0}
    isis:
    - name: default
      enabled: true
      interfaces:
      - name: ge-0/0/0.0
        adj_sids:
        - {value: 701, protected: true}
        - {value: 1000700, value_type: absolute}
      - {name: ge-0/0/1.0, ti_lfa: true}
    ospf:
    - name: default
      version: 2
      enabled: true
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - name: ge-0/0/0.0
          adj_sids:
          - {value: 800}
          - {value: 801, protected: true, neighbor: 192.0.2.2}
        - name: ge-0/0/1.0
          ti_lfa: true
          adj_sids:
          - {value: 811, protected: true}
          - {value: 810}
    flex_algo_sids:
    - {prefix: 198.19.0.1/32, algorithm: 128, start_sid: 902, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: 255, start_sid: 911, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 128, start_sid: 920, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 930, interface: lo0.0}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    mapping_policies: []
    isis: []
    ospf:
    - name: default
      enabled: true
      srgb: [80000-80999]
      areas:
      - area_id: 0
        interfaces:
        - name: ge-0/0/0.0
          adj_sids: []
        - name: ge-0/0/1.0
          adj_sids: []
    flex_algo_sids:
    - {prefix: 198.19.0.1/32, algorithm: 128, start_sid: 900, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: 128, start_sid: 921, interface: lo0.0}
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 932, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: 255, start_sid: 911, interface: lo0.0}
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
                  <algorithm>
                    <name>128</name>
                    <index>921</index>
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
              <then>
                <prefix-segment>
                  <algorithm>
                    <name>128</name>
                    <index>900</index>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <ospf>
            <source-packet-routing>
              <srgb>
                <index-range>1000</index-range>
                <start-label>80000</start-label>
              </srgb>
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
              <then>
                <prefix-segment>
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
                    <name>128</name>
                    <index>902</index>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <ospf>
            <source-packet-routing>
              <srgb nc:operation="delete"/>
            </source-packet-routing>
          </ospf>
        </protocols>
      </configuration>
    </config>
  </undo>
</case>
