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
          <policy-options>
            <policy-statement>
              <name>sr-mpls-prefix-sids</name>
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
                      <index>912</index>
                      <node-segment/>
                    </algorithm>
                  </prefix-segment>
                  <default-action>accept</default-action>
                </then>
              </term>
            </policy-statement>
          </policy-options>
          <routing-options>
            <router-id>198.18.0.1</router-id>
            <source-packet-routing>
              <mapping-server-entry>
                <name>{{ 7*7 }}</name>
                <prefix-segment>
                  <name>10.2.0.0/24</name>
                  <index>402</index>
                </prefix-segment>
                <prefix-segment>
                  <name>10.2.8.8/32</name>
                  <index>411</index>
                </prefix-segment>
              </mapping-server-entry>
            </source-packet-routing>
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
              <source-packet-routing>
                <explicit-null/>
              </source-packet-routing>
              <level>
                <name>1</name>
                <source-packet-routing>
                  <disable/>
                </source-packet-routing>
              </level>
              <level>
                <name>2</name>
                <source-packet-routing>
                  <disable/>
                </source-packet-routing>
              </level>
              <export>sr-mpls-prefix-sids</export>
            </isis>
            <ospf>
              <source-packet-routing>
                <node-segment/>
                <srgb>
                  <start-label>80000</start-label>
                  <index-range>1000</index-range>
                </srgb>
                <explicit-null/>
              </source-packet-routing>
              <area>
                <name>0.0.0.0</name>
                <interface>
                  <name>lo0.0</name>
                </interface>
                <interface>
                  <name>ge-0/0/0.0</name>
                  <ipv4-adjacency-segment>
                    <protected>
                      <index>
                        <index-number>801</index-number>
                      </index>
                    </protected>
                    <unprotected>
                      <index>
                        <index-number>800</index-number>
                      </index>
                    </unprotected>
                  </ipv4-adjacency-segment>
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
                  <range-end>19999</range-end>
                </srgb-label-range>
              </label-range>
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
        <policy-options>
          <policy-statement>
            <name>sr-mpls-prefix-sids</name>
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
                    <index>912</index>
                    <node-segment/>
                  </algorithm>
                </prefix-segment>
                <default-action>accept</default-action>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <routing-options>
          <router-id>198.18.0.1</router-id>
          <source-packet-routing>
            <mapping-server-entry>
              <name>{{ 7*7 }}</name>
              <prefix-segment>
                <name>10.2.0.0/24</name>
                <index>402</index>
              </prefix-segment>
              <prefix-segment>
                <name>10.2.8.8/32</name>
                <index>411</index>
              </prefix-segment>
            </mapping-server-entry>
          </source-packet-routing>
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
            <source-packet-routing>
              <explicit-null/>
            </source-packet-routing>
            <level>
              <name>1</name>
              <source-packet-routing>
                <disable/>
              </source-packet-routing>
            </level>
            <level>
              <name>2</name>
              <source-packet-routing>
                <disable/>
              </source-packet-routing>
            </level>
            <export>sr-mpls-prefix-sids</export>
          </isis>
          <ospf>
            <source-packet-routing>
              <node-segment/>
              <srgb>
                <start-label>80000</start-label>
                <index-range>1000</index-range>
              </srgb>
              <explicit-null/>
            </source-packet-routing>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>lo0.0</name>
              </interface>
              <interface>
                <name>ge-0/0/0.0</name>
                <ipv4-adjacency-segment>
                  <protected>
                    <index>
                      <index-number>801</index-number>
                    </index>
                  </protected>
                  <unprotected>
                    <index>
                      <index-number>800</index-number>
                    </index>
                  </unprotected>
                </ipv4-adjacency-segment>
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
                <range-end>19999</range-end>
              </srgb-label-range>
            </label-range>
          </mpls>
        </protocols>
      </configuration>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 16000, upper_bound: 19999}
    connected_prefix_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 52, last_hop_behavior: explicit-null,
      interface: lo0.0}
    mapping_policies:
    - name: '{{ 7*7 }}'
      entries:
      - {prefix: 10.2.0.0/24, algorithm: shortest-path, start_sid: 402}
      - {prefix: 10.2.8.8/32, algorithm: shortest-path, start_sid: 411}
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
          - {value: 801, protected: true}
          - {value: 800}
        - name: ge-0/0/1.0
          adj_sids:
          - {value: 1000811, value_type: absolute, protected: true}
          - {value: 1000810, value_type: absolute}
    flex_algo_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: 128, start_sid: 900, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 912, interface: lo0.0}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srgb: [20000-20999]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 11, last_hop_behavior: explicit-null, anycast: false}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 30, last_hop_behavior: explicit-null, anycast: false,
      interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 50, last_hop_behavior: explicit-null,
      interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 20, last_hop_behavior: explicit-null, anycast: true}
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 0, last_hop_behavior: explicit-null, anycast: true}
    - {prefix: '2001:db8:ffff::1/128', algorithm: shortest-path, start_sid: 41, last_hop_behavior: explicit-null,
      anycast: false}
    mapping_policies:
    - name: edge
      entries:
      - {prefix: 10.0.8.8/32, algorithm: shortest-path, start_sid: 210}
      - {prefix: 10.0.0.0/24, algorithm: shortest-path, start_sid: 202, range: 1}
    - name: a<b&"c"
      entries: []
    flex_algo_sids: []
  ]]></intent>
  <refused><![CDATA[
    ['srgb[20000-20999]: Junos holds one block here; state replaced exchanges a block']
  ]]></refused>
</case>
