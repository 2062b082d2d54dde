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
            <source-packet-routing>
              <mapping-server-entry>
                <name>default</name>
                <prefix-segment>
                  <name>10.3.8.8/32</name>
                  <index>510</index>
                </prefix-segment>
                <prefix-segment-range>
                  <name>sid-10.3.0.0-24</name>
                  <start-prefix>10.3.0.0/24</start-prefix>
                  <start-index>501</start-index>
                  <size>3</size>
                </prefix-segment-range>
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
                  <name>20000</name>
                  <range-end>23999</range-end>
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
        <routing-options>
          <router-id>198.18.0.1</router-id>
          <source-packet-routing>
            <mapping-server-entry>
              <name>default</name>
              <prefix-segment>
                <name>10.3.8.8/32</name>
                <index>510</index>
              </prefix-segment>
              <prefix-segment-range>
                <name>sid-10.3.0.0-24</name>
                <start-prefix>10.3.0.0/24</start-prefix>
                <start-index>501</start-index>
                <size>3</size>
              </prefix-segment-range>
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
                <name>20000</name>
                <range-end>23999</range-end>
              </srgb-label-range>
            </label-range>
          </mpls>
        </protocols>
      </configuration>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 20000, upper_bound: 23999}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 10.3.8.8/32, algorithm: shortest-path, start_sid: 510}
      - {prefix: 10.3.0.0/24, algorithm: shortest-path, start_sid: 501, range: 3}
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
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    srgb: [16000-19999]
    connected_prefix_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: strict-spf, start_sid: 52, last_hop_behavior: explicit-null,
      anycast: false, interface: lo0.0}
    mapping_policies:
    - name: '{{ 7*7 }}'
      entries:
      - {prefix: 10.2.0.0/24, algorithm: shortest-path, start_sid: 402, range: 1}
      - {prefix: 10.2.8.8/32, algorithm: shortest-path, start_sid: 411, range: 1}
    flex_algo_sids:
    - {prefix: '2001:db8:ffff::1/128', algorithm: 128, start_sid: 900, interface: lo0.0}
    - {prefix: '2001:db8:ffff::1/128', algorithm: 255, start_sid: 912, interface: lo0.0}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configuration xmlns="http://xml.juniper.net/xnm/1.1/xnm">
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
                <default-action>accept</default-action>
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
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <protocols>
          <isis>
            <export>sr-mpls-prefix-sids</export>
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
            <source-packet-routing>
              <explicit-null/>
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
        </protocols>
        <routing-options>
          <source-packet-routing>
            <mapping-server-entry nc:operation="delete">
              <name>default</name>
            </mapping-server-entry>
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
            <source-packet-routing nc:operation="delete"/>
            <level nc:operation="delete">
              <name>1</name>
            </level>
            <level nc:operation="delete">
              <name>2</name>
            </level>
          </isis>
          <mpls>
            <label-range>
              <srgb-label-range nc:operation="delete">
                <name>16000</name>
              </srgb-label-range>
              <srgb-label-range>
                <name>20000</name>
                <range-end>23999</range-end>
              </srgb-label-range>
            </label-range>
          </mpls>
        </protocols>
        <routing-options>
          <source-packet-routing>
            <mapping-server-entry>
              <name>default</name>
              <prefix-segment>
                <name>10.3.8.8/32</name>
                <index>510</index>
              </prefix-segment>
              <prefix-segment-range>
                <name>sid-10.3.0.0-24</name>
                <size>3</size>
                <start-index>501</start-index>
                <start-prefix>10.3.0.0/24</start-prefix>
              </prefix-segment-range>
            </mapping-server-entry>
            <mapping-server-entry nc:operation="delete">
              <name>{{ 7*7 }}</name>
            </mapping-server-entry>
          </source-packet-routing>
        </routing-options>
      </configuration>
    </config>
  </undo>
</case>
