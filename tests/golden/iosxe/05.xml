<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:36Z">
      <data>
        <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
          <segment-routing>
            <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
              <global-block>
                <range-start>100</range-start>
                <range-end>8099</range-end>
              </global-block>
              <local-block>
                <range-start>14000</range-start>
                <range-end>14099</range-end>
              </local-block>
              <connected-prefix-sid-map>
                <address-family>
                  <ipv4/>
                  <ipv4-algorithm>
                    <ipv4>
                      <algorithm>
                        <flex-algo-number>128</flex-algo-number>
                        <prefixes>
                          <ipprefix>10.1.0.0/24</ipprefix>
                          <index>
                            <range-start>901</range-start>
                          </index>
                        </prefixes>
                      </algorithm>
                      <algorithm>
                        <flex-algo-number>255</flex-algo-number>
                        <prefixes>
                          <ipprefix>10.1.0.0/24</ipprefix>
                          <index>
                            <range-start>912</range-start>
                          </index>
                        </prefixes>
                      </algorithm>
                    </ipv4>
                  </ipv4-algorithm>
                </address-family>
              </connected-prefix-sid-map>
              <mapping-server>
                <prefix-sid-map>
                  <address-family>
                    <ipv4/>
                    <ipv4-strict-spf>
                      <ipv4>
                        <strict-spf>
                          <prefixes>
                            <ipprefix>203.0.113.8/32</ipprefix>
                            <index>
                              <range-start>230</range-start>
                            </index>
                          </prefixes>
                        </strict-spf>
                      </ipv4>
                    </ipv4-strict-spf>
                  </address-family>
                </prefix-sid-map>
              </mapping-server>
              <set-attributes>
                <address-family>
                  <ipv4>
                    <sr-label-preferred/>
                  </ipv4>
                </address-family>
              </set-attributes>
            </mpls>
          </segment-routing>
        </native>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 100, upper_bound: 8099}
    srlb:
    - {lower_bound: 14000, upper_bound: 14099}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 203.0.113.8/32, algorithm: strict-spf, start_sid: 230}
    flex_algo_sids:
    - {prefix: 10.1.0.0/24, algorithm: 128, start_sid: 901}
    - {prefix: 10.1.0.0/24, algorithm: 255, start_sid: 912}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    connected_prefix_sids:
    - {prefix: 10.1.0.0/24, algorithm: shortest-path, start_sid: 21, value_type: index, range: 3, last_hop_behavior: explicit-null}
    local_prefix_sids: []
    isis: []
    ospf: []
    srgb: [100-8099]
    flex_algo_sids:
    - {prefix: 10.1.0.0/24, algorithm: 128, start_sid: 901, interface: null}
    - {prefix: 10.1.0.0/24, algorithm: 255, start_sid: 912, interface: null}
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
            <connected-prefix-sid-map>
              <address-family>
                <ipv4>
                  <prefixes>
                    <ipprefix>10.1.0.0/24</ipprefix>
                    <index>
                      <range>3</range>
                      <range-start>21</range-start>
                    </index>
                  </prefixes>
                </ipv4>
              </address-family>
            </connected-prefix-sid-map>
            <set-attributes>
              <address-family>
                <ipv4>
                  <explicit-null/>
                </ipv4>
              </address-family>
            </set-attributes>
          </mpls>
        </segment-routing>
      </native>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
            <connected-prefix-sid-map>
              <address-family>
                <ipv4>
                  <prefixes nc:operation="remove">
                    <ipprefix>10.1.0.0/24</ipprefix>
                  </prefixes>
                </ipv4>
              </address-family>
            </connected-prefix-sid-map>
            <set-attributes>
              <address-family>
                <ipv4>
                  <explicit-null nc:operation="remove"/>
                </ipv4>
              </address-family>
            </set-attributes>
          </mpls>
        </segment-routing>
      </native>
    </config>
  </undo>
</case>
