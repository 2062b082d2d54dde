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
                <name>sid-198.19.0.1-32</name>
                <from>
                  <protocol>direct</protocol>
                  <route-filter>
                    <address>198.19.0.1/32</address>
                    <exact/>
                  </route-filter>
                </from>
                <then>
                  <prefix-segment>
                    <algorithm>
                      <name>255</name>
                      <index>932</index>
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
          <routing-options>
            <router-id>198.18.0.1</router-id>
            <source-packet-routing>
              <mapping-server-entry>
                <name>{{ 7*7 }}</name>
                <prefix-segment>
                  <name>10.2.0.0/24</name>
                  <index>401</index>
                </prefix-segment>
                <prefix-segment-range>
                  <name>sid-10.2.8.8-32</name>
                  <start-prefix>10.2.8.8/32</start-prefix>
                  <start-index>412</start-index>
                  <size>3</size>
                </prefix-segment-range>
              </mapping-server-entry>
              <mapping-server-entry>
                <name>default</name>
                <prefix-segment-range>
                  <name>sid-10.3.8.8-32</name>
                  <start-prefix>10.3.8.8/32</start-prefix>
                  <start-index>512</start-index>
                  <size>2</size>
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
              <source-packet-routing>
                <node-segment>
                  <ipv4-index>2</ipv4-index>
                </node-segment>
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
              <backup-spf-options/>
            </isis>
            <ospf>
              <source-packet-routing>
                <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
                <node-segment>
                  <ipv4-index>2</ipv4-index>
                </node-segment>
                <explicit-null/>
              </source-packet-routing>
              <area>
                <name>0.0.0.0</name>
                <interface>
                  <name>lo0.0</name>
                </interface>
                <interface>
                  <name>ge-0/0/0.0</name>
                  <ipv4-adjacency-segment/>
                </interface>
                <interface>
                  <name>ge-0/0/1.0</name>
                  <lan-neighbor>
                    <name>192.0.2.2</name>
                    <ipv4-adjacency-segment>
                      <protected>
                        <label>1000811</label>
                      </protected>
                      <unprotected>
                        <index>
                          <index-number>810</index-number>
                        </index>
                      </unprotected>
                    </ipv4-adjacency-segment>
                  </lan-neighbor>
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
        <policy-options>
          <policy-statement>
            <name>sr-mpls-prefix-sids</name>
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
                <prefix-segment>
                  <algorithm>
                    <name>255</name>
                    <index>932</index>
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
        <routing-options>
          <router-id>198.18.0.1</router-id>
          <source-packet-routing>
            <mapping-server-entry>
              <name>{{ 7*7 }}</name>
              <prefix-segment>
                <name>10.2.0.0/24</name>
                <index>401</index>
              </prefix-segment>
              <prefix-segment-range>
                <name>sid-10.2.8.8-32</name>
                <start-prefix>10.2.8.8/32</start-prefix>
                <start-index>412</start-index>
                <size>3</size>
              </prefix-segment-range>
            </mapping-server-entry>
            <mapping-server-entry>
              <name>default</name>
              <prefix-segment-range>
                <name>sid-10.3.8.8-32</name>
                <start-prefix>10.3.8.8/32</start-prefix>
                <start-index>512</start-index>
                <size>2</size>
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
            <source-packet-routing>
              <node-segment>
                <ipv4-index>2</ipv4-index>
              </node-segment>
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
            <backup-spf-options/>
          </isis>
          <ospf>
            <source-packet-routing>
              <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
              <node-segment>
                <ipv4-index>2</ipv4-index>
              </node-segment>
              <explicit-null/>
            </source-packet-routing>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>lo0.0</name>
              </interface>
              <interface>
                <name>ge-0/0/0.0</name>
                <ipv4-adjacency-segment/>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <lan-neighbor>
                  <name>192.0.2.2</name>
                  <ipv4-adjacency-segment>
                    <protected>
                      <label>1000811</label>
                    </protected>
                    <unprotected>
                      <index>
                        <index-number>810</index-number>
                      </index>
                    </unprotected>
                  </ipv4-adjacency-segment>
                </lan-neighbor>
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
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: shortest-path, start_sid: 2, last_hop_behavior: explicit-null, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 20, last_hop_behavior: explicit-null, interface: lo0.0}
    mapping_policies:
    - name: '{{ 7*7 }}'
      entries:
      - {prefix: 10.2.0.0/24, algorithm: shortest-path, start_sid: 401}
      - {prefix: 10.2.8.8/32, algorithm: shortest-path, start_sid: 412, range: 3}
    - name: default
      entries:
      - {prefix: 10.3.8.8/32, algorithm: shortest-path, start_sid: 512, range: 2}
    ospf:
    - name: default
      version: 2
      enabled: true
      areas:
      - area_id: 0.0.0.0
        interfaces:
        - name: ge-0/0/1.0
          ti_lfa: true
          adj_sids:
          - {value: 1000811, value_type: absolute, protected: true, neighbor: 192.0.2.2}
          - {value: 810, neighbor: 192.0.2.2}
    flex_algo_sids:
    - {prefix: 198.19.0.1/32, algorithm: 255, start_sid: 932, interface: lo0.0}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    srgb: [16000-19999]
    mapping_policies:
    - name: '{{ 7*7 }}'
      entries: []
    isis:
    - name: default
      enabled: true
      srgb: [70000-70999]
      advertise_policies: ['{{ 7*7 }}']
      interfaces:
      - name: ge-0/0/0.0
        adj_sids: []
      - name: ge-0/0/1.0
        adj_sids:
        - {value: 710, protected: false, neighbor: 0000.0000.00a2}
        - {value: 711, protected: true, neighbor: 0000.0000.00a2}
        ti_lfa: true
    flex_algo_sids:
    - {prefix: 198.19.0.1/32, algorithm: 255, start_sid: 910, interface: null}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configuration xmlns="http://xml.juniper.net/xnm/1.1/xnm">
        <policy-options>
          <policy-statement>
            <name>sr-mpls-prefix-sids</name>
            <term>
              <name>sid-198.19.0.1-32</name>
              <then>
                <prefix-segment>
                  <algorithm>
                    <name>255</name>
                    <index>910</index>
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
              <name>ge-0/0/1.0</name>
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
                        <index-number>711</index-number>
                      </index>
                    </protected>
                    <unprotected>
                      <index>
                        <index-number>710</index-number>
                      </index>
                    </unprotected>
                  </ipv4-adjacency-segment>
                </lan-neighbor>
              </level>
            </interface>
            <level nc:operation="delete">
              <name>1</name>
            </level>
            <level nc:operation="delete">
              <name>2</name>
            </level>
            <source-packet-routing>
              <mapping-server>{{ 7*7 }}</mapping-server>
              <srgb>
                <index-range>1000</index-range>
                <start-label>70000</start-label>
              </srgb>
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
              <prefix-segment nc:operation="delete">
                <name>10.2.0.0/24</name>
              </prefix-segment>
              <prefix-segment-range nc:operation="delete">
                <name>sid-10.2.8.8-32</name>
              </prefix-segment-range>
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
          <policy-statement>
            <name>sr-mpls-prefix-sids</name>
            <term>
              <name>sid-198.19.0.1-32</name>
              <then>
                <prefix-segment>
                  <algorithm>
                    <name>255</name>
                    <index>932</index>
                  </algorithm>
                </prefix-segment>
              </then>
            </term>
          </policy-statement>
        </policy-options>
        <protocols>
          <isis>
            <export nc:operation="delete">sr-mpls-prefix-sids</export>
            <backup-spf-options>
              <use-post-convergence-lfa nc:operation="delete"/>
            </backup-spf-options>
            <interface>
              <name>ge-0/0/1.0</name>
              <level nc:operation="delete">
                <name>1</name>
              </level>
              <level nc:operation="delete">
                <name>2</name>
              </level>
            </interface>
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
              <mapping-server nc:operation="delete">{{ 7*7 }}</mapping-server>
              <srgb nc:operation="delete"/>
            </source-packet-routing>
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
              <prefix-segment-range>
                <name>sid-10.3.8.8-32</name>
                <size>2</size>
                <start-index>512</start-index>
                <start-prefix>10.3.8.8/32</start-prefix>
              </prefix-segment-range>
            </mapping-server-entry>
            <mapping-server-entry>
              <name>{{ 7*7 }}</name>
              <prefix-segment>
                <name>10.2.0.0/24</name>
                <index>401</index>
              </prefix-segment>
              <prefix-segment-range>
                <name>sid-10.2.8.8-32</name>
                <size>3</size>
                <start-index>412</start-index>
                <start-prefix>10.2.8.8/32</start-prefix>
              </prefix-segment-range>
            </mapping-server-entry>
          </source-packet-routing>
        </routing-options>
      </configuration>
    </config>
  </undo>
</case>
