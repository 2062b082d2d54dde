<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:35Z">
      <data>
        <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
          <segment-routing>
            <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
              <connected-prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes>
                      <ipprefix>192.0.2.1/32</ipprefix>
                      <index>
                        <range-start>1</range-start>
                      </index>
                    </prefixes>
                  </ipv4>
                  <ipv4-algorithm>
                    <ipv4>
                      <algorithm>
                        <flex-algo-number>128</flex-algo-number>
                        <prefixes>
                          <ipprefix>192.0.2.1/32</ipprefix>
                          <index>
                            <range-start>0</range-start>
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
                    <ipv4>
                      <prefixes>
                        <ipprefix>10.0.0.1/24</ipprefix>
                        <index>
                          <range-start>100</range-start>
                          <attach/>
                        </index>
                      </prefixes>
                    </ipv4>
                  </address-family>
                </prefix-sid-map>
              </mapping-server>
              <set-attributes>
                <address-family>
                  <ipv4>
                    <explicit-null/>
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
    connected_prefix_sids:
    - {prefix: 192.0.2.1/32, algorithm: shortest-path, start_sid: 1, last_hop_behavior: explicit-null}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 10.0.0.0/24, algorithm: shortest-path, start_sid: 100}
    flex_algo_sids:
    - {prefix: 192.0.2.1/32, algorithm: 128, start_sid: 0}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srlb: []
    connected_prefix_sids: []
    local_prefix_sids: []
    mapping_policies: []
    isis: []
    srgb: [20000-20999]
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
            <global-block>
              <range-end>20999</range-end>
              <range-start>20000</range-start>
            </global-block>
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
            <global-block nc:operation="remove"/>
          </mpls>
        </segment-routing>
      </native>
    </config>
  </undo>
</case>
