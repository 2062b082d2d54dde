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
          adj_sids:
          - {value: 800, protected: false, neighbor: 192.0.2.2}
          ti_lfa: true
        - name: ge-0/0/1.0
          adj_sids:
          - {value: 811, protected: true}
          ti_lfa: false
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <configuration xmlns="http://yang.juniper.net/junos/conf/root">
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
        <protocols xmlns="http://yang.juniper.net/junos/conf/protocols">
          <mpls>
            <label-range>
              <srgb-label-range nc:operation="delete">
                <name>20000</name>
              </srgb-label-range>
            </label-range>
          </mpls>
          <ospf>
            <source-packet-routing nc:operation="delete"/>
            <area>
              <name>0.0.0.0</name>
              <interface>
                <name>ge-0/0/0.0</name>
                <post-convergence-lfa nc:operation="delete"/>
                <lan-neighbor nc:operation="delete">
                  <name>192.0.2.2</name>
                </lan-neighbor>
              </interface>
              <interface>
                <name>ge-0/0/1.0</name>
                <ipv4-adjacency-segment>
                  <protected nc:operation="delete"/>
                </ipv4-adjacency-segment>
              </interface>
            </area>
            <backup-spf-options>
              <use-post-convergence-lfa nc:operation="delete"/>
            </backup-spf-options>
          </ospf>
        </protocols>
      </configuration>
    </config>
  </undo>
</case>
