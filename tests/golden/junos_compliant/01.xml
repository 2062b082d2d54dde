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
    </nc:rpc-reply>
  </reply>
  <gathered><![CDATA[
    isis:
    - {name: default, enabled: true}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srgb: [20000-20999]
    connected_prefix_sids:
    - {prefix: 198.18.0.1/32, algorithm: strict-spf, start_sid: 10, last_hop_behavior: php, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: shortest-path, start_sid: 22, last_hop_behavior: php, interface: lo0.0}
    - {prefix: 198.19.0.1/32, algorithm: strict-spf, start_sid: 32, last_hop_behavior: php, anycast: false,
      interface: lo0.0}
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
          ti_lfa: false
        - name: ge-0/0/1.0
          adj_sids: []
          ti_lfa: false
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
                <accept/>
                <prefix-segment>
                  <algorithm>
                    <name>1</name>
                    <index>10</index>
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
                  <index>22</index>
                  <node-segment/>
                  <algorithm>
                    <name>1</name>
                    <index>32</index>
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
          </isis>
          <mpls>
            <label-range>
              <srgb-label-range>
                <name>20000</name>
                <range-end>20999</range-end>
              </srgb-label-range>
            </label-range>
          </mpls>
          <ospf>
            <source-packet-routing>
              <prefix-segment>sr-mpls-prefix-sids</prefix-segment>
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
          <policy-statement nc:operation="delete">
            <name>sr-mpls-prefix-sids</name>
          </policy-statement>
        </policy-options>
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <isis>
            <export nc:operation="delete">sr-mpls-prefix-sids</export>
          </isis>
          <mpls>
            <label-range>
              <srgb-label-range nc:operation="delete">
                <name>20000</name>
              </srgb-label-range>
            </label-range>
          </mpls>
          <ospf>
            <source-packet-routing nc:operation="delete"/>
          </ospf>
        </protocols>
      </configuration>
    </config>
  </undo>
</case>
